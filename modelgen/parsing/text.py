"""Text files as people save them: any usual encoding, within a limit of size."""

import codecs
from pathlib import Path

from modelgen.errors import Fault, InputError
from modelgen.files import MEGABYTE, WORKBOOK_SUFFIXES

MAX_TEXT_BYTES = 50 * MEGABYTE
NO_BREAK_SPACE = "\u00a0"  # comes with pasted text, and looks like a space

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKS = {  # UTF-32's mark starts with UTF-16's, so it goes first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def refusal(path: Path, problem: str, line: int | None = None) -> InputError:
    """The error for a file that cannot be read any further."""
    return InputError([Fault(problem, str(path), line)])


def is_workbook(path: Path) -> bool:
    """Whether its name or its first bytes say so. `xlsx.read_book` then judges it."""
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return True
    return _first_bytes(path, len(_ZIP)) in (_ZIP, _COMPOUND_FILE)


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    """The file's text, with no byte-order mark and with every line ending in a line feed."""
    content = _first_bytes(path, limit + 1)
    if len(content) > limit:
        raise refusal(path, f"is over the limit of {limit // MEGABYTE} MB")
    text = _decode(content)
    if text is None or "\0" in text:
        raise refusal(path, "is not a text file, or is damaged. Save it again as UTF-8.")
    text = text.lstrip("\ufeff").rstrip("\x1a").replace(NO_BREAK_SPACE, " ")
    if not text.strip():
        raise refusal(path, "is empty")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _first_bytes(path: Path, count: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise refusal(path, "is not a file. Give the name of a file.")
        with path.open("rb") as stream:
            return stream.read(count)
    except OSError as error:
        raise refusal(path, f"cannot be read: {error.strerror or error}") from error


def _decode(content: bytes) -> str | None:
    for encoding in _likely_encodings(content):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    return None


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return (encoding,)
    # In UTF-16 without a mark, every other byte of plain letters is zero.
    for start, encoding in enumerate(("utf-16-be", "utf-16-le")):
        sample = content[start:400:2]
        if 2 * sample.count(0) > len(sample):
            return (encoding,)
    return "utf-8", "cp1252"
