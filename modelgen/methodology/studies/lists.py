"""The lists of a study: branches, nodes and so on, which refer to each other by row number."""

from modelgen.methodology.lists import NamedList, row_names
from modelgen.tables import (
    Check,
    Citation,
    Input,
    Options,
    Range,
    equal,
    flag,
    row_number,
    table,
    total,
)


def study_list(
    options: Options, key: str, title: str, sheet: str, citation: Citation, about: str
) -> NamedList:
    """The list whose length is the option `key`."""
    return _list_of(row_names(title, length_of(options, key), key, title, sheet, citation, about))


def kept_in_order(names: Input) -> Check:
    """Each row carries its number, which a sort takes with it."""
    assert names.rows is not None
    title = f"{names.title}: row as listed"
    number = _list_of(names).column(
        "row", title, "no.", names.citation, "Leave it as it is.", Range(1, whole=True)
    )
    moved = table(
        f"{names.title}: rows that have moved",
        "flag",
        names.citation,
        "1 where a row is not where the study put it.",
        flag(~equal(number, row_number(names.rows))),
    )
    advice = f"Lists refer to each other by row number. Sort this one by '{title}'."
    return Check(f"The list '{names.title}' is in its order", "", total(moved), advice)


def length_of(options: Options, key: str) -> int:
    """Zero leaves a list out, with all that reads it."""
    return int(options.get(key, 1))


def _list_of(names: Input) -> NamedList:
    return NamedList(names, prefix=f"{names.key}_", in_full=True)
