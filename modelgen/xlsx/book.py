"""What a workbook holds, apart from its colours, fonts and sizes."""

from dataclasses import dataclass, field

from modelgen.errors import ModelgenError
from modelgen.xlsx.cells import Area, Cell, Value
from modelgen.xlsx.references import split_formula


@dataclass
class Book:
    """Cells are in order of sheet, row and column. Every number is a float; blanks are absent."""

    file: str = ""
    sheets: list[str] = field(default_factory=list)
    constants: dict[Cell, Value] = field(default_factory=dict)
    #: Without the leading "=", and with shared formulas written out.
    formulas: dict[Cell, str] = field(default_factory=dict)
    #: What the file says that each formula came to, where it says.
    stored: dict[Cell, Value] = field(default_factory=dict)
    #: For each cell of an array formula, the area that the formula fills.
    arrays: dict[Cell, Area] = field(default_factory=dict)
    #: The number format of each filled cell that is not text, General or a standard date.
    number_formats: dict[Cell, str] = field(default_factory=dict)
    #: Workbook-level defined names, and the formula text of each.
    names: dict[str, str] = field(default_factory=dict)
    #: Sheet-level defined names, by sheet.
    sheet_names: dict[str, dict[str, str]] = field(default_factory=dict)
    hidden_sheets: set[str] = field(default_factory=set)
    hidden_rows: dict[str, set[int]] = field(default_factory=dict)
    hidden_columns: dict[str, set[int]] = field(default_factory=dict)
    #: Custom document properties, as text.
    properties: dict[str, str] = field(default_factory=dict)
    dates_from_1904: bool = False
    precision_as_displayed: bool = False
    manual_calculation: bool = False

    def value(self, cell: Cell) -> Value | None:
        """What the file shows in a cell: its constant or its stored value."""
        return self.constants.get(cell, self.stored.get(cell))

    def find_sheet(self, name: str) -> str | None:
        """The workbook's own spelling of a sheet's name, since case does not matter."""
        return next((sheet for sheet in self.sheets if sheet.lower() == name.lower()), None)

    def locate(self, cell: Cell) -> Cell:
        """The cell with its sheet spelt as in the workbook; an unknown sheet is refused."""
        sheet = self.find_sheet(cell.sheet)
        if sheet is None:
            raise ModelgenError(
                f"{self.file}: there is no sheet '{cell.sheet}'. "
                f"The sheets are: {', '.join(self.sheets)}"
            )
        return cell._replace(sheet=sheet)

    def named_area(self, name: str) -> Area | None:
        """The cells of a workbook-level name, if there is one and it is a plain range."""
        formula = next(
            (text for key, text in self.names.items() if key.lower() == name.lower()), ""
        )
        texts, references = split_formula(formula)
        sheet = self.find_sheet(references[0].sheet) if texts == ["", ""] else None
        return references[0].area(sheet)._replace(sheet=sheet) if sheet else None
