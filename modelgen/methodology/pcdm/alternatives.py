"""Figures that are either entered as they stand or worked out from underlying figures."""

from collections.abc import Sequence
from dataclasses import dataclass

from modelgen.tables import (
    Check,
    Expression,
    Input,
    Table,
    add_up,
    count,
    equal,
    flag,
    table,
    when,
)

UNDERLYING_INPUTS = "Underlying inputs"


@dataclass(frozen=True)
class Chosen:
    used: Table
    checks: tuple[Check, ...]


def blanks(source: Input) -> Expression:
    """How many of an optional input's cells are still to be filled."""
    return int(source.applies.sum()) - count(source)


def entered_or_worked_out(
    entered: Input, worked_out: Table, *, begun: Sequence[Expression], missing: Sequence[Expression]
) -> Chosen:
    """Use whichever is given, and check that exactly one is given, in full.

    `begun` are the underlying cells that serve this figure alone. `missing` counts the blanks
    among all the underlying cells that it needs.
    """
    is_entered = count(entered) > 0
    used = table(
        f"{entered.title}, as used",
        entered.unit,
        entered.citation,
        "As entered or, if that is blank, as worked out from the underlying figures.",
        when(is_entered, entered, worked_out),
    )
    underlying = dict.fromkeys(
        each.title for term in missing for each in term.tables_read() if isinstance(each, Input)
    )
    names = "; ".join(underlying)
    complete = Check(
        f"Given in full: {entered.title}",
        "",
        flag(when(is_entered, blanks(entered), add_up(missing)) > 0),
        f"Fill in all of it, or leave it blank and fill in its underlying figures ({names}). "
        "Enter 0 for none.",
        refuses=entered,
    )
    once = Check(
        f"Given only once: {entered.title}",
        "",
        flag(is_entered & ~equal(add_up(map(count, begun)), 0)),
        "Both this and its underlying figures are given. Clear one of the two.",
        refuses=entered,
    )
    return Chosen(used, (complete, once))
