"""The model versions that the schedules name, and the charging years that they apply to."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Release:
    name: str  # as given to --model-version
    year: int  # the calendar year in which its charging year starts
    by_default: bool = True  # False if only a direction of the Authority brings it in


RELEASE_2020 = Release("2020-21", 2020)
RELEASE_2020_332 = Release("2020-21-332", 2020, by_default=False)
RELEASE_2021 = Release("2021-22", 2021)
RELEASE_2022 = Release("2022-23", 2022)

RELEASES = (RELEASE_2020, RELEASE_2020_332, RELEASE_2021, RELEASE_2022)
_BY_NAME = {each.name: each for each in RELEASES}


def release_named(name: str) -> Release:
    """For a name that a model carries. `runs.loading.find_release` takes a user's."""
    return _BY_NAME[name]


def release_for(year: int) -> Release | None:
    """The latest version in force by a charging year; None if the year is before them all."""
    in_force = [each for each in RELEASES if each.by_default and each.year <= year]
    return in_force[-1] if in_force else None


def charging_year(year: int) -> str:
    """2022 gives 2022/23."""
    return f"{year}/{(year + 1) % 100:02d}"
