"""For each paragraph that prescribes a calculation: the tables that carry it out, or why none does.

The tables are found from their citations. In paragraphs.yaml a paragraph has its `subject`, and may
have:

- `by`: a command that carries it out, beside any tables, and a `note`;
- `repeats`: another paragraph, by its schedule, whose tables carry out this one too;
- `from` and `until`: the first and last model versions that have the rule;
- one reason why no table calculates it: `typed`, `no_working` or `left_out`.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from modelgen.tables import Citation, Input, Model, Role, Table
from modelgen.tables.citations import Span, spans
from modelgen.tables.definitions import in_order

# A table that cites a longer run is a total or a heading. It does not show that each step is done.
_LONGEST_RUN = 5


class Cover(Enum):
    TABLES = "Calculated"
    COMMAND = "Done by a command"
    PREPARED = "Input, which a command can work out"
    TYPED = "Typed input"
    NO_WORKING = "Needs no table"
    LEFT_OUT = "Left out"
    NOT_IN_FORCE = "Not in this model version"
    UNACCOUNTED = "Unaccounted for"


_REASONS = {"typed": Cover.TYPED, "no_working": Cover.NO_WORKING, "left_out": Cover.LEFT_OUT}


@dataclass(frozen=True)
class Paragraph:
    citation: Citation
    repeats: tuple[Citation, ...]
    subject: str
    command: str
    stated: Cover | None  # why no table calculates it
    note: str
    first_version: str  # empty if it has no limit
    last_version: str

    def is_in(self, version: str) -> bool:
        return self.first_version <= version <= (self.last_version or version)


@dataclass(frozen=True)
class Part:
    """A part of a schedule."""

    title: str
    about: str
    model: str  # the kind of model that it belongs to
    paragraphs: tuple[Paragraph, ...]


@dataclass(frozen=True)
class Account:
    """What some models do about a paragraph. Tables that share a title count once in each kind."""

    paragraph: Paragraph
    calculations: Mapping[str, Sequence[Table]]  # by kind of model, with the constants that it sets
    inputs: Mapping[str, Sequence[Table]]
    is_in_force: bool

    @property
    def cover(self) -> Cover:
        if not self.is_in_force:
            return Cover.NOT_IN_FORCE
        if self.calculations:
            return Cover.TABLES
        if self.paragraph.command:
            return Cover.PREPARED if self.inputs else Cover.COMMAND
        return self.paragraph.stated or (Cover.TYPED if self.inputs else Cover.UNACCOUNTED)

    @property
    def is_stale(self) -> bool:
        """Whether a reason is given for having no table, though there is one."""
        return bool(self.calculations and self.paragraph.stated)


@cache
def parts() -> tuple[Part, ...]:
    # The base loaders leave everything as text, so that ¶18.20 is not 18.2.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    text = (files(__name__) / "paragraphs.yaml").read_text(encoding="utf-8")
    return tuple(map(_part, yaml.load(text, loader)))


def coverage(models: Sequence[Model]) -> dict[Part, list[Account]]:
    """Every paragraph, with what these models do about it between them."""
    cited: dict[Paragraph, dict[tuple[str, str], Table]] = defaultdict(dict)
    for model in models:
        for table in _working_tables(model):
            for paragraph in _paragraphs_of(table.citation):
                cited[paragraph].setdefault((model.kind, table.title), table)
    versions = {model.version for model in models}
    return {
        part: [_account(each, cited[each], versions) for each in part.paragraphs]
        for part in parts()
    }


def coverage_of(model: Model) -> dict[Part, list[Account]]:
    """The parts that belong to one model. If it has none, the paragraphs that it carries out."""
    whole = coverage([model])
    own = {part: accounts for part, accounts in whole.items() if part.model == model.kind}
    done = {part: [each for each in whole[part] if each.calculations] for part in whole}
    return own or {part: accounts for part, accounts in done.items() if accounts}


def _account(
    paragraph: Paragraph, cited: Mapping[tuple[str, str], Table], versions: Iterable[str]
) -> Account:
    calculations: dict[str, list[Table]] = {}
    inputs: dict[str, list[Table]] = {}
    for (kind, _), table in cited.items():
        (inputs if isinstance(table, Input) else calculations).setdefault(kind, []).append(table)
    return Account(paragraph, calculations, inputs, any(map(paragraph.is_in, versions)))


def _working_tables(model: Model) -> list[Table]:
    """The inputs, and the tables that lead to an output. One that feeds only a check is not."""
    outputs = [t for sheet in model.sheets if sheet.role is Role.OUTPUTS for t in sheet.tables]
    outputs += (table for result in model.results for table in result.tables)
    working = set(in_order(outputs))
    return [table for table in model.tables if table in working or isinstance(table, Input)]


@cache
def _paragraphs_of(citation: Citation) -> list[Paragraph]:
    return [each for span in spans(citation) for each in _named_by(span)]


def _named_by(span: Span) -> list[Paragraph]:
    """A whole section names none of its paragraphs, and a long run only its ends."""
    within = [
        (paragraph, own)
        for part in parts()
        for paragraph in part.paragraphs
        for citation in (paragraph.citation, *paragraph.repeats)
        for own in spans(citation)
        if span.overlaps(own) and len(span.first) >= len(own.first)
    ]
    is_long = len({own for _, own in within}) > _LONGEST_RUN
    return [each for each, own in within if not is_long or own.first in (span.first, span.last)]


def _part(part: Mapping[str, Any]) -> Part:
    found = []
    for number, entry in part["paragraphs"].items():
        facts: Mapping[str, Any] = {"subject": entry} if isinstance(entry, str) else entry
        reason = next((key for key in _REASONS if key in facts), "note")
        found.append(
            Paragraph(
                citation=Citation(part["schedule"], number),
                repeats=tuple(Citation(*each) for each in facts.get("repeats", {}).items()),
                subject=facts["subject"],
                command=facts.get("by", ""),
                stated=_REASONS.get(reason),
                note=facts.get(reason, ""),
                first_version=facts.get("from", ""),
                last_version=facts.get("until", ""),
            )
        )
    return Part(part["title"], part.get("about", ""), part["model"], tuple(found))
