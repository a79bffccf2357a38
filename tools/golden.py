"""The illustrative DNO's golden files. As a program, checks them, or rewrites them if told to.

They have the lines of `modelgen snapshot`, cut down for review: every formula, but values only for
inputs, constants and results. Each model has one whole file, and each other version lists only the
tables in which it differs from its neighbour.
"""

import json
import re
import sys
from collections import Counter
from itertools import pairwise, zip_longest

import numpy as np

from modelgen.evaluator.store import Store
from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import DEFAULT_VERSION, LATEST_VERSION, MODEL_VERSIONS
from modelgen.review.audit.issued import issue
from modelgen.review.diff.differences import Tolerance
from modelgen.review.diff.golden_file import golden_line, table_lines
from modelgen.review.diff.snapshot import snapshot_with
from modelgen.tables import Input, Kind, Role, Values
from modelgen.tables.placement import FIXED_INPUTS
from modelgen.xlsx import ErrorValue
from tools import ROOT

GOLDEN = ROOT / "golden"
SUFFIX = ".tables"

_OWN_INPUTS = ("cdcm", "edcm", "pcdm")
_DIFFERENCES = ("Tariff changes",)  # between results that are themselves listed
_YEAR = re.compile(r"\b(Year|Past|Y) ?\d\b")
_REMOVED = "removed"
_TOLERANCE = Tolerance(1e-9, 1e-6)


def _neighbours(kind, versions):
    """Each file's name, with that of the file that it is written against."""
    names = [f"{kind}-{each.name}" for each in versions]
    whole = versions.index(DEFAULT_VERSION)
    steps = *pairwise(names[whole::-1]), *pairwise(names[whole:])
    return {names[whole]: None} | {name: base for base, name in steps}


BASES = {}
for _kind in ("cdcm", "edcm", "pcdm"):
    BASES |= _neighbours(_kind, MODEL_VERSIONS)
BASES |= _neighbours("arp", [DEFAULT_VERSION, LATEST_VERSION])
for _kind in ("fcp", "lric", "nuf", "loads"):
    BASES |= _neighbours(_kind, [DEFAULT_VERSION])


def built(name):
    """The lines of each table, by its own line and its place among its namesakes."""
    kind, _, version = name.partition("-")
    case = load_case(kind, None, version)
    results = {table for result in case.model.results for table in result.tables}
    valued = {
        (sheet.name, table.title)
        for sheet in case.model.sheets
        for table in sheet.tables
        if sheet.role is Role.INPUTS or table in results
        if sheet.name not in _DIFFERENCES
    }
    sections = []
    for table in _snapshot(case).tables:
        lines = list(table_lines(table))
        rows = [line for line in lines if line.startswith("row ")]
        kept = {
            line for line in rows if (table.sheet, table.title) in valued and _says_something(line)
        }
        lines = [line for line in lines if line in kept or not line.startswith("row ")]
        heading = golden_line("table", table.sheet, table.title, table.unit)
        sections.append((heading, [line for line in lines if line != 'columns ""']))
    return condensed(kind, _keyed(sections))


def condensed(kind, tables):
    """Without inputs that come from other models or load flows, or years that repeat another."""
    found, seen = {}, set()
    for heading, lines in tables.items():
        sheet = _fields(heading)[1]
        is_input = "inputs" in sheet.lower() or sheet.startswith("Past")
        # The pack's constants are mostly the CDCM's, but a study's are its own.
        if is_input and kind not in _OWN_INPUTS and (kind == "arp" or sheet != FIXED_INPUTS):
            lines = [line for line in lines if not line.startswith("row ")]
        whole = _YEAR.sub(r"\1", "\n".join([heading, *lines]))
        if whole not in seen and (kind != "arp" or any(not e.startswith("col") for e in lines)):
            found[heading] = lines
        seen.add(whole)
    return found


def stored(name):
    if name is None:
        return {}
    sections = []
    for line in (GOLDEN / f"{name}{SUFFIX}").read_text(encoding="utf-8").splitlines()[1:]:
        if line.startswith(" "):
            sections[-1][1].append(line.strip(" "))
        else:
            sections.append((line, []))
    tables = stored(BASES[name]) | dict(sections)
    return {heading: lines for heading, lines in tables.items() if lines != [_REMOVED]}


def differences(name):
    before, after = stored(name), built(name)
    return [
        f"{heading}: {_first_change(before.get(heading), after.get(heading))}"
        for heading in _changed(before, after)
    ]


def rewrite(name):
    before, after = stored(BASES[name]), built(name)
    base = BASES[name]
    lines = [f"# {name}" + (f": the tables that differ from {base}" if base else "")]
    for heading in _changed(before, after):
        lines += [heading, *(f"  {line}" for line in after.get(heading, [_REMOVED]))]
    (GOLDEN / f"{name}{SUFFIX}").write_bytes("\n".join([*lines, ""]).encode())


def _snapshot(case):
    """From the cells that the writer issues and the values that it stores, with no file."""
    issued, values = issue(case.model), Values(case.given)
    cells = {}
    for table in case.model.tables:
        filled = ~values.blanks(table) if isinstance(table, Input) else table.applies
        for row, column in np.argwhere(filled).tolist():
            cells[issued.cell(table, row, column)] = _cell_value(table, values[table][row, column])
    issued.book.constants |= {cell: cells[cell] for cell in issued.inputs if cell in cells}
    return snapshot_with(issued.book, Store(cells))


def _cell_value(table, value):
    if table.kind is Kind.TEXT:
        return str(value)
    return float(value) if np.isfinite(value) else ErrorValue("#NUM!")


def _fields(line):
    keyword, _, rest = line.partition(" ")
    return [keyword, *json.loads(f"[{rest}]", parse_int=float)]


def _says_something(row):
    """A row of blanks and zeros does not. It appears as soon as it has a value."""
    return any(_fields(row)[2:])


def _keyed(sections):
    seen, found = Counter(), {}
    for heading, lines in sections:
        seen[heading] += 1
        found[heading if seen[heading] == 1 else f"{heading}, {seen[heading]}"] = lines
    return found


def _changed(before, after):
    return [each for each in after | before if _first_change(before.get(each), after.get(each))]


def _first_change(before, after):
    if before is None or after is None:
        return "added" if before is None else _REMOVED
    for old, new in zip_longest(before, after, fillvalue="nothing"):
        pairs = zip_longest(_fields(old), _fields(new)) if old != new else ()
        if not all(_TOLERANCE.allows(*pair) for pair in pairs):
            return f"{old} is now {new}"
    return ""


def main():
    if sys.argv[1:] == ["--rewrite"]:
        for name in BASES:
            rewrite(name)
        return 0
    moved = {name: differences(name) for name in BASES}
    for name, found in moved.items():
        print(f"{name}: {len(found)} tables differ", *found[:10], sep="\n  ")
    return int(any(moved.values()))


if __name__ == "__main__":
    sys.exit(main())
