"""What each version of the PCDM changes. Every other step is the same in all of them."""

from collections.abc import Callable
from dataclasses import dataclass

from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2024,
    ModelVersion,
    VersionRecords,
)
from modelgen.methodology.pcdm.categories import CATEGORIES_2020, CATEGORIES_2024, Category
from modelgen.methodology.pcdm.expenditure import AddedCosts
from modelgen.methodology.pcdm.smart_meters import smart_meter_costs
from modelgen.tables import Axis


@dataclass(frozen=True)
class PcdmVersion:
    model_version: ModelVersion
    categories: Axis[Category]
    added_costs: Callable[[], AddedCosts] = AddedCosts


PCDM_2020 = PcdmVersion(VERSION_2020, CATEGORIES_2020)
PCDM_2024 = PcdmVersion(VERSION_2024, CATEGORIES_2024, added_costs=smart_meter_costs)

VERSIONS = VersionRecords(PCDM_2020, PCDM_2024)
