"""Writes an EDCM workbook for one site."""

from pathlib import Path

from modelgen.api.arguments import AnyPath
from modelgen.api.inputs import case_of
from modelgen.api.outcomes import Outcome, with_checks, wrote
from modelgen.files import refuse_overwriting
from modelgen.kinds.linked.member import settled_member
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.loading import find_model_version
from modelgen.runs.building import build_workbook
from modelgen.runs.calculation import Run
from modelgen.runs.single_site import single_site_case


def site(
    source: AnyPath, name: str, output: AnyPath, *, model_version: str | None = None
) -> Outcome:
    """Write the EDCM for the site `name`, unless the whole EDCM fails a check."""
    book = Path(output)
    refuse_overwriting(book, Path(source))
    if is_linked_set(Path(source)):
        whole = Run(settled_member("edcm", Path(source), find_model_version(model_version)))
    else:
        whole = Run(case_of("edcm", source, model_version))
    case = single_site_case(whole, name)
    # The site's workbook could not show that the rates it was given are unsound.
    if whole.failures:
        note = f"{book} was not written: the whole EDCM fails a check."
        return with_checks(Outcome(notes=(note,)), whole)
    build_workbook(case, book)
    what = f"the EDCM for one site, model version {case.model.version}"
    return with_checks(wrote(book, what), whole)
