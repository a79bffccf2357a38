"""FCP, against the charging formula as the schedule prints it."""

import math

import numpy as np
import pytest

from tests.support.networks import ladder, rows_of
from tests.support.pandapower_flows import Pandapower

BRANCH = "branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp,normally_open"
SITE = "site,bus,kind,class,max_mw,max_mvar,fcp_annual_growth"
RATE = 0.05


def formula(cost, first, later, years):
    growth = math.log(later / first) / years
    return (
        RATE
        * cost
        / later
        * (first / later) ** (2 * RATE / growth - 1)
        / (1 - math.exp(-10 * RATE))
    )


def test_years_and_charge_follow_the_flows_and_the_printed_formula(tmp_path):
    tables = ladder()
    theirs = Pandapower(tables)
    growth = np.array([0, 1.02, 1, 1.03])
    years = next(y for y in range(10) if theirs.mva(theirs.load() * growth**y, ["T4"])[4] > 20)
    assert 0 < years < 9
    run = tables.run("fcp", tmp_path)
    assert rows_of(run, "Branches")["T3"]["years"] == years
    assert not rows_of(run, "Branches")["L1"]["reinforced"]
    first = 1000 * abs(16 + 4j)
    primary = rows_of(run)["Primary"]
    assert primary["charge1"] == pytest.approx(
        2 * formula(600_000, first, first * 1.03**years, years)
    )
    assert (primary["parent"], rows_of(run)["Grid"]["load_kw"]) == ("Bulk", -40_000)


def test_an_overload_in_year_0_is_charged_at_once_with_a_warning(tmp_path):
    run = ladder().edit("branches", "T3", "T4", winter_mva=15).run("fcp", tmp_path)
    charge = 2 * RATE * 600_000 / (1000 * abs(16 + 4j)) / (1 - math.exp(-10 * RATE))
    assert rows_of(run)["Primary"]["charge1"] == pytest.approx(charge)
    assert any("overloaded in the charging year (see 'T3', 'T4')" in each for each in run.warnings)


def test_the_last_year_is_a_parameter(tmp_path):
    assert rows_of(ladder().set(fcp_years="0 to 1").run("fcp", tmp_path))["Primary"]["charge1"] == 0


def large(mw):
    """Three 132 kV circuits, any two of which carry the peak."""
    tables = ladder().drop("branches", "T1", "T2", "L1", "L2", "T3", "T4")
    tables.drop("buses", "B33", "P33", "P11").drop("injections", "town", "works", "city")
    tables.add("buses", "bus,kv\nFar,132").add(
        "injections", f"{SITE}\ncity,Far,load,CDCM,{mw},0,0.02"
    )
    return tables.add(
        "branches", BRANCH + "".join(f"\n{x},GSP,Far,0,0.001,2000,240,1e6," for x in "ABC")
    )


@pytest.mark.parametrize(("mw", "tested"), [(300, False), (330, True), (1500, True), (1501, False)])
def test_only_class_e_groups_have_second_outages(tmp_path, mw, tested):
    tables = large(mw).add("contingencies", "contingency,test,action,item\nc,N-2,lose,A\nc,,lose,B")
    run = tables.edit("branches", summer_mva=0.5 * mw).run("fcp", tmp_path)
    branches = rows_of(run, "Branches")
    assert [branches[name]["reinforced"] for name in "ABC"] == [0, 0, tested]
    assert ("branch_flow_n2" in run.case.given) == tested
    assert any("N-2 'c' is left out" in each for each in run.warnings) != tested


def test_a_second_outage_uses_maintenance_demand_and_ratings_but_maximum_group_demand(tmp_path):
    run = large(330).run("fcp", tmp_path)
    years = math.ceil(math.log(240 / (0.67 * 330)) / math.log(1.02))
    charge = 3 * formula(1e6, 330_000, 330_000 * 1.02**years, years)
    assert rows_of(run)["Grid"]["charge1"] == pytest.approx(charge)
    assert any("each pair of its branches is tested" in each for each in run.warnings)
    rerated = large(330).edit("branches", maintenance_mva=300).run("fcp", tmp_path)
    assert rows_of(rerated)["Grid"]["charge1"] == 0


def two_parents():
    """T4 is supplied from a second bulk supply point, on a second GSP."""
    tables = ladder().add(
        "buses", "bus,kv,infeed_pu,fcp_group\nG2,132,1.02,Grid 2\nF2,132,,\nC33,33,,Other"
    )
    rows = "L5,G2,F2,0.01,0.04,15,15,3e6,\nT5,F2,C33,0.005,0.3,12,12,1e6,"
    return tables.add("branches", f"{BRANCH}\n{rows}").edit("branches", "T4", **{"from": "C33"})


def test_two_parents_make_a_hybrid_and_so_do_two_grandparents(tmp_path):
    tables = two_parents()
    theirs = Pandapower(tables)
    flows = theirs.mva(theirs.load())[4:6]
    groups = rows_of(tables.run("fcp", tmp_path))
    parent = groups[groups["Primary"]["parent"]]
    grandparent = groups[parent["parent"]]
    for hybrid, parts in ((parent, ("Bulk", "Other")), (grandparent, ("Grid", "Grid 2"))):
        assert groups[parts[0]]["charge1"] != groups[parts[1]]["charge1"]
        for key in ("charge1", "load_kw", "load_kvar"):
            values = [groups[part][key] for part in parts]
            assert hybrid[key] == pytest.approx(np.average(values, weights=flows))
    assert grandparent["parent"] == ""
    assert groups["Other"]["load_kw"] == -16_000


def test_a_site_in_two_groups_gets_a_hybrid_weighted_by_its_demand(tmp_path):
    run = ladder().add("injections", f"{SITE}\nworks,P11,load,EDCM,1.5,0.5,0").run("fcp", tmp_path)
    groups = rows_of(run)
    own = groups[rows_of(run, "Sites")["works"]["location"]]
    bulk, primary = groups["Bulk"]["charge1"], groups["Primary"]["charge1"]
    assert own["charge1"] == pytest.approx(0.8 * bulk + 0.2 * primary)
    assert groups[own["parent"]]["charge1"] == pytest.approx(0.2 * bulk)


def test_an_open_busbar_splits_a_group(tmp_path):
    tables = ladder().add("buses", "bus,kv\nQ11,11").edit("branches", "T4", to="Q11")
    tables.add("injections", f"{SITE}\nvillage,Q11,load,CDCM,3,1,0")
    tables.add("branches", f"{BRANCH}\ncoupler,P11,Q11,0,0,30,30,0,yes")
    groups = rows_of(tables.run("fcp", tmp_path))
    assert (groups["Primary"]["load_kw"], groups["Q11 group"]["load_kw"]) == (-16_000, -3000)
    joined = rows_of(tables.edit("branches", "coupler", normally_open="no").run("fcp", tmp_path))
    assert (list(joined), joined["Primary"]["load_kw"]) == (["Grid", "Bulk", "Primary"], -19_000)


def test_a_standby_transformer_is_in_the_group_that_it_supports(tmp_path):
    tables = two_parents().add("buses", "bus,kv\nSpare,11").edit("branches", "T4", to="Spare")
    tables.add("branches", f"{BRANCH}\ncoupler,Spare,P11,0,0,30,30,0,yes")
    tables.add("contingencies", "contingency,action,item\nc,lose,T3\nc,close,coupler")
    run = tables.run("fcp", tmp_path)
    groups, branches = rows_of(run), rows_of(run, "Branches")
    assert list(groups) == ["Grid", "Bulk", "Primary", "Grid 2", "Other"]
    assert groups["Primary"]["parent"] == "Bulk"
    assert branches["T4"]["charge1"] > 0
    shares = branches["T3"]["charge1"] + branches["T4"]["charge1"]
    assert groups["Primary"]["charge1"] == pytest.approx(shares)
    assert any("A reinforcement has no demand to pay" in each for each in run.warnings)


@pytest.mark.parametrize("cost", [0, 1_000_000])
def test_a_charge_that_the_edcm_would_not_reach_gets_a_warning(tmp_path, cost):
    tables = ladder().set(slack_bus="Top").edit("buses", "GSP", kv=66)
    tables.add("buses", "bus,kv\nTop,132")
    links = (f"{name},Top,GSP,0,0.05,46,40,{cost}," for name in ("A", "B"))
    run = tables.add("branches", "\n".join((BRANCH, *links))).run("fcp", tmp_path)
    assert rows_of(run)["Grid"]["parent"] == "Top group"
    assert not any("fourth" in each for each in run.warnings)
    tables.add("buses", "bus,kv\nSource,132").set(slack_bus="Source")
    links = (f"{name},Source,Top,0,0.01,46,40,{cost}," for name in ("C", "D"))
    run = tables.add("branches", "\n".join((BRANCH, *links))).run("fcp", tmp_path)
    assert any("fourth" in each for each in run.warnings) == bool(cost)
