"""Tables 1071 and 1072 of an archived CDCM: residual bands, and related MPANs' part in them."""

from modelgen.inputs.archive.tables import Archive
from modelgen.methodology.groupings import GROUPINGS
from modelgen.methodology.tariff_lists import BANDS, NO_MIC_BANDS, NON_DOMESTIC_RELATED
from modelgen.methodology.tariffs import FIXED, UNITS, Band, TariffList
from modelgen.parsing.cells import CellError, as_number, is_nothing
from modelgen.parsing.labels import Labels, names_of
from modelgen.tables import Member

_CODES, _SPLIT = 1071, 1072

# The archive has a row for each band that these units can fall in.
RELATED_BY_BAND: dict[str, Band | None] = {f"{NON_DOMESTIC_RELATED.name} No Residual": None} | {
    f"{NON_DOMESTIC_RELATED.name} Band {n}": band for n, band in enumerate(NO_MIC_BANDS, start=1)
}


def take_bands(archive: Archive, tariffs: TariffList) -> None:
    headings = [*(each.name for each in UNITS), FIXED.volume.name]
    # Related MPANs pay no fixed charge, so the split of their count is not used.
    for position, heading in list(archive.in_order(_SPLIT, headings))[: len(UNITS)]:
        for cell in archive.cells(_SPLIT, position):
            archive.take(cell, "related_mpan_split", cell.row, heading)
    if _CODES in archive and (codes := _codes(archive, tariffs)):
        _take_groupings(archive, codes)


def _codes(archive: Archive, tariffs: TariffList) -> dict[Band, float] | None:
    """The code of each band, or None after a fault."""
    rows = Labels(
        [
            *(((each.band,), names_of(each)) for each in tariffs.all_the_way),
            *(((band,), (name,)) for name, band in RELATED_BY_BAND.items()),
        ]
    )
    draft, codes = archive.draft, dict[Band, float]()
    faults_before = len(draft.faults)
    column = archive.column(_CODES, 1)
    for cell in column.cells:
        found = rows.find(cell.row)
        if found is None:
            draft.refuse(cell.place, f"there is no such row. {rows.advice(cell.row)}")
        elif found[0] is None:
            archive.refuse_unless_nothing(cell, "this tariff pays no residual charge")
        elif is_nothing(cell.value):
            draft.refuse(cell.place, "this tariff pays a residual charge. Give its band's code.")
        else:
            try:
                code = as_number(cell.value)
            except CellError as error:
                draft.refuse(cell.place, str(error))
                continue
            if codes.setdefault(found[0], code) != code:
                problem = f"other tariffs of the band '{found[0].name}' have another code"
                draft.refuse(cell.place, f"{problem}. Give them all the same.")
    if len(draft.faults) == faults_before:
        for band in BANDS:
            if band not in codes:
                draft.refuse(column.place, f"the band '{band.name}' has no rows. Add them.")
    return codes if len(draft.faults) == faults_before else None


def _take_groupings(archive: Archive, codes: dict[Band, float]) -> None:
    """Bands that share a code were grouped by hand. Where none do, the model decides."""
    place = archive.column(_CODES, 1).place
    families: dict[Member, list[float]] = {}
    for band in BANDS:
        families.setdefault(band.family or band, []).append(codes[band])
    orders: list[tuple[int, ...]] = [grouping.leaders for grouping in GROUPINGS]
    for family, own in families.items():
        leaders = tuple(own.index(code) + 1 for code in own)
        others = {code for each, theirs in families.items() if each != family for code in theirs}
        if others.intersection(own) or (len(own) > 1 and leaders not in orders):
            problem = f"the codes of '{family.name}' join bands that Schedule 16, ¶92C does not"
            archive.draft.refuse(place, f"{problem}. Only neighbours in one set can share a code.")
        elif len(set(own)) < len(own):
            preference = float(orders.index(leaders) + 1)
            archive.draft.add("imposed_band_grouping", (family.name,), preference, place)
