"""The inputs that a workbook of an earlier release was issued with."""

from contextlib import suppress

from modelgen.inputs.workbook.stamp import Stamp
from modelgen.releases.records import UnrecordedError, is_recorded, lay_out, read_record


def recorded_inputs(stamp: Stamp) -> dict[str, tuple[str, str]] | None:
    """The title and the table number of each, by its key. None if there is no record of them."""
    if stamp.is_of_another_release and is_recorded(stamp.generator, stamp.kind):
        with suppress(UnrecordedError):
            if not stamp.variant:
                record = read_record(stamp.generator, stamp.kind)
                tables = lay_out(record, stamp.version, stamp.options, with_cells=False).tables
                return {
                    each.facts["key"]: (each.facts["title"], each.number)
                    for each in tables
                    if "key" in each.facts
                }
    return None
