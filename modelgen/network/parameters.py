"""parameters.csv: the rates, and the choices that apply to a whole network."""

import re

from modelgen.methodology.edcm.terms import EHV_LEVELS
from modelgen.methodology.identity import COMPANY, DATA_VERSION, YEAR
from modelgen.methodology.studies.common import LRIC
from modelgen.methodology.studies.lric.inputs import GROWTH_RATE, LOW_FLOW, TYPED_K
from modelgen.methodology.studies.nuf.caps import LIMITS, TYPED_LIMITS
from modelgen.network.grid import Settings
from modelgen.parsing.folder import NAME, CheckedRow, Column, Folder
from modelgen.tables import POSITIVE, Range, Text

PARAMETERS = "parameters.csv"
FORMAT = 1
VOLTAGE = Range(0.8, 1.2)
MAINTENANCE_SHARE = Range(0.67, 1)
EACH_BRANCH, LISTED = "each branch alone", "listed"
NO_DIVERSITY, HIERARCHICAL, SINGLE, NEGATIVE_LOAD = (
    "none",
    "hierarchical",
    "single",
    "negative load",
)

_LAST_YEAR = 19
_SECONDARY = "secondary"
# An input has the same key and range in every study that has it.
_MODEL_INPUTS = {
    "company": COMPANY,
    "charging_year": YEAR,
    "status": DATA_VERSION,
    "discount_rate": LRIC.discount_rate,
    "annuity_years": LRIC.annuity_years,
    "lric_growth_rate": GROWTH_RATE,
    "lric_low_flow_mva": LOW_FLOW,
    "lric_k": TYPED_K,
}
LIMIT_KEYS = [[f"{limit.name.lower()} {at.name}" for at in EHV_LEVELS] for limit in LIMITS]
KNOWN = (
    Column("format", Range(1, whole=True), default=FORMAT),
    *(Column(key, each.allowed, each.unit) for key, each in _MODEL_INPUTS.items()),
    Column("base_mva", POSITIVE, default=100),
    Column("slack_bus", NAME),
    Column("slack_voltage_pu", VOLTAGE, "ratio"),
    Column("fcp_years", NAME, default="0 to 9"),
    Column("contingencies", Text((EACH_BRANCH, LISTED))),
    Column("diversity", Text((NO_DIVERSITY, HIERARCHICAL, SINGLE, NEGATIVE_LOAD))),
    Column("maintenance_share", MAINTENANCE_SHARE, "share", default=0.67),
    Column("transformer_flow", Text(("larger end", _SECONDARY))),
    *(Column(key, TYPED_LIMITS.allowed) for keys in LIMIT_KEYS for key in keys),
)


def read_parameters(folder: Folder) -> CheckedRow:
    return folder.parameters(PARAMETERS, KNOWN, FORMAT)


def model_inputs(parameters: CheckedRow) -> dict[str, float | str]:
    given = {each.key: parameters[key] for key, each in _MODEL_INPUTS.items()}
    return {key: value for key, value in given.items() if value is not None}


def settings(folder: Folder, parameters: CheckedRow, *, has_list: bool) -> Settings:
    if parameters["discount_rate"] is None:
        folder.refuse(
            parameters, "discount_rate", "this parameter is missing. Enter it, like 0.05."
        )
    years = re.fullmatch(r"0 ?(?:to|-|–) ?(\d{1,2})", parameters["fcp_years"], re.IGNORECASE)
    if not years or int(years[1]) > _LAST_YEAR:
        problem = f"write it like '0 to 9': from 0, the charging year, to at most {_LAST_YEAR}."
        folder.refuse(parameters, "fcp_years", problem)
    choice = parameters.get("contingencies", LISTED if has_list else EACH_BRANCH)
    if choice == LISTED and not has_list:
        problem = f"there is no list. Add contingencies.csv, or enter '{EACH_BRANCH}'."
        folder.refuse(parameters, "contingencies", problem)
    folder.stop_if_refused()
    assert years
    return Settings(
        base_mva=parameters["base_mva"],
        years=int(years[1]) + 1,
        each_branch_alone=choice == EACH_BRANCH,
        at_secondary=parameters["transformer_flow"] == _SECONDARY,
        inputs=model_inputs(parameters),
    )
