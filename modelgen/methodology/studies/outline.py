"""From a study's steps to its model."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from modelgen.methodology.identity import IDENTITY, year_fits_version
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.studies.common import BY_BRANCH, NOTICE, Basics
from modelgen.methodology.studies.lists import kept_in_order
from modelgen.tables import Citation, Model, Options, Result, Role, checks_of, sheets


@dataclass(frozen=True)
class Contents:
    """Each sheet by name: what it is about, and the steps that go on it."""

    inputs: Mapping[str, tuple[str, object]] = field(default_factory=dict)
    calculations: Mapping[str, tuple[str, object]] = field(default_factory=dict)
    results: Mapping[str, tuple[str, Result]] = field(default_factory=dict)

    def __or__(self, other: "Contents") -> "Contents":
        return Contents(
            {**self.inputs, **other.inputs},
            {**self.calculations, **other.calculations},
            {**self.results, **other.results},
        )


def study_model(
    kind: str,
    basics: Basics,
    title: str,
    citation: Citation,
    model_version: ModelVersion,
    options: Options,
    parts: Contents,
) -> Model:
    has_flows = BY_BRANCH in parts.inputs
    model = Model(
        kind=kind,
        title=title,
        version=model_version.name,
        citation=citation,
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, parts.inputs),
            *sheets(Role.CALCULATIONS, parts.calculations),
            *sheets(Role.OUTPUTS, parts.results),
        ),
        results=tuple(result for _, result in parts.results.values()),
        checks=checks_of(
            dict(parts.calculations),
            year_fits_version(model_version),
            basics.supply_is_kept() if has_flows else (),
        ),
        notices=(NOTICE,) if has_flows else (),
        options=options,
    )
    lists = (each for each in model.inputs if each.holds_names)
    return replace(model, checks=(*model.checks, *map(kept_in_order, lists)))
