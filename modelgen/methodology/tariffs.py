"""What a tariff is: its components, its end user, its residual band and its LDNO boundary."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from modelgen.methodology.levels import CIRCUITS_LV
from modelgen.tables import Axis, Member, across, down


@dataclass(frozen=True, kw_only=True)
class Component(Member):
    key: str
    volume: Member  # the quantity that it is charged on
    daily: bool = False


def _unit_rate(number: int) -> Component:
    volume = Member(f"Rate {number} units", unit="MWh")
    key = f"unit_rate_{number}"
    return Component(f"Unit rate {number}", unit="p/kWh", decimals=3, key=key, volume=volume)


RATE_1, RATE_2, RATE_3 = map(_unit_rate, (1, 2, 3))
FIXED = Component(
    "Fixed charge",
    unit="p/MPAN/day",
    decimals=2,
    key="fixed",
    volume=Member("MPANs", unit="MPANs"),
    daily=True,
)
CAPACITY = Component(
    "Capacity charge",
    unit="p/kVA/day",
    decimals=2,
    key="capacity",
    volume=Member("Import capacity", unit="kVA"),
    daily=True,
)
EXCEEDED = Component(
    "Exceeded capacity charge",
    unit="p/kVA/day",
    decimals=2,
    key="exceeded_capacity",
    volume=Member("Exceeded capacity", unit="kVA"),
    daily=True,
)
REACTIVE = Component(
    "Reactive power charge",
    unit="p/kVArh",
    decimals=3,
    key="reactive",
    volume=Member("Reactive power units", unit="MVArh"),
)

COMPONENTS = across("Component", [RATE_1, RATE_2, RATE_3, FIXED, CAPACITY, EXCEEDED, REACTIVE])
RATES = across("Unit rate", [RATE_1, RATE_2, RATE_3])
AFTER_FIXED = across("Component", [CAPACITY, EXCEEDED, REACTIVE])
VOLUMES = across("Volume", [component.volume for component in COMPONENTS])
UNITS = across("Units", [rate.volume for rate in RATES])


class Use(Enum):
    AGGREGATED = auto()  # metered demand with no capacity charge
    RELATED_MPAN = auto()
    SITE_SPECIFIC = auto()
    UNMETERED = auto()
    GENERATION = auto()


@dataclass(frozen=True, kw_only=True)
class EndUser(Member):
    """A tariff before revenue matching."""

    use: Use
    supply: Member = CIRCUITS_LV  # the lowest level that its demand uses
    rates: int = 3
    domestic: bool = False
    reactive: bool = False
    standing_factors: tuple[tuple[Member, float], ...] = ()
    load_pool: str = ""  # tariffs that share a correction factor (¶70); alone if empty
    capacity_pool: str = ""  # tariffs that share a capacity for each MPAN (¶83); alone if empty
    ldno: bool = True  # whether LDNOs are offered it

    @property
    def generation(self) -> bool:
        return self.use is Use.GENERATION

    def has(self, component: Member) -> bool:
        """Whether it has a component, or the volume that the component is charged on."""
        return component.name in self._components_and_volumes

    @cached_property
    def _components_and_volumes(self) -> frozenset[str]:
        site = self.use is Use.SITE_SPECIFIC
        charges = (
            *RATES.members[: self.rates],
            *[FIXED] * (self.use not in (Use.RELATED_MPAN, Use.UNMETERED)),
            *[CAPACITY, EXCEEDED] * site,
            *[REACTIVE] * self.reactive,
        )
        return frozenset(name for each in charges for name in (each.name, each.volume.name))


@dataclass(frozen=True, kw_only=True)
class Band(Member):
    """A residual charging band. Those of one family can be grouped when they are thin."""

    family: Member | None = None


@dataclass(frozen=True, kw_only=True)
class Tariff(Member):
    user: EndUser
    band: Band | None = None
    storage: bool = False
    boundary: str = ""  # where an LDNO's network joins; empty for an all-the-way tariff
    parent: "Tariff | None" = None  # the all-the-way tariff that an LDNO tariff discounts

    @property
    def all_the_way(self) -> "Tariff":
        return self.parent or self

    def has(self, component: Member) -> bool:
        return self.user.has(component)

    def at(self, boundary: str) -> "Tariff":
        name, *aliases = (f"LDNO {boundary}: {each}" for each in (self.name, *self.aliases))
        return replace(self, name=name, aliases=tuple(aliases), boundary=boundary, parent=self)


class Rename(NamedTuple):
    """Words that changed in the names of tariffs. The tariffs and their end users stay the same."""

    old: str
    new: str

    def of(self, name: str) -> str:
        return name.replace(self.old, self.new)


@dataclass(frozen=True)
class TariffList:
    """A model version's tariffs, in their published order."""

    all_the_way: Axis[Tariff]

    @cached_property
    def users(self) -> Axis[EndUser]:
        users = dict.fromkeys(tariff.user for tariff in self.all_the_way)
        return down("Tariff before matching", users)

    @cached_property
    def published(self) -> Axis[Tariff]:
        """All that the CDCM sets: all-the-way, then LDNO LV, then LDNO HV."""
        at_lv = [each for each in self.at("LV") if each.user.supply == CIRCUITS_LV]
        return down("Tariff", [*self.all_the_way, *at_lv, *self.at("HV")])

    def at(self, boundary: str) -> list[Tariff]:
        return [tariff.at(boundary) for tariff in self.all_the_way if tariff.user.ldno]

    def renamed(self, rename: Rename, chosen: Callable[[Tariff], bool]) -> "TariffList":
        """A copy with new names for the chosen tariffs. Their old ones can still be read."""
        return tariff_list(
            replace(each, name=rename.of(each.name), aliases=(each.name, *each.aliases))
            if chosen(each) and rename.old in each.name
            else each
            for each in self.all_the_way
        )


def tariff_list(tariffs: Iterable[Tariff | EndUser]) -> TariffList:
    """An end user on its own stands for the one tariff of the same name."""
    named = (
        each if isinstance(each, Tariff) else Tariff(each.name, user=each, aliases=each.aliases)
        for each in tariffs
    )
    return TariffList(down("All-the-way tariff", named))
