"""The codes by which a tariff or a site is known: LLFCs, MPANs and other identifiers."""

import re
from collections.abc import Iterator, Mapping

from modelgen.parsing.labels import label_key

MPAN = re.compile(r"\d{13}")
OPEN_LLFCS, PROFILE_CLASSES, CLOSED_LLFCS = TARIFF_CODES = ("llfcs", "pcs", "closed_llfcs")
SITE_CODES = tuple(
    f"{side}_{code}" for side in ("import", "export") for code in ("identifier", "llfc", "mpans")
)

_LLFC = r"(?:\d{1,3}|[A-Za-z]\d\d|[A-Za-z]{2}\d|\d[A-Za-z]\w|\d\d[A-Za-z]|[A-Za-z]\d[A-Za-z])"
_LLFC_LIST = re.compile(rf"{_LLFC}(?:(?:[\s/&]+|\s+and\s+){_LLFC})+")
_RUN = re.compile(r"([A-Za-z]*)(\d{1,3}) ?(?:-|–|to) ?\1(\d{1,3})")
_PLACEHOLDERS = ("", "tbc", "tba", "na")


def code_key(code: str) -> str:
    """What is left of a code for comparing. A spreadsheet makes LLFC 001 the number 1."""
    key = label_key(code)
    return (key.lstrip("0") or "0") if key.isdigit() and len(key) <= 3 else key


def codes_in(identifiers: Mapping[str, str]) -> tuple[str, ...]:
    """Lists, and runs such as 100-111, are written out. Profile classes identify nothing."""
    texts = (text for key, text in identifiers.items() if key != PROFILE_CLASSES)
    codes = (code_key(code) for text in texts for code in _split(text))
    return tuple(dict.fromkeys(code for code in codes if code not in _PLACEHOLDERS))


def _split(text: str) -> Iterator[str]:
    for part in map(str.strip, re.split(r"[,;\n]|(?<=\d{4}) +", text)):
        if run := _RUN.fullmatch(part):
            numbers = range(int(run[2]), int(run[3]) + 1)
            yield from (f"{run[1]}{number:0{len(run[2])}}" for number in numbers)
        elif _LLFC_LIST.fullmatch(part):
            yield from (word for word in re.findall(r"\w+", part) if word != "and")
        else:
            yield part
