"""Matching the labels in files to ours, whatever their letter case, spacing or punctuation."""

import re
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from typing import Generic, TypeVar

from modelgen.tables import Axis, Member
from modelgen.wording.messages import did_you_mean, nearest

T = TypeVar("T")

# Letters and digits, and the minus signs and decimal points of numbers.
_TELLING = re.compile(r"[^\W_]|(?<!\w)-(?=\d)|(?<=\d)\.(?=\d)")
_FEW = 8


@lru_cache(maxsize=4096)
def label_key(label: str) -> str:
    """What is left of a label for comparing."""
    return "".join(_TELLING.findall(label.casefold()))


def site_key(name: str) -> str:
    """What is left of a site's name for comparing, as `name_key` does in a workbook's cells.

    Unlike a label's, its punctuation counts. A published schedule is typed by others, so its
    names are compared as labels, and `schedules.pairing` also uses their codes.
    """
    return " ".join(name.casefold().split())


class Labels(Generic[T]):
    """Things to find by name. The first of each thing's names is the one to suggest."""

    def __init__(self, things: Iterable[tuple[T, Iterable[str]]]) -> None:
        self._things = [(thing, tuple(names)) for thing, names in things]
        self._exact = {names[0]: thing for thing, names in self._things}

    @cached_property
    def _loose(self) -> dict[str, dict[str, T]]:
        loose: dict[str, dict[str, T]] = {}
        for thing, names in self._things:
            for each in names:
                loose.setdefault(label_key(each), {})[names[0]] = thing
        return loose

    def find(self, label: str) -> T | None:
        """The thing that a label names, or None if it fits nothing or more than one thing."""
        if label in self._exact:
            return self._exact[label]
        fits = list(self._loose.get(label_key(label), {}).values())
        return fits[0] if len(fits) == 1 else None

    def advice(self, label: str) -> str:
        """What to do about an input's label that was not found."""
        return self.suggestion(label) or "`modelgen example` writes a file with every label."

    def suggestion(self, label: str) -> str:
        """Words that offer the nearest name, or else list them all.

        Empty if nothing is near and there are too many to list.
        """
        for near in nearest(label_key(label[:200]), self._loose):
            return did_you_mean(self._loose[near])
        if 0 < len(self._exact) <= _FEW:
            return f"Use one of {', '.join(map(repr, self._exact))}."
        return ""


def spellings(names: Iterable[str]) -> Labels[str]:
    """Plain names, each of which is found as we spell it."""
    return Labels((name, (name,)) for name in names)


def names_of(member: Member) -> tuple[str, ...]:
    return member.name, *member.aliases, f"{member.name} {member.unit}"


@cache
def positions_on(axis: Axis[Member]) -> Labels[int]:
    return Labels(enumerate(map(names_of, axis)))
