"""Functions of text."""

import re
from datetime import timedelta

from modelgen.evaluator.functions.arithmetic import round_decimal
from modelgen.evaluator.functions.dates import DAY_ZERO, as_day, british_date
from modelgen.evaluator.functions.logic import Sound
from modelgen.evaluator.functions.lookup import wildcard_pattern
from modelgen.evaluator.functions.signature import Function, Parameter
from modelgen.evaluator.library import from_library, kernel
from modelgen.evaluator.operands import (
    BAD_VALUE,
    Grid,
    Operand,
    as_grid,
    as_number,
    as_sound,
    as_text,
    as_truth,
    as_whole,
    may_be_local_number,
    refusal,
)

_NUMBER_FORMAT = re.compile(r"([£$]?)(#,##0|0+)(?:\.(0+))?(%?)")
_DATE_FORMAT = re.compile(r"(?:(?:d{1,2}|m{1,4}|yyyy|yy)(?:[ ,/-]+|$))+")
_MONTHS = "January February March April May June July August September October November December"
_GROUPS = re.compile(r"0+(?:[ -]0+)+")
_IDLE_TILDE = re.compile(r"(~[*?~])|~")
_LONGEST_TEXT = 32_767  # that Excel will make


def _format_number(number: float, code: re.Match[str]) -> str:
    currency, whole, decimals, percent = code.groups("")
    rounded = round_decimal(number * (100 if percent else 1), len(decimals))
    digits = f"{abs(rounded):{',' if ',' in whole else ''}.{len(decimals)}f}"
    if sum(map(str.isdigit, digits)) > 15:
        raise refusal("asks TEXT for more than 15 digits")
    padding = "0" * (whole.count("0") - len(digits.partition(".")[0]))
    return f"{'-' if rounded < 0 else ''}{currency}{padding}{digits}{percent}"


def _format_date(serial: float, code: str) -> str:
    day = DAY_ZERO + timedelta(days=as_day(serial))
    month = _MONTHS.split()[day.month - 1]
    parts = {
        "d": str(day.day),
        "dd": f"{day.day:02}",
        "m": str(day.month),
        "mm": f"{day.month:02}",
        "mmm": month[:3],
        "mmmm": month,
        "yy": f"{day.year % 100:02}",
        "yyyy": str(day.year),
    }
    return re.sub("[dmy]+", lambda match: parts[match[0]], code)


def _format_groups(number: float, code: str) -> str:
    """A format such as 000 0000, whose first group takes any further digits."""
    digits = list(f"{round_decimal(number):0{code.count('0')}.0f}")
    if number < 0 or len(digits) > 15:
        raise refusal("asks TEXT for groups of a negative number, or of more than 15 digits")
    filled = [digits.pop() if mark == "0" else mark for mark in reversed(code)]
    return "".join([*digits, *reversed(filled)])


def _format(value: Sound, code: str) -> str:
    """TEXT, for the plain formats. The library's drops the 0 of the 10th, and rounds in binary."""
    number_code, is_date = _NUMBER_FORMAT.fullmatch(code), _DATE_FORMAT.fullmatch(code.lower())
    if isinstance(value, bool) or not (number_code or is_date or _GROUPS.fullmatch(code)):
        raise refusal(f'uses TEXT with the format "{code}", which the evaluator does not support')
    if isinstance(value, str) and not may_be_local_number(value):
        return value
    if is_date:
        return _format_date(as_number(british_date(value)), code.lower())
    number = as_number(value)
    return _format_number(number, number_code) if number_code else _format_groups(number, code)


def _value(value: Sound) -> float:
    return 0.0 if value is None else as_number(as_text(value))


def _substitute(text: str, old: str, new: str, *occurrence: int) -> object:
    # Python finds empty text between all letters; spreadsheets find it nowhere.
    if not old or not (occurrence or old in text):
        return text
    return from_library("text", "SUBSTITUTE")(text, old, new, *occurrence)


def _trim(text: str) -> str:
    # The library's leaves runs of spaces between words.
    return " ".join(filter(None, text.split(" ")))


def _find(wanted: str, text: str, start: int = 1) -> object:
    if not wanted:
        raise refusal("looks for empty text, on which programs differ")
    return from_library("text", "FIND")(wanted, text, start)


def _search(wanted: str, text: str, start: int = 1) -> object:
    """The library's knows no wildcards. Excel passes over a ~ that is before none."""
    plain = _IDLE_TILDE.sub(r"\1", wanted)
    pattern = wildcard_pattern(plain or wanted.replace("~", "*"))
    if pattern is None:
        return _find(plain.lower(), text.lower(), start)
    found = pattern.search(text, start - 1) if 1 <= start <= len(text) else None
    return found.start() + 1 if found else BAD_VALUE


def _repeat(text: str, times: int) -> object:
    return text * times if times >= 0 and len(text) * times <= _LONGEST_TEXT else BAD_VALUE


def _join(between: str, skips_empty: bool, *grids: Grid) -> object:
    if not skips_empty and len(between) * sum(grid.size for grid in grids) > _LONGEST_TEXT:
        return BAD_VALUE
    cells = (grid.filled.values() if skips_empty else grid.spread(*grid.shape) for grid in grids)
    texts = [as_text(value) for values in cells for value in values]
    text = between.join(filter(None, texts) if skips_empty else texts)
    return text if len(text) <= _LONGEST_TEXT else BAD_VALUE


def _as_ascii_code(operand: Operand) -> int:
    code = as_whole(operand)
    if not 0 < code < 128:
        raise refusal("uses a character's code beyond ASCII, which depends on the system")
    return code


def _code(text: str) -> object:
    return _as_ascii_code(float(ord(text[0]))) if text else BAD_VALUE


def _library(name: str, *parameters: Parameter, optional: int = 0, repeated: int = 0) -> Function:
    return Function(from_library("text", name), parameters, optional, repeated)


FUNCTIONS = {
    "&": Function(kernel("operators", "&"), (as_text, as_text)),
    "CONCATENATE": _library("CONCATENATE", as_text, repeated=1),
    "CONCAT": Function(lambda *grids: _join("", True, *grids), (as_grid,), repeated=1),
    "TEXTJOIN": Function(
        lambda between, skips, *grids: _join(between, skips or not between, *grids),
        (as_text, as_truth, as_grid),
        repeated=1,
    ),
    "FIND": Function(_find, (as_text, as_text, as_whole), optional=1),
    "SEARCH": Function(_search, (as_text, as_text, as_whole), optional=1),
    "REPLACE": _library("REPLACE", as_text, as_whole, as_whole, as_text),
    "REPT": Function(_repeat, (as_text, as_whole)),
    "PROPER": _library("PROPER", as_text),
    "CLEAN": _library("CLEAN", as_text),
    "CHAR": Function(chr, (_as_ascii_code,)),
    "CODE": Function(_code, (as_text,)),
    "T": Function(lambda value: value if isinstance(value, str) else "", (as_sound,)),
    "LEN": _library("LEN", as_text),
    "LOWER": _library("LOWER", as_text),
    "UPPER": _library("UPPER", as_text),
    "EXACT": _library("EXACT", as_text, as_text),
    "LEFT": _library("LEFT", as_text, as_whole, optional=1),
    "RIGHT": _library("RIGHT", as_text, as_whole, optional=1),
    "MID": _library("MID", as_text, as_whole, as_whole),
    "SUBSTITUTE": Function(_substitute, (as_text, as_text, as_text, as_whole), optional=1),
    "TRIM": Function(_trim, (as_text,)),
    "TEXT": Function(_format, (as_sound, as_text)),
    "VALUE": Function(_value, (as_sound,)),
}
