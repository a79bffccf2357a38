"""Finding one of a model's tables by its title."""

from modelgen.errors import ModelgenError
from modelgen.parsing.labels import label_key, spellings
from modelgen.tables import Model, Table


def find_table(model: Model, title: str, sheet: str = "") -> Table:
    """The sheet is needed only where two tables share the title."""
    homes = {
        table: each.name
        for each in model.sheets
        if label_key(sheet) in ("", label_key(each.name))
        for table in each.tables
    }
    if not homes:
        raise ModelgenError(f"the {model.kind} has no sheet '{sheet}'")
    titles = spellings(table.title for table in homes)
    known = titles.find(title)
    found = [table for table in homes if table.title == known]
    if not found:
        problem = f"the {model.kind} {model.version} has no table '{title}'."
        raise ModelgenError(f"{problem} {titles.suggestion(title)}".strip())
    if len(found) > 1:
        places = " and ".join(f"'{homes[table]}'" for table in found)
        raise ModelgenError(f"there is a table '{known}' on {places}. Name the sheet.")
    return found[0]
