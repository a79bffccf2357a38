"""`schedule --from`, on a small workbook with the formulas and formats that real ones have."""

from dataclasses import replace
from datetime import date
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from modelgen.errors import ModelgenError
from modelgen.schedules import PublishedSchedule
from modelgen.schedules.annexes import ADDER_COLUMNS, SITE_KEYS, TARIFF_KEYS, AnnexRow
from modelgen.schedules.contents import HV, Contents, ResidualBand
from modelgen.schedules.revising.schedule import _renames, add_sites, revise
from modelgen.xlsx import parse_cell, read_book
from tests.support.schedules import MPAN, OTHER_MPAN, SITE_HEADINGS, published, site, strike

OLD_NAME = "Non-Domestic Aggregated Band 1"
NEW_NAME = "Non-Domestic Aggregated or CT Band 1"


def last_year():
    sites = [
        site("Alder", 1.5, "701", MPAN),
        site("Birch", 2.5, "702"),
        site("Cedar", 3.5, "703"),
        site("Damson", 4.5, "704"),
    ]
    book = published(sites, [["01/10/2025", *site("Elder", 5.5, "705", OTHER_MPAN)]])
    overview = book.create_sheet("Overview")
    overview.append(["Company", "Year", "Effective From", "Status"])
    overview.append(["Example Networks", "2025/26", "1/4/25", "Final"])
    overview["A5"] = "Loss factors for 2025/26 follow."
    one, two = book["Annex 1"], book["Annex 2"]
    one["A12"] = OLD_NAME
    one["A3"] = '=TEXT(Overview!C2,"d mmmm yyyy")&" "&Overview!D2'
    one["H11"], one["I11"], one["J11"] = 3, "=H11", "=H11/30"
    strike(two[13])
    for cell in two["H"][10:]:
        cell.number_format = "0.00"
    for row in range(11, 15):
        two.row_dimensions[row].height = 12
    two["A16"], two["A16"].font = "Notes", Font(bold=True)
    two.merge_cells("A16:C16")
    two.merge_cells("R12:S12")
    two.print_area = "A2:N14"
    half = book.create_sheet("Annex 2a")
    half.append(["Name", *SITE_HEADINGS[6:10]])
    for row in (2, 3):
        half.row_dimensions[row].height = 12
        half[f"A{row}"] = "=INDEX('Annex 2'!$F$11:$F$14,ROW()-1)"
        half[f"C{row}"] = f"=VLOOKUP(A{row},'Annex 2'!$F:$H,3,FALSE)"
    book.create_sheet("Annex 5")["B4"] = 1.021
    seven = book.create_sheet("Annex 7")
    seven.append(["Tariff name", "Open LLFCs", *(ADDER_COLUMNS[n].heading for n in (0, 2))])
    seven.append([OLD_NAME, "=VLOOKUP(A2,'Annex 1'!A11:B12,2,FALSE)", None, 0.25])
    seven.append(["*A footnote"])
    bands = book.create_sheet("Residual Charging Bands")
    bands.append(["Voltage", "Band", "Lower Threshold", "Upper Threshold", "Residual (£)"])
    bands.append([HV, 1, 0, 422, 10.5])
    bands.append([None, 2, 422, 1000, 20.5])
    calculator = book.create_sheet("Charge Calculator")
    calculator.append([OLD_NAME, "=VLOOKUP(A1,'Annex 1'!A:G,7,FALSE)", "=SUM('Annex 2'!H11:H14)"])
    calculator.add_data_validation(DataValidation("list", "'Annex 2'!$F$11:$F$14", sqref="D1"))
    return book


def tariff(name, *charges):
    return AnnexRow(name, 1, dict(zip(TARIFF_KEYS[1:], charges, strict=True)))


def priced(name, fixed):
    return AnnexRow(name, 2, dict.fromkeys(SITE_KEYS[1:]) | {"import_fixed": fixed})


CONTENTS = Contents(
    "Other",
    2026,
    [
        tariff("HV Site Specific Band 1", 12.0, 2.0, 0.0, 110.0, 4.0, 4.0, 0.5),
        tariff("HV Site Specific Band 2", 12.0, 2.0, 0.0, 220.0, 4.0, 4.0, 0.5),
        tariff(NEW_NAME, 9.0, 3.0, 1.0, 55.0, None, None, None),
        *map(
            priced,
            ("=Fir & <Co>", "Damson", "Elder", "Cedar", "701"),
            (60.0, 40.0, 50.0, 30.0, 10.0),
        ),
        AnnexRow(NEW_NAME, 7, {"last_resort": None, "excess_last_resort": None, "bad_debt": 0.125}),
    ],
    residual_bands=[ResidualBand(HV, 2, "kVA", 500.0, 1100.0, 10.0, 36.5)],
    status="Indicative",
)


def opened(book, folder):
    book.create_sheet("Annex 4").append([cell.value for cell in book["Annex 1"][10]])
    book.save(folder / "last.xlsx")
    return PublishedSchedule(read_book(folder / "last.xlsx"))


def saved(publication, folder):
    (folder / "new.xlsx").write_bytes(publication.content)
    return read_book(folder / "new.xlsx")


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    folder = tmp_path_factory.mktemp("from")
    publication = revise(opened(last_year(), folder), CONTENTS)
    return saved(publication, folder), publication, folder


def values(book, *addresses):
    return [book.value(parse_cell(address)) for address in addresses]


def test_tariffs_keep_their_codes_through_a_rename(revised):
    rows = PublishedSchedule(revised[0]).entries(1)
    assert [(x.name, x.charges) for x in rows] == [(x.name, x.charges) for x in CONTENTS.annex(1)]
    assert [row.identifiers.get("llfcs") for row in rows] == ["H01, 100-103", None, "L01 L02"]
    assert values(revised[0], *(f"Annex 7!{x}2" for x in "ABD")) == [NEW_NAME, "L01 L02", 0.125]
    assert values(revised[0], "Charge Calculator!A1", "Charge Calculator!B1") == [NEW_NAME, 55]


def test_sites_that_came_or_went(revised):
    rows = PublishedSchedule(revised[0]).entries(2)
    assert [
        (x.name, x.charges["import_fixed"], x.identifiers.get("import_llfc")) for x in rows
    ] == [
        ("701", 10, "701"),
        ("Damson", 40, "704"),
        ("=Fir & <Co>", 60, None),
        ("Elder", 50, "705"),
        ("Cedar", 30, "703"),
    ]
    assert rows[3].mpans == {OTHER_MPAN}


@pytest.mark.parametrize("nil", [0, None])
def test_a_new_site_shows_no_charge_as_the_publisher_does(nil, tmp_path):
    book = last_year()
    for row in book["Annex 2"]["G11:N14"]:
        for cell in row:
            cell.value = cell.value or nil
    charges = dict.fromkeys(SITE_KEYS[1:], 0.0) | {"import_fixed": 9.0}
    contents = replace(CONTENTS, entries=[*CONTENTS.annex(1), AnnexRow("Gorse", 2, charges)])
    new = saved(revise(opened(book, tmp_path), contents), tmp_path)
    assert values(new, *(f"Annex 2!{x}11" for x in "FGHN")) == ["Gorse", nil, 9, nil]


def test_formulas_ranges_and_formats_follow_the_rows(revised):
    book, _, folder = revised
    assert values(book, "Charge Calculator!C1", "Annex 2a!A6", "Annex 2a!C6") == [190, "Cedar", 30]
    sheets = load_workbook(folder / "new.xlsx")
    two = sheets["Annex 2"]
    assert (two.print_area, str(two.merged_cells)) == ("'Annex 2'!$A$2:$N$15", "A17:C17")
    assert (two["A17"].value, two["A17"].font.b, two["H15"].number_format) == (
        "Notes",
        True,
        "0.00",
    )
    (rule,) = sheets["Charge Calculator"].data_validations.dataValidation
    assert rule.formula1 == "'Annex 2'!$F$11:$F$15"
    with ZipFile(folder / "last.xlsx") as old, ZipFile(folder / "new.xlsx") as new:
        for part in ("xl/styles.xml", "xl/worksheets/sheet6.xml", "docProps/core.xml"):
            assert old.read(part) == new.read(part)


def test_a_row_is_heightened_for_a_name_that_wraps(tmp_path):
    book = last_year()
    book["Annex 2"].column_dimensions["F"].width = 12
    book["Annex 2a"].column_dimensions["A"].width = 19
    sites = [priced("Hazel Quarry Battery Storage", 1.0), priced("Damson", 2.0)]
    contents = replace(CONTENTS, entries=[*CONTENTS.annex(1), *sites])
    saved(revise(opened(book, tmp_path), contents), tmp_path)
    sheets = load_workbook(tmp_path / "new.xlsx")
    assert [sheets["Annex 2"].row_dimensions[row].height for row in (11, 12)] == [12, 4 * 13]
    assert [sheets["Annex 2a"].row_dimensions[row].height for row in (2, 3)] == [12, 2 * 13]


def test_a_formula_stays_only_if_it_gives_the_models_figure(revised):
    formulas = revised[0].formulas
    assert formulas[parse_cell("Annex 1!I11")] == "H11"
    assert parse_cell("Annex 1!J11") not in formulas


def test_titles_and_residual_bands(revised):
    assert values(revised[0], "Overview!B2", "Annex 1!A3", "Annex 2!A2") == [
        "2026/27",
        "1 April 2026 Indicative",
        "Example Networks - Effective from 1 April 2026 - Indicative charges",
    ]
    cells = (f"Residual Charging Bands!{column}3" for column in "CDE")
    assert values(revised[0], *cells) == [500, 1100, 36.5]


@pytest.mark.parametrize(
    "words",
    [
        f"Renamed in Annex 1: '{OLD_NAME}' to '{NEW_NAME}'.",
        "Added to Annex 1: HV Site Specific Band 2.",
        "Renamed in Annex 2: 'Alder' to '701'.",
        "Added to Annex 2: =Fir & <Co>; Elder; Cedar.",
        "Taken out of Annex 2: Birch.",
        "1 of the rows added to Annex 2 have no LLFC",
        "Formulas gave way to the models' figures in 'Annex 1'!J11",
        "'Annex 5' still holds 1 of the old schedule's figures",
        "'Residual Charging Bands' still holds 1 of",
        "'Annex 6' still holds the old schedule's charges",
        "year is still named in Overview!A5",
    ],
)
def test_each_change_and_leftover_is_reported(revised, words):
    assert words in "\n".join([*revised[1].notes, *revised[1].warnings])


@pytest.mark.parametrize(
    ("year", "is_odd"), [(2024, True), (2025, False), (2026, False), (2027, True)]
)
def test_a_schedule_of_neither_this_year_nor_last_draws_a_warning(year, is_odd, tmp_path):
    made = revise(opened(last_year(), tmp_path), replace(CONTENTS, year=year))
    assert any("given to --from is for 2025/26" in each for each in made.warnings) == is_odd


def test_a_cdcm_alone_leaves_the_sites_and_a_failed_check_is_in_the_titles(tmp_path):
    last = opened(last_year(), tmp_path)
    made = revise(last, replace(CONTENTS, has_edcm=False, fails_checks=True))
    new = PublishedSchedule(saved(made, tmp_path))
    assert [x.charges for x in new.entries(2)] == [x.charges for x in last.entries(2)]
    assert any("'Annex 2' still holds 4 of" in warning for warning in made.warnings)
    assert new.fails_checks(1)
    with pytest.raises(ModelgenError, match="not for publication"):
        revise(new, CONTENTS)


def test_rows_are_not_moved_from_under_a_comment(tmp_path):
    book = last_year()
    book["Annex 2"]["F14"].comment = Comment("Check", "")
    with pytest.raises(ModelgenError, match="'Annex 2' must gain or lose rows"):
        revise(opened(book, tmp_path), CONTENTS)


def test_new_sites_take_spare_rows_of_annex_6_and_push_the_loss_factors_down(tmp_path):
    book = last_year()
    six = book["Annex 6"]
    six["B7"], six["A9"] = "EDCM import 2", "Line loss factors"
    six.append(["Effective from date", *SITE_HEADINGS[:6], "Import LLF"])
    last, day = opened(book, tmp_path), date(2025, 11, 3)
    sites = [replace(priced(name, 7.0), annex=6, effective=day) for name in ("Fir", "Gorse")]
    new = saved(add_sites(last, sites), tmp_path)
    rows = PublishedSchedule(new).entries(6)
    assert [(x.name, x.row, x.effective) for x in rows[1:]] == [("Fir", 7, day), ("Gorse", 8, day)]
    assert values(new, "Annex 6!B7", "Annex 6!A10") == ["EDCM import 2", "Line loss factors"]
    with pytest.raises(ModelgenError, match="'Birch' is published already"):
        add_sites(last, [replace(sites[0], name="Birch")])


def test_identifiers_are_made_fit_for_the_look_ups(tmp_path):
    book = last_year()
    book["Annex 2"]["A12"], book["Annex 2"]["B12"], book["Annex 2"]["H12"] = None, None, None
    last = opened(book, tmp_path)
    new = saved(revise(last, replace(CONTENTS, entries=[priced("Birch", 9.0)])), tmp_path)
    assert PublishedSchedule(new).entries(2)[0].identifiers == {"import_identifier": "Birch"}
    assert values(new, "Overview!C2") == ["2026-04-01"]


def test_a_rename_at_several_ldno_boundaries_is_reported_once():
    renamed = {f"{at}Old": f"{at}New" for at in ("LDNO LV: ", "LDNO HV: ")}
    renamed["LDNO EHV: One"] = "LDNO EHV: Two"
    assert list(_renames(renamed)) == [
        "'Old' to 'New' at 2 boundaries",
        "'LDNO EHV: One' to 'LDNO EHV: Two'",
    ]
