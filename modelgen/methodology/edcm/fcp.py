"""Charge 1 by forward cost pricing: a site's group, its parent and its grandparent (¶6.2)."""

from collections.abc import Callable
from typing import NamedTuple

from modelgen.methodology.constants import PENCE_PER_POUND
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
    Check,
    Expression,
    Input,
    Table,
    Text,
    absolute,
    add_up,
    cite,
    equal,
    flag,
    maximum,
    pointing_to,
    ratio,
    sizes,
    square_root,
    table,
    total,
    when,
)

_OUTPUTS, _GROUPS, _CHARGES = cite(17, "2.19"), cite(17, "6.1"), cite(17, "6.2")
_KIN = "parent", "grandparent"
_LONGEST_CHAIN = 8


class _Group(NamedTuple):
    """By location, or by site for one of the two groups above it."""

    charge: Table
    active: Table
    reactive: Table


def fcp_charge_1(groups: NamedList, sites: Sites) -> Charge1:
    name = groups.names
    parent_name = groups.column(
        "parent",
        "Parent network group",
        "",
        _OUTPUTS,
        "The group that supplies it. Blank for a GSP.",
        Text(),
    )
    entered = groups.column(
        "charge_1",
        "Charge 1",
        "£/kVA/year",
        _OUTPUTS,
        "From the power flow study.",
        ANY_NUMBER,
        required=True,
        # The cheapest reinforcement, shared by the largest group, comes to more than the least.
        usual=sizes(0.0001, 200, largest=0.1),
    )
    flows = (
        flow(groups, "load_kw", "Active power of load", "kW", _OUTPUTS, sizes(700, 2e6)),
        flow(groups, "load_kvar", "Reactive power of load", "kVAr", _OUTPUTS, sizes(300, 1e6)),
        flow(groups, "generation_kw", "Active power of generation", "kW", _OUTPUTS, sizes(1, 2e6)),
        flow(
            groups,
            "generation_kvar",
            "Reactive power of generation",
            "kVAr",
            _OUTPUTS,
            sizes(0, 5e5),
        ),
    )
    known = names(name, "location", ~equal(entered, 0))
    parent = link(parent_name, known, "parent group", "Spell it as in the list, or leave it blank.")
    no_loop = _no_loop(parent_name, parent.row)
    has_parents = Check(
        "Some network group has a parent",
        "",
        flag((total(known.in_use) > 1) & equal(total(parent.row), 0)),
        "Without parents there are no super-red unit rates. Name each group's parent.",
        warning=True,
        problem="No network group has a parent",
    )
    group = _Group(not_negative(entered), *_flow_shares(*flows))
    remote = _remote_charge(name, group.charge, parent.row)

    own = site_locations(sites, known)
    own_charge = table(
        "Charge 1 of the site's group",
        "£/kVA/year",
        _CHARGES,
        "Zero for a site with no location.",
        at_row(group.charge, own.row),
    )
    at_site: dict[str, Table] = {"group_charge_1": own_charge}
    row, above = own.row, []
    for kin in _KIN:
        about = "0 where there is none."
        row = table(f"Row of the site's {kin}", "no.", _GROUPS, about, at_row(parent.row, row))
        row = pointing_to(name, row)
        found = _for_site(group, row, kin)
        above.append(found)
        at_site[f"{kin}_charge_1"] = found.charge
        at_site[f"{kin}_active_share"] = found.active
        at_site[f"{kin}_reactive_share"] = found.reactive
    return Charge1(
        (name, parent_name, entered, *flows),
        (known, parent, no_loop, has_parents, group, remote),
        (entered, remote),
        at_site,
        *_site_charges(sites, own_charge, above),
        checks=(own.check, demand_is_negative(flows[0])),
    )


FCP = Method("FCP", 17, "Network group", _OUTPUTS, fcp_charge_1)


def _no_loop(parent_name: Input, parent: Table) -> Check:
    ancestor, steps = parent, 1
    while steps < _LONGEST_CHAIN:
        steps *= 2
        about = "0 where the chain of parents has ended."
        title = f"Row of the group {steps} steps up"
        ancestor = table(title, "no.", _GROUPS, about, at_row(ancestor, ancestor))
    advice = (
        f"Following the parents from this group must reach one with no parent within "
        f"{_LONGEST_CHAIN} groups."
    )
    return refusal("loop of parents", ancestor > 0, parent_name, advice)


def _remote_charge(name: Input, charge: Table, parent: Table) -> Table:
    about = "0 where there is none."
    grandparent = table("Row of the grandparent", "no.", _GROUPS, about, at_row(parent, parent))
    grandparent = pointing_to(name, grandparent)
    return table(
        "Remote charge 1 of the group",
        "£/kVA/year",
        _CHARGES,
        "That of its parent and its grandparent together, for the Schedule of charges.",
        at_row(charge, parent) + at_row(charge, grandparent),
    )


def _flow_shares(
    load_kw: Input, load_kvar: Input, generation_kw: Input, generation_kvar: Input
) -> tuple[Table, Table]:
    active, reactive = load_kw + generation_kw, load_kvar + generation_kvar
    apparent = table(
        "Apparent power through the group",
        "kVA",
        _CHARGES,
        "Load and generation together.",
        square_root(active**2 + reactive**2),
    )
    return (
        table(
            "Active share of the flow",
            "kW/kVA",
            _CHARGES,
            "1 where there is no flow.",
            ratio(absolute(active), apparent, 1),
        ),
        table(
            "Reactive share of the flow",
            "kVAr/kVA",
            _CHARGES,
            "Positive where the group takes reactive power, and 0 where there is no flow.",
            ratio(-reactive, apparent),
        ),
    )


def _for_site(group: _Group, row: Table, kin: str) -> _Group:
    def found(title: str, source: Table) -> Table:
        about = f"Zero for a site with no {kin} group."
        return table(f"{title} of the {kin}", source.unit, _CHARGES, about, at_row(source, row))

    return _Group(
        found("Charge 1", group.charge),
        found("Active share", group.active),
        found("Reactive share", group.reactive),
    )


def _site_charges(
    sites: Sites, own_charge: Table, above: list[_Group]
) -> tuple[Table, Table, Table]:
    kw, entered_kvar = sites.super_red_kw, sites.super_red_kvar
    limit = table(
        "Most kVAr for each kVA",
        "kVAr/kVA",
        _CHARGES,
        "Active and reactive power together cannot exceed the import capacity.",
        square_root(maximum(0, 1 - kw**2)),
    )
    kvar = table(
        "Average kVAr for each kVA, restricted",
        "kVAr/kVA",
        _CHARGES,
        "Held within the limit, leading or lagging.",
        when(entered_kvar > limit, limit, maximum(-limit, entered_kvar + 0)),
    )
    kvar_per_kw = table(
        "Average kVAr for each kW",
        "kVAr/kW",
        _CHARGES,
        "Zero for a site with no super-red kW, which pays for kVAr on capacity.",
        ratio(kvar, kw),
    )

    def of_each(title: str, unit: str, part: Callable[[_Group], Expression]) -> Expression:
        return add_up(
            table(f"{title}, from the {kin}", unit, _CHARGES, "It cannot be negative.", part(group))
            for kin, group in zip(_KIN, above, strict=True)
        )

    def on_reactive(group: _Group) -> Expression:
        return group.charge * maximum(0, group.reactive * kvar)

    on_kvar = table(
        "Charge 1 on the kVAr of a site with no super-red kW",
        "£/kVA/year",
        _CHARGES,
        "From the parent and the grandparent.",
        when(equal(kw, 0), of_each("Charge 1 on kVAr", "£/kVA/year", on_reactive), 0),
    )

    def on_kw(group: _Group) -> Expression:
        return group.charge * maximum(0, group.active + group.reactive * kvar_per_kw)

    remote = table(
        "Charge 1 on super-red kW",
        "£/kW/year",
        _CHARGES,
        "From the parent and the grandparent.",
        of_each("Charge 1 on kW", "£/kW/year", on_kw),
    )
    return (
        table(
            "Charge 1 on capacity",
            "p/kVA/day",
            _CHARGES,
            "From the site's own group.",
            PENCE_PER_POUND * (own_charge + on_kvar) / DAYS,
        ),
        table(
            "Charge 1 on super-red units",
            "p/kWh",
            _CHARGES,
            "Spread over the super-red hours.",
            PENCE_PER_POUND * remote / SUPER_RED_HOURS,
        ),
        table(
            "Charge 1 for export credits",
            "£/kVA/year",
            cite(17, "6.3"),
            "Of the group, its parent and its grandparent.",
            add_up([own_charge, *(group.charge for group in above)]),
        ),
    )
