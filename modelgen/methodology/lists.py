"""The lists whose rows a user names, such as sites and branches, and their columns of inputs."""

from typing import NamedTuple

from modelgen.tables import (
    AnyAxis,
    Citation,
    Input,
    Range,
    Text,
    input_table,
    pointing_to,
    user_list,
)


class NamedList(NamedTuple):
    """Named rows on one input sheet."""

    names: Input
    prefix: str = ""  # of each column's key
    # Whether a file must give every column of numbers, and not just those marked `required`.
    in_full: bool = False

    @property
    def rows(self) -> AnyAxis:
        assert self.names.rows is not None
        return self.names.rows

    def column(
        self,
        key: str,
        title: str,
        unit: str,
        citation: Citation,
        about: str,
        allowed: Range | Text,
        columns: AnyAxis | None = None,
        *,
        required: bool = False,
        optional: bool = False,
        usual: Range | None = None,
    ) -> Input:
        """Declare an input with a value for each row of the list.

        A column that is left out is zero or empty, or stays blank if it is `optional`.
        """
        needed = required or optional or (self.in_full and allowed != Text())
        return input_table(
            self.prefix + key,
            title,
            unit,
            citation,
            about,
            allowed,
            sheet=self.names.sheet,
            rows=self.rows,
            columns=columns,
            default=None if needed else "" if isinstance(allowed, Text) else 0,
            optional=optional,
            usual=usual,
        )

    def reference(
        self, key: str, title: str, citation: Citation, target: "NamedList", if_zero: str = ""
    ) -> Input:
        """Row numbers in another list. `if_zero` says what 0 means, where it is allowed."""
        about = f"Its row number in the list '{target.names.title}'. {if_zero}".strip()
        allowed = Range(0 if if_zero else 1, len(target.rows), whole=True)
        return pointing_to(target.names, self.column(key, title, "no.", citation, about, allowed))


def row_names(
    noun: str,
    length: int,
    key: str,
    title: str,
    sheet: str,
    citation: Citation,
    about: str,
    *,
    required: bool = True,
) -> Input:
    """The input that names the rows of a list. A file may leave out one that is not `required`."""
    rows = user_list(noun, length, key)
    default = None if required else ""
    return input_table(
        key, title, "", citation, about, Text(), sheet=sheet, rows=rows, default=default
    )
