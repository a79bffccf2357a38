"""The steps of an LRIC study in order, on their sheets."""

from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.studies.common import (
    BY_BRANCH,
    BY_INCREMENT,
    BY_NODE,
    GENERAL,
    LRIC,
    LRIC_ANNEX,
)
from modelgen.methodology.studies.lric import inputs
from modelgen.methodology.studies.lric.branch_costs import base_case, increments
from modelgen.methodology.studies.lric.nodal_charges import nodal_charges, recovery, with_hybrids
from modelgen.methodology.studies.lric.proportions import proportions
from modelgen.methodology.studies.outline import Contents, study_model
from modelgen.methodology.studies.proportions import ABOUT_PROPORTIONS, PROPORTIONS
from modelgen.methodology.studies.sites import site_locations
from modelgen.tables import Citation, Model, Options, Result, Table, cite, table

_OUTPUT = cite(18, "2.30")
_NODE_KEYS = ("bus", "kind", "local_charge1", "remote_charge1", "kw", "kvar")
_OFF_PEAK_KEYS = ("bus", "kind", "local_charge2", "remote_charge2", "kw", "kvar")
_BRANCH_KEYS = (
    "worst_mva_max",
    "worst_mva_min",
    "security_factor_max",
    "security_factor_min",
    "years_max",
    "years_min",
    "positive_factor",
    "negative_factor",
)


def define(model_version: ModelVersion, options: Options) -> Model:
    branches = inputs.branch_inputs(options)
    nodes = inputs.node_inputs(options)
    parts = inputs.hybrid_inputs(options, nodes)
    pairs = inputs.pair_inputs(options, nodes, branches)

    base = base_case(branches)
    changes = increments(branches, nodes, pairs, base)
    limits = recovery(branches, nodes, pairs, base, changes)
    own = nodal_charges(branches, nodes, pairs, limits)
    final = with_hybrids(nodes, parts, own) if parts else own

    by_node = (
        _shown("Bus", nodes.bus, "For a hybrid, the site."),
        _shown("Kind", nodes.kind, "A bus with both has a row for each."),
        _shown("Charge 1", final.charge, "The EDCM sets a negative charge to zero."),
        _shown("Demand", final.demand, "The peak beside each node's charge 1. Load is negative."),
    )
    second = cite(LRIC_ANNEX, "8.12–8.14")
    off_peak = (
        _shown("Off-peak bus", nodes.bus, "For a hybrid, the site.", second),
        _shown("Off-peak kind", nodes.kind, "A bus with both has a row for each.", second),
        _shown("Charge 2", final.off_peak_charge, "Positive where generation would pay.", second),
        _shown("Off-peak demand", final.off_peak_demand, "At minimum. Load is negative.", second),
    )
    worst, security = cite(LRIC_ANNEX, "6.5"), cite(LRIC_ANNEX, "6.8")
    timing, limit = cite(18, "2.9"), cite(18, "2.16")
    by_branch = (
        _shown("Worst", base.worst_flow, "The flow, intact or after any N-1.", worst),
        _shown("Security", base.security_factor, "The worst flow over the base flow.", security),
        _shown("Years", base.years, "To reinforcement. Zero where there is no flow.", timing),
        _shown("Recovery", limits.factors, "Each branch's factors on charges and credits.", limit),
    )
    general = (LRIC.inputs, LRIC.annuity_years, inputs.GROWTH_RATE, inputs.LOW_FLOW, inputs.TYPED_K)
    contents = Contents(
        inputs={
            GENERAL: ("The year, the rates and the sense checks.", general),
            BY_BRANCH: ("Costs, ratings, and the results of the load flows.", branches),
            BY_NODE: ("Load and generation.", (nodes, parts)),
            BY_INCREMENT: ("What each increment does to each flow.", pairs),
        },
        calculations={
            "Base case": ("Security factors and years to reinforcement.", base),
            "Incremental costs": ("What each increment adds to each branch's cost.", changes),
            "Recovery factors": ("The limit on what each branch recovers.", limits),
            "Nodal charges": ("The costs added up for each node.", (own, final)),
            PROPORTIONS: (ABOUT_PROPORTIONS, proportions(branches, nodes, parts)),
        },
        results={
            "Charge 1": ("What the EDCM takes from here.", Result("Results", by_node, _NODE_KEYS)),
            "Charge 2": (
                "The off-peak charges, which no tariff uses.",
                Result("Off_Peak", off_peak, _OFF_PEAK_KEYS),
            ),
            "Branch summary": (
                "The branches behind the charges.",
                Result("Branches", by_branch, _BRANCH_KEYS, "branch"),
            ),
        },
    )
    contents |= site_locations(options, nodes.listed, cite(18, "6.1"))
    title = "Long Run Incremental Cost (LRIC) study"
    return study_model("lric", LRIC, title, cite(18, "2"), model_version, options, contents)


def _shown(title: str, source: Table, about: str, citation: Citation = _OUTPUT) -> Table:
    return table(title, source.unit, citation, about, source)
