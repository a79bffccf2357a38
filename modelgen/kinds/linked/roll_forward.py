"""Rolls a linked set forward to the next charging year."""

from modelgen.inputs.roll_forward import Start, moved_to, next_year
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.methodology.model_versions import ModelVersion


def next_year_set(linked: LinkedSet) -> tuple[LinkedSet, list[str]]:
    """The set, which may have blanks to fill, and what is still to do for each model."""
    cases = linked.cases.items()
    return _set_of({kind: next_year(kind_named(kind), x, linked=True) for kind, x in cases})


def set_moved_to(model_version: ModelVersion, linked: LinkedSet) -> tuple[LinkedSet, list[str]]:
    """The same for the set's own year, on another model version."""
    return _set_of({kind: moved_to(model_version, case) for kind, case in linked.cases.items()})


def _set_of(starts: dict[str, Start]) -> tuple[LinkedSet, list[str]]:
    cases = {kind: start.case for kind, start in starts.items()}
    notes = [f"{kind.upper()}: {note}" for kind, start in starts.items() for note in start.notes]
    return LinkedSet(cases["cdcm"].model_version, **cases), notes
