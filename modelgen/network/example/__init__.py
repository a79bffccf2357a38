"""The illustrative DNO's invented 132/33/11 kV network."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from modelgen.files import fill_new_folder
from modelgen.methodology.model_versions import (
    DEFAULT_VERSION,
    VERSION_2020,
    VERSION_2023,
    VERSION_2025,
    InForce,
    ModelVersion,
    charging_year,
)
from modelgen.parsing.draft import Place, Raw
from modelgen.parsing.folder import Column, Folder
from modelgen.parsing.numbers import DecimalMark

EXAMPLE = Path(__file__).parent

# What the files have: their year, the years of their past factors, and their discount rate.
_YEAR, _PAST_YEARS, _RATE = 2022, (2017, 2018, 2019), "0.0372"
# From 2023/24, the cost of capital of the illustrative CDCM.
_RATES = InForce({VERSION_2020: _RATE, VERSION_2023: "0.038", VERSION_2025: "0.0474"})


@dataclass
class IllustrativeFolder(Folder):
    """The example's files, read as they would be written for a model version."""

    model_version: ModelVersion | None = None

    def value(self, column: Column, cell: Raw, place: Place, decimal: DecimalMark) -> Any:
        if column.key in ("charging_year", "year", "discount_rate"):
            cell = _changes(self.model_version).get(str(cell), cell)
        return super().value(column, cell, place, decimal)


def write_example(path: Path, model_version: ModelVersion | None = None) -> None:
    """The one folder serves every kind of study."""
    files = {each.name: each.read_bytes() for each in sorted(EXAMPLE.glob("*.csv"))}
    for name in ("parameters.csv", "past_factors.csv"):
        for old, new in _changes(model_version).items():
            files[name] = files[name].replace(f",{old},".encode(), f",{new},".encode())
    fill_new_folder(path, files, "*.csv")


def _changes(model_version: ModelVersion | None) -> dict[str, str]:
    """Each cell that differs for a model version, with what it becomes."""
    version = model_version or DEFAULT_VERSION
    cycle = len(_PAST_YEARS)
    shift = (version.year - _PAST_YEARS[-1] - 1) // cycle * cycle
    years = {_YEAR: version.year} | {year: year + shift for year in _PAST_YEARS}
    changes = {charging_year(old): charging_year(new) for old, new in years.items()}
    return changes | {_RATE: _RATES[version]}
