"""The EDCM's options: its power flow method, and the lengths of its lists."""

from dataclasses import dataclass

from modelgen.methodology.edcm.charge_1 import Method
from modelgen.methodology.edcm.fcp import FCP
from modelgen.methodology.edcm.inputs import BY_SITE
from modelgen.methodology.edcm.lric import LRIC
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.lists import NamedList, row_names
from modelgen.tables import Options

METHOD, SITES, LOCATIONS = "method", "sites", "locations"
STORAGE_TARIFFS, SINGLE_SITE = "storage_tariffs", "single_site"

# The inputs that name the rows of each list. The last is the first heading of the Tariffs result.
SITE_NAME, LOCATION_NAME, PUBLISHED_NAME = "site_name", "location_name", "site"

METHODS = {method.name.lower(): method for method in (FCP, LRIC)}


@dataclass(frozen=True)
class Structure:
    method: Method = FCP
    sites: int = 10  # rows, spare ones included
    locations: int = 10
    storage_tariffs: bool = True  # False leaves out the LDNO versions, where a version has any


def structure_from(options: Options) -> Structure:
    usual = Structure()
    method = str(options.get(METHOD, usual.method.name)).lower()
    if method not in METHODS:
        raise ValueError(f"'{METHOD}' is {' or '.join(METHODS)}")
    return Structure(
        METHODS[method],
        int(options.get(SITES, usual.sites)),
        int(options.get(LOCATIONS, usual.locations)),
        switch(options, STORAGE_TARIFFS, usual.storage_tariffs),
    )


def switch(options: Options, name: str, usual: bool) -> bool:
    value = options.get(name, int(usual))
    if value not in (0, 1):
        raise ValueError(f"'{name}' is 0 or 1")
    return value == 1


def site_list(structure: Structure) -> NamedList:
    citation, about = cite_17_and_18("3.2"), "No two sites may share one."
    return NamedList(
        row_names("Site", structure.sites, SITE_NAME, "Site name", BY_SITE, citation, about)
    )


def location_list(structure: Structure) -> NamedList:
    method = structure.method
    return NamedList(
        row_names(
            "Location",
            structure.locations,
            LOCATION_NAME,
            method.location,
            f"{method.name} inputs",
            method.citation,
            "Each needs its own name. To add one, fill in a spare row.",
        )
    )


def published_list(structure: Structure) -> NamedList:
    about = "Leave empty when setting charges. To price a new site later, paste the published ones."
    return NamedList(
        row_names(
            "Published charges",
            structure.sites,
            PUBLISHED_NAME,
            "Site with published charges",
            "Published inputs",
            cite_17_and_18("22.3–22.4"),
            about,
            required=False,
        )
    )
