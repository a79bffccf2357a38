"""EDCM cases from lists of records, and a seeded generator of any number of invented sites."""

import random
from dataclasses import replace
from functools import cache

import numpy as np

from modelgen.inputs.checking import cells_where, labels_at
from modelgen.inputs.reading import case_from
from modelgen.kinds.edcm.example import add_records, company_wide
from modelgen.kinds.edcm.kind import EDCM_KIND
from modelgen.kinds.loading import find_model_version
from modelgen.methodology.catalogue import define
from modelgen.methodology.edcm.terms import CATEGORIES, CHARGES, EHV_LEVELS
from modelgen.parsing.draft import Place
from modelgen.tables import Values

KEYS = tuple(charge.key for charge in CHARGES)

_company_wide = cache(company_wide)


def edcm_case(sites, locations, version="2022-23", published=(), **figures):
    """The illustrative DNO with other lists. Each figure replaces an input, cell by cell."""
    model_version = find_model_version(version)
    usual = _company_wide(model_version)
    kept = [entry for entry in usual.entries if entry.key not in figures]
    draft = replace(usual, file="test", entries=kept, lists={}, faults=[], warnings=[])
    for table in define("edcm", model_version, {}).inputs:
        if table.key in figures:
            cells = list(cells_where(table.applies))
            values = np.broadcast_to(figures.pop(table.key), len(cells)).tolist()
            for cell, value in zip(cells, values, strict=True):
                draft.add(table.key, labels_at(table, cell), float(value), Place())
    assert not figures
    lists = {"site_list": sites, "location_list": locations, "published_charges_list": published}
    for key, records in lists.items():
        add_records(draft, key, map(_as_read, records))
    return case_from(EDCM_KIND, draft)


def generated_case(count, method="fcp", version="2022-23", seed=0):
    """`count` sites of every kind. The company's figures do not grow with them."""
    return edcm_case(*generated_lists(count, method, version, seed), version)


def generated_lists(count, method="fcp", version="2022-23", seed=0):
    chance = random.Random(seed)
    locations = {"fcp": _groups, "lric": _points}[method](max(6, count * 2 // 3), chance)
    names = [each["location_name"] for each in locations]
    sites = [_site(number, names, version, chance) for number in range(count)]
    return sites, locations


def site_charges(case, values=None):
    """{site: {charge's key: charge}}."""
    found = (values or Values(case.given))[case.model.results[0].tables[0]]
    rows = zip(case.given["site_name"][:, 0], found.tolist(), strict=True)
    return {name: dict(zip(KEYS, row, strict=True)) for name, row in rows if name}


def _as_read(record):
    return {key: x if x is None or isinstance(x, str) else float(x) for key, x in record.items()}


def _groups(count, chance):
    for_level = {0: [None]}
    groups = []
    for number in range(count):
        level = min(number % 6, 2)
        load = chance.uniform(5e3, 3e4) * 6 ** (2 - level)
        groups.append(
            {
                "location_name": f"Group {number + 1}",
                "parent": for_level[level][-1],
                "charge_1": round(chance.uniform(-0.5, 3), 3),
                "load_kw": -round(load),
                "load_kvar": -round(load * chance.uniform(-0.1, 0.4)),
                "generation_kw": round(load * chance.uniform(0, 1.2)),
                "generation_kvar": 0,
            }
        )
        for_level.setdefault(level + 1, []).append(groups[-1]["location_name"])
    return groups


def _points(count, chance):
    return [
        {
            "location_name": f"Point {number + 1}",
            "linked_to": f"Point {number}" if number % 8 and chance.random() < 0.4 else None,
            "local_charge_1": round(chance.uniform(-0.5, 3), 3),
            "remote_charge_1": round(chance.uniform(-0.5, 3), 3),
            "flow_kw": chance.choice([-1, -1, -1, 1]) * chance.randrange(2000, 30000),
            "flow_kvar": -chance.randrange(0, 1500),
        }
        for number in range(count)
    ]


def _site(number, locations, version, chance):
    def sometimes(value):
        return value if chance.random() < 0.2 else 0

    generator = number % 3 == 2
    capacity = chance.randrange(50, 500) if generator else chance.randrange(1000, 30000)
    export = chance.randrange(2000, 30000) if generator else sometimes(1500)
    vintage = chance.choice(["pre_2005", "2005_2010", "post_2010"])
    absent = sometimes(chance.randrange(1, 300))
    site = {
        "site_name": f"Site {number + 1:05d}",
        "location": chance.choice(locations),
        "category": chance.choice(CATEGORIES.members).name,
        "maximum_import_capacity": capacity,
        "exempt_export_capacity": sometimes(2000),
        f"export_capacity_{vintage}": export,
        "sole_use_assets": chance.randrange(0, 900) * 1000,
        "capitalised_om_share": sometimes(0.6),
        **{f"network_use_factors: {x.name}": round(chance.uniform(0.1, 3), 3) for x in EHV_LEVELS},
        "generation_dominated": int(generator),
        "super_red_kw_per_kva": round(chance.uniform(0, 0.9), 3) if number % 11 else 0,
        "super_red_kvar_per_kva": round(chance.uniform(-0.2, 0.7), 3),
        "dsm_capacity": sometimes(capacity // 3),
        "super_red_export": export * chance.randrange(0, 200),
        "charge_1_credit_share": chance.randrange(2),
        "exit_credit_capacity": sometimes(export // 4),
        "days_not_a_customer": absent,
        "super_red_hours_not_a_customer": absent // 2,
        "on_ldno_network": sometimes(1),
    }
    if version == "2021-22":
        site["storage"] = int(generator and number % 2)
    if version >= "2022-23":
        site["residual_band"] = 0 if generator else 1 + sum(capacity > x for x in (5e3, 12e3, 21e3))
        site["annual_consumption"] = capacity * chance.randrange(1000, 7000)
    return site
