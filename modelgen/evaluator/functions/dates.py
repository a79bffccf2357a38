"""Functions of dates and times, which are counts of days."""

from datetime import date

from modelgen.evaluator.functions.aggregates import Item, all_numbers
from modelgen.evaluator.functions.arithmetic import round_decimal
from modelgen.evaluator.functions.signature import Function, Parameter
from modelgen.evaluator.library import from_library
from modelgen.evaluator.operands import Operand, as_items, as_number, as_text, as_whole, refusal

DAY_ZERO = date(1899, 12, 30)
# Before 1 March 1900 spreadsheet programs number the days differently, and Excel stops at 9999.
_AGREED_DAYS = range(61, (date.max - DAY_ZERO).days + 1)
_SECONDS = 24 * 60 * 60
_WEEKEND = (0, 1)  # Day 0 was a Saturday.


def as_day(operand: Operand) -> int:
    day = as_whole(operand)
    if day not in _AGREED_DAYS:
        raise refusal("uses a date before March 1900 or after 9999, on which programs differ")
    return day


def _giving_a_day(name: str, *parameters: Parameter) -> Function:
    calculate = from_library("date", name)
    return Function(lambda *arguments: as_day(float(calculate(*arguments))), parameters)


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
    return end - start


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
    "DATE": _giving_a_day("DATE", _as_year, as_whole, as_whole),
    "EDATE": _giving_a_day("EDATE", as_day, as_whole),
    "EOMONTH": _giving_a_day("EOMONTH", as_day, as_whole),
    **{
        name: Function(from_library("date", name), (as_day,))
        for name in ("DAY", "MONTH", "YEAR", "ISOWEEKNUM")
    },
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
