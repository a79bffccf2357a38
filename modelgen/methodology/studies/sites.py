"""Where each EDCM site takes its charge 1 from (¶6.1 of both schedules)."""

from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.common import BY_SITE
from modelgen.methodology.studies.lists import length_of, study_list
from modelgen.methodology.studies.outline import Contents
from modelgen.tables import Citation, Options, Result, lookup, table, when


def site_list(options: Options, citation: Citation) -> NamedList:
    about = "Named as in the EDCM's inputs."
    return study_list(options, "site", "EDCM site", BY_SITE, citation, about)


def site_locations(options: Options, locations: NamedList, citation: Citation) -> Contents:
    if not length_of(options, "site"):
        return Contents()
    sites = site_list(options, citation)
    number = sites.reference("location", "Location of the site", citation, locations, "0 if none.")
    name = table(
        "Location",
        "",
        citation,
        "Where the site takes its charge 1 from.",
        when(number > 0, lookup(locations.names, row=number), ""),
    )
    result = Result("Sites", (name,), ("location",), "site")
    return Contents(
        inputs={BY_SITE: ("Where each EDCM site is connected.", (sites, number))},
        results={"Site summary": ("The location of each EDCM site.", result)},
    )
