"""Statements in millions of pounds, for summaries."""

from collections.abc import Iterable

from modelgen.methodology.constants import POUNDS_PER_MILLION
from modelgen.tables import Citation, Expression, Table, line, statement

MILLIONS = "£m/year"


def in_millions(
    title: str, citation: Citation, about: str, figures: Iterable[tuple[str, Expression, bool]]
) -> Table:
    """A statement in £m a year.

    Each figure has its label, its pounds a year, and whether it is a total.
    """
    lines = (
        line(label, pounds / POUNDS_PER_MILLION, is_total=is_total)
        for label, pounds, is_total in figures
    )
    return statement(title, MILLIONS, citation, about, lines)
