"""What the models decide of a Schedule of charges, and the template that it follows."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2023,
    VERSION_2025,
    VERSION_2026,
    InForce,
)
from modelgen.schedules.annexes import ALARM, EXCESS, LAST_RESORT, AnnexRow
from modelgen.time_bands import TimeBands

DOMESTIC, LV_WITHOUT_MIC, LV_WITH_MIC, HV, DESIGNATED_EHV = (
    "Domestic Aggregated",
    "Designated Properties connected at LV, billing with no MIC",
    "Designated Properties connected at LV, billing with MIC",
    "Designated Properties connected at HV",
    "Designated EHV Properties",
)


@dataclass(frozen=True)
class Template:
    """What changes from year to year in the template that all distributors use."""

    ehv: str = "EHV"
    llfc: str = "LLFC"
    band_column: bool = False
    excess_column: bool = True
    tnuos_mapping: bool = False


_TEMPLATE_2023 = Template(band_column=True)
_TEMPLATE_2025 = Template(
    "Designated EHV", band_column=True, excess_column=False, tnuos_mapping=True
)
TEMPLATES = InForce(
    {
        VERSION_2020: Template(),
        VERSION_2023: _TEMPLATE_2023,
        VERSION_2025: _TEMPLATE_2025,
        VERSION_2026: replace(_TEMPLATE_2025, llfc="LLFC / DUoS Tariff Id"),
    }
)


@dataclass(frozen=True)
class ResidualBand:
    group: str
    number: int | None  # None for the one domestic band
    unit: str = ""
    lower: float | None = None
    upper: float | None = None
    # None where the model that sets them was not given.
    daily: float | None = None  # p/MPAN/day
    yearly: float | None = None  # the same in £
    unit_rates: tuple[float, ...] = ()  # p/kWh
    tariffs: tuple[str, ...] = ()  # those that pay it


@dataclass(frozen=True)
class Contents:
    company: str
    year: int
    entries: Sequence[AnnexRow]  # of Annexes 1, 2, 4 and 7, and the nodal prices
    time_bands: TimeBands = field(default_factory=dict)
    residual_bands: Sequence[ResidualBand] = ()
    has_edcm: bool = True
    template: Template = field(default_factory=Template)
    status: str = "Draft"
    notes: Sequence[str] = ()
    fails_checks: bool = False

    @property
    def alarm(self) -> str:
        return ALARM if self.fails_checks else ""

    @property
    def shown_status(self) -> str:
        return "Draft" if self.fails_checks else self.status

    def annex(self, number: int) -> list[AnnexRow]:
        return [entry for entry in self.entries if entry.annex == number]


@dataclass(frozen=True)
class Publication:
    content: bytes  # the workbook
    notes: tuple[str, ...] = ()  # what was done
    warnings: tuple[str, ...] = ()  # about the schedule; the models' runs have their own


def has_side(site: AnnexRow, side: str) -> bool:
    """Whether it belongs in Annex 2a or 2b: it has a charge or a code for import, or export."""
    coded = {key for key, text in site.identifiers.items() if text.strip("- ")}
    charged = {key for key, charge in site.charges.items() if charge}
    return any(key.startswith(side) for key in coded | charged)


def with_excess_included(adders: AnnexRow) -> AnnexRow:
    """The adders with the excess counted in the first.

    For an Annex 7 with one column for the costs of a supplier of last resort.
    """
    both = (adders.charges[LAST_RESORT] or 0.0) + (adders.charges[EXCESS] or 0.0)
    return replace(adders, charges={**adders.charges, LAST_RESORT: both}) if both else adders
