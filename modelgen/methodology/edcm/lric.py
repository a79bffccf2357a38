"""Charge 1 by long run incremental cost: local and remote charges at a point (¶6.2 to 6.4)."""

from modelgen.methodology.constants import DUST_DECIMALS, PENCE_PER_POUND
from modelgen.methodology.edcm.charge_1 import (
    Charge1,
    Method,
    at_row,
    demand_is_negative,
    flow,
    not_negative,
    site_locations,
)
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.row_checks import link, names, refusal
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.identity import DAYS
from modelgen.methodology.lists import NamedList
from modelgen.tables import (
    ANY_NUMBER,
    AnyAxis,
    Input,
    Table,
    Text,
    cite,
    count_where,
    equal,
    fixed,
    lookup,
    minimum,
    pointing_to,
    rounded,
    row_number,
    sizes,
    square_root,
    table,
    total_where,
    when,
)

_POINTS, _CHARGES, _CLUSTER = cite(18, "6.1"), cite(18, "6.2"), cite(18, "6.2–6.3")
_LARGEST_SET = 8
_MOST_POINTS = fixed(
    "Most points in a linked set", "count", _CHARGES, "A larger set is a fault.", _LARGEST_SET
)


def lric_charge_1(points: NamedList, sites: Sites) -> Charge1:
    name = points.names
    linked_name = points.column(
        "linked_to",
        "Linked point",
        "",
        _CHARGES,
        "Any other point of the same set. A chain, a ring or a star all make one set.",
        Text(),
    )
    local, remote = (
        points.column(
            f"{part.lower()}_charge_1",
            f"{part} charge 1",
            "£/kVA/year",
            _POINTS,
            "From the power flow study.",
            ANY_NUMBER,
            required=True,
            usual=sizes(0, 200, largest=0.1),
        )
        for part in ("Local", "Remote")
    )
    kw = flow(points, "flow_kw", "Active power flow", "kW", _CHARGES, sizes(0, 2e6, largest=500))
    kvar = flow(
        points, "flow_kvar", "Reactive power flow", "kVAr", _CHARGES, sizes(0, 1e6, largest=100)
    )

    known = names(name, "location", ~equal(local, 0) | ~equal(remote, 0))
    linked = link(linked_name, known, "linked point", "Spell it as in the list, or leave it blank.")
    following, sets = _linked_sets(points.rows, linked.row)
    size = table(
        "Points in the set", "count", _CHARGES, "1 for a point alone.", count_where(sets, sets)
    )
    small_enough = refusal(
        "set of too many linked points",
        (size > _MOST_POINTS) | ~equal(sets, lookup(sets, row=following)),
        linked_name,
        f"A set of linked points has at most {_LARGEST_SET}.",
    )
    set_local, set_remote = _averages(sets, size, kw, kvar, local, remote)
    set_factor = _power_factor(sets, kw, kvar)

    own = site_locations(sites, known)

    def at_site(title: str, source: Table, otherwise: int) -> Table:
        about = f"{otherwise} for a site with no location."
        value = at_row(source, own.row, otherwise)
        return table(f"{title} at the site", source.unit, _CHARGES, about, value)

    site_local = at_site("Local charge 1", set_local, 0)
    site_remote = at_site("Remote charge 1", set_remote, 0)
    power_factor = at_site("Power factor", set_factor, 1)
    return Charge1(
        (name, linked_name, local, remote, kw, kvar),
        (known, linked, sets, small_enough, set_local, set_remote, set_factor),
        (local, remote),
        {
            "site_local_charge_1": site_local,
            "site_remote_charge_1": site_remote,
            "site_power_factor": power_factor,
        },
        capacity=table(
            "Charge 1 on capacity",
            "p/kVA/day",
            _CHARGES,
            "The local charge.",
            PENCE_PER_POUND * site_local / DAYS,
        ),
        super_red=table(
            "Charge 1 on super-red units",
            "p/kWh",
            _CHARGES,
            "The remote charge, for each kW, spread over the super-red hours.",
            PENCE_PER_POUND * site_remote / power_factor / SUPER_RED_HOURS,
        ),
        for_credit=table(
            "Charge 1 for export credits",
            "£/kVA/year",
            cite(18, "6.4"),
            "Local and remote.",
            site_local + site_remote,
        ),
        checks=(own.check, demand_is_negative(kw)),
    )


LRIC = Method("LRIC", 18, "LRIC point", _POINTS, lric_charge_1)


def _linked_sets(points: AnyAxis, linked: Table) -> tuple[Table, Table]:
    """Each point's next point, and a number that all the points of its set share.

    From anywhere in a set, the links lead to the same last point or the same ring. The lowest
    row there numbers the set. Each table doubles the steps that the one before has taken.
    """
    own_row = row_number(points)
    following = table(
        "Row of the next point",
        "no.",
        _CHARGES,
        "Its own row, for a point with no link.",
        when(equal(linked, 0), own_row, linked),
    )
    ahead, lowest_row, steps = following, own_row, 1
    while steps < _LARGEST_SET:
        further = ahead if steps == 1 else lookup(lowest_row, row=ahead)
        steps *= 2
        lowest_row = table(
            f"Lowest row of {steps} points along the links",
            "no.",
            _CHARGES,
            "Starting with this one.",
            minimum(lowest_row, further),
        )
        about = "The links stop at a point that has none."
        ahead = table(f"Row {steps} links on", "no.", _CHARGES, about, lookup(ahead, row=ahead))
    about = "The lowest row of the point or ring where the links end. A whole set shares it."
    shared = table("Linked set", "no.", _CHARGES, about, lookup(lowest_row, row=ahead))
    assert linked.points_to is not None
    return following, pointing_to(linked.points_to, shared)


def _averages(sets: Table, size: Table, kw: Input, kvar: Input, *charges: Input) -> list[Table]:
    kva = table(
        "Apparent power flow", "kVA", _CHARGES, "At the point.", square_root(kw**2 + kvar**2)
    )
    set_kva = table(
        "Sum of the set's apparent flows",
        "kVA",
        _CHARGES,
        "Over the linked points.",
        total_where(kva, sets, sets),
    )
    weight = table(
        "Weight of the point in its set",
        "%",
        _CHARGES,
        "By flow, or equal where the whole set has none.",
        when(equal(set_kva, 0), 1 / size, kva / set_kva),
    )

    def average(charge: Input) -> Table:
        about = "A point with a negative charge keeps its weight."
        part = not_negative(charge) * weight
        weighted = table(f"{charge.title}, weighted", charge.unit, _CHARGES, about, part)
        title, whole = f"{charge.title} of the set", total_where(weighted, sets, sets)
        return table(title, charge.unit, _CHARGES, "The weighted average.", whole)

    return [average(charge) for charge in charges]


def _power_factor(sets: Table, kw: Input, kvar: Input) -> Table:
    active, reactive = (
        table(
            f"{each.title} of the set",
            each.unit,
            _CLUSTER,
            "Over the linked points.",
            rounded(total_where(each, sets, sets), DUST_DECIMALS),
        )
        for each in (kw, kvar)
    )
    return table(
        "Power factor of the set",
        "kW/kVA",
        _CLUSTER,
        "1 where generation dominates, or no active power flows.",
        when(active < 0, -active / square_root(active**2 + reactive**2), 1),
    )
