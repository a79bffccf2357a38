"""The EDCM inputs of Illustrative Power Networks. Every site and every figure is invented."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from modelgen.inputs.checking import cells_where, check, labels_at
from modelgen.inputs.reading import example_draft
from modelgen.kinds.cdcm.kind import CDCM_KIND
from modelgen.kinds.illustrative.time_bands import example_time_bands
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS as CDCM_VERSIONS
from modelgen.methodology.edcm import inputs
from modelgen.methodology.edcm.ldno_tariffs import DISCOUNTS
from modelgen.methodology.edcm.model import define_edcm
from modelgen.methodology.edcm.structure import SITE_NAME, Structure
from modelgen.methodology.edcm.versions import VERSIONS
from modelgen.methodology.hand_overs import cdcm_to_edcm
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2024,
    VERSION_2026,
    VERSION_2027,
    InForce,
    ModelVersion,
)
from modelgen.parsing.draft import Draft, Place, Raw
from modelgen.parsing.lists import read_records
from modelgen.tables import Input, Values, tables_of
from modelgen.time_bands import SUPER_RED

Record = Mapping[str, Raw]  # by the headings of a list's file

_FIGURES: dict[Input, list[float]] = {
    inputs.DOMINANCE_FROM_CAPACITIES: [1.0],
    inputs.CAPS: [2.2, 1.5, 2.3, 1.5, 1.8],
    inputs.COLLARS: [0.2, 0.6, 0.3, 0.55, 0.7],
}
# Those of the illustrative PCDM, rounded.
_DISCOUNTS = InForce[list[float]](
    {
        VERSION_2020: [
            *(0.674, 0.496, 0.400, 0),
            *(0.754, 0.621, 0.549, 0.247),
            *(0.815, 0.714, 0.660, 0.433),
            *(0.872, 0.802, 0.764, 0.607),
            *(0.953, 0.927, 0.913, 0.855),
        ],
        VERSION_2024: [
            *(0.677, 0.494, 0.398, 0),
            *(0.757, 0.619, 0.547, 0.247),
            *(0.817, 0.713, 0.658, 0.432),
            *(0.873, 0.801, 0.763, 0.606),
            *(0.953, 0.926, 0.912, 0.854),
        ],
        VERSION_2027: [
            *(0.679, 0.493, 0.397, 0),
            *(0.758, 0.618, 0.546, 0.247),
            *(0.818, 0.712, 0.658, 0.432),
            *(0.873, 0.800, 0.762, 0.605),
            *(0.953, 0.925, 0.911, 0.853),
        ],
    }
)
# The sites that the limits of 2026/27 put in another band.
_REBANDED = InForce[dict[Raw, float]](
    {
        VERSION_2020: {},
        VERSION_2026: {
            "Cedar Hospital": 2.0,
            "Damson Business Park": 2.0,
            "Gorse Paper Mill": 3.0,
            "Ivy Rail Feeder": 4.0,
        },
    }
)
NEW_SITE = "Walnut Sawmill"
# It connects on 1 October, so it misses none of the super-red hours.
_NEW_SITE: Record = {
    SITE_NAME: NEW_SITE,
    "location": "Elder Primary",
    "category": "0011",
    "maximum_import_capacity": 6000.0,
    "sole_use_assets": 380_000.0,
    "network_use_factors: EHV": 1.2,
    "network_use_factors: EHV/HV": 1.1,
    "super_red_kw_per_kva": 0.45,
    "super_red_kvar_per_kva": 0.15,
    "days_not_a_customer": 183.0,
    "residual_band": 2.0,
    "annual_consumption": 21_000_000.0,
}


def example(model_version: ModelVersion, method: str = "fcp", new_site: bool = False) -> Draft:
    draft = company_wide(model_version)
    add_records(draft, "location_list", _records(f"edcm_{method}.csv"))
    # The file has the columns of every version.
    keys = {each.key for each in define_edcm(VERSIONS[model_version], Structure()).model.inputs}
    sites = (
        {heading: value for heading, value in site.items() if heading.split(":")[0] in keys}
        for site in (*_sites(model_version), *[_NEW_SITE] * new_site)
    )
    add_records(draft, "site_list", sites)
    return draft


def company_wide(model_version: ModelVersion) -> Draft:
    """All but the lists. The figures from the CDCM are those of the illustrative CDCM."""
    draft = Draft("edcm", "", version=model_version.name)
    source = define_cdcm(CDCM_VERSIONS[model_version])
    values = Values(check(source.model, example_draft(CDCM_KIND, model_version)).given)
    edcm = define_edcm(VERSIONS[model_version], Structure())
    pairs = [(table, table) for table in tables_of(source.model.identity)]
    pairs += [(table, origin) for origin, table in cdcm_to_edcm(source, edcm)]
    for table, origin in pairs:
        if isinstance(table, Input):
            _add(draft, table, values[origin][table.applies].tolist())
    for table, figures in (_FIGURES | {DISCOUNTS: _DISCOUNTS[model_version]}).items():
        _add(draft, table, figures)
    super_red = example_time_bands()[SUPER_RED].hours(model_version.year)
    _add(draft, inputs.SUPER_RED_HOURS, super_red.values())
    return draft


def add_records(draft: Draft, list_key: str, records: Iterable[Record]) -> None:
    draft.lists[list_key] = Place(table=list_key)
    for row, record in enumerate(records, start=1):
        for heading, value in record.items():
            key, *column = heading.split(": ")
            place = Place(table=list_key, row=str(row), column=heading)
            draft.add(key, (str(row), *column), value, place)


def _add(draft: Draft, table: Input, figures: Iterable[Raw]) -> None:
    for cell, figure in zip(cells_where(table.applies), figures, strict=True):
        draft.add(table.key, labels_at(table, cell), figure, Place(table=table.key))


def _sites(model_version: ModelVersion) -> Iterator[Record]:
    bands = _REBANDED[model_version]
    for site in _records("edcm_sites.csv"):
        yield {**site, "residual_band": bands.get(site[SITE_NAME], site["residual_band"])}


def _records(name: str) -> list[Record]:
    found = read_records(Path(__file__).with_name(name))
    return [dict(zip(found.headings, row.cells, strict=True)) for row in found.rows]
