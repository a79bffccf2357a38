"""A schedule, edited as DNOs and their customers might edit it."""

import random
from contextlib import suppress
from datetime import date

import pytest
from openpyxl import load_workbook

from modelgen.errors import ModelgenError
from modelgen.schedules import PublishedSchedule, is_schedule, site_rows, tariff_rows
from modelgen.schedules.tariff_selection import entry_in_force, find_entries
from modelgen.time_bands import METERED, from_mapping
from modelgen.xlsx import Book, ErrorValue, read_book
from tests.support.billing import BANDS, LDNO_TARIFFS, SITES, TARIFFS


@pytest.fixture
def edited(schedule, tmp_path):
    def edited(change):
        book = load_workbook(schedule)
        for sheet in book:
            for area in list(sheet.merged_cells.ranges):
                sheet.unmerge_cells(str(area))
        change(book)
        book.save(tmp_path / "edited.xlsx")
        return read_book(tmp_path / "edited.xlsx")

    return edited


def typing(sheet, **cells):
    def change(book):
        for address, value in cells.items():
            book.worksheets[sheet][address] = value

    return change


def empty_annex_6(book):
    del book["Annex 6 New or Amended EHV"]
    return book.create_sheet("Annex 6")


def test_what_is_written_reads_back(schedule):
    book = read_book(schedule)
    assert (is_schedule(book), is_schedule(Book(sheets=["Cover", "Annex 10"]))) == (True, False)
    assert (tariff_rows(book), site_rows(book)) == (TARIFFS + LDNO_TARIFFS, SITES)
    assert not book.formulas  # though one site's name starts with "="
    assert PublishedSchedule(book).time_bands() == from_mapping(BANDS)
    assert PublishedSchedule(book).in_force(1) == (date(2023, 4, 1), date(2024, 3, 31))


def test_moved_rows_and_columns(edited):
    def change(book):
        sheet = book.worksheets[1]
        sheet.title = " ANNEX 1 LV and HV"
        sheet.move_range("G13:G19", cols=7)
        sheet.insert_rows(16)
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1)
        sheet["B40"], sheet["C40"], sheet["E42"] = "Notes:", "See the statement", 123.4
        sheet["E17"] = " 10.000 "

    book = edited(change)
    assert tariff_rows(book) == TARIFFS + LDNO_TARIFFS
    assert PublishedSchedule(book).time_bands() == from_mapping(BANDS)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"D14": "TBC"}, "D14: 'TBC' is not a number"),
        ({"D14": "#REF!"}, "D14: '#REF!' is not a number"),
        ({"D14": "£0.10"}, "wrong unit"),
        ({"D14": "=5+5"}, "no stored result"),
        ({"A14": None}, "no name"),
        ({"G13": "Fixed charge £/MPAN/day"}, "in pounds"),
        ({"G13": "Standing"}, "0 headings like 'Fixed charge"),
        ({"A13": None}, "no heading 'Tariff name'"),
        ({"A15": TARIFFS[0][0]}, "fits several rows"),
        ({"B6": "15:00 to 19:00"}, "overlap"),
        ({"A2": "Effective from 1 April 2024"}, "another year"),
    ],
)
def test_refusals(edited, cells, message):
    def use(schedule):
        return find_entries(schedule, TARIFFS[0][0]), schedule.time_bands(), schedule.in_force(1)

    with pytest.raises(ModelgenError, match=message):
        use(PublishedSchedule(edited(typing(1, **cells))))


def test_a_flaw_in_one_annex_leaves_the_others(edited):
    schedule = PublishedSchedule(edited(typing(2, H11="TBC", D6="teatime")))
    assert find_entries(schedule, TARIFFS[0][0])[0].charges["fixed"] == 20
    assert schedule.band_table(METERED) == from_mapping(BANDS)[METERED]


def test_a_reissue_starts_on_its_own_date(edited):
    schedule = PublishedSchedule(
        edited(typing(1, A2="X - Effective from 1st October 2023 - Final"))
    )
    assert schedule.in_force(1) == (date(2023, 10, 1), date(2024, 3, 31))


def test_sites_of_one_name_are_told_apart_by_code(edited):
    schedule = PublishedSchedule(edited(typing(2, G12="Hill Farm", B11=801, B12=802)))
    with pytest.raises(ModelgenError, match="Give an LLFC or MPAN"):
        find_entries(schedule, "Hill Farm")
    assert find_entries(schedule, "802")[0].charges["import_fixed"] == 1000


@pytest.mark.parametrize("effective", ["01/10/2023", date(2023, 10, 1), "1 October 2023"])
def test_annex_6_amends_a_site(edited, effective):
    def change(book):
        headings = ["Effective from date", *(cell.value for cell in book.worksheets[2][10][6:])]
        sheet = empty_annex_6(book)
        for row in (
            headings,
            [effective, "Hill Farm", 1, 99],
            headings,
            [effective, "Hill Farm", 1, 1.01],
        ):
            sheet.append(row)

    entries = find_entries(PublishedSchedule(edited(change)), "Hill Farm")
    september, october = date(2023, 9, 30), date(2023, 10, 1)
    assert entry_in_force(entries, september, september).charges["import_fixed"] == 50
    assert entry_in_force(entries, october, october).charges["import_fixed"] == 99
    with pytest.raises(ModelgenError, match="new charges for 'Hill Farm' from 2023-10-01"):
        entry_in_force(entries, september, october)


def amended(edited, sites, row):
    """`row` has Annex 6's MPAN and name. Its fixed charge is 99p."""

    def change(book):
        typing(2, **sites)(book)
        sheet = empty_annex_6(book)
        sheet.append(["Effective from", "MPAN", *(c.value for c in book.worksheets[2][10][6:])])
        sheet.append(["1 April 2023", *row, 1, 99])

    schedule, day = PublishedSchedule(edited(change)), date(2023, 6, 1)
    return lambda name: entry_in_force(find_entries(schedule, name), day, day).charges[
        "import_fixed"
    ]


MPANS = {"C11": "2200000000001", "C12": "2200000000002"}


def test_annex_6_amends_only_the_namesake_that_it_identifies(edited):
    twins = MPANS | {"G12": "Hill Farm"}
    fixed = amended(edited, twins, [MPANS["C11"], "Hill Farm"])
    assert [fixed(mpan) for mpan in MPANS.values()] == [99, 1000]
    with pytest.raises(ModelgenError, match="does not show which site"):
        amended(edited, twins, [None, "Hill Farm"])(MPANS["C12"])


def test_annex_6_follows_a_renamed_site_by_its_mpan(edited):
    fixed = amended(edited, MPANS, [MPANS["C11"], "Hill Farm Solar"])
    names = ("Hill Farm", "Hill Farm Solar", MPANS["C11"], "=Works")
    assert list(map(fixed, names)) == [99, 99, 99, 1000]


def test_an_mpan_that_two_sites_list_carries_no_amendment_across(edited):
    fixed = amended(edited, dict.fromkeys(MPANS, MPANS["C11"]), [MPANS["C11"], "Hill Farm"])
    assert (fixed("Hill Farm"), fixed("=Works")) == (99, 1000)


def test_any_cells_are_read_or_refused(schedule):
    chance, whole = random.Random(6), 0
    original = read_book(schedule)
    odd = [0.0, 1e300, True, ErrorValue("#N/A"), " ", "effective from 99 May 2023", "9999/00"]
    for _ in range(250):
        cells = dict(original.constants)
        for cell in chance.sample(sorted(cells), 5):
            cells[cell] = chance.choice([*odd, *chance.sample(list(cells.values()), 7)])
        book = Book("x.xlsx", original.sheets, cells)
        with suppress(ModelgenError):
            read = PublishedSchedule(book)
            whole += all([tariff_rows(book), site_rows(book), read.time_bands(), read.in_force(2)])
    assert 0 < whole < 250
