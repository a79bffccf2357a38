"""Opens an .xlsx file, or says clearly why not."""

import os
import posixpath
import zlib
from pathlib import Path
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import BadZipFile, ZipFile

from modelgen.errors import ModelgenError
from modelgen.recalc.book import Book
from modelgen.recalc.sheet_xml import SheetReader, is_true, rich_text, unescape

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 250 * MEGABYTE
MAX_UNZIPPED_BYTES = 1_500 * MEGABYTE

# Both .xls files and password-protected .xlsx files come in this older container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_SAVE_AGAIN = "save it as an Excel Workbook (.xlsx)"
_DAMAGE = (BadZipFile, zlib.error, EOFError, ParseError, ValueError, LookupError, RuntimeError)


def read_book(path: str | os.PathLike[str]) -> Book:
    """Read a workbook's cells, formulas, stored values and names. Nothing is calculated."""
    file = Path(path)
    try:
        _check_container(file)
        with ZipFile(file) as archive:
            _check_archive(file, archive)
            return _read_archive(file, archive)
    except OSError as error:
        raise ModelgenError(f"{file}: cannot be read: {error.strerror or error}") from error
    except _DAMAGE as error:
        raise ModelgenError(
            f"{file}: the workbook is damaged or cut short ({error}); get a fresh copy"
        ) from error


def _check_container(file: Path) -> None:
    size = file.stat().st_size
    if size > MAX_FILE_BYTES:
        raise ModelgenError(f"{file}: is over the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
    if size == 0 and not file.is_dir():
        raise ModelgenError(f"{file}: is empty")
    with file.open("rb") as stream:
        start = stream.read(len(_COMPOUND_FILE))
    if start == _COMPOUND_FILE:
        raise ModelgenError(
            f"{file}: is encrypted or in the old .xls format; {_SAVE_AGAIN} with no password"
        )
    if not start.startswith(b"PK"):
        raise ModelgenError(f"{file}: is not an .xlsx workbook")


def _check_archive(file: Path, archive: ZipFile) -> None:
    # zipfile never gives more than a part's declared size, so the declarations can be trusted.
    if sum(part.file_size for part in archive.infolist()) > MAX_UNZIPPED_BYTES:
        raise ModelgenError(
            f"{file}: unzips to over the limit of {MAX_UNZIPPED_BYTES // MEGABYTE} MB"
        )
    if any(part.flag_bits & 1 for part in archive.infolist()):
        raise ModelgenError(f"{file}: is encrypted; {_SAVE_AGAIN} with no password")


def _links(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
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
        for link in fromstring(archive.read(listing))
    }


def _workbook_part(file: Path, archive: ZipFile) -> tuple[str, Element]:
    part = dict(_links(archive, "").values()).get("officeDocument", "")
    if part.endswith(".xml"):
        root = fromstring(archive.read(part))
        if root.tag.endswith("}workbook"):
            return part, root
    raise ModelgenError(f"{file}: is not an .xlsx workbook; if it is a spreadsheet, {_SAVE_AGAIN}")


def _sheet_parts(archive: ZipFile, part: str, workbook: Element) -> list[tuple[Element, str]]:
    links = _links(archive, part)
    return [
        (sheet, links[link][1])
        for sheet in workbook.iterfind("{*}sheets/{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id")
    ]


def _read_archive(file: Path, archive: ZipFile) -> Book:
    part, workbook = _workbook_part(file, archive)
    book = Book(file=str(file))
    for setting in workbook.iterfind("{*}workbookPr"):
        book.dates_from_1904 = is_true(setting.get("date1904"))
    for setting in workbook.iterfind("{*}calcPr"):
        book.precision_as_displayed = not is_true(setting.get("fullPrecision", "1"))
        book.manual_calculation = setting.get("calcMode") == "manual"

    strings = []
    if strings_part := dict(_links(archive, part).values()).get("sharedStrings"):
        strings = [rich_text(item) for item in fromstring(archive.read(strings_part))]
    for sheet, sheet_part in _sheet_parts(archive, part, workbook):
        name = unescape(sheet.attrib["name"])
        if book.find_sheet(name):
            raise ValueError(f"two sheets are called '{name}'")
        book.sheets.append(name)
        if sheet.get("state", "visible") != "visible":
            book.hidden_sheets.add(name)
        with archive.open(sheet_part) as stream:
            SheetReader(book, name, strings).read(stream)

    for defined in workbook.iterfind("{*}definedNames/{*}definedName"):
        scope = defined.get("localSheetId")
        names = book.sheet_names.setdefault(book.sheets[int(scope)], {}) if scope else book.names
        names[defined.attrib["name"]] = (defined.text or "").removeprefix("=")
    if custom_part := dict(_links(archive, "").values()).get("custom-properties"):
        for custom in fromstring(archive.read(custom_part)):
            book.properties[custom.get("name", "")] = custom.findtext("*", "")
    return book
