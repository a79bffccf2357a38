"""The words by which a workbook of ours is found again, whatever program has saved it since.

The writer and the readers share them. Changing one changes the workbook format.
"""

import json
from collections.abc import Mapping

FORMAT_VERSION = 2

VERSION_SHEET = "Version control"
GUARD_SHEET = "Input guards"
EVIDENCE_SHEET = "Sources and sign-off"
FAILED_CHECKS = "Failed_Checks"

# The stamp: rows of the Version control sheet, and document properties with `PROPERTY` in front.
PROPERTY = "modelgen "
FACTS = "This file"  # heads their values on the sheet
FORMAT = "Workbook format"
KIND = "Model"
VERSION = "Model version"
VARIANT = "Variant"
OPTIONS = "Options"  # JSON in the property, and words on the sheet
GENERATOR = "Generator version"
WORDING = "Wording"  # a property alone: a digest of the text that the sheets were written with

TABLE = "Table"  # "Table 7.3" opens a table; the bare word heads the table numbers of a grid
HEADINGS = "Row"  # stands above the row numbers, in the row of column headings
STATEMENT = "Line"  # heads a run of one-cell tables, each with its value beside its title
TO_EXPLANATION = 4  # columns, from the value of such a line to what it is
ONLY_COLUMN = "Value"  # the heading of a table with no columns of its own and no unit
BEFORE_CITATION = " · "  # after a table's unit
BEFORE_UNIT = "\n("  # in a column heading, which then ends with ")"

# The evidence sheet's two rows of headings, in the order of the fields in evidence.py.
SOURCE_OF, SOURCE_SHEET = "Input", "Sheet"
SOURCE_HEADINGS = "Source", "Owner", "Date", "Note"
LOG_HEADINGS = "Change", "By", "Date", "Signed off by", "Signed off on", "For an earlier year"
DATES = "Date", "Signed off on"

_NO_OPTIONS, _BETWEEN, _IS = "None", "; ", ": "


def options_in_words(options: Mapping[str, int | str]) -> str:
    """Such as "Method: fcp; Sites: 40". JSON, if those words would not give the options back."""
    pairs = sorted(options.items())
    said = (f"{key.replace('_', ' ').capitalize()}{_IS}{value}" for key, value in pairs)
    words, exact = _BETWEEN.join(said) or _NO_OPTIONS, options_as_json(options)
    return words if options_from_words(words) == exact else exact


def options_from_words(words: str) -> str:
    """Turn the words of `options_in_words` into JSON. JSON comes back unchanged."""
    if words.startswith("{"):
        return words
    pairs = (each.partition(_IS) for each in words.split(_BETWEEN) if each != _NO_OPTIONS)
    return options_as_json(
        {
            name.lower().replace(" ", "_"): int(text) if _is_count(text) else text
            for name, _, text in pairs
        }
    )


def options_as_json(options: Mapping[str, int | str]) -> str:
    return json.dumps(dict(options), sort_keys=True, ensure_ascii=False)


def _is_count(text: str) -> bool:
    return text.isascii() and text.isdecimal() and len(text) < 10
