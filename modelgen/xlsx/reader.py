"""Opens an .xlsx file, or says clearly why not."""

import os
import posixpath
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import clear_frames
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError
from xml.parsers.expat import ExpatError
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from modelgen.errors import ModelgenError
from modelgen.files import MEGABYTE
from modelgen.progress import start_stage
from modelgen.xlsx.book import Book
from modelgen.xlsx.limits import (
    ITEM_BYTES,
    MAX_FILE_BYTES,
    MAX_PIECE_BYTES,
    MAX_SHEETS,
    LimitError,
    MemoryBudget,
)
from modelgen.xlsx.number_formats import style_codes
from modelgen.xlsx.sheet_xml import SheetReader, is_true, rich_text, unescape
from modelgen.xlsx.xml_pieces import pieces, whole

# Both .xls files and password-protected .xlsx files come in this older container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_SAVE_AGAIN = "save it as an Excel Workbook (.xlsx)"
_BAD_ZIP = (BadZipFile, zlib.error, EOFError, RuntimeError)
_DAMAGE = (*_BAD_ZIP, ParseError, ExpatError, ValueError, LookupError)


def read_book(path: str | os.PathLike[str], *, with_layouts: bool = False) -> Book:
    """Read a workbook's cells, formulas, stored values and names. Nothing is calculated."""
    with opened(Path(path)) as (archive, room):
        return _read_archive(Path(path), archive, room, with_layouts)


@contextmanager
def opened(file: Path) -> Iterator[tuple[ZipFile, MemoryBudget]]:
    """Any damage met while the archive is being read becomes a ModelgenError."""
    try:
        _check_container(file)
        with ZipFile(file) as archive:
            room = MemoryBudget(file.stat().st_size)
            _check_archive(file, archive, room)
            yield archive, room
    except LimitError as error:
        clear_frames(error.__traceback__)  # They hold all that was read, for as long as the error.
        raise ModelgenError(f"{file}: {error}") from error
    except OSError as error:
        raise ModelgenError(f"{file}: cannot be read: {error.strerror or error}") from error
    except _DAMAGE as error:
        raise ModelgenError(
            f"{file}: the workbook is damaged or cut short ({error}); get a fresh copy"
        ) from error


def _check_container(file: Path) -> None:
    if file.is_dir():
        raise ModelgenError(f"{file}: is a folder; give one of the workbooks in it")
    size = file.stat().st_size
    if size > MAX_FILE_BYTES:
        raise LimitError(f"is over the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
    if size == 0:
        raise ModelgenError(f"{file}: is empty")
    with file.open("rb") as stream:
        start = stream.read(len(_COMPOUND_FILE))
    if start == _COMPOUND_FILE:
        raise ModelgenError(
            f"{file}: is encrypted or in the old .xls format; {_SAVE_AGAIN} with no password"
        )
    if not start.startswith(b"PK"):
        raise ModelgenError(f"{file}: is not an .xlsx workbook")


def _check_archive(file: Path, archive: ZipFile, room: MemoryBudget) -> None:
    # zipfile never gives more than a part's declared size, so the declarations can be trusted.
    room.check_unzipped(sum(part.file_size for part in archive.infolist()))
    if any(part.flag_bits & 1 for part in archive.infolist()):
        raise ModelgenError(f"{file}: is encrypted; {_SAVE_AGAIN} with no password")
    # Other methods are not in the format, and cannot be unzipped a piece at a time.
    if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in archive.infolist()):
        raise ModelgenError(f"{file}: is not zipped as a workbook must be; {_SAVE_AGAIN}")


def parse_part(archive: ZipFile, part: str) -> Element:
    with archive.open(part) as stream:
        return whole(stream)


def part_links(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one links to, by the link's id."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive.namelist():
        return {}
    return {
        link.attrib["Id"]: (
            posixpath.basename(link.attrib["Type"]),
            posixpath.normpath(posixpath.join(folder, unquote(link.attrib["Target"]))).lstrip("/"),
        )
        for link in parse_part(archive, listing)
    }


def workbook_part(file: Path, archive: ZipFile) -> tuple[str, Element]:
    part = dict(part_links(archive, "").values()).get("officeDocument", "")
    if part.endswith(".xml"):
        root = parse_part(archive, part)
        if root.tag.endswith("}workbook"):
            return part, root
    raise ModelgenError(f"{file}: is not an .xlsx workbook; if it is a spreadsheet, {_SAVE_AGAIN}")


def sheet_parts(archive: ZipFile, part: str, workbook: Element) -> list[tuple[Element, str]]:
    links = part_links(archive, part)
    sheets = [
        (sheet, links[link][1])
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id")
    ]
    if len(sheets) > MAX_SHEETS:
        raise LimitError(f"is over the limit of {MAX_SHEETS:,} sheets")
    if len({sheet_part for _, sheet_part in sheets}) < len(sheets):
        raise ValueError("two sheets are stored in one part")
    return sheets


def _strings(archive: ZipFile, part: str, room: MemoryBudget) -> list[str]:
    strings = []
    with archive.open(part) as stream:
        for text in map(rich_text, pieces(stream, depth=1)):
            room.take(ITEM_BYTES, [text])
            strings.append(text)
    return strings


def _read_archive(file: Path, archive: ZipFile, room: MemoryBudget, with_layouts: bool) -> Book:
    part, workbook = workbook_part(file, archive)
    book = Book(file=str(file))
    for setting in workbook.iterfind("{*}workbookPr"):
        book.dates_from_1904 = is_true(setting.get("date1904"))
    for setting in workbook.iterfind("{*}calcPr"):
        book.precision_as_displayed = not is_true(setting.get("fullPrecision", "1"))
        book.manual_calculation = setting.get("calcMode") == "manual"

    parts = dict(part_links(archive, part).values())
    styles = (each for each in archive.infolist() if each.filename == parts.get("styles"))
    if any(each.file_size > MAX_PIECE_BYTES for each in styles):
        raise LimitError(f"has cell formats over the limit of {MAX_PIECE_BYTES // MEGABYTE} MB")
    if "styles" in parts:
        book.style_formats = style_codes(parse_part(archive, parts["styles"]))
    strings = _strings(archive, parts["sharedStrings"], room) if "sharedStrings" in parts else []
    sheets = sheet_parts(archive, part, workbook)
    sizes = {each: archive.getinfo(each).file_size for _, each in sheets}
    advance = start_stage(f"Reading {file.name}", sum(sizes.values()))
    for sheet, sheet_part in sheets:
        name = unescape(sheet.attrib["name"])
        if book.find_sheet(name):
            raise ValueError(f"two sheets are called '{name}'")
        book.sheets.append(name)
        if sheet.get("state", "visible") != "visible":
            book.hidden_sheets.add(name)
        with archive.open(sheet_part) as stream:
            SheetReader(book, name, strings, room).read(stream, with_layouts)
        advance(sizes[sheet_part])

    for defined in workbook.iterfind("{*}definedNames/{*}definedName"):
        scope = defined.get("localSheetId")
        names = book.sheet_names.setdefault(book.sheets[int(scope)], {}) if scope else book.names
        names[defined.attrib["name"]] = (defined.text or "").removeprefix("=")
    if custom_part := dict(part_links(archive, "").values()).get("custom-properties"):
        for custom in parse_part(archive, custom_part):
            book.properties[custom.get("name", "")] = custom.findtext("*", "")
    return book
