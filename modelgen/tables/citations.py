"""Citations of the schedules, and the paragraphs that each takes in."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

# ¶18.21A is (18, ""), (21, "A"), and ¶2(a) is (2, ""), (0, "a"): they sort as they are printed.
Number = tuple[tuple[int, str], ...]

_PART = re.compile(r"(\d+)([A-Z]?)|\(([a-z])\)")
_RENUMBERED = re.compile(r"(.+) \((.+) in Schedule 18\)")


@dataclass(frozen=True)
class Citation:
    """Paragraphs of a schedule; or, with no schedule, some other source in words."""

    schedule: str
    paragraphs: str

    def __str__(self) -> str:
        return f"Schedule {self.schedule}, ¶{self.paragraphs}" if self.schedule else self.paragraphs


# For conversions of units, tolerances and the like.
UNCITED = Citation("", "Not in the schedules")
# For a rule whose text we have not seen, but whose figures the DNOs publish.
AS_PUBLISHED = Citation("", "As published by DNOs")


def cite_proposal(number: int) -> Citation:
    """A change proposal whose legal text we have not seen."""
    return Citation("", f"DCP {number}")


def cite(schedule: int | str, paragraphs: str) -> Citation:
    return Citation(str(schedule), paragraphs)


class Span(NamedTuple):
    """A paragraph, a run of them or a whole section, of one schedule or annex."""

    schedule: str
    first: Number
    last: Number

    def overlaps(self, other: "Span") -> bool:
        return self.schedule == other.schedule and self._reaches(other) and other._reaches(self)

    def _reaches(self, other: "Span") -> bool:
        return other.first[: len(self.last)] <= self.last


@cache
def spans(citation: Citation) -> tuple[Span, ...]:
    """The runs of paragraphs that a citation takes in.

    Empty if it cites no schedule. Schedules 17 and 18, cited together, each have their own.
    """
    found = []
    for schedule in filter(None, citation.schedule.split("/")):
        for run in citation.paragraphs.split(";")[0].split(","):
            if renumbered := _RENUMBERED.fullmatch(run):
                run = renumbered[2 if schedule == "18" else 1]
            ends = [_number(end) for end in run.split("–")]
            found.append(Span(schedule, ends[0], ends[-1]))
    return tuple(found)


def overlap(one: Citation, other: Citation) -> bool:
    """Whether they share a paragraph, or name the same change proposal."""
    if not one.schedule:
        return one == other and one.paragraphs.startswith("DCP")
    return any(mine.overlaps(theirs) for mine in spans(one) for theirs in spans(other))


def _number(text: str) -> Number:
    return tuple((int(digits or 0), suffix or item) for digits, suffix, item in _PART.findall(text))
