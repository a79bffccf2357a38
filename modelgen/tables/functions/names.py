"""Finding the rows of a list by the names that users give them.

Make a table of `name_key` on each side, and search with those. MATCH would read `*`, `?` and
`~` in a raw name as wildcards, and would tell the number 12 from the text 12.
"""

import unicodedata
from collections.abc import Callable

import numpy as np

from modelgen.tables.axes import Direction
from modelgen.tables.expressions import Array, Expression, Kind, of_kind, operation
from modelgen.tables.views import as_view

LONGEST_NAME = 250  # Excel's MATCH gives an error past 255 characters

_STAND_INS = {"*": "×", "?": "¿", "~": "¬"}
_SPELT_OUT = str.maketrans({"æ": "ae", "œ": "oe", "þ": "th", "\u0131": "i", "\u0307": None})


def name_key(name: Expression) -> Expression:
    """A name without stray spaces, and with a harmless stand-in for each wildcard."""
    template = "TRIM({0})"
    for mark, stand_in in _STAND_INS.items():
        template = f'SUBSTITUTE({template},"{mark}","{stand_in}")'

    def key(text: str) -> str:
        for mark, stand_in in _STAND_INS.items():
            text = text.replace(mark, stand_in)
        return " ".join(filter(None, text.split(" ")))

    keys = np.vectorize(key, otypes=[object])
    return operation(template, keys, *of_kind(Kind.TEXT, name), kind=Kind.TEXT)


def text_length(text: Expression) -> Expression:
    return operation("LEN({0})", np.vectorize(len, otypes=[float]), *of_kind(Kind.TEXT, text))


def zero_padded(code: Expression, digits: int) -> Expression:
    """A code with its leading zeros put back, as when 0010 was typed and became 10."""

    def padded(text: str) -> str:
        return text.rjust(digits, "0") if text else ""

    template = f'IF(LEN({{0}})=0,"",RIGHT("{"0" * digits}"&{{0}},MAX({digits},LEN({{0}}))))'
    codes = np.vectorize(padded, otypes=[object])
    return operation(template, codes, *of_kind(Kind.TEXT, code), kind=Kind.TEXT)


def row_named(keys: Expression, key: Expression) -> Expression:
    """The first row of `keys` that holds `key`, in any letter case. 0 if none does, or if blank."""
    return _first_row(keys, key, str.lower)


def first_namesake(keys: Expression) -> Expression:
    """For each row of `keys`, the first row that some spreadsheet program could take it for.

    Programs differ on pairs such as ß and ss. Here they are alike, so a list with no namesakes
    in numpy has none anywhere, and `row_named` finds the same rows everywhere.
    """
    return _first_row(keys, keys, _loosely)


def _first_row(keys: Expression, key: Expression, fold: Callable[[str], str]) -> Expression:
    def find(among: Array, wanted: Array) -> Array:
        rows = {fold(name): row for row, name in reversed(list(enumerate(among.flat, start=1)))}
        found = [rows.get(fold(name), 0) if name else 0 for name in wanted.flat]
        return np.array(found, dtype=float).reshape(wanted.shape)

    among, wanted = of_kind(Kind.TEXT, keys, key)
    template = "IF(LEN({1})=0,0,IF(ISNA(MATCH({1},{0},0)),0,MATCH({1},{0},0)))"
    column = as_view(among).spanning(Direction.DOWN)
    if column.is_one_cell:
        template = "IF(LEN({1})=0,0,IF({1}={0},1,0))"
    in_each_scenario = np.vectorize(find, otypes=[float], signature="(a,b),(c,d)->(c,d)")
    return operation(template, in_each_scenario, column, wanted)


def _loosely(name: str) -> str:
    if name.isascii() and name.isprintable():
        return name.lower()
    plain = unicodedata.normalize("NFKD", name).casefold().translate(_SPELT_OUT)
    return "".join(each for each in plain if not unicodedata.category(each).startswith("C"))
