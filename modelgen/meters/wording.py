"""What a heading or a label says of the readings: their direction, their kind and their unit."""

import re
from dataclasses import dataclass
from functools import lru_cache

from modelgen.parsing.stated_units import units_in

CHANNELS = ("import_kwh", "export_kwh", "import_kvarh", "export_kvarh")

_IMPORT, _EXPORT, _ACTIVE, _REACTIVE = "import", "export", "active", "reactive"
_LOOSELY_IMPORT = "consumption", "usage", "demand"
_WORDS = {
    **dict.fromkeys(("import", "imported", *_LOOSELY_IMPORT), (_IMPORT,)),
    **dict.fromkeys(("export", "exported", "generation"), (_EXPORT,)),
    **dict.fromkeys(("lag", "lagging"), (_IMPORT, _REACTIVE)),
    **dict.fromkeys(("lead", "leading"), (_EXPORT, _REACTIVE)),
    _ACTIVE: (_ACTIVE,),
    _REACTIVE: (_REACTIVE,),
    **dict.fromkeys(("energy", "power", "value", "reading", "electricity", "hh", "units"), ()),
}
_CODES = {"ai": "active import", "ae": "active export"}
_CODES |= {"ri": "reactive import", "re": "reactive export"}
# The kWh or kVArh in a half hour for one of each unit. Power is taken as the half hour's mean.
_SCALES = {"kWh": 1, "MWh": 1e3, "GWh": 1e6, "Wh": 1e-3, "kW": 0.5, "MW": 500}
_SCALES |= {"kVArh": 1, "MVArh": 1e3, "VArh": 1e-3, "kVAr": 0.5, "MVAr": 500}
_UNITS = {unit.lower(): unit for unit in _SCALES}
_WORD = re.compile("|".join(sorted([*_WORDS, *_UNITS], key=len, reverse=True)))
_EXPORTS = "export", "exports", "generation", "ae"
_OF_THE_FILE = re.compile(r"\b(?:data|csv|file) export\b|\bexport (?:date|time)\b")


@dataclass(frozen=True)
class Measure:
    """All that has been said of some readings. More than one of a kind is a contradiction."""

    words: frozenset[str] = frozenset()
    units: frozenset[str] = frozenset()
    spelt: frozenset[str] = frozenset()  # the words as they were written

    def __or__(self, other: "Measure") -> "Measure":
        return Measure(self.words | other.words, self.units | other.units, self.spelt | other.spelt)

    @property
    def directions(self) -> frozenset[str]:
        return self.words & {_IMPORT, _EXPORT}

    @property
    def kinds(self) -> frozenset[str]:
        of_units = {_REACTIVE if "VAr" in unit else _ACTIVE for unit in self.units}
        return (self.words & {_ACTIVE, _REACTIVE}) | of_units

    @property
    def is_clear(self) -> bool:
        return max(map(len, (self.directions, self.kinds, self.units))) <= 1

    @property
    def is_directed(self) -> bool:
        """Suppliers head a column "Consumption" whichever way its meter faces."""
        return any(_WORDS.get(word) for word in self.spelt - {*_LOOSELY_IMPORT, _ACTIVE, _REACTIVE})

    @property
    def may_be_power(self) -> bool:
        return not self.units and bool(self.spelt & {"demand", "power"})

    @property
    def channel(self) -> str:
        return CHANNELS[(_EXPORT in self.directions) + 2 * (_REACTIVE in self.kinds)]

    @property
    def scale(self) -> float:
        return next((float(_SCALES[unit]) for unit in self.units), 1.0)

    @property
    def clarity(self) -> tuple[bool, ...]:
        """A rank by which the clearer of two columns for one channel is chosen."""
        return self.scale == 1, bool(self.directions), bool(self.units)


@lru_cache(maxsize=1024)
def measure_of(text: str) -> Measure | None:
    """The direction, kind and unit of readings that a text names.

    None unless every word is understood, so that "Import cost" is never read as import.
    """
    tokens = re.findall(r"[^\W_]+|[£%]", text.lower())
    words = [word for token in tokens for word in _WORD.findall(_CODES.get(token, token))]
    spelt = "".join(_CODES.get(token, token) for token in tokens).replace(" ", "")
    if not words or "".join(words) != spelt:
        return None
    said = frozenset(each for word in words for each in _WORDS.get(word, ()))
    return Measure(
        said, frozenset(_UNITS[word] for word in words if word in _UNITS), frozenset(words)
    )


def is_measure(text: str) -> bool:
    """Whether it states one direction and one unit, and so settles any doubt."""
    measure = measure_of(text) or Measure()
    return measure.is_clear and bool(measure.directions and measure.units)


def doubt_from(text: str, units: set[str], measures: list[Measure]) -> str:
    """The word in a title or a remark that says that the readings are not as they are taken."""
    read_in = {unit for each in measures for unit in each.units} | {"kWh"}
    if any(each.kinds for each in measures):
        read_in.add("kVArh")
    if others := sorted((units & {*_SCALES, "kVA", "kVAh", "MVA"}) - read_in):
        return others[0]
    for word in _words_of(text):
        if word in _EXPORTS and not all(each.is_directed for each in measures):
            return word
        if word == _REACTIVE and not all(each.kinds for each in measures):
            return word
        if word in ("cumulative", "register", "thousands", "millions"):
            return word
    return ""


def doubt_from_label(text: str, measures: list[Measure]) -> str:
    return doubt_from(text, units_in(text), measures)


def stated_by(text: str, units: set[str]) -> set[str]:
    """The units of readings that a title gives, and whether it speaks of export."""
    return (units & set(_SCALES)) | {_EXPORT for word in _words_of(text) if word in _EXPORTS}


def _words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", _OF_THE_FILE.sub("", text.lower()))
