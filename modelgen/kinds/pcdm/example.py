"""The PCDM inputs of Illustrative Power Networks. Every figure is invented."""

from pathlib import Path

from modelgen.inputs.reading import case_from, example_draft
from modelgen.inputs.yaml_reader import read_own_yaml
from modelgen.kinds.cdcm.kind import CDCM_KIND
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.identity import COMPANY, DATA_VERSION, YEAR
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2024,
    VERSION_2025,
    VERSION_2026,
    VERSION_2027,
    InForce,
    ModelVersion,
)
from modelgen.methodology.pcdm.inputs import CDCM_ASSETS, CDCM_EHV_LEVELS, EDCM_ASSETS
from modelgen.methodology.pcdm.smart_meters import (
    BASE_YEAR,
    CHARGING_YEAR,
    PRICE_INDICES,
    SMART_METER_COSTS,
)
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.yaml_nodes import read_yaml
from modelgen.tables import Values

_EDCM_ASSETS = InForce({VERSION_2020: 143_904_124.0, VERSION_2025: 171_870_000.0})
# The costs in £, and the charging year's price index, with 2007/08 as 100.
_SMART_METERS = InForce[tuple[float, float] | None](
    {
        VERSION_2020: None,
        VERSION_2024: (6_400_000, 186),
        VERSION_2025: (4_100_000, 192),
        VERSION_2026: (3_900_000, 197),
        VERSION_2027: (9_600_000, 202),
    }
)


def example(model_version: ModelVersion) -> Draft:
    """The company, the year and the CDCM's assets are those of the illustrative CDCM."""
    path = Path(__file__).with_suffix(".yaml")
    draft = read_own_yaml(path, read_yaml(path))
    draft.version = model_version.name
    source = define_cdcm(VERSIONS[model_version])
    values = Values(case_from(CDCM_KIND, example_draft(CDCM_KIND, model_version)).given)
    for table in (COMPANY, YEAR, DATA_VERSION):
        draft.add(table.key, (), values[table].item(), Place(table=table.key))
    for level in CDCM_EHV_LEVELS:
        assets = source.hand_over.network_assets[level].compute(values).item()
        draft.add(CDCM_ASSETS.key, (level.name,), assets, Place(table=CDCM_ASSETS.key))
    draft.add(EDCM_ASSETS.key, (), _EDCM_ASSETS[model_version], Place(table=EDCM_ASSETS.key))
    if figures := _SMART_METERS[model_version]:
        costs, index = figures
        draft.add(SMART_METER_COSTS.key, (), float(costs), Place(table=SMART_METER_COSTS.key))
        for year, value in ((BASE_YEAR, 100), (CHARGING_YEAR, index)):
            draft.add(PRICE_INDICES.key, (year.name,), float(value), Place(table=PRICE_INDICES.key))
    return draft
