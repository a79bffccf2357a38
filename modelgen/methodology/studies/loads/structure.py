"""The study's options: its years, its groups, and which of its parts it has."""

from dataclasses import dataclass
from functools import cached_property

from modelgen.methodology.tariffs import EndUser, TariffList
from modelgen.tables import AnyAxis, Axis, Member, Options, across, down

MOST_YEARS = 3
MOST_SEASONS = 6

SYSTEM = Member("System")
CHARGING = Member("Charging year")


@dataclass(frozen=True)
class Structure:
    """A count of zero leaves a part out."""

    tariffs: TariffList
    groups: Axis[EndUser]  # the tariffs before matching that have data
    year_count: int
    corrected: bool = False  # whether there are GSP group correction factors
    seasons: int = 0  # of the time bands
    substations: int = 0
    sites: int = 0
    gsps: int = 0

    @cached_property
    def years(self) -> AnyAxis:
        return across("Year", (Member(f"Year {n + 1}") for n in range(self.year_count)))

    @cached_property
    def series(self) -> AnyAxis:
        return down("Load", [SYSTEM, *self.groups])

    @cached_property
    def demand(self) -> Axis[EndUser]:
        return self.groups.where(lambda group: not group.generation)

    @property
    def options(self) -> Options:
        numbers = (self.tariffs.users.index(each) + 1 for each in self.groups)
        return {
            "groups": "tariffs " + " ".join(map(str, numbers)),
            "years": self.year_count,
            "corrected": int(self.corrected),
            "seasons": self.seasons,
            "substations": self.substations,
            "sites": self.sites,
            "gsps": self.gsps,
        }


def structure_from(tariffs: TariffList, options: Options) -> Structure:
    def number(name: str, least: int, most: float = float("inf")) -> int:
        value = int(options.get(name, least))
        if not least <= value <= most:
            raise ValueError(f"'{name}' cannot be {value}")
        return value

    chosen = set(map(int, str(options.get("groups", "tariffs 1")).split()[1:]))
    seasons = number("seasons", 0, MOST_SEASONS)
    sites = number("sites", 0)
    return Structure(
        tariffs,
        tariffs.users.where(lambda user: tariffs.users.index(user) + 1 in chosen),
        number("years", 1, MOST_YEARS),
        bool(number("corrected", 0, 1)),
        seasons,
        number("substations", 0) if seasons else 0,
        sites,
        number("gsps", 0) if sites else 0,
    )
