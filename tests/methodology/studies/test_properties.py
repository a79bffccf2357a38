"""What must hold for any network, and the workbooks of the studies."""

import random

import numpy as np
import pytest

from modelgen.inputs.changes import Change, changed
from modelgen.network import load_study
from modelgen.network.example import EXAMPLE
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.tables import Calculation, Kind
from modelgen.workbook import locate
from modelgen.xlsx import Cell
from tests.support.cases import load
from tests.support.engines import by_evaluator, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.networks import Tables, generated, ladder, rows_of

KINDS = ("fcp", "lric", "nuf")
NAMING = {"bus", "from", "to", "branch", "site", "item", "to_bus", "fcp_group", "contingency"}


def by_site(run):
    """What each EDCM site takes from a study, which no name or order should change."""
    sites = rows_of(run, "Sites")
    if run.case.model.kind == "nuf":
        return {name: [*row.values()][1:] for name, row in sites.items()}
    names = run.row_labels(run.result().tables[0])
    locations = dict(zip(names, rows_of(run, key=2).values(), strict=True))
    found = {}
    for site, row in sites.items():
        found[site], name = [], row["location"]
        while name:
            found[site] += [each for each in locations[name].values() if isinstance(each, float)]
            name = locations[name].get("parent")
    return found


@pytest.mark.parametrize("kind", KINDS)
def test_doubling_costs_doubles_charges_and_leaves_use_factors_alone(tmp_path, kind):
    tables = Tables.read(EXAMPLE)
    for row in tables["branches"]:
        row["cost_gbp"] = 2 * float(row["cost_gbp"])
    before, after = Run(load_study(kind)).listing(), tables.run(kind, tmp_path).listing()
    assert any(row[1 if kind == "fcp" else 2] for row in before.rows)
    for old, new in zip(before.rows, after.rows, strict=True):
        scaled = [
            2 * value if "charge1" in key or "gbp" in key else value
            for key, value in zip(before.keys, old, strict=True)
        ]
        assert list(new) == pytest.approx(scaled)


@pytest.mark.parametrize("kind", KINDS)
def test_renaming_and_reordering_change_nothing(tmp_path, kind):
    chance, tables = random.Random(5), Tables.read(EXAMPLE)
    tables.edit("injections", "Moor villages", **{"class": "EDCM"})  # beneath a hybrid
    before = by_site(tables.run(kind, tmp_path))
    for rows in tables.values():
        chance.shuffle(rows)
        for row in rows:
            row.update({key: f"={row[key][::-1]}*" for key in NAMING & row.keys() if row[key]})
    after = by_site(tables.run(kind, tmp_path))
    assert len(after) == len(before) > 20
    for site, values in before.items():
        assert after[f"={site[::-1]}*"] == pytest.approx(values, rel=1e-7, abs=1e-7)


@needs_libreoffice
@pytest.mark.slow
def test_every_table_agrees_three_ways_and_at_200_buses_in_libreoffice(tmp_path):
    cases = [load_study(kind) for kind in KINDS]
    found = three_ways(cases, tmp_path)
    large = generated(200).write(tmp_path / "large")
    cases.append(load_study("lric", large))  # the largest of the three
    found += three_ways(cases[3:], tmp_path, ("numpy", "libreoffice"))
    for case, engines in zip(cases, found, strict=True):
        ours = engines.pop("numpy")
        assert not Run(case).failures
        for table in case.model.tables:
            for values in engines.values() if isinstance(table, Calculation) else ():
                if table.kind is Kind.TEXT:
                    assert np.array_equal(values[table], ours[table]), table
                else:
                    assert np.allclose(values[table], ours[table], rtol=1e-9, atol=1e-7), table


@pytest.mark.parametrize("kind", KINDS)
def test_a_workbook_goes_back_in_as_input(tmp_path, kind):
    case = load_study(kind)
    run = build_workbook(case, tmp_path / "book.xlsx")
    again = Run(load(kind, tmp_path / "book.xlsx"))
    assert not run.warnings
    for result in case.model.results:
        assert again.listing(result.name) == run.listing(result.name)


@pytest.mark.parametrize(
    ("kind", "cost", "rating"),
    [
        ("fcp", "branch_cost", "branch_rating_n1"),
        ("lric", "branch_cost", "branch_rating"),
        ("nuf", "branch_value", "branch_rating"),
    ],
)
def test_rates_costs_and_ratings_are_live_in_the_workbook(tmp_path, kind, cost, rating):
    case = load_study(kind, ladder().write(tmp_path / "before"))
    before = build_workbook(case, tmp_path / "book.xlsx")
    places = {table.key: locate(case.model)[table] for table in case.model.inputs}
    edits = {"discount_rate": 0.07, cost: 2_500_000.0, rating: 45.0}
    cells = {Cell(*places[key]): value for key, value in edits.items()}
    edited = by_evaluator(case.model, tmp_path / "book.xlsx", cells)

    tables = ladder().set(discount_rate=0.07).edit("branches", "T1", cost_gbp=2.5e6, winter_mva=45)
    studied = tables.run(kind, tmp_path / "after")
    at = 0 if kind == "fcp" else 2
    table, again = case.model.results[0].tables[at], studied.result().tables[at]
    assert edited[table] == pytest.approx(studied.values[again])
    assert edited[table] != pytest.approx(before.values[table])


def test_the_year_is_live_in_the_caps_and_collars():
    moved = Run(changed(load_study("nuf"), [Change("charging_year", 2023)]))
    assert any("All three years have factors" in each for each in moved.failures)
