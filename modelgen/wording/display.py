"""A figure as a spreadsheet displays it, and with its unit. Every report shows figures this way."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import NamedTuple

GENERAL = "General"

NOT_SPOKEN = ("", "%", "count", "factor", "flag", "no.", "year")
_GENERAL_DIGITS = 10
_ROOMY = Context(prec=400, rounding=ROUND_HALF_UP)
_UNPRINTED = re.compile(r"[_*].|\[(?:[A-Za-z]+|Color ?\d+)\]")
_CURRENCY = re.compile(r"\[\$([^\]-]*)[^\]]*\]")
_LITERAL = r'(?:"[^"\d]*"|\\\D|[-+£$€() ])*'
_SECTION = re.compile(rf"({_LITERAL})(#,##0|#*0)(?:\.(0+))?(%?)({_LITERAL})")


class _Section(NamedTuple):
    before: str
    grouping: str
    step: Decimal
    percent: str
    after: str


def displayed(number: float, code: str = GENERAL) -> str:
    """A number under a number format. A format that is no plain figure counts as General."""
    sections = _sections(code)
    has_own_sign = number < 0 and len(sections) > 1
    section = sections[has_own_sign]
    if section is None or not abs(number) < 1e300:
        return f"{number:z.{max(_GENERAL_DIGITS, min(len(f'{abs(number):.0f}'), 15))}g}"
    # Spreadsheets round the decimal of 15 digits, and not its binary neighbour.
    exact = Decimal(f"{abs(number):.15g}").scaleb(2 * len(section.percent))
    rounded = exact.quantize(section.step, context=_ROOMY)
    sign = "-" if number < 0 and rounded and not has_own_sign else ""
    return f"{sign}{section.before}{rounded:{section.grouping}f}{section.percent}{section.after}"


def with_unit(figure: str, unit: str) -> str:
    """A displayed figure, then any unit that is spoken."""
    return figure if unit in NOT_SPOKEN else f"{figure} {unit}"


@cache
def _sections(code: str) -> list[_Section | None]:
    """For positive numbers, then perhaps for negative ones."""
    plain = _CURRENCY.sub(r'"\1"', _UNPRINTED.sub("", code))
    return [_section(text) for text in plain.split(";")[:2]]


def _section(text: str) -> _Section | None:
    match = _SECTION.fullmatch(text)
    if not match:
        return None
    before, whole, decimals, percent, after = (re.sub(r'["\\]', "", x) for x in match.groups(""))
    return _Section(before, "," * ("," in whole), Decimal(1).scaleb(-len(decimals)), percent, after)
