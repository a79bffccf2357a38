"""Choosing the model that a draft is for: its version and its structure."""

from collections.abc import Container
from pathlib import Path

from modelgen.errors import InputError, ModelgenError
from modelgen.inputs.kind import ModelKind
from modelgen.inputs.user_lists import MAX_LIST_ROWS
from modelgen.methodology.catalogue import define
from modelgen.methodology.identity import YEAR
from modelgen.methodology.model_versions import (
    MODEL_VERSIONS,
    VERSION_NAMES,
    ModelVersion,
    charging_year,
    version_for,
)
from modelgen.parsing.cells import CellError, cell_value
from modelgen.parsing.draft import Draft, Place, is_blank
from modelgen.parsing.labels import Labels
from modelgen.parsing.text import refusal
from modelgen.tables import DefinitionError, Model

HELD_BACK = "names no model version, so it stays on"
_MODEL_VERSIONS = Labels((each, (name,)) for name, each in VERSION_NAMES.items())


def model_for(kind: ModelKind, draft: Draft, model_version: ModelVersion | None) -> Model:
    chosen = choose_model_version(draft, model_version)
    options = {**kind.implied_options(draft), **draft.options}
    place = Place(draft.file, table="options")
    for name, value in options.items():
        if isinstance(value, int) and value > MAX_LIST_ROWS:
            problem = f"'{name}' needs {value:,} rows, over the limit of {MAX_LIST_ROWS:,}."
            raise stop(draft, Place(draft.file), problem)
    try:
        model = define(draft.kind, chosen, options)
    except (DefinitionError, LookupError, TypeError, ValueError) as error:
        # Without the file's options, this raises the error again if the fault is ours.
        define(draft.kind, chosen, kind.implied_options(draft))
        raise stop(draft, place, f"these cannot be used ({error}). Leave them out.") from error
    for name in sorted(draft.options.keys() - model.options.keys()):
        draft.refuse(place, f"the {draft.kind} has no option '{name}'. Leave it out.")
    return model


def other_kind(path: Path, found: str, wanted: ModelKind) -> ModelgenError:
    return refusal(path, f"holds inputs for the {found}, not the {wanted.name}")


def make_room(kind: ModelKind, draft: Draft, full: Container[int]) -> None:
    """Lengthen each list whose length is one of `full`, so that it has spare rows again."""
    for name, wanted in kind.implied_options(draft).items():
        length = draft.options.get(name)
        if isinstance(length, int) and length in full:
            draft.options[name] = max(length, int(wanted))


def choose_model_version(draft: Draft, model_version: ModelVersion | None) -> ModelVersion:
    """The version asked for, or the one that the file names, or that of its charging year."""
    if model_version:
        return model_version
    if draft.version:
        if named := _MODEL_VERSIONS.find(draft.version):
            return named
        names = ", ".join(VERSION_NAMES)
        place = Place(draft.file, table="model_version")
        raise stop(draft, place, f"there is no version '{draft.version}'. Use one of {names}.")
    year, place = year_of(draft)
    if in_force := version_for(year, draft.file_format):
        _warn_if_held_back(draft, in_force, version_for(year))
        return in_force
    first = MODEL_VERSIONS[0]
    raise stop(
        draft,
        place,
        f"{charging_year(year)} is before {charging_year(first.year)}, the first year whose rules "
        f"are modelled. To use those rules anyway, give --model-version {first.name}.",
    )


def _warn_if_held_back(draft: Draft, kept: ModelVersion, own: ModelVersion | None) -> None:
    if own is None or own == kept:
        return
    warning = (
        f"{draft.file}: it is in format {draft.file_format} and {HELD_BACK} "
        f"the {kept.name} rules that it had. To move it on, run `modelgen convert` on it "
        f"with --model-version {own.name}. To keep these rules, add the line "
        f"'model_version: {kept.name}'."
    )
    if warning not in draft.warnings:
        draft.warnings.append(warning)


def year_of(draft: Draft) -> tuple[int, Place]:
    """The draft's charging year, and where it is given.

    Nothing else can be checked without it, so a fault here ends the reading.
    """
    for entry in draft.entries_of(YEAR.key):
        if not is_blank(entry.value):
            try:
                return int(cell_value(entry, YEAR.allowed, YEAR.unit)), entry.place
            except CellError as error:
                raise stop(draft, entry.place, str(error)) from error
    place = Place(draft.file, table=YEAR.key)
    raise stop(draft, place, "the charging year is missing. Give it, like 2022/23.")


def stop(draft: Draft, place: Place, problem: str) -> InputError:
    return InputError([*draft.faults, place.fault(problem)])
