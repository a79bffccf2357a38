"""A comparison for people to read, and as JSON and JUnit XML for pipelines."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from xml.etree import ElementTree

from modelgen.review.diff.differences import ChangeKind, Comparison, Difference
from modelgen.xlsx import format_value

FORMAT_VERSION = 1
SIZES = ("difference", "percent")
_LISTED = 50
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def counts(comparison: Comparison) -> dict[str, int]:
    found = Counter(each.change for each in comparison.differences)
    return {change.value: found[change] for change in ChangeKind}


def without_repeats(differences: Iterable[Difference]) -> Iterator[Difference]:
    """A site or tariff that one side lacks is missing from many tables: once is enough to read."""
    seen = set()
    for each in differences:
        fact = each.row, each.column, each.old, each.new
        if each.change is ChangeKind.STRUCTURE and (each.row or each.column):
            if fact in seen:
                continue
            seen.add(fact)
        yield each


def as_json(comparison: Comparison) -> str:
    document = {
        "format": FORMAT_VERSION,
        "equal": not comparison.differences,
        "counts": counts(comparison),
        "notes": comparison.notes,
        "differences": [
            asdict(each) | _plain(each) | dict(zip(SIZES, each.size, strict=True))
            for each in comparison.differences
        ],
    }
    return json.dumps(document, ensure_ascii=False, indent=1) + "\n"


def as_junit(comparison: Comparison) -> str:
    """A test case for each table."""
    by_table: dict[tuple[str, str], list[Difference]] = {each: [] for each in comparison.tables}
    for each in comparison.differences:
        by_table.setdefault((each.sheet, each.table or "Stored values"), []).append(each)
    failed = sum(map(bool, by_table.values()))
    suite = ElementTree.Element(
        "testsuite", name="modelgen diff", tests=str(len(by_table)), failures=str(failed)
    )
    for (sheet, table), differences in by_table.items():
        case = ElementTree.SubElement(suite, "testcase", classname=sheet or "Workbook", name=table)
        if differences:
            message = f"Differences: {len(differences):,}"
            failure = ElementTree.SubElement(case, "failure", message=message)
            failure.text = "\n".join(map(_in_words, differences[:_LISTED]))
    if comparison.notes:
        ElementTree.SubElement(suite, "system-out").text = "\n".join(comparison.notes)
    ElementTree.indent(suite)
    text = ElementTree.tostring(suite, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{_NOT_XML.sub("?", text)}\n'


def _plain(difference: Difference) -> dict[str, object]:
    sides = {"old": difference.old, "new": difference.new}
    return {
        side: value if isinstance(value, float | bool | None) else str(value)
        for side, value in sides.items()
    }


def _in_words(each: Difference) -> str:
    place = ", ".join(filter(None, (each.change, each.row, each.column)))
    old, new = (format_value(side) or "blank" for side in (each.old, each.new))
    rise, percent = each.size
    size = "" if rise is None else f" ({rise:+g}{'' if percent is None else f', {percent:+g}%'})"
    return f"{place}: {old} -> {new}{size}"
