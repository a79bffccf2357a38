"""The XML parser is the outside opinion on the reader of plain sheets."""

import random
from dataclasses import replace
from xml.etree.ElementTree import tostring
from zipfile import ZipFile

import pytest

import modelgen
from modelgen.errors import ModelgenError
from modelgen.xlsx import plain_sheet, read_book
from modelgen.xlsx.limits import MemoryBudget
from modelgen.xlsx.plain_sheet import PlainSheet
from tests.evaluator.books import write_book
from tests.support.tamper import rewrite_parts

SHEET = "xl/worksheets/sheet1.xml"
XML = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    '<cols><col min="3" max="3" width="0"/></cols><sheetData>'
    '<row r="1" ht="25.5" customHeight="1"><c r="A1" s="1"/><c r="B1" s="2"><v>1.5</v></c>'
    '<c r="C1" s="1" t="inlineStr"><is><t xml:space="preserve"> £ &amp;lt; </t></is></c></row>'
    '<row r="2"><c r="A2" s="1"/></row>'
    '<row r="3"><c r="A3" s="3"><f>B1*2</f><v>3.0</v></c>'
    '<c r="B3" s="1" t="str"><f>IF(B1&lt;&gt;0,"",C1&amp;"")</f><v></v></c></row>'
    '<row r="4"><c r="A4" s="3"><f>B2*2</f><v>-1e-07</v></c><c r="B4" s="1"/></row>'
    '</sheetData><mergeCells><mergeCell ref="A1:A2"/></mergeCells></worksheet>'
)
SPLINTERS = (
    *("", " ", "\r", "\x01", "\ufffe", "=", "0", "9", "B", "e999", "<", '"', "/", "]]>", "_x000D_"),
    *("&", "&#10;", "&quot;", "<!--", "-->", "<![CDATA[", "<f>A1</f>", "<v>2</v>", "</row>"),
    *(' hidden="1"', ' xmlns=""', ' t="b"', ' t="str"', ' t="array" ref="A3:A4"', '<row r="3">'),
    *('<c r="B3" s="1"><v>7</v></c>', '<row r="9"><c r="A9" s="1"><v>7</v></c></row>'),
    *("<sheetData>", "</sheetData>", '<x><row r="1"><c r="B1"><v>4</v></c></row></x>'),
)


def outcome(path):
    try:
        book = read_book(path, with_layouts=True)
    except ModelgenError as error:
        return str(error).partition("(")[0]
    layouts = {name: tostring(root) for name, root in book.layouts.items()}
    return replace(book, layouts=layouts)


def parsed(path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(PlainSheet, "read", lambda *_: False)
        return outcome(path)


def is_plain(path, part=SHEET):
    with ZipFile(path) as archive, archive.open(part) as stream:
        return PlainSheet("S").read(stream, MemoryBudget(0))


def test_our_own_sheets_are_plain_and_read_as_the_parser_reads_them(tmp_path, monkeypatch):
    path = tmp_path / "cdcm.xlsx"
    modelgen.build(modelgen.load("cdcm"), path)
    parts = [x for x in ZipFile(path).namelist() if x.startswith("xl/worksheets/sheet")]
    assert len(parts) > 20
    assert all(is_plain(path, part) for part in parts)
    quick, slow = outcome(path), parsed(path, monkeypatch)
    assert quick == slow
    assert list(quick.constants) == list(slow.constants)


@pytest.mark.parametrize("batch", [400, 1 << 16])
def test_an_altered_sheet_reads_as_the_parser_reads_it(tmp_path, monkeypatch, batch):
    monkeypatch.setattr(plain_sheet, "_BATCH_BYTES", batch)
    rng, path = random.Random(batch), write_book(tmp_path / "b.xlsx", {"A1": 1})
    edges = [at + (x == ">") for at, x in enumerate(XML) if x in '<>"']
    plain = 0
    for _ in range(300):
        start = rng.choice(edges) + rng.choice([0, 0, 1, 2])
        stop = rng.choice([start, start, start + 1, *(x for x in edges if 0 < x - start < 12)])
        xml = XML[:start] + rng.choice(SPLINTERS) + XML[stop:]
        rewrite_parts(path, {SHEET: lambda _, xml=xml: xml})
        plain += is_plain(path)
        assert outcome(path) == parsed(path, monkeypatch), xml
    assert 20 < plain < 200
