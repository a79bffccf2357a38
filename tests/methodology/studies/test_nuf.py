"""Network use factors, and their caps and collars, against arithmetic."""

import random

import numpy as np
import pytest

from modelgen.methodology.model_versions import LATEST_VERSION
from tests.support.networks import Tables, ladder, rows_of

SITE = "site,bus,kind,class,max_mw,max_mvar"
ANNUITY = 0.05 / (1 - 1.05**-40)
LEVELS = ("132kV", "132kV/EHV", "EHV", "EHV/HV", "132kV/HV")


def spurs(generation=0):
    """Two lossless spurs at unity power factor, so that each MW of load is one MW of flow."""
    tables = ladder()
    tables.update(
        Tables.of(
            {
                "buses": "bus,kv\nGSP,33\nTown,33\nWorks,33",
                "branches": """branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp
                    A,GSP,Town,0,0.0001,40,40,1000000
                    B,GSP,Works,0,0.0001,20,20,3000000""",
                "injections": f"""{SITE}
                    town,Town,load,CDCM,10,0
                    works,Works,load,EDCM,4,0
                    gas,Works,generation,EDCM,{generation},0""",
            }
        )
    )
    return tables


@pytest.mark.parametrize(
    ("generation", "dominated", "share"),
    [
        (0, 0, 4 / 20),
        (7.9, 0, 3.9 / 20),
        (8, 1, 4 / 20),
        (20, 1, 16 / 20 * 4 / 16),
        (44, 1, 4 / 40),
    ],
)
def test_a_generation_dominated_branch_gives_load_only_its_share(
    tmp_path, generation, dominated, share
):
    run = spurs(generation).run("nuf", tmp_path)
    assert rows_of(run, "Branches")["B"]["generation_dominated"] == dominated
    works = rows_of(run)["Works"]
    assert works["usage_gbp_per_year"] == pytest.approx(ANNUITY * 3e6 * share)
    assert works["network_use_factor"] == pytest.approx(3e6 * share / 4 / (1e6 * 0.25 / 10))
    assert rows_of(run)["Town"]["network_use_factor"] is None


def test_asset_value_stands_in_for_cost(tmp_path):
    run = spurs().edit("branches", "B", asset_value_gbp=500_000).run("nuf", tmp_path)
    assert rows_of(run)["Works"]["network_use_factor"] == pytest.approx(1)


def test_a_node_without_demand_has_the_factor_that_a_little_would_have(tmp_path):
    def factor(mw):
        tables = ladder().edit("injections", "works", max_mw=mw, max_mvar=0)
        return rows_of(tables.run("nuf", tmp_path), "Sites")["works"]["EHV"]

    assert 0 < factor(0) == pytest.approx(factor(1e-6))


def test_a_level_that_no_cdcm_dominated_node_uses_has_no_factor(tmp_path):
    run = ladder().add("injections", f"{SITE}\nmill,P11,load,EDCM,16,0").run("nuf", tmp_path)
    mill = rows_of(run, "Sites")["mill"]
    assert mill["132kV/EHV"] > 0
    assert mill["EHV/HV"] is None
    assert rows_of(run, key=2)["P11", "EHV/HV"]["network_use_factor"] is None
    assert any("has no CDCM average" in each for each in run.warnings)


def test_a_site_on_two_nodes_weights_them_by_its_demand(tmp_path):
    run = ladder().add("injections", f"{SITE}\nworks,P11,load,EDCM,2,0").run("nuf", tmp_path)
    nodes = {key: row["network_use_factor"] for key, row in rows_of(run, key=2).items()}
    for level in LEVELS[1:4]:
        expected = 0.75 * nodes["P33", level] + 0.25 * nodes["P11", level]
        assert rows_of(run, "Sites")["works"][level] == pytest.approx(expected)


def history(year):
    chance = random.Random(3)
    tables = Tables.of({"parameters": f"name,value\ncharging_year,{year}"})
    tables["past_factors"] = [
        {"site": f"s{site}", "area": f"a{area}", "year": past, "category": category}
        | {level: round(size * chance.uniform(0.8, 1.2), 3) for level in LEVELS}
        for area in range(14)
        for site, category in enumerate(("1111", "1001", "0010"))
        for size in [chance.lognormvariate(0, 0.6)]
        for past in range(2014, 2024)
        if chance.random() < 0.8
    ]
    return tables


@pytest.mark.parametrize(
    ("year", "first"), [(2019, 2014), (2020, 2017), (2022, 2017), (2023, 2020), (2025, 2020)]
)
def test_limits_are_percentiles_of_three_year_averages_on_the_timetable(tmp_path, year, first):
    tables = history(year)
    run = tables.run("nuf", tmp_path)
    users = (("1111", "1001"), ("1111",), ("1111", "0010"), ("1111",), ("1001",))
    for level, categories in zip(LEVELS, users, strict=True):
        sites = {}
        for row in tables["past_factors"]:
            if row["category"] in categories and first <= row["year"] < first + 3:
                sites.setdefault((row["area"], row["site"]), []).append(row[level])
        averages = np.array([np.mean(each) for each in sites.values()])
        assert rows_of(run)["Collar"][level] == pytest.approx(
            np.percentile(averages[averages < 1], 15)
        )
        assert rows_of(run)["Cap"][level] == pytest.approx(
            np.percentile(averages[averages > 1], 85)
        )
    assert not run.failures
    assert len(run.warnings) == (not 2020 <= year <= LATEST_VERSION.year)


def test_ones_zeros_and_defaults_are_left_out(tmp_path):
    extra = """site,area,year,category,132kV/HV,generation_dominated
        one,a0,2017,0001,0.6,
        one,a0,2018,0001,1.3,
        one,a0,2019,0001,1.1,
        zero,a0,2019,0001,0,
        wind,a0,2019,0001,0.01,yes"""
    before = history(2022).run("nuf", tmp_path).listing()
    assert history(2022).add("past_factors", extra).run("nuf", tmp_path).listing() == before


def test_a_missing_year_or_an_empty_side_fails_a_check(tmp_path):
    (failure,) = history(2026).run("nuf", tmp_path).failures
    assert "All three years have factors (not so for 2 years)" in failure
    tables = history(2022).edit("past_factors", **{"132kV/HV": 0.5})
    (failure,) = tables.run("nuf", tmp_path).failures
    assert "Every level has a collar and a cap" in failure
    run = tables.set(**{"cap 132kV/HV": 2.5, "collar 132kV/HV": 0.9}).run("nuf", tmp_path)
    assert [row["132kV/HV"] for row in rows_of(run).values()] == [0.5, 2.5]
    assert "the typed value is used" in run.warnings[0]
    assert not run.failures
