"""Whose model it is and for which year: the inputs and warnings that all models share."""

from modelgen.methodology.model_versions import LATEST_VERSION, ModelVersion, charging_year
from modelgen.tables import (
    Check,
    Identity,
    Range,
    Text,
    cite,
    equal,
    fixed,
    flag,
    input_table,
    remainder,
)

_VERSIONS = cite(16, "3")

COMPANY = input_table(
    "company", "Company", "", _VERSIONS, "The network operator and its area.", Text()
)
YEAR = input_table(
    "charging_year",
    "Charging year",
    "year",
    _VERSIONS,
    "The calendar year in which it starts: 2022 for 2022/23.",
    Range(2000, 2098, whole=True),
)
DATA_VERSION = input_table(
    "data_version",
    "Data version",
    "",
    _VERSIONS,
    "Your own label for this set of inputs.",
    Text(),
    default="",
)
IDENTITY = Identity(COMPANY, YEAR, DATA_VERSION)

DAYS = input_table(
    "days",
    "Days in the charging year",
    "days",
    cite(16, "78"),
    "366 if the year from 1 April has a 29 February.",
    Range(365, 366, whole=True),
)

_COMMON_YEAR = fixed("Days in a common year", "days", cite(16, "78"), "The calendar.", 365)
_LEAP_CYCLE = fixed("Years between leap years", "years", cite(16, "78"), "The calendar.", 4)
CALENDAR_DAYS = _COMMON_YEAR + flag(equal(remainder(YEAR + 1, _LEAP_CYCLE), 0))

DAYS_FOLLOW_CALENDAR = Check(
    "Days follow the calendar",
    "days",
    DAYS - CALENDAR_DAYS,
    "Daily charges use the days entered.",
    warning=True,
    problem="Days differ from the calendar",
)


def year_fits_version(model_version: ModelVersion) -> Check:
    year = fixed(
        "Charging year of this model version",
        "year",
        _VERSIONS,
        "The year whose rules these are.",
        model_version.year,
    )
    rules = charging_year(model_version.year)
    advice = "Unless that is meant, use the year's own model version."
    if model_version == LATEST_VERSION:
        advice = "They are the latest that modelgen has, so check whether DCUSA differs."
    return Check(
        "The rules are those of the charging year",
        "",
        flag(~equal(YEAR, year)),
        advice,
        warning=True,
        on_cover=True,
        problem=f"The {rules} rules are being used for another year",
    )
