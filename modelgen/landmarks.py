"""The words by which a workbook of ours is found again, whatever program has saved it since.

The writer and the readers share them. Changing one changes the workbook format.
"""

FORMAT_VERSION = 1

VERSION_SHEET = "Version control"
GUARD_SHEET = "Input guards"
FAILED_CHECKS = "Failed_Checks"

# The stamp: rows of the Version control sheet, and document properties with `PROPERTY` in front.
PROPERTY = "modelgen "
FACTS = "This file"  # heads their values on the sheet
FORMAT = "Workbook format"
KIND = "Model"
VERSION = "Model version"
VARIANT = "Variant"
OPTIONS = "Options"  # as JSON
GENERATOR = "Generator version"

TABLE = "Table"  # "Table 7.3" opens a table; the bare word heads the table numbers of a grid
HEADINGS = "Row"  # stands above the row numbers, in the row of column headings
ONLY_COLUMN = "Value"  # the heading of a table with no columns of its own and no unit
BEFORE_CITATION = " · "  # after a table's unit
BEFORE_UNIT = "\n("  # in a column heading, which then ends with ")"
