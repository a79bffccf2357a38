"""Finds the remedies for a surplus that the CDCM cannot return."""

from dataclasses import dataclass
from pathlib import Path

from modelgen.api.arguments import AnyPath
from modelgen.api.outcomes import TableOutcome, with_checks
from modelgen.errors import ModelgenError
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.linked.set_file import load_linked_set
from modelgen.kinds.loading import find_model_version, load_case
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.model import cdcm_of
from modelgen.methodology.hand_overs import CDCM
from modelgen.runs.surplus import SurplusSearch
from modelgen.wording.tabulation import Tabulation


@dataclass(frozen=True, eq=False)
class Surplus(TableOutcome):
    """Two remedies, either of which makes revenue match. Each is None if none would do."""

    asset_factor: float | None
    deferral: int | None  # in pounds


def surplus(source: AnyPath, *, model_version: str | None = None) -> Surplus:
    """Find the asset factor, and the deferral, at which a CDCM or a linked set matches revenue.

    The checks that it reports are those that the deferral leaves.
    """
    search = _search(Path(source), model_version)
    factor, deferral = search.asset_factor(), search.deferral()
    table = Tabulation(("remedy", "value"), [("asset_factor", factor), ("deferral", deferral)])
    runs = search.runs(search.deferring(deferral or 0))
    if deferral is None:
        notes = ["No deferral makes revenue match."]
    elif deferral:
        notes = ["Revenue does not match.", _on_factor(factor), _on_deferral(search, deferral)]
    else:
        room = runs[CDCM].values[search.cdcm.matching.headroom.amount].item()
        notes = [f"Revenue matches already. The headroom is £{max(room, 0):,.0f}."]
    entered = search.cases[CDCM].given[ASSET_FACTOR.key].item()
    if entered != 1:
        notes.append(
            f"The inputs have an asset factor of {entered:g}. "
            "The factor found is to replace it, and the deferral is to go with it."
        )
    return with_checks(Surplus(table, factor, deferral, notes=tuple(notes)), *runs.values())


def _search(source: Path, model_version: str | None) -> SurplusSearch:
    if is_linked_set(source):
        linked = load_linked_set(source, find_model_version(model_version))
        cases, hand_overs = linked.cases, linked.hand_overs
    else:
        cases, hand_overs = {CDCM: load_case(CDCM, source, model_version)}, ()
    model = cases[CDCM].model
    if model.variant:
        raise ModelgenError(f"{source}: the variant '{model.variant}' cannot be searched")
    return SurplusSearch(cdcm_of(model), cases, hand_overs)


def _on_factor(factor: float | None) -> str:
    if factor is None:
        return "No asset factor is low enough."
    return (
        f"To scale the network model, set {ASSET_FACTOR.key} ('{ASSET_FACTOR.title}' on the sheet "
        f"'{ASSET_FACTOR.sheet}') to {factor:g}. DCP 450 allows that from 2027/28."
    )


def _on_deferral(search: SurplusSearch, pounds: int) -> str:
    correction = search.cdcm.allowed.correction
    table = correction.table
    amount = f"{pounds / correction.pounds:.6f}".removesuffix(".000000")
    label = correction.row.name if correction.row else table.title
    return (
        f"To defer £{pounds:,} of the surplus to a later year, add {amount} ({table.unit}) to "
        f"{table.key} ('{label}' on the sheet '{table.sheet}')."
    )
