"""Making a linked set from three models' own inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from modelgen.inputs.case import Case
from modelgen.inputs.model_selection import choose_model_version
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.agreement import Setting, disagreements, require_alike
from modelgen.kinds.linked.set_inputs import LinkedSet, assemble, without_repeats
from modelgen.methodology.hand_overs import CDCM, LINKED_MODELS
from modelgen.methodology.model_versions import ModelVersion


@dataclass(frozen=True)
class Combined:
    linked: LinkedSet
    warnings: tuple[str, ...]  # about the figures that were left out


def combine(paths: Mapping[str, Path], model_version: ModelVersion | None = None) -> Combined:
    """Make a linked set from a file, of any format, for each of the three models."""
    drafts = {
        kind: read_draft(kind_named(kind), paths[kind], model_version) for kind in LINKED_MODELS
    }
    cases = {
        kind: case_from(kind_named(kind), draft, model_version) for kind, draft in drafts.items()
    }
    used = {case.model_version for case in cases.values()}
    if len(used) > 1 and any(draft.version_is_fitted for draft in drafts.values()):
        earliest = min(used, key=lambda each: each.order)
        combined = combine(paths, earliest)
        note = f"The three files' tables all fit model version {earliest.name}, so the set uses it."
        return Combined(combined.linked, (note, *combined.warnings))
    require_alike({kind: Setting(x.source, x.year, x.model.version) for kind, x in cases.items()})
    chosen = choose_model_version(drafts[CDCM], model_version)
    linked = assemble(without_repeats(drafts, chosen), chosen)
    own = (warning for case in cases.values() for warning in case.warnings)
    return Combined(linked, (*own, *_other_companies(cases), *disagreements(cases, chosen)))


def _other_companies(cases: Mapping[str, Case]) -> Iterator[str]:
    company = cases[CDCM].company
    for case in cases.values():
        if (other := case.company) != company:
            yield f"{case.source} is for '{other}'. The set takes the CDCM's name, '{company}'."
