"""The lists of a study: branches, nodes and so on, which refer to each other by row number."""

from dataclasses import dataclass

from modelgen.tables import (
    AnyAxis,
    Check,
    Citation,
    Input,
    Options,
    Range,
    Text,
    equal,
    flag,
    input_table,
    row_number,
    table,
    total,
    user_list,
)


@dataclass(frozen=True)
class StudyList:
    """Named rows on one input sheet. Each input's key starts with that of the names."""

    rows: AnyAxis
    names: Input

    def column(
        self,
        key: str,
        title: str,
        unit: str,
        citation: Citation,
        about: str,
        allowed: Range | Text,
        columns: AnyAxis | None = None,
        usual: Range | None = None,
    ) -> Input:
        return input_table(
            f"{self.names.key}_{key}",
            title,
            unit,
            citation,
            about,
            allowed,
            sheet=self.names.sheet,
            rows=self.rows,
            columns=columns,
            usual=usual,
            default="" if allowed == Text() else None,
        )

    def reference(
        self, key: str, title: str, citation: Citation, target: "StudyList", if_zero: str = ""
    ) -> Input:
        """Row numbers in another list. `if_zero` says what 0 means, where it is allowed."""
        about = f"Its row number in the list '{target.names.title}'. {if_zero}".strip()
        allowed = Range(0 if if_zero else 1, len(target.rows), whole=True)
        return self.column(key, title, "no.", citation, about, allowed)


def study_list(
    options: Options, key: str, title: str, sheet: str, citation: Citation, about: str
) -> StudyList:
    """The list whose length is the option `key`."""
    rows = user_list(title, length_of(options, key), key)
    names = input_table(key, title, "", citation, about, Text(), sheet=sheet, rows=rows)
    return StudyList(rows, names)


def kept_in_order(names: Input) -> Check:
    """Each row carries its number, which a sort takes with it."""
    assert names.rows is not None
    title = f"{names.title}: row as listed"
    number = StudyList(names.rows, names).column(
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
