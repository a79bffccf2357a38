"""How far two honest calculations of a cell may differ.

A difference of large numbers keeps their rounding error however small it is itself, so the
allowance is carried through the formula from its operands. It stops at ROUND, INT and
comparisons: a different rounded tariff or a different branch is never put down to noise.
"""

from collections.abc import Iterator

from modelgen.evaluator.operands import Grid, Operand, Scalar
from modelgen.evaluator.program import FETCH, Call, Read
from modelgen.evaluator.recalculation import read
from modelgen.evaluator.store import Store
from modelgen.evaluator.strips import Strip
from modelgen.xlsx.cells import Area

RELATIVE = 1e-12
# A difference accepted in a precedent is rounded again on its way through a dependant.
_MARGIN = 1.01
# Excel finds these by iteration, and documents that it stops when this close.
_SEARCHED = dict.fromkeys(("IRR", "RATE"), 1e-7)

_ALL = slice(None)
_SMOOTH = (
    "+ - * / ^ % U- U+ ABS ACOS ASIN ATAN AVERAGE COS EXP FV IFERROR IFNA LN LOG10 MAX MEDIAN "
    "MIN PMT POWER PRODUCT PV SIN SQRT STDEV STDEV.S SUM SUMPRODUCT SUMSQ TAN ATAN2 CORREL COSH "
    "EFFECT FORECAST FORECAST.LINEAR GEOMEAN INTERCEPT IPMT IRR LOG N NOMINAL NORM.DIST NORM.INV "
    "NORM.S.INV NORMDIST NORMINV NORMSINV NPER NPV PPMT RATE RSQ SINH SLN SLOPE STDEV.P STDEVP "
    "TANH VAR VAR.P VAR.S VARP XNPV"
)
#: The arguments that each function's result follows without a jump.
_FOLLOWS = {
    **dict.fromkeys(_SMOOTH.split(), _ALL),
    **dict.fromkeys(("IF", "CHOOSE"), slice(1, None)),
    "IFS": slice(1, None, 2),
    "SWITCH": slice(2, None, 2),
    **dict.fromkeys(("QUARTILE", "QUARTILE.INC"), slice(0, 1)),
    **dict.fromkeys(("INDEX", "SUMIFS", "AVERAGEIFS", "MINIFS", "MAXIFS"), slice(0, 1)),
    **dict.fromkeys(("PERCENTILE", "PERCENTILE.INC", "LARGE", "SMALL"), slice(0, 1)),
    **dict.fromkeys(("SUMIF", "AVERAGEIF", "LOOKUP", "XLOOKUP"), slice(2, 3)),
}

#: How far a number may be out; for a range, the range with each number raised by that much.
Doubt = float | Grid


def agree(one: Scalar, other: Scalar, allowance: float = 0.0) -> bool:
    if type(one) is float and type(other) is float:
        return abs(one - other) <= max(allowance, RELATIVE * max(abs(one), abs(other)))
    # To LibreOffice a truth value is a number, which it may store as 1 or 0.
    return one == other


class Allowances:
    """Ask about cells in order of calculation, and only those whose precedents were accepted."""

    def __init__(self, recomputed: Store, stored: Store) -> None:
        self._recomputed = recomputed
        self._stored = stored

    def of(self, single: Strip) -> float:
        stack: list[tuple[Operand, Doubt]] = []
        for step in single.program:
            if isinstance(step, Read):
                reference = single.references[step.reference]
                operand = read(step, reference, self._recomputed)
                area = reference.area("")
                if isinstance(operand, Grid):
                    stack.append((operand, operand.remember(self._raise_area, area)))
                else:
                    stack.append((operand, _doubt(operand, self._stored[area.first])))
            elif isinstance(step, Call):
                first = len(stack) - step.arguments
                stack[first:] = [_through(step, stack[first:])]
            else:
                stack.append((step.value, 0.0))
        doubt = stack[0][1]
        return doubt if isinstance(doubt, float) else 0.0

    def _raise_area(self, grid: Grid, area: Area) -> Grid:
        return _raise(grid, self._stored.grid(area))


def _doubt(value: Operand, stored: Scalar) -> float:
    if type(value) is not float:
        return 0.0
    accepted = abs(value - stored) if type(stored) is float else 0.0
    return RELATIVE * abs(value) + _MARGIN * accepted


def _raise(grid: Grid, stored: Grid) -> Grid:
    filled = {
        at: value + _doubt(value, stored.filled.get(at)) if type(value) is float else value
        for at, value in grid.filled.items()
    }
    return Grid(grid.height, grid.width, filled)


def _sizes(grid: Grid, raised: Grid | None) -> Grid:
    """Each number's size, plus its doubt if `raised` is given."""
    sizes = dict(grid.filled)
    for at, value in sizes.items():
        if type(value) is float:
            higher = raised.filled[at] if raised else value
            sizes[at] = abs(value) + (higher - value if type(higher) is float else 0.0)
    return Grid(grid.height, grid.width, sizes)


def _nudged(operand: Operand, doubt: Doubt) -> Iterator[Operand]:
    if isinstance(doubt, Grid):
        yield doubt
    elif type(operand) is float and doubt:
        yield from (operand + doubt, operand - doubt)


def _through(step: Call, arguments: list[tuple[Operand, Doubt]]) -> tuple[Operand, Doubt]:
    operands = [operand for operand, _ in arguments]
    result = step.callee(*operands)
    if step.name == FETCH:
        return result, arguments[1][1]
    if isinstance(result, Grid):
        return result, _raise(result, result)
    if type(result) is not float or step.name not in _FOLLOWS:
        return result, _doubt(result, None)
    base: Operand = result
    if step.name == "SUMPRODUCT":  # With mixed signs, raising every number could cancel out.
        arguments = [
            (grid.remember(_sizes, None), grid.remember(_sizes, doubt))
            if isinstance(grid, Grid) and isinstance(doubt, Grid)
            else (grid, doubt)
            for grid, doubt in arguments
        ]
        operands = [operand for operand, _ in arguments]
        base = step.callee(*operands)
    total = _SEARCHED.get(step.name, RELATIVE * abs(result))
    for index in range(len(arguments))[_FOLLOWS[step.name]]:
        moved = (
            step.callee(*operands[:index], nudged, *operands[index + 1 :])
            for nudged in _nudged(*arguments[index])
        )
        total += max(
            (abs(each - base) for each in moved if type(each) is float and type(base) is float),
            default=0.0,
        )
    return result, total
