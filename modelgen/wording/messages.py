"""Wording that many messages share: counts, short lists and suggestions."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

# How alike two spellings must be, from 0 to 1.
LOOSELY_ALIKE = 0.5  # for when nothing is nearer
WORTH_SUGGESTING = 0.7
PROBABLY_MEANT = 0.75  # enough to refuse a heading for
SURELY_MEANT = 0.8  # enough to refuse a file for

_FEW = 5
_LONGEST_COMPARED = 200  # comparing costs the square of the length


def counted(count: int, noun: str) -> str:
    """Such as "1 cell" or "1,200 cells"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def and_more(count: int) -> str:
    return f"and {count:,} more"


def first_few(items: Sequence[object], most: int = _FEW, separator: str = ", ") -> str:
    """Such as "a, b, c and 4 more"."""
    named = separator.join(map(str, items[:most]))
    return f"{named} {and_more(len(items) - most)}" if len(items) > most else named


def nearest(
    wanted: str, names: Iterable[str], most: int = 1, likeness: float = WORTH_SUGGESTING
) -> list[str]:
    """The names that are spelt most like `wanted`, the closest first."""
    return get_close_matches(wanted[:_LONGEST_COMPARED], list(names), most, likeness)


def did_you_mean(names: Iterable[str]) -> str:
    """A question that offers the first few names. It is empty if there are none."""
    offered = [f"'{name}'" for name in dict.fromkeys(names)][:_FEW]
    return f"Did you mean {' or '.join(offered)}?" if offered else ""
