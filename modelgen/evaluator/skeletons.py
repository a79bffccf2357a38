"""Reads the literals and function names of a formula, and leaves its bare structure."""

import re
from typing import NamedTuple

from modelgen.evaluator.functions import FUNCTIONS
from modelgen.evaluator.operands import Grid, Scalar, as_number, refusal
from modelgen.xlsx.cells import ErrorValue
from modelgen.xlsx.references import ERROR, NUMBER, SHEET, TEXT, WORD

_LITERAL = rf"{TEXT}|(?:(?:{SHEET})!)?{ERROR}|(?i:TRUE|FALSE)(?![\w.(])|{NUMBER}"
_LEXEME = re.compile(
    rf"(?P<literal>{_LITERAL})|(?P<array>\{{(?:{TEXT}|[^\"}}])*\}})|(?P<function>{WORD}\()"
    rf"|(?P<name>(?:(?:{SHEET})!)?{WORD})|(?P<sign>[-+*/^&<>=%:,()])|\s+|(?P<other>.)"
)
_ARRAY_ITEM = re.compile(rf"\s*(-?)({_LITERAL})\s*([,;}}])")


class Constant(NamedTuple):
    value: Scalar | Grid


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


def skeleton_of(texts: tuple[str, ...]) -> tuple[str, dict[str, Constant | int]]:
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
