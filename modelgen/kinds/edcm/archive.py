"""What the numbered tables of an archived EDCM mean."""

from collections.abc import Iterable

from modelgen.inputs.archive.tables import Archive
from modelgen.inputs.model_selection import choose_model_version
from modelgen.kinds.edcm.archive_lists import take_locations, take_sites
from modelgen.methodology.cdcm.inputs import (
    DIRECT,
    EXIT_CHARGES,
    EXPENDITURE,
    INDIRECT,
    NETWORK_RATES,
)
from modelgen.methodology.cdcm.pass_through import ADDERS
from modelgen.methodology.edcm import inputs
from modelgen.methodology.edcm.ldno_tariffs import DISCOUNTS
from modelgen.methodology.edcm.model import HandOverInputs, define_edcm
from modelgen.methodology.edcm.structure import Structure
from modelgen.methodology.edcm.terms import EHV_LEVELS
from modelgen.methodology.edcm.versions import VERSIONS
from modelgen.methodology.identity import DAYS
from modelgen.methodology.ldno_boundaries import END_USER_CLASSES
from modelgen.methodology.levels import GSP, LEVELS
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.tariffs import COMPONENTS
from modelgen.parsing.cells import CellError, as_number
from modelgen.tables import Input, Member

# Each column of a one-row table: its heading, its input, and its row or column there.
Figure = tuple[str, Input, Member | None]

_MONEY: list[Figure] = [
    ("Generation O&M charging rate", inputs.GENERATION_OM, None),
    *((cost.name, EXPENDITURE, cost) for cost in (DIRECT, INDIRECT, NETWORK_RATES)),
    ("Allowed revenue", inputs.ALLOWED_REVENUE, None),
    ("Transmission exit charges", EXIT_CHARGES, None),
]
_CALENDAR: list[Figure] = [
    ("Days in the charging year", DAYS, None),
    ("Annual hours in super-red", inputs.SUPER_RED_HOURS, None),
]
_GENERATION: list[Figure] = [
    ("Average adjusted GP", inputs.INCENTIVE_REVENUE, inputs.FROM_2010),
    (
        "GL term from the DG incentive revenue calculation",
        inputs.INCENTIVE_REVENUE,
        inputs.FROM_2005,
    ),
    *(
        (f"Total CDCM generation capacity {x.name}", inputs.CDCM_GENERATION, x)
        for x in inputs.VINTAGES
    ),
]


def translate(archive: Archive, model_version: ModelVersion | None) -> None:
    archive.take_identity(1100)
    chosen = choose_model_version(archive.draft, model_version)
    edcm = define_edcm(VERSIONS[chosen], Structure())
    _take_money(archive, edcm.from_cdcm, chosen)
    _take_calendar(archive)
    archive.ignore(1037)  # the CDCM's LDNO discounts, which the PCDM writes beside the EDCM's
    if 1118 in archive:
        _take_row(archive, 1118, _GENERATION)
    _take_levels(archive)
    _take_ldno_tables(archive, edcm.from_cdcm)
    take_locations(archive)
    take_sites(archive, edcm)


def _take_row(archive: Archive, number: int, figures: list[Figure], first: int = 1) -> None:
    columns = archive.in_order(number, [heading for heading, _, _ in figures])
    for (position, _), (_, table, member) in zip(columns, figures, strict=True):
        if position >= first:
            labels = [member.name] if member else []
            archive.take(archive.only(number, position), table.key, *labels)


def _take_calendar(archive: Archive) -> None:
    if archive.width(1110) != 1:
        _take_row(archive, 1110, _CALENDAR)
        return
    _take_row(archive, 1110, _CALENDAR[:1])
    archive.draft.incomplete = True
    archive.draft.refuse(
        archive.column(1110, 1).place.whole_table(),
        "it has the days, but not the hours in the super-red band, which are in the company's "
        "charging statement. Add them under the days, as the line '- Super-red hours: HOURS'.",
    )


def _take_money(archive: Archive, from_cdcm: HandOverInputs, model_version: ModelVersion) -> None:
    costs, figures = from_cdcm.pass_through_costs, list(_MONEY)
    if costs is not None and (model_version.by_default or archive.width(1101) > len(_MONEY)):
        figures += [(each.name, costs, each) for each in ADDERS]
    elif costs is not None:
        # A file made for the usual version of its year has no such costs.
        for each in ADDERS:
            archive.draft.add(costs.key, (each.name,), 0.0, archive.column(1101, 1).place)
    _take_row(archive, 1101, figures)


def _take_levels(archive: Archive) -> None:
    def by_level(table: Input, levels: Iterable[Member]) -> list[Figure]:
        return [(level.name, table, level) for level in levels]

    upper = [GSP, *EHV_LEVELS]
    _take_row(archive, 1105, by_level(inputs.DIVERSITY, upper), first=2)
    _take_row(archive, 1122, by_level(inputs.PEAK_LOAD, upper))
    services: list[Figure] = [
        ("LV customer", inputs.LV_SERVICE_ASSETS, None),
        ("HV customer", inputs.HV_SERVICE_ASSETS, None),
    ]
    _take_row(archive, 1131, by_level(inputs.NETWORK_ASSETS, LEVELS) + services)
    if 1132 in archive:
        archive.take(archive.only(1132), inputs.DIRECT_TRANSFORMATION_RATE.key)
    _take_row(archive, 1133, by_level(inputs.CAPS, EHV_LEVELS))
    _take_row(archive, 1134, by_level(inputs.COLLARS, EHV_LEVELS))
    _take_row(archive, 1135, by_level(inputs.LOSS_FACTORS, upper), first=2)
    at_gsp = archive.only(1135)
    try:
        if as_number(at_gsp.value or 1.0) != 1:
            raise CellError("the loss adjustment factor at the GSP is always 1. Enter 1.")
    except CellError as error:
        archive.draft.refuse(at_gsp.place, str(error))


def _take_ldno_tables(archive: Archive, from_cdcm: HandOverInputs) -> None:
    for number, table, axis in (
        (1181, DISCOUNTS, END_USER_CLASSES),
        (1182, from_cdcm.tariffs, COMPONENTS),
    ):
        headings = {f"{each.name} {each.unit}".strip(): each.name for each in axis}
        for position, heading in archive.in_order(number, list(headings)):
            for cell in archive.cells(number, position):
                archive.take(cell, table.key, cell.row, headings[heading])
        archive.ignore(number, len(axis) + 1)  # a checksum
    if from_cdcm.adder is not None and 1183 in archive:
        for cell in archive.cells(1183):
            archive.take(cell, from_cdcm.adder.key, cell.row)
