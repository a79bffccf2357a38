"""Every function that the evaluator will vouch for. Each is tested against LibreOffice."""

from modelgen.recalc.functions import aggregates, arithmetic, criteria, logic, lookup, text
from modelgen.recalc.functions.signature import Function

FUNCTIONS: dict[str, Function] = {
    **arithmetic.FUNCTIONS,
    **logic.FUNCTIONS,
    **aggregates.FUNCTIONS,
    **criteria.FUNCTIONS,
    **lookup.FUNCTIONS,
    **text.FUNCTIONS,
}
