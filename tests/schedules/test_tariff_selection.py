"""Nothing that is ambiguous, struck through or superseded is billed in silence."""

from datetime import date

import pytest

from modelgen.errors import ModelgenError
from modelgen.schedules import PublishedSchedule
from modelgen.schedules.tariff_selection import entry_in_force, find_entries
from modelgen.time_bands import METERED, SUPER_RED
from modelgen.xlsx import read_book
from tests.support.billing import charges, meter_lines
from tests.support.schedules import MPAN, OTHER_MPAN, published, site, strike

APRIL, DAY = "01/04/2025", date(2025, 6, 2)
ALDER = site("Alder Works", 20000, "701", MPAN)
HV = "HV Site Specific Band 1"


@pytest.fixture
def read(tmp_path):
    def read(book):
        book.save(tmp_path / "published.xlsx")
        return PublishedSchedule(read_book(tmp_path / "published.xlsx"))

    return read


def chosen(schedule, name):
    return entry_in_force(find_entries(schedule, name), DAY, DAY)


def fixed_and_warnings(schedule, name):
    entry = chosen(schedule, name)
    return entry.charges["import_fixed"], " ".join(entry.warnings)


def test_a_tariff_by_any_of_its_llfcs_but_not_by_its_profile_class(read):
    schedule = read(published([ALDER]))
    assert {chosen(schedule, code).name for code in ("h01", "100", "102", "007", "7")} == {HV}
    assert chosen(schedule, "L02").name == "LV Site Specific Band 1"
    for code in ("104", "0", "6", ""):
        with pytest.raises(ModelgenError, match="has no tariff or site"):
            chosen(schedule, code)


def test_an_llfc_that_two_rows_have(read):
    book = published([site("Birch Wind", 500, "H01")])
    book["Annex 1"]["B12"] = "101"
    schedule = read(book)
    with pytest.raises(ModelgenError, match="Annex 1, row 11; Birch Wind h01 in Annex 2"):
        chosen(schedule, "H01")
    with pytest.raises(ModelgenError, match="row 11; LV Site Specific Band 1 in Annex 1, row 12"):
        chosen(schedule, "101")


def test_a_row_that_refers_to_annex_6_needs_its_row_there(read):
    sites = [site("Alder", 90000, "TBC1"), ALDER]
    book = published(sites, [[APRIL, *site("Alder Works", 30000, "701", MPAN)]])
    book["Annex 2"]["R11"] = book["Annex 2"]["R12"] = "See Annex 6"
    schedule = read(book)
    assert fixed_and_warnings(schedule, "Alder Works") == (30000, "")
    with pytest.raises(ModelgenError, match="refers to Annex 6"):
        chosen(schedule, "Alder")


def test_a_charge_that_is_merged_down_a_column_is_not_taken_for_nothing(read):
    book = published([site("Birch", 7), site("Cedar", 7), site("Damson", 3)])
    book["Annex 2"].merge_cells("H11:H12")
    schedule = read(book)
    assert fixed_and_warnings(schedule, "Birch") == (7, "")
    with pytest.raises(ModelgenError, match="H12: this is merged with H11"):
        chosen(schedule, "Cedar")


def test_struck_rows_are_superseded(read):
    sites = [site("Birch", 1), site("Cedar", 2), site("Damson", 3)]
    amended = [[APRIL, *site(*row)] for row in (("Alder", 900), ("Alder", 300), ("Cedar", 4))]
    book = published(sites, amended)
    book["Annex 2"]["I13"] = 1.5
    strike([*book["Annex 6"][6], *book["Annex 2"][11], *book["Annex 2"][12]])
    strike([book["Annex 2"]["H13"], *book["Annex 1"][11]])
    schedule = read(book)
    passed_over = "Annex 6, row 6, is struck through, so it is not billed."
    assert fixed_and_warnings(schedule, "Alder") == (300, passed_over)
    assert fixed_and_warnings(schedule, "Cedar") == (4, "")
    for name, problem in (("Birch", "superseded"), (HV, "superseded"), ("Damson", "partly")):
        with pytest.raises(ModelgenError, match=problem):
            chosen(schedule, name)


@pytest.mark.parametrize(
    ("second_row", "message"),
    [
        (ALDER, "Annex 6, row 7, has charges for 'Alder Works' but no date"),
        ([APRIL, *site("Birch", 5, None, MPAN)], f"rows 6 and 7, which share MPAN {MPAN}"),
        (["01/10/2024", *ALDER], "row 7, is dated 2024-10-01, before the schedule's year"),
    ],
)
def test_a_second_row_in_annex_6_is_named(read, second_row, message):
    schedule = read(published([ALDER], [[APRIL, *site("Alder Works", 3, "701", MPAN)], second_row]))
    with pytest.raises(ModelgenError, match=message):
        chosen(schedule, "Alder Works")


def test_another_site_that_shares_a_code_gets_a_warning(read):
    amended = [
        [APRIL, *site("Alder Works", 30000, "701", MPAN)],
        [APRIL, *site("Birch Farm", 5, "702", export_mpan=MPAN)],
        [APRIL, *site("Cedar Mill", 6, "701", OTHER_MPAN)],
    ]
    fixed, warnings = fixed_and_warnings(read(published([ALDER], amended)), "Alder Works")
    assert fixed == 30000
    assert f"'Birch Farm' but has the MPAN of 'Alder Works', {MPAN}" in warnings
    assert "'Cedar Mill' but has the LLFC of 'Alder Works', 701" in warnings


def test_what_the_sheet_does_not_show_is_warned_of_in_the_bill(tmp_path, bill):
    book = published([site("Alder Works", 1000.145), site("Birch", 1000.1)])
    for cell in book["Annex 2"]["H"]:
        cell.number_format = '#,##0.00_ ;[Red]\\-#,##0.00\\ ;"-"'
    book["Annex 2"].row_dimensions[12].hidden = True
    book.save(path := tmp_path / "published.xlsx")
    day = meter_lines("2025-06-02T00:00+01:00", 48)
    alder, birch = (bill(name, day, on=path) for name in ("Alder Works", "Birch"))
    assert charges(alder)["Total"][1] == 10
    assert "H11 holds 1000.145 and shows 1000.15" in alder.stderr
    assert ("is hidden" in birch.stderr, "shows" in birch.stderr) == (True, False)


@pytest.mark.parametrize(
    "cells",
    [
        {"B7": 0, "C7": 0},
        {"B5": "Red Time Cand"},
        {"B5": "RFd TimF Band", "G10": "Fixd charge p/MPAN/day"},
    ],
)
def test_hidden_zeros_and_misspelt_headings(read, cells):
    clean, book = read(published()), published()
    expected = clean.band_table(METERED), clean.entries(1)
    for address, value in cells.items():
        book["Annex 1"][address] = value
    schedule = read(book)
    assert (schedule.band_table(METERED), schedule.entries(1)) == expected


def test_a_reworded_heading_and_a_placeholder(read):
    book = published([ALDER])
    book["Annex 2"]["F10"] = "Name: please note that names vary"
    book["Annex 2"]["B6"] = "[Start] - [End]"
    schedule = read(book)
    assert fixed_and_warnings(schedule, "Alder Works") == (20000, "")
    assert (schedule.band_table(SUPER_RED), list(schedule.time_bands())) == (None, [METERED])


def test_a_bad_row_or_table_blocks_only_those_who_need_it(read):
    book = published([ALDER])
    book["Annex 1"]["D12"] = "TBC"
    schedule = read(book)
    assert chosen(schedule, HV).charges["fixed"] == 100
    with pytest.raises(ModelgenError, match="D12: 'TBC' is not a number"):
        chosen(schedule, "L01")
    book["Annex 1"]["A10"] = None
    schedule = read(book)
    assert fixed_and_warnings(schedule, "Alder Works") == (20000, "")
    assert (
        "Annex 1 cannot be read, so it may have '701' too" in fixed_and_warnings(schedule, "701")[1]
    )
    with pytest.raises(ModelgenError, match="no heading 'Tariff name'"):
        chosen(schedule, HV)


def test_rows_with_no_charges_are_kept_and_reported(read):
    schedule = read(published([ALDER, ["702", "702", None, None, None, "Birch"]]))
    assert [entry.name for entry in schedule.entries(2)] == ["Alder Works", "Birch"]
    assert next(schedule.remarks(2)).endswith("Annex 2 has rows with no charges: Birch.")
