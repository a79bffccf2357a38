"""The steps of a study of network use factors in order, on their sheets."""

from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import IDENTITY
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.studies.common import (
    BY_BRANCH,
    BY_INCREMENT,
    BY_NODE,
    BY_SITE,
    GENERAL,
    NUF,
)
from modelgen.methodology.studies.lists import length_of
from modelgen.methodology.studies.nuf import inputs, results
from modelgen.methodology.studies.nuf.caps import caps_and_collars
from modelgen.methodology.studies.nuf.proportions import proportions
from modelgen.methodology.studies.nuf.usage import allocation, usage, use_factors
from modelgen.methodology.studies.outline import Contents, study_model
from modelgen.methodology.studies.proportions import ABOUT_PROPORTIONS, PROPORTIONS
from modelgen.tables import Model, Options


def define(model_version: ModelVersion, options: Options) -> Model:
    contents = Contents(inputs={GENERAL: ("The year.", IDENTITY)})
    if length_of(options, "node"):
        contents = _factors(options)
    if length_of(options, "past_factor"):
        contents |= caps_and_collars(options)
    citation = cite_17_and_18("29–30")
    return study_model(
        "nuf", NUF, "Network use factors", citation, model_version, options, contents
    )


def _factors(options: Options) -> Contents:
    branches = inputs.branch_inputs(options)
    nodes = inputs.node_inputs(options)
    pairs = inputs.pair_inputs(options, nodes, branches)
    connections = inputs.connection_inputs(options, nodes)
    levels, benchmarked = (inputs.levels_in(options, key) for key in ("levels", "cdcm_levels"))

    allocated = allocation(branches)
    used = usage(branches, nodes, pairs, allocated)
    found = use_factors(nodes, used, benchmarked)
    edcm_nodes = length_of(options, "edcm_nodes")
    by_node = results.node_results(nodes, used, found, levels, benchmarked, edcm_nodes)

    general = (NUF.inputs, NUF.annuity_years, inputs.TYPED_BENCHMARK)
    contents = Contents(
        inputs={
            GENERAL: ("The year and the annuity.", general),
            BY_BRANCH: ("Asset values, ratings, and the results of the load flows.", branches),
            BY_NODE: ("CDCM and EDCM demand.", nodes),
            BY_INCREMENT: ("What each increment does to each flow.", pairs),
        },
        calculations={
            "Asset values": ("The part of each branch's value that demand uses.", allocated),
            "Usage": ("That value shared between the nodes.", used),
            "Factors": ("Each node against the CDCM average.", found),
            PROPORTIONS: (ABOUT_PROPORTIONS, proportions(branches, nodes, connections)),
        },
        results={
            "Node summary": ("Usage and factors at each level.", by_node),
            "Branch summary": (
                "The branches behind the factors.",
                results.branch_results(allocated),
            ),
        },
    )
    if connections is None:
        return contents
    by_site = results.site_results(connections, found, benchmarked)
    return contents | Contents(
        inputs={BY_SITE: ("Where each EDCM site is connected.", connections)},
        results={"Site summary": ("What the EDCM takes from here.", by_site)},
    )
