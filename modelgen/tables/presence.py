"""Answers "is this cell blank?" from flags, where a calculation stands in for an optional input."""

from collections.abc import Mapping
from dataclasses import replace

from modelgen.tables.definitions import Table
from modelgen.tables.expressions import Expression, Operation
from modelgen.tables.views import View


def reading_flags(formula: Expression, flags: Mapping[Table, Table]) -> Expression:
    """The formula with `is_given` and `count` of each input in `flags` answered by its flags.

    A table of flags has the input's shape, with 1 where there is a value and 0 for a blank.
    """
    if not isinstance(formula, Operation):
        return formula
    first = formula.operands[0] if formula.operands else None
    if formula.from_flags and isinstance(first, View) and first.table in flags:
        return formula.from_flags(replace(first.rewired(flags), blank_as=0.0))
    operands = tuple([reading_flags(each, flags) for each in formula.operands])
    return formula if operands == formula.operands else replace(formula, operands=operands)
