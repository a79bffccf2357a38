"""One site's part of an EDCM, with nothing in it about any other site."""

from dataclasses import replace

from modelgen.errors import ModelgenError
from modelgen.formats.evidence import NO_EVIDENCE
from modelgen.inputs.case import Case
from modelgen.methodology.catalogue import define
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.edcm.structure import METHOD, SINGLE_SITE, SITE_NAME
from modelgen.parsing.labels import site_key
from modelgen.runs.calculation import Run
from modelgen.tables import Array, Input
from modelgen.wording.messages import LOOSELY_ALIKE, did_you_mean, nearest


def single_site_case(whole: Run, site: str) -> Case:
    """The inputs of one site's EDCM. `site` is its name, in any letter case or spacing."""
    case = whole.case
    if SINGLE_SITE in case.model.options:
        raise ModelgenError(f"{case.source}: this is one site's model. Give the whole EDCM.")
    view, row = edcm_of(case.model).site_view, _row_of(case, site)
    if whole.values[view.published_row][row, 0]:
        raise ModelgenError(
            f"{case.source}: '{site}' keeps its published charges, which these inputs did not "
            "set. Give the inputs from which they were published."
        )
    model_version = case.model_version
    model = define("edcm", model_version, {METHOD: case.model.options[METHOD], SINGLE_SITE: 1})

    def given(table: Input) -> Array:
        source = view.from_others.get(table.key)
        values = case.given[table.key] if source is None else whole.values[source]
        return values[row : row + 1] if table.named_by else values

    own = {each.key: given(each) for each in model.inputs}
    # A note or a line of the log may be about another site.
    return replace(case, model=model, given=own, evidence=NO_EVIDENCE)


def _row_of(case: Case, site: str) -> int:
    names = [str(name) for name in case.given[SITE_NAME][:, 0]]
    rows = {site_key(name): row for row, name in enumerate(names) if name}
    wanted = site_key(site)
    if wanted in rows:
        return rows[wanted]
    near = (names[rows[each]] for each in nearest(wanted, rows, 1, LOOSELY_ALIKE))
    advice = did_you_mean(near) or "`modelgen results edcm` lists the sites."
    raise ModelgenError(f"{case.source}: there is no site '{site}'. {advice}")
