"""Where every table of a workbook stands, which all its pages share."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from modelgen.formats import landmarks
from modelgen.formats.evidence import NO_EVIDENCE, Evidence
from modelgen.tables import Model, Table
from modelgen.tables.numbering import table_numbers
from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import NUMBERS, SheetLayout, lay_out, places_in


@dataclass(frozen=True)
class WorkbookLayout:
    """A model with the place and the number of each of its tables."""

    model: Model
    handed_over: Collection[str] = ()  # the keys of the inputs that other models gave
    evidence: Evidence = NO_EVIDENCE

    @cached_property
    def layouts(self) -> list[SheetLayout]:
        return lay_out(self.model)

    @cached_property
    def places(self) -> dict[Table, Place]:
        return places_in(self.layouts)

    @cached_property
    def names(self) -> dict[Table, str]:
        numbers = table_numbers(self.model)
        return {table: f"{landmarks.TABLE} {number}" for table, number in numbers.items()}

    @cached_property
    def targets(self) -> dict[Table, Place]:
        """Where a link to each table leads: to its title, or to its values if those come first."""
        found: dict[Table, Place] = {}
        for layout in self.layouts:
            name = layout.sheet.name
            found |= {each: Place(name, row, NUMBERS) for each, row in layout.descriptions.items()}
            for grid in layout.grids:
                if grid.top < layout.descriptions[grid.tables[0]]:
                    found |= {each: self.places[each] for each in grid.tables}
        return found
