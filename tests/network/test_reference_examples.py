"""The examples printed in the schedules, and the reference networks."""

import numpy as np
import pytest

from modelgen.network import load_study
from modelgen.network.grid import Scenario
from modelgen.network.opening import open_folder
from modelgen.network.study import study_network
from modelgen.runs.calculation import Run
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.networks import Tables, read_csv, rows_of
from tests.support.pandapower_flows import Pandapower
from tests.support.shared import REFERENCE, needs_reference
from tests.support.slips import about_sizes
from tests.support.titles import calculated

pytestmark = needs_reference

EXAMPLES = REFERENCE / "network" / "examples"
SIX_BUS = EXAMPLES / "six-bus"
KINDS = ("fcp", "lric", "nuf")


def column(rows, key):
    return np.array([float(row[key]) for row in rows])


def expected(name):
    return read_csv(SIX_BUS / "expected" / f"{name}.csv")


@pytest.mark.parametrize("kind", KINDS)
def test_six_bus_results_have_the_expected_rows_columns_and_blanks(kind):
    run, rows = Run(load_study(kind, SIX_BUS)), expected(f"{kind}_results")
    listing = run.listing()
    assert listing.keys == tuple(rows[0])
    for found, row in zip(listing.rows, rows, strict=True):
        for value, text in zip(found, row.values(), strict=True):
            if isinstance(value, float):
                assert value == pytest.approx(float(text), abs=1e-4)
            else:
                assert (value or "") == text
    assert not run.failures
    assert not run.warnings


@needs_libreoffice
def test_six_bus_results_three_ways(tmp_path):
    cases = [load_study(kind, SIX_BUS) for kind in KINDS]
    for case, engines in zip(cases, three_ways(cases, tmp_path), strict=True):
        result, rows = case.model.results[0], expected(f"{case.model.kind}_results")
        for values in engines.values():
            columns = (each for table in result.tables for each in values[table].T)
            for key, found in zip(result.keys, columns, strict=True):
                texts = [row[key] for row in rows]
                if found.dtype == object:
                    assert found.tolist() == texts
                else:
                    assert found == pytest.approx([float(x or 0) for x in texts], abs=1e-4)


def test_six_bus_workings():
    fcp, lric, nuf = (Run(load_study(kind, SIX_BUS)) for kind in KINDS)
    worst = [[float(x) for x in [*row.values()][1:]] for row in expected("fcp_flows")]
    assert fcp.case.given["branch_flow_n1"] == pytest.approx(np.array(worst), abs=1e-5)
    due = {
        name: row["years"] for name, row in rows_of(fcp, "Branches").items() if row["reinforced"]
    }
    assert due == {row["branch"]: int(row["years"]) for row in expected("fcp_reinforcements")}
    for key, title in (("security_factor",) * 2, ("years_base", "years to reinforcement")):
        found = calculated(lric, title.replace("_", " ").capitalize()).T.ravel()
        assert found == pytest.approx(column(expected("lric_branches"), key), abs=1e-4)
    assert calculated(lric, "Sense check factor k").item() == pytest.approx(1.2070819, abs=1e-6)
    factors = column(expected("lric_recovery"), "positive_factor")
    assert calculated(lric, "Recovery factor")[:, 0] == pytest.approx(factors, abs=1e-6)
    for key, given in (("base_mw", "branch_base_flow"), ("base_load_only_mw", "branch_load_flow")):
        flows = column(expected("nuf_branches"), key)
        assert nuf.case.given[given][:, 0] == pytest.approx(flows, abs=1e-5)


def test_fcp_attachment_1(tmp_path):
    """Each group is set up alone, with flows that pass the rating in the printed year."""
    rows = read_csv(EXAMPLES / "fcp_attachment1.csv")
    for group, charge in {"GSP": 3.1734, "BSP_A": 1.2472, "BSP_D": 9.0784}.items():
        own = [row for row in rows if row["group"] == group]
        tables = Tables.of(
            {
                "parameters": "name,value\nslack_bus,A\ndiscount_rate,0.063",
                "buses": "bus,kv\nA,33\nB,33",
                "injections": "site,bus,kind,class,max_mvar\ns,B,load,CDCM,0",
            }
        ).edit("injections", max_mw=own[0]["d_mva"])
        for row in own:
            name = row["reinforcement"]
            heading = "branch,from,to,winter_mva,summer_mva,cost_gbp"
            tables.add("branches", f"{heading}\n{name},A,B,100,100,{row['cost_gbp']}")
            for year in range(10):
                flow = 100.5 + year - int(row["years"])
                heading = "branch,scenario,year,base_mva,contingency_mva"
                tables.add("flows", f"{heading}\n{name},maximum,{year},50,{flow}")
        found = rows_of(tables.run("fcp", tmp_path / group))["A group"]["charge1"]
        assert round(found, 4) == charge
        assert found == pytest.approx(float(own[0]["computed_group_charge"]), abs=1e-6)
        # The printed figures do not follow from the printed inputs.
        assert 0.01 < 1 - found / float(own[0]["printed_group_charge"]) < 0.03


def test_lric_attachment_2_to_the_penny(tmp_path):
    """The example has no sense check and no recovery factors: hence the k, and no demand."""
    secured = read_csv(EXAMPLES / "lric_tables7_security_factors.csv")
    printed = read_csv(EXAMPLES / "lric_table14_increments.csv")
    ratings = {(row["branch"], row["scenario"]): row["rating_mva"] for row in secured}
    tables = Tables.of(
        {
            "parameters": "name,value\nslack_bus,A\ndiscount_rate,0.069\nlric_k,100",
            "buses": "bus,kv\nA,33\nC,33\nD,33\nG,33",
            "injections": """site,bus,kind,class,max_mw,max_mvar,min_mw
                d,D,generation,EDCM,0,0,0
                c,C,load,EDCM,0,0,0
                g,G,load,EDCM,0,0,0""",
        }
    )
    tables["branches"] = [
        row
        | {"from": "A", "to": "CDG"[number % 3]}
        | {"winter_mva": ratings[row["branch"], "maximum"]}
        | {"summer_mva": ratings[row["branch"], "minimum"]}
        for number, row in enumerate(read_csv(EXAMPLES / "lric_table10_costs.csv"))
    ]
    tables["flows"] = [
        {key: row[key] for key in ("branch", "scenario", "base_mva")}
        | {"contingency_mva": row["max_contingency_mva"]}
        for row in secured
    ]
    at_peak = np.array([row["driving_scenario"] == "peak" for row in printed])
    changes = column(printed, "incremented_mva") - column(printed, "base_mva")
    tables["increments"] = [
        {"bus": row["node"], "kind": row["kind"].replace("demand", "load"), "branch": row["branch"]}
        | {"max_change_mva": change * peak, "min_change_mva": change * (not peak)}
        for row, change, peak in zip(printed, changes, at_peak, strict=True)
    ]
    run = tables.run("lric", tmp_path)

    costs = calculated(run, "Branch incremental cost").sum(axis=1)
    assert costs == pytest.approx(column(printed, "printed_delta_c"), abs=0.01)
    totals = calculated(run, "Nodal incremental cost").round(2).tolist()
    assert totals[:2] == [[-1312.54, -18.77], [2777.80, -10.52]]
    branches = rows_of(run, "Branches")
    years = [branches[row["branch"]][f"years_{row['scenario'][:3]}"] for row in secured]
    assert years == pytest.approx(column(secured, "printed_years"), abs=0.03)


def test_lric_table_6_32_as_a_load_flow(tmp_path):
    printed = read_csv(EXAMPLES / "lric_table6_32_flows.csv")
    tables = Tables.of(
        {
            "parameters": "name,value\nslack_bus,A\ndiscount_rate,0.05",
            "buses": "bus,kv\nA,132\nB,132\nC,132",
        }
    )
    tables["branches"] = [
        {key: row[key] for key in ("branch", "from", "to", "r_pu", "x_pu")}
        | {"winter_mva": 100, "summer_mva": 100, "cost_gbp": 1}
        for row in printed
    ]
    tables["injections"] = [
        {"site": row["node"], "bus": row["node"], "kind": "load", "class": "CDCM"}
        | {"max_mw": row["p_mw"], "max_mvar": row["q_mvar"], "min_mw": 1}
        for row in read_csv(EXAMPLES / "lric_table6_32_loads.csv")
    ]
    given = tables.run("lric", tmp_path).case.given
    base, worst = given["branch_base_flow"][:, 0], given["branch_contingency_flow"][:, 0]
    assert base == pytest.approx(column(printed, "printed_base_mva"), abs=0.001)
    assert worst == pytest.approx(column(printed, "printed_max_contingency_mva"), abs=0.01)
    for node, changes in zip("bc", given["pair_change"][:, 0].reshape(2, 4), strict=True):
        flows = column(printed, f"printed_incremented_at_{node}_mva")
        assert base + changes == pytest.approx(flows, abs=0.001)


def test_caps_and_collars_illustration(tmp_path):
    rows = read_csv(EXAMPLES / "caps_collars_illustration.csv")
    tables = Tables.of({"parameters": "name,value\ncharging_year,2020/21"})
    tables["past_factors"] = [
        {"site": row["site"], "area": "A", "year": 2020 - back, "category": "0010", "EHV": factor}
        for row in rows
        for back in (1, 2, 3)
        if (factor := row[f"nuf_t_minus_{back}"])
    ]
    limits = rows_of(tables.run("nuf", tmp_path))
    assert limits["Collar"]["EHV"] == pytest.approx(float(rows[0]["computed_collar"]))
    assert limits["Cap"]["EHV"] == pytest.approx(float(rows[0]["computed_cap"]))


def simbench():
    """With invented costs and classes, and SimBench's own high-load and low-load cases."""
    source = Tables.read(REFERENCE / "network" / "networks" / "simbench_hv_mixed")
    tables = Tables.of(
        {"parameters": "name,value\ndiscount_rate,0.04\ncontingencies,each branch alone"}
    )
    tables["buses"] = [
        {"bus": row["bus"], "kv": row["kv"], "infeed_pu": 1.025 if row["infeed"] == "1" else ""}
        for row in source["buses"]
    ]
    tables["branches"] = [
        {key: row[key] for key in ("branch", "from", "to", "r_pu", "x_pu", "b_pu")}
        | {"winter_mva": row["rating_mva"], "summer_mva": row["rating_mva"]}
        | {"cost_gbp": 200_000 * float(row["length_km"] or 0)}
        for row in source["branches"]
    ]
    tables["injections"] = [
        {"site": row["name"], "bus": row["bus"], "kind": "load"}
        | {"class": "CDCM" if number % 4 else "EDCM", "fcp_annual_growth": 0.03}
        | {"max_mw": row["mw"], "max_mvar": row["mvar"]}
        | {"min_mw": 0.1 * float(row["mw"]), "min_mvar": 0.122543 * float(row["mvar"])}
        for number, row in enumerate(source["loads"])
    ] + [
        {"site": row["name"], "bus": row["bus"], "kind": "generation", "class": "EDCM"}
        | {"max_mw": 0, "min_mw": 0.8 * float(row["mw"])}
        for row in source["generators"]
    ]
    return tables


def test_the_64_bus_network_runs_and_agrees_with_pandapower(tmp_path):
    tables = simbench()
    study = study_network(open_folder(tables.write(tmp_path)), "lric", "nuf")
    theirs = Pandapower(tables)
    gaps = []
    for at, scenario in enumerate((Scenario.MAXIMUM, Scenario.MINIMUM)):
        drawn, ours = theirs.load(scenario[:3]), study.flows.secured[scenario, 0]
        base = theirs.mva(drawn)
        gaps.append(ours.base - base)
        # A sample of the outages: each gives the worst flows that we blame on it, and no worse.
        for name in sorted(set(ours.outage) - {""})[at::3]:
            gap = theirs.mva(drawn, [name]) - ours.worst
            gaps.append(np.where(ours.outage == name, gap, np.maximum(gap, 0)))
        for node, changes in [*study.flows.changes.items()][::12]:
            change = theirs.incremented(drawn, node.bus.name, node.kind, 1 - 2 * at) - base
            gaps.append(changes.amounts[:, at] - change[changes.branches])
            assert np.all(
                np.delete(np.abs(change) <= np.maximum(1e-3, 1e-4 * base), changes.branches)
            )
    assert np.abs(np.concatenate(gaps)).max() < 1e-5
    for kind in ("lric", "nuf"):
        run = Run(study.case(kind, None))
        assert not run.failures
        assert not about_sizes(run.case)
        numbers = [x for row in run.listing().rows for x in row if isinstance(x, float)]
        assert np.isfinite(numbers).all()
    fcp = tables.set(contingencies=None, fcp_years="0 to 1").run("fcp", tmp_path)
    assert not fcp.failures
    assert [row[3] for row in fcp.listing().rows] == pytest.approx([-521_600], abs=100)
