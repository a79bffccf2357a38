"""Turns references that depend on a cell's position, or on values, into plain ones.

Ordering, tolerances and tracing then see exactly the cells that a formula reads.
"""

import re
from collections.abc import Sequence

from modelgen.evaluator.operands import BAD_VALUE, refusal
from modelgen.evaluator.program import Compiled, Constant, Program, Read
from modelgen.xlsx.cells import LAST_COLUMN, LAST_ROW, Area, Cell
from modelgen.xlsx.references import TEXT, WORD, Corner, Reference

_OVER_SHEETS = re.compile(r"AVERAGE|COUNTA?|MAX|MIN|PRODUCT|SUM|(?:STDEV|VAR)(?:P|\.[PS])?")
_BRACKETS = re.compile(rf"{TEXT}|(?P<opening>(?:{WORD})?[({{])|(?P<closing>[)}}])")


def reference_to(area: Area) -> Reference:
    sheet, top, left, bottom, right = area
    return Reference(sheet, Corner(top, left, True, True), Corner(bottom, right, True, True))


def needs_placing(compiled: Compiled, references: Sequence[Reference], length: int) -> bool:
    """Whether a formula that fills so many rows must be taken cell by cell."""
    # Plain loops, since every formula comes this way.
    for at in compiled.intersecting:
        if references[at].first != references[at].last:
            return True
    for tested, summed in compiled.like_sized:
        for down in {0, length - 1}:
            if _shape(references[tested], down) != _shape(references[summed], down):
                return True
    return compiled.computes_places


def _shape(reference: Reference, down: int) -> tuple[int, int]:
    area = (reference.moved(down, 0) if down else reference).area("")
    return area.height, area.width


def resized(compiled: Compiled, references: Sequence[Reference]) -> tuple[Reference, ...]:
    """SUMIF takes only the corner of its sum range, and gives it the size of the tested one."""
    changed = list(references)
    for tested, summed in compiled.like_sized:
        height, width = _shape(references[tested], 0)
        sheet, top, left, _, _ = references[summed].area("")
        bottom, right = top + height - 1, left + width - 1
        if bottom <= LAST_ROW and right <= LAST_COLUMN:
            changed[summed] = reference_to(Area(sheet, top, left, bottom, right))
    return tuple(changed)


def intersected(
    program: Program, references: Sequence[Reference], cell: Cell
) -> tuple[Program, tuple[Reference, ...]]:
    """A range given for one value stands for its cell in the formula's own row or column."""
    steps, changed = list(program), list(references)
    for number, step in enumerate(program):
        if isinstance(step, Read) and step.intersects:
            area = references[step.reference].area("")
            row = area.top if area.height == 1 else cell.row
            met = Cell(area.sheet, row, area.left if area.width == 1 else cell.column)
            if area.holds(met):
                changed[step.reference] = reference_to(met.area)
            else:
                steps[number] = Constant(BAD_VALUE)
    return program if tuple(steps) == program else tuple(steps), tuple(changed)


def sheets_spanned(name: str, sheets: Sequence[str]) -> Sequence[str]:
    """The sheets of a name such as `April:March`. None, if it is not one."""
    known = [sheet.lower() for sheet in sheets]
    ends = name.lower().split(":")
    if len(ends) != 2 or not all(end in known for end in ends):
        return ()
    first, last = sorted(map(known.index, ends))
    return sheets[first : last + 1]


def sheet_by_sheet(
    texts: list[str], references: list[Reference], sheets: Sequence[str]
) -> tuple[list[str], list[Reference]]:
    """Write each range of sheets out as one argument for each sheet."""
    new_texts, new_references = texts[:1], []
    for number, reference in enumerate(references, 1):
        spanned = sheets_spanned(reference.sheet, sheets)
        if spanned and not _is_listed("_".join(texts[:number]), texts[number]):
            raise refusal("uses a range of sheets other than in a function such as SUM")
        new_references += [reference._replace(sheet=each) for each in spanned] or [reference]
        new_texts += [*[","] * (len(spanned) - 1), texts[number]]
    return new_texts, new_references


def _is_listed(before: str, after: str) -> bool:
    """Whether what lies between is a whole argument of a function that takes several sheets."""
    if not (before.rstrip().endswith(("(", ",")) and after.lstrip().startswith((",", ")"))):
        return False
    opened = [""]
    for match in _BRACKETS.finditer(before):
        if match["opening"]:
            opened.append(match["opening"][:-1].upper().removeprefix("_XLFN."))
        elif match["closing"] and len(opened) > 1:
            opened.pop()
    return bool(_OVER_SHEETS.fullmatch(opened[-1]))
