"""A formula in words, with a gap for each of its references."""

from itertools import chain
from string import Formatter
from typing import NamedTuple

from modelgen.evaluator.operands import Grid
from modelgen.evaluator.program import FETCH, Call, Constant, Program
from modelgen.review.figures import shown


class Piece(NamedTuple):
    step: int  # of the program
    text: str | None  # None for a reference


class _Phrase(NamedTuple):
    pieces: list[Piece]
    binding: int


_LOOSE, _TIGHT = 0, 9
_OPERATORS = {
    **{sign: (f"{{}} {sign} {{}}", 1) for sign in ("=", "<", ">")},
    "<>": ("{} ≠ {}", 1),
    "<=": ("{} ≤ {}", 1),
    ">=": ("{} ≥ {}", 1),
    "&": ("{} joined to {}", 2),
    "+": ("{} + {}", 3),
    "-": ("{} − {}", 3),
    "*": ("{} × {}", 4),
    "/": ("{} ÷ {}", 4),
    "^": ("{} to the power {}", 5),
    "%": ("{}%", 6),
    "U-": ("−{}", 7),
    "U+": ("{}", 7),
}
_SENTENCES = {
    ("IF", 2): "if {} then {}",
    ("IF", 3): "if {} then {}, otherwise {}",
    ("IFERROR", 2): "{}, or if that is an error {}",
    (FETCH, 2): "{1}, reached as {0}",
    (":", 2): "the cells from {} to {}",
    ("OFFSET", 3): "{} moved {} down and {} across",
    ("OFFSET", 4): "{} moved {} down and {} across, {} high",
    ("OFFSET", 5): "{} moved {} down and {} across, {} high and {} wide",
    ("ABS", 1): "the size of {}",
    ("AVERAGE", 1): "the average of {}",
    ("COUNT", 1): "the count of numbers in {}",
    ("COUNTA", 1): "the count of entries in {}",
    ("COUNTIF", 2): "the count of {0} that match {1}",
    ("INDEX", 2): "entry {1} of {0}",
    ("INDEX", 3): "row {1}, column {2} of {0}",
    ("ISNUMBER", 1): "{} is a number",
    ("LEN", 1): "the length of {}",
    ("MAX", 1): "the highest of {}",
    ("MAX", 2): "the higher of {} and {}",
    ("MIN", 1): "the lowest of {}",
    ("MIN", 2): "the lower of {} and {}",
    ("MOD", 2): "the remainder of {} divided by {}",
    ("NOT", 1): "not {}",
    ("ROUND", 2): "{} rounded to {} decimals",
    ("ROWS", 1): "the count of rows in {}",
    ("SQRT", 1): "the square root of {}",
    ("VLOOKUP", 4): "column {2} of the row for {0} in {1} (nearest: {3})",
    ("SUMIF", 3): "the sum of {2} where {0} matches {1}",
}
_LISTS = {
    "AND": ("", " and "),
    "OR": ("", " or "),
    "SUM": ("the sum of ", " and "),
    "SUMPRODUCT": ("the sum over cells of ", " × "),
}


def phrase_of(program: Program) -> tuple[Piece, ...]:
    stack: list[_Phrase] = []
    for number, step in enumerate(program):
        if isinstance(step, Call):
            first = len(stack) - step.arguments
            stack[first:] = [_call(number, step.name, stack[first:])]
        else:
            text = _literal(step) if isinstance(step, Constant) else None
            stack.append(_Phrase([Piece(number, text)], _TIGHT))
    return tuple(chain.from_iterable(each.pieces for each in stack))


def _literal(constant: Constant) -> str:
    if isinstance(constant.value, Grid):
        return "{" + ", ".join(map(shown, constant.value.filled.values())) + "}"
    return shown(constant.value, 15)


def _call(step: int, name: str, arguments: list[_Phrase]) -> _Phrase:
    template, binding, least = _wording(name, len(arguments))
    pieces: list[Piece] = []
    following = iter(range(len(arguments)))
    for text, field, _, _ in Formatter().parse(template):
        pieces += [Piece(step, text)] if text else []
        if field is not None:
            number = int(field) if field else next(following)
            inner = arguments[number]
            # Operators work from the left, so an equal on the right was in brackets.
            if inner.binding < least + (name in _OPERATORS and number > 0):
                pieces += [Piece(step, "("), *inner.pieces, Piece(step, ")")]
            else:
                pieces += inner.pieces
    return _Phrase(pieces, binding)


def _wording(name: str, count: int) -> tuple[str, int, int]:
    """The template, how tightly it binds, and how tightly an argument must to need no brackets."""
    if name in _OPERATORS:
        template, binding = _OPERATORS[name]
        return template, binding, binding
    least = _LOOSE + 1 if name in ("IF", "AND", "OR") else _TIGHT
    if (name, count) in _SENTENCES:
        return _SENTENCES[name, count], _LOOSE, least
    if name in _LISTS:
        opening, between = _LISTS[name]
        return opening + between.join(["{}"] * count), _LOOSE, least
    return f"{name}({', '.join(['{}'] * count)})", _TIGHT, _LOOSE
