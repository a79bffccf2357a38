"""Any model as a formula-driven workbook. Knows no tariff."""

from modelgen.workbook.formula_text import Place
from modelgen.workbook.layout import locate
from modelgen.workbook.pages import cell_formulas
from modelgen.workbook.writer import workbook_bytes

__all__ = ["Place", "cell_formulas", "locate", "workbook_bytes"]
