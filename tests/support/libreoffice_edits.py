"""Sorts, relabels and cuts cells in LibreOffice itself, all in one run of it."""

import subprocess
from typing import NamedTuple
from xml.sax.saxutils import escape

from modelgen.evaluator import find_libreoffice

# Each job is undone before the next. It writes Failed_Checks, then the rows of a result.
_MACRO = """
Sub Main
  Open FOLDER & "/jobs.txt" For Input As #1
  Open FOLDER & "/done.txt" For Output As #2
  Dim hidden(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  Do While Not EOF(1)
    Line Input #1, text
    job = Split(text, "|")
    If job(0) <> current Then
      If current <> "" Then book.close(True)
      current = job(0)
      book = StarDesktop.loadComponentFromURL(ConvertToURL(current), "_blank", 0, hidden())
      book.calculateAll()
    End If
    sheet = book.Sheets.getByName(job(2))
    first = sheet.getCellRangeByName(job(4)) : second = sheet.getCellRangeByName(job(5))
    Select Case job(3)
    Case "sort"
      Dim field(0) As New com.sun.star.table.TableSortField
      field(0).Field = 1 - first.RangeAddress.StartColumn : field(0).IsAscending = False
      Dim how(1) As New com.sun.star.beans.PropertyValue
      how(0).Name = "SortFields" : how(0).Value = field()
      how(1).Name = "ContainsHeader" : how(1).Value = False
      first.sort(how())
    Case "swap"
      held = first.String : first.String = second.String : second.String = held
    Case "cut", "cut and type"
      sheet.moveRange(second.CellAddress, first.RangeAddress)
      If job(3) <> "cut" Then
        sheet.getCellRangeByName(job(4)).Value = sheet.getCellRangeByName(job(5)).Value + 1
      End If
    End Select
    shown = book.NamedRanges.getByName("Failed_Checks").ReferredCells.getCellByPosition(0, 0).String
    For Each row In book.NamedRanges.getByName(job(1)).ReferredCells.DataArray
      shown = shown & "|"
      For Each value In row
        If VarType(value) = 5 Then value = Format(value, "0.000000")
        shown = shown & Replace(value & "", Chr(10), " ") & ";"
      Next
    Next
    Print #2, shown
    Do While book.UndoManager.isUndoPossible() : book.UndoManager.undo() : Loop
  Loop
  Close #1 : Close #2
  book.close(True)
End Sub
"""
_MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">{}</script:module>"""


class Edit(NamedTuple):
    path: str
    result: str  # the defined name to read back
    sheet: str
    action: str  # "sort", "swap", "cut", "cut and type", or "" for none
    first: str = "A1"
    second: str = "A1"


def edited(edits, folder):
    """For each edit: the count of failed checks, and the set of the result's rows."""
    office = [find_libreoffice(), f"-env:UserInstallation={(folder / 'profile').as_uri()}"]
    office.append("--headless")
    subprocess.run([*office, "--terminate_after_init"], check=True, capture_output=True)
    macro = _MODULE.format(escape(_MACRO.replace("FOLDER", f'"{folder}"')))
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(macro)
    (folder / "jobs.txt").write_text("".join("|".join(each) + "\n" for each in edits))
    run = [*office, "macro:///Standard.Module1.Main"]
    subprocess.run(run, check=True, capture_output=True, timeout=600)
    lines = (line.split("|") for line in (folder / "done.txt").read_text("utf-8").splitlines())
    return [(int(failed), frozenset(rows)) for failed, *rows in lines]
