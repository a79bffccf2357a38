"""The EDCM's options: its power flow method, and the lengths of its lists."""

from dataclasses import dataclass

from modelgen.methodology.edcm.charge_1 import Method
from modelgen.methodology.edcm.fcp import FCP
from modelgen.methodology.edcm.lric import LRIC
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
