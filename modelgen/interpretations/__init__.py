"""How we read the schedules where they are open. The readings are in the YAML files here.

A file is a page of the manual, in sections. Each reading has a `title`, what it `cites` (paragraphs
by schedule, or words under `other`), the `reading` and its `evidence`. These narrow it:

- `models`: the kinds that it applies to, if not those of its section;
- `from` and `until`: the first and last model versions;
- `options`: choices of structure that the model must have;
- `when`: keys of inputs and titles of warnings. It bears on a set of inputs only if one of those
  inputs is in use, or one of those warnings is given.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np
import yaml

from modelgen.tables import Citation, Input, Kind, Model, Values
from modelgen.tables.citations import overlap

SUBJECTS = ("cdcm", "edcm", "pcdm", "arp", "network", "loads", "billing")


@dataclass(frozen=True, eq=False)
class Interpretation:
    title: str
    citations: tuple[Citation, ...]
    reading: str  # `Backticks` mark what a user types
    evidence: str
    models: tuple[str, ...]
    first_version: str  # empty if it has no limit
    last_version: str
    options: Mapping[str, str]
    when: tuple[str, ...]

    @property
    def citation(self) -> str:
        return "; ".join(map(str, self.citations))

    @property
    def text(self) -> str:
        return f"{self.reading} {self.evidence}".replace("`", "")

    def applies_to(self, model: Model) -> bool:
        # The names of model versions sort by date.
        in_force = self.first_version <= model.version <= (self.last_version or model.version)
        chosen = all(str(model.options.get(key)) == value for key, value in self.options.items())
        return model.kind in self.models and in_force and chosen

    def concerns(self, citation: Citation) -> bool:
        return any(overlap(each, citation) for each in self.citations)


class Section(NamedTuple):
    heading: str
    about: str
    interpretations: tuple[Interpretation, ...]


class Subject(NamedTuple):
    title: str
    about: str
    sections: tuple[Section, ...]


@cache
def subject(name: str) -> Subject:
    # The base loaders leave everything as text, so that ¶18.20 is not 18.2.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    page = yaml.load(_text(name), loader)
    return Subject(page["title"], page.get("about", ""), tuple(map(_section, page["sections"])))


def all_interpretations(subjects: Iterable[str] = SUBJECTS) -> list[Interpretation]:
    sections = (section for name in subjects for section in subject(name).sections)
    return [each for section in sections for each in section.interpretations]


def applying_to(model: Model) -> list[Interpretation]:
    """Those of its kind, version and structure, whatever the inputs."""
    # Looking for the word first spares most files a parsing.
    subjects = (name for name in SUBJECTS if model.kind in _text(name))
    return [each for each in all_interpretations(subjects) if each.applies_to(model)]


def bearing_on(model: Model, values: Values) -> list[Interpretation]:
    """Those that apply to the model, less any that these inputs are known not to call on."""
    warned = {finding.title for finding in model.findings(values)}
    called_on = {check.title: check.title in warned for check in model.checks}
    called_on |= {each.key: _is_in_use(each, values) for each in model.inputs}
    # The ARP has the CDCM's inputs and warnings for each of five years, under other names.
    return [
        each
        for each in applying_to(model)
        if not each.when or model.kind == "arp" or any(map(called_on.get, each.when))
    ]


@cache
def _text(name: str) -> str:
    return (files(__name__) / f"{name}.yaml").read_text(encoding="utf-8")


def _is_in_use(source: Input, values: Values) -> bool:
    idle = "" if source.kind is Kind.TEXT else source.default or 0
    return bool(np.any((values[source] != idle) & ~values.blanks(source)))


def _section(section: Mapping[str, Any]) -> Section:
    found = (
        Interpretation(
            title=each["title"],
            citations=tuple(
                Citation("" if schedule == "other" else schedule, paragraphs)
                for schedule, paragraphs in each["cites"].items()
            ),
            reading=each["reading"],
            evidence=each["evidence"],
            models=tuple(each["models"] if "models" in each else section["models"]),
            first_version=each.get("from", ""),
            last_version=each.get("until", ""),
            options=each.get("options", {}),
            when=tuple(each.get("when", ())),
        )
        for each in section.get("readings", ())
    )
    return Section(section["heading"], section.get("about", ""), tuple(found))
