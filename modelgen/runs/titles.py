"""Finding one of a model's tables by its title."""

from collections.abc import Mapping

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import label_key, spellings
from modelgen.parsing.owners import split_owner
from modelgen.tables import Model, Table


class NoSuchTableError(ModelgenError):
    """No table has the title, on any sheet that was searched."""


def find_table(model: Model, title: str, sheet: str = "") -> Table:
    """The table with a title. The sheet is needed only where two tables share the title."""
    return find_among({model.kind: model}, title, sheet)[1]


def find_among(models: Mapping[str, Model], title: str, sheet: str = "") -> tuple[str, Table]:
    """The table, and whose it is. A title like "edcm: Tariffs" names the model."""
    owner, title = split_owner(models, title)
    chosen = {kind: model for kind, model in models.items() if owner in ("", kind)}
    homes = {
        (kind, table): each.name
        for kind, model in chosen.items()
        for each in model.sheets
        if label_key(sheet) in ("", label_key(each.name), label_key(each.formerly))
        for table in each.tables
    }
    first, *others = chosen.values()
    whose = "linked set" if others else f"{first.kind} {first.version}"
    if not homes:
        raise ModelgenError(f"the {whose} has no sheet '{sheet}'")
    titles = spellings(table.title for _, table in homes)
    known = titles.find(title)
    found = [(kind, table) for kind, table in homes if table.title == known]
    if not found:
        problem = f"the {whose} has no table '{title}'."
        raise NoSuchTableError(f"{problem} {titles.suggestion(title)}".strip())
    if len(owners := dict.fromkeys(kind for kind, _ in found)) > 1:
        choices = " or ".join(f"'{kind}: {known}'" for kind in owners)
        raise ModelgenError(f"more than one model has a table '{known}'. Write {choices}.")
    if len(found) > 1:
        places = " and ".join(f"'{homes[each]}'" for each in found)
        raise ModelgenError(f"there is a table '{known}' on {places}. Name the sheet.")
    return found[0]
