"""Finds the cells that have a comment or a note attached."""

from pathlib import Path

from modelgen.xlsx.cells import quote_sheet
from modelgen.xlsx.reader import opened, parse_part, part_links, sheet_parts, workbook_part


def commented_cells(file: Path) -> list[str]:
    """Such as "Sheet!A1". Excel keeps a plain note beside each threaded comment."""
    with opened(file) as (archive, _):
        return [
            f"{quote_sheet(sheet.attrib['name'])}!{comment.attrib['ref']}"
            for sheet, part in sheet_parts(archive, *workbook_part(file, archive))
            for kind, linked in part_links(archive, part).values()
            if kind == "comments"
            for comment in parse_part(archive, linked).iterfind("{*}commentList/{*}comment")
        ]
