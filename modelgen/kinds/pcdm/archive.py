"""What the numbered tables of an archived PCDM mean."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from modelgen.inputs.archive.tables import Archive, ArchiveCell
from modelgen.inputs.model_selection import choose_model_version
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.pcdm import inputs
from modelgen.methodology.pcdm.categories import LOAD_RELATED, SMART_METERS
from modelgen.methodology.pcdm.connections import FURTHER_REVENUE, LOAD_RELATED_COSTS
from modelgen.methodology.pcdm.levels import EHV_AND_132KV, HV_LV, REPORTED_LEVELS
from modelgen.methodology.pcdm.mains_split import MAINS_SPLIT
from modelgen.methodology.pcdm.net_capex import NET_CAPEX, SERVICES_SHARE
from modelgen.methodology.pcdm.smart_meters import (
    BASE_YEAR,
    CHARGING_YEAR,
    PRICE_INDICES,
    SMART_METER_COSTS,
)
from modelgen.methodology.pcdm.versions import VERSIONS
from modelgen.parsing.cells import CellError, as_number
from modelgen.parsing.labels import label_key
from modelgen.tables import Input, Member

_SINGLE_FIGURES = {
    1301: MAINS_SPLIT,
    1302: inputs.HV_SPLIT,
    1322: inputs.LOSSES,
    1328: FURTHER_REVENUE,
    1332: inputs.EDCM_ASSETS,
    1380: SERVICES_SHARE,
}
_LEVELS = dict(zip(("LV", "HV/LV", "HV", "EHV&132"), REPORTED_LEVELS, strict=True))
_ALLOWANCES = {
    "Aggregate return": inputs.RETURN,
    "Aggregate depreciation": inputs.DEPRECIATION,
    "Aggregate operating": inputs.OPERATING,
}
_REVENUE = {
    "Total revenue": inputs.ALLOWED_REVENUE,
    "Net incentive revenue": inputs.INCENTIVE_REVENUE,
}
_INDICES = {"Index for 2007/2008": BASE_YEAR, "Index for current year": CHARGING_YEAR}
_ASSET_FIGURES = {"Asset quantity": inputs.QUANTITY, "Unit MEAV": inputs.UNIT_COST}
_CDCM_LEVELS = ("GSP", "132kV circuits", "132kV/EHV", "EHV circuits", "EHV/HV", "132kV/HV")
_LOWER_CDCM_LEVELS = range(7, 12)  # columns that ¶8 does not use
_EHV_CAPEX_ROWS = (label_key("EHV"), label_key("132kV"))
_REMARKS = {1301: 2, 1331: 12, 1332: 2}  # columns of comment in some files
# The archive drops punctuation from row names, and words some of them differently.
_OUR_WORDS = {"6 6 11kV": "6.6/11kV", "EHV Includes 132kV": EHV_AND_132KV.name, "LV HV": HV_LV.name}


def translate(archive: Archive, model_version: ModelVersion | None) -> None:
    archive.take_identity(1300)
    for number, table in _SINGLE_FIGURES.items():
        _take(archive, archive.only(number), table)
    for position, heading in archive.in_order(1315, list(_REVENUE)):
        _take(archive, archive.only(1315, position), _REVENUE[heading])
    for number, table, columns in (
        (1310, inputs.ALLOWANCES, _ALLOWANCES),
        (1329, LOAD_RELATED_COSTS, _LEVELS),
    ):
        for position, heading in archive.in_order(number, list(columns)):
            _take(archive, archive.only(number, position), table, columns[heading].name)
    for cell in archive.cells(1321):
        _take(archive, cell, inputs.UNITS, _row(cell))
    for cell, figure in _grid(archive, 1355, _ASSET_FIGURES):
        _take(archive, cell, inputs.ASSET_REGISTER, _row(cell), figure.name)
    _take_costs(archive)
    if SMART_METERS in VERSIONS[choose_model_version(archive.draft, model_version)].categories:
        _take(archive, archive.only(1336), SMART_METER_COSTS)
        for position, heading in archive.in_order(1339, list(_INDICES)):
            _take(archive, archive.only(1339, position), PRICE_INDICES, _INDICES[heading].name)
    _take_cdcm_assets(archive)
    _take_net_capex(archive)
    for number, position in _REMARKS.items():
        archive.ignore(number, position)


def _take(archive: Archive, cell: ArchiveCell, table: Input, *labels: str) -> None:
    # The archive has no underlying figures, so its blank is zero even where ours is optional.
    archive.take(replace(cell, value=cell.value or "0"), table.key, *labels)


def _row(cell: ArchiveCell) -> str:
    label = cell.row
    for theirs, ours in _OUR_WORDS.items():
        label = label.replace(theirs, ours)
    return label


def _grid(
    archive: Archive, number: int, columns: Mapping[str, Member]
) -> Iterator[tuple[ArchiveCell, Member]]:
    for position, heading in archive.in_order(number, list(columns)):
        for cell in archive.cells(number, position):
            yield cell, columns[heading]


def _take_costs(archive: Archive) -> None:
    def take(cell: ArchiveCell, table: Input, *level: str) -> None:
        if label_key(cell.row) == label_key(SMART_METERS.name):
            archive.refuse_unless_nothing(cell, "these costs go in table 1336, from 2024/25")
        elif label_key(cell.row) != label_key(LOAD_RELATED.name):  # table 1329 replaces it (¶9)
            _take(archive, cell, table, cell.row, *level)

    for cell in archive.cells(1335):
        take(cell, inputs.TOTAL_COSTS)
    for cell, level in _grid(archive, 1330, _LEVELS):
        take(cell, inputs.COSTS_BY_LEVEL, level.name)


def _take_cdcm_assets(archive: Archive) -> None:
    for position, _ in archive.in_order(1331, _CDCM_LEVELS):
        cell = archive.only(1331, position)
        if position == 1:
            archive.refuse_unless_nothing(cell, "the CDCM has no assets at the GSPs")
        else:
            level = inputs.CDCM_EHV_LEVELS.members[position - 2]
            _take(archive, cell, inputs.CDCM_ASSETS, level.name)
    archive.ignore(1331, *_LOWER_CDCM_LEVELS)


def _take_net_capex(archive: Archive) -> None:
    """¶14 has one figure for the archive's EHV and 132kV rows."""
    column = archive.column(1369, 1)
    parts: dict[str, float] = {}
    for cell in column.cells:
        if label_key(cell.row) not in _EHV_CAPEX_ROWS:
            _take(archive, cell, NET_CAPEX, _row(cell))
            continue
        try:
            parts[label_key(cell.row)] = as_number(cell.value or 0.0, NET_CAPEX.unit)
        except CellError as error:
            archive.draft.refuse(cell.place, str(error))
    found = sorted(label_key(cell.row) for cell in column.cells)
    if column.cells and any(found.count(row) != 1 for row in _EHV_CAPEX_ROWS):
        archive.draft.refuse(column.place, "give one row for EHV and one for 132kV, even if 0.")
    archive.draft.add(NET_CAPEX.key, (EHV_AND_132KV.name,), sum(parts.values(), 0.0), column.place)
