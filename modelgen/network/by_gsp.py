"""A large study in parts that share no cost, each priced as it is within the whole."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from modelgen.inputs.case import Case
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.studies.lric.inputs import TYPED_K
from modelgen.methodology.studies.nuf.inputs import TYPED_BENCHMARK
from modelgen.network.flows import Changes, Secured
from modelgen.network.grid import HIGHEST_DISTRIBUTION_KV, Bus, NodeKind, connected
from modelgen.network.pricing.common import StudyInputs
from modelgen.network.study import Study, as_case
from modelgen.tables import Array, Calculation, Values

# The one figure in each study that depends on the whole network.
_SHARED = {"lric": TYPED_K, "nuf": TYPED_BENCHMARK}


def cases_by_gsp(
    study: Study, kind: str, whole: Case, model_version: ModelVersion | None
) -> dict[str, Case]:
    """A study in parts that share no cost.

    By the name of each part's infeed, or else of its first bus at the highest voltage.
    """
    typed = _SHARED[kind]
    figure = next(
        each
        for each in whole.model.tables
        if isinstance(each, Calculation) and typed in each.sources
    )
    options = {key: value for key, value in whole.model.options.items() if key == "cdcm_levels"}
    shared = StudyInputs(options, {typed.key: Values(whole.given)[figure]})
    cases = {}
    for buses in connected(study.network.buses, _links(study)):
        part = _part(study, set(buses))
        priced = any(kind == "lric" or node.kind is NodeKind.LOAD for node in part.network.nodes)
        if priced and any(kind == "lric" or each.level for each in part.network.branches):
            name = max(buses, key=lambda bus: (bool(bus.infeed_pu), bus.kv)).name
            cases[name] = as_case(kind, model_version, part.inputs(kind) | shared, whole.source, ())
    return cases


def _links(study: Study) -> Iterator[list[Bus]]:
    """GSPs that run in parallel stay together, but the transmission system joins none."""
    network = study.network
    for each in network.branches:
        if each.closed and each.upper.kv <= HIGHEST_DISTRIBUTION_KV:
            yield [each.start, each.end]
    yield from ([each.node.bus for each in own] for own in network.edcm_sites.values())
    for node, changes in study.flows.changes.items():
        reached = (network.branches[at] for at in changes.branches)
        yield [node.bus, *(each.lower for each in reached if each.cost or each.asset_value)]


def _part(study: Study, buses: set[Bus]) -> Study:
    whole, flows = study.network, study.flows
    kept = np.flatnonzero([each.lower in buses for each in whole.branches])
    network = replace(
        whole,
        buses=tuple(bus for bus in whole.buses if bus in buses),
        branches=tuple(whole.branches[at] for at in kept),
        injections=tuple(each for each in whole.injections if each.node.bus in buses),
    )
    sites = {each.site for each in network.injections}
    own = replace(
        flows,
        base_mw=flows.base_mw[kept],
        load_only_mw=flows.load_only_mw[kept],
        secured={
            key: Secured(each.base[kept], each.worst[kept], each.outage[kept])
            for key, each in flows.secured.items()
        },
        changes={
            node: _within(each, kept) for node, each in flows.changes.items() if node.bus in buses
        },
        lost=[each for each in flows.lost if sites.intersection(each.sites)],
    )
    return Study(network, own, None, StudyInputs(), ())


def _within(changes: Changes, kept: Array) -> Changes:
    inside = np.isin(changes.branches, kept)
    return Changes(np.searchsorted(kept, changes.branches[inside]), changes.amounts[inside])
