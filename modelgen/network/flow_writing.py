"""Our own load flows, written in the layout that flows from other software are given in."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from textwrap import shorten

from modelgen.network.flow_files import (
    FLOW_COLUMNS,
    FLOWS,
    INCREMENT_COLUMNS,
    INCREMENTS,
    LOST_LOAD,
    LOST_LOAD_COLUMNS,
    SITE_SEPARATOR,
)
from modelgen.network.flows import MVA_AT_MINIMUM, Flows
from modelgen.network.grid import Network, Scenario
from modelgen.parsing.folder import Column
from modelgen.parsing.numbers import plain
from modelgen.wording.tabulation import inert

_LONGEST_LIST = 200


def flow_files(network: Network, flows: Flows, kinds: frozenset[str]) -> dict[str, bytes]:
    """The content of each file, by its name."""
    lost = (
        (each.contingency, each.scenario, each.year, each.mw, _listed(each.sites))
        for each in flows.lost
    )
    return {
        FLOWS: _csv(FLOW_COLUMNS, _flow_rows(network, flows)),
        INCREMENTS: _csv(INCREMENT_COLUMNS, _change_rows(network, flows, kinds)),
        LOST_LOAD: _csv(LOST_LOAD_COLUMNS, lost),
    }


def _listed(sites: Sequence[str]) -> str:
    """As many as can be read back."""
    return shorten(SITE_SEPARATOR.join(sites), _LONGEST_LIST, placeholder=" and others")


def _flow_rows(network: Network, flows: Flows) -> Iterator[Sequence[object]]:
    for (scenario, year), found in flows.secured.items():
        for at, branch in enumerate(network.branches):
            first = (scenario, year) == (Scenario.MAXIMUM, 0)
            mw = (flows.base_mw[at], flows.load_only_mw[at]) if first else ("", "")
            yield (
                branch.name,
                scenario,
                year,
                found.base[at],
                found.worst[at],
                found.outage[at],
                *mw,
            )


def _change_rows(
    network: Network, flows: Flows, kinds: frozenset[str]
) -> Iterator[Sequence[object]]:
    for node, changes in flows.changes.items():
        for at, amounts in zip(changes.branches, changes.amounts.tolist(), strict=True):
            if "lric" not in kinds:
                amounts[MVA_AT_MINIMUM] = ""
            yield node.bus.name, node.kind, network.branches[at].name, *amounts


def _csv(columns: Sequence[Column], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(each.key for each in columns)
    writer.writerows([_field(cell) for cell in row] for row in rows)
    return text.getvalue().encode()


def _field(cell: object) -> object:
    if isinstance(cell, str):
        return inert(cell)
    return plain(cell) if isinstance(cell, float) else cell
