"""The impact workbook's options, and the axes that follow from them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import count, takewhile

from modelgen.methodology.ldno_boundaries import BOUNDARIES
from modelgen.methodology.levels import CIRCUITS_HV, CIRCUITS_LV
from modelgen.methodology.tariffs import COMPONENTS, Tariff, Use
from modelgen.tables import AnyAxis, Citation, Member, Options, across, down, user_list

COMPARISON = Citation("", "A comparison, not in the schedules")
NAME = "name"

EXPORT_RATE = Member("Export super-red rate", unit="p/kWh")
EXPORT_FIXED = Member("Export fixed charge", unit="p/day")
EXPORT_CAPACITY = Member("Export capacity charge", unit="p/kVA/day")
_EXPORTS = {
    EXPORT_RATE: Member("Super-red export", unit="MWh"),
    EXPORT_FIXED: Member("Share of the year connected", unit="factor"),
    EXPORT_CAPACITY: Member("Export capacity", unit="kVA"),
}

HOUSEHOLDS, SMALL, RELATED = map(Member, ("Households", "Non-domestic aggregated", "Related MPANs"))
LV_SITES, LV_SUB_SITES, HV_SITES = (Member(f"{x} site specific") for x in ("LV", "LV Sub", "HV"))
UNMETERED, GENERATION, LDNOS, EHV_SITES = map(
    Member, ("Unmetered", "Generation", "LDNOs", "EHV sites")
)
WITH_TYPICAL_BILLS = HOUSEHOLDS, SMALL, LV_SITES, LV_SUB_SITES, HV_SITES, EHV_SITES
_TARIFF_GROUPS = *WITH_TYPICAL_BILLS[:-1], RELATED, UNMETERED, GENERATION, LDNOS

# Where the CDCM forecasts LDNOs' volumes. The EDCM has none for its boundaries.
CDCM_BOUNDARIES = down("LDNO boundary", map(Member, ("LV", "HV")))

RULES = Member("Rules and options")
REVENUE = Member("Allowed revenue")
VOLUMES = Member("Volumes and days")
LOAD = Member("Load patterns and time bands")
NETWORK = Member("Network model")
CAPITAL = Member("Cost of capital")
COSTS = Member("Expenditure and exit charges")
SERVICES = Member("Service models")
DISCOUNTS = Member("LDNO discounts")
EDCM_DATA = Member("EDCM data")
TURNOVER = Member("Sites that came or went")
_CAUSES = RULES, REVENUE, VOLUMES, LOAD, NETWORK, CAPITAL, COSTS, SERVICES, DISCOUNTS, EDCM_DATA


@dataclass(frozen=True)
class Structure:
    """The shape of an impact workbook.

    The list has each area's CDCM tariffs in their published order, and then all EHV sites.
    """

    length: int
    has_tariffs: bool
    has_sites: bool
    area_names: tuple[str, ...] = ()  # none where there is just one area

    @property
    def options(self) -> Options:
        named = {f"area_{number}": name for number, name in enumerate(self.area_names, 1)}
        has = {"tariffs": int(self.has_tariffs), "sites": int(self.has_sites)}
        return {"rows": self.length, **has, **named}

    @cached_property
    def rows(self) -> AnyAxis:
        return user_list("Tariff or site", self.length, NAME)

    @cached_property
    def areas(self) -> AnyAxis:
        return down("Area", map(Member, self.area_names or ("The area",)))

    @cached_property
    def charges(self) -> AnyAxis:
        return across("Charge", [*COMPONENTS, *(_EXPORTS if self.has_sites else ())])

    @cached_property
    def quantities(self) -> AnyAxis:
        exports = _EXPORTS.values() if self.has_sites else ()
        return across("Volume", [*(each.volume for each in COMPONENTS), *exports])

    @cached_property
    def groups(self) -> AnyAxis:
        members = *_TARIFF_GROUPS * self.has_tariffs, *[EHV_SITES] * self.has_sites
        return down("Customer group", members)

    @cached_property
    def causes(self) -> AnyAxis:
        return across("Cause", [*_CAUSES, *[TURNOVER] * self.has_sites])

    @cached_property
    def boundaries(self) -> AnyAxis:
        return down("LDNO boundary", [*CDCM_BOUNDARIES, *(BOUNDARIES if self.has_sites else ())])


def structure_from(options: Options) -> Structure:
    keys = takewhile(options.__contains__, (f"area_{number}" for number in count(1)))
    names = tuple(str(options[key]) for key in keys)
    return Structure(int(options["rows"]), options["tariffs"] == 1, options["sites"] == 1, names)


def group_of(tariff: Tariff) -> Member:
    user = tariff.user
    if tariff.boundary:
        return LDNOS
    if user.use is Use.SITE_SPECIFIC:
        return {CIRCUITS_LV: LV_SITES, CIRCUITS_HV: HV_SITES}.get(user.supply, LV_SUB_SITES)
    others = {Use.GENERATION: GENERATION, Use.UNMETERED: UNMETERED, Use.RELATED_MPAN: RELATED}
    return others.get(user.use, HOUSEHOLDS if user.domestic else SMALL)
