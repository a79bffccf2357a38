"""Writing our own YAML, with comments from the declarations. Reading it back loses nothing."""

import math
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from pathlib import Path

import numpy as np
import yaml

from modelgen.errors import ModelgenError
from modelgen.files import WORKBOOK_SUFFIXES, replace_file
from modelgen.formats.evidence import Evidence
from modelgen.inputs import evidence_yaml
from modelgen.inputs.case import Case
from modelgen.inputs.checking import blank_cells, cells_where, labels_at
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.user_lists import UserList, user_lists
from modelgen.inputs.yaml_reader import FORMAT, FORMAT_VERSION, MODEL, MODEL_VERSION, OPTIONS
from modelgen.methodology.model_versions import charging_year, version_named
from modelgen.parsing.draft import Draft, Place
from modelgen.parsing.numbers import plain
from modelgen.tables import Array, Input, Model

Given = Mapping[str, Array]

_WIDTH = 100
_PLAIN_TEXT = re.compile(r"\w[\w /()+.,&'-]*(?<! )", re.ASCII)
_GUIDE = (
    "Edit the values, then give this file as INPUT. A percentage is a fraction (0.95) or has its "
    "sign (95%). Cells that do not apply are left out."
)


def save_yaml(path: Path, text: str) -> None:
    refuse_other_formats(path)
    replace_file(path, text.encode())


def refuse_other_formats(path: Path) -> None:
    if path.suffix.lower() in (*WORKBOOK_SUFFIXES, ".csv"):
        raise ModelgenError(
            f"{path}: inputs are written as YAML, so end the name in .yaml. "
            "For a workbook to edit, use `modelgen build`."
        )


def inputs_as_yaml(kind: ModelKind, case: Case, notes: Iterable[str]) -> str:
    model, given, evidence = case.model, case.given, case.evidence
    if kind.yaml_lines:
        body = kind.yaml_lines(model, given)
    else:
        body = [*option_lines(kind, model, given), *input_lines(model, given)]
    header = header_lines(model.kind, model, given)
    return (
        "\n".join([*preamble(model.title, notes), *header, *body, *evidence_lines(evidence)]) + "\n"
    )


def preamble(title: str, notes: Iterable[str]) -> list[str]:
    lines = [*_comment(f"Inputs for modelgen: {title}."), *_comment(_GUIDE)]
    for note in notes:
        lines += ["#", *_comment(note)]
    return [*lines, ""]


def input_lines(model: Model, given: Given) -> list[str]:
    """The inputs that `given` has."""
    lines: list[str] = []
    identity = model.identity
    first = [identity.company, identity.year, identity.data_version]
    lists = {table: each for each in user_lists(model) for table in each.tables}
    sheet = ""
    for table in dict.fromkeys([*first, *model.inputs]):
        if table.key not in given or (table in lists and table is not lists[table].names):
            continue
        if table.sheet != sheet and not any(table is each for each in first):
            sheet = table.sheet
            lines += ["", f"# ---- {sheet} ----"]
        lines += ["", *(_list(lists[table], given) if table in lists else _table(table, given))]
    return lines


def evidence_lines(evidence: Evidence) -> Iterator[str]:
    return evidence_yaml.evidence_lines(evidence, _text)


def header_lines(kind: str, model: Model, given: Given) -> Iterator[str]:
    yield f"{FORMAT}: {FORMAT_VERSION}"
    yield f"{MODEL}: {kind}"
    model_version = version_named(model.version)
    if not model_version.by_default or model_version.year != given[model.identity.year.key].item():
        yield f"{MODEL_VERSION}: {_text(model.version)}  # these rules, whatever the charging year"


def option_lines(kind: ModelKind, model: Model, given: Given) -> Iterator[str]:
    usual = kind.implied_options(_draft(model, given)) if model.options else {}
    options = {name: value for name, value in model.options.items() if usual.get(name) != value}
    if options:
        yield f"{OPTIONS}:  # the model's structure; leave these out to have it fit the inputs"
        for name, value in options.items():
            yield f"  {name}: {_text(value) if isinstance(value, str) else value}"


def _draft(model: Model, given: Given) -> Draft:
    """What a reader will find in the file."""
    draft = Draft(model.kind, "", lists={each.key: Place() for each in user_lists(model)})
    for table in model.inputs:
        values = given[table.key]
        for cell in cells_where(table.applies & ~blank_cells(table, values)):
            draft.add(table.key, labels_at(table, cell), values[cell], Place())
    return draft


def _table(table: Input, given: Given) -> Iterator[str]:
    yield from _comment(f"{table.title} ({table.citation}). {table.about}")
    yield from _comment(_rules(table))
    if table.rows is None:
        yield from _row(table.key, table, given[table.key], 0)
        return
    yield f"{table.key}:"
    for row, member in enumerate(table.rows):
        if table.applies[row].any():
            yield from (f"  {line}" for line in _row(member.name, table, given[table.key], row))


def _row(label: str, table: Input, values: Array, row: int) -> Iterator[str]:
    if table.columns is None:
        yield f"{_text(label)}:{_value(table, values[row, 0])}"
        return
    yield f"{_text(label)}:"
    for column, member in enumerate(table.columns):
        if table.applies[row, column]:
            yield f"  {_text(member.name)}:{_value(table, values[row, column])}"


def _list(listed: UserList, given: Given) -> Iterator[str]:
    yield "# One item for each row. To keep the list in a CSV or .xlsx file instead, write"
    yield f"#   {listed.key}: {{file: NAME.csv}}"
    yield "# and head its columns with these keys (or `key: column`, where a key has columns)."
    for table in listed.tables:
        about = f"{table.key}: {table.title} ({table.citation}). {table.about} {_rules(table)}"
        yield from _comment(about, "#   ", "#     ")
    named = ~blank_cells(listed.names, given[listed.names.key])[:, 0]
    yield f"{listed.key}:"
    # An empty list shows one item to fill in.
    for row in range(np.flatnonzero(named).max(initial=0) + 1):
        lines = (
            line for each in listed.tables for line in _row(each.key, each, given[each.key], row)
        )
        yield f"  - {next(lines)}"
        yield from (f"    {line}" for line in lines)


def _rules(table: Input) -> str:
    members = (member for axis in (table.rows, table.columns) for member in axis or ())
    units = [
        f"{member.name} in {member.unit}" for member in members if member.unit not in member.name
    ]
    unit = {"%": "fraction", "year": ""}.get(table.unit, table.unit or "; ".join(units))
    allowed = "a year, like 2022/23" if table.unit == "year" else table.allowed
    rules = [f"Unit: {unit.rstrip('.')}." if unit else "", f"Enter {allowed}."]
    if table.default not in (None, ""):
        rules.append(f"If left out:{_value(table, table.default)}.")
    elif table.optional or table.default == "":
        rules.append("It may be blank.")
    return " ".join(filter(None, rules))


def _comment(text: str, first: str = "# ", later: str = "# ") -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=first, subsequent_indent=later)


def _value(table: Input, value: float | str | None) -> str:
    """With the space that goes before it, unless it is blank."""
    if isinstance(value, str):
        return f" {_text(value)}" if value else ""
    if value is None or math.isnan(value):
        return ""
    if table.unit == "year" and value % 1 == 0 and 1000 <= value <= 9998:
        return f" {charging_year(int(value))}"
    # Without a point, other YAML readers take 1e-09 for text.
    return " " + re.sub(r"^(-?\d+)e", r"\1.0e", plain(value))


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    if _PLAIN_TEXT.fullmatch(text) and not text[0].isdigit() and yaml.safe_load(text) == text:
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=math.inf).strip()
