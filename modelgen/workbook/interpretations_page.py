"""The sheet of the interpretations that apply to a model, and the links to it from its tables."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from modelgen.interpretations import Interpretation, applying_to
from modelgen.tables import Calculation, Citation, Model, Role, Table
from modelgen.workbook.formula_text import Place
from modelgen.workbook.front_pages import FIRST_LISTED_ROW, INTERPRETATIONS, Entry, listing
from modelgen.workbook.layout import NUMBERS
from modelgen.workbook.page import Page
from modelgen.workbook.plan import WorkbookLayout

_ABOUT = "How modelgen reads the schedules where they are open. A table's citation links here."
_WIDTHS = {"Number": 8, "Subject": 27, "Reading": 58, "Evidence": 36, "See": 11}


def interpretation_pages(plan: WorkbookLayout, of_tables: Sequence[Page]) -> list[Page]:
    """The sheet, unless none applies. The citations on `of_tables` are made links to it."""
    readings = applying_to(plan.model)
    if not readings:
        return []

    @cache
    def about(citation: Citation) -> list[Interpretation]:
        found = (each for each in readings if each.concerns(citation))
        return sorted(found, key=lambda each: citation not in each.citations)

    numbers = {each: number for number, each in enumerate(readings, 1)}
    tables: dict[Interpretation, list[Table]] = {each: [] for each in readings}
    for layout, page in zip(plan.layouts, of_tables, strict=True):
        if layout.sheet.role is Role.CHECKS:
            continue
        described = {layout.descriptions[table]: table for table in layout.sheet.tables}
        for index, label in enumerate(page.labels):
            table = described.get(label.row)
            if table is None or not label.text.endswith(str(table.citation)):
                continue
            if found := about(table.citation):
                page.labels[index] = label._replace(
                    style=label.style.but(underline=True),
                    link=Place(INTERPRETATIONS, FIRST_LISTED_ROW + numbers[found[0]], NUMBERS),
                    tip=_tip(found, numbers),
                )
                for each in found:
                    tables[each].append(table)
    rows = [_row(plan, numbers[each], each, tables[each]) for each in readings]
    return [listing(plan, INTERPRETATIONS, _ABOUT, _WIDTHS, rows)]


def _tip(readings: Sequence[Interpretation], numbers: Mapping[Interpretation, int]) -> str:
    return " ".join(f"Interpretation {numbers[each]}, {each.title}." for each in readings)


def _row(
    plan: WorkbookLayout, number: int, reading: Interpretation, tables: Sequence[Table]
) -> list[Entry]:
    words = (_without_keys(plan.model, text) for text in (reading.reading, reading.evidence))
    back: Entry = ""
    if tables:
        cited = reading.citations
        # A calculation that cites just these paragraphs is the likeliest to be wanted.
        best = max(tables, key=lambda t: (isinstance(t, Calculation), t.citation in cited))
        back = plan.names[best], plan.targets[best]
    return [str(number), f"{reading.title}\n{reading.citation}", *words, back]


def _without_keys(model: Model, text: str) -> str:
    """An input is named by its title, as it is on its sheet."""
    titles = {each.key: f'"{each.title}"' for each in model.inputs}

    def named(found: re.Match[str]) -> str:
        key, _, value = found[1].partition(": ")
        return titles.get(key, f'"{key.replace("_", " ")}"') + f" set to {value}" * bool(value)

    return re.sub("`(.*?)`", named, text)
