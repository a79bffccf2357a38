"""The lists whose rows a user names, such as sites, and the inputs that each holds."""

import re
from dataclasses import dataclass

from modelgen.tables import Input, Model

MAX_LIST_ROWS = 20_000
FILE, SHEET = "file", "sheet"  # the keys by which our YAML points to a list kept elsewhere

_STEP = 10


@dataclass(frozen=True, eq=False)
class UserList:
    key: str  # in input files: `site_list` for the axis "Site"
    names: Input
    tables: tuple[Input, ...]  # `names` first


def user_lists(model: Model) -> tuple[UserList, ...]:
    found = []
    for names in model.inputs:
        if names.rows and names.holds_names:
            others = (each for each in model.inputs if each.rows == names.rows)
            key = re.sub(r"\W+", "_", f"{names.rows.name} list").lower()
            found.append(UserList(key, names, tuple(dict.fromkeys([names, *others]))))
    return tuple(found)


def with_spare_rows(used: int) -> int:
    """A length for a list: a round number that leaves room to add a tenth, and at least five."""
    wanted = used + max(5, used // 10)
    return -(-wanted // _STEP) * _STEP
