"""Small schedules in the shape of published ones, with the faults that those have."""

from openpyxl import Workbook
from openpyxl.styles import Font

from modelgen.schedules.annexes import SITE_COLUMNS, TARIFF_COLUMNS

CODES = ["Import Unique Identifier", "LLFC", "Import MPANs", "Export LLFC", "Export MPANs"]
SITE_HEADINGS = [*CODES, "Name", *(column.heading for column in SITE_COLUMNS)]
MPAN, OTHER_MPAN = "1000000000011", "1000000000022"


def site(name, fixed, llfc=None, mpan=None, export_mpan=None):
    return [llfc, llfc, mpan, None, export_mpan, name, 0, fixed, 0, 0]


def published(sites=(), amended=(), year=2025):
    """Tariffs start in row 11 of "Annex 1", sites in row 11 of "Annex 2" and 6 of "Annex 6"."""
    book = Workbook()
    book.remove(book.active)
    headings = ["Tariff name", "Open LLFCs", "PCs", *(x.heading for x in TARIFF_COLUMNS)]
    sheets = {
        "Annex 1": {
            5: ["Time periods", "Red Time Band", "Amber Time Band", "Green Time Band"],
            6: ["Monday to Friday", "16:00 to 19:00", "08:00 to 16:00", "all other times"],
            7: ["Saturday and Sunday", None, None, "00:00 to 24:00"],
            10: [*headings, "Closed LLFCs"],
            11: ["HV Site Specific Band 1", "H01, 100-103", 0, 10, 2, 1, 100, 3, 3, 0.1, "007"],
            12: ["LV Site Specific Band 1", "L01 L02", "5-8", 11, 3, 1, 50, 2, 2, 0.2],
        },
        "Annex 2": {
            5: ["Time periods", "Super Red Time Band"],
            6: ["Monday to Friday, November to February", "16:00 to 19:00"],
            10: SITE_HEADINGS,
            **dict(enumerate(sites, start=11)),
        },
        "Annex 6": {5: ["Effective from date", *SITE_HEADINGS], **dict(enumerate(amended, 6))},
    }
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet["A2"] = f"Example Networks - Effective from 1 April {year} - Final charges"
        for row, values in rows.items():
            for column, value in enumerate(values, start=1):
                sheet.cell(row, column, value)
    return book


def strike(cells):
    for cell in cells:
        cell.font = Font(strike=True)
