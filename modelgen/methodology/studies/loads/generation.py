"""How far the output of the generators at each GSP coincides."""

from typing import NamedTuple

from modelgen.methodology.lists import NamedList, row_names
from modelgen.methodology.studies.loads.days import time_in_words
from modelgen.methodology.studies.loads.sites import COINCIDENCE, Peak, SiteInputs, peak_inputs
from modelgen.tables import (
    Input,
    Table,
    minimum,
    name_key,
    ratio,
    row_named,
    row_number,
    table,
    total_where,
)

GSP_SHEET = "GSP inputs"


class GspInputs(NamedTuple):
    name: Input
    peak: Peak


def gsp_inputs(length: int) -> GspInputs:
    about = "Or a group of them that is normally interconnected."
    names = row_names("GSP", length, "gsp", "GSP", GSP_SHEET, COINCIDENCE, about)
    together = "The highest half hour of all its generators together, in the latest year."
    return GspInputs(
        names, peak_inputs(NamedList(names, "gsp_"), "generation", COINCIDENCE, together)
    )


def generation_coincidence(gsps: GspInputs, sites: SiteInputs) -> tuple[Table, Table]:
    """The factor of each GSP, and the time of its peak."""
    assert gsps.name.rows
    keys, wanted = (
        table(title, "", COINCIDENCE, "For matching.", name_key(names))
        for title, names in (("Key of the GSP", gsps.name), ("Key of its GSP", sites.gsp))
    )
    row = table("Row of its GSP", "count", COINCIDENCE, "0 for none.", row_named(keys, wanted))
    measured = table(
        "Export capacity with data",
        "kVA",
        COINCIDENCE,
        "A generator with no readings is left out.",
        sites.has_output * sites.export_capacity,
    )
    capacity = table(
        "Export capacity at the GSP",
        "kVA",
        COINCIDENCE,
        "Of the generators that have data.",
        total_where(measured, row, row_number(gsps.name.rows)),
    )
    about = "Their highest output together, over their export capacity, and at most 1."
    factor = minimum(ratio(gsps.peak.kw, capacity), 1)
    time = time_in_words("peak generation", gsps.peak.day, gsps.peak.half_hour)
    return (
        table("Generation coincidence factor", "factor", COINCIDENCE, about, factor),
        table("Time of peak generation", "", COINCIDENCE, "By UK clock time.", time),
    )
