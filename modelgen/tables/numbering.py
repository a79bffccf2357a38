"""The numbers by which people and files refer to tables."""

from modelgen.tables.definitions import Table
from modelgen.tables.model import Model


def table_numbers(model: Model) -> dict[Table, str]:
    """7.3 is the third table of the model's seventh sheet."""
    return {
        table: f"{major}.{minor}"
        for major, sheet in enumerate(model.sheets, 1)
        for minor, table in enumerate(sheet.tables, 1)
    }
