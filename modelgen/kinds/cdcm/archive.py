"""What the numbered tables of an archived CDCM mean."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from modelgen.inputs.archive.tables import Archive, ArchiveCell
from modelgen.inputs.model_selection import choose_model_version, year_of
from modelgen.kinds.cdcm.archive_bands import RELATED_BY_BAND, take_bands
from modelgen.kinds.cdcm.archive_revenue import take_revenue
from modelgen.methodology.cdcm import annuity, inputs
from modelgen.methodology.cdcm.customer_inputs import (
    DISCOUNT_TYPES,
    HV_MODELS,
    LOAD_FACTOR,
    LV_MODELS,
    customer_inputs,
)
from modelgen.methodology.cdcm.time_bands import OWN_BANDS
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.identity import DAYS
from modelgen.methodology.levels import ASSET_LEVELS, LEVELS, SUBSTATIONS_132KV_HV
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.tariff_lists import NON_DOMESTIC_RELATED
from modelgen.methodology.tariffs import FIXED, VOLUMES, EndUser, TariffList, Use
from modelgen.parsing.cells import CellError, as_number, is_nothing
from modelgen.parsing.draft import Place
from modelgen.parsing.labels import Labels, label_key, names_of, positions_on
from modelgen.tables import Input, Member

# The archive's 2019/20 files carry these: adjustments to tariffs, and the tariffs in force.
_NOT_CDCM_INPUTS = (1098, 1099, 1201, 3701)
_UNUSED_SUPPLY = label_key("HV substation")


def translate(archive: Archive, model_version: ModelVersion | None) -> None:
    archive.take_identity(1000)
    version = VERSIONS[choose_model_version(archive.draft, model_version)]
    tariffs = version.tariffs
    take_revenue(archive, version.allowed_revenue(), year_of(archive.draft)[0])
    _take_general(archive)
    _take_levels(archive)
    _take_customers(archive, tariffs)
    if any(tariff.band for tariff in tariffs.all_the_way):
        take_bands(archive, tariffs)
    if any(user.rates < len(OWN_BANDS) for user in tariffs.users):
        _take_time_band_splits(archive)
    unused = [number for number in _NOT_CDCM_INPUTS if number in archive]
    for number in unused:
        archive.ignore(number)
    if unused:
        archive.draft.warnings.append(
            f"{archive.draft.file}: not used, as the methodology has no such inputs: "
            f"table {', '.join(map(str, unused))}."
        )


def _names(members: Iterable[Member]) -> list[str]:
    return [member.name for member in members]


def _take_row(archive: Archive, number: int, key: str, members: Iterable[Member]) -> None:
    for position, name in archive.in_order(number, _names(members)):
        archive.take(archive.only(number, position), key, name)


def _take_mixed_row(
    archive: Archive, number: int, targets: dict[str, tuple[Input, *tuple[Member, ...]] | None]
) -> None:
    for position, heading in archive.in_order(number, list(targets)):
        cell = archive.only(number, position)
        if target := targets[heading]:
            archive.take(cell, target[0].key, *_names(target[1:]))
        else:
            archive.refuse_unless_nothing(cell, "the methodology has no such input")


def _grid(
    archive: Archive, number: int, members: Iterable[Member]
) -> Iterator[tuple[ArchiveCell, str]]:
    """Each cell, with our name for its column."""
    for position, name in archive.in_order(number, _names(members)):
        for cell in archive.cells(number, position):
            yield cell, name


def _take_general(archive: Archive) -> None:
    _take_mixed_row(
        archive,
        1010,
        {
            "Rate of return": (annuity.RATE_OF_RETURN,),
            "Annualisation period": (annuity.ANNUITY_YEARS,),
            "Annuity proportion for customer-contributed assets": None,
            "Power factor": (inputs.POWER_FACTOR,),
            "Days in the charging year": (DAYS,),
        },
    )
    _take_mixed_row(
        archive,
        1059,
        {
            "Direct cost": (inputs.EXPENDITURE, inputs.DIRECT),
            "Indirect cost": (inputs.EXPENDITURE, inputs.INDIRECT),
            "Indirect cost proportion": (inputs.INDIRECT_SHARE,),
            "Network rates": (inputs.EXPENDITURE, inputs.NETWORK_RATES),
        },
    )
    archive.take(archive.only(1055), inputs.EXIT_CHARGES.key)
    _take_row(archive, 1066, inputs.UNMETERED_HOURS.key, inputs.UNMETERED_BANDS)
    _take_row(archive, 1068, inputs.METERED_HOURS.key, inputs.METERED_BANDS)


def _take_levels(archive: Archive) -> None:
    archive.take(archive.only(1018), inputs.DIRECT_SHARE.key)
    archive.take(archive.only(1019), inputs.MODEL_DEMAND.key)
    for number, table in ((1017, inputs.DIVERSITY), (1020, inputs.GROSS_ASSETS)):
        for cell in archive.cells(number):
            archive.take(cell, table.key, cell.row)
    with_losses = (level for level in ASSET_LEVELS if level != SUBSTATIONS_132KV_HV)
    _take_row(archive, 1032, inputs.LOSS_FACTORS.key, with_losses)
    for position, level in archive.in_order(1092, _names(LEVELS)):
        # The archive's blank is zero, where ours takes the nearest level's figure.
        cell = archive.only(1092, position)
        archive.take(replace(cell, value=cell.value or "0"), inputs.REACTIVE_RATIOS.key, level)
    _take_contributions(archive)
    for cell, band in _grid(archive, 1069, [*inputs.METERED_BANDS, inputs.BLACK]):
        archive.take(cell, inputs.PEAKING.key, band, cell.row)


def _take_contributions(archive: Archive) -> None:
    table, supplies = inputs.CONTRIBUTIONS, positions_on(inputs.SUPPLY_TYPES)
    for cell, level in _grid(archive, 1060, ASSET_LEVELS):
        row = supplies.find(cell.row)
        if label_key(cell.row) == _UNUSED_SUPPLY:
            continue  # no model version has a tariff for it
        if row is None or table.applies[row, _names(LEVELS).index(level)]:
            archive.take(cell, table.key, cell.row, level)
        elif not is_nothing(cell.value):
            unused = cell.place.fault("not used, as the level is below the supply.")
            archive.draft.warnings.append(str(unused))


def _take_customers(archive: Archive, tariffs: TariffList) -> None:
    own = customer_inputs(tariffs)
    _take_row(archive, 1022, own.lv_service_costs.key, LV_MODELS)
    _take_row(archive, 1023, own.hv_service_costs.key, HV_MODELS)
    _take_row(archive, 1026, own.unmetered_service_use.key, LV_MODELS)
    discounts = {each.name: (own.ldno_discounts, each) for each in DISCOUNT_TYPES}
    _take_mixed_row(archive, 1037, {"No discount": None, **discounts})
    _take_by_user(archive, 1025, own.lv_service_use, tariffs)
    _take_by_user(archive, 1028, own.hv_service_use, tariffs)
    _take_by_user(archive, 1041, own.load_characteristics, tariffs)
    _take_volumes(archive, own.volumes, tariffs)


def _take_by_user(archive: Archive, number: int, table: Input, tariffs: TariffList) -> None:
    """The archive repeats a value for each band of a tariff, where the model holds it once."""
    users = Labels[EndUser](
        [
            *((tariff.user, names_of(tariff)) for tariff in tariffs.all_the_way),
            *((NON_DOMESTIC_RELATED, (name,)) for name in RELATED_BY_BAND),
        ]
    )
    first: dict[tuple[EndUser, str], ArchiveCell] = {}
    for cell, column in _grid(archive, number, table.columns or ()):
        user = users.find(cell.row)
        if user is None:
            archive.take(cell, table.key, cell.row, column)  # to be refused with its near miss
        elif user.use is Use.RELATED_MPAN and column == LOAD_FACTOR.name:
            continue  # it only ever divides a coincidence factor that has to be zero
        elif (earlier := first.setdefault((user, column), cell)) is cell:
            archive.take(cell, table.key, user.name, column)
        elif _value(earlier) != _value(cell):
            archive.draft.refuse(
                cell.place,
                f"this differs from the row '{earlier.row}' on line {earlier.place.line}. "
                f"All tariffs of '{user.name}' share one value: make them the same.",
            )


def _value(cell: ArchiveCell) -> float | str | None:
    try:
        return as_number(cell.value or 0.0)
    except CellError:
        return cell.value


def _take_volumes(archive: Archive, table: Input, tariffs: TariffList) -> None:
    rows, seen = positions_on(tariffs.published), set()
    for cell, volume in _grid(archive, 1053, VOLUMES):
        index = rows.find(cell.row)
        seen.add(index)
        uncharged = index is not None and not tariffs.published.members[index].has(FIXED)
        # Related MPANs and unmetered supplies are counted, but no step uses the count.
        if not (uncharged and volume == FIXED.volume.name):
            archive.take(cell, table.key, cell.row, volume)
    place = Place(archive.draft.file, table="1053")
    for index, tariff in enumerate(tariffs.published):
        if tariff.storage and index not in seen:
            for volume in _names(VOLUMES):
                archive.draft.add(table.key, (tariff.name, volume), 0.0, place)


def _take_time_band_splits(archive: Archive) -> None:
    for number, rate, bands in (
        (1061, 1, inputs.METERED_BANDS),
        (1062, 2, inputs.METERED_BANDS),
        (1064, 1, inputs.UNMETERED_BANDS),
    ):
        ours = dict(zip(_names(bands), _names(OWN_BANDS), strict=True))
        for cell, band in _grid(archive, number, bands):
            archive.take(cell, f"unit_rate_{rate}_time_band_split", cell.row, ours[band])
