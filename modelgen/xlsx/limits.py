"""How large a workbook may be, and how far a small file may grow as it is read."""

from collections.abc import Sequence
from itertools import filterfalse

from modelgen.files import MEGABYTE

MAX_FILE_BYTES = 250 * MEGABYTE
MAX_GROWN_BYTES = 2_000 * MEGABYTE
MAX_PIECE_BYTES = 10 * MEGABYTE  # of XML that is held at once, such as a row
MAX_SHEETS = 1_000
MAX_NESTING = 100
MAX_CHARACTERS = 32_767  # in a cell, as in Excel

# About what Python needs to keep one, apart from any text.
CELL_BYTES, RUN_BYTES, ITEM_BYTES = 250, 150, 70

_LEAST_ROOM, _GROWTH = 100 * MEGABYTE, 100  # real workbooks grow by a factor of about 30


class LimitError(Exception):
    """Says what is over which limit. The caller knows the file."""


class MemoryBudget:
    """The bytes that a file of this size may take up, unzipped or in memory."""

    def __init__(self, file_bytes: int) -> None:
        self._size = self.left = min(_LEAST_ROOM + _GROWTH * file_bytes, MAX_GROWN_BYTES)

    def check_unzipped(self, size: int) -> None:
        if size > self._size:
            raise self._over("unzips to")

    def take(self, size: int, texts: Sequence[str] = ()) -> None:
        """Count something that is kept, and its texts, against the limit."""
        if texts:
            if max(map(len, texts)) > MAX_CHARACTERS:
                raise LimitError(f"has a cell over the limit of {MAX_CHARACTERS:,} characters")
            size += sum(map(len, texts)) + 3 * sum(map(len, filterfalse(str.isascii, texts)))
        self.left -= size
        if self.left < 0:
            raise self._over("has so many cells that the memory for them is")

    def _over(self, what: str) -> LimitError:
        limit = f"{self._size // MEGABYTE:,} MB"
        return LimitError(f"{what} over the limit of {limit} for a file of its size")
