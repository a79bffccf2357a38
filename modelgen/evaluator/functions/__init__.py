"""Every function that the evaluator will vouch for. Each is tested against LibreOffice."""

from modelgen.evaluator.functions import (
    aggregates,
    arithmetic,
    criteria,
    dates,
    finance,
    logic,
    lookup,
    matrices,
    statistics,
    text,
)
from modelgen.evaluator.functions.signature import Function

FUNCTIONS: dict[str, Function] = {
    **arithmetic.FUNCTIONS,
    **logic.FUNCTIONS,
    **aggregates.FUNCTIONS,
    **criteria.FUNCTIONS,
    **lookup.FUNCTIONS,
    **statistics.FUNCTIONS,
    **finance.FUNCTIONS,
    **dates.FUNCTIONS,
    **matrices.FUNCTIONS,
    **text.FUNCTIONS,
}
#: Those whose results depend on which day is day zero.
OF_DATES = {"TEXT", *dates.FUNCTIONS}
