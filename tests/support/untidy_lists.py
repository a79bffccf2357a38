"""A clean list laid out as people keep them: in blocks and sheets, with titles and notes."""

import csv
import random
from collections import Counter

import openpyxl

from modelgen.errors import ModelgenError

_TITLES = (["Prepared for the review"], ["Issue", 3], ["Draft", "2022/23"], ["Part two"])


def write_sheets(path, sheets):
    """A workbook; or a CSV file of the sheets one under another, padded as a spreadsheet does."""
    if path.suffix == ".csv":
        rows = [row for each in sheets.values() for row in each]
        width = max(map(len, rows))
        with path.open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream).writerows([*row, *[None] * (width - len(row))] for row in rows)
        return path
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def untidy(chance, headings, rows, may_shuffle=True):
    """By sheet. No value is lost or changed, though a heading may be out of place or missing."""
    cuts = sorted(chance.sample(range(1, len(rows)), chance.randint(0, 2)))
    sheets = {"One": []}
    for start, end in zip([0, *cuts], [*cuts, len(rows)], strict=True):
        part = rows[start:end]
        columns = [n for n in range(len(headings)) if any(row[n] is not None for row in part)]
        mishap = chance.choice(["sorted in", "no heading", "unheaded column", *[""] * 9])
        if start and mishap == "no heading":
            block = list(part)
        else:
            if may_shuffle and chance.random() < 0.3:
                chance.shuffle(columns)
            block = [[row[n] for n in columns] for row in (headings, *part)]
            if mishap == "sorted in" and not start:
                block.insert(chance.randint(1, len(part)), block.pop(0))
            elif mishap == "unheaded column":
                block[0][chance.choice([0, -1])] = None
            block[:0] = [[], *chance.sample(_TITLES, chance.randint(0, 2))]
        if start and chance.random() < 0.25:
            sheets[f"From {start}"] = []
        if mishap == "no heading" and start and sheets[next(reversed(sheets))]:
            block.insert(0, headings)
        sheets[next(reversed(sheets))] += block
    if chance.random() < 0.3:
        sheets = {"About": [["Kept by the charging team"]], **sheets}
    return sheets


def assert_clean_or_refused(read, path, headings, rows, suffixes=(".csv", ".csv", ".xlsx"), **how):
    """`read` takes a file, and gives something to compare."""
    chance, outcomes = random.Random(14), Counter()
    clean = read(write_sheets(path.with_suffix(".csv"), {"": [headings, *rows]}))
    for _ in range(60):
        sheets = untidy(chance, headings, rows, **how)
        try:
            found = read(write_sheets(path.with_suffix(chance.choice(suffixes)), sheets))
        except ModelgenError:
            outcomes["refused"] += 1
        else:
            assert found == clean, sheets
            outcomes["read"] += 1
    assert outcomes["read"] >= 15, outcomes
    assert outcomes["refused"], outcomes
