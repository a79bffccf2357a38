"""A model's tables by their exact titles, and their cells in its workbook."""

from modelgen.workbook import locate
from modelgen.xlsx import Cell


def titled(model, title):
    (found,) = (table for table in model.tables if table.title == title)
    return found


def calculated(run, title):
    return run.values[titled(run.case.model, title)]


def cell_in(model, title, row=0, column=0):
    sheet, top, left = locate(model)[titled(model, title)]
    return Cell(sheet, top + row, left + column)
