"""Time bands that a user gives: a small YAML file, or a Schedule of charges that has them."""

from pathlib import Path

from modelgen.billing.reading import PublishedSchedule
from modelgen.inputs.text import is_workbook, refusal
from modelgen.inputs.time_bands import TimeBands, from_mapping
from modelgen.inputs.yaml_nodes import plain_mapping, read_yaml
from modelgen.recalc import read_book

FORMAT = "modelgen-time-bands 1"


def read_time_bands(path: Path) -> TimeBands:
    if is_workbook(path):
        bands = PublishedSchedule(read_book(path)).time_bands()
    else:
        tables = plain_mapping(read_yaml(path), path)
        if (stated := tables.pop("format", FORMAT)) != FORMAT:
            raise refusal(path, f"has format '{stated}', but time bands have '{FORMAT}'")
        bands = from_mapping(tables, str(path))
    if not bands:
        raise refusal(path, "has no time bands")
    return bands
