"""Says why results moved between two sets of inputs."""

from pathlib import Path
from typing import TYPE_CHECKING, overload

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.inputs import Inputs, case_of
from modelgen.api.outcomes import TableOutcome
from modelgen.api.tabulation import Tabulation
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recording import without_record
from modelgen.runs.calculation import Run
from modelgen.runs.movements.attribution import attribute
from modelgen.runs.movements.explanation import HEADINGS, caption, figures, last_moved, waterfall

if TYPE_CHECKING:
    import pandas as pd


@overload
def explain(old: Inputs, new: Inputs, *, row: str = "", column: str = "") -> "pd.DataFrame": ...
@overload
def explain(
    model: str,
    old: AnyPath,
    new: AnyPath,
    /,
    output: AnyPath | None = None,
    *,
    row: str = "",
    column: str = "",
    model_version: str | None = None,
) -> TableOutcome: ...
def explain(
    old: Inputs | str,
    new: Inputs | AnyPath,
    last: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    row: str = "",
    column: str = "",
    model_version: str | None = None,
) -> "pd.DataFrame | TableOutcome":
    """Each result's movement, in parts that add up.

    `explain("cdcm", "old.yaml", "new.yaml")` gives an outcome, and `explain(old, new)`, with
    `Inputs`, gives its table.
    """
    path = optional_path(output)
    if path and not (row and path.suffix.lower() == ".svg"):
        raise ModelgenError("a chart needs --row, and a name that ends in .svg")
    if isinstance(old, Inputs) and isinstance(new, Inputs):
        if old.model != new.model:
            raise ModelgenError(
                f"inputs for the {old.model} and the {new.model} cannot be compared"
            )
        return _explained(old._case, new._case, path, row, column).table()
    if isinstance(old, Inputs) or isinstance(new, Inputs) or last is None:
        raise ModelgenError("give a model's name and two paths, or two `Inputs`")
    before, after = (case_of(old, each, model_version) for each in (new, last))
    return _explained(before, after, path, row, column)


def _explained(old: Case, new: Case, chart: Path | None, row: str, column: str) -> TableOutcome:
    attribution = attribute(without_record(old), without_record(new))
    chosen = figures(attribution, row, column)
    if chart:
        refuse_overwriting(chart, *old.other_files, *new.other_files)
        picture = waterfall(last_moved(chosen), attribution.method, (caption(old), caption(new)))
        replace_file(chart, picture.encode())
    notes = [attribution.method]
    if reshaped := attribution.reshaped:
        notes.append(f"These differ in shape, and share one part: {'; '.join(reshaped)}.")
    if (missed := attribution.movements[0].left_out) and not row:
        notes.append(
            f"Only one side has {len(missed)} rows, such as '{missed[0]}': they are left out."
        )
    table = Tabulation(HEADINGS, [line for figure in chosen for line in figure.lines()])
    outcome = TableOutcome(table, written=(chart,) if chart else (), notes=tuple(notes))
    return outcome.with_checks(Run(old), Run(new))
