"""LRIC, against the schedule's formulas worked through one pair at a time."""

import math
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np
import pytest

from modelgen.runs.calculation import Run
from tests.support.networks import ladder, rows_of
from tests.support.titles import calculated

BRANCH = "branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp"
SITE = "site,bus,kind,class,max_mw,max_mvar,min_mw,min_mvar"
RATE = 0.05
ANNUITY = RATE / (1 - (1 + RATE) ** -40)


def awkward():
    """With a branch that carries little, one that is nearly balanced, and one that exports."""
    tables = ladder().add("buses", "bus,kv\nQ33,33\nHamlet,11\nHill,33\nNear,33")
    branches = """L0,B33,Near,0.004,0.01,30,25,70000
        L3,Near,Q33,0.036,0.09,12,10,700000
        L4,Q33,P33,0.03,0.08,9,8,500000
        T5,Q33,Hamlet,0.1,2,0.5,0.4,90000
        T6,Q33,Hamlet,0.1,2,0.5,0.4,90000
        L5,Hill,B33,0.05,0.1,21,30,800000"""
    sites = """mill,Q33,load,EDCM,9,2.5,3,1
        hamlet,Hamlet,load,CDCM,0.4,0.1,0.1,0
        hydro,Hill,generation,EDCM,27,0,8,0
        farm,Hill,load,EDCM,7,1,1,0.2
        depot,Near,load,EDCM,1,0.2,0.3,0.1
        wind,P33,generation,EDCM,0,0,38,0"""
    return tables.add("branches", f"{BRANCH}\n{branches}").add("injections", f"{SITE}\n{sites}")


def by_the_book(given):
    """Each node's local and remote charge, and a count of the rules that came into play."""
    seen = Counter()
    is_load = given["node_kind"][:, 0] == "load"
    pairs = [
        (int(node) - 1, int(branch) - 1, changes)
        for (node,), (branch,), changes in zip(
            given["pair_node"], given["pair_branch"], given["pair_change"], strict=True
        )
    ]
    size = np.where(is_load, 0.1 / 0.95, 0.1)
    k = 0.5 + max(abs(change) / size[node] for node, _, changes in pairs for change in changes)

    def cost(node, branch, scenario, change):
        base, worst, rating = (
            given[f"branch_{key}"][branch, scenario]
            for key in ("base_flow", "contingency_flow", "rating")
        )
        if abs(change) <= max(0.001, 0.0001 * base):
            return 0
        security = max(1, worst / base)
        caught = (base < 0.5, security > 6, abs(change) > k * size[node] / security)
        seen[caught] += 1
        flow = (base * security + change) / security if any(caught) else base + change
        years = [math.log(rating / security / each) / math.log(1.01) for each in (flow, base)]
        later, now = (given["branch_cost"][branch, 0] / (1 + RATE) ** each for each in years)
        return (later - now) * ANNUITY

    kept, recovered = [], defaultdict(float)
    kva = np.where(is_load, 105.26, 100)
    for node, branch, changes in pairs:
        peak, off_peak = (cost(node, branch, *each) for each in enumerate(changes))
        at_peak = abs(peak) >= abs(off_peak)
        demand = math.hypot(*given["node_maximum" if at_peak else "node_minimum"][node])
        amount = (peak if at_peak else off_peak) * demand / kva[node]
        amount *= 1 if at_peak == is_load[node] else -1
        recovered[branch, amount > 0] += abs(amount)
        seen["peak" if at_peak else "off-peak"] += 1
        if at_peak:
            kept.append((node, branch, peak))
    charges = np.zeros((len(is_load), 2))
    for node, branch, peak in kept:
        limit = ANNUITY * given["branch_cost"][branch, 0]
        factor = limit / max(limit, recovered[branch, peak > 0])
        seen["positive factor" if peak > 0 else "negative factor"] += factor < 1
        remote = given["branch_kv"][branch, 0] != given["node_kv"][node, 0]
        charges[node, int(remote)] += factor * peak / kva[node]
    return charges, seen


def test_charges_follow_the_schedule_where_every_rule_comes_into_play(tmp_path):
    run = awkward().run("lric", tmp_path)
    charges, seen = by_the_book(run.case.given)
    found = np.array([row[2:4] for row in run.listing().rows])
    assert found == pytest.approx(charges, abs=1e-9)
    # Each condition of the sense check decides some pair alone.
    alone = [
        (False, False, False),
        (True, False, False),
        (False, True, False),
        (False, False, True),
    ]
    for rule in (*alone, "peak", "off-peak", "positive factor", "negative factor"):
        assert seen[rule], rule
    assert rows_of(run, key=2)["Hill", "load"]["local_charge1"] < 0


def test_a_change_must_pass_both_thresholds(tmp_path):
    tables = ladder().drop("injections", "works", "city")
    flows = {"T1": 40, "T2": 40, "L1": 5, "L2": 5, "T3": 5, "T4": 0}
    changes = {"T1": 0.003999, "T2": 0.0041, "L1": 0.001, "L2": -0.0011, "T4": 0.05}
    tables["flows"] = [
        {"branch": name, "scenario": scenario, "base_mva": flow, "contingency_mva": 9}
        for name, flow in flows.items()
        for scenario in ("maximum", "minimum")
    ]
    tables["increments"] = [
        {"bus": "P11", "kind": "load", "branch": name, "max_change_mva": x, "min_change_mva": 0}
        for name, x in changes.items()
    ]
    costs = calculated(tables.run("lric", tmp_path), "Branch incremental cost")[:, 0]
    assert np.sign(costs).tolist() == [0, 1, 0, -1, 1]
    # A standby branch has no base flow, so its contingency flow takes the change as it is.
    years = [math.log(20 / flow) / math.log(1.01) for flow in (9.05, 9)]
    assert costs[-1] == pytest.approx(ANNUITY * 600_000 * (1.05 ** -years[0] - 1.05 ** -years[1]))


def test_an_overloaded_branch_has_negative_years_and_a_warning(tmp_path):
    run = ladder().edit("branches", "T3", winter_mva=15).run("lric", tmp_path)
    assert rows_of(run, "Branches")["T3"]["years_max"] < 0
    assert any("A branch is overloaded in the charging year" in each for each in run.warnings)
    found = np.array([row[2:4] for row in run.listing().rows])
    assert found == pytest.approx(by_the_book(run.case.given)[0])


def test_a_site_on_two_nodes_becomes_a_hybrid_that_takes_its_demand(tmp_path):
    run = (
        ladder().add("injections", f"{SITE}\nworks,P11,load,EDCM,1.5,0.5,1,0").run("lric", tmp_path)
    )
    nodes = rows_of(run)
    hybrid = nodes["Hybrid for works"]
    for key in ("local_charge1", "remote_charge1"):
        assert hybrid[key] == pytest.approx(0.8 * nodes["P33"][key] + 0.2 * nodes["P11"][key])
    powers = [
        (nodes[name]["kw"], nodes[name]["kvar"]) for name in ("Hybrid for works", "P33", "P11")
    ]
    assert powers == [(-7500, -2500), (0, 0), (-16_000, -4000)]
    assert rows_of(run, "Sites")["works"]["location"] == "Hybrid for works"


def test_a_hybrid_without_demand_weights_its_nodes_equally(tmp_path):
    sites = "sun,P11,generation,EDCM,0,0,1,0\nsun,B33,generation,EDCM,0,0,3,0"
    nodes = rows_of(ladder().add("injections", f"{SITE}\n{sites}").run("lric", tmp_path), key=2)
    local = [nodes[bus, "generation"]["local_charge1"] for bus in ("P11", "B33", "Hybrid for sun")]
    assert local[2] == pytest.approx((local[0] + local[1]) / 2)


def test_sorting_a_list_fails_a_check(tmp_path):
    case = ladder().run("lric", tmp_path).case
    branches = {key: v[::-1] for key, v in case.given.items() if key.startswith("branch")}
    (failure,) = Run(replace(case, given={**case.given, **branches})).failures
    assert "The list 'Branch' is in its order" in failure
