"""Every function that the evaluator will vouch for. Each is tested against LibreOffice."""

from dataclasses import replace

from modelgen.evaluator.functions import (
    aggregates,
    arithmetic,
    criteria,
    dates,
    finance,
    logic,
    lookup,
    matrices,
    places,
    statistics,
    text,
)
from modelgen.evaluator.functions.signature import Function, without_truth_values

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
    **places.FUNCTIONS,
    **text.FUNCTIONS,
}
# These began in an add-in of Excel's, and keep its ways with ranges and truth values.
_ADDED_IN = "EDATE EFFECT EOMONTH ISEVEN ISODD MROUND NETWORKDAYS NOMINAL XNPV YEARFRAC"
for _name in (*_ADDED_IN.split(), "N", "T"):
    FUNCTIONS[_name] = replace(FUNCTIONS[_name], takes_apart=False)
for _name in {*_ADDED_IN.split(), *dates.FUNCTIONS} - {"DATE", "TIME"}:
    FUNCTIONS[_name] = without_truth_values(FUNCTIONS[_name])
#: Those whose results depend on which day is day zero.
OF_DATES = {"TEXT", *dates.FUNCTIONS}
