"""What a workbook of ours says that it is."""

import json
from dataclasses import dataclass
from importlib.metadata import version

from modelgen.errors import ModelgenError
from modelgen.formats import landmarks
from modelgen.tables import Options
from modelgen.xlsx import Book, Cell, format_value

_FACTS = (
    landmarks.FORMAT,
    landmarks.KIND,
    landmarks.VERSION,
    landmarks.VARIANT,
    landmarks.OPTIONS,
    landmarks.GENERATOR,
)


@dataclass(frozen=True)
class Stamp:
    format: int
    kind: str
    version: str
    options: Options
    variant: str
    generator: str

    @property
    def is_of_another_release(self) -> bool:
        return (self.generator, self.format) != (version("modelgen"), landmarks.FORMAT_VERSION)


def read_stamp(book: Book) -> Stamp | None:
    """Read what a workbook says that it is.

    None if the workbook is not one of ours. A later format or a damaged stamp is refused.
    """
    properties = {name: book.properties.get(landmarks.PROPERTY + name, "") for name in _FACTS}
    on_sheet = _facts_on_sheet(book)
    facts = {name: properties[name] or on_sheet.get(name, "") for name in _FACTS}
    if not facts[landmarks.FORMAT]:
        return None
    for each in (properties, on_sheet):
        _check_format(book, each.get(landmarks.FORMAT) or facts[landmarks.FORMAT])
    for name, value in on_sheet.items():
        if value != facts[name]:
            raise _damaged(book, f"'{name}' is '{value}' there but '{facts[name]}' in the file")
    for name in (landmarks.KIND, landmarks.VERSION, landmarks.OPTIONS):
        if not facts[name]:
            raise _damaged(book, f"'{name}' is missing")
    return Stamp(
        int(facts[landmarks.FORMAT]),
        facts[landmarks.KIND],
        facts[landmarks.VERSION],
        _options(book, facts[landmarks.OPTIONS]),
        facts[landmarks.VARIANT],
        facts[landmarks.GENERATOR],
    )


def _facts_on_sheet(book: Book) -> dict[str, str]:
    sheet = book.find_sheet(landmarks.VERSION_SHEET)
    cells = {cell: value for cell, value in book.constants.items() if cell.sheet == sheet}
    column = next((cell.column for cell, text in cells.items() if text == landmarks.FACTS), 0)
    facts: dict[str, str] = {}
    for cell, name in cells.items():
        value = cells.get(Cell(cell.sheet, cell.row, column))
        if isinstance(name, str) and name in _FACTS and cell.column < column and value is not None:
            facts.setdefault(name, format_value(value).strip())
    if landmarks.OPTIONS in facts:
        facts[landmarks.OPTIONS] = landmarks.options_from_words(facts[landmarks.OPTIONS])
    return facts


def _check_format(book: Book, text: str) -> None:
    if not (text.isascii() and text.isdecimal() and len(text) < 9 and int(text) > 0):
        raise _damaged(book, f"'{text}' is not a workbook format")
    if int(text) > landmarks.FORMAT_VERSION:
        raise ModelgenError(
            f"{book.file}: this workbook is in format {text}, and this modelgen reads up to "
            f"format {landmarks.FORMAT_VERSION}. Install a later modelgen."
        )


def _options(book: Book, text: str) -> Options:
    try:
        options = json.loads(text)
    except (ValueError, RecursionError):
        options = None
    if not isinstance(options, dict) or any(type(v) not in (int, str) for v in options.values()):
        raise _damaged(book, f"'{landmarks.OPTIONS}' cannot be read")
    return options


def _damaged(book: Book, problem: str) -> ModelgenError:
    return ModelgenError(
        f"{book.file}: the sheet '{landmarks.VERSION_SHEET}' has been changed: {problem}. "
        "Put it back as it was generated."
    )
