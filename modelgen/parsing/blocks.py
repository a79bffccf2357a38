"""Tells a file's rows apart: headings, the records under each, and titles."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path

from modelgen.errors import InputError
from modelgen.parsing.draft import Place, Raw
from modelgen.parsing.labels import label_key
from modelgen.parsing.numbers import quoted
from modelgen.parsing.rows import TITLE_ROWS, Row, as_text
from modelgen.parsing.text import refusal

_SAMPLE = 200  # of a block's rows, to learn what its columns hold
_LONGEST_CODES = 200
_MANY = 3  # so many cells are more than a label and its value


class Content(Enum):
    WORDS = auto()
    NUMBER = auto()
    DATE = auto()
    YEAR = auto()
    MPAN = auto()


_PATTERNS = {
    Content.DATE: re.compile(
        r"(?:[a-z]{3,9},? )?\d{1,4}(?:st|nd|rd|th)?(?:([-/.])\d\d?\1|[-/. ][a-z]{3,9}[-/. ])\d.*",
        re.IGNORECASE,
    ),
    Content.YEAR: re.compile(r"20\d\d[-/]\d\d"),
    Content.MPAN: re.compile(r"\d{13}"),
    Content.NUMBER: re.compile(r"[-+(£]*[\d.,]+(?:[eE][-+]?\d+)?[%)]?"),
}
_CODE = re.compile(r"(?:[A-Z]{0,3}\d+[A-Z]{0,2}(?:[,;/-] ?|$))+")  # such as H01, or 101-103


def content_of(cell: Raw) -> Content:
    text = as_text(cell)
    return next((each for each, form in _PATTERNS.items() if form.fullmatch(text)), Content.WORDS)


def is_remark(heading: str) -> bool:
    """Whether a column is for the user's own notes."""
    return label_key(heading).removesuffix("s") in ("note", "comment", "remark")


@dataclass
class Block:
    sheet: str
    heading: Row
    rows: list[Row] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class Outliner:
    is_expected: Callable[[str], bool]  # whether a heading is one that the list may have
    # Every record has a date, so a note is plain wherever it is, and sheets cannot be confused.
    dated: bool = False

    def likeness(self, row: Row) -> tuple[bool, int, int]:
        """How like a heading row it is: no date, the expected words, or else most words."""
        words = _words(row)
        expected = {label_key(word) for word in words if self.is_expected(word)}
        return Content.DATE not in _contents(row), len(expected), len(words)

    def blocks(self, path: Path, sheets: Mapping[str, list[Row]]) -> list[Block]:
        """Refuses a row that may be a record, if no heading is above it."""
        best = {name: max(rows[:TITLE_ROWS], key=self.likeness) for name, rows in sheets.items()}
        top = max(best.values(), key=self.likeness)
        is_heading = self._heading_test(top)
        found = {name: self._split(path, name, rows, is_heading) for name, rows in sheets.items()}
        listed = [name for name, blocks in found.items() if blocks]
        unclear = len(sheets) > 1 and not self.likeness(top)[1]
        if unclear or (len(listed) > 1 and not self.dated):
            names = ", ".join(sheets if unclear else listed)
            raise refusal(path, f"does not show which sheet to read. Name or keep one of: {names}")
        blocks = [block for name in listed for block in found[name]]
        shapes = [_Shape(block, self.dated) for block in blocks[:_SAMPLE]]
        for name in (name for name in sheets if name not in listed):
            indent = min(min(row.filled()) for row in sheets[name])
            for row in sheets[name][:_SAMPLE]:
                if any(shape.continues_in(row, indent) for shape in shapes):
                    advice = "Give this sheet the headings, or hide it if it is not to be read."
                    raise _headless(path, name, row, advice)
        return blocks

    def _heading_test(self, top: Row) -> Callable[[Row], bool]:
        own = set(map(label_key, _words(top)))
        allowed = {Content.WORDS, *_contents(top)}

        def is_heading(row: Row) -> bool:
            if row.cells == top.cells:
                return True
            words = [cell for cell in row.cells if isinstance(cell, str) and cell[0].isalpha()]
            if self.dated:
                has_words = any(map(self.is_expected, words)) and len(row.filled()) > 1
                return has_words and Content.DATE not in _contents(row)
            if own.isdisjoint(map(label_key, words)) or not allowed.issuperset(_contents(row)):
                return False
            return sum(label_key(word) in own or self.is_expected(word) for word in words) > 1

        return is_heading

    def _split(
        self, path: Path, sheet: str, rows: list[Row], is_heading: Callable[[Row], bool]
    ) -> list[Block]:
        above: list[Row] = []
        blocks: list[Block] = []
        for row in rows:
            if is_heading(row):
                blocks.append(Block(sheet, row))
            else:
                (blocks[-1].rows if blocks else above).append(row)
        if not blocks:
            return []
        shape = _Shape(next((each for each in blocks if each.rows), blocks[0]), self.dated)
        advice = "Move the headings above it or, if it is a title, put it all in one cell."
        for row in filter(shape.may_be_record, above):
            raise _headless(path, sheet, row, advice)
        blocks[0].titles = above
        for block, following in zip(blocks, [*blocks[1:], None], strict=True):
            notes = self._take_last_notes(block, at_the_foot=following is None)
            (following or block).titles += notes
            if following and (unclear := _set_off(block.rows)):
                raise _headless(path, sheet, unclear[0], advice)
            if following and not block.rows:
                following.titles[:0] = [*block.titles, block.heading]
        filled = [block for block in blocks if block.rows]
        if filled and not blocks[-1].rows:
            filled[-1].titles += blocks[-1].titles
        return filled or blocks[-1:]

    def _take_last_notes(self, block: Block, at_the_foot: bool) -> list[Row]:
        """The next block's titles, which a blank line sets off, and the notes under dated rows."""
        shape, rows = _Shape(block, self.dated), block.rows
        cut, plain = len(rows), self.dated
        for index in reversed(range(len(rows))):
            if shape.may_be_record(rows[index]):
                break
            contents = _contents(rows[index])
            plain = plain and contents[0] is Content.WORDS and Content.NUMBER not in contents
            before = rows[index - 1] if index else block.heading
            if plain or (not at_the_foot and rows[index].line > before.line + 1):
                cut = index
        block.rows, notes = rows[:cut], rows[cut:]
        return notes


class _Shape:
    """What each column of a block holds."""

    def __init__(self, block: Block, dated: bool) -> None:
        headed = block.heading.filled()
        self.columns = [n for n, cell in headed.items() if not is_remark(as_text(cell))]
        self.first = min(headed)
        sample = [row for row in block.rows[1:_SAMPLE] if len(row.filled()) >= _MANY]
        self.held: dict[int, set[Content]] = defaultdict(set)
        for row in (*block.rows[:1], *sample):
            for position, cell in row.filled().items():
                self.held[position] |= _likenesses(cell)
        self.dated = dated
        self.dates = [n for n in headed if dated and Content.DATE in self.held[n]]

    def may_be_record(self, row: Row) -> bool:
        cells = row.filled()
        numbers = _contents(row).count(Content.NUMBER)
        if len(cells) < 2:
            return False
        fits = [self._fits(position, cell) for position, cell in cells.items()]
        if self.dates:
            has_date = content_of(row.at(self.dates[0])) is Content.DATE
            return numbers >= _MANY or (has_date and fits[0])
        complete = not self.dated and cells.keys() >= set(self.columns)
        return complete or all(fits[:2]) or (numbers > 0 and len(cells) >= _MANY)

    def continues_in(self, row: Row, indent: int) -> bool:
        """Whether a row of another sheet, whose first filled column is `indent`, fits here."""
        cells = {n - indent + self.first: cell for n, cell in row.filled().items()}
        enough = len(cells) >= max(2, min(_MANY, len(self.columns)))
        fits = [self._fits(position, cell) for position, cell in cells.items()]
        return enough and fits[0] and fits.count(False) <= len(fits) // _MANY

    def _fits(self, position: int, cell: Raw) -> bool:
        held = self.held[position]
        return bool(_likenesses(cell) & held) if held else position in self.columns


def _likenesses(cell: Raw) -> set[Content]:
    """A column of codes may have some with letters and some without."""
    content, text = content_of(cell), as_text(cell)
    is_code = content is Content.WORDS and len(text) < _LONGEST_CODES and _CODE.fullmatch(text)
    return {content, Content.NUMBER} if is_code else {content}


def _set_off(rows: list[Row]) -> list[Row]:
    """The rows after the last blank line, if all are short enough to be titles."""
    gaps = (n for n in reversed(range(1, len(rows))) if rows[n].line > rows[n - 1].line + 1)
    last = rows[next(gaps, len(rows)) :]
    short = (len(row.filled()) < _MANY and Content.DATE not in _contents(row) for row in last)
    return last if all(short) else []


def _contents(row: Row) -> list[Content]:
    return list(map(content_of, row.filled().values()))


def _words(row: Row) -> list[str]:
    return [
        cell for cell in row.cells if isinstance(cell, str) and content_of(cell) is Content.WORDS
    ]


def _headless(path: Path, sheet: str, row: Row, advice: str) -> InputError:
    problem = f"{quoted(row.text)} looks like a row of the list, but has no headings above it."
    return InputError([Place(str(path), row.line, sheet).fault(f"{problem} {advice}")])
