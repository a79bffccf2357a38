"""Native charts, which follow the cells that they show."""

from collections.abc import Iterator
from math import isfinite
from typing import Any

import numpy as np

from modelgen.tables import Array, Chart, Values
from modelgen.workbook.fitting import ROW_HEIGHT, Fit
from modelgen.workbook.formula_text import Places
from modelgen.workbook.layout import LABELS
from modelgen.workbook.page import Frame
from modelgen.workbook.styles import FONT, GREY, NAVY, RULE

_PIXELS_TO_A_POINT, _PIXELS_TO_A_DIGIT = 4 / 3, 7
_TYPES = {
    "stacked": {"type": "column", "subtype": "stacked"},
    "stacked bar": {"type": "bar", "subtype": "stacked"},
    "bridge": {"type": "bar", "subtype": "stacked"},
}
_NAMED_COLOURS = {
    "red": "#C0392B",
    "amber": "#F0A31B",
    "green": "#3F9A55",
    "black": "#222222",
    "yellow": "#F2D63B",
    "navy": NAVY,
    "blue": "#4A90C8",
    "grey": "#9AA3AF",
}
# For series with no colour of their own. None of these can be taken for that of a time band.
_PALETTE = (NAVY, "#4A90C8", "#9AA3AF", "#7B5EA7", "#2AA7A1", "#B08968", "#D98CB3", "#A9CCE8")
_TEXT = {"name": FONT, "size": 8, "bold": False, "color": GREY}


def draw(
    book: Any, sheet: Any, chart: Chart, frame: Frame, fitted: Fit, places: Places, values: Values
) -> None:
    drawn = book.add_chart(_TYPES.get(chart.shape, {"type": chart.shape}))
    for series, look in zip(_series(chart, places, values), _looks(chart), strict=True):
        drawn.add_series(series | look)
    title_font = _TEXT | {"size": 10, "bold": True, "color": NAVY}
    drawn.set_title({"name": chart.title, "name_font": title_font})
    labels = {"num_font": _TEXT, "label_position": "low", "line": {"color": RULE}}
    scale = _scale(chart, values[chart.table])
    if chart.has_bars:
        drawn.set_y_axis(labels | {"reverse": True, "interval_unit": 1, "crossing": "max"})
        drawn.set_x_axis(scale)
    else:
        drawn.set_x_axis(labels)
        drawn.set_y_axis(scale)
    is_plain = chart.shape == "bridge" or len(chart.indices) == 1
    drawn.set_legend({"none": True} if is_plain else {"position": "bottom", "font": _TEXT})
    drawn.set_chartarea({"border": {"color": RULE}})
    columns, rows = range(frame.width), range(frame.height)
    width = sum(int(fitted.widths[frame.column + n] * _PIXELS_TO_A_DIGIT) + 4 for n in columns)
    heights = (fitted.heights.get(frame.row + n, ROW_HEIGHT) for n in rows)
    height = sum(int(each * _PIXELS_TO_A_POINT) for each in heights) - 6
    drawn.set_size({"width": width, "height": height})
    sheet.insert_chart(frame.row - 1, frame.column - 1, drawn, {"description": chart.title})


def series_cells(chart: Chart, places: Places) -> Iterator[tuple[str, str, str]]:
    """The addresses of each series' name, categories and values."""
    at, (height, width) = places[chart.table], chart.table.shape
    labels, headings = at._replace(left=LABELS), at._replace(top=at.top - 1)
    shape, categories = ((height, 1), labels) if chart.has_bars else ((1, width), headings)
    if chart.categories is not None:
        categories = places[chart.categories]
    for index in chart.indices:
        if chart.has_bars:
            name, first = (each._replace(left=at.left + index) for each in (headings, at))
        else:
            name, first = (each._replace(top=at.top + index) for each in (labels, at))
        yield name.area(), categories.area(*shape), first.area(*shape)


def _series(chart: Chart, places: Places, values: Values) -> Iterator[dict[str, Any]]:
    """Each has its data too, for viewers that do not calculate."""
    table = chart.table
    numbers, along, among = values[table], table.columns, table.rows
    if chart.has_bars:
        numbers, along, among = numbers.T, among, along
    assert along is not None
    names = values.row_names(along) if along.named_by else [each.name for each in along]
    if chart.categories is not None:
        names = values[chart.categories].ravel().tolist()
    cells = series_cells(chart, places)
    for index, (name, categories, figures) in zip(chart.indices, cells, strict=True):
        yield {
            "name": f"={name}",
            "name_data": [among.members[index].name if among else table.title],
            "categories": f"={categories}",
            "categories_data": names,
            "values": f"={figures}",
            "values_data": [each if isfinite(each) else None for each in numbers[index].tolist()],
        }


def _looks(chart: Chart) -> Iterator[dict[str, Any]]:
    for index in range(len(chart.indices)):
        colour = _PALETTE[(index - len(chart.colours)) % len(_PALETTE)]
        if index < len(chart.colours):
            colour = _NAMED_COLOURS.get(chart.colours[index], "")
        if chart.shape == "line":
            yield {"line": {"color": colour, "width": 2}}
        else:
            fill = {"color": colour} if colour else {"none": True}
            yield {"fill": fill, "border": {"none": True}, "gap": 50}


def _scale(chart: Chart, numbers: Array) -> dict[str, Any]:
    """The axis of values, with enough decimals to tell its marks apart."""
    table, first = chart.table, chart.indices[0]
    unit = table.unit_at(0, first) if chart.has_bars else table.unit_at(first, 0)
    shown = numbers[:, chart.indices] if chart.has_bars else numbers[chart.indices]
    largest = np.abs(shown[np.isfinite(shown)]).max(initial=0) * (100 if unit == "%" else 1)
    code = "#,##0" if largest >= 10 else "0.0" if largest >= 1 else "0.00"
    grid = {"visible": True, "line": {"color": "#E6E9ED"}}
    axis: dict[str, Any] = {"num_font": _TEXT, "major_gridlines": grid, "line": {"none": True}}
    # Left to itself, a spreadsheet cuts the feet off bars of like length, which then mislead.
    lengths = np.nansum(shown, axis=int(chart.has_bars)) if chart.shape in _TYPES else shown
    if chart.shape != "line" and (shown >= 0).all() and 2 * lengths.min() > lengths.max():
        axis["min"] = 0
    if unit == "%":
        return axis | {"num_format": f"{code}%"}
    return axis | {"num_format": code, "name": unit, "name_font": _TEXT}
