"""The colours and number formats of the published schedules, as XlsxWriter properties."""

from collections.abc import Mapping

Style = Mapping[str, str | int | bool]

FONT: Style = {"font_name": "Arial", "font_size": 10}
NOTE: Style = {"text_wrap": True, "valign": "top"}
LINK: Style = {"font_color": "#0000FF", "underline": 1, "valign": "top"}
ALARM: Style = {**NOTE, "bold": True, "font_color": "#C00000"}
BOX: Style = {"border": 1, "align": "center", "valign": "vcenter", "text_wrap": True}
TITLE: Style = {
    **BOX,
    "bold": True,
    "font_size": 12,
    "font_color": "#1F497D",
    "bg_color": "#B8CCE4",
}
HEADING: Style = {**BOX, "bold": True, "bg_color": "#FFCC99"}
NAME: Style = {**HEADING, "align": "left"}
DAYS: Style = {**BOX, "bold": True}
CODE: Style = {**BOX, "bg_color": "#CCFFFF", "num_format": "@"}
ABSENT: Style = {**BOX, "bg_color": "#C0C0C0"}

BANDS: Mapping[str, Style] = {
    band: {**BOX, "bold": True, "bg_color": fill, "font_color": ink}
    for band, fill, ink in (
        ("red", "#E00000", "#FFFFFF"),
        ("super_red", "#E00000", "#FFFFFF"),
        ("amber", "#FFC000", "#000000"),
        ("green", "#00843C", "#FFFFFF"),
        ("black", "#000000", "#FFFFFF"),
        ("yellow", "#FFFF00", "#000000"),
    )
}


def unit_rate(band: str) -> Style:
    return {**BANDS[band], "num_format": "0.000"}


def charge(decimals: int) -> Style:
    """Daily charges, which have two decimals, are pale yellow; the rest are pale green."""
    digits = "0." + "0" * decimals
    fill = "#FFFF99" if decimals == 2 else "#CCFFCC"
    return {**BOX, "bg_color": fill, "num_format": f"{digits};[Red]-{digits}"}
