"""Reads the number format of each of a workbook's cell styles."""

from xml.etree.ElementTree import Element

# Those of the file format's standard codes that are plain figures.
_STANDARD = {
    "1": "0",
    "2": "0.00",
    "3": "#,##0",
    "4": "#,##0.00",
    "9": "0%",
    "10": "0.00%",
    **dict.fromkeys(("37", "38"), "#,##0;-#,##0"),
    **dict.fromkeys(("39", "40"), "#,##0.00;-#,##0.00"),
}


def style_codes(styles: Element) -> dict[str, str]:
    """The number format of each cell style.

    By the style's number, as a cell spells it. General and the standard dates are left out.
    """
    own = styles.iterfind("{*}numFmts/*")
    codes = _STANDARD | {each.get("numFmtId", ""): each.get("formatCode", "") for each in own}
    return {
        str(number): code
        for number, style in enumerate(styles.iterfind("{*}cellXfs/*"))
        if (code := codes.get(style.get("numFmtId", "")))
    }
