"""The audit as one HTML file, which needs nothing else."""

import base64
import gzip
import re
from collections import Counter
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from itertools import takewhile
from pathlib import Path
from urllib.parse import quote

from modelgen.coverage import coverage_of
from modelgen.evaluator.workings import Workings
from modelgen.formats.evidence import Evidence
from modelgen.review.audit.findings import Audit, Effect
from modelgen.review.audit.rebuild import Rebuild
from modelgen.review.figures import as_in_cell, measured
from modelgen.review.legend import Legend
from modelgen.review.report.script_data import report_json
from modelgen.tables import Model
from modelgen.tables.numbering import table_numbers
from modelgen.wording.templating import render
from modelgen.xlsx import Book, Cell

_MOST_LISTED = 500
_WORDS = re.compile(r"[\w$.]+|.", re.DOTALL)
_OTHER_SHEETS = "Other sheets"


@dataclass(frozen=True)
class _Card:
    """A sheet on the map."""

    number: int
    name: str
    about: str
    tables: int
    findings: int
    reads: list[int]


def report_html(audit: Audit, workings: Workings, rebuild: Rebuild, evidence: Evidence) -> str:
    legend, model = Legend(workings.book), rebuild.model
    names = [each.name for each in model.results]
    data = report_json(audit, workings, legend, names)
    firsts = {each.name: rebuild.issued.cell(each.tables[-1], 0, 0) for each in model.results}
    return render(
        "audit/report.html.j2",
        audit=audit,
        file=Path(audit.file).name,
        model=model,
        whose=rebuild.whose,
        sources=[
            (each.title, rebuild.places.cell(rebuild.issued.cell(each, 0, 0)), said)
            for each in model.inputs
            if (said := evidence.sources.get(each.key))
        ],
        log=evidence.log,
        # The record of an earlier release does not say which tables lead to a result.
        coverage={} if rebuild.issued.release else coverage_of(model),
        numbers=table_numbers(model),
        cell_of=lambda table: rebuild.places.cell(rebuild.issued.cell(table, 0, 0)),
        generator=version("modelgen"),
        results={name: cell for name, at in firsts.items() if (cell := rebuild.places.cell(at))},
        map=_map(audit, workings, legend, model),
        data=base64.b64encode(gzip.compress(data.encode(), 6, mtime=0)).decode(),
        most=_MOST_LISTED,
        link=_link,
        parts=_parts,
        figures_of=partial(_figures, workings.book),
    )


def _figures(book: Book, effect: Effect) -> list[str]:
    """The rebuilt, recomputed, changed and stored figures. In full, if the change is hidden."""
    unit = effect.naming.unit
    values = [effect.rebuilt, effect.recomputed, effect.change, effect.stored]
    figures = [as_in_cell(value, book, effect.cell, unit) for value in values]
    is_hidden = (effect.change and not re.search("[1-9]", figures[2])) or (
        effect.is_stale and figures[3] == figures[1]
    )
    return [measured(value, unit) for value in values] if is_hidden else figures


def _link(subject: Cell | str) -> str:
    if isinstance(subject, Cell):
        return "#cell=" + quote(f"{subject.sheet}!{subject.address}", safe="!")
    return "#sheet=" + quote(subject, safe="")


def _parts(text: str, other: str) -> tuple[str, str, str]:
    """What comes before the words that differ from `other`, those words, and what follows."""
    own, others = _WORDS.findall(text), _WORDS.findall(other)
    start = _shared(own, others)
    stop = len(own) - _shared(own[start:][::-1], others[start:][::-1])
    return "".join(own[:start]), "".join(own[start:stop]), "".join(own[stop:])


def _shared(words: list[str], others: list[str]) -> int:
    pairs = takewhile(lambda pair: pair[0] == pair[1], zip(words, others, strict=False))
    return len(list(pairs))


def _map(audit: Audit, workings: Workings, legend: Legend, model: Model) -> dict[str, list[_Card]]:
    """The workbook's sheets by their roles, each with those that its tables read."""
    numbers = {name: number for number, name in enumerate(workings.book.sheets)}
    reads: dict[str, set[int]] = {name: set() for name in numbers}
    for strip in workings.strips:
        if strip.area.first in legend.owners:
            reads[strip.area.sheet].update(numbers[each.sheet] for each in strip.references)
    tables = Counter(table.sheet for table in legend.tables)
    findings = Counter(each.cell.sheet for each in audit.findings if each.cell)
    issued = {sheet.name: sheet for sheet in model.sheets}
    roles = [*(sheet.role.value for sheet in model.sheets), _OTHER_SHEETS]
    cards: dict[str, list[_Card]] = {role: [] for role in roles}
    for name, number in numbers.items():
        sheet = issued.get(name)
        role, about = (sheet.role.value, sheet.about) if sheet else (_OTHER_SHEETS, "")
        sources = sorted(reads[name] - {number})
        cards[role].append(_Card(number, name, about, tables[name], findings[name], sources))
    return {role: each for role, each in cards.items() if each}
