"""The commonest functions on the plainest operands, which need no conversion and raise no error.

A shortcut gives what the general call would, and hands it any other operands.
"""

from collections.abc import Callable
from math import isfinite
from typing import Any

from modelgen.evaluator.operands import Grid, Operand

Callee = Callable[..., Operand]
Body = Callable[..., Any]


def with_shortcut(name: str, body: Body, general: Callee) -> Callee:
    return SHORTCUTS[name](body, general) if name in SHORTCUTS else general


def _arithmetic(body: Body, general: Callee) -> Callee:
    def call(left: Operand, right: Operand) -> Operand:
        # Blank inputs and truth values are common, and count as numbers.
        one = 0.0 if left is None or left is False else 1.0 if left is True else left
        other = 0.0 if right is None or right is False else 1.0 if right is True else right
        if type(one) is float and type(other) is float:
            result = body(one, other)
            if type(result) is float and isfinite(result):
                return result
        return general(left, right)

    return call


def _comparison(body: Body, general: Callee) -> Callee:
    def call(left: Operand, right: Operand) -> Operand:
        one, other = 0.0 if left is None else left, 0.0 if right is None else right
        is_plain = type(one) is float and type(other) is float
        result: Operand = body(one, other) if is_plain else general(left, right)
        return result

    return call


def _equality(body: Body, general: Callee) -> Callee:
    of_equals: Operand = body(0.0, 0.0)

    def of_texts(left: Operand, right: Operand) -> Operand:
        return of_equals if type(left) is str and left == right else general(left, right)

    return _comparison(body, of_texts)


def _joining(body: Body, general: Callee) -> Callee:
    def call(left: Operand, right: Operand) -> Operand:
        is_plain = type(left) is str and type(right) is str
        result: Operand = body(left, right) if is_plain else general(left, right)
        return result

    return call


def _if(_: Body, general: Callee) -> Callee:
    def call(test: Operand, then: Operand, otherwise: Operand = False) -> Operand:
        if type(test) is bool:
            result = then if test else otherwise
            if type(result) is not float or isfinite(result):
                return result
        return general(test, then, otherwise)

    return call


def _of_truths(combine: Callable[[tuple[Operand, ...]], bool]) -> Callable[[Body, Callee], Callee]:
    def shortcut(_: Body, general: Callee) -> Callee:
        def call(*operands: Operand) -> Operand:
            for each in operands:
                if type(each) is not bool:
                    return general(*operands)
            return combine(operands)

        return call

    return shortcut


def _extreme(pick: Body) -> Callable[[Body, Callee], Callee]:
    def shortcut(_: Body, general: Callee) -> Callee:
        def call(*operands: Operand) -> Operand:
            for each in operands:
                if type(each) is not float or not isfinite(each):
                    return general(*operands)
            return pick(operands) or 0.0

        return call

    return shortcut


def _index(_: Body, general: Callee) -> Callee:
    def call(cells: Operand, row: Operand, *column: Operand) -> Operand:
        if type(cells) is Grid and not cells.unjudged and type(row) is float:
            across = column[0] if column else 1.0 if cells.width == 1 else None
            if (
                type(across) is float
                and (row.is_integer() and 1 <= row <= cells.height)
                and (across.is_integer() and 1 <= across <= cells.width)
            ):
                result = cells.filled.get(int((row - 1) * cells.width + across - 1))
                if type(result) is not float or isfinite(result):
                    return result
        return general(cells, row, *column)

    return call


SHORTCUTS: dict[str, Callable[[Body, Callee], Callee]] = {
    **dict.fromkeys("+-*/", _arithmetic),
    **dict.fromkeys(("<=", ">=", "<", ">"), _comparison),
    **dict.fromkeys(("=", "<>"), _equality),
    "&": _joining,
    "IF": _if,
    "AND": _of_truths(all),
    "OR": _of_truths(any),
    "NOT": _of_truths(lambda truths: not truths[0]),
    "MAX": _extreme(max),
    "MIN": _extreme(min),
    "INDEX": _index,
}
