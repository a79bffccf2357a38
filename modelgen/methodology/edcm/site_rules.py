"""A site's figures that are typed, or else worked out by a rule (¶14.5, 15.13 and 17.3)."""

from typing import NamedTuple

from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.inputs import DOMINANCE_FROM_CAPACITIES
from modelgen.methodology.edcm.row_checks import oddity, search_keys
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.terms import cite_17_and_18
from modelgen.methodology.identity import YEAR
from modelgen.tables import (
    UNCITED,
    Check,
    Expression,
    Table,
    absolute,
    count_where,
    equal,
    fixed,
    flag,
    is_given,
    pointing_to,
    ratio,
    row_named,
    table,
    total_where,
    when,
)

_SPLIT, _DOMINANCE, _DEEMING = map(cite_17_and_18, ("14.5", "15.13", "17.2–17.3"))
_DEEMED_YEARS = fixed(
    "Period over which O&M is deemed to be capitalised",
    "years",
    _DEEMING,
    "From the connection of an exempt pre-2005 generator.",
    25,
)
_SHARING_TOLERANCE = fixed(
    "Tolerance on sole use assets shared by hand", "%", UNCITED, "Only for a warning.", 0.01
)


class Worked(NamedTuple):
    used: Table
    checks: tuple[Check, ...]


def generation_dominance(sites: Sites, capacity: Capacities, matters: Expression) -> Worked:
    """Whether each site is generation-dominated.

    `matters` holds for the sites whose charges depend on it.
    """
    by_capacity = table(
        "Export capacity is above import capacity",
        "flag",
        _DOMINANCE,
        "The test of Schedule 18, Annex 1, which both methods use.",
        flag(capacity.maximum_export > sites.import_capacity),
    )
    typed = sites.generation_dominated
    used = table(
        "Generation-dominated, as used",
        "flag",
        _DOMINANCE,
        "As entered. A blank follows the capacities if that is asked for, and is otherwise 0.",
        when(is_given(typed), typed, DOMINANCE_FROM_CAPACITIES * by_capacity),
    )
    check = oddity(
        "site whose dominance is not that of its capacities",
        matters & ~equal(used, by_capacity),
        _DOMINANCE,
        "Unless its kWh decide otherwise, a site is generation-dominated if its export capacity "
        f"is the greater. Mend '{typed.title}', or leave it blank with "
        f"'{DOMINANCE_FROM_CAPACITIES.title}' at 1.",
    )
    return Worked(used, (check,))


def capitalised_om(sites: Sites, import_assets: Table) -> Worked:
    typed, year = sites.capitalised_om, sites.exempt_since
    exempt = (sites.exempt_export > 0) & (import_assets > 0)
    running = table(
        "Period of deemed O&M is still running",
        "flag",
        _DEEMING,
        "1 if it has not ended when the charging year starts.",
        flag(is_given(year) & (year + _DEEMED_YEARS >= YEAR)),
    )
    deemed = table(
        "O&M is deemed to be capitalised",
        "flag",
        _DEEMING,
        "1 for an exempt generator whose period has not ended when the charging year starts.",
        running * flag(sites.exempt_export > 0),
    )
    used = table(
        "Share of sole use assets with capitalised O&M, as used",
        "%",
        _DEEMING,
        "As entered, or else as deemed.",
        when(is_given(typed), typed, deemed),
    )
    checks = (
        oddity(
            "share of capitalised O&M other than the deemed one",
            exempt & is_given(year) & ~equal(used, deemed),
            _DEEMING,
            f"The typed share is used. Clear '{typed.title}' to follow the year of connection.",
        ),
        oddity(
            "exempt generator without its year of connection",
            exempt & ~is_given(year) & ~is_given(typed),
            _DEEMING,
            f"It is charged for O&M that it may be deemed to have paid. Enter '{year.title}', "
            f"or else '{typed.title}'.",
        ),
    )
    return Worked(used, checks)


def moved_between_parts(sites: Sites, capacity: Capacities) -> Worked:
    """What to add to a row's sole use assets, so that the parts of a split site share them."""
    keys, typed = search_keys(sites.split_from), sites.sole_use_assets
    first = table(
        "First row of the split site",
        "no.",
        _SPLIT,
        "0 for a site that has not been split.",
        row_named(keys, keys),
    )
    first = pointing_to(sites.name, first)
    own_capacity = table(
        "Import and export capacity",
        "kVA",
        _SPLIT,
        "The part's weight.",
        sites.import_capacity + capacity.maximum_export,
    )
    has_assets = table(
        "Sole use assets are entered", "flag", _SPLIT, "1 if on this row.", flag(typed > 0)
    )

    def whole_site(part: Table) -> Expression:
        return when(first > 0, total_where(part, first, first), 0)

    all_assets, all_capacity = (
        table(f"{noun} of the whole site", unit, _SPLIT, "If it is split.", whole_site(part))
        for noun, unit, part in (("Sole use assets", "£", typed), ("Capacity", "kVA", own_capacity))
    )
    due = ratio(all_assets * own_capacity, all_capacity, typed)
    shortfall = table(
        "Sole use assets due to the part, less those entered",
        "£",
        _SPLIT,
        "The whole site's are shared in proportion to import and export capacity.",
        when(first > 0, due - typed, 0),
    )
    by_hand = table(
        "Sole use assets are shared by hand",
        "flag",
        _SPLIT,
        "1 where they are entered for more than one part.",
        flag(whole_site(has_assets) > 1),
    )
    moved = table(
        "Sole use assets moved between the parts of a split site",
        "£",
        _SPLIT,
        "None where they are shared by hand.",
        shortfall * (1 - by_hand),
    )
    checks = (
        oddity(
            "split site whose sole use assets do not follow capacity",
            by_hand * absolute(shortfall) > _SHARING_TOLERANCE * typed,
            _SPLIT,
            "The typed values are used. To have them shared, enter the whole on one part's row.",
        ),
        oddity(
            "split site with only one part",
            when(first > 0, count_where(first, first), 2) < 2,
            _SPLIT,
            f"Give every part the same '{sites.split_from.title}'.",
        ),
    )
    return Worked(moved, checks)
