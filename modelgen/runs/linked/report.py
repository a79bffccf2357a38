"""The report of a linked set: its rounds, and each hand-over with its cells."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from modelgen.kinds.linked.fixed_point import TOLERANCE, Round, Transfer
from modelgen.methodology.hand_overs import CDCM, HandOver
from modelgen.methodology.identity import DATA_VERSION
from modelgen.methodology.model_versions import charging_year
from modelgen.runs.calculation import Run
from modelgen.tables import Array, Input, Table
from modelgen.wording.display import displayed
from modelgen.wording.templating import render
from modelgen.workbook import Place, locate
from modelgen.workbook.number_formats import cell_format


@dataclass(frozen=True)
class ReportLine:
    label: str
    figures: Sequence[str]


@dataclass(frozen=True)
class ListedHandOver:
    """One hand-over, as it stands in the finished set."""

    hand_over: HandOver
    origin: str
    destination: str
    headings: Sequence[str]
    lines: Sequence[ReportLine]
    changes: Sequence[Transfer]  # in each round


def report_html(
    runs: Mapping[str, Run],
    rounds: Sequence[Round],
    file_name: Callable[[str], str],
    studies: Mapping[str, Run],
) -> str:
    places = {kind: locate(run.case.model) for kind, run in runs.items()}
    entries = [_entry(transfers, runs, places) for transfers in zip(*rounds, strict=True)]
    first = runs[CDCM].case
    return render(
        "hand_overs.html.j2",
        company=first.company,
        year=charging_year(first.year),
        data_version=first.given[DATA_VERSION.key].item(),
        version=first.model.version,
        runs={**runs, **studies},
        studies=list(studies),
        file_name=file_name,
        tolerance=TOLERANCE,
        rounds=len(rounds),
        progress=[line for each in entries for line in _progress(each)],
        entries=entries,
    )


def _entry(
    transfers: Sequence[Transfer],
    runs: Mapping[str, Run],
    places: Mapping[str, Mapping[Table, Place]],
) -> ListedHandOver:
    each = transfers[0].hand_over
    table, cells = each.input, each.cells
    sheet, top, left = places[each.sender][each.output]
    origin = Place(sheet, top + cells.row_cells.start, left + cells.column_cells.start)
    given = runs[each.receiver].case.given[table.key]
    columns = [column for column in range(table.shape[1]) if table.applies[:, column].any()]
    lines = [
        ReportLine(
            table.rows.members[row].name if table.rows else "",
            [_figure(table, row, column, given[row, column], given) for column in columns],
        )
        for row in range(table.shape[0])
        if table.applies[row].any()
    ]
    members = [table.columns.members[column] for column in columns] if table.columns else []
    return ListedHandOver(
        each,
        _address(origin, table),
        _address(places[each.receiver][table], table),
        [f"{x.name} ({x.unit})" if x.unit else x.name for x in members],
        lines,
        transfers,
    )


def _progress(entry: ListedHandOver) -> Iterator[ReportLine]:
    """The figures that close the loop: all that the CDCM takes, and single figures besides."""
    each = entry.hand_over
    table = each.input
    if each.sender == CDCM or table.columns:
        return
    settled = entry.changes[-1].sent
    for row in range(table.shape[0]):
        name = table.rows.members[row].name if table.rows else each.output.title
        figures = [
            _figure(table, row, 0, transfer.sent[row, 0], settled) for transfer in entry.changes
        ]
        yield ReportLine(f"{name} ({table.unit})", figures)


def _address(start: Place, table: Input) -> str:
    return start.area(*table.shape).replace("$", "")


def _figure(table: Input, row: int, column: int, value: float, settled: Array) -> str:
    """As the receiving workbook displays it, whose format suits the settled figures in its unit."""
    if not table.applies[row, column]:
        return ""
    shown = np.where(table.applies, settled, np.nan)
    return displayed(float(value), cell_format(table, shown, row, column))
