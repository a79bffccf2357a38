"""Time bands that a user gives: a small YAML file, or a Schedule of charges that has them."""

from pathlib import Path

from modelgen.inputs.yaml_reader import FORMAT, check_format
from modelgen.parsing.text import is_workbook, refusal
from modelgen.parsing.yaml_nodes import plain_mapping, read_yaml
from modelgen.schedules.reading import PublishedSchedule
from modelgen.time_bands import TimeBands, from_mapping
from modelgen.xlsx import read_book

FORMAT_VERSION = 1


def read_time_bands(path: Path) -> TimeBands:
    if is_workbook(path):
        bands = PublishedSchedule(read_book(path)).time_bands()
    else:
        tables = plain_mapping(read_yaml(path), path)
        check_format(path, str(tables.pop(FORMAT, "")), FORMAT_VERSION)
        bands = from_mapping(tables, str(path))
    if not bands:
        raise refusal(path, "has no time bands")
    return bands
