"""What a workbook holds, apart from its colours, fonts and drawings."""

from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from modelgen.errors import ModelgenError
from modelgen.xlsx.cell_map import CellMap
from modelgen.xlsx.cells import Area, Cell, Value
from modelgen.xlsx.filled_down import Formulas
from modelgen.xlsx.references import split_formula


@dataclass
class Book:
    """Cells are in order of sheet, row and column. Every number is a float; blanks are absent."""

    file: str = ""
    sheets: list[str] = field(default_factory=list)
    constants: dict[Cell, Value] = field(default_factory=dict)
    #: Without the leading "=", and with shared formulas written out.
    formulas: Formulas = field(default_factory=Formulas)
    #: What the file says that each formula came to, where it says.
    stored: CellMap[Value] = field(default_factory=CellMap)
    #: For each cell of an array formula, the area that the formula fills.
    arrays: dict[Cell, Area] = field(default_factory=dict)
    #: The number of each filled cell's style, as the file spells it. It may be empty.
    styles: CellMap[str] = field(default_factory=CellMap)
    #: The number format of each style that is not General or a standard date.
    style_formats: dict[str, str] = field(default_factory=dict)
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
    #: Each sheet's XML without its rows, and the heights that rows give. Read only if asked for.
    layouts: dict[str, Element] = field(default_factory=dict)
    row_heights: dict[str, dict[int, float]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        """Any mappings will do for the formulas and their stored values."""
        formulas, stored = self.formulas, self.stored
        self.formulas = formulas if type(formulas) is Formulas else Formulas(formulas)
        self.stored = stored if type(stored) is CellMap else CellMap(stored)

    def value(self, cell: Cell) -> Value | None:
        """What the file shows in a cell: its constant or its stored value."""
        return self.constants[cell] if cell in self.constants else self.stored.get(cell)

    def number_format(self, cell: Cell) -> str:
        """Empty for General, and for a standard date."""
        return self.style_formats.get(self.styles.get(cell), "")

    def position(self, cell: Cell) -> tuple[int, int, int]:
        """Sorts cells into the workbook's order."""
        return self.sheets.index(cell.sheet), cell.row, cell.column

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
