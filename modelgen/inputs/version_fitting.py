"""Finding the model version that a file's tables fit, where its charging year's does not."""

from collections.abc import Callable
from dataclasses import replace

from modelgen.errors import Fault, InputError
from modelgen.inputs.checking import check
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.model_selection import model_for, year_of
from modelgen.methodology.model_versions import (
    MODEL_VERSIONS,
    ModelVersion,
    charging_year,
    version_for,
)
from modelgen.parsing.draft import Draft

Reading = Callable[[ModelVersion | None], Draft]

# Up to this many faults are easier to mend one by one.
_FEW_FAULTS = 3


def on_fitting_version(kind: ModelKind, read: Reading) -> Draft:
    """Read an archive file for its year's version, or else for the latest one that it fits."""
    try:
        draft = read(None)
    except InputError:
        if fitted := _fitted(kind, read):
            return fitted
        raise
    own = version_for(year_of(draft)[0])
    if own is None or _fits(kind, draft, own):
        return draft
    return _fitted(kind, read) or draft


def misfit(kind: ModelKind, draft: Draft, tried: str, error: InputError) -> InputError:
    """The faults of our YAML, or just one if all they show is that it is for another version."""
    many = len(error.faults) > _FEW_FAULTS
    found = _latest_fit(kind, lambda _: draft) if many else None
    if found is None:
        return error
    name = found[0].name
    problem = (
        f"its charging year picks model version {tried}, but its inputs are those of {name}. "
        f"To run it on those rules, add the line 'model_version: {name}'."
    )
    if found[0].year < year_of(draft)[0] and found[0].since_format <= (draft.file_format or 0):
        problem += f" To move it on, add that line and `convert` it with --model-version {tried}."
    return InputError([Fault(problem, draft.file)])


def _fitted(kind: ModelKind, read: Reading) -> Draft | None:
    found = _latest_fit(kind, read)
    if found is None:
        return None
    model_version, draft = found
    year = year_of(draft)[0]
    if version_for(year) is None:
        return None  # no rules are modelled for its year, so the user must choose
    draft.version, draft.version_is_fitted = model_version.name, True
    draft.warnings.append(
        f"{draft.file}: its tables do not fit the rules of {charging_year(year)}, so it runs on "
        f"model version {model_version.name}, the latest that they fit. --model-version chooses "
        "another."
    )
    return draft


def _latest_fit(kind: ModelKind, read: Reading) -> tuple[ModelVersion, Draft] | None:
    for each in (each for each in reversed(MODEL_VERSIONS) if each.by_default):
        try:
            draft = read(each)
        except InputError:
            continue
        if _fits(kind, draft, each):
            return each, draft
    return None


def _fits(kind: ModelKind, draft: Draft, model_version: ModelVersion) -> bool:
    if draft.faults:
        return False
    trial = replace(draft, faults=[], warnings=[])
    try:
        check(model_for(kind.reader_of(draft.kind) or kind, trial, model_version), trial)
    except InputError:
        return False
    return True
