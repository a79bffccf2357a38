"""Native charts, which follow the cells that they show."""

from math import isfinite
from typing import Any

from modelgen.tables import Chart, Values
from modelgen.workbook.fitting import ROW_HEIGHT
from modelgen.workbook.formula_text import Places
from modelgen.workbook.layout import CHART_ROWS, LABELS
from modelgen.workbook.styles import FONT, RULE

_WIDTH = 900  # pixels
_PIXELS_TO_A_POINT = 4 / 3


def draw(book: Any, sheet: Any, chart: Chart, row: int, places: Places, values: Values) -> None:
    """`row` is where the chart starts."""
    table, at = chart.table, places[chart.table]
    assert table.columns is not None
    width = len(table.columns)
    headings, names = at._replace(top=at.top - 1), [each.name for each in table.columns]
    if chart.categories is not None:
        headings, names = places[chart.categories], values[chart.categories][0].tolist()
    stacked = {"type": "column", "subtype": "stacked"}
    drawn = book.add_chart(stacked if chart.shape == "stacked" else {"type": chart.shape})
    for member, index in zip(chart.series, chart.row_indices, strict=True):
        # The data are for viewers that do not calculate, as with the stored values of cells.
        numbers = values[table][index].tolist()
        drawn.add_series(
            {
                "name": "=" + at._replace(top=at.top + index, left=LABELS).area(),
                "name_data": [member.name],
                "categories": "=" + headings.area(1, width),
                "categories_data": names,
                "values": "=" + at._replace(top=at.top + index).area(1, width),
                "values_data": [each if isfinite(each) else None for each in numbers],
            }
        )
    font = {"name": FONT, "size": 9, "bold": False}
    grid = {"visible": True, "line": {"color": RULE}}
    drawn.set_title({"name": chart.title, "name_font": font | {"size": 11, "bold": True}})
    drawn.set_x_axis({"num_font": font, "label_position": "low"})
    unit = table.unit or chart.series[0].unit
    scale: dict[str, Any] = (
        {"num_format": "0%"} if unit == "%" else {"name": unit, "name_font": font}
    )
    drawn.set_y_axis(scale | {"num_font": font, "major_gridlines": grid})
    drawn.set_legend({"position": "bottom", "font": font})
    drawn.set_size({"width": _WIDTH, "height": (CHART_ROWS - 1) * ROW_HEIGHT * _PIXELS_TO_A_POINT})
    sheet.insert_chart(row - 1, LABELS - 1, drawn, {"description": chart.title})
