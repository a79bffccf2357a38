"""The text of a recorded cell, with tokens for whatever moves from one structure to another.

Tokens stand between two `MARK`s:

- `r12`, `r12-1`, `r12+sites`: the first row of line 12, with an offset;
- `f12+3`: the same, plus the cell's own distance down its table;
- `=`: the cell's own row; `i`: its row's number in its table;
- `n+sites`: a list's length; `o`, `w`: the options, as JSON and in words;
- `t12`: the number of the table or sheet that line 12 opens.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from modelgen.formats.landmarks import options_as_json, options_in_words

MARK = "\x1f"
# A cell's template starts with one of these.
FORMULA, TEXT, NUMBER, INPUT = "=", "'", "#", "?"

_TERM = re.compile(r"([+-])(\w+)")
_ONE_CELL = re.compile(r"(\$?[A-Z]+\$?\d+):\1(?!\d)")


@dataclass
class Positions:
    """Where the lines are in one structure."""

    options: Mapping[str, int | str]
    tops: dict[str, int] = field(default_factory=dict)
    numbers: dict[str, str] = field(default_factory=dict)

    def amount(self, terms: str) -> int:
        """The value of a sum such as `+nodes-1`."""
        return sum(
            int(term if term.isdecimal() else self.options[term]) * (-1 if sign == "-" else 1)
            for sign, term in _TERM.findall(terms)
        )

    def text(self, template: str, row: int = 0, down: int = 0, index: int = 0) -> str:
        """Fill in a recorded cell's text.

        For a cell in `row`, which is `down` rows into its fill and `index` into its table.
        """
        if MARK not in template:
            return template
        texts, tokens = _parsed(template)
        pieces = [texts[0]]
        for (code, line, terms), text in zip(tokens, texts[1:], strict=True):
            value: int | str
            if code in "rf":
                value = self.tops[line] + (self.amount(terms) if terms else 0)
                value += down if code == "f" else 0
            elif code in "=i":
                value = row if code == "=" else index + 1
            elif code in "ow":
                value = (options_as_json if code == "o" else options_in_words)(self.options)
            else:
                value = self.numbers[line] if code == "t" else self.amount(terms)
            pieces += str(value), text
        whole = "".join(pieces)
        return _ONE_CELL.sub(r"\1", whole) if ":" in whole else whole


@cache
def _parsed(template: str) -> tuple[list[str], list[tuple[str, str, str]]]:
    pieces = template.split(MARK)
    found = (re.fullmatch(r"(.)(\d*)(.*)", each) for each in pieces[1::2])
    return pieces[::2], [(each[1], each[2], each[3]) for each in found if each]
