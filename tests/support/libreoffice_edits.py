"""Sorts, relabels and cuts cells in LibreOffice itself, all in one run of it."""

import subprocess
from typing import NamedTuple
from xml.sax.saxutils import escape

from modelgen.evaluator import find_libreoffice

# Each job writes Failed_Checks, then the rows of a result. It is then reversed, and where that
# leaves a trace, the workbook is opened afresh.
_MACRO = """
Sub Main
  On Error GoTo Fault
  Open FOLDER & "/jobs.txt" For Input As #1
  Open FOLDER & "/done.txt" For Output As #2
  Dim unseen(0) As New com.sun.star.beans.PropertyValue
  unseen(0).Name = "Hidden" : unseen(0).Value = True
  Dim sortKey(0) As New com.sun.star.table.TableSortField
  Dim how(1) As New com.sun.star.beans.PropertyValue
  openPath = ""
  Do While Not EOF(1)
    Line Input #1, jobText
    job = Split(jobText, "|")
    If job(0) <> openPath Then
      If openPath <> "" Then book.close(True)
      openPath = job(0)
      book = StarDesktop.loadComponentFromURL(ConvertToURL(openPath), "_blank", 0, unseen())
      book.calculateAll()
    End If
    sheet = book.Sheets.getByName(job(2))
    oneRange = sheet.getCellRangeByName(job(4))
    otherRange = sheet.getCellRangeByName(job(5))
    Select Case job(3)
    Case "sort"
      sortKey(0).Field = 1 - oneRange.RangeAddress.StartColumn
      sortKey(0).IsAscending = False
      how(0).Name = "SortFields" : how(0).Value = sortKey()
      how(1).Name = "ContainsHeader" : how(1).Value = False
      oneRange.sort(how())
    Case "swap"
      held = oneRange.String : oneRange.String = otherRange.String : otherRange.String = held
    Case "cut", "cut and type", "paste over"
      sheet.moveRange(otherRange.CellAddress, oneRange.RangeAddress)
      If job(3) = "cut and type" Then
        sheet.getCellRangeByName(job(4)).Value = sheet.getCellRangeByName(job(5)).Value + 1
      End If
    End Select
    failed = book.NamedRanges.getByName("Failed_Checks").ReferredCells
    shown = failed.getCellByPosition(0, 0).String
    For Each figures In book.NamedRanges.getByName(job(1)).ReferredCells.DataArray
      shown = shown & "|"
      For Each figure In figures
        If VarType(figure) = 5 Then figure = Format(figure, "0.000000")
        shown = shown & Replace(figure & "", Chr(10), " ") & ";"
      Next
    Next
    Print #2, shown
    Select Case job(3)
    Case "sort"
      book.UndoManager.undo()
    Case "swap"
      otherRange.String = oneRange.String : oneRange.String = held
    Case "cut", "cut and type"
      sheet.moveRange(sheet.getCellRangeByName(job(4)).CellAddress, _
        sheet.getCellRangeByName(job(5)).RangeAddress)
    End Select
    If job(3) = "paste over" Or failed.getCellByPosition(0, 0).String <> "0" Then openPath = "?"
  Loop
  book.close(True)
Fault:
  If Err Then Print #2, "Line " & Erl & ": " & Error$
  Close #1 : Close #2
  StarDesktop.terminate()
End Sub
"""
_MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">{}</script:module>"""


class Edit(NamedTuple):
    path: str
    result: str  # the defined name to read back
    sheet: str
    action: str  # "sort", "swap", "cut", "cut and type", "paste over", or "" for none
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
    subprocess.run(run, check=True, capture_output=True, timeout=900)
    lines = (line.split("|") for line in (folder / "done.txt").read_text("utf-8").splitlines())
    return [(int(failed), frozenset(rows)) for failed, *rows in lines]
