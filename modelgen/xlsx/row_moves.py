"""Where references go when a sheet gains or loses rows."""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from xml.dom.minidom import Document, Element, Text

from modelgen.xlsx.cells import LAST_ROW
from modelgen.xlsx.references import Reference, join_formula, split_formula

_FORMULA_TAGS = ("formula", "formula1", "formula2", "f")
# What is selected or filtered on screen does not matter, and must stay consistent with itself.
_VIEWS = ("selection", "pane")


class RowMove:
    """How a sheet's rows move when some are added or removed.

    `added` counts the new rows under each row. With `grow`, ranges ending there grow.
    """

    def __init__(
        self,
        sheet: str,
        added: Mapping[int, int],
        removed: Collection[int] = (),
        grow: bool = True,
    ) -> None:
        self.sheet = sheet
        self._added, self._removed, self._grow = added, sorted(removed), grow

    def row(self, row: int) -> int:
        """A row's new number. One that is removed gives that of the next."""
        gained = sum(count for above, count in self._added.items() if above < row)
        return row + gained - bisect_left(self._removed, row)

    def formula(self, formula: str, own_sheet: str, *, is_rule: bool = False) -> str:
        """A formula with its references moved.

        A rule's references are relative to its first cell, so they pass to the next row.
        """
        texts, references = split_formula(formula)
        moved = [
            self._reference(each, is_rule)
            if (each.sheet or own_sheet).lower() == self.sheet.lower()
            else each
            for each in references
        ]
        if moved == references:
            return formula
        return join_formula(texts, [str(each or "#REF!") for each in moved])

    def ranges(self, ranges: str) -> str:
        """A list of the sheet's own ranges, without those that are gone."""
        moved = (self.formula(each, self.sheet) for each in ranges.split())
        return " ".join(each for each in moved if each != "#REF!")

    def apply_to_settings(self, settings: Document, own_sheet: str) -> None:
        """Move the merged cells, rules, links and page breaks of a sheet without its rows."""
        for element in settings.getElementsByTagName("*"):
            name, text = element.localName, element.firstChild
            if name in _FORMULA_TAGS and isinstance(text, Text):
                text.data = self.formula(text.data, own_sheet, is_rule=True)
            elif own_sheet != self.sheet or name in _VIEWS:
                continue
            elif name == "sqref" and isinstance(text, Text):
                text.data = self.ranges(text.data)
                if not text.data and isinstance(element.parentNode, Element):
                    _remove(element.parentNode)
            elif name == "brk" and getattr(element.parentNode, "localName", "") == "rowBreaks":
                element.setAttribute("id", str(self.row(int(element.getAttribute("id")) + 1) - 1))
            for key in filter(element.hasAttribute, ("ref", "sqref") * (own_sheet == self.sheet)):
                element.setAttribute(key, self.ranges(element.getAttribute(key)))
                if not element.getAttribute(key):
                    _remove(element)

    def _reference(self, reference: Reference, is_rule: bool) -> Reference | None:
        sheet, first, last = reference
        if first.row > last.row:
            first, last = last, first
        if (first.row, last.row) == (1, LAST_ROW):
            return reference
        top, bottom = self.row(first.row), self.row(last.row + 1) - 1
        if first.row == last.row or not self._grow:
            bottom -= self._added.get(last.row, 0)
        if bottom < top and not is_rule:
            return None
        bottom = LAST_ROW if last.row == LAST_ROW else min(max(top, bottom), LAST_ROW)
        return Reference(sheet, first._replace(row=min(top, bottom)), last._replace(row=bottom))


def _remove(element: Element) -> None:
    """A list that is left empty goes too, as the format requires."""
    parent = element.parentNode
    if not isinstance(parent, Element):
        return
    parent.removeChild(element)
    left = [each for each in parent.childNodes if isinstance(each, Element)]
    if not left:
        _remove(parent)
    elif parent.hasAttribute("count"):
        parent.setAttribute("count", str(len(left)))
