"""What stands round a block's readings: its titles, a row of units, and rows of totals."""

import re
from dataclasses import replace

import numpy as np

from modelgen.meters.columns import Columns
from modelgen.meters.layout import Layout
from modelgen.meters.wording import stated_by
from modelgen.parsing.stated_units import units_in, units_of_title

_SUMMARY = re.compile(r".*totals?\b.*|sum|max(?:imum)?|average", re.IGNORECASE)
_DATE_PICTURE = re.compile(r"[(\[]?[dmyhs]+(?:[-/:. ][dmyhs]+)+[)\]]?", re.IGNORECASE)


def with_titles_carried_on(blocks: list[Columns]) -> list[Columns]:
    """Headings that are repeated on each page are still under the first page's titles."""
    pages = blocks[:1]
    for block in blocks[1:]:
        follows = not block.titles and block.place.table == pages[-1].place.table
        pages.append(replace(block, titles=pages[-1].titles) if follows else block)
    return pages


def refuse_unlike_titles(blocks: list[Columns]) -> None:
    """One word from the user cannot settle titles that say different things."""

    def stated(block: Columns) -> set[str]:
        return {x for each in block.captions for x in stated_by(each.text, units_of_title(each))}

    first = blocks[0]
    for block in blocks[1:]:
        own, earlier = stated(block), stated(first)
        # A later page of one sheet need not say again what its first page said.
        if unlike := own - earlier if block.place.table == first.place.table else own ^ earlier:
            raise block.refusal(
                f"its titles and the first block's differ over '{min(unlike)}', so --readings "
                "cannot be right for both. Say what the readings are in a column 'channel'."
            )


def with_units_in_headings(block: Columns) -> Columns:
    """A row of units under the headings is a part of them."""
    texts = ["" if cell is None else str(cell) for column in block.cells for cell in column[:1]]
    if re.search(r"\d", "".join(texts)) or not any(map(units_in, texts)):
        return block
    headings = (
        heading if _DATE_PICTURE.fullmatch(text) else f"{heading} {text}".strip()
        for heading, text in zip(block.headings, texts, strict=True)
    )
    return replace(block.only(np.arange(len(block.lines)) > 0), headings=tuple(headings))


def without_summaries(columns: Columns, layout: Layout) -> Columns:
    """The columns without their rows of totals.

    A row of totals has that word in place of its time, or before a time that is blank.
    """
    kept = np.ones(len(columns.lines), dtype=bool)
    for at in {0, *layout.times.values()}:
        cells = columns.cells[at]
        if cells.dtype != object:
            continue
        # Stamps are too many to match one by one.
        words = {cell for cell in cells.tolist() if isinstance(cell, str) and cell[:1].isalpha()}
        for word in filter(_SUMMARY.fullmatch, words):
            untimed = [np.equal(columns.cells[n], np.array(None)) for n in layout.times.values()]
            kept &= (cells != word) | ~(np.any(untimed, axis=0) | (at in layout.times.values()))
    return columns if kept.all() else columns.only(kept)
