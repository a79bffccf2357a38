"""Loads a model's inputs, to look at, change and save."""

import warnings
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting
from modelgen.inputs.case import Case
from modelgen.inputs.changes import Change, changed
from modelgen.inputs.checking import inputs_by_name
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.runs.calculation import Run

if TYPE_CHECKING:
    import pandas as pd


class Inputs:
    """A model and checked values for its inputs. It never changes: get one from `load`."""

    def __init__(self, case: Case) -> None:
        self._case = case

    def __repr__(self) -> str:
        return f"<Inputs: {self.model} {self.model_version}, from {self._case.source}>"

    @property
    def model(self) -> str:
        return self._case.model.kind

    @property
    def model_version(self) -> str:
        return self._case.model.version

    @property
    def keys(self) -> tuple[str, ...]:
        """The name of each input table, as in input files."""
        return tuple(table.key for table in self._case.model.inputs)

    def table(self, key: str) -> "pd.DataFrame":
        """A copy of one input table. A blank is NaN."""
        from modelgen.api import frames

        known = inputs_by_name(self._case.model)
        found = known.find(key)
        if found is None:
            raise ModelgenError(f"the {self.model} has no input '{key}'. {known.advice(key)}")
        return frames.labelled(Run(self._case), found)

    def change(
        self, key: str, value: float | str | None, *, row: str = "", column: str = ""
    ) -> "Inputs":
        """A copy with one cell changed, checked as a file would be. None clears the cell."""
        return Inputs(changed(self._case, [Change(key, value, row, column)]))

    def save(self, path: AnyPath) -> None:
        """Write these inputs as our YAML."""
        refuse_overwriting(Path(path), *self._case.other_files)
        if variant := self._case.model.variant:
            warnings.warn(f"only the inputs are saved, not the variant '{variant}'", stacklevel=2)
        write_yaml(Path(path), self._case)


def load(model: str, path: AnyPath | None = None, *, model_version: str | None = None) -> Inputs:
    """Read anything that `modelgen build` takes. Without a path, the illustrative DNO.

    Issues a `UserWarning` for whatever in the file is odd or is left out.
    """
    case = case_of(model, path, model_version)
    for warning in case.warnings:
        warnings.warn(warning, UserWarning, stacklevel=2)
    return Inputs(case)


def is_set_name(model: Inputs | str) -> bool:
    return isinstance(model, str) and model.lower() == LINKED_SET


def case_of(model: Inputs | str, path: AnyPath | None, model_version: str | None) -> Case:
    """The case that `Inputs` hold, or that a model's name and a path give."""
    if isinstance(model, Inputs):
        if path is not None or model_version is not None:
            raise ModelgenError("these inputs are loaded already: give no file or model version")
        return model._case
    if is_set_name(model):
        raise ModelgenError("a linked set is three models: give it to `link`, or name one model")
    case = load_case(model.lower(), optional_path(path), model_version)
    if path is None:
        return case
    return replace(case, other_files=(Path(path).absolute(), *case.other_files))
