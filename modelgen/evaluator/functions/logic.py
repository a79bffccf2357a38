"""Comparisons, choices and tests of a value's kind."""

from collections.abc import Callable
from types import NoneType

from modelgen.evaluator.functions.arithmetic import subtract
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.library import from_library, kernel, ordered_pair
from modelgen.evaluator.operands import (
    BAD_VALUE,
    NOT_AVAILABLE,
    Grid,
    NoValueError,
    Operand,
    as_branch,
    as_items,
    as_single,
    as_sound,
    as_truth,
    as_whole,
    refusal,
)
from modelgen.xlsx.cells import ErrorValue, Value

Sound = float | bool | str | None


def check_sortable(*texts: str) -> None:
    if not all(text.isascii() and (text.replace(" ", "") + "a").isalnum() for text in texts):
        raise refusal("puts text with symbols or accents in order, which depends on the locale")


def _comparison(sign: str) -> Callable[[Sound, Sound], bool]:
    holds: Callable[[object, object], bool] = kernel("operators", sign)

    def compare(left: Sound, right: Sound) -> bool:
        if type(left) is float and type(right) is float:
            # Most comparisons are with zero, which leaves no residue.
            return holds(subtract(left, right) if right else left, 0.0)
        # A blank is the zero, empty text or FALSE that suits the other side.
        if left is None:
            left = 0.0 if right is None else type(right)()
        if right is None:
            right = type(left)()
        if isinstance(left, str) and isinstance(right, str) and sign not in ("=", "<>"):
            check_sortable(left, right)
        return holds(*ordered_pair(left, right))

    return compare


COMPARISONS = {sign: _comparison(sign) for sign in ("<=", ">=", "<>", "<", ">", "=")}


def _truths(grid: Grid) -> set[bool]:
    return {as_truth(each) for each in grid.filled.values() if not isinstance(each, str)}


def _connective(name: str) -> Function:
    combine = from_library("logic", name)
    # There are only three sets of truths, and the library is slow to combine them.
    outcomes = {frozenset(truths): combine(*truths) for truths in ([True], [False], [True, False])}

    def body(*items: Grid | Value | None) -> object:
        truths: set[bool] = set()
        for item in items:
            if isinstance(item, Grid):
                truths |= item.remember(_truths)
            elif isinstance(item, str):
                raise refusal(f"gives text directly to {name}")
            elif item is not None:
                truths.add(as_truth(item))
        return outcomes.get(frozenset(truths), BAD_VALUE)

    return Function(body, (as_items,), repeated=1)


def _choose(number: int, *choices: Operand) -> Operand:
    if not 1 <= number <= len(choices):
        raise NoValueError(BAD_VALUE)
    return choices[number - 1]


def _first_true(*pairs: Operand) -> Operand:
    tests = zip(pairs[::2], pairs[1::2], strict=True)
    return next((value for test, value in tests if as_truth(test)), NOT_AVAILABLE)


def _switch(subject: Sound, *cases: Operand) -> Operand:
    for case, value in zip(map(as_sound, cases[:-1:2]), cases[1::2], strict=True):
        if subject is None or case is None:
            raise refusal("gives SWITCH a blank, on which programs differ")
        if COMPARISONS["="](subject, case):
            return value
    return cases[-1] if len(cases) % 2 else NOT_AVAILABLE


def _is_odd(value: Sound) -> bool:
    if type(value) is not float:
        raise refusal("asks whether what is no number is odd, on which programs differ")
    return as_whole(value) % 2 == 1


def _unless(caught: Callable[[Value | None], bool]) -> Function:
    def body(value: Value | None, otherwise: Operand) -> Operand:
        return otherwise if caught(value) else value

    return Function(body, (as_single, as_branch))


def _is_error(value: Value | None) -> bool:
    return isinstance(value, ErrorValue)


def _is_not_available(value: Value | None) -> bool:
    return value == NOT_AVAILABLE


def _is_of(kind: type) -> Function:
    # The library's ISNUMBER is true of the text "5".
    return Function(lambda value: type(value) is kind, (as_single,))


FUNCTIONS = {
    **{
        sign: Function(compare, (as_sound, as_sound), is_operator=True)
        for sign, compare in COMPARISONS.items()
    },
    "IF": Function(kernel("logic", "IF"), (as_truth, as_branch, as_branch), optional=1),
    "CHOOSE": Function(_choose, (as_whole, as_branch), repeated=1),
    "IFS": Function(_first_true, (as_truth, as_branch, as_branch, as_branch), 2, repeated=2),
    "SWITCH": Function(_switch, (as_sound, as_branch, as_branch), repeated=1),
    "IFERROR": _unless(_is_error),
    "IFNA": _unless(_is_not_available),
    "AND": _connective("AND"),
    "OR": _connective("OR"),
    "NOT": Function(from_library("logic", "NOT"), (as_truth,)),
    "TRUE": Function(kernel("logic", "TRUE"), ()),
    "FALSE": Function(kernel("logic", "FALSE"), ()),
    "NA": Function(lambda: NOT_AVAILABLE, ()),
    "ISNUMBER": _is_of(float),
    "ISTEXT": _is_of(str),
    "ISLOGICAL": _is_of(bool),
    "ISBLANK": _is_of(NoneType),
    "ISERROR": Function(_is_error, (as_single,)),
    "ISERR": Function(lambda x: _is_error(x) and not _is_not_available(x), (as_single,)),
    "ISNONTEXT": Function(lambda value: not isinstance(value, str), (as_single,)),
    "ISODD": Function(_is_odd, (as_sound,)),
    "ISEVEN": Function(lambda value: not _is_odd(value), (as_sound,)),
    "N": Function(lambda value: 0.0 if isinstance(value, str) else float(value or 0), (as_sound,)),
    "ISNA": Function(_is_not_available, (as_single,)),
}
