"""Reads a workbook's styles: their number formats, colours and sizes of text."""

from typing import NamedTuple
from xml.etree.ElementTree import Element

Colour = tuple[float, ...]  # red, green and blue, each from 0 to 1

BLACK, WHITE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0)
_THEME_ORDER = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink"
# openpyxl lists the standard codes and colours, but it loads slowly and few workbooks need more.
_USUAL_CODES = {
    0: "General",
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    49: "@",
}
_EAST_ASIAN_DATES = (*range(27, 37), *range(50, 59))  # which it lacks
_STANDARD_COLOURS = 64


class Look(NamedTuple):
    """How a cell looks. What is not set is None."""

    code: str | None = None
    ink: Colour | None = None
    paper: Colour | None = None
    size: float | None = None

    def over(self, base: "Look") -> "Look":
        pairs = zip(self, base, strict=True)
        return Look._make(other if own is None else own for own, other in pairs)


class Styles:
    def __init__(self, sheet: Element, theme: Element) -> None:
        self._palette = [each.attrib["rgb"] for each in sheet.iterfind(".//{*}rgbColor")]
        self._theme = {
            number: each.get("lastClr", each.get("val", ""))
            for number, name in enumerate(_THEME_ORDER.split())
            for each in theme.iterfind(f".//{{*}}clrScheme/{{*}}{name}/*")
        }
        self._codes = dict(_USUAL_CODES)
        for each in sheet.iterfind("{*}numFmts/*"):
            self._codes[int(each.attrib["numFmtId"])] = each.get("formatCode", "")
        fonts, fills = sheet.findall("{*}fonts/*"), sheet.findall("{*}fills/*")
        #: By the number that a cell gives as its style.
        self.of_cells = [
            self._font(fonts[int(each.get("fontId", 0))])._replace(
                code=self._code(int(each.get("numFmtId", 0))),
                paper=self._paper(fills[int(each.get("fillId", 0))]),
            )
            for each in sheet.iterfind("{*}cellXfs/*")
        ] or [Look()]
        self._of_rules = sheet.findall("{*}dxfs/*")

    def of_rule(self, rule: Element) -> Look:
        """What a conditional format lays over a cell."""
        if any(each.get("showValue") in ("0", "false") for each in rule):  # a bar or an icon alone
            return Look(code=";;;")
        number = rule.get("dxfId")
        style = self._of_rules[int(number)] if number else rule.find("{*}dxf")
        if style is None:
            return Look()
        code = style.find("{*}numFmt")
        return self._font(style.find("{*}font"))._replace(
            code=None if code is None else code.get("formatCode"),
            paper=self._colour(style.find("{*}fill//{*}bgColor")),
        )

    def _code(self, number: int) -> str | None:
        if number in self._codes:
            return self._codes[number]
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        if number in _EAST_ASIAN_DATES:
            return "yyyy"
        # openpyxl's Accounting format lacks its semicolons.
        return BUILTIN_FORMATS.get(43 if number == 44 else number)

    def _indexed(self, number: int) -> str | None:
        if not self._palette and 0 <= number < _STANDARD_COLOURS:
            from openpyxl.styles.colors import COLOR_INDEX

            return COLOR_INDEX[number]
        return self._palette[number] if 0 <= number < len(self._palette) else None

    def _font(self, font: Element | None) -> Look:
        if font is None:
            return Look()
        size = font.find("{*}sz")
        points = None if size is None else float(size.attrib["val"])
        return Look(ink=self._colour(font.find("{*}color")), size=points)

    def _paper(self, fill: Element) -> Colour | None:
        solid = fill.find("{*}patternFill[@patternType='solid']/{*}fgColor")
        return self._colour(fill.find(".//{*}stop/{*}color") if solid is None else solid)

    def _colour(self, colour: Element | None) -> Colour | None:
        if colour is None:
            return None
        digits = (
            self._theme.get(int(colour.get("theme", -1)))
            or colour.get("rgb")
            or self._indexed(int(colour.get("indexed", -1)))
        )
        if not digits:
            return None
        tint = float(colour.get("tint", 0))
        parts = (each / 255 for each in bytes.fromhex(digits[-6:]))
        return tuple(each + tint * (1 - each if tint > 0 else each) for each in parts)
