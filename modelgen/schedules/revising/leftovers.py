"""Finds what a revised schedule still has of the one that it was made from."""

import re
from collections import defaultdict
from collections.abc import Iterator

from modelgen.methodology.model_versions import charging_year
from modelgen.schedules.annexes import AMENDED_EHV
from modelgen.schedules.revising.revision import Revision
from modelgen.wording.messages import counted, first_few
from modelgen.xlsx import Book, Cell, Value


def leftovers(revision: Revision, book: Book, old_year: int, year: int) -> Iterator[str]:
    """Warnings of what a revised schedule still has of the old one.

    A figure with decimals is a charge or a factor. Whole numbers are mostly codes.
    """
    schedule = revision.schedule
    if year - old_year not in (0, 1):
        yield (
            f"the schedule given to --from is for {charging_year(old_year)}, and these charges are "
            f"for {charging_year(year)}. Its codes, time bands and notes were kept, so check that "
            "it is the right file."
        )
    undecided = {x: value for x, value in book.constants.items() if x not in revision.decided}
    figures: dict[str, list[Cell]] = defaultdict(list)
    for cell, value in undecided.items():
        if _has_decimals(value):
            figures[cell.sheet].append(cell)
    if (annex := schedule.annex(AMENDED_EHV)) and annex.entries:
        figures.pop(annex.sheet.name, None)
        yield (
            f"'{annex.sheet.name}' still holds the old schedule's charges, which would override "
            f"Annex 2. Delete its {counted(len(annex.entries), 'site')}, and any "
            "notes that refer to it."
        )
    for sheet, cells in figures.items():
        span = " to ".join(dict.fromkeys((cells[0].address, cells[-1].address)))
        yield (
            f"'{sheet}' still holds {len(cells):,} of the old schedule's figures ({span}). "
            "Check or replace them."
        )
    dated = re.compile(rf"\b{old_year} ?[-/–] ?(20)?{(old_year + 1) % 100:02}\b|April {old_year}")
    texts = (x for x, value in undecided.items() if isinstance(value, str) and dated.search(value))
    if year != old_year and (cells := list(texts)):
        yield f"the old schedule's year is still named in {first_few(cells)}."


def _has_decimals(value: Value) -> bool:
    if isinstance(value, str):
        return bool(re.fullmatch(r" *-?\d+\.\d+ *", value))
    return isinstance(value, float) and not value.is_integer()
