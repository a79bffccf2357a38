"""Writes the Schedule of charges."""

from pathlib import Path

from modelgen.api.arguments import AnyPath, one_of, optional_path, source_and_output
from modelgen.api.choices import STATUSES
from modelgen.api.outcomes import Outcome, wrote
from modelgen.billing.band_files import read_time_bands
from modelgen.files import refuse_overwriting
from modelgen.runs.schedule import load_runs, write_schedule


def schedule(
    source: AnyPath | None = None,
    output: AnyPath | None = None,
    *,
    time_bands: AnyPath | None = None,
    status: str = "Draft",
    model_version: str | None = None,
) -> Outcome:
    """Write the Schedule of charges of a linked set or a CDCM."""
    inputs, book = source_and_output(source, output)
    status = one_of(STATUSES, status, "status")
    bands = read_time_bands(Path(time_bands)) if time_bands else None
    runs = load_runs(inputs, model_version)
    lists = (path for run in runs.values() for path in run.case.other_files)
    refuse_overwriting(book, inputs, optional_path(time_bands), *lists)
    publication = write_schedule(book, runs, bands, status)
    what = f"Schedule of charges, model version {runs['cdcm'].case.model.version}"
    return wrote(book, what, warnings=publication.warnings).with_checks(*runs.values())
