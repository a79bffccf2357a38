"""Time bands as they stand in our YAML files: the published tables, row by row.

metered:
  - days: Monday to Friday
    red: 16:00 to 19:00
    amber: 07:30 to 16:00; 19:00 to 21:00
    green: all other times
  - days: Saturday and Sunday
    green: 00:00 to 24:00
"""

import re
from collections.abc import Mapping

from modelgen.errors import Fault, InputError
from modelgen.time_bands.tables import SCHEMES, TimeBands, WordedRow, band_table


def from_mapping(data: object, file: str = "") -> TimeBands:
    """Read time bands from plain data, in which any of the three tables may be left out."""
    schemes = {scheme.key: scheme for scheme in SCHEMES}
    tables = {}
    faults: list[Fault] = []
    for key, rows in _entries(data, file, f"give {', '.join(schemes)} or some of them").items():
        try:
            if key not in schemes:
                raise _refusal(file, f"'{key}' is not one of {', '.join(schemes)}")
            if not isinstance(rows, list):
                raise _refusal(file, f"'{key}' must be a list of rows, each starting '- days:'")
            tables[schemes[key]] = band_table(schemes[key], (_row(r, file) for r in rows), file)
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)
    return tables


def as_mapping(bands: TimeBands) -> dict[str, list[dict[str, str]]]:
    return {
        scheme.key: [
            {
                "days": " ".join(row.days.split()),
                **{band: "; ".join(times.splitlines()) for band, times in row.times.items()},
            }
            for row in table.rows
        ]
        for scheme, table in bands.items()
    }


def _row(data: object, file: str) -> WordedRow:
    entries = _entries(data, file, "each row must have 'days' and the times of its bands")
    texts = {key: _text(value, key, file) for key, value in entries.items()}
    return WordedRow(texts.pop("days", ""), texts)


def _text(value: object, key: str, file: str) -> str:
    parts = value if isinstance(value, list) else [] if value is None else [value]
    if not all(isinstance(part, str) for part in parts):
        raise _refusal(file, f"'{key}' must be text, like 'Monday to Friday' or '16:00 to 19:00'")
    return "; ".join(map(str, parts))


def _entries(data: object, file: str, advice: str) -> dict[str, object]:
    if not isinstance(data, Mapping):
        raise _refusal(file, advice)
    entries = {re.sub("[ -]+", "_", str(key).strip().lower()): each for key, each in data.items()}
    if len(entries) < len(data):
        raise _refusal(file, f"a key is given twice among {', '.join(map(str, data))}")
    return entries


def _refusal(file: str, problem: str) -> InputError:
    return InputError([Fault(problem, file, table="time bands")])
