"""What a bill depends on besides the schedule and the readings, and which tariffs it suits."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from modelgen.billing.quantities import ZERO
from modelgen.billing.rebate import Outages
from modelgen.errors import ModelgenError
from modelgen.schedules.annexes import AnnexRow
from modelgen.time_bands import TimeBands


@dataclass(frozen=True)
class Terms:
    capacity: Decimal | None = None  # the maximum import capacity, kVA
    export_capacity: Decimal | None = None
    exempt_export_capacity: Decimal = ZERO
    grid_code: bool = False
    grid_code_exempt: bool = False  # from exceeded capacity charges altogether
    outages: Outages | None = None
    first: date | None = None
    last: date | None = None
    time_bands: TimeBands = field(default_factory=dict)  # in place of the schedule's own
    de_energised: tuple[tuple[date, date], ...] = ()  # first and last days
    profiled_kwh: Decimal | None = None  # to spread over the days billed, in the readings' shape
    mpan_count: int = 1  # whose readings are aggregated

    def refuse_unless_for(self, entry: AnnexRow) -> None:
        for_sites = self.exempt_export_capacity or self.grid_code or self.grid_code_exempt
        if not entry.is_site and (for_sites or self.export_capacity is not None):
            raise ModelgenError(
                f"'{entry.name}' is not an EHV site: leave out --export-capacity, "
                "--exempt-export-capacity and --grid-code"
            )
        site_specific = entry.is_site or any(
            words in entry.end_user for words in ("site specific", "hh metered")
        )
        if site_specific and (self.profiled_kwh is not None or self.mpan_count != 1):
            raise ModelgenError(
                f"'{entry.name}' is billed on each site's own half hours (Schedule 16, ¶133): "
                "leave out --profiled-kwh and --mpan-count"
            )
