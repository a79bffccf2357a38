"""The outcome of tracing a cell, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import NamedTuple

from modelgen.errors import AGREES, BAD_INPUT
from modelgen.review.figures import in_full, plain, shown
from modelgen.review.legend import CellRole, Naming
from modelgen.wording.messages import and_more, counted
from modelgen.xlsx import Area, Cell, Value

JSON_FORMAT = 1
_MOST_BRANCHES = 12


class TraceStep(NamedTuple):
    cell: Cell
    naming: Naming
    role: CellRole
    value: Value | None  # recomputed
    formula: str  # as it is in the cell
    words: str
    choices: tuple[str, ...]  # what each IF, MAX, MIN, look-up or SUMIF took
    unjudged: str  # why there is no value that can be vouched for
    stale: Value | None  # the stored value, if that is another
    figure: str = ""  # the value as the workbook displays it, with its unit

    def heading(self) -> str:
        role = "" if self.role in (CellRole.FORMULA, CellRole.BLANK) else f"  ({self.role})"
        return f"{str(self.naming) or self.cell} = {self.figure}{role}"

    def details(self) -> Iterator[str]:
        number = self.naming.number and f"Table {self.naming.number}"
        if str(self.naming):
            yield " · ".join(filter(None, [str(self.cell), number, self.naming.citation]))
        if not self.unjudged and (full := in_full(self.value, self.figure, self.naming.unit)):
            yield f"In full: {full}"
        yield from filter(None, [self.formula, self.words and f"= {self.words}"])
        yield from (f"→ {each}" for each in self.choices)
        if self.unjudged:
            yield f"Cannot be judged: it {self.unjudged}."
        if self.stale is not None:
            yield f"The file stores {shown(self.stale)}, which is stale."

    def as_json(self) -> dict[str, object]:
        return {
            "cell": str(self.cell),
            **asdict(self.naming),
            "role": self.role.value,
            "value": plain(self.value),
            "formula": self.formula,
            "words": self.words,
            "choices": list(self.choices),
            "unjudged": self.unjudged,
            "stale": plain(self.stale),
        }


@dataclass(frozen=True)
class Link:
    """A reference of a formula; or, going the other way, one cell that reads another."""

    area: Area
    name: str
    cells: tuple[Cell, ...]  # those of the area that are filled, or that were picked
    is_live: bool  # False if it has no bearing, with the inputs as they are


class _Branch(NamedTuple):
    subject: Cell | Link | str
    depth: int
    is_live: bool
    lead: str  # what goes before its first line
    indent: str  # and before the rest


@dataclass(frozen=True)
class TraceTree:
    file: str
    cell: Cell
    dependants: bool
    steps: Mapping[Cell, TraceStep]
    #: Where each step leads. Those at the depth limit are not here.
    links: Mapping[Cell, tuple[Link, ...]]
    #: Every constant or blank whose change could move the cell, in the workbook's order.
    inputs: tuple[TraceStep, ...]
    #: Those that only branches not taken, or entries not looked up, rest on.
    idle_inputs: tuple[Cell, ...]

    @property
    def exit_status(self) -> int:
        return BAD_INPUT if self.steps[self.cell].unjudged else AGREES

    def lines(self) -> list[str]:
        """The tree, then a count of the inputs."""
        counts = Counter(step.role for step in self.inputs)
        parts = [counted(count, role) for role, count in sorted(counts.items())]
        if self.dependants or not parts or self.steps[self.cell].role is not CellRole.FORMULA:
            return list(self._tree())
        return [*self._tree(), "", f"In all it rests on {', '.join(parts)}: --inputs lists them."]

    def input_listing(self) -> tuple[tuple[str, ...], list[tuple[object, ...]]]:
        """Headings, and a row for each input."""
        rows: list[tuple[object, ...]] = []
        for step in self.inputs:
            name = step.naming
            place = step.cell.sheet, step.cell.address, step.role.value
            rows.append((*place, name.title, name.row, name.column, step.value, name.unit))
        return ("sheet", "cell", "role", "table", "row", "column", "value", "unit"), rows

    def as_json(self) -> dict[str, object]:
        return {
            "format": JSON_FORMAT,
            "file": self.file,
            "cell": str(self.cell),
            "direction": "dependants" if self.dependants else "precedents",
            "steps": [
                step.as_json() | {"links": self._links_json(cell)}
                for cell, step in self.steps.items()
            ],
            "inputs": [step.as_json() for step in self.inputs],
            "idle_inputs": list(map(str, self.idle_inputs)),
        }

    def _links_json(self, cell: Cell) -> list[dict[str, object]] | None:
        if cell not in self.links:
            return None
        return [
            {"range": str(link.area), "cells": list(map(str, link.cells)), "live": link.is_live}
            for link in self.links[cell]
        ]

    def _tree(self) -> Iterator[str]:
        depths = self._depths()
        done: set[Cell] = set()
        waiting = [_Branch(self.cell, 0, True, "", "")]
        while waiting:
            subject, depth, is_live, lead, indent = waiting.pop()
            details: list[str] = []
            children: list[tuple[Cell | Link | str, bool]] = []
            if isinstance(subject, str):
                heading = subject
            elif isinstance(subject, Link):
                heading = f"{subject.name}: {counted(len(subject.cells), 'cell')}"
                children = [(cell, True) for cell in self._drawn(subject)]
                if empty := len(subject.cells) - len(children):
                    heading += f", {empty:,} of them empty"
            else:
                step = self.steps[subject]
                heading, details = step.heading(), list(step.details())
                # A cell is opened once, where it is nearest to the start.
                if is_live and self.links.get(subject):
                    if subject in done or depths.get(subject, depth) < depth:
                        heading, details = f"{heading}  (opened elsewhere)", details[:1]
                    else:
                        done.add(subject)
                        children = [_child(link) for link in self.links[subject]]
            if not is_live:
                heading, details, children = f"{heading}  (no bearing at present)", details[:1], []
            yield lead + heading
            yield from (f"{indent}{'│' if children else ' '}  {line}" for line in details)
            if len(children) > _MOST_BRANCHES + 1:
                rest = f"{and_more(len(children) - _MOST_BRANCHES)}: --json has them all"
                children[_MOST_BRANCHES:] = [(rest, True)]
            below = depth + isinstance(subject, Cell)
            for number, (child, live) in enumerate(reversed(children)):
                hook, rail = ("├─ ", "│  ") if number else ("└─ ", "   ")
                waiting.append(_Branch(child, below, live, indent + hook, indent + rail))

    def _drawn(self, link: Link) -> list[Cell]:
        """A range's cells without those of empty text, which are mostly a list's spare rows."""
        return [x for x in link.cells if len(link.cells) == 1 or self.steps[x].value != ""]

    def _depths(self) -> dict[Cell, int]:
        """How near the start each cell is, along the branches that the tree draws."""
        depths, queue = {self.cell: 0}, [self.cell]
        for cell in queue:
            for link in self.links.get(cell, ())[:_MOST_BRANCHES]:
                for other in self._drawn(link)[:_MOST_BRANCHES] if link.is_live else ():
                    if other not in depths:
                        depths[other] = depths[cell] + 1
                        queue.append(other)
        return depths


def _child(link: Link) -> tuple[Cell | Link, bool]:
    return link.cells[0] if len(link.cells) == 1 else link, link.is_live
