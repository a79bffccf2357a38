"""Checks on each row of a list, and the links by name between lists."""

from typing import NamedTuple

from modelgen.tables import (
    LONGEST_NAME,
    Check,
    Citation,
    Expression,
    Input,
    Table,
    equal,
    first_namesake,
    flag,
    name_key,
    pointing_to,
    row_named,
    row_number,
    table,
    text_length,
    total,
    when,
)

EACH_ROW = "rows"  # the unit of a check that counts flagged rows


class Names(NamedTuple):
    typed: Input
    keys: Table
    in_use: Table
    checks: tuple[Check, ...]


class Link(NamedTuple):
    row: Table  # 0 where the name is blank or is not found
    check: Check


def refusal(title: str, fault: Expression, refuses: Input, advice: str) -> Check:
    """A check on each row. A file is refused for it, and a workbook flags the row."""
    flags = table(f"Fault: {title}", "flag", refuses.citation, advice, flag(fault))
    return Check(f"No {title}", EACH_ROW, total(flags), advice, refuses=refuses)


def oddity(title: str, odd: Expression, citation: Citation, advice: str) -> Check:
    """A warning on each row."""
    flags = table(f"Odd: {title}", "flag", citation, advice, flag(odd))
    return Check(
        f"No {title}", EACH_ROW, total(flags), advice, warning=True, problem=f"Found: {title}"
    )


def names(name: Input, noun: str, has_figures: Expression) -> Names:
    assert name.rows is not None
    keys = search_keys(name)
    in_use = table(
        f"Row holds a {noun}",
        "flag",
        name.citation,
        "A row with no name is spare.",
        flag(text_length(keys) > 0),
    )
    clash = when(
        text_length(keys) > LONGEST_NAME,
        1,
        flag(equal(in_use, 1) & ~equal(first_namesake(keys), row_number(name.rows))),
    )
    checks = (
        refusal(
            f"repeated or overlong {noun} name",
            equal(clash, 1),
            name,
            f"Give each {noun} its own name, of at most {LONGEST_NAME} characters. "
            "Letter case and extra spaces do not tell names apart.",
        ),
        refusal(
            f"{noun} without a name",
            equal(in_use, 0) & has_figures,
            name,
            f"Name the {noun}, or clear its row.",
        ),
    )
    return Names(name, keys, in_use, checks)


def link(name: Input, target: Names, noun: str, advice: str, key: Table | None = None) -> Link:
    """The row of `target` that each name refers to. Pass the names' `key` if it exists already."""
    key = search_keys(name) if key is None else key
    row = table(
        f"Row of the {noun}",
        "no.",
        name.citation,
        "0 where there is none.",
        row_named(target.keys, key),
    )
    row = pointing_to(target.typed, row)
    unknown = (text_length(key) > 0) & equal(row, 0)
    return Link(row, refusal(f"unknown {noun}", unknown, name, advice))


def search_keys(name: Input) -> Table:
    about = "Without stray spaces, or marks that a search would take as wildcards."
    return table(f"{name.title}, for searching", "", name.citation, about, name_key(name))
