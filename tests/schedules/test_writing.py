import csv
import io
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from modelgen.inputs.reading import case_from
from modelgen.kinds.edcm.example import example
from modelgen.kinds.edcm.kind import EDCM_KIND
from modelgen.kinds.loading import load_case
from modelgen.methodology.model_versions import VERSION_2022
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve_linked_set
from modelgen.runs.schedule.publication import contents_of, publish, publish_on
from modelgen.schedules import TARIFF_KEYS, PublishedSchedule, site_rows, tariff_rows
from modelgen.schedules.annexes import NODAL
from modelgen.schedules.identifiers import read_identifiers
from modelgen.schedules.sheet import PublishedSheet
from modelgen.xlsx import Cell, read_book
from tests.support.billing import charges, meter_lines
from tests.support.commands import modelgen
from tests.support.published import PUBLISHED
from tests.support.shared import REFERENCE, needs_reference
from tests.support.versions import TRIED_VERSIONS


def write_schedule(path, runs, **options):
    publication = publish(runs, **options)
    path.write_bytes(publication.content)
    return publication


def result_rows(*arguments):
    _, *rows = csv.reader(io.StringIO(modelgen("results", *arguments).stdout))
    return rows


def figures(rows):
    return [(name, *(float(text) if text else None for text in rest)) for name, *rest in rows]


def altered(case, **inputs):
    given = {key: case.given[key].copy() for key in inputs}
    for key, value in inputs.items():
        given[key][...] = value
    return Run(replace(case, given={**case.given, **given}))


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    path = tmp_path_factory.mktemp("linked") / "schedule.xlsx"
    write_schedule(path, solve_linked_set().runs)
    return path


@pytest.fixture(scope="module")
def cdcm():
    return Run(load_case("cdcm"))


@pytest.mark.parametrize("version", [model_version.name for model_version in TRIED_VERSIONS])
def test_a_cdcm_reads_back_with_time_bands_that_fit_its_hours(tmp_path, version):
    source, output = tmp_path / "cdcm.yaml", tmp_path / "schedule.xlsx"
    modelgen("example", "cdcm", "-o", source, "--model-version", version)
    result = modelgen("schedule", source, "-o", output)
    assert "time bands" not in result.stderr
    assert tariff_rows(read_book(output)) == figures(result_rows("cdcm", source))


@pytest.mark.parametrize("version", [model_version.name for model_version in TRIED_VERSIONS])
def test_a_linked_set_reads_back(tmp_path, version):
    source, output = tmp_path / "set.yaml", tmp_path / "schedule.xlsx"
    modelgen("example", "linked", "-o", source, "--model-version", version)
    result = modelgen("schedule", source, "-o", output)
    assert "time bands" not in result.stderr
    runs, book = solve_linked_set(source).runs, read_book(output)
    higher = runs["edcm"].listing("LDNO_Tariffs").rows
    named = ((f"LDNO {boundary}: {name}", *rest) for boundary, name, *rest in higher)
    assert tariff_rows(book) == [*runs["cdcm"].listing().rows, *named]
    assert site_rows(book) == list(runs["edcm"].listing().rows)


def test_an_illustrative_site_can_be_billed(whole, bill):
    sites = site_rows(read_book(whole))
    name, super_red, fixed, capacity, *_ = sites[0]
    day = meter_lines("2022-12-01T00:00Z", 48, (1000, 0, 0, 0))
    total = charges(bill(name, day, "--capacity", 5000, on=whole))["Total"][1]
    assert total == pytest.approx((6000 * super_red + fixed + 5000 * capacity) / 100, abs=0.015)


def test_adders_go_to_those_who_pay(cdcm):
    adders = {row.name: row.charges for row in contents_of({"cdcm": cdcm})[0].annex(7)}
    domestic = adders["Domestic Aggregated with Residual"]
    free = altered(cdcm.case, supplier_of_last_resort=0, eligible_bad_debt=0)
    fixed = [each.listing().rows[0][TARIFF_KEYS.index("fixed")] for each in (cdcm, free)]
    assert domestic["last_resort"] + domestic["bad_debt"] == pytest.approx(
        fixed[0] - fixed[1], abs=0.01
    )
    site, unmetered = adders["LDNO HV: HV Site Specific Band 2"], adders["Unmetered Supplies"]
    assert (site["last_resort"], site["bad_debt"]) == (None, domestic["bad_debt"])
    assert (unmetered["last_resort"], unmetered["bad_debt"]) == (None, None)


def test_the_excess_adder_has_its_own_column_and_leaves_the_first_alone(cdcm):
    run = altered(cdcm.case, supplier_of_last_resort=2e6, excess_supplier_of_last_resort=6e6)
    plain = altered(cdcm.case, supplier_of_last_resort=2e6)
    own, without = (contents_of({"cdcm": each})[0].annex(7)[0].charges for each in (run, plain))
    assert own["last_resort"] == pytest.approx(without["last_resort"])
    assert own["excess_last_resort"] == pytest.approx(3 * without["last_resort"])


def test_each_bands_residual_is_given_for_the_days_of_the_year():
    bands = contents_of(solve_linked_set(None, "2023-24").runs)[0].residual_bands
    assert all(band.daily for band in bands)
    assert [band.yearly for band in bands] == pytest.approx([3.66 * band.daily for band in bands])


def test_nodal_prices(cdcm):
    fcp, lric = (
        Run(case_from(EDCM_KIND, example(VERSION_2022, method))) for method in ("fcp", "lric")
    )
    groups = {
        name: (parent, charge)
        for name, parent, charge in zip(
            *(fcp.case.given[key][:, 0] for key in ("location_name", "parent", "charge_1")),
            strict=True,
        )
    } | {"": ("", 0)}
    prices = contents_of({"cdcm": cdcm, "edcm": fcp})[0].annex(NODAL)
    assert len(prices) == len(groups) - 1
    for price in prices:
        parent, own = groups[price.name]
        above = groups[parent][1] + groups[groups[parent][0]][1]
        assert tuple(price.charges.values()) == pytest.approx((own, above))
    first = contents_of({"cdcm": cdcm, "edcm": lric})[0].annex(NODAL)[0]
    keys = ("location_name", "local_charge_1", "remote_charge_1")
    assert [first.name, *first.charges.values()] == [lric.case.given[key][0, 0] for key in keys]


def test_without_time_bands_it_is_written_with_a_warning(tmp_path, cdcm):
    output = tmp_path / "schedule.xlsx"
    (warning,) = write_schedule(output, {"cdcm": altered(cdcm.case, company="=Other")}).warnings
    assert "no metered or unmetered time bands were given" in warning
    book = read_book(output)
    assert (len(tariff_rows(book)), PublishedSchedule(book).time_bands()) == (77, {})
    assert not book.formulas


def test_time_bands_with_other_hours_get_a_warning(tmp_path, schedule):
    result = modelgen("schedule", "-o", tmp_path / "new.xlsx", "--time-bands", schedule)
    assert "the metered time bands have 783, 2453, 5524 hours in 2022/23" in result.stderr


def test_a_failed_check_is_on_every_sheet_and_bill_and_nothing_is_final(tmp_path, cdcm, bill):
    path = tmp_path / "schedule.xlsx"
    write_schedule(path, {"cdcm": altered(cdcm.case, time_band_hours=1000)}, status="Final")
    book = read_book(path)
    for sheet in (PublishedSheet.of(book, name) for name in book.sheets):
        assert any(sheet.find("^not for publication", 1))
        assert not any(sheet.find(r"\bfinal\b"))
    assert all(
        "NOT FOR PUBLICATION" in sheet.oddHeader.center.text for sheet in load_workbook(path)
    )
    result = bill("Unmetered Supplies", meter_lines("2022-12-01T00:00Z", 48), on=path)
    assert (result.exit_code, "Total" in result.stdout) == (1, True)
    assert "(Draft Annex 1)" in result.stderr
    assert "Failed check: The schedule is not for publication" in result.stderr


def test_the_same_inputs_give_the_same_bytes(tmp_path, cdcm):
    paths = [tmp_path / "a.xlsx", tmp_path / "b.xlsx"]
    for path in paths:
        write_schedule(path, {"cdcm": cdcm})
    assert paths[0].read_bytes() == paths[1].read_bytes()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2", "is in format 2"),
        ("metered: []", "needs the line 'format: 1'"),
        ("format: 1", "has no time bands"),
        ("metered: []\nmetered: []", "bands.yaml:2: 'metered' is given twice"),
        ("format: 1\npeak: []", "'peak' is not one of"),
        ("format: 1\nmetered:\n- days: Weekdays\n  green: all day", "Saturday is in no band"),
    ],
)
def test_bad_time_bands_leave_the_old_schedule(tmp_path, text, message):
    bands, output = tmp_path / "bands.yaml", tmp_path / "schedule.xlsx"
    bands.write_text(text)
    output.write_text("old")
    result = modelgen("schedule", "-o", output, "--time-bands", bands, status=2)
    assert output.read_text() == "old"
    assert message in result.stderr


@needs_reference
def test_annex_1_of_wpd_south_west_cell_by_cell(tmp_path):
    sample, output = next((PUBLISHED / "samples").glob("SWEB*")), tmp_path / "schedule.xlsx"
    source = REFERENCE / "cdcm/2022-23/WPD-SWest/inputs.yml"
    result = modelgen("schedule", source, "-o", output, "--time-bands", sample)
    assert "time bands" not in result.stderr
    ours, theirs = read_book(output), read_book(sample)
    cells = [
        Cell("Annex 1 LV, HV and UMS charges", row, column)
        for row in range(13, 46)
        for column in (1, *range(4, 11))
    ]
    pairs = {cell.address: (ours.value(cell) or 0, theirs.value(cell) or 0) for cell in cells}
    # The archived inputs lack the LDNO customers who share the adders.
    assert {at: pair for at, pair in pairs.items() if pair[0] != pair[1]} == {"G14": (28.99, 28.97)}
    assert PublishedSchedule(ours).time_bands() == PublishedSchedule(theirs).time_bands()


@needs_reference
def test_a_linked_set_fills_the_published_rows(whole):
    ours = read_book(whole)
    theirs = read_book(next((PUBLISHED / "samples").glob("SWEB*")))
    names = [
        *(Cell("Annex 4 LDNO charges", row, 1) for row in range(13, 204)),
        *(Cell("Annex 2 EHV charges", 10, column) for column in range(7, 16)),
        *(Cell("Nodal prices", 3, column) for column in range(1, 5)),
    ]
    assert list(map(ours.value, names)) == list(map(theirs.value, names))
    sepd = read_book(next((PUBLISHED / "samples").glob("sepd*")))
    adders = [Cell("Annex 7 Pass-Through Costs", row, 1) for row in range(4, 163)]
    assert list(map(ours.value, adders)) == list(map(sepd.value, adders))


@needs_reference
def test_the_residual_bands_of_southern_electric(tmp_path):
    output, theirs = tmp_path / "new.xlsx", read_book(next(PUBLISHED.glob("samples/sepd*")))
    write_schedule(
        output, {"cdcm": Run(load_case("cdcm", REFERENCE / "cdcm/2022-23/SSEN-SEPD/inputs.yml"))}
    )
    cells = [Cell("Residual Charging Bands", row, x) for row in range(5, 18) for x in range(2, 7)]
    ours = read_book(output)
    assert list(map(ours.value, cells)) == pytest.approx(list(map(theirs.value, cells)), abs=0.005)


def test_a_final_schedule_has_no_note_to_its_author(tmp_path, cdcm):
    def texts(status):
        runs = {"cdcm": altered(cdcm.case, company="Other")}
        write_schedule(tmp_path / "new.xlsx", runs, status=status)
        return " ".join(map(str, read_book(tmp_path / "new.xlsx").constants.values()))

    draft, final = texts("Draft"), texts("Final")
    for words in ("fill them in", "Warning", "--time-bands", "model"):
        assert (words in draft, words in final) == (True, False)


def test_a_later_year_has_its_template_and_its_codes_and_can_be_revised(tmp_path, whole):
    codes, output = tmp_path / "codes.csv", tmp_path / "new.xlsx"
    runs = solve_linked_set(model_version="2026-27").runs
    site = runs["edcm"].listing().rows[0][0]
    codes.write_text(f'Name,LLFCs,Import LLFC\nDomestic Aggregated,"1, 4",\n{site},,701\nElse,9,\n')
    made = write_schedule(output, runs, identifiers=read_identifiers(codes))
    assert "fit no tariff or site of the inputs: Else." in made.warnings[0]
    book = read_book(output)
    assert {"Annex 2 Designated EHV charges", "TNUoS Mapping"} < set(book.sheets)
    assert not any(PublishedSheet.of(book, "Annex 7 Pass-Through Costs").find("excess"))
    domestic, first = (PublishedSchedule(book).entries(annex)[0] for annex in (1, 2))
    assert (domestic.llfcs, first.llfcs) == ({"1", "4"}, {"701"})
    assert (first.band or 0) == runs["edcm"].case.given["residual_band"][0, 0]
    assert read_identifiers(output)[site] == {"import_llfc": "701"}

    output = tmp_path / "revised.xlsx"
    output.write_bytes(publish_on(PublishedSchedule(read_book(whole)), runs).content)
    revised = read_book(output)
    assert (tariff_rows(revised), site_rows(revised)) == (tariff_rows(book), site_rows(book))
    assert PublishedSchedule(revised).in_force(2)[0].year == 2026


@pytest.mark.parametrize(
    ("text", "message"),
    [("name,llfc\nA,1", "'llfc' is not one of"), ("name,llfcs\nA,1\na,2", "given twice")],
)
def test_bad_identifiers(tmp_path, text, message):
    (codes := tmp_path / "codes.csv").write_text(text)
    result = modelgen("schedule", "-o", tmp_path / "new.xlsx", "--identifiers", codes, status=2)
    assert message in result.stderr


def test_a_linked_workbook_that_was_edited_gives_only_a_draft(cdcm, monkeypatch):
    monkeypatch.setattr("modelgen.runs.schedule.publication.needs_linking", lambda case: True)
    contents, (warning,) = contents_of({"cdcm": cdcm}, "Final")
    assert (contents.status, "edited after it was linked" in warning) == ("Draft", True)
