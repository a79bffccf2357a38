import numpy as np
import openpyxl
import pytest

import modelgen as api
from modelgen.errors import ModelgenError
from modelgen.runs.calculation import Run
from modelgen.runs.movements.impact import impact_case
from modelgen.runs.movements.sides import load_side, side_of
from tests.support.commands import modelgen
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import REFERENCE, needs_reference

DOMESTIC = "Domestic Aggregated with Residual"
# Pounds from a charge of 1p on a volume of 1, in a year of 365 days.
POUNDS = np.array([10, 10, 10, 3.65, 3.65, 3.65, 10])


def impact(old, new):
    return Run(impact_case({"": (side_of(old._case), side_of(new._case))}))


def rows_of(run, name="Impact"):
    listing = run.listing(name)
    return {row[0]: dict(zip(listing.keys, row, strict=True)) for row in listing.rows}


def figures(run, title, sheet=None):
    (table,) = (
        each
        for own in run.case.model.sheets
        for each in own.tables
        if each.title == title and sheet in (None, own.name)
    )
    return dict(zip(run.row_labels(table), run.values[table].tolist(), strict=True))


def paid(priced, tariff, volumes):
    return np.nansum(api.calculate(priced).table().loc[tariff].to_numpy(float) * volumes * POUNDS)


def scaled(inputs, key, factor):
    case = inputs._case
    given = {**case.given, key: case.given[key] * factor}
    return api.Inputs(type(case)(case.model, given, case.source))


@pytest.fixture(scope="module")
def years():
    return api.load("cdcm", model_version="2021-22"), scaled(api.load("cdcm"), "volumes", 1.02)


@pytest.fixture(scope="module")
def banded(years):
    return impact(*years)


def test_each_band_is_priced_before_on_the_tariff_that_it_came_from(years, banded):
    old, new = years
    rows, volumes = rows_of(banded), new.table("volumes")
    for name, earlier in {
        DOMESTIC: "Domestic Aggregated",
        "HV Site Specific Band 3": "HV Site Specific",
        "LDNO LV: Non-Domestic Aggregated Band 2": "LDNO LV: Non-Domestic Aggregated",
    }.items():
        own = volumes.loc[name].to_numpy(float)
        before, after = paid(old, earlier, own), paid(new, name, own)
        expected = [name, before, after, after - before, after / before - 1, earlier]
        assert list(rows[name].values()) == pytest.approx(expected)
    assert list(rows) == list(volumes.index)
    assert not banded.failures


def test_the_total_is_the_change_in_revenue_at_the_new_volumes():
    old = api.load("cdcm")
    new = old.change("correction_factor", -3e7)
    revenue = [sum(x[0] for x in figures(Run(y._case), "Net revenue").values()) for y in (old, new)]
    run = impact(old, new)
    change = sum(row["change"] for row in rows_of(run).values())
    assert change == pytest.approx(revenue[1] - revenue[0], abs=0.01)
    causes = {name: own[0] for name, own in figures(run, "Why charges moved").items() if own[0]}
    assert causes == pytest.approx({"Allowed revenue": change / 1e6})


def test_rows_are_ranked_with_ties_in_their_order(banded):
    rows = rows_of(banded)
    for sheet, key, places in (("pounds", "change", 0), ("per cent", "percent", 5)):
        names = figures(banded, "Tariff or site", f"Ranked in {sheet}").values()
        due = sorted(rows, key=lambda name: -round(rows[name][key], places))
        assert [name for (name,) in names] == due


def test_an_idnos_margin_is_the_gap_between_the_two_tariffs(years, banded):
    new = years[1]
    volumes = new.table("volumes")
    home = volumes.loc[DOMESTIC].to_numpy(float) / volumes.loc[DOMESTIC, "MPANs"]
    due = paid(new, DOMESTIC, home) - paid(new, f"LDNO HV: {DOMESTIC}", home)
    margins = figures(banded, "An IDNO's margin on the average household")
    assert margins["HV"][1] == pytest.approx(due)
    tariffs = api.calculate(new).table().astype(float)
    at_lv = [name for name in tariffs.index if name.startswith("LDNO LV: ")]
    gaps = tariffs.loc[[x[9:] for x in at_lv]].to_numpy() - tariffs.loc[at_lv].to_numpy()
    due = np.nansum(gaps * volumes.loc[at_lv].to_numpy(float) * POUNDS)
    assert figures(banded, "IDNOs' margin on all their customers")["LV"][1] == pytest.approx(due)


@pytest.mark.parametrize(
    ("old", "new"), [("2020-21", "2021-22"), ("2022-23", "2021-22"), ("2024-25", "2026-27")]
)
def test_volumes_and_revenue_are_not_hidden_in_the_model_version(old, new):
    before, after = (api.load("cdcm", model_version=each) for each in (old, new))
    rules = []
    for each in (after, scaled(after, "volumes", 1.25)):
        run = impact(before, each)
        assert not run.failures
        causes = figures(run, "Why charges moved")
        rules.append(causes["Rules and options"][0])
    revenue = figures(run, "Revenue")["After: new charges, new volumes"][0]
    # The rules only share out the revenue, and a quarter more volume takes a fifth off charges.
    assert max(map(abs, rules)) < 0.03 * revenue
    assert causes["Volumes and days"][0] < -0.15 * revenue


def test_sites_that_came_or_went_are_a_cause_of_their_own():
    whole = api.load("edcm")
    names = list(api.calculate(whole).table().index)
    old, new = (
        whole.change("site_name", name, row=names[0]) for name in ("Old works", "New works")
    )
    run = impact(old, new)
    rows = rows_of(run)
    (pays,) = figures(Run(whole._case), "Net revenue from the site")[names[0]]
    assert [rows["Old works"][key] for key in ("before", "after")] == pytest.approx([pays, 0])
    assert [rows["New works"][key] for key in ("before", "after")] == pytest.approx([0, pays])
    assert figures(run, "Change from each cause")["New works"][-1] == pytest.approx(pays)
    assert not run.failures
    assert "'New works'" in run.warnings[0]


def restated(inputs):
    for key in ("lv_service_model_use", "unmetered_service_model_use"):
        inputs = scaled(inputs, key, 1 / 3)
    return scaled(inputs, "lv_service_model_costs", 3)


@pytest.mark.parametrize("count", [2, 11])
def test_restating_the_service_models_moves_no_part(count):
    old = new = api.load("cdcm")
    keys = "volumes gross_assets base_revenue other_expenditure incentives diversity_allowances"
    keys += " edcm_revenue ldno_discounts transmission_exit_charges correction_factor power_factor"
    for key in keys.split()[:count]:
        new = scaled(new, key, 0.97)
    plain, other = (
        api.explain(old, each, column="average_bill").set_index(["row", "part"])["amount"]
        for each in (new, restated(new))
    )
    assert plain.sub(other, fill_value=0).abs().max() < 0.01
    assert len(plain.loc[DOMESTIC]) >= count


@pytest.fixture(scope="module")
def sets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sets")
    for name, version in (("old", "2021-22"), ("new", "2022-23")):
        api.example("linked", folder / f"{name}.yaml", model_version=version)
    return folder / "old.yaml", folder / "new.yaml"


@pytest.fixture(scope="module")
def book(sets):
    path = sets[0].with_name("impact.xlsx")
    assert modelgen("explain", "linked", *sets, "-o", path).stdout == ""
    return path


def test_a_linked_set_is_explained_by_its_own_inputs(sets, tmp_path):
    text = sets[1].read_text(encoding="utf-8")
    (line,) = (each for each in text.splitlines() if each.startswith("  correction_factor:"))
    changed = tmp_path / "changed.yaml"
    changed.write_text(text.replace(line, "  correction_factor: -30000000"), encoding="utf-8")
    lines = api.explain("linked", sets[1], changed).table()
    assert set(lines["part"]) == {"Before", "Correction factor", "After"}
    settled = load_side("linked", changed, None).runs["edcm"].listing().rows[0]
    own = lines[(lines["row"] == settled[0]) & (lines["part"] == "After")]
    assert list(own["amount"]) == list(settled[1:])


def test_the_workbook_recomputes_and_opens_on_its_summary(book):
    assert api.verify(book).ok
    opened = openpyxl.load_workbook(book, data_only=True)
    assert opened.active.title == "Summary"
    assert opened.sheetnames.index("Ranked in per cent") < opened.sheetnames.index("Charge inputs")
    ((sheet, area),) = opened.defined_names["Impact"].destinations
    heading, *rows = ([cell.value for cell in row] for row in opened[sheet][area])
    assert [each.split()[0] for each in heading[1:5]] == ["Before", "After", "Change", "Change"]
    assert rows[0][0] == DOMESTIC
    assert len(rows) > 77


def test_an_audit_finds_a_payment_that_was_typed_over(book, tmp_path):
    opened = openpyxl.load_workbook(book)
    ((sheet, area),) = opened.defined_names["Impact"].destinations
    cell = opened[sheet][area][1][2]
    cell.value = 1
    opened.save(tmp_path / "edited.xlsx")
    assert api.audit(book).ok
    findings = api.audit(tmp_path / "edited.xlsx").table().set_index("kind")
    assert cell.coordinate in findings.loc["typed_over", "place"]


@needs_libreoffice
@pytest.mark.slow
def test_libreoffice_gives_the_same_figures(book):
    assert api.verify(book, engine="libreoffice").ok


def test_folders_of_areas_stand_side_by_side(years, banded, tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    for folder, inputs in zip((old, new), years, strict=True):
        (folder / "North").mkdir(parents=True)
        inputs.save(folder / "North" / "inputs.yaml")
        years[1].save(folder / "South.yaml")
    years[1].save(new / "West.yaml")
    outcome = api.explain("cdcm", old, new, tmp_path / "areas.xlsx")
    assert outcome.ok
    assert "West.yaml is left out" in outcome.warnings[0]
    sheet = openpyxl.load_workbook(tmp_path / "areas.xlsx", data_only=True)["Areas"]
    first = next(row for row in sheet.iter_rows(values_only=True) if DOMESTIC in row)
    assert first[2:4] == pytest.approx((rows_of(banded)[DOMESTIC]["percent"], 0))
    with pytest.raises(ModelgenError, match="folder of areas"):
        api.explain("cdcm", old, new)


def test_what_cannot_be_done_is_refused(sets, book):
    for arguments, words in (
        (("pcdm", *sets, "-o", book), "cdcm, edcm or linked"),
        (("linked", *sets, "-o", book, "--row", DOMESTIC), "leave out --row"),
        (("cdcm", book, book), "for the impact, not the cdcm"),
    ):
        assert words in modelgen("explain", *arguments, status=2).stderr


@needs_reference
@pytest.mark.slow
def test_fourteen_real_areas_move_in_one_command(tmp_path):
    old, new = REFERENCE / "cdcm" / "2021-22", REFERENCE / "cdcm" / "2022-23"
    outcome = api.explain("cdcm", old, new, tmp_path / "impact.xlsx")
    table = outcome.table().set_index("name")
    assert outcome.ok
    assert len(table) == 14 * 77
    for area in (each.name for each in new.iterdir()):
        before, after = (api.load("cdcm", each / area / "inputs.yml") for each in (old, new))
        volumes = after.table("volumes").loc[DOMESTIC].to_numpy(float)
        due = paid(after, DOMESTIC, volumes) - paid(before, "Domestic Aggregated", volumes)
        assert table.loc[f"{area}: {DOMESTIC}", "change"] == pytest.approx(due)
    assert api.verify(tmp_path / "impact.xlsx").ok
