"""Chooses the table to show, from one model or from a linked set."""

from collections.abc import Mapping
from typing import NamedTuple

from modelgen.errors import ModelgenError
from modelgen.parsing.owners import split_owner
from modelgen.runs.calculation import Run
from modelgen.runs.titles import NoSuchTableError, find_among
from modelgen.tables import Result, Table

# In a linked set the CDCM keeps the plain name.
_RENAMED = {("edcm", "Tariffs"): "EHV_Tariffs"}


class ChosenResult(NamedTuple):
    run: Run
    result: Result
    name: str  # as users give it, which in a linked set may not be the result's own


def named_results(runs: Mapping[str, Run]) -> dict[str, ChosenResult]:
    """The result tables, by the names that users give."""
    found: dict[str, ChosenResult] = {}
    for kind, run in runs.items():
        for result in run.case.model.results:
            name = result.name
            if name in found:
                name = _RENAMED.get((kind, name), f"{kind}: {name}")
            found[name] = ChosenResult(run, result, name)
    return found


def choose(runs: Mapping[str, Run], name: str | None = None, sheet: str = "") -> ChosenResult:
    """A result by its name in any letter case, or else any table by its title.

    Without a name, the first result.
    """
    if name is None and sheet:
        raise ModelgenError("--sheet says where a table is: give its title with --table")
    owner, own_name = split_owner(runs, name or "")
    results = named_results({owner: runs[owner]} if owner else runs)
    for each, choice in results.items():
        if name is None or (own_name.lower() == each.lower() and not sheet):
            return choice._replace(name=f"{owner}: {each}") if owner else choice
    try:
        kind, table = find_among({k: run.case.model for k, run in runs.items()}, name or "", sheet)
    except NoSuchTableError as error:
        raise ModelgenError(f"{error} Its results are {', '.join(results)}.") from error
    return ChosenResult(runs[kind], _as_result(table), table.title)


def _as_result(table: Table) -> Result:
    keys = tuple(member.name for member in table.columns) if table.columns else ("value",)
    return Result(table.title, (table,), keys, "row")
