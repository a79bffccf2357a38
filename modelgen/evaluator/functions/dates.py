"""Functions of dates and times, which are counts of days."""

import re
from datetime import date, timedelta

from modelgen.evaluator.functions.aggregates import Item, all_numbers
from modelgen.evaluator.functions.arithmetic import round_decimal
from modelgen.evaluator.functions.signature import Function
from modelgen.evaluator.library import from_library
from modelgen.evaluator.operands import Operand, as_items, as_number, as_text, as_whole, refusal

DAY_ZERO = date(1899, 12, 30)
# Before 1 March 1900 spreadsheet programs number the days differently, and Excel stops at 9999.
_AGREED_DAYS = range(61, (date.max - DAY_ZERO).days + 1)
_SECONDS = 24 * 60 * 60
_TYPED_DATE = re.compile(r"(\d\d?)/(\d\d?)/(\d\d|[12]\d{3})")
_WEEKEND = (0, 1)  # Day 0 was a Saturday.


def as_day(operand: Operand) -> int:
    day = as_whole(operand)
    if day not in _AGREED_DAYS:
        raise refusal("uses a date before March 1900 or after 9999, on which programs differ")
    return day


def british_date(operand: Operand) -> Operand:
    """Text such as 1/4/23 as a count of days, and anything else as it is."""
    typed = _TYPED_DATE.fullmatch(operand) if isinstance(operand, str) else None
    if not typed:
        return operand
    day, month, year = map(int, typed.groups())
    year += 0 if year > 99 else 2000 if year < 30 else 1900
    return float((date(year, month, day) - DAY_ZERO).days)


def _date(year: int, month: int, day: int) -> int:
    """Months and days run over into the next, or back into the last."""
    years, month = divmod(month - 1, 12)
    first = as_day(float((date(year + years, month + 1, 1) - DAY_ZERO).days))
    return as_day(float(first + day - 1))


def _end_of_month(start: int, months: int) -> int:
    day = DAY_ZERO + timedelta(days=start)
    return _date(day.year, day.month + months + 1, 0)


def _months_later(start: int, months: int) -> int:
    day = DAY_ZERO + timedelta(days=start)
    return min(_date(day.year, day.month + months, day.day), _end_of_month(start, months))


def _as_year(operand: Operand) -> int:
    year = as_whole(operand)
    if year < 1900:
        raise refusal("gives DATE a year before 1900, on which programs differ")
    return year


def _as_basis(operand: Operand) -> int:
    basis = as_whole(operand)
    if basis not in (2, 3):
        raise refusal("uses YEARFRAC on a basis other than 360 or 365 actual days")
    return basis


def _as_period(operand: Operand) -> str:
    period = as_text(operand).upper()
    if period not in ("D", "M", "Y"):
        raise refusal(f'uses DATEDIF with "{period}", and not whole days, months or years')
    return period


def _days(end: float, start: float) -> float:
    if not (end.is_integer() and start.is_integer()):
        raise refusal("gives DAYS a time of day, on which programs differ")
    return as_day(end) - as_day(start)


def _time(hours: int, minutes: int, seconds: int) -> float:
    if min(hours, minutes, seconds) < 0:
        raise refusal("gives TIME a negative part, on which programs differ")
    return ((hours * 60 + minutes) * 60 + seconds) % _SECONDS / _SECONDS


def _clock(size: int, count: int) -> Function:
    def body(moment: float) -> int:
        seconds = round_decimal(moment % 1 * _SECONDS, 3)
        if moment < 0 or not seconds.is_integer():
            raise refusal("reads a time that is negative or between two seconds")
        return int(seconds) // size % count

    return Function(body, (as_number,))


def _working_days(start: int, end: int, *holidays: Item) -> int:
    days_off = set(map(int, all_numbers(holidays)))
    days = range(min(start, end), max(start, end) + 1)
    count = sum(day % 7 not in _WEEKEND and day not in days_off for day in days)
    return count if start <= end else -count


FUNCTIONS = {
    "DATE": Function(_date, (_as_year, as_whole, as_whole)),
    "EDATE": Function(_months_later, (as_day, as_whole)),
    "EOMONTH": Function(_end_of_month, (as_day, as_whole)),
    **{
        name: Function(from_library("date", name), (as_day,))
        for name in ("DAY", "MONTH", "ISOWEEKNUM")
    },
    # The year is the same whether the day or the month is read first.
    "YEAR": Function(from_library("date", "YEAR"), (lambda x: as_day(british_date(x)),)),
    "WEEKDAY": Function(from_library("date", "WEEKDAY"), (as_day, as_whole), optional=1),
    "DATEDIF": Function(from_library("date", "DATEDIF"), (as_day, as_day, _as_period)),
    "YEARFRAC": Function(from_library("date", "YEARFRAC"), (as_day, as_day, _as_basis)),
    "DAYS": Function(_days, (as_number, as_number)),
    "NETWORKDAYS": Function(_working_days, (as_day, as_day, as_items), optional=1),
    "TIME": Function(_time, (as_whole,) * 3),
    "HOUR": _clock(3600, 24),
    "MINUTE": _clock(60, 60),
    "SECOND": _clock(1, 60),
}
