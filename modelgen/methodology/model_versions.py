"""The model versions that the schedules name, and the charging years that they apply to."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ModelVersion:
    name: str  # as given to --model-version
    year: int  # the calendar year in which its charging year starts
    by_default: bool = True  # False if only a direction of the Authority brings it in


VERSION_2020 = ModelVersion("2020-21", 2020)
VERSION_2020_332 = ModelVersion("2020-21-332", 2020, by_default=False)
VERSION_2021 = ModelVersion("2021-22", 2021)
VERSION_2022 = ModelVersion("2022-23", 2022)

MODEL_VERSIONS = (VERSION_2020, VERSION_2020_332, VERSION_2021, VERSION_2022)
_BY_NAME = {each.name: each for each in MODEL_VERSIONS}


def version_named(name: str) -> ModelVersion:
    """For a name that a model carries. `find_model_version` takes a user's."""
    return _BY_NAME[name]


def version_for(year: int) -> ModelVersion | None:
    """The latest version in force by a charging year; None if the year is before them all."""
    in_force = [each for each in MODEL_VERSIONS if each.by_default and each.year <= year]
    return in_force[-1] if in_force else None


def charging_year(year: int) -> str:
    """2022 gives 2022/23."""
    return f"{year}/{(year + 1) % 100:02d}"
