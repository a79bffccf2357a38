"""Numbers and years as people type them. What could mean two things is refused."""

import math
import re
from collections.abc import Iterable
from typing import Literal

# A file's decimal mark. None if the file does not show which it uses.
DecimalMark = Literal[".", ","] | None


class NumberError(ValueError):
    """Text that is not one clear number. The message says why, and what to do."""


class Percentage(float):
    """A number that its cell shows as a percentage."""


def _digits(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:(?:[{thousands}]\d{{3}})+|(?: \d{{3}})+)"
    fraction = rf"[{decimal}]\d"
    pattern = rf"(?:(?:{grouped}|\d+)(?:{fraction}*)?|{fraction}+)(?:[eE][-+]?\d{{1,3}})?"
    return re.compile(pattern, re.ASCII)


_DIGITS = {".": _digits(".", ","), ",": _digits(",", ".")}
_DRESSED = re.compile(r"(?P<before>[-+]? ?£?|£ ?[-+]) ?(?P<digits>[\d.,].*?)(?P<after> ?[%£])?")
_PLAIN = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")
_TYPOGRAPHY = str.maketrans("−–\u00a0\u202f\u2009", "--   ")
_YEAR = re.compile(r"(\d{4})(?:\.0+| ?[-/] ?(\d{2}|\d{4}))?", re.ASCII)
_LONGEST = 400


def parse_number(text: str, decimal: DecimalMark = ".") -> float:
    """Read `1234.5`, `£1,234`, `12.5%`, `(500)` or `1e-09`."""
    if decimal == "." and _PLAIN.fullmatch(text):
        return float(text)
    readings = _readings(text)
    if decimal in readings:
        return readings[decimal]
    if decimal is None and len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if decimal is None and readings:
        raise NumberError(
            f"{quoted(text)} could be {readings['.']:.12g} or {readings[',']:.12g}, and the file "
            "does not show which. Save it with commas between fields and decimal points."
        )
    if readings:
        mark = "point" if decimal == "." else "comma"
        raise NumberError(f"{quoted(text)} is not clear: write it with a decimal {mark}.")
    raise NumberError(f"{quoted(text)} is not a number. Enter a number.")


def decimal_mark(texts: Iterable[str], delimiter: str) -> DecimalMark:
    """The mark that a file's fields show, given what separates them."""
    shown: set[str | None] = set()
    for text in texts:
        if ("," in text or "." in text) and len(readings := _readings(text)) == 1:
            shown.update(readings)
    if "," not in shown:
        return "." if shown or delimiter != ";" else None
    # Only semicolons bear out a decimal comma well enough to read 1.234 as over a thousand.
    return "," if shown == {","} and delimiter == ";" else None


def parse_year(text: str) -> int:
    """The calendar year in which a charging year starts: 2022 for `2022/23` or `2022-2023`."""
    match = _YEAR.fullmatch(text.translate(_TYPOGRAPHY).strip())
    if match and str(int(match[1]) + 1).endswith(match[2] or ""):
        return int(match[1])
    raise NumberError(f"{quoted(text)} is not a charging year. Write it like 2022/23.")


def plain(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(number) + 0.0).removesuffix(".0")


def quoted(text: str) -> str:
    """A user's text, fit for one line of a message."""
    return repr(text if len(text) <= 80 else f"{text[:77]}...")


def _readings(text: str) -> dict[str | None, float]:
    """What the text means under each decimal mark that it fits."""
    text = text.translate(_TYPOGRAPHY).strip()
    if text.startswith(("(", "£(")) and text.endswith(")"):
        text = "-" + text.replace("(", "", 1)[:-1].strip()
    match = _DRESSED.fullmatch(text) if len(text) <= _LONGEST else None
    if not match or ("£" in text and "%" in text):
        return {}
    readings: dict[str | None, float] = {}
    for mark, pattern in _DIGITS.items():
        if pattern.fullmatch(match["digits"]):
            bare = re.sub(rf"[^\d{mark}eE+-]", "", match["digits"]).replace(mark, ".")
            mantissa, _, exponent = bare.lower().partition("e")
            # Moving the point, unlike dividing, makes 12.3% the very same number as 0.123.
            number = float(f"{mantissa}e{int(exponent or 0) - 2 * ('%' in text)}")
            if math.isfinite(number):
                readings[mark] = -number if "-" in match["before"] else number
    return readings
