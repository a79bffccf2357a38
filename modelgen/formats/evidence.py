"""What people say about a set of inputs: where each table came from, and who changed and signed.

It is all text, and no calculation reads it.
"""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

_OF_ANOTHER_YEAR = re.compile(r"For \d{4}/\d\d(: |$)")


class Provenance(NamedTuple):
    """Where one input table came from. The fields are the keys of input files."""

    source: str = ""
    owner: str = ""
    date: str = ""
    note: str = ""


class LogEntry(NamedTuple):
    """A line of the change log. The fields are the keys of input files."""

    change: str = ""
    by: str = ""
    date: str = ""
    signed_off_by: str = ""
    signed_off_on: str = ""
    # Such as "2022/23", if it is about another year's inputs than those that it stands with.
    earlier_year: str = ""


@dataclass(frozen=True)
class Evidence:
    sources: Mapping[str, Provenance] = field(default_factory=dict)  # by the input's key
    log: tuple[LogEntry, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.sources or self.log)

    def with_source(self, key: str, source: str) -> "Evidence":
        """A copy with a new source for one input, and nothing that was said of it before."""
        return replace(self, sources={**self.sources, key: Provenance(source)})

    def logging(self, change: str) -> "Evidence":
        """A copy with one more line in the log, which nobody has signed off."""
        return replace(self, log=(*self.log, LogEntry(change, by="modelgen")))

    def only(self, keys: Container[str]) -> "Evidence":
        return replace(self, sources={k: each for k, each in self.sources.items() if k in keys})

    def from_year(self, year: str) -> "Evidence":
        """A copy for another year to inherit, with every source and signature marked as old."""
        sources = {
            key: each
            if _OF_ANOTHER_YEAR.match(each.source)
            else each._replace(source=": ".join(filter(None, [f"For {year}", each.source])))
            for key, each in self.sources.items()
        }
        log = (each._replace(earlier_year=each.earlier_year or year) for each in self.log)
        return Evidence(sources, tuple(log))

    @property
    def inherited(self) -> list[str]:
        """The keys of the inputs whose source is still another year's."""
        return [key for key, each in self.sources.items() if _OF_ANOTHER_YEAR.match(each.source)]

    @property
    def own_log(self) -> list[LogEntry]:
        return [each for each in self.log if not each.earlier_year]


NO_EVIDENCE = Evidence()
