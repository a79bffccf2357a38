"""Fonts and colours."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from modelgen.tables import Role

FONT, FONT_SIZE = "Arial", 10

NAVY, PALE_BLUE, WHITE = "#1F3552", "#DDE5F0", "#FFFFFF"
GREY, RULE = "#595959", "#C8CDD4"
TAB_COLOURS = {
    Role.INPUTS: "#E8B931",
    Role.CALCULATIONS: "#8497B0",
    Role.OUTPUTS: "#4E9A62",
    Role.CHECKS: "#B5483A",
}
GROUP_COLOURS = {Role.INPUTS: ("#F6E3A6", "#B98C14"), Role.CALCULATIONS: ("#C5D0E0", "#51668A")}


@dataclass(frozen=True, eq=False)
class Style:
    """How a cell looks. The fields are XlsxWriter's format properties.

    Every cell's style is looked up several times, so it is hashed by identity, which is quickest.
    """

    font_size: int = 0
    font_color: str = ""
    bold: bool = False
    underline: bool = False
    bg_color: str = ""
    align: str = ""
    valign: str = ""
    indent: int = 0
    text_wrap: bool = False
    num_format: str = ""
    bottom: int = 0
    left: int = 0

    @cache  # noqa: B019  (styles are few, and live to the end)
    def but(self, **changes: Any) -> "Style":
        return replace(self, **changes)

    def properties(self) -> dict[str, Any]:
        found = {name: value for name, value in vars(self).items() if value}
        if self.indent:
            found.setdefault("align", "left")
        return found | {f"{side}_color": RULE for side in ("bottom", "left") if side in found}


PLAIN = Style(valign="top")
STRONG = PLAIN.but(bold=True)
NOTE = PLAIN.but(font_size=9, font_color=GREY)
LINK = PLAIN.but(font_color="#0B57A4", underline=True)
SMALL_LINK = LINK.but(font_size=9)

BANNER = Style(font_size=14, font_color=WHITE, bold=True, bg_color=NAVY, valign="vcenter")
SUBTITLE = BANNER.but(font_size=0, bold=False)
BAND = Style(font_color=NAVY, bold=True, bg_color=PALE_BLUE, valign="vcenter")
BAND_NOTE = BAND.but(font_size=9, bold=False)
HEADING = Style(font_size=9, bold=True, bg_color="#F0F2F5", text_wrap=True, bottom=1)

CALCULATED = PLAIN.but(bottom=1)
ROW_NUMBER = CALCULATED.but(font_size=9, font_color=GREY, align="left")
INPUT = CALCULATED.but(font_color="#0000C0", bg_color="#FFF6CC", left=1)
HANDED_OVER = INPUT.but(font_color="#00505C", bg_color="#D2F0F4")
CONSTANT = CALCULATED.but(bg_color="#EFE9F7")
RESULT = CALCULATED.but(bg_color="#E6F3E8")
TOTAL = CALCULATED.but(bold=True, bg_color="#F0F2F5")
NOT_APPLICABLE = CALCULATED.but(bg_color="#D9D9D9")

# Laid over other styles while a test holds.
SOUND = Style(font_color="#1E5C2E", bg_color="#E6F3E8")
WARNED = Style(font_color="#6B4A00", bg_color="#FFE5A8")
UNUSUAL = Style(font_color="#4A1F00", bg_color="#FFB066")  # stands out from an input
FAILED = Style(font_color=WHITE, bg_color="#B3261E", bold=True)
UNSEEN = Style(num_format=";;;")  # errors still show
