"""Making a linked set from three models' own inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from modelgen.errors import Fault, InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import labels_at
from modelgen.inputs.model_selection import choose_model_version
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.set_inputs import LinkedSet, assemble, without_repeats
from modelgen.methodology.hand_overs import CDCM, EDCM, LINKED_MODELS, hand_overs
from modelgen.methodology.model_versions import ModelVersion, charging_year
from modelgen.tables import Values

# Hand-overs typed to six or so figures are not worth a remark.
_TYPING = 1e-5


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
    if faults := list(_mismatches(cases)):
        raise InputError(faults)
    chosen = choose_model_version(drafts[CDCM], model_version)
    linked = assemble(without_repeats(drafts, chosen), chosen)
    own = (warning for case in cases.values() for warning in case.warnings)
    return Combined(linked, (*own, *_other_companies(cases), *disagreements(cases, chosen)))


def _mismatches(cases: Mapping[str, Case]) -> Iterator[Fault]:
    first = cases[CDCM]
    for case in cases.values():
        if _year(case) != _year(first):
            problem = f"is for {_year(case)}, but the CDCM is for {_year(first)}."
            yield Fault(f"{problem} A linked set is for one charging year.", case.source)
        elif case.model.version != first.model.version:
            problem = f"is for version {case.model.version}, but the CDCM is for"
            yield Fault(f"{problem} {first.model.version}. Give --model-version.", case.source)


def _year(case: Case) -> str:
    return charging_year(case.year)


def _other_companies(cases: Mapping[str, Case]) -> Iterator[str]:
    company = cases[CDCM].company
    for case in cases.values():
        if (other := case.company) != company:
            yield f"{case.source} is for '{other}'. The set takes the CDCM's name, '{company}'."


def disagreements(cases: Mapping[str, Case], model_version: ModelVersion) -> Iterator[str]:
    """Warnings of each hand-over input that is not what the other file gives."""
    values = {kind: Values(case.given) for kind, case in cases.items()}
    for each in hand_overs(model_version, cases[EDCM].model.options):
        receiver = cases[each.receiver]
        typed, sent = receiver.given[each.input.key], each.sent(values[each.sender])
        gaps = np.where(np.isclose(typed, sent, _TYPING, equal_nan=True), 0, abs(typed - sent))
        if gaps.any():
            row, column = np.unravel_index(np.argmax(gaps), gaps.shape)
            place = ", ".join([each.input.key, *labels_at(each.input, (int(row), int(column)))])
            yield (
                f"{receiver.source} has {typed[row, column]:,.10g} for {place}, but the "
                f"{each.sender.upper()} gives {sent[row, column]:,.10g}. The set will take "
                f"the {each.sender.upper()}'s figures."
            )
