"""Sorting a list is a change of inputs, even if its row numbers were sorted with it."""

from dataclasses import replace

from modelgen.inputs.user_lists import user_lists
from modelgen.review.audit.issued import Issued
from modelgen.workbook.layout import NUMBERS
from modelgen.xlsx import Book


def with_lists_renumbered(issued: Issued, book: Book) -> Book:
    """No formula reads the row numbers of an input sheet."""
    constants = dict(book.constants)
    for listed in user_lists(issued.model):
        # On a list of several sheets, the numbers are what shows that only one was sorted.
        if len({table.sheet for table in listed.tables}) == 1:
            rows = range(listed.names.shape[0])
            due = {issued.cell(listed.names, n, 0)._replace(column=NUMBERS): n + 1.0 for n in rows}
            if set(map(constants.get, due)) == set(due.values()):
                constants |= due
    return replace(book, constants=constants)
