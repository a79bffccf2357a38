"""Native charts, which follow the cells that they show."""

from math import isfinite
from typing import Any

from modelgen.tables import Chart, Values
from modelgen.workbook.fitting import ROW_HEIGHT
from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import CHART_ROWS, LABELS
from modelgen.workbook.styles import FONT, RULE

_WIDTH = 900  # pixels
_PIXELS_TO_A_POINT = 4 / 3


def draw(book: Any, sheet: Any, chart: Chart, row: int, at: Place, values: Values) -> None:
    """`at` is the first value cell of the chart's table, and `row` is where the chart starts."""
    table = chart.table
    assert table.columns is not None
    width = len(table.columns)
    drawn = book.add_chart({"type": chart.shape})
    for member, index in zip(chart.series, chart.row_indices, strict=True):
        # The data are for viewers that do not calculate, as with the stored values of cells.
        numbers = values[table][index].tolist()
        drawn.add_series(
            {
                "name": "=" + at._replace(top=at.top + index, left=LABELS).area(),
                "name_data": [member.name],
                "categories": "=" + at._replace(top=at.top - 1).area(1, width),
                "categories_data": [each.name for each in table.columns],
                "values": "=" + at._replace(top=at.top + index).area(1, width),
                "values_data": [each if isfinite(each) else None for each in numbers],
            }
        )
    font = {"name": FONT, "size": 9, "bold": False}
    grid = {"visible": True, "line": {"color": RULE}}
    drawn.set_title({"name": chart.title, "name_font": font | {"size": 11, "bold": True}})
    drawn.set_x_axis({"num_font": font, "label_position": "low"})
    scale: dict[str, Any] = (
        {"num_format": "0%"} if table.unit == "%" else {"name": table.unit, "name_font": font}
    )
    drawn.set_y_axis(scale | {"num_font": font, "major_gridlines": grid})
    drawn.set_legend({"position": "bottom", "font": font})
    drawn.set_size({"width": _WIDTH, "height": (CHART_ROWS - 1) * ROW_HEIGHT * _PIXELS_TO_A_POINT})
    sheet.insert_chart(row - 1, LABELS - 1, drawn, {"description": chart.title})
