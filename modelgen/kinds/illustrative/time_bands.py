"""The time bands of Illustrative Power Networks, from which the hours in its inputs come."""

import json

from modelgen.time_bands import TimeBands, as_mapping, from_mapping

_WINTER = "Monday to Friday (Including Bank Holidays) November to February Inclusive"
_SUMMER = "Monday to Friday (Including Bank Holidays) March to October Inclusive"
_PEAK, _SHOULDERS = "16:00 to 19:00", "07:30 to 16:00; 19:00 to 21:00"
_NIGHT = "00:00 to 07:30; 21:00 to 24:00"
_WEEKEND = {"days": "Saturday and Sunday All Year", "green": "00:00 to 24:00"}


def example_time_bands() -> TimeBands:
    weekdays = "Monday to Friday (Including Bank Holidays) All Year"
    return from_mapping(
        {
            "metered": [
                {"days": weekdays, "red": _PEAK, "amber": _SHOULDERS, "green": _NIGHT},
                _WEEKEND,
            ],
            "unmetered": [
                {"days": _WINTER, "black": _PEAK, "yellow": _SHOULDERS, "green": _NIGHT},
                {"days": _SUMMER, "yellow": "07:30 to 21:00", "green": _NIGHT},
                _WEEKEND,
            ],
            "super_red": [{"days": _WINTER, "super_red": _PEAK}],
        }
    )


def time_bands_yaml() -> str:
    lines = [
        "# The time bands of the charging year, as a Schedule of charges words them.",
        "format: 1",
    ]
    for scheme, rows in as_mapping(example_time_bands()).items():
        lines.append(f"{scheme}:")
        for row in rows:
            for number, (key, text) in enumerate(row.items()):
                lines.append(f"  {' ' if number else '-'} {key}: {json.dumps(text)}")
    return "\n".join(lines) + "\n"
