"""What a network gives the EDCM about each site, and the one cost of capital of a linked set."""

import re
from functools import partial

import pytest

import modelgen
from modelgen.errors import InputError
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import find_model_version, load_case
from modelgen.network import load_study, write_example
from modelgen.network.example import EXAMPLE
from modelgen.network.opening import open_folder
from modelgen.network.reading import read_couplings
from modelgen.runs.calculation import Run
from modelgen.runs.network.categories import fill_categories, read_edcm
from modelgen.runs.network.feed import feed_edcm, feed_linked_set
from modelgen.runs.network.studies import run_studies
from tests.methodology.edcm.by_hand import plain_case, site
from tests.network.test_commands import site_input
from tests.support.cdcm import value_of
from tests.support.networks import Tables, ladder, rows_of

GENERATOR = {"export_capacity_post_2010": 9000, "generation_dominated": 1, "category": "0110"}


def with_plant(kind="generation", **cells):
    """A plant at the end of two spur circuits from the 33 kV bus that 'works' is on."""
    tables = ladder().add("buses", "bus,kv\nSpur,33\nPlant,33")
    spurs = "S1,P33,Spur,0.01,0.02,20,20,0,300000\nS2,Spur,Plant,0.01,0.02,20,20,0,200000"
    tables.add(
        "branches", f"branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp,sole_use_gbp\n{spurs}"
    )
    output = {"capacity_mw": 9} if kind == "generation" else {"max_mw": 0.4, "max_mvar": 0.1}
    plant = {"site": "plant", "bus": "Plant", "kind": kind, "class": "EDCM", "min_mw": 0.1}
    tables["injections"].append(plant | output | cells)
    return tables


def fed(method, tables, folder, kva=400, **plant):
    sites = [site("works", band=2, category="0110"), site("plant", kva, 0, **GENERATOR | plant)]
    studies = run_studies(method, tables.write(folder), None)
    return Run(feed_edcm(plain_case(sites), studies))


@pytest.mark.parametrize("method", ["fcp", "lric"])
def test_the_f_factor_decides_the_export_credit(method, tmp_path):
    for factor, typed in ((0, 1), (0.1, 0)):
        run = fed(method, with_plant(f_factor=factor), tmp_path, charge_1_credit_share=typed)
        assert (rows_of(run)["plant"]["export_super_red"] < 0) == (factor > 0)
        assert "'plant' has an F factor" in str(run.warnings)


def test_without_an_f_factor_the_typed_share_stays(tmp_path):
    run = fed("fcp", with_plant(max_mw=2), tmp_path, charge_1_credit_share=0.5)
    assert site_input(run, "charge_1_credit_share", "plant") == 0.5


def test_under_fcp_a_mixed_site_is_load_and_yet_generation_dominated(tmp_path):
    for method, dominated in (("fcp", 1), ("lric", 0)):
        run = fed(method, with_plant("load", f_factor=0.5), tmp_path)
        assert site_input(run, "generation_dominated", "plant") == dominated
        assert site_input(run, "charge_1_credit_share", "plant") == 1
    assert "FCP models it as load" in str(fed("fcp", with_plant(), tmp_path, kva=5000).warnings)


def test_the_illustrative_network_gives_the_typed_categories():
    given = load_case("edcm").given
    typed = dict(zip(given["site_name"][:, 0], given["category"][:, 0], strict=True))
    found = {name: each.category for name, each in read_couplings(open_folder(None)).items()}
    assert found == {name: code for name, code in typed.items() if name}


@pytest.mark.parametrize(
    ("table", "rows", "branches"),
    [
        ("buses", "bus,kv", {"S1", "S2"}),
        ("injections", "site,bus,kind,class,max_mw,max_mvar\nfarm,Spur,load,CDCM,1,0", {"S2"}),
        (
            "branches",
            "branch,from,to,winter_mva,summer_mva,cost_gbp\nS3,P33,Plant,9,9,0",
            {"S1", "S2", "S3"},
        ),
        (
            "branches",
            "branch,from,to,winter_mva,summer_mva,cost_gbp,normally_open\nS3,P11,Plant,9,9,0,yes",
            set(),
        ),
    ],
    ids=["a spur", "shared part way", "a ring of its own", "an open point to others"],
)
def test_sole_use_branches_end_at_the_point_of_common_coupling(table, rows, branches, tmp_path):
    found = read_couplings(open_folder(with_plant().add(table, rows).write(tmp_path)))
    assert {each.name for each in found["plant"].sole_use} == branches
    assert not found["works"].sole_use


def test_typed_figures_win_with_a_warning_and_blank_ones_are_filled(tmp_path):
    typed = fed("fcp", with_plant(), tmp_path, category="0100")
    assert site_input(typed, "sole_use_assets", "plant") == 200_000
    assert site_input(typed, "category", "plant") == "0100"
    assert "category 0100, but the network gives 0110" in str(typed.warnings)
    assert "£200,000, but the network gives £500,000" in str(typed.warnings)
    blank = fed("fcp", with_plant(), tmp_path, sole_use_assets=None)
    assert site_input(blank, "sole_use_assets", "plant") == 500_000


def test_a_blank_category_comes_from_the_network(tmp_path):
    path = tmp_path / "edcm.yaml"
    modelgen.example("edcm", path)
    text = path.read_text(encoding="utf-8")
    path.write_text(re.sub(r"(?m)^ +category: .*\n", "", text), encoding="utf-8")
    with pytest.raises(InputError, match="category"):
        load_case("edcm", path)
    assert (
        read_edcm(path, None, None).given["category"] == load_case("edcm").given["category"]
    ).all()


def test_a_linked_set_and_its_studies_have_one_cost_of_capital(tmp_path):
    linked, tables = illustrative_set(), Tables.read(EXAMPLE).set(fcp_years="0 to 1")
    for rate, used, warnings in ((None, 0.038, 0), (0.056, 0.056, 1)):
        fed_set, runs = feed_linked_set(linked, tables.set(discount_rate=rate).write(tmp_path))
        assert [run.case.given["discount_rate"].item() for run in runs.values()] == [used] * 2
        assert sum("cost of capital is 3.80%" in x for x in fed_set.edcm.warnings) == warnings


@pytest.mark.parametrize("name", ["2024-25", "2027-28"])
def test_the_illustrative_network_moves_to_a_later_year(name, tmp_path):
    version = find_model_version(name)
    write_example(tmp_path, version)
    written, built_in = (Run(load_study("nuf", *x)) for x in ((tmp_path,), (None, version)))
    assert rows_of(written, "Caps_And_Collars") == rows_of(built_in, "Caps_And_Collars")
    for run in (written, built_in):
        assert run.case.model.version == name
        assert run.case.given["discount_rate"] == value_of(
            load_case("cdcm", None, name), "Rate of return"
        )
        assert not run.failures
        assert "another year" not in str(run.warnings)


def test_charge_2_is_the_off_peak_cost_for_each_kva_and_a_hybrid_weights_it(tmp_path):
    wind = """site,bus,kind,class,max_mw,min_mw
        wind,P33,generation,EDCM,0,30
        wind,P11,generation,EDCM,0,10"""
    run = ladder().add("injections", wind).run("lric", tmp_path)
    rows = list(rows_of(run, "Off_Peak", key=2).values())
    costs = value_of(run.case, "Nodal incremental cost")[:, 1]
    for row, cost in zip(rows[:-1], costs, strict=False):
        size = 105.26 if row["kind"] == "load" else 100
        assert row["local_charge2"] + row["remote_charge2"] == pytest.approx(cost / size)
    high, low, hybrid = rows[-3:]
    assert high["local_charge2"] > 0
    for key in ("local_charge2", "remote_charge2"):
        assert hybrid[key] == pytest.approx(0.75 * high[key] + 0.25 * low[key])
    assert [each["kw"] for each in (high, low, hybrid)] == [0, 0, 40_000]


def test_a_linked_set_can_leave_its_categories_to_the_network(tmp_path):
    path = tmp_path / "set.yaml"
    modelgen.example("linked", path)
    path.write_text(re.sub(r"(?m)^ +category: .*\n", "", path.read_text("utf-8")), "utf-8")
    linked = load_linked_set(path, None, partial(fill_categories, EXAMPLE))
    assert (linked.edcm.given["category"] == load_case("edcm").given["category"]).all()
