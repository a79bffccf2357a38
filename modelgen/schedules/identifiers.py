"""The LLFCs and MPANs that a user gives: a list, or a Schedule of charges that has them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from modelgen.errors import InputError
from modelgen.parsing.labels import label_key, spellings
from modelgen.parsing.lists import as_text, is_remark, read_records
from modelgen.parsing.matching import match_labels
from modelgen.parsing.text import is_workbook, refusal
from modelgen.schedules.annexes import ALL_THE_WAY, AMENDED_EHV, EHV, LDNO, AnnexRow
from modelgen.schedules.codes import SITE_CODES, TARIFF_CODES
from modelgen.schedules.reading import PublishedSchedule, is_schedule
from modelgen.wording.messages import first_few
from modelgen.xlsx import read_book

_NAME = "name"
_CODES = (*TARIFF_CODES, *SITE_CODES)
_ANNEXES = (ALL_THE_WAY, LDNO, EHV, AMENDED_EHV)

Identifiers = dict[str, dict[str, str]]  # by the name of a tariff or site


def read_identifiers(path: Path) -> Identifiers:
    if is_workbook(path) and is_schedule(book := read_book(path)):
        schedule = PublishedSchedule(book)
        identifiers: Identifiers = {}
        for annex in _ANNEXES:
            rows = [row for row in schedule.all_rows(annex) if not row.struck]
            names = [row.name for row in rows]
            # Nothing tells which of two namesakes a model means.
            identifiers |= {x.name: dict(x.identifiers) for x in rows if names.count(x.name) == 1}
        return identifiers
    return _read_list(path)


def identified(entries: Sequence[AnnexRow], given: Identifiers) -> tuple[list[AnnexRow], list[str]]:
    """The entries with their codes, and warnings of the codes that were not used."""
    places = [index for index, entry in enumerate(entries) if entry.annex in _ANNEXES]
    names, result, unused = list(given), list(entries), dict.fromkeys(given)
    for was, now in match_labels(names, [entries[index].name for index in places]):
        entry, codes = entries[places[now]], given[names[was]]
        result[places[now]] = replace(entry, identifiers=codes)
        if not set(codes).intersection(TARIFF_CODES if entry.is_site else SITE_CODES):
            del unused[names[was]]
    if not unused:
        return result, []
    shown = first_few(list(unused), separator="; ")
    return result, [f"these identifiers fit no tariff or site of the inputs: {shown}."]


def _read_list(path: Path) -> Identifiers:
    records = read_records(path, (_NAME, *_CODES))
    known, named = spellings((_NAME, *_CODES)), records.position(_NAME)
    for heading in records.headings:
        if known.find(heading) is None and not is_remark(heading):
            problem = f"the column '{heading}' is not one of {_NAME}, {', '.join(_CODES)}"
            raise refusal(path, problem, records.heading_line)
    if named is None:
        raise refusal(path, f"needs a column '{_NAME}', for the tariff or site")
    places = {key: at for key in _CODES if (at := records.position(key)) is not None}
    identifiers: Identifiers = {}
    seen = {""}
    for row in records.rows:
        name = as_text(row.cells[named])
        if label_key(name) in seen:
            problem = f"'{name}' is given twice. Keep one." if name else "give the row a name."
            raise InputError([records.place(row, named).fault(problem)])
        seen.add(label_key(name))
        identifiers[name] = {key: x for key, at in places.items() if (x := as_text(row.cells[at]))}
    return identifiers
