"""Load flows, against pandapower and arithmetic."""

import sys

import numpy as np
import pytest

from modelgen.errors import ModelgenError
from modelgen.network import areas
from modelgen.network.flow_writing import flow_files
from modelgen.network.grid import NodeKind, Scenario
from modelgen.network.opening import open_folder
from modelgen.network.study import study_network
from modelgen.runs.calculation import Run
from tests.support.networks import ladder, rows_of
from tests.support.pandapower_flows import Pandapower

PEAK = Scenario.MAXIMUM, 0
BRANCH = "branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp,normally_open"
STEP = "contingency,action,item,share,to_bus"
TAPS = {"tap_step": 0.0125, "tap_min": -16, "tap_max": 4}


def close(values):
    return pytest.approx(values, abs=1e-6)


def study(tables, folder, *kinds):
    return study_network(open_folder(tables.write(folder)), *(kinds or ["lric"]))


def test_two_infeeds_charging_a_fixed_tap_and_an_open_point(tmp_path):
    tables = ladder().add("buses", "bus,kv,infeed_pu\nOther,33,1.01")
    tables.add(
        "branches", f"{BRANCH}\nL3,P33,Other,0.1,0.3,20,20,1,\nL4,Other,B33,0.1,0.3,9,9,1,yes"
    )
    tables.edit("branches", "L1", "L3", b_pu=0.01).edit("branches", "T3", tap=-2, tap_step=0.0125)
    tables.edit("branches", "T4", tap=-1, tap_step=0.0125, **{"from": "P11", "to": "P33"})
    flows, theirs = study(tables, tmp_path).flows, Pandapower(tables)
    for at, scenario in enumerate((Scenario.MAXIMUM, Scenario.MINIMUM)):
        drawn, found = theirs.load(scenario[:3]), flows.secured[scenario, 0]
        base = theirs.mva(drawn)
        assert found.base == close(base)
        assert found.worst == close(np.max([theirs.mva(drawn, [x]) for x in theirs.names], axis=0))
        for node, changes in flows.changes.items():
            change = theirs.incremented(drawn, node.bus.name, node.kind, 1 - 2 * at) - base
            assert changes.amounts[:, at] == close(change[changes.branches])
    assert flows.base_mw[4] > 0 > flows.base_mw[5]


def settle(theirs, drawn, target, lost=()):
    """Step the taps down together until the 11 kV bus is within one step of its target."""
    while True:
        flows = theirs.mva(drawn, lost)
        if theirs.voltage("P11") >= target - 0.0125:
            return flows
        theirs.net.trafo["tap_pos"] -= 1


def test_taps_regulate_in_base_and_outage_cases_and_are_frozen_for_increments(tmp_path):
    tables = ladder().edit("branches", "T3", "T4", **TAPS)
    theirs = Pandapower(tables)
    drawn = theirs.load()
    theirs.net.trafo["tap_pos"] = -4.0
    theirs.mva(drawn)
    # At this tap the voltage is so near the edge of the deadband that an increment would move it.
    target = theirs.voltage("P11") + 0.0125 - 1e-5
    flows = study(tables.edit("branches", "T3", "T4", target_pu=target), tmp_path).flows

    base = theirs.mva(drawn)
    assert flows.secured[PEAK].base == close(base)
    town = next(changes for node, changes in flows.changes.items() if node.bus.name == "P11")
    assert town.amounts[:, 0] == close(theirs.incremented(drawn, "P11", "load") - base)
    assert theirs.voltage("P11") < target - 0.0125
    after = settle(theirs, drawn, target, ["T4"])
    assert theirs.net.trafo["tap_pos"][0] < -4
    assert flows.secured[PEAK].worst[4] == close(after[4])


def test_a_tap_stops_at_its_limit(tmp_path):
    tables = ladder().edit("branches", "T3", "T4", **TAPS | {"tap_min": -1, "target_pu": 1.1})
    found = study(tables, tmp_path).flows.secured[PEAK].base
    theirs = Pandapower(tables.edit("branches", "T3", "T4", tap=-1))
    assert found == close(theirs.mva(theirs.load()))


def test_an_outage_of_several_branches_with_switching_a_transfer_and_curtailment(tmp_path):
    tables = ladder().set(contingencies="listed").edit("branches", "L2", normally_open="yes")
    steps = "zone,lose,L1,,\nzone,lose,T1,,\nzone,close,L2,,\nzone,open,T4,,"
    tables.add(
        "contingencies", f"{STEP}\n{steps}\nzone,curtail,works,0.5,\nzone,transfer,town,0.25,B33"
    )
    found, theirs = study(tables, tmp_path), Pandapower(tables)
    moved = theirs.load() + np.array([0, 4 + 1j, -3 - 1j, -4 - 1j])
    after = theirs.mva(moved, ["L1", "T1", "T4"], ["L2"])
    secured = found.flows.secured[PEAK]
    assert secured.worst == close(np.maximum(after, theirs.mva(theirs.load())))
    assert secured.outage.tolist() == ["", "zone", "", "zone", "zone", ""]
    assert "No N-1 contingency loses T2, T3, T4." in found.warnings
    assert not found.flows.lost


def test_load_that_is_cut_off_is_reported_and_the_rest_is_solved(tmp_path):
    tables = ladder().drop("branches", "L2")
    found = study(tables, tmp_path)
    lost = [(each.contingency, each.scenario, each.mw, each.sites) for each in found.flows.lost]
    assert lost == [
        ("L1", "maximum", 22, ("town", "works")),
        ("L1", "minimum", 7, ("town", "works")),
    ]
    warnings = Run(found.case("lric", None)).warnings
    assert "The contingency 'L1' cuts off up to 22 MW: town, works." in warnings
    assert any("A contingency cuts off load" in each for each in warnings)
    theirs = Pandapower(tables)
    worst = np.max([theirs.mva(theirs.load(), [name]) for name in theirs.names], axis=0)
    assert found.flows.secured[PEAK].worst == close(worst)


def test_load_that_is_transferred_is_not_lost(tmp_path):
    tables = ladder().drop("branches", "L2")
    tables.add("contingencies", f"{STEP}\nc,lose,L1,,\nc,transfer,town,0.75,B33\nc,curtail,works,,")
    (lost,) = study(tables, tmp_path, "nuf").flows.lost
    assert (lost.contingency, lost.mw, lost.sites) == ("c", 4, ("town",))


def test_a_case_that_does_not_converge_is_named(tmp_path):
    tables = ladder().edit("branches", "T4", x_pu=4)
    with pytest.raises(ModelgenError, match="not converge for the contingency 'T3' at maximum"):
        study(tables, tmp_path)
    with pytest.raises(ModelgenError, match="not converge for the intact network"):
        study(ladder().edit("injections", "town", max_mw=16000), tmp_path)


def test_a_voltage_that_is_not_credible_gets_a_warning(tmp_path):
    warnings = study(ladder().edit("branches", "T4", x_pu=2.1), tmp_path).warnings
    assert any("pu at 'P11' for the contingency 'T3'" in each for each in warnings)


def test_a_transformer_can_be_measured_at_its_secondary(tmp_path):
    secured = study(ladder().set(transformer_flow="secondary"), tmp_path).flows.secured[PEAK]
    assert secured.worst[4] == close(abs(16 + 4j))
    assert secured.base[2] == close(study(ladder(), tmp_path).flows.secured[PEAK].base[2])


def test_a_branch_without_impedance_is_a_busbar(tmp_path):
    tables = ladder().add("buses", "bus,kv\nSection,11").edit("injections", "town", bus="Section")
    tables.add("branches", f"{BRANCH}\ncoupler,P11,Section,0,0,99,99,0,")
    plain = study(ladder(), tmp_path / "plain").flows.secured[PEAK].base
    found = study(tables, tmp_path).flows.secured[PEAK].base
    assert found == pytest.approx([*plain, abs(16 + 4j)], abs=1e-5)


def test_the_size_of_a_batch_and_the_split_into_areas_change_nothing(tmp_path, monkeypatch):
    def contents():
        found = study_network(open_folder(None), "lric", "nuf")
        return np.concatenate([[each.base, each.worst] for each in found.flows.secured.values()])

    usual = contents()
    monkeypatch.setattr(areas, "_CELLS_IN_A_BATCH", 200)
    monkeypatch.setattr(areas, "connected", lambda things, _: [things])
    assert contents() == close(usual)


@pytest.mark.parametrize("method", ["fcp", "lric"])
def test_given_flows_need_no_solver_and_give_the_same_results(tmp_path, monkeypatch, method):
    tables = ladder().edit("branches", "L1", branch="=L1")
    tables.add("injections", "site,bus,kind,class,max_mw,min_mw\nwind,P33,generation,EDCM,1,20")
    solved = study(tables, tmp_path, method, "nuf")
    monkeypatch.setitem(sys.modules, "power_grid_model", None)
    with pytest.raises(ModelgenError, match=r"pip install 'modelgen\[network\]'"):
        study(tables, tmp_path, method)

    for name, content in flow_files(solved.network, solved.flows, frozenset({method})).items():
        assert b"\n=" not in content
        (tmp_path / name).write_bytes(content)
    given = study(tables.edit("branches", r_pu="", x_pu=""), tmp_path, method, "nuf")
    for kind in (method, "nuf"):
        assert Run(given.case(kind, None)).listing() == Run(solved.case(kind, None)).listing()
    assert any(each.startswith("No load flows are run") for each in given.warnings)
    assert (NodeKind.GENERATION in {node.kind for node in given.flows.changes}) == (
        method == "lric"
    )


def test_an_unloaded_spur_has_no_flow_even_behind_a_switch(tmp_path):
    tables = ladder().add("buses", "bus,kv\nA,33\nB,33")
    tables.add(
        "branches",
        """branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp
        Switch,P33,A,0,0,20,20,0
        Spur,B,A,0.01,0.02,20,20,500000""",
    )
    rows = rows_of(tables.run("lric", tmp_path), "Branches")
    for name in ("Switch", "Spur"):
        assert [rows[name][key] for key in ("worst_mva_max", "years_max", "years_min")] == [0, 0, 0]
