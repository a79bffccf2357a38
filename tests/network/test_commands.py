"""From a network to tariffs, workbooks and pictures."""

import csv
import re
import shutil
from xml.etree import ElementTree

import numpy as np
import pytest

from modelgen.errors import InputError
from modelgen.network import load_study, study
from modelgen.network.by_gsp import cases_by_gsp
from modelgen.network.example import EXAMPLE
from modelgen.network.opening import open_folder
from modelgen.runs.calculation import Run
from modelgen.runs.network.feed import feed_edcm
from modelgen.runs.network.studies import run_studies
from tests.support.cases import load
from tests.support.commands import modelgen
from tests.support.networks import Tables, generated, ladder, rows_of

SVG = "{http://www.w3.org/2000/svg}"


def fed(method, tables=None, folder=None):
    studies = run_studies(method, tables and tables.write(folder), None)
    return studies, Run(feed_edcm(load("edcm"), studies))


def site_input(run, key, site):
    return run.case.given[key][run.case.given["site_name"][:, 0].tolist().index(site)]


def test_fcp_charges_reach_a_sites_export_credit():
    studies, edcm = fed("fcp")
    groups = rows_of(studies.charges)
    charge = groups["Elder Primary"]["charge1"] + groups["Elder GSP"]["charge1"]
    credit = -100 * charge / edcm.case.given["super_red_hours"].item()
    assert charge > 0
    assert rows_of(edcm)["Willow Hydro"]["export_super_red"] == round(credit, 3)
    assert not edcm.warnings
    assert not edcm.failures


def test_lric_charges_reach_the_unit_rate_of_a_site_on_two_nodes():
    studies, edcm = fed("lric")
    node = rows_of(studies.charges)["Hybrid for Lime Data Centre"]
    power_factor = -node["kw"] / np.hypot(node["kw"], node["kvar"])
    rate = 100 * node["remote_charge1"] / power_factor / edcm.case.given["super_red_hours"].item()
    assert rate > 0
    assert rows_of(edcm)["Lime Data Centre"]["import_super_red"] == round(rate, 3)


def test_use_factors_and_their_limits_reach_the_edcm():
    studies, edcm = fed("fcp")
    factors = [*rows_of(studies.factors, "Sites")["Alder Cold Store"].values()][1:]
    assert site_input(edcm, "network_use_factors", "Alder Cold Store").tolist() == factors
    for limit, row in rows_of(studies.factors, "Caps_And_Collars").items():
        given = edcm.case.given[f"network_use_factor_{limit.lower()}s"]
        assert given[0].tolist() == [*row.values()][1:]


def test_a_site_that_the_network_lacks_is_refused(tmp_path):
    tables = Tables.read(EXAMPLE).edit("injections", "Elder Dairy", site="Elder Diary")
    with pytest.raises(InputError, match=r"Elder Dairy.*not among the network's EDCM sites"):
        fed("fcp", tables, tmp_path)


def test_a_site_that_fits_two_of_the_networks_is_refused(tmp_path):
    tables = Tables.read(EXAMPLE).edit("injections", "Poplar town", **{"class": "EDCM"})
    tables.edit("injections", "Poplar town", site="Elder  Dairy")
    with pytest.raises(InputError, match=r"Elder Dairy.*differ only in spaces"):
        fed("fcp", tables, tmp_path)


def test_where_the_network_and_the_edcm_disagree_there_is_a_warning(tmp_path):
    tables = Tables.read(EXAMPLE).set(charging_year=2021)
    tables.edit("injections", "Spruce Battery", kind="generation")
    tables.edit("injections", "Oak Chemicals", bus="Elder GSP")
    tables.edit("injections", "Poplar town", "Juniper town", **{"class": "EDCM"})
    _, edcm = fed("fcp", tables, tmp_path)
    text = "\n".join(edcm.warnings)
    assert "'Spruce Battery' is generation, so is generation-dominated" in text
    assert site_input(edcm, "generation_dominated", "Spruce Battery") == 1
    assert "'Oak Chemicals' uses EHV by its category, but the network gives a factor of 0" in text
    assert "'Poplar Airport' uses 132kV/HV by its category, but the network gives no factor" in text
    typed = site_input(Run(load("edcm")), "network_use_factors", "Poplar Airport")[4]
    assert site_input(edcm, "network_use_factors", "Poplar Airport")[4] == typed
    assert "site 'Poplar town' has no tariff" in text
    assert "The network is for 2021/22" in text


def test_a_level_where_cdcm_demand_uses_no_value_keeps_the_typed_factor(tmp_path):
    """Elder Dairy alone is then on transformers with a value, and has nothing to compare with."""
    tables = Tables.read(EXAMPLE).set(fcp_years="0 to 0")
    others = [row["branch"] for row in tables["branches"] if row["to"].endswith("Primary 11")]
    tables.edit("branches", *others, asset_value_gbp=0)
    tables.edit("branches", "Elder Primary T1", asset_value_gbp=600_000)
    tables.edit("injections", "Elder town", bus="Elder Primary 33")
    _, edcm = fed("fcp", tables, tmp_path)
    typed = site_input(Run(load("edcm")), "network_use_factors", "Elder Dairy")[3]
    assert site_input(edcm, "network_use_factors", "Elder Dairy")[3] == typed > 0
    assert any("'Elder Dairy' uses EHV/HV" in each and "kept" in each for each in edcm.warnings)


def test_one_command_gives_tariffs_and_its_workbooks_give_them_again(tmp_path):
    printed = modelgen("network", "tariffs", "fcp", "-o", tmp_path).stdout
    assert len(printed.splitlines()) > 20
    assert printed != modelgen("results", "edcm").stdout
    assert modelgen("results", "edcm", tmp_path / "edcm.xlsx").stdout == printed
    assert modelgen("network", "tariffs", "fcp", tmp_path).stdout == printed
    refused = modelgen("network", "tariffs", "fcp", tmp_path, "-o", tmp_path, status=2)
    assert "this is the input too" in refused.stderr


def test_one_table_given_for_the_folder_is_refused():
    refused = modelgen("results", "fcp", EXAMPLE / "buses.csv", status=2)
    assert "Give the network's folder" in refused.stderr


def test_a_linked_set_takes_the_network(tmp_path):
    modelgen("link", "--network", EXAMPLE, "-o", tmp_path)
    given, groups = (
        load("edcm", tmp_path / "edcm.xlsx").given,
        rows_of(Run(load_study("fcp"))),
    )
    charges = [row["charge1"] for row in groups.values()]
    assert given["charge_1"][: len(groups), 0] == pytest.approx(charges)
    assert (tmp_path / "fcp.xlsx").is_file()
    report = (tmp_path / "hand-overs.html").read_text(encoding="utf-8")
    assert all(f'<a href="{kind}.xlsx">' in report for kind in ("fcp", "nuf"))


@pytest.mark.parametrize("kind", ["lric", "nuf"])
@pytest.mark.parametrize("names", [["Alder GSP", "Birch GSP", "Elder GSP"], ["0 GSP", "1 GSP"]])
def test_one_case_for_each_gsp_gives_the_results_of_the_whole(tmp_path, kind, names):
    """The generated network's two GSPs are joined by a transmission system."""
    folder = generated(100).write(tmp_path) if "0 GSP" in names else None
    found = study.study_network(open_folder(folder), kind)
    whole = found.case(kind, None)
    expected, parts = rows_of(Run(whole), key=2), cases_by_gsp(found, kind, whole, None)
    assert list(parts) == names
    for case in parts.values():
        for key, row in rows_of(Run(case), key=2).items():
            assert row == pytest.approx(expected.pop(key))
    # What is left is at levels that the node's own GSP does not have.
    assert not any(row.get("usage_gbp_per_year", 1) for row in expected.values())


def test_a_large_study_is_offered_a_workbook_for_each_gsp(tmp_path, monkeypatch):
    monkeypatch.setattr(study, "MAX_LIST_ROWS", 100)
    assert "modelgen network workbooks lric" in modelgen("results", "lric").stderr
    modelgen("network", "workbooks", "lric", "-o", tmp_path)
    modelgen("verify", tmp_path / "lric Elder GSP.xlsx")


def test_flows_are_written_with_lost_load_but_never_into_a_network(tmp_path):
    network = ladder().drop("branches", "T4").write(tmp_path / "network")
    modelgen("network", "flows", "lric", network, "-o", tmp_path / "out")
    with (tmp_path / "out" / "lost_load.csv").open() as stream:
        assert [*csv.reader(stream)][1] == ["T3", "maximum", "0", "16", "town"]
    modelgen("network", "flows", "lric", network, "-o", network, status=2)
    assert not (network / "flows.csv").exists()
    shutil.copytree(tmp_path / "out", network, dirs_exist_ok=True)
    assert "'T3' cuts off up to 16 MW: town." in modelgen("results", "lric", network).stderr


@pytest.mark.parametrize("method", ["fcp", "lric"])
def test_a_drawing_shows_charges_or_years_and_keeps_names_as_text(tmp_path, method):
    tables = ladder().set(company="<b>R&D</b>").edit("branches", "T3", branch="<T3>")
    run, picture = tables.run(method, tmp_path), tmp_path / "picture.svg"

    def texts(colour):
        modelgen("network", "draw", method, tmp_path, "--colour", colour, "-o", picture)
        root = ElementTree.parse(picture)
        assert "<T3>" in [each.text for each in root.iter(f"{SVG}title")]
        return [" ".join("".join(each.itertext()).split()) for each in root.iter(f"{SVG}text")]

    if method == "fcp":
        charge = sum(row["charge1"] for row in rows_of(run).values())
        years = rows_of(run, "Branches")["<T3>"]["years"]
    else:
        charge = sum(rows_of(run)["P11"][f"{part}_charge1"] for part in ("local", "remote"))
        years = rows_of(run, "Branches")["<T3>"]["years_max"]
    assert {f"P11 11 kV {charge:.2f}", "<b>R&D</b>, 2022/23"} <= set(texts("charge"))
    assert str(int(years)) in texts("years")


def test_a_drawing_leaves_room_for_a_long_name(tmp_path):
    name, picture = "Stalybridge and Hyde Junction Primary Substation", tmp_path / "picture.svg"
    ladder().run("lric", tmp_path)
    modelgen("network", "draw", "lric", tmp_path, "-o", picture)

    def labels():
        texts = ElementTree.parse(picture).iterfind(f".//{SVG}text[{SVG}tspan]")
        return {each.text.strip(): float(each.get("x")) for each in texts}

    first = min(labels(), key=labels().get)
    for file in tmp_path.glob("*.csv"):
        text = re.sub(rf"(?m)(^|,){first}(?=,|$)", rf"\1{name}", file.read_text("utf-8"))
        file.write_text(text, "utf-8")
    modelgen("network", "draw", "lric", tmp_path, "-o", picture)
    start, following = sorted(set(labels().values()))[:2]
    assert labels()[name] == start
    assert following - start > 7 * len(f"{name} 132 kV")
