"""The model versions, the charging years that they apply to, and what is in force in each."""

import calendar
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar, Generic, NamedTuple, Protocol, TypeVar


class ModelVersion(NamedTuple):
    name: str  # as given to --model-version
    year: int  # the calendar year in which its charging year starts
    by_default: bool = True  # False if only a direction of the Authority brings it in
    # The first format of input file in which a charging year picks it. A version added after a
    # release takes the next number, so that no stored file changes its rules.
    since_format: int = 1

    @property
    def order(self) -> tuple[int, bool]:
        return self.year, not self.by_default


MODEL_VERSIONS = (
    VERSION_2020 := ModelVersion("2020-21", 2020),
    VERSION_2020_332 := ModelVersion("2020-21-332", 2020, by_default=False),
    VERSION_2021 := ModelVersion("2021-22", 2021),
    VERSION_2022 := ModelVersion("2022-23", 2022),
    VERSION_2023 := ModelVersion("2023-24", 2023, since_format=2),
    VERSION_2024 := ModelVersion("2024-25", 2024, since_format=2),
    VERSION_2025 := ModelVersion("2025-26", 2025, since_format=2),
    VERSION_2026 := ModelVersion("2026-27", 2026, since_format=2),
    VERSION_2027 := ModelVersion("2027-28", 2027, since_format=2),
)
LATEST_VERSION = MODEL_VERSIONS[-1]
# For a command with no input and no version. Programs rely on it, so it does not move on.
DEFAULT_VERSION = VERSION_2022

# All that a user may write for a version. What we write has the version's own name.
VERSION_NAMES = {each.name: each for each in MODEL_VERSIONS} | {"latest": LATEST_VERSION}


def version_named(name: str) -> ModelVersion:
    """The version that a model names. `find_model_version` takes a name from a user."""
    return VERSION_NAMES[name]


def version_for(year: int, file_format: int | None = None) -> ModelVersion | None:
    """The latest version in force by a charging year; None if the year is before them all.

    With `file_format`, the latest of those that there were when such a file was written.
    """
    known = (each for each in MODEL_VERSIONS if not file_format or each.since_format <= file_format)
    in_force = [each for each in known if each.by_default and each.year <= year]
    return in_force[-1] if in_force else None


def version_for_study(year: float | None) -> ModelVersion:
    """A study's folder may give no year, or one before the first version."""
    return DEFAULT_VERSION if year is None else version_for(int(year)) or MODEL_VERSIONS[0]


def charging_year(year: int) -> str:
    """2022 gives 2022/23."""
    return f"{year}/{(year + 1) % 100:02d}"


def days_in(year: int) -> int:
    """The days of the charging year that starts in this calendar year."""
    return 365 + calendar.isleap(year + 1)


T = TypeVar("T")


class InForce(Generic[T]):
    """Something that changes at some versions. A version with no entry takes the one before."""

    def __init__(self, changes: Mapping[ModelVersion, T]) -> None:
        self.changes = changes

    def __getitem__(self, model_version: ModelVersion) -> T:
        earlier = (each for each in self.changes if each.order <= model_version.order)
        return self.changes[max(earlier, key=lambda each: each.order)]


class _Record(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

    @property
    def model_version(self) -> ModelVersion: ...


R = TypeVar("R", bound=_Record)


class VersionRecords(InForce[R]):
    """A model's records, one for each version at which it changes."""

    def __init__(self, *records: R) -> None:
        super().__init__({each.model_version: each for each in records})

    def __getitem__(self, model_version: ModelVersion) -> R:
        return replace(super().__getitem__(model_version), model_version=model_version)
