"""One entry's value, as the number or text that its input allows."""

import math
import re
import unicodedata
from functools import cache

from modelgen.parsing.draft import Entry, Raw
from modelgen.parsing.labels import Labels
from modelgen.parsing.numbers import (
    DecimalMark,
    NumberError,
    Percentage,
    parse_number,
    parse_year,
    plain,
    quoted,
)
from modelgen.parsing.text import NO_BREAK_SPACE
from modelgen.tables import Range, Text

LONGEST_TEXT = 255  # spreadsheet look-ups fail on longer text
LONGEST_PROSE = 2000  # about what the tallest row of a sheet can show
LARGEST_NUMBER = 1e30  # far above any real input, and far below where products overflow

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LARGEST_LIKELY_CHANGE = 0.5
_RATIO_UNITS = ("", "%", "factor", "quantity", "ratio", "share")


class CellError(ValueError):
    """A value that cannot be used. The message says why, and what to do."""


def cell_value(entry: Entry, allowed: Range | Text, unit: str) -> float | str:
    if isinstance(allowed, Text):
        return _text(entry.value, allowed)
    number = as_number(entry.value, unit, entry.decimal)
    if number not in allowed:
        hint = ""
        if unit in _RATIO_UNITS and number > 1 and number / 100 in allowed:
            hint = f" For {number:.12g}%, enter {number / 100:.12g}."
        raise CellError(f"{number:.12g} is out of range. Enter {allowed}.{hint}")
    return number


def as_number(value: Raw, unit: str = "", decimal: DecimalMark = ".") -> float:
    if value is None or isinstance(value, bool):
        raise CellError(f"{'a blank' if value is None else value} is not a number. Enter a number.")
    if isinstance(value, str):
        value = _typed_number(value, unit, decimal)
    if math.isnan(value) or abs(value) > LARGEST_NUMBER:
        raise CellError(f"{value} is not a number that can be used. Enter the real figure.")
    return float(value)


def as_factor(value: Raw, decimal: DecimalMark = ".") -> float:
    """A number to multiply by. One that reads as a rise or a cut, such as +10%, is refused."""
    factor = as_number(value, "factor", decimal)
    text = value if isinstance(value, str) else ""
    is_percentage = "%" in text or isinstance(value, Percentage)
    if text.startswith("+") or (is_percentage and factor <= _LARGEST_LIKELY_CHANGE):
        raise CellError(
            f"a factor of {text or f'{factor:.1%}'} could be a change or a multiple. Enter "
            f"{1 + factor:.12g} to change it by {factor * 100:+.12g}%, or {factor:.12g} to "
            "multiply it by that."
        )
    return factor


def is_nothing(value: Raw, decimal: DecimalMark = ".") -> bool:
    """Whether it is blank or zero."""
    try:
        return value is None or not str(value).strip() or as_number(value, "", decimal) == 0
    except CellError:
        return False


def _typed_number(text: str, unit: str, decimal: DecimalMark) -> float:
    try:
        number = parse_year(text) if unit == "year" else parse_number(text, decimal)
    except NumberError as error:
        raise CellError(str(error)) from error
    if ("%" in text and unit not in _RATIO_UNITS) or ("£" in text and unit and "£" not in unit):
        raise CellError(f"{quoted(text)} is in the wrong unit. Enter a plain number ({unit}).")
    return number


def _text(value: Raw, allowed: Text) -> str:
    text = (plain(value) if isinstance(value, float) else str(value)).strip()
    # Names that look the same have to match in the workbook's look-ups.
    text = unicodedata.normalize("NFC", text.replace(NO_BREAK_SPACE, " "))
    longest = LONGEST_PROSE if allowed.prose else LONGEST_TEXT
    if len(text) > longest:
        raise CellError(f"the text is too long. Use at most {longest} characters.")
    if _UNPRINTABLE.search(text):
        raise CellError(f"{quoted(text)} has a control character. Type it again.")
    if not allowed.choices:
        return text
    choice = _choices(allowed.choices).find(text)
    if choice is None:
        raise CellError(f"{quoted(text)} is not allowed. Enter {allowed}.")
    return choice


@cache
def _choices(choices: tuple[str, ...]) -> Labels[str]:
    # A spreadsheet turns the code 0010 into the number 10.
    return Labels(
        (each, (each, str(int(each))) if each.isdecimal() else (each,)) for each in choices
    )
