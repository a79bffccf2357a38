"""Slips of unit are warned of, cell by cell, and real companies' figures are not."""

import openpyxl
import pytest
import yaml

import modelgen
from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import VERSION_NAMES
from modelgen.tables import Sizes, Values, in_order
from tests.support.cases import lric_example
from tests.support.cdcm import findings, illustrative_case, row_of, with_given
from tests.support.shared import REFERENCE, needs_reference
from tests.support.slips import about_sizes, money_and_volumes, slips
from tests.support.titles import titled
from tests.support.versions import TRIED_VERSIONS

# Where a slip in one cell can leave a figure that some company, site or network truly has.
COULD_BE_TRUE = {
    "cdcm": {"supplier_of_last_resort", "volumes"},
    "edcm": {
        *("charge_1", "local_charge_1", "remote_charge_1", "flow_kw", "flow_kvar"),
        *("generation_kw", "maximum_import_capacity", "cdcm_tariffs"),
    },
    "pcdm": {"asset_register"},
    "fcp": {"group_demand", "part_weight"},
    "lric": {
        *("pair_change", "branch_base_flow", "branch_contingency_flow"),
        *("node_maximum", "node_minimum", "part_maximum", "part_minimum"),
    },
    "nuf": {"node_demand", "branch_worst_flow"},
}
# The same, for a whole table: real last resort costs run from £36,000 to £120 million.
WHOLLY_TRUE = {"supplier_of_last_resort"}


def missed(case, **options):
    tried = list(slips(case, **options))
    assert any(each.moves for each in tried)
    return [each for each in tried if each.moves and not each.caught]


def with_cell(case, key, value, row=0, column=0):
    table = next(each for each in case.model.inputs if each.key == key)
    figures = case.given[key].copy()
    figures[row_of(table, row) if isinstance(row, str) else row, column] = value
    return with_given(case, **{key: figures})


@pytest.mark.parametrize(
    ("kind", "key", "row", "value", "words"),
    [
        ("cdcm", "other_expenditure", "Direct cost", 39.6, "'Direct cost' is 39.6, and is rarely"),
        ("cdcm", "supplier_of_last_resort", 0, 58.5, "last resort costs (it is 58.5,"),
        ("cdcm", "correction_factor", 0, -4.2, "Correction factor (it is -4.2,"),
        ("cdcm", "edcm_revenue", 0, 11.5, "interconnector revenue (it is 11.5,"),
        ("cdcm", "incentives", "Quality of service", 9.1, "'Quality of service' is 9.1,"),
        ("edcm", "cdcm_lv_service_assets", 0, 610, "LV service model assets (it is 610,"),
        ("edcm", "sole_use_assets", 0, 1.2, "Sole use assets ('{site}' is 1.2,"),
    ],
)
def test_millions_typed_for_pounds_are_named(kind, key, row, value, words):
    case = load_case(kind)
    sites = kind == "edcm" and titled(case.model, "Sole use assets").rows
    site = sites and Values(case.given).row_names(sites)[0]
    (finding,) = (x for x in findings(with_cell(case, key, value, row)).values() if x.cells)
    assert words.format(site=site) in str(finding)


@pytest.mark.parametrize(("scale", "words"), [(1e-3, "('132kV' is "), (0, "is filled in")])
def test_gross_assets_in_thousands_or_left_at_zero(scale, words):
    case = illustrative_case()
    slipped = with_given(case, gross_assets=case.given["gross_assets"] * scale)
    assert words in str(findings(slipped)["Usual size: Gross asset cost of the network model"])


def test_units_with_no_customers_are_named():
    case = with_cell(illustrative_case(), "volumes", 0, "LV Site Specific Band 3", 3)
    assert findings(case)["Tariffs with units have customers"].cells == (
        "'LV Site Specific Band 3'",
    )


def test_a_volume_in_the_wrong_unit_is_named_by_its_row_and_column():
    case = with_cell(illustrative_case(), "volumes", 150, "LV Site Specific Band 3", 4)
    named = ("'LV Site Specific Band 3', 'Import capacity'",)
    assert findings(case)["Volumes are in proportion"].cells == named


def test_units_in_a_band_with_no_hours_fail_and_no_other_input_is_blamed():
    case = illustrative_case()
    red, amber, green = case.given["time_band_hours"][:, 0]
    found = findings(with_given(case, time_band_hours=[[0], [red + amber], [green]]))
    assert [(title, each.warning) for title, each in found.items()] == [
        ("Time bands with units have hours", False)
    ]


def test_a_later_year_of_the_pack_names_its_cell():
    pack = load_case("arp")
    slipped = with_cell(pack, "year_3_other_expenditure", 39.6, "Direct cost")
    finding = findings(slipped)["Year 3: Usual size: Other expenditure"]
    assert finding.cells[0].startswith("'Direct cost' is 39.6")


def test_the_workbook_counts_and_shades_what_the_readers_name(tmp_path):
    inputs = modelgen.load("cdcm").change("other_expenditure", 39.6, row="Direct cost")
    inputs = inputs.change("incentives", -3.5, row="Time to connect")
    inputs = inputs.change("correction_factor", 4e9)
    built = modelgen.build(inputs, tmp_path / "slips.xlsx")
    assert sum("Unusual size" in each for each in built.warnings) == 3
    assert modelgen.verify(tmp_path / "slips.xlsx").ok
    sheet = openpyxl.load_workbook(tmp_path / "slips.xlsx")["General inputs"]
    (cell,) = (x.coordinate for row in sheet.iter_rows() for x in row if x.value == 39.6)
    (rule,) = (x.rules[0] for x in sheet.conditional_formatting if cell in x.sqref)
    assert f"({cell}<1000000)" in rule.formula[0]


@pytest.mark.parametrize("kind", ["cdcm", "edcm", "pcdm", "fcp", "lric", "nuf"])
def test_a_sample_of_slips_is_caught(kind):
    case = load_case(kind, None, "2027-28")
    assert not about_sizes(case)
    bearing = in_order(table for result in case.model.results for table in result.tables)
    for each in set(money_and_volumes(case.model)).intersection(bearing):
        assert isinstance(each.usual, Sizes) or each.prescribed, each.key
    assert {each.key for each in missed(case, by_cell=True, every=9)} <= COULD_BE_TRUE[kind]


@pytest.mark.slow
@pytest.mark.parametrize("version", [each.name for each in TRIED_VERSIONS])
@pytest.mark.parametrize("kind", [*COULD_BE_TRUE, "lric edcm"])
def test_every_slip_is_caught_unless_it_could_be_true(kind, version):
    case = lric_example(VERSION_NAMES[version]) if " " in kind else load_case(kind, None, version)
    allowed = COULD_BE_TRUE[case.model.kind]
    assert {each.key for each in missed(case, by_cell=False)} <= WHOLLY_TRUE
    by_cell = missed(case, by_cell=True)
    assert {each.key for each in by_cell} <= allowed


@pytest.mark.slow
def test_a_slip_in_any_whole_table_of_the_pack_is_caught():
    pack = load_case("arp")
    forecast = {each.key for each in pack.model.inputs if not each.key.startswith("past_")}
    keys = {each.key for each in missed(pack, by_cell=False, keys=forecast)}
    assert {key.removeprefix("year_2_") for key in keys} <= WHOLLY_TRUE


def test_no_slip_in_the_volumes_of_a_residual_band_is_missed():
    for slip in missed(illustrative_case(), by_cell=True, keys={"volumes"}):
        tariff = slip.labels[0]
        assert "LDNO" in tariff or not ("Band" in tariff or "with Residual" in tariff), slip


@needs_reference
@pytest.mark.parametrize(
    "pattern",
    [
        "cdcm/2022-23/UKPN-*",
        "pcdm/2022-23/UKPN-*",
        *(pytest.param(f"{x}/202*/*", marks=pytest.mark.slow) for x in ("cdcm", "edcm", "pcdm")),
    ],
)
def test_real_areas_raise_no_warning_of_size(pattern):
    paths = list(REFERENCE.glob(f"{pattern}/inputs.yml"))
    assert paths
    for path in paths:
        assert not about_sizes(load_case(pattern[:4], path)), path


@needs_reference
@pytest.mark.slow
def test_real_areas_of_2019_raise_no_warning_of_size_but_for_one_area_s_slips():
    paths = sorted(REFERENCE.glob("cdcm/2019-20/*/inputs.yml"))
    cases = {path.parent.name: load_case("cdcm", path, "2020-21") for path in paths}
    assert len(cases) == 14
    warned = {area: titles for area, case in cases.items() if (titles := about_sizes(case))}
    assert warned == {"SSEN-SEPD": ["Volumes are in proportion"]}

    # A year later, the same company has over 10 times the units and 10,000 times the MVArh at LV.
    slipped = cases["SSEN-SEPD"]
    later = load_case("cdcm", REFERENCE / "cdcm/2020-21/SSEN-SEPD/inputs.yml")
    rows = [f"LDNO HV: {level} HH Metered" for level in ("LV", "LV Sub", "HV")]
    named = findings(slipped)["Volumes are in proportion"].cells
    assert [each.split("'")[1] for each in named] == rows
    volumes = titled(slipped.model, "Volume forecasts for the charging year")
    for row in (row_of(volumes, each) for each in rows[:2]):
        before, after = (each.given["volumes"][row] for each in (slipped, later))
        assert before[0] == before[1] == before[2]  # red, amber and green alike
        assert after[:3].sum() > 10 * before[:3].sum()
        assert after[-1] > 10_000 * before[-1]


@needs_reference
@pytest.mark.slow
def test_real_company_wide_tables_of_the_edcm_raise_no_warning_of_size(tmp_path):
    areas = sorted((REFERENCE / "edcm" / "areas").iterdir())
    assert areas
    for area in areas:
        # The lists of sites and locations are not public, so these are another case's.
        lists = REFERENCE / "edcm" / area.name[:7] / "lric-small" / "inputs.yml"
        own, others = (yaml.safe_load(each.read_text(encoding="utf-8")) for each in (area, lists))
        tables = own | {number: others[number] for number in (913, 935)}
        (tmp_path / area.name).write_text(yaml.safe_dump(tables, sort_keys=False), encoding="utf-8")
        assert not about_sizes(load_case("edcm", tmp_path / area.name)), area
