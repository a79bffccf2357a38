"""What the network says of each EDCM site: where its charge 1 comes from, and its own figures."""

from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.lists import NamedList
from modelgen.methodology.studies.common import BY_SITE
from modelgen.methodology.studies.lists import length_of, study_list
from modelgen.methodology.studies.outline import Contents
from modelgen.tables import (
    FRACTION,
    NOT_NEGATIVE,
    Citation,
    Input,
    Options,
    Result,
    Text,
    flag,
    is_given,
    lookup,
    sizes,
    table,
    when,
)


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
    inputs, figures = _site_figures(sites)
    return Contents(
        inputs={BY_SITE: ("Where each EDCM site is connected.", (sites, number, inputs))},
        results={
            "Site summary": ("The location of each EDCM site.", result),
            "Site figures": ("Categories, sole use assets and credits, for the EDCM.", figures),
        },
    )


def _site_figures(sites: NamedList) -> tuple[tuple[Input, ...], Result]:
    coupling, sole_use, credits = map(cite_17_and_18, ("15.6", "14.2–14.3", "6.3–6.4"))
    category = sites.column(
        "category",
        "Customer category",
        "",
        coupling,
        "By the levels above the point of common coupling.",
        Text(),
    )
    assets = sites.column(
        "sole_use_assets",
        "Sole use assets",
        "£",
        sole_use,
        "Of the branches below that point.",
        NOT_NEGATIVE,
        optional=True,
        usual=sizes(1e4, 5e7),
    )
    factor = sites.column(
        "f_factor",
        "F factor",
        "ratio",
        credits,
        "Blank if the network has none.",
        FRACTION,
        optional=True,
    )
    tables = (
        table("Category", "", coupling, "Empty where none fits.", category),
        table("Sole use", "£", sole_use, "0 where no branch has such a value.", assets),
        table("Has an F factor", "flag", credits, "1 if so.", flag(is_given(factor))),
        table(
            "Eligible for credits",
            "%",
            credits,
            "All, unless the F factor is zero.",
            flag(factor > 0),
        ),
    )
    keys = ("category", "sole_use_assets", "has_f_factor", "charge_1_credit_share")
    return (category, assets, factor), Result("Site_Figures", tables, keys, "site")
