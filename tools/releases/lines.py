"""Turns one issued workbook into lines that say nothing of where they are."""

import json
import re
from collections import Counter, defaultdict
from functools import cached_property
from itertools import count, pairwise, takewhile
from math import inf

from modelgen.releases import records
from modelgen.releases.records import GAP, HEIGHT, LINK, MEMBER, START, TITLE, WRAP
from modelgen.releases.templates import FORMULA, INPUT, MARK, NUMBER, TEXT, Positions
from tools.releases.marker import WIDTHS, Marker, token

_ARROW = f"{TEXT}→ "
_NO_ROWS = "+0"


class Lines(Marker):
    """`facts` has each line's, in order, under a number that `ids` gives it in every structure.

    The lists' lengths must be told apart by their values. Where they cannot be, as when one is 1,
    `twin` is the same structure with lengths that can, and its lines are kept wherever they fit.
    """

    def __init__(self, workbook, lengths, ids, twin=None):
        self._workbook, self._ids, self._twin = workbook, ids, twin
        self.options = workbook["options"]
        self._at = Positions(self.options)
        own = {} if twin else {k: v for k, v in workbook["options"].items() if k in lengths and v}
        self._lengths = {
            str(value * times): f"+{name}" * times
            for name, value in own.items()
            for times in WIDTHS
        }
        self._sums = {1: "+1"} | {
            own[a] - own[b]: f"+{a}-{b}" for b, a in pairwise(lengths[:2]) if {a, b} <= own.keys()
        }
        self._sums |= {value: f"+{name}" for name, value in own.items()}
        self._options = {self._at.text(token(each)): token(each) for each in "wo" if self.options}
        self._options |= {self._at.text(token("o")): token("o")}
        self._cells = defaultdict(lambda: defaultdict(dict))
        for (sheet, row, column), text in _texts(workbook):
            self._cells[sheet][row][column] = text
        self._numbered, self._grids, self._grid_at, self._line_at = {}, {}, {}, {}
        self.facts, self.runs = {}, {}
        self._find_tables()
        # Formulas may read any row, so a first pass gives every row its line.
        self._is_surveying = True
        for sheet in workbook["sheets"]:
            self._read_sheet(sheet)
        self.facts, self._is_surveying = {}, False
        for sheet, about in workbook["sheets"].items():
            self._add(self._id("sheet", sheet), {records.SHEET: json.dumps([sheet, *about])}, 0)
            self._read_sheet(sheet)
        for name, area in workbook["names"].items():
            self._add(
                self._id("name", name), {records.NAME: name, records.AREA: self._text(area)}, 0
            )

    @cached_property
    def order(self):
        return {line: place for place, line in enumerate(self.facts)}

    def _id(self, *parts):
        return self._ids.setdefault(parts, str(len(self._ids)))

    def _add(self, line, facts, height=1):
        assert line not in self.facts
        self.facts[line] = facts if height else facts | {HEIGHT: _NO_ROWS}

    def _find_tables(self):
        holders = (name for name, (role, _) in self._workbook["sheets"].items() if role)
        for number, name in enumerate(holders, 1):
            self._number(str(number), self._id("sheet", name))
        seen = Counter()
        for table in self._workbook["tables"]:
            (sheet, top, _), name = table["corner"], table["facts"]["title"]
            seen[sheet, name] += 1
            line = self._id("table", sheet, name, seen[sheet, name])
            self._number(table["facts"]["number"].split()[-1], line)
            self._grids.setdefault((sheet, top), _Grid(self._id, line, table)).tables.append(table)
        for sheet, (role, _) in self._workbook["sheets"].items():
            self._grids |= {} if role else dict(self._numbered_rows(sheet))
        for (sheet, top), grid in self._grids.items():
            self._at.tops |= {grid.start: top, grid.end: top + len(grid.members)}
            for row, (name, *_) in enumerate(grid.members, top):
                self._grid_at[sheet, row] = grid
                if not grid.is_list:
                    line = self._line_at[sheet, row] = self._id("row", grid.start, name)
                    self._at.tops[line] = row

    def _numbered_rows(self, sheet):
        """Grids that hold no table. Each goes by the last title above it."""
        rows, title, seen = self._cells[sheet], "", Counter()
        for top in sorted(rows):
            first = rows[top].get(1, "")
            title = rows[top].get(2, "") if first.startswith(TEXT) else title
            if first == f"{NUMBER}1":
                run = takewhile(
                    lambda n, at=top: rows.get(at + n, {}).get(1) == f"{NUMBER}{n + 1}", count()
                )
                members = [[rows[top + n].get(2, "")[1:], "", ""] for n in run]
                seen[title] += 1
                facts = {"rows": ["", "" if members[0][0] else "unnamed"]}
                line = self._id("numbered", sheet, title, seen[title])
                yield (sheet, top), _Grid(self._id, line, {"members": members, "facts": facts})

    def _number(self, number, line):
        self._numbered[number], self._at.numbers[line] = line, number

    def _read_sheet(self, sheet):
        rows, following, section = self._cells[sheet], 1, ""
        names = {
            row: _name(cells) for row, cells in rows.items() if (sheet, row) not in self._grid_at
        }
        often, seen = Counter(names.values()), Counter()
        for row in sorted(rows):
            if row < following:
                continue
            gap = {GAP: str(row - following)} if row > following else {}
            following = row + 1
            if grid := self._grids.get((sheet, row)):
                if (title := rows[row].get(1, "")).startswith(f"{TEXT}Table "):
                    section = self._numbered[title.split()[-1]]
                    self._add(section, {TITLE: ""}, 0)
                if not self._is_surveying:
                    self._read_grid(sheet, grid, gap)
                following = row + len(grid.members)
                continue
            cells, first = rows[row], rows[row].get(1, "")[1:]
            number = first.removeprefix("Table ") if "." in first else ""
            if number in self._numbered:
                section = self._numbered[number]
                is_title = number != first
                line = section if is_title else self._id("listed", sheet, section)
                gap |= {TITLE: ""} if is_title else {}
            elif all(text.startswith(_ARROW) for column, text in cells.items() if column > 1) and (
                max(cells) > 1
            ):
                self._read_links(sheet, row, section, gap)
                continue
            else:
                name = self._text(names[row]) if names[row].startswith(TEXT) else ""
                key = "" if name and often[names[row]] == 1 else section, _masked(name)
                seen[key] += 1
                line = self._id("text", sheet, *key, seen[key])
                if not self._workbook["sheets"][sheet][0] and first and not key[0]:
                    section = line
            self._line_at[sheet, row], self._at.tops[line] = line, row
            self._add(line, {} if self._is_surveying else gap | self._row(line, sheet, row))

    def _read_links(self, sheet, row, section, gap):
        """Each link is a line, since one more would move all that follow it."""
        rows = self._cells[sheet]
        top = next(each for each in range(row, 0, -1) if 1 in rows[each])
        columns = sorted(rows[top].keys() - {1})
        before = gap | ({"1": self._text(rows[row][1])} if 1 in rows[row] else {})
        for column in sorted(rows[row].keys() - {1}):
            link = self._text(rows[row][column])
            facts = {WRAP: json.dumps([columns[0], columns[-1]]), LINK: link}
            self._add(self._link_line((section, rows[top][1]), link), before | facts)
            before = {}

    def _link_line(self, section, link):
        """A link that comes later than in the twin is another line, so one order suits both."""
        line, last = self._id("link", section, link), next(reversed(self.facts))
        order = self._twin.order if self._twin else {}
        return self._id("later", line, last) if order.get(line, inf) < order.get(last, 0) else line

    def _read_grid(self, sheet, grid, gap):
        facts, top = gap | {START: ""}, self._at.tops[grid.start]
        for table in grid.tables:
            name = f"{records.TABLE}{table['corner'][2]}"
            facts[name] = self._fact(
                grid.start, name, json.dumps(table["facts"], ensure_ascii=False)
            )
        self._add(grid.start, facts, 0)
        if grid.is_list:
            self._read_runs(sheet, grid, top)
        for row, member in enumerate(() if grid.is_list else grid.members, top):
            line = self._line_at[sheet, row]
            facts = {MEMBER: self._fact(line, MEMBER, json.dumps(member, ensure_ascii=False))}
            self._add(line, facts | self._row(line, sheet, row, row - top, row - top))
        self._add(grid.end, {}, 0)

    def _read_runs(self, sheet, grid, top):
        """Each run of rows that are filled down is one line."""
        row, stop = top, top + len(grid.members)
        if self._twin:
            for line in self._twin.runs[grid.start]:
                facts = self._twin.facts[line]
                height = self._at.amount(facts[HEIGHT])
                own = self._row(line, sheet, row, 0, row - top) if height else facts
                self._add(line, own | {MEMBER: "", HEIGHT: facts[HEIGHT]})
                row += height
            return
        self.runs[grid.start] = []
        while row < stop:
            cells, height = self._row("", sheet, row, 0, row - top), 1
            while row + height < stop and (
                grid.is_named or self._fills(cells, sheet, row + height, height, top)
            ):
                height += 1
            facts = cells | {MEMBER: "", HEIGHT: self._sums[height]}
            whole = height == stop - top and grid.is_named
            line = self._id("run", grid.start, "" if whole else json.dumps(facts))
            self._add(line, facts)
            self.runs[grid.start].append(line)
            row += height

    def _fills(self, cells, sheet, row, down, top):
        filled = {int(k): self._at.text(text, row, down, row - top) for k, text in cells.items()}
        return filled == self._cells[sheet][row]

    def _row(self, line, sheet, row, down=0, index=0):
        facts, grid = {}, self._grid_at.get((sheet, row))
        for column, text in self._cells[sheet][row].items():
            if kept := self._of_twin(line, str(column), text, row, down, index):
                template = kept
            elif text[0] == FORMULA:
                template = self._formula(text, sheet, row, down if grid else None)
            elif grid and column <= 1 + grid.is_list and text[1:] == str(index + 1):
                template = text[0] + token("i")
            elif not self._workbook["sheets"][sheet][0] and re.fullmatch(r"'[\d., ]+", text):
                template = self._listed_numbers(text, sheet)
            else:
                template = self._text(text)
            facts[str(column)] = template
        return facts

    def _fact(self, line, name, text):
        return self._of_twin(line, name, text) or self._text(text)

    def _of_twin(self, line, name, text, *place):
        template = self._twin and self._twin.facts.get(line, {}).get(name)
        try:
            return template if template and self._at.text(template, *place) == text else ""
        except KeyError:
            return ""


class _Grid:
    """Tables side by side, with lines that mark their first row and the one after their last."""

    def __init__(self, line_for, title, first):
        self.start, self.end = line_for("start", title), line_for("end", title)
        self.members, self.tables = first["members"], []
        rows = first["facts"]["rows"]
        self.is_named = bool(rows and rows[1])
        self.is_list = self.is_named or (rows == ["Row", ""] and self.members[0][0] == "1")


def _texts(workbook):
    for cell, value in workbook["constants"].items():
        yield (
            cell,
            TEXT + value if isinstance(value, str) else NUMBER + repr(value).removesuffix(".0"),
        )
    yield from ((cell, FORMULA + text) for cell, text in workbook["formulas"].items())
    yield from ((cell, INPUT) for cell in workbook["inputs"])


def _name(cells):
    return cells.get(2) or cells[min(cells)]


def _masked(name):
    """A length in a row's name is no part of what it is."""
    return re.sub(rf"{MARK}n[^{MARK}]*{MARK}", "", name)
