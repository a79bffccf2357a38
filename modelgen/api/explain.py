"""Says why results moved between two sets of inputs, and who pays more or less."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, overload

from modelgen.api.arguments import AnyPath, optional_path
from modelgen.api.inputs import Inputs
from modelgen.api.outcomes import TableOutcome, as_warning, with_checks
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting, replace_file
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.hand_overs import CDCM, EDCM
from modelgen.runs.movements.attribution import attribute
from modelgen.runs.movements.explanation import HEADINGS, figures, last_moved, waterfall
from modelgen.runs.movements.sides import Side, holds_areas, load_side, paired_areas, side_of
from modelgen.wording.tabulation import Tabulation

if TYPE_CHECKING:
    import pandas as pd

_WITH_IMPACT = (CDCM, EDCM, LINKED_SET)


@overload
def explain(
    old: Inputs, new: Inputs, *, output: AnyPath | None = None, row: str = "", column: str = ""
) -> "pd.DataFrame": ...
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
    """Each result's movement, in parts that add up; or, to an .xlsx file, the impact workbook.

    `explain("cdcm", "old.yaml", "new.yaml")` gives an outcome, and `explain(old, new)`, with
    `Inputs`, gives its table. With an impact workbook, the table is its `Impact`.
    """
    path = optional_path(output)
    book = path if path and path.suffix.lower() == ".xlsx" else None
    if book and (row or column):
        raise ModelgenError("an impact workbook has every row: leave out --row and --column")
    if path and not book and not (row and path.suffix.lower() == ".svg"):
        raise ModelgenError(
            "a chart needs --row, and a name that ends in .svg; an impact workbook's ends in .xlsx"
        )

    def outcome(before: Side, after: Side) -> TableOutcome:
        if book:
            return _impact({"": (before, after)}, book)
        return _explained(before, after, path, row, column)

    if isinstance(old, Inputs) and isinstance(new, Inputs):
        if old.model != new.model:
            raise ModelgenError(
                f"inputs for the {old.model} and the {new.model} cannot be compared"
            )
        _check_model(old.model, book)
        return outcome(side_of(old._case), side_of(new._case)).table()
    if isinstance(old, Inputs) or isinstance(new, Inputs) or last is None:
        raise ModelgenError("give a model's name and two paths, or two `Inputs`")
    model, paths = old.lower(), (Path(new), Path(last))
    _check_model(model, book)
    if model not in _WITH_IMPACT or not any(map(holds_areas, paths)):
        return outcome(*(load_side(model, each, model_version) for each in paths))
    if not (book and all(map(holds_areas, paths))):
        raise ModelgenError(
            f"{next(filter(holds_areas, paths))} is taken for a folder of areas. That needs "
            "another such folder to compare it with, and -o IMPACT.xlsx."
        )
    pairs, left_out = paired_areas(model, *paths)
    areas = {
        name: (load_side(model, before, model_version), load_side(model, after, model_version))
        for name, (before, after) in pairs.items()
    }
    return _impact(areas, book, left_out)


def _check_model(model: str, book: Path | None) -> None:
    if book and model not in _WITH_IMPACT:
        raise ModelgenError(
            f"an impact workbook needs charges and their volumes, so it takes cdcm, edcm or "
            f"linked, not {model}. To see what a PCDM or a study does to charges, link it."
        )


def _explained(old: Side, new: Side, chart: Path | None, row: str, column: str) -> TableOutcome:
    if chart:
        refuse_overwriting(chart, *old.files_read, *new.files_read)
    attribution = attribute(old, new)
    chosen = figures(attribution, row, column)
    if chart:
        picture = waterfall(last_moved(chosen), attribution.method, (old.caption, new.caption))
        replace_file(chart, picture.encode())
    notes = [attribution.method]
    if reshaped := attribution.reshaped:
        notes.append(f"These differ in shape, and share one part: {'; '.join(reshaped)}.")
    missed = list(dict.fromkeys(x for each in attribution.movements for x in each.left_out))
    if missed and not row:
        notes.append(
            f"Only one side has {len(missed)} rows, such as '{missed[0]}': they are left out."
        )
    table = Tabulation(HEADINGS, [line for figure in chosen for line in figure.lines()])
    outcome = TableOutcome(table, written=(chart,) if chart else (), notes=tuple(notes))
    return with_checks(outcome, *old.runs.values(), *new.runs.values())


def _impact(
    areas: Mapping[str, tuple[Side, Side]], book: Path, warnings: Iterable[str] = ()
) -> TableOutcome:
    # On demand, for the callers that write no workbook.
    from modelgen.runs.building import build_workbook
    from modelgen.runs.movements.impact import impact_case

    sides = [side for pair in areas.values() for side in pair]
    refuse_overwriting(book, *(path for side in sides for path in side.files_read))
    run = build_workbook(impact_case(areas), book)
    listing = run.listing()
    change = run.values[run.result().tables[listing.keys.index("change") - 1]].sum()
    way = "more" if change >= 0 else "less"
    note = f"Wrote {book}: at the new volumes, the new charges raise £{abs(change):,.0f} {way}."
    outcome = TableOutcome(
        Tabulation(listing.keys, list(listing.rows)),
        written=(book,),
        notes=(note,),
        warnings=tuple(map(as_warning, warnings)),
        failed_checks=run.failures,
    )
    return with_checks(outcome, *(each for side in sides for each in side.runs.values()))
