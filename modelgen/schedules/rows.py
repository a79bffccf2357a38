"""The cells of each kind of row in the schedule that we write."""

from collections.abc import Sequence

from modelgen.schedules import styles
from modelgen.schedules.annexes import (
    BAND_COLUMN,
    EXPORT,
    IMPORT,
    SITE_COLUMNS,
    TARIFF_COLUMNS,
    AnnexColumn,
    AnnexRow,
)
from modelgen.schedules.codes import OPEN_LLFCS, PROFILE_CLASSES, SITE_CODES
from modelgen.schedules.contents import (
    DESIGNATED_EHV,
    DOMESTIC,
    HV,
    LV_WITH_MIC,
    LV_WITHOUT_MIC,
    ResidualBand,
    Template,
)
from modelgen.schedules.styles import Style
from modelgen.time_bands import METERED, UNMETERED

Cells = list[tuple[str | float | None, Style]]

_BOTH = (IMPORT, EXPORT)
_TNUOS = {
    DOMESTIC: "Domestic",
    LV_WITHOUT_MIC: "LV_NoMIC_",
    LV_WITH_MIC: "LV",
    HV: "HV",
    DESIGNATED_EHV: "EHV",
}
_NOT_FINAL_DEMAND = "n/a (Non-Final Demand Site)"


def tariff(entry: AnnexRow) -> Cells:
    bands = (UNMETERED if entry.is_unmetered else METERED).bands
    cells = figures(entry, TARIFF_COLUMNS)
    unit_rates = [
        (value, style if value is None else styles.unit_rate(band))
        for (value, style), band in zip(cells, bands, strict=False)
    ]
    return [*named(entry), *unit_rates, *cells[len(bands) :]]


def named(entry: AnnexRow) -> Cells:
    return [(entry.name, styles.NAME), *codes(entry, [OPEN_LLFCS, PROFILE_CLASSES])]


def codes(entry: AnnexRow, keys: Sequence[str]) -> Cells:
    return [(entry.identifiers.get(key), styles.CODE) for key in keys]


def figures(entry: AnnexRow, columns: Sequence[AnnexColumn]) -> Cells:
    return [_figure(entry.charges[column.key], column.decimals) for column in columns]


def site_headings(template: Template, sides: Sequence[str] = _BOTH) -> list[str]:
    identifiers = (
        heading
        for side in map(str.title, sides)
        for heading in (f"{side}\nUnique Identifier", template.llfc, f"{side}\nMPANs/MSIDs")
    )
    band = [BAND_COLUMN.heading] * template.band_column
    return [*identifiers, "Name", *band, *(column.heading for column in _columns(sides))]


def site(entry: AnnexRow, template: Template, sides: Sequence[str] = _BOTH) -> Cells:
    keys = [key for key in SITE_CODES if key.startswith(tuple(sides))]
    band: Cells = [(entry.band or None, styles.BOX)] * template.band_column
    return [*codes(entry, keys), (entry.name, styles.NAME), *band, *figures(entry, _columns(sides))]


def residual_bands(bands: Sequence[ResidualBand]) -> tuple[list[str], list[Cells]]:
    """The headings and the rows. A surplus may put some of the residual on unit rates."""
    rates = range(3) if any(any(band.unit_rates) for band in bands) else range(0)
    headings = [
        *("Voltage of Connection", "Band", "Units", "Lower Threshold*", "Upper Threshold*"),
        "Residual Charge per MPAN (£/year)",
        *(f"Residual Charge per Unit rate {at + 1} (p/kWh)" for at in rates),
    ]
    lines: list[Cells] = []
    for band in bands:
        limits = ("-", "-") if band.lower is None else (band.lower, band.upper or "∞")
        labels = (band.number or "Single band", band.unit or "-", *limits)
        lines.append(
            [
                (band.group, styles.NAME),
                *((label, styles.BOX) for label in labels),
                _figure(band.yearly, 2),
                *(_figure(band.unit_rates[at] if band.unit_rates else None, 3) for at in rates),
            ]
        )
    return headings, lines


def tnuos_bands(tariffs: Sequence[AnnexRow], bands: Sequence[ResidualBand]) -> list[Cells]:
    """Each tariff's transmission band, which has the same limits as its residual band."""
    mapping = {
        x.name: "n/a (p/kWh charge)" if x.is_unmetered else _NOT_FINAL_DEMAND for x in tariffs
    }
    mapping["Designated EHV Site Specific No Residual"] = _NOT_FINAL_DEMAND
    for band in bands:
        names = band.tariffs or [f"Designated EHV Site Specific Band {band.number}"]
        mapping |= dict.fromkeys(names, f"{_TNUOS[band.group]}{band.number or ''}")
    return [[(name, styles.NAME), (band, styles.BOX)] for name, band in mapping.items()]


def _columns(sides: Sequence[str]) -> list[AnnexColumn]:
    return [column for column in SITE_COLUMNS if column.key.startswith(tuple(sides))]


def _figure(value: float | None, decimals: int) -> tuple[float | None, Style]:
    return value, styles.ABSENT if value is None else styles.charge(decimals)
