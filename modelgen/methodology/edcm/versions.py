"""What each version of the EDCM changes. Every other step is the same in all of them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from modelgen.methodology.edcm.pass_through import (
    PassThrough,
    no_pass_through,
    passed_through_by_adders,
)
from modelgen.methodology.edcm.scaling import Drivers, Scaling
from modelgen.methodology.edcm.scaling_by_band import by_band
from modelgen.methodology.edcm.scaling_by_capacity import by_capacity, by_capacity_except_storage
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2020_332,
    VERSION_2021,
    VERSION_2022,
    ModelVersion,
    VersionRecords,
)
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.methodology.tariffs import TariffList


@dataclass(frozen=True)
class EdcmVersion:
    model_version: ModelVersion
    pass_through: Callable[[TariffList], PassThrough]
    share_residual: Callable[[Drivers], Scaling]

    @property
    def tariffs(self) -> TariffList:
        return TARIFF_LISTS[self.model_version]


EDCM_2020 = EdcmVersion(VERSION_2020, pass_through=no_pass_through, share_residual=by_capacity)
EDCM_2020_332 = replace(
    EDCM_2020, model_version=VERSION_2020_332, pass_through=passed_through_by_adders
)
EDCM_2021 = replace(
    EDCM_2020_332,
    model_version=VERSION_2021,
    share_residual=by_capacity_except_storage,
)
EDCM_2022 = replace(EDCM_2021, model_version=VERSION_2022, share_residual=by_band)

VERSIONS = VersionRecords(EDCM_2020, EDCM_2020_332, EDCM_2021, EDCM_2022)
