"""The numbers by which people and files refer to sheets and tables."""

from modelgen.tables.definitions import Table
from modelgen.tables.model import Model
from modelgen.tables.outline import Role


def sheet_numbers(model: Model) -> dict[str, int]:
    """The number of each sheet that holds tables, in the order of the tabs."""
    sheets = sorted(
        model.sheets, key=lambda sheet: model.results_first and sheet.role is not Role.OUTPUTS
    )
    return {sheet.name: number for number, sheet in enumerate(sheets, 1)}


def table_numbers(model: Model) -> dict[Table, str]:
    """7.3 is the third table of the model's seventh sheet."""
    majors = sheet_numbers(model)
    return {
        table: f"{majors[sheet.name]}.{minor}"
        for sheet in model.sheets
        for minor, table in enumerate(sheet.tables, 1)
    }
