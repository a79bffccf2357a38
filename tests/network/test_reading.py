"""Bad folders are refused with the place and the cause; untidy ones are read."""

import pytest

from modelgen.errors import InputError, ModelgenError
from modelgen.network import load_study, write_example
from modelgen.runs.calculation import Run
from tests.support.networks import ladder, rows_of

STEP = "contingency,test,action,item,share,to_bus\nc,,lose,L1,,\n"
FLOWS = "branch,scenario,base_mva,contingency_mva\n" + "\n".join(
    f"{branch},{scenario},5,9"
    for branch in ("T1", "T2", "L1", "L2", "T3", "T4")
    for scenario in ("maximum", "minimum")
)
FIVE_YEARS = "site,year,max_mw\n" + "\n".join(f"town,{year},17" for year in range(1, 6))
INCREMENT = "bus,kind,branch,max_change_mva,min_change_mva\n"

# Each edit, and the file, the column and some words of the fault that it must give.
BAD = [
    (lambda t: t.set(discount_rate=5), "parameters", "discount_rate", "For 5%, enter 0.05"),
    (lambda t: t.set(discount_rate=None), "parameters", "discount_rate", "missing"),
    (lambda t: t.set(discont_rate=0.05), "parameters", "", "Did you mean 'discount_rate'"),
    (lambda t: t.add("parameters", "name,value\nslack_bus,B33"), "parameters", "", "twice"),
    (lambda t: t.set(new_key=1, format=2), "parameters", "format", "in format 2"),
    (lambda t: t.edit("buses", "GSP", infeed_pu=1), "parameters", "slack_voltage_pu", "another"),
    (
        lambda t: t.edit("buses", "GSP", infeed_pu=1).set(slack_bus=None),
        *("parameters", "slack_voltage_pu", "no slack_bus"),
    ),
    (
        lambda t: t.edit("injections", fcp_annual_growth="").add("forecasts", FIVE_YEARS),
        *("injections", "fcp_annual_growth", "no year 6"),
    ),
    (lambda t: t.set(fcp_years="1 to 10"), "parameters", "fcp_years", "0 to 9"),
    (lambda t: t.set(slack_bus=None), "parameters", "slack_bus", "no infeed"),
    (lambda t: t.set(slack_bus="X"), "parameters", "slack_bus", "not in buses.csv"),
    (lambda t: t.set(contingencies="listed"), "parameters", "contingencies", "no list"),
    (lambda t: t.set(maintenance_share=0.5), "parameters", "maintenance_share", "0.67"),
    (lambda t: t.add("substations", "substation,max_mw\nA,9"), "parameters", "diversity", "name"),
    (lambda t: t.add("buses", "bus,kv\ngsp,132"), "buses", "bus", "first on line 2"),
    (lambda t: t.edit("buses", "P11", kv=11000), "buses", "kv", "out of range"),
    (lambda t: t.edit("buses", "P33", fcp_group="X"), "buses", "fcp_group", "join it to 'B33'"),
    (lambda t: t.edit("buses", "P11", fcp_group="Bulk"), "buses", "fcp_group", "another voltage"),
    (lambda t: t.edit("buses", "P11", parent_group="Grid"), "buses", "parent_group", "'Bulk'"),
    (lambda t: t.drop("branches", "T3", "T4"), "buses", "", "no closed branches lead"),
    (lambda t: t.set(slack_bus="P11"), "buses", "", "only from a lower voltage"),
    (lambda t: t.edit("branches", "L1", to="Nowhere"), "branches", "to", "not in buses.csv"),
    (lambda t: t.edit("branches", "L1", to="B33"), "branches", "to", "both ends"),
    (lambda t: t.edit("branches", "L1", x_pu=""), "branches", "x_pu", "missing"),
    (lambda t: t.edit("branches", "L1", winter_mva=0), "branches", "winter_mva", "above 0"),
    (lambda t: t.edit("branches", "L1", cost_gbp="nan"), "branches", "cost_gbp", "not a number"),
    (lambda t: t.edit("branches", normaly_open=""), "branches", "normaly_open", "'normally_open'"),
    (lambda t: t.edit("branches", "L1", tap_step=0.01), "branches", "tap_step", "two voltages"),
    (lambda t: t.edit("branches", "T1", target_pu=1), "branches", "tap_step", "missing"),
    (
        lambda t: t.edit("branches", "T1", target_pu=1, tap_step=0.01),
        "branches",
        "tap_max",
        "range",
    ),
    (lambda t: t.edit("injections", "town", max_mw=-16), "injections", "max_mw", "out of range"),
    (lambda t: t.edit("injections", "town", max_mvar=""), "injections", "max_mvar", "missing"),
    (lambda t: t.edit("injections", "town", kind="demand"), "injections", "kind", "load"),
    (lambda t: t.edit("injections", "town", f_factor=1), "injections", "f_factor", "not apply"),
    (lambda t: t.edit("injections", "town", site="works"), "injections", "class", "line 2"),
    (lambda t: t.add("forecasts", "site,year,max_mw\ntown,2024,9"), "forecasts", "year", "range"),
    (lambda t: t.add("forecasts", "site,year,max_mw\nx,1,9"), "forecasts", "site", "not in"),
    (lambda t: t.add("contingencies", STEP + "c,,close,L2,,"), "contingencies", "item", "already"),
    (lambda t: t.add("contingencies", STEP + "d,,open,L2,,"), "contingencies", "action", "lost"),
    (
        lambda t: t.add("contingencies", STEP + "c,,transfer,town,,"),
        "contingencies",
        "to_bus",
        "bus",
    ),
    (
        lambda t: t.add("contingencies", STEP + "c,,curtail,town,0.6,\nc,,transfer,town,0.6,B33"),
        *("contingencies", "share", "more than 1"),
    ),
    (
        lambda t: t.set(diversity="none").add("substations", "substation,parent,max_mw\nA,A,9"),
        *("substations", "parent", "circle"),
    ),
    (lambda t: t.add("flows", FLOWS), "flows", "", "'T1' and 5 more at maximum demand in year 1"),
]
BAD_FOR_LRIC = [
    (lambda t: t.edit("injections", min_mw="", min_mvar=""), "injections", "min_mw", "missing"),
    (
        lambda t: t.add("flows", FLOWS).add("increments", INCREMENT + "P11,load,T3,0.05,0"),
        *("increments", "", "no row for the load at 'P33'"),
    ),
    (
        lambda t: t.add("flows", FLOWS).add("increments", INCREMENT + "P11,load,T3,52.6,0"),
        *("increments", "max_change_mva", "out of range"),
    ),
]


@pytest.mark.parametrize(
    ("kind", "edit", "file", "column", "words"),
    [*(("fcp", *each) for each in BAD), *(("lric", *each) for each in BAD_FOR_LRIC)],
)
def test_refusal(tmp_path, kind, edit, file, column, words):
    with pytest.raises(InputError) as caught:
        edit(ladder()).run(kind, tmp_path)
    fault = caught.value.faults[0]
    assert (fault.file, fault.column) == (str(tmp_path / f"{file}.csv"), column)
    assert words in fault.problem


def test_a_missing_folder_or_file_is_named(tmp_path):
    with pytest.raises(ModelgenError, match="no such folder"):
        load_study("fcp", tmp_path / "absent")
    (ladder().write(tmp_path) / "buses.csv").unlink()
    with pytest.raises(InputError, match=r"buses\.csv: cannot be read"):
        load_study("fcp", tmp_path)


def test_what_is_not_read_and_what_is_assumed_get_warnings(tmp_path):
    tables = ladder().set(contingencies=None).edit("buses", owner="us")
    tables.edit("branches", "L1", level="132kV").add("forecasts_old", "a,b\n1,2")
    tables.add("increments", INCREMENT + "P11,load,T3,0.05,0")
    text = "\n".join(tables.run("fcp", tmp_path).warnings)
    assert "forecasts_old.csv is not a network's file" in text
    assert "increments.csv is not read without flows.csv" in text
    assert "the column 'owner' is not used" in text
    assert "each branch is lost alone" in text
    assert "'L1' is at 33 kV, but at level 132kV" in text


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("contingency.csv", "contingencies.csv"),
        ("Forecasts.CSV", "forecasts.csv"),
        ("forecasts.xlsx", "forecasts.csv"),
        ("flows.csv.txt", "flows.csv"),
    ],
)
def test_a_misnamed_table_is_refused(tmp_path, name, meant):
    (tmp_path / name).write_text("a,b")
    with pytest.raises(InputError, match=f"{name}.*Save it as {meant}"):
        ladder().run("fcp", tmp_path)


@pytest.mark.parametrize(
    ("table", "row", "cells", "words"),
    [
        (
            "injections",
            "town",
            {"fcp_annual_growth": ""},
            "or forecast is given for town",
        ),
        ("injections", "city", {"min_mw": 40}, "more load at minimum demand"),
        ("branches", "L1", {"x_pu": -0.01}, "'L1' has a negative impedance"),
        ("buses", "P33", {"kv": 32}, "'L1' joins 33 and 32 kV"),
    ],
)
def test_a_likely_slip_gets_a_warning(tmp_path, table, row, cells, words):
    assert words in "\n".join(ladder().edit(table, row, **cells).run("fcp", tmp_path).warnings)


def test_what_only_looks_like_a_slip_gets_none(tmp_path):
    tables = ladder().add("buses", "bus,kv\nStar,33\nTertiary,11").add("forecasts", FIVE_YEARS)
    tables.edit("injections", "town", fcp_annual_growth=0)
    tables.edit("injections", "works", fcp_annual_growth="").edit("branches", "T1", to="Star")
    tables.add(
        "branches",
        """branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp
        W2,Star,B33,0,-0.01,48,40,0
        W3,Star,Tertiary,0,0.1,10,10,0""",
    )
    assert not tables.run("fcp", tmp_path).warnings


def test_the_slack_bus_may_take_its_voltage_from_the_buses(tmp_path):
    expected = ladder().run("lric", tmp_path).listing()
    tables = ladder().set(slack_voltage_pu=None).edit("buses", "GSP", infeed_pu=1.02)
    assert tables.run("lric", tmp_path).listing() == expected


def test_files_as_a_european_spreadsheet_saves_them(tmp_path):
    tidy = ladder().run("lric", tmp_path).listing()
    for path in tmp_path.glob("*.csv"):
        text = path.read_text().replace(",", ";").replace(".", ",")
        path.write_text(f"Our network\n\n{text}".replace("\n", "\r\n"), "utf-8-sig")
    assert Run(load_study("lric", tmp_path)).listing() == tidy


def test_levels_come_from_the_voltages(tmp_path):
    rows = rows_of(ladder().run("nuf", tmp_path), key=2)
    assert [level for bus, level in rows if bus == "P11"] == ["132kV/EHV", "EHV", "EHV/HV"]


def test_the_example_never_overwrites_an_edited_network(tmp_path):
    write_example(tmp_path)
    write_example(tmp_path)
    assert Run(load_study("fcp", tmp_path)).listing() == Run(load_study("fcp")).listing()
    (tmp_path / "buses.csv").write_text("mine")
    with pytest.raises(ModelgenError, match=r"already holds buses\.csv"):
        write_example(tmp_path)
    assert (tmp_path / "buses.csv").read_text() == "mine"


@pytest.mark.parametrize("kind", ["fcp", "lric", "nuf"])
def test_ratings_in_kva_costs_in_thousands_and_a_later_year_get_warnings(tmp_path, kind):
    tables = ladder().set(charging_year=2030).edit("branches", winter_mva=48_000, cost_gbp=2000)
    text = "\n".join(tables.run(kind, tmp_path).warnings)
    assert "Check the unit (MVA)" in text
    assert "Check the unit (£)" in text
    assert "The 2027/28 rules are being used for another year" in text


SECTIONS = """branch,r_pu,x_pu,winter_mva,summer_mva,quantity,unit_cost_gbp
    L1,0.03,0.04,30,28,4,100000
    l1,0.01,0.06,35,25,2,250000"""
BLANKS = dict.fromkeys(("r_pu", "x_pu", "winter_mva", "summer_mva", "cost_gbp"), "")


def test_a_composite_branch_takes_its_figures_from_its_sections(tmp_path):
    typed = ladder().run("lric", tmp_path / "typed")
    worked = (
        ladder().edit("branches", "L1", **BLANKS).add("sections", SECTIONS).run("lric", tmp_path)
    )
    for key in ("branch_cost", "branch_rating", "branch_base_flow"):
        assert worked.case.given[key] == pytest.approx(typed.case.given[key])
    assert worked.warnings == typed.warnings
    overruled = (
        ladder()
        .edit("branches", "L1", cost_gbp=5e5)
        .add("sections", SECTIONS)
        .run("lric", tmp_path)
    )
    assert overruled.case.given["branch_cost"][2] == 5e5
    assert "the branch's sections give 900000" in str(overruled.warnings)


@pytest.mark.parametrize(
    ("table", "name", "cells", "problem"),
    [
        ("sections", "l1", {"winter_mva": ""}, "another section of the branch has it"),
        ("sections", "l1", {"quantity": ""}, "Give both"),
        ("sections", "l1", {"branch": "L9"}, "is not in branches.csv"),
        ("branches", "L2", {"winter_mva": ""}, "Enter it here, or in sections.csv"),
    ],
)
def test_incomplete_sections_are_refused(table, name, cells, problem, tmp_path):
    with pytest.raises(InputError, match=problem):
        ladder().add("sections", SECTIONS).edit(table, name, **cells).run("lric", tmp_path)
