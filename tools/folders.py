"""The manual's pages on the files of a study's folder, from the readers' columns."""

from collections import defaultdict
from pathlib import Path

import yaml

from modelgen.kinds.loads import folder, sites, substations
from modelgen.network import (
    assets,
    contingencies,
    demand,
    diversity,
    flow_files,
    opening,
    parameters,
    past_factors,
    sections,
)
from modelgen.wording.templating import render

MEANINGS = Path(__file__).with_suffix(".yaml")
COLUMNS = {
    "network": {
        parameters.PARAMETERS: parameters.KNOWN,
        assets.BUSES: assets.BUS_COLUMNS,
        assets.BRANCHES: assets.branch_columns(to_solve=True),
        sections.SECTIONS: sections.COLUMNS,
        demand.INJECTIONS: demand.COLUMNS,
        demand.FORECASTS: demand.FORECAST_COLUMNS,
        diversity.SUBSTATIONS: diversity.COLUMNS,
        contingencies.CONTINGENCIES: contingencies.COLUMNS,
        past_factors.PAST_FACTORS: past_factors.COLUMNS,
        flow_files.FLOWS: flow_files.FLOW_COLUMNS,
        flow_files.INCREMENTS: flow_files.INCREMENT_COLUMNS,
        flow_files.LOST_LOAD: flow_files.LOST_LOAD_COLUMNS,
    },
    "loads": {
        folder.PARAMETERS: folder.KNOWN,
        folder.SUBSTATIONS: substations.COLUMNS,
        folder.SITES: sites.COLUMNS,
    },
}
FILES = {
    "network": opening.FILES,
    "loads": (
        *COLUMNS["loads"],
        folder.GROUPS,
        folder.CORRECTION,
        folder.TIME_BANDS[0],
        *(f"{start}.csv" for start in folder.LISTED_IN),
    ),
}


def folder_pages():
    pages = {}
    for study, page in yaml.safe_load(MEANINGS.read_bytes()).items():
        _must_match(study, page["files"], FILES[study])
        for name, file in page["files"].items():
            file["rows"] = _rows(name, file.get("columns", {}), COLUMNS[study].get(name, ()))
        pages[f"{study}-folder.md"] = render("folder.md.j2", **page)
    return pages


def _rows(file, meanings, columns):
    """Columns that share a meaning share a row, which gives the rules of each if they differ."""
    by_key = {each.key: each for each in columns}
    _must_match(file, [key for keys in meanings for key in keys.split(", ")], by_key)
    rows = []
    for keys, meaning in meanings.items():
        alike = defaultdict(list)
        for key in keys.split(", "):
            alike[_rules(by_key[key])].append(key)
        rows.append(([by_key[key] for key in keys.split(", ")], meaning, alike))
    return rows


def _rules(column):
    if column.required or column.default in (None, ""):
        return str(column.allowed)
    return f"{column.allowed} ({column.default} if left out)"


def _must_match(where, described, read):
    if odd := set(described) ^ set(read):
        raise ValueError(f"{MEANINGS.name} and the reader of {where} differ in {sorted(odd)}")
