"""Where each cell of the issued workbook is now, after any sheets, rows or columns have moved.

One inserted row is then one finding, not one for each cell beneath it. Any move is itself a
finding, so a wrong guess here can only add to the findings.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise

from modelgen.workbook.layout import LABELS, NUMBERS
from modelgen.xlsx import Book, Cell, Value, join_formula, split_formula
from modelgen.xlsx.references import Corner, Reference

Constants = dict[tuple[int, int], Value]  # by row and column


@dataclass(frozen=True)
class Lines:
    """For each issued row or column in turn, its number now; None if it is gone."""

    moves: Sequence[int | None] = ()

    def __getitem__(self, line: int) -> int | None:
        return self.moves[line - 1] if line <= len(self.moves) else line

    @cached_property
    def deleted(self) -> list[int]:
        return [line for line, now in enumerate(self.moves, 1) if now is None]

    @cached_property
    def added(self) -> list[int]:
        kept = [0, *filter(None, self.moves)]
        return [line for before, after in pairwise(kept) for line in range(before + 1, after)]


@dataclass(frozen=True)
class SheetMoves:
    name: str  # what it is called now
    rows: Lines = field(default_factory=Lines)
    columns: Lines = field(default_factory=Lines)


class Alignment:
    def __init__(self, issued: Book, found: Book) -> None:
        names = _sheet_names(issued, found)
        changed = {
            cell.sheet
            for cell, value in issued.constants.items()
            if found.constants.get(cell) != value
        }
        due, held = _by_sheet(issued, changed), _by_sheet(found, {*map(names.get, changed)})
        #: By issued name. A sheet that is gone is not here.
        self.sheets = {name: _sheet_moves(now, due[name], held[now]) for name, now in names.items()}
        self.is_still = self.sheets == {name: SheetMoves(name) for name in issued.sheets}

    def cell(self, issued: Cell) -> Cell | None:
        if self.is_still:
            return issued
        moves = self.sheets.get(issued.sheet)
        if moves is None:
            return None
        row, column = moves.rows[issued.row], moves.columns[issued.column]
        return Cell(moves.name, row, column) if row and column else None

    def formula(self, issued: str, sheet: str) -> str:
        """An issued formula, as a spreadsheet program would have adjusted it."""
        if self.is_still:
            return issued
        texts, references = split_formula(issued)
        return join_formula(texts, [str(self._reference(each, sheet)) for each in references])

    def _reference(self, reference: Reference, own_sheet: str) -> Reference:
        moves = self.sheets.get(reference.sheet or own_sheet)
        if moves is None:
            return reference
        first, last = (
            Corner(moves.rows[row] or row, moves.columns[column] or column, *anchors)
            for row, column, *anchors in (reference.first, reference.last)
        )
        return Reference(reference.sheet and moves.name, first, last)


def _by_sheet(book: Book, wanted: Container[str | None]) -> Mapping[str, Constants]:
    sheets: dict[str, Constants] = defaultdict(dict)
    for (sheet, row, column), value in book.constants.items():
        if sheet in wanted:
            sheets[sheet][row, column] = value
    return sheets


def _sheet_names(issued: Book, found: Book) -> dict[str, str]:
    """A renamed sheet still has its title in its banner."""

    def title(book: Book, sheet: str) -> Value | None:
        return book.constants.get(Cell(sheet, 1, LABELS))

    strangers = {title(found, each): each for each in found.sheets if each not in issued.sheets}
    names = {
        name: name if name in found.sheets else strangers.get(title(issued, name) or "")
        for name in issued.sheets
    }
    return {name: now for name, now in names.items() if now}


def _sheet_moves(name: str, due: Constants, held: Constants) -> SheetMoves:
    texts = {place: text for place, text in due.items() if isinstance(text, str)}
    if texts.items() <= held.items() and all(
        held.get(place) == value for place, value in due.items() if place[1] == NUMBERS
    ):
        return SheetMoves(name)
    columns = _column_moves(due, held)
    known = set(texts.values())
    before = _row_marks(due, known, NUMBERS, LABELS)
    after = _row_marks(held, known, columns[NUMBERS], columns[LABELS])
    return SheetMoves(name, _row_moves(before, after), columns)


def _column_moves(due: Constants, held: Constants) -> Lines:
    """Each label that is there as often as it should be votes for where its column has gone."""
    before, after = _text_columns(due), _text_columns(held)
    votes: dict[int, Counter[int]] = defaultdict(Counter)
    for text, columns in before.items():
        if len(columns) == len(after[text]):
            for column, now in zip(sorted(columns), sorted(after[text]), strict=True):
                votes[column][now] += 1
    winners = {column: each.most_common(1)[0][0] for column, each in votes.items()}
    moves: list[int | None] = []
    last = 0
    for column in range(1, max(column for _, column in due) + 1):
        ahead = (now for other, now in sorted(winners.items()) if other > column)
        now = winners.get(column, last + 1)
        is_gone = now <= last or (column not in winners and now >= next(ahead, now + 1))
        moves.append(None if is_gone else now)
        last = last if is_gone else now
    return _lines(moves)


def _text_columns(constants: Constants) -> dict[str, list[int]]:
    columns = defaultdict(list)
    for (_, column), text in constants.items():
        if isinstance(text, str):
            columns[text].append(column)
    return columns


def _row_marks(
    constants: Constants, known: set[str], numbers: int | None, labels: int | None
) -> list[Hashable]:
    """What tells each row from the others, leaving out names that the user has typed."""
    marks: list[Hashable] = []
    for row in range(1, max((row for row, _ in constants), default=0) + 1):
        label = constants.get((row, labels or 0))
        marks.append((constants.get((row, numbers or 0)), label if label in known else None))
    return marks


def _row_moves(before: list[Hashable], after: list[Hashable]) -> Lines:
    after = after[: 2 * len(before) + 1000]
    after += [(None, None)] * (len(before) - len(after))
    moves: list[int | None] = []
    matched = 0
    matcher = SequenceMatcher(None, before, after, autojunk=False)
    for tag, start, stop, new_start, new_stop in matcher.get_opcodes():
        paired = range(new_start + 1, new_stop + 1)[: stop - start]
        moves += [*paired, *[None] * (stop - start - len(paired))]
        matched += len(paired) * (tag == "equal")
    in_place = sum(one == other for one, other in zip(before, after, strict=False))
    return Lines() if in_place >= matched else _lines(moves)


def _lines(moves: list[int | None]) -> Lines:
    return Lines() if moves == list(range(1, len(moves) + 1)) else Lines(moves)
