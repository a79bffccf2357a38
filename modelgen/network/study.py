"""A network with its flows, and the cases that price it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.inputs.user_lists import MAX_LIST_ROWS
from modelgen.methodology.catalogue import define
from modelgen.methodology.identity import COMPANY, YEAR
from modelgen.methodology.model_versions import ModelVersion, version_for_study
from modelgen.methodology.studies.common import FCP
from modelgen.network import assets, contingencies, flow_files
from modelgen.network.flows import Flows
from modelgen.network.grid import Network, Scenario
from modelgen.network.groups import Grouping, find_groups
from modelgen.network.load_flows import run_load_flows
from modelgen.network.opening import open_folder
from modelgen.network.parameters import model_inputs, read_parameters
from modelgen.network.past_factors import PAST_FACTORS, read_past_factors
from modelgen.network.pricing.common import StudyInputs
from modelgen.network.pricing.fcp import fcp_inputs
from modelgen.network.pricing.lric import lric_inputs
from modelgen.network.pricing.nuf import nuf_inputs
from modelgen.network.reading import read_network
from modelgen.parsing.folder import Folder
from modelgen.wording.messages import first_few

_MOST_LOSSES_NAMED = 5


@dataclass(frozen=True)
class Study:
    network: Network
    flows: Flows
    grouping: Grouping | None  # for FCP
    past_factors: StudyInputs  # for caps and collars
    warnings: tuple[str, ...]

    def inputs(self, kind: str) -> StudyInputs:
        if kind == "fcp":
            assert self.grouping
            found = fcp_inputs(self.network, self.flows, self.grouping)
        elif kind == "lric":
            found = lric_inputs(self.network, self.flows)
        else:
            found = nuf_inputs(self.network, self.flows) | self.past_factors
        found.values |= self.network.settings.inputs
        found.values[FCP.flow_source.key] = self.flows.source
        found.values[FCP.lost_load.key] = max((each.mw for each in self.flows.lost), default=0)
        return found

    def case(self, kind: str, model_version: ModelVersion | None) -> Case:
        return as_case(kind, model_version, self.inputs(kind), self.network.source, self.warnings)


def study_network(folder: Folder, *kinds: str, cost_of_capital: float | None = None) -> Study:
    """Read a network, and find all the flows that these kinds of study need.

    `cost_of_capital` stands in for a discount rate that the folder leaves out.
    """
    wanted = frozenset(kinds)
    parameters = read_parameters(folder)
    rate = parameters.get("discount_rate", cost_of_capital)
    parameters = replace(parameters, values={**parameters.values, "discount_rate": rate})
    network = read_network(folder, parameters, wanted)
    with_caps = "nuf" in wanted and folder.has(PAST_FACTORS)
    past = read_past_factors(folder, parameters) if with_caps else StudyInputs()
    grouping = find_groups(network, folder) if "fcp" in wanted else None
    warnings = folder.warnings
    if folder.has(flow_files.FLOWS):
        flows = flow_files.read_flows(folder, network, wanted)
        warnings.append(f"No load flows are run: the flows are those in {flow_files.FLOWS}.")
        if grouping and (Scenario.MAINTENANCE, 0) not in flows.secured:
            class_e = (each.name for each in grouping.groups if each.is_class_e)
            warnings += [f"'{name}' is a class E group, but has no N-2 flows." for name in class_e]
    else:
        second = contingencies.second_outages(network, grouping, warnings) if grouping else []
        flows = run_load_flows(network, wanted, second, warnings)
    return Study(network, flows, grouping, past, (*warnings, *_losses(flows)))


def load_study(
    kind: str, path: Path | None = None, model_version: ModelVersion | None = None
) -> Case:
    """The inputs of a study, from a network's folder or else the illustrative DNO's."""
    folder = open_folder(path, model_version)
    if kind == "nuf" and folder.has(PAST_FACTORS) and not folder.has(assets.BUSES):
        parameters = read_parameters(folder)
        past = read_past_factors(folder, parameters)
        inputs = past | StudyInputs({"node": 0}, model_inputs(parameters))
        return as_case(kind, model_version, inputs, str(folder.path), folder.warnings)
    return study_network(folder, kind).case(kind, model_version)


def as_case(
    kind: str,
    model_version: ModelVersion | None,
    inputs: StudyInputs,
    source: str,
    warnings: Iterable[str],
) -> Case:
    year = inputs.values.get(YEAR.key)
    model_version = model_version or version_for_study(year)
    values: Mapping[str, Any] = {
        COMPANY.key: "Not named",
        YEAR.key: model_version.year,
    } | inputs.values
    model = define(kind, model_version, inputs.options)
    given = {each.key: empty_table(each) for each in model.inputs}
    for each in model.inputs:
        cells = given[each.key]
        if each.key in values:
            cells[:] = np.array(values[each.key], dtype=cells.dtype).reshape(each.shape)
        elif not each.optional:
            assert each.default is not None, each.key
            cells[:] = each.default
    pairs = int(inputs.options.get("pair", 0))
    if pairs > MAX_LIST_ROWS:
        advice = f"`modelgen network workbooks {kind}` writes one for each GSP."
        size = f"With {pairs:,} pairs of node and branch, one workbook would be slow to recalculate"
        warnings = (*warnings, f"{size} and too long to read back. {advice}")
    return Case(model, given, source, tuple(warnings))


def _losses(flows: Flows) -> list[str]:
    worst = {each.contingency: each for each in sorted(flows.lost, key=lambda each: each.mw)}
    ranked = sorted(worst.values(), key=lambda each: -each.mw)
    lines = [
        f"The contingency '{each.contingency}' cuts off up to {each.mw:.3g} MW: "
        f"{first_few(each.sites)}."
        for each in ranked[:_MOST_LOSSES_NAMED]
    ]
    if more := len(ranked) - len(lines):
        lines.append(f"{more} more cut off load. `modelgen network flows` lists them all.")
    return lines
