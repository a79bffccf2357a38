"""Writes defined names out in a formula's text."""

import re

from modelgen.evaluator.operands import refusal
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Area, Cell, unquote_sheet
from modelgen.xlsx.references import NUMBER, SHEET, TEXT, WORD, move_formula, split_formula

# A name that refers to itself grows until it meets one of these.
_DEEPEST = 64
_LONGEST = 100_000

_CANDIDATE = re.compile(
    rf"{TEXT}|(?P<own>(?i:ROW|COLUMN))\(\s*\)"
    rf"|(?:(?P<sheet>{SHEET})!)?(?:\$[\w$]+|(?P<name>(?>{WORD}))(?![(\[$:]))"
    rf"|'(?:[^']|'')+'|#[A-Z/0]+|:[\w$]+|{WORD}|{NUMBER}"
)


def _is_plain(definition: str) -> bool:
    rest = "".join(split_formula(definition)[0])
    return bool(re.fullmatch(rf"-?{NUMBER}|{TEXT}|", rest))


class Names:
    def __init__(self, book: Book) -> None:
        scopes = {"": book.names, **book.sheet_names}
        self._definitions = {
            (sheet.lower(), name.lower()): definition
            for sheet, names in scopes.items()
            for name, definition in names.items()
        }

    def expand(self, formula: str, cell: Cell, array: Area | None = None) -> str:
        """The formula with each name's definition in its place, and ROW() given its own cell."""
        return self.expansion(formula, cell, array)[0]

    def expansion(self, formula: str, cell: Cell, array: Area | None) -> tuple[str, bool]:
        """The same, and whether any of the names calculates, which Excel does over whole arrays."""
        used: set[str] = set()

        def replace(match: re.Match[str]) -> str:
            if match["own"]:
                return f"{match['own']}({(array or cell).address})"
            sheet = unquote_sheet(match["sheet"]) if match["sheet"] else cell.sheet
            if "[" in sheet:
                raise refusal("links to another workbook")
            name = (match["name"] or "").lower()
            definitions = self._definitions
            definition = definitions.get((sheet.lower(), name)) or definitions.get(("", name))
            if not definition:
                return match[0]
            used.add(definition)
            # A name's relative references are stored as seen from A1.
            return f"({move_formula(definition, cell.row - 1, cell.column - 1)})"

        for _ in range(_DEEPEST):
            expanded = _CANDIDATE.sub(replace, formula)
            if expanded == formula:
                return formula, not all(map(_is_plain, used))
            if len(formula := expanded) > _LONGEST:
                break
        raise refusal("uses a name that is defined in terms of itself")
