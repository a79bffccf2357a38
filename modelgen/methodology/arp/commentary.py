"""A comment on the forecast of each CDCM input (¶2(e))."""

from typing import NamedTuple

from modelgen.methodology.identity import IDENTITY
from modelgen.tables import (
    Axis,
    Check,
    Expression,
    Input,
    Member,
    Model,
    Table,
    Text,
    cite,
    down,
    equal,
    flag,
    input_table,
    stack,
    tables_of,
    total,
)

SHEET = "Commentary on inputs"

_COMMENTS = cite(20, "2(e)")


class Commentary(NamedTuple):
    comments: Input
    missing: Table
    check: Check


def forecast_inputs(cdcm: Model) -> list[Input]:
    """All but those that say whose model it is."""
    identity = set(tables_of(IDENTITY))
    return [each for each in cdcm.inputs if each not in identity]


def commentary(cdcm: Model) -> Commentary:
    rows: Axis[Member] = down(
        "CDCM input", (Member(each.title, aliases=(each.key,)) for each in forecast_inputs(cdcm))
    )
    comments = input_table(
        "commentary",
        "Commentary",
        "",
        _COMMENTS,
        "What the company expects of each input, and why.",
        Text(prose=True),
        sheet=SHEET,
        rows=rows,
        optional=True,
    )
    missing = stack(
        "Inputs without a comment",
        "flag",
        _COMMENTS,
        "1 if blank, unless the input is one that is seldom used and is not used here.",
        [
            (row, flag(_lacks_comment(each, comments[row])))
            for each, row in zip(forecast_inputs(cdcm), rows, strict=True)
        ],
        rows=rows,
    )
    advice = "The pack should comment on the forecast of every input."
    check = Check(
        "Each input has a comment",
        "inputs",
        total(missing),
        advice,
        warning=True,
        problem="Some inputs have no comment",
    )
    return Commentary(comments, missing, check)


def _lacks_comment(source: Input, comment: Expression) -> Expression:
    """So that a pack stays complete when the CDCM gains an input that does nothing by default."""
    blank = equal(comment, "")
    idle = next((each for each in (0, 1) if source.default == each), None)
    return blank if idle is None or source.applies.size > 1 else blank & ~equal(source, idle)
