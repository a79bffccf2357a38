"""The units that a title, a heading or a label states."""

import re

from modelgen.parsing.rows import Row, as_text

_PREFIXES = {"": "", "k": "k", "m": "M", "g": "G"}
_BASES = {"wh": "Wh", "w": "W", "varh": "VArh", "var": "VAr", "vah": "VAh", "va": "VA"}
_ELECTRICAL = re.compile(
    r"(?<![^\W_])(?:([kmg])(wh|w|varh|var|vah|va)|(wh|varh))s?(?![^\W_])", re.IGNORECASE
)
_MULTIPLES = {
    "£k": r"£ ?(?:k\b|['\u2019]?000(?!,))|\bk£|\bthousands\b|£ ?thousand",
    "£m": r"£ ?(?:mn?\b|million)|\bm£|\bmillions\b",
    "£bn": r"£ ?(?:bn\b|billion)",
    "%": r"\(%\)|\bin (?:%|per ?cent)",
}
# "The 500 MW model" gives a size, and says nothing of the figures beneath it.
_SIZE = re.compile(r"(?<![\w/:.-])(?!20\d\d\b)\d[\d,.]* ?[kmg](?:w|va)[a-z]{0,2}\b", re.IGNORECASE)
_FIGURE = re.compile(r"[\d,.]+")
_A_CAPACITY = re.compile(r"(?i)[^:=,;]*capacity[^:=,;]*[:=] ?[\d,.]+")


def units_in(text: str) -> set[str]:
    """The units that a text states, as we spell them, such as MWh and £m."""
    electrical = {
        _PREFIXES[prefix.lower()] + _BASES[(base or bare).lower()]
        for prefix, base, bare in _ELECTRICAL.findall(_SIZE.sub("", text))
    }
    multiples = (unit for unit, words in _MULTIPLES.items() if re.search(words, text, re.I))
    return electrical.union(multiples)


def units_of_title(title: Row) -> set[str]:
    """Leaves out a label that has its own figure beside it, as "Capacity (kVA)" may."""
    return {
        unit
        for position, cell in title.filled().items()
        if not (_FIGURE.fullmatch(beside := as_text(title.at(position + 1))) and len(beside) < 13)
        or re.fullmatch(r"20\d\d", beside)
        for unit in units_in(as_text(cell))
        if not _A_CAPACITY.fullmatch(as_text(cell))
    }
