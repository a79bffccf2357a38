"""Reading a list from the CSV file or workbook that our YAML points to."""

from dataclasses import replace
from pathlib import Path

from modelgen.errors import Fault, InputError, ModelgenError
from modelgen.inputs.user_lists import FILE, MAX_LIST_ROWS, SHEET
from modelgen.parsing.draft import Draft, Entry, Place
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import ROW_OF_TOTALS, Records, is_remark, is_total, read_records
from modelgen.parsing.text import refusal
from modelgen.parsing.yaml_nodes import Pairs, Scalar, distinct

_LIST_UNITS = ("kVA", "kW", "kVAr", "kWh")  # and £, with no multiple


def read_list_file(path: Path, pointer: Pairs, place: Place, draft: Draft) -> None:
    """A column is headed with an input's key, or `key: column` if the input has columns."""
    draft.lists[place.table] = place
    texts = {
        key: node.text if isinstance(node, Scalar) else None
        for key, _, node in distinct(pointer, draft, place.table)
    }
    if not all(texts.values()) or texts.keys() - {FILE, SHEET} or "\0" in str(texts[FILE]):
        draft.refuse(place, f"give the list's '{FILE}' and, if it has several, its '{SHEET}'.")
        return
    file = path.parent / str(texts[FILE]).replace("\\", "/")
    draft.other_files.append(file)
    try:
        names = (
            f"{label_key(place.table).removesuffix('list')} name"  # the column that tells a sheet
        )
        records = read_records(file, [names], texts.get(SHEET) or "", _LIST_UNITS)
    except ModelgenError as error:
        own = error.faults if isinstance(error, InputError) else [Fault(str(error))]
        draft.faults += own
        draft.incomplete = True
        return
    if len(records.rows) > MAX_LIST_ROWS:
        raise refusal(file, f"is over the limit of {MAX_LIST_ROWS:,} rows in a list")
    _read_rows(records, place, draft)


def _read_rows(records: Records, place: Place, draft: Draft) -> None:
    columns = {
        position: heading.split(":", 1)
        for position, heading in enumerate(records.headings)
        if not is_remark(heading)
    }
    for number, row in enumerate(records.rows, start=1):
        if any(map(is_total, row.cells)):
            draft.refuse(Place(records.file, row.line), ROW_OF_TOTALS)
            continue
        for position, (key, *column) in columns.items():
            labels = (str(number), *(each.strip() for each in column))
            cell = replace(records.place(row, position), table=place.table, row=str(number))
            value = row.cells[position]
            draft.entries.append(Entry(key, labels, value, cell, records.decimal, place.table))
