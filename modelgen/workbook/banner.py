"""The lines at the top of a sheet: its name, its signposts and the state of the checks."""

from modelgen.tables import Model
from modelgen.workbook import status, styles
from modelgen.workbook.formula_text import Place
from modelgen.workbook.grid_labels import add_dated
from modelgen.workbook.layout import LABELS, NUMBERS, VALUES
from modelgen.workbook.page import Caption, Label, Page

COVER, INDEX = "Cover", "Index"
_SIGNPOST = styles.SMALL_LINK.but(bg_color=styles.PALE_BLUE, valign="vcenter")


def add_banner(page: Page, model: Model, about: str, right: int, *, why: bool = False) -> None:
    span = right - NUMBERS
    page.labels += [
        Label(1, NUMBERS, "Index", _SIGNPOST, link=Place(INDEX, 1, 1)),
        Label(1, LABELS, page.name, styles.BANNER),
        Label(2, NUMBERS, "Cover", _SIGNPOST, link=Place(COVER, 1, 1)),
        Label(3, NUMBERS, "Checks", _SIGNPOST, link=Place(model.sheets[-1].name, 1, 1)),
    ]
    add_dated(page, Label(1, VALUES, about, styles.SUBTITLE, span - 1), model.date_of(page.name))
    page.captions.append(Caption(2, LABELS, status.whose(model), styles.SUBTITLE, span))
    status.add_state(page, model, 3, LABELS, span, why=why)
