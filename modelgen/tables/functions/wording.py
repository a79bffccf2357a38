"""Numbers inside text, for captions. Whole numbers only: programs spell fractions differently."""

from collections.abc import Callable

import numpy as np

from modelgen.tables.expressions import Array, Expression, Kind, operation
from modelgen.tables.tokens import Binding
from modelgen.tables.views import as_view


def as_text(whole: Expression) -> Expression:
    """A cell's whole number, in digits."""
    digits = _spelling(lambda number: f"{number:.0f}")
    return operation('{0}&""', digits, as_view(whole), kind=Kind.TEXT, binding=Binding.JOIN)


def year_span(first: Expression) -> Expression:
    """2022/23, from a cell that holds 2022."""
    span = _spelling(lambda year: f"{year:.0f}/" + f"{year + 1:.0f}"[-2:])
    template = '{0}&"/"&RIGHT({0}+1,2)'
    return operation(template, span, as_view(first), kind=Kind.TEXT, binding=Binding.JOIN)


def _spelling(spell: Callable[[float], str]) -> Callable[[Array], Array]:
    return np.vectorize(lambda x: spell(x) if np.isfinite(x) else "#VALUE!", otypes=[object])
