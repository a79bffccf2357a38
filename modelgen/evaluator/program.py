"""Compiles the text round a formula's references into steps, once for all who share it."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from modelgen.evaluator.functions import FUNCTIONS
from modelgen.evaluator.functions.signature import TAKES_RANGE, Callee, Parameter, bind
from modelgen.evaluator.library import Token, parse
from modelgen.evaluator.operands import (
    Grid,
    NoValueError,
    Scalar,
    Unjudged,
    as_branch,
    as_items,
    as_number,
    as_place,
    as_single,
    as_text,
    as_truth,
    as_whole,
    refusal,
)
from modelgen.xlsx.cells import ErrorValue
from modelgen.xlsx.references import ERROR, NUMBER, SHEET, TEXT, WORD


class Constant(NamedTuple):
    value: Scalar | Grid


class Read(NamedTuple):
    """Fetches the formula's nth reference, in the form that this parameter wants."""

    reference: int
    parameter: Parameter

    @property
    def wants_range(self) -> bool:
        return self.parameter in TAKES_RANGE

    @property
    def wants_values(self) -> bool:
        return self.parameter is not as_place


class Call(NamedTuple):
    name: str
    arguments: int
    callee: Callee


#: In postfix order, so that no length of formula needs recursion.
Program = tuple[Constant | Read | Call, ...]


class _Arrays(Enum):
    """Where a range given for a single value means "each of these"."""

    NOWHERE = auto()
    WITHIN_SUMPRODUCT = auto()
    EVERYWHERE = auto()


_LITERAL = rf"{TEXT}|(?:(?:{SHEET})!)?{ERROR}|(?i:TRUE|FALSE)(?![\w.(])|{NUMBER}"
_LEXEME = re.compile(
    rf"(?P<literal>{_LITERAL})|(?P<array>\{{(?:{TEXT}|[^\"}}])*\}})|(?P<function>{WORD}\()"
    rf"|(?P<name>(?:(?:{SHEET})!)?{WORD})|(?P<sign>[-+*/^&<>=%:,()])|\s+|(?P<other>.)"
)
_ARRAY_ITEM = re.compile(rf"\s*(-?)({_LITERAL})\s*([,;}}])")
_OMITTED: dict[Parameter, Scalar] = {
    **dict.fromkeys((as_number, as_whole, as_truth, as_text)),
    **dict.fromkeys((as_branch, as_items), 0.0),
}


def refused(why: Unjudged | ErrorValue) -> Program:
    return (Constant(why),)


@lru_cache(maxsize=1 << 12)
def compile_formula(texts: tuple[str, ...], is_array: bool) -> Program:
    """`texts` is from `split_formula`. What cannot be compiled gives a program that says why."""
    try:
        skeleton, operands = _skeleton(texts)
        arrays = _Arrays.EVERYWHERE if is_array else _Arrays.NOWHERE
        return _steps(parse(skeleton), operands, arrays)
    except NoValueError as stop:
        return refused(stop.result)


def _literal(text: str) -> Scalar:
    if text.startswith('"'):
        return text[1:-1].replace('""', '"')
    if "#" in text:
        return ErrorValue(text[text.rindex("#") :])
    return {"TRUE": True, "FALSE": False}[text.upper()] if text.isalpha() else float(text)


def _array(text: str) -> Grid:
    items = _ARRAY_ITEM.findall(text)
    height = 1 + sum(end == ";" for _, _, end in items)
    if _ARRAY_ITEM.sub("", text) != "{" or len(items) % height:
        raise refusal("has an array constant that cannot be parsed")
    values = [-as_number(_literal(item)) if minus else _literal(item) for minus, item, _ in items]
    return Grid.of(height, len(items) // height, values)


def _skeleton(texts: tuple[str, ...]) -> tuple[str, dict[str, Constant | int]]:
    """Give each operand a plain name: the library misreads `1E5`, and line breaks in text."""
    pieces: list[str] = []
    operands: dict[str, Constant | int] = {}

    def add_operand(operand: Constant | int) -> None:
        if pieces and pieces[-1].endswith(("_", ")")):
            raise refusal("has two values side by side, or intersects two ranges")
        pieces.append(f"_{len(operands)}_")
        operands[pieces[-1]] = operand

    for index, text in enumerate(texts):
        if index:
            add_operand(index - 1)
        for match in _LEXEME.finditer(text):
            lexeme, kind = match[0], match.lastgroup
            if kind in ("literal", "array"):
                add_operand(Constant(_literal(lexeme) if kind == "literal" else _array(lexeme)))
            elif kind == "function":
                name = lexeme[:-1].upper().removeprefix("_XLFN.")
                if name not in FUNCTIONS:
                    raise refusal(f"uses {name}, a function that the evaluator does not support")
                pieces.append(f"{name}(")
            elif kind == "sign":
                pieces.append(lexeme)
            elif kind == "name":
                raise refusal(f"uses the name {lexeme}, which is undefined or names a table")
            elif kind == "other":
                raise refusal(f"has a formula that cannot be parsed at '{lexeme}'")
    return "".join(pieces), operands


def _steps(
    tokens: tuple[Token, ...], operands: dict[str, Constant | int], arrays: _Arrays
) -> Program:
    steps: list[Constant | Read | Call] = []
    # Backwards, each function comes before its arguments and can say what it wants of them.
    wanted: list[tuple[Parameter, _Arrays]] = [(as_single, arrays)]
    for name, count in reversed(tokens):
        parameter, arrays = wanted.pop()
        if count is None:
            if not name and parameter not in _OMITTED:
                raise refusal("leaves out an argument that the evaluator needs")
            operand = operands[name] if name else Constant(_OMITTED[parameter])
            steps.append(Read(operand, parameter) if isinstance(operand, int) else operand)
            continue
        function = FUNCTIONS.get(name)
        if function is None:
            raise refusal("builds a range out of other ranges or of a function's result")
        parameters = function.parameters_for(count)
        if parameters is None:
            raise refusal(f"gives {name} {count} arguments, which the evaluator does not support")
        if arrays is not _Arrays.EVERYWHERE:
            if name == "TRANSPOSE":
                raise refusal("uses TRANSPOSE outside an array formula")
            if function.chooses:  # Excel's IF needs an array formula even inside SUMPRODUCT.
                arrays = _Arrays.NOWHERE
            elif name == "SUMPRODUCT":
                arrays = _Arrays.WITHIN_SUMPRODUCT
        callee = bind(name, function, parameters, arrays is not _Arrays.NOWHERE)
        steps.append(Call(name, count, callee))
        wanted.extend((each, arrays) for each in parameters)
    return tuple(reversed(steps))
