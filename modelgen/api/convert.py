"""Writes any inputs as our YAML, as they are or rolled forward."""

from pathlib import Path

from modelgen.api.arguments import AnyPath
from modelgen.api.inputs import case_of
from modelgen.api.outcomes import Outcome, wrote
from modelgen.errors import ModelgenError
from modelgen.files import refuse_overwriting
from modelgen.inputs import roll_forward
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.saving import write_yaml


def convert(
    model: str,
    source: AnyPath,
    output: AnyPath,
    *,
    model_version: str | None = None,
    next_year: bool = False,
    year: str | None = None,
) -> Outcome:
    """Write inputs as our commented YAML. `year` takes one year's CDCM inputs out of an ARP."""
    kind, path = model.lower(), Path(output)
    if year is not None and (kind != "arp" or next_year):
        raise ModelgenError("--year is for an ARP, and does not go with --next-year")
    refuse_overwriting(path, Path(source))
    case = case_of(kind, source, model_version)
    refuse_overwriting(path, *case.other_files)
    start = (
        roll_forward.next_year(kind_named(kind), case)
        if next_year
        else roll_forward.Start(case.model, case.given, ())
    )
    if year is not None:
        from modelgen.kinds.arp.forecast.export import year_as_cdcm

        start = year_as_cdcm(case, year)
    write_yaml(path, start.model, start.given, start.notes)
    what = f"{start.model.kind.upper()} inputs, model version {start.model.version}"
    return wrote(path, what, *start.notes, warnings=case.warnings)
