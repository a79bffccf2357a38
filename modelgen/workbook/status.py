"""Live text about a model: whose it is, and what its checks say."""

from collections.abc import Iterator
from functools import lru_cache

from modelgen.tables import Check, Expression, Model, as_text, equal, joined, when, year_span
from modelgen.tables.checks import Checklist
from modelgen.tables.functions.ranges import count_not_zero
from modelgen.workbook import styles
from modelgen.workbook.formula_text import LONGEST_LITERAL
from modelgen.workbook.page import Caption, Highlight, Page

_SEPARATOR = "  ·  "
_ALARM, _CAUTION = "DO NOT RELY ON THE RESULTS.", "Warnings:"


@lru_cache(maxsize=1)  # every sheet has it
def whose(model: Model) -> Expression:
    identity = model.identity
    label = when(equal(identity.data_version, ""), "", joined(_SEPARATOR, identity.data_version))
    variant = [long_text(f"{_SEPARATOR}Variant: {model.variant}")] if model.variant else []
    return joined(identity.company, _SEPARATOR, year_span(identity.year), label, *variant)


def add_state(page: Page, model: Model, row: int, column: int, span: int, *, why: bool) -> None:
    """The state of the checks, in its colour. With `why`, the chief failures are named."""
    text, longest = _state(model, why)
    # Wrapped text is merged over its span, so that all of it changes colour.
    style = styles.SOUND.but(valign="top", text_wrap=True)
    page.captions.append(Caption(row, column, text, style, span, longest))
    page.highlights += [
        Highlight(row, column, _ALARM, styles.FAILED),
        Highlight(row, column, _CAUTION, styles.WARNED),
    ]


@lru_cache(maxsize=2)  # every sheet has one or the other
def _state(model: Model, why: bool) -> tuple[Expression, str]:
    """The text, and the longest that it can come to."""
    failed, warned = model.failures.count, model.warnings.count
    named = [(f" Fails: {check.title}.", off) for check, off in cover_checks(model.failures) if why]
    reasons = [when(off, reason, "") for reason, off in named]
    alarm = joined(f"{_ALARM} Failed checks: ", as_text(failed), ".", *reasons)
    text = joined(
        when(equal(failed, 0), "All checks pass.", alarm),
        when(equal(warned, 0), "", joined(f" {_CAUTION} ", as_text(warned), ".")),
    )
    return text, f"{_ALARM} Failed checks: 00. {_CAUTION} 00." + "".join(x for x, _ in named)


def cover_checks(checklist: Checklist) -> Iterator[tuple[Check, Expression]]:
    """The checks that matter most, each with the test that it is off or cannot be calculated."""
    for check, row in zip(checklist.checks, checklist.amounts.rows or (), strict=True):
        if check.on_cover:
            yield check, count_not_zero(checklist.amounts[row]) > 0


def long_text(text: str) -> Expression:
    """Text in pieces that are short enough for a formula."""
    starts = range(0, len(text), LONGEST_LITERAL)
    return joined(*(text[start : start + LONGEST_LITERAL] for start in starts))
