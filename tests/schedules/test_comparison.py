"""`diff` of two schedules."""

from tests.support.commands import modelgen, printed
from tests.support.schedules import MPAN, OTHER_MPAN, published, site

SITES = [site("Alder", 100, "701", MPAN), site("Birch", 200, "702", OTHER_MPAN), site("Cedar", 3)]


def compared(folder, old, new, status):
    old.save(folder / "old.xlsx")
    new.save(folder / "new.xlsx")
    result = modelgen("diff", folder / "old.xlsx", folder / "new.xlsx", status=status)
    keys = ("change", "table", "row", "column", "old", "new")
    return {tuple(row[key] for key in keys) for row in printed(result)}


def test_places_and_formulas_that_cannot_be_judged_do_not_matter(tmp_path):
    moved = published(SITES[::-1])
    moved["Annex 1"].insert_rows(3, 2)
    moved["Annex 1"]["A3"] = '=YEAR("1/4/25")&Z1:Z9'
    assert compared(tmp_path, published(SITES), moved, 0) == set()


def test_each_change_is_found_by_name(tmp_path):
    old = published(SITES)
    new = published([site("Damson", 4), site("Birch Mill", 201, "702", OTHER_MPAN), SITES[0]])
    new["Annex 1"]["G12"], new["Annex 1"]["B12"] = 51, "L01"
    new["Annex 2"]["B6"] = "17:00 - 19:00"
    for book, factor in ((old, 1.01), (new, 1.02)):
        book.create_sheet("Annex 5")["B4"] = factor
    days = "Monday to Friday, November to February"
    assert compared(tmp_path, old, new, 1) == {
        ("result", "Annex 1", "LV Site Specific Band 1", "fixed", "50", "51"),
        ("input", "Annex 1", "LV Site Specific Band 1", "llfcs", "L01 L02", "L01"),
        ("structure", "Annex 2", "Cedar", "", "present", "absent"),
        ("structure", "Annex 2", "Damson", "", "absent", "present"),
        ("structure", "Annex 2", "", "", "Birch", "Birch Mill"),
        ("result", "Annex 2", "Birch Mill", "import_fixed", "200", "201"),
        (
            "input",
            "Annex 2",
            "Time bands",
            "",
            f"{days}; 16:00 to 19:00",
            f"{days}; 17:00 to 19:00",
        ),
        ("input", "Annex 5", "", "", "1.01", "1.02"),
    }
