"""Driving scenarios, recovery factors and each node's charges (¶2.10 to 2.29)."""

from typing import NamedTuple

from modelgen.methodology.constants import KILO_PER_MEGA
from modelgen.methodology.studies.common import LRIC_ANNEX, LRIC_INCREMENT
from modelgen.methodology.studies.hybrids import blend
from modelgen.methodology.studies.lric.branch_costs import BaseCase, Increments
from modelgen.methodology.studies.lric.inputs import (
    KVAR,
    KW,
    LOAD,
    OFF_PEAK,
    PEAK,
    SCENARIOS,
    Branches,
    HybridParts,
    Nodes,
    Pairs,
)
from modelgen.tables import (
    Check,
    Expression,
    Member,
    Table,
    absolute,
    across,
    cite,
    count,
    equal,
    fixed,
    flag,
    lookup,
    maximum,
    row_number,
    square_root,
    stack,
    table,
    total,
    total_where,
    when,
)

POSITIVE, NEGATIVE = Member("Positive"), Member("Negative")
SIGNS = across("Sign", [POSITIVE, NEGATIVE])
LOCAL, REMOTE = Member("Local"), Member("Remote")
ELEMENTS = across("Element", [LOCAL, REMOTE])

LOAD_INCREMENT = fixed(
    "Increment of load, for pricing",
    "kVA",
    cite(LRIC_ANNEX, "8.6"),
    "0.1 MW at a power factor of 0.95, as the schedule rounds it.",
    105.26,
)


class Recovery(NamedTuple):
    driving_cost: Table
    increment: Table
    recovered: Table
    factors: Table


class NodalCharges(NamedTuple):
    costs: Table
    charge: Table
    demand: Table
    off_peak_charge: Table
    off_peak_demand: Table
    checks: tuple[Check, ...] = ()


def recovery(
    branches: Branches, nodes: Nodes, pairs: Pairs, base: BaseCase, increments: Increments
) -> Recovery:
    peak, off_peak = increments.cost[PEAK], increments.cost[OFF_PEAK]
    peak_drives = absolute(peak) >= absolute(off_peak)
    driving = stack(
        "Incremental cost in the driving scenario",
        "£/year",
        cite(LRIC_ANNEX, "8.2"),
        "Only the scenario with the cost of greater size keeps it.",
        [(PEAK, when(peak_drives, peak, 0)), (OFF_PEAK, when(peak_drives, 0, off_peak))],
        rows=pairs.listed.rows,
        columns=SCENARIOS,
    )
    paying = cite(LRIC_ANNEX, "8.4–8.5")
    size = table(
        "Increment for pricing",
        "kVA",
        paying,
        "That of load or of generation.",
        when(equal(nodes.kind, LOAD), LOAD_INCREMENT, KILO_PER_MEGA * LRIC_INCREMENT.size),
    )
    per_kva = table(
        "Increments in 1 kVA",
        "ratio",
        paying,
        "Negative for generation, which is paid what load pays.",
        when(equal(nodes.kind, LOAD), 1, -1) / size,
    )
    paid_for = stack(
        "Increments that the node pays for",
        "ratio",
        paying,
        "Its kVA in increments. The sign turns over at minimum demand.",
        [(PEAK, per_kva * _kva(nodes.peak)), (OFF_PEAK, -(per_kva * _kva(nodes.off_peak)))],
        rows=nodes.listed.rows,
        columns=SCENARIOS,
    )
    amounts = table(
        "Cost recovery",
        "£/year",
        paying,
        "What the node would pay for the branch. A credit is negative.",
        driving * lookup(paid_for, row=pairs.node),
    )
    sums = cite(LRIC_ANNEX, "8.6–8.7")
    amount = total(amounts, over=SCENARIOS)
    by_sign = stack(
        "Charges and credits",
        "£/year",
        sums,
        "Kept apart, each as a size.",
        [(POSITIVE, maximum(0, amount)), (NEGATIVE, maximum(0, -amount))],
        rows=pairs.listed.rows,
        columns=SIGNS,
    )
    recovered = table(
        "Cost recovery of the branch",
        "£/year",
        sums,
        "From all nodes, in both scenarios.",
        total_where(by_sign, pairs.branch, row_number(branches.listed.rows)),
    )
    factors = table(
        "Recovery factor",
        "ratio",
        cite(LRIC_ANNEX, "8.9–8.10"),
        "What brings the recovery down to the annuitised cost; otherwise 1.",
        when(recovered > base.annuity, base.annuity / recovered, 1),
    )
    return Recovery(driving, size, recovered, factors)


def nodal_charges(branches: Branches, nodes: Nodes, pairs: Pairs, limits: Recovery) -> NodalCharges:
    factors = table(
        "Recovery factor of the branch affected",
        "ratio",
        limits.factors.citation,
        "For each sign.",
        lookup(limits.factors, row=pairs.branch),
    )
    scaled = table(
        "Incremental cost after the recovery factor",
        "£/year",
        cite(LRIC_ANNEX, "8.11"),
        "The sign of the cost picks the factor.",
        limits.driving_cost * when(limits.driving_cost > 0, factors[POSITIVE], factors[NEGATIVE]),
    )
    split = cite(LRIC_ANNEX, "8.16–8.17")
    about, of_node = "That of the node incremented.", lookup(nodes.voltage, row=pairs.node)
    voltage = table("Voltage of the increment", nodes.voltage.unit, split, about, of_node)
    local = table(
        "Local branch",
        "flag",
        split,
        "1 for a circuit at the node's voltage, or a transformer down to it.",
        flag(equal(lookup(branches.voltage, row=pairs.branch), voltage)),
    )
    node = row_number(nodes.listed.rows)
    adding = cite(LRIC_ANNEX, "8.12–8.13")
    costs = table(
        "Nodal incremental cost",
        "£/year",
        adding,
        "Over all branches. Only the cost at maximum demand goes into charge 1.",
        total_where(scaled, pairs.node, node),
    )

    def charge(number: int, scenario: Member, period: str) -> Table:
        elements = stack(
            f"{period.capitalize()} incremental cost",
            "£/year",
            split,
            "As local or remote.",
            [(LOCAL, scaled[scenario] * local), (REMOTE, scaled[scenario] * (1 - local))],
            rows=pairs.listed.rows,
            columns=ELEMENTS,
        )
        return table(
            f"Charge {number} at the node",
            "£/kVA/year",
            adding,
            f"The {period} incremental costs over the size of the increment.",
            total_where(elements, pairs.node, node) / limits.increment,
        )

    peak, off_peak = charge(1, PEAK, "peak"), charge(2, OFF_PEAK, "off-peak")
    return NodalCharges(costs, peak, nodes.peak, off_peak, nodes.off_peak)


def with_hybrids(nodes: Nodes, parts: HybridParts, own: NodalCharges) -> NodalCharges:
    citation, node = cite(LRIC_ANNEX, "8.18"), row_number(nodes.listed.rows)

    def blended(
        number: int, noun: str, charge: Table, demand: Table, moved: Table
    ) -> tuple[Table, Table]:
        weights = table(f"{noun} of each part", "kVA", citation, "Its weight.", _kva(moved))
        title = "Share of each part" if number == 1 else "Off-peak share of each part"
        mix = blend(nodes.listed, parts.hybrid, parts.node, weights, citation, title)
        moving = cite(LRIC_ANNEX, "8.19")
        kept = demand - total_where(moved, parts.node, node)
        left = table(f"{noun} left at the node", "", moving, "Less what moves to hybrids.", kept)
        return (
            table(
                f"Charge {number}, with hybrids",
                "£/kVA/year",
                citation,
                "A hybrid takes the weighted average of its parts.",
                charge + mix.average(charge),
            ),
            table(
                f"{noun}, with hybrids",
                "",
                moving,
                "A site's demand moves from its nodes to its hybrid.",
                left + total_where(moved, parts.hybrid, node),
            ),
        )

    weighted = Check(
        "The parts of hybrids have their minimum demand",
        "",
        flag(equal(count(parts.off_peak), 0)),
        "Without it, a hybrid's charge 2 weights its parts equally. No tariff uses charge 2.",
        warning=True,
        problem="The parts of hybrids have no minimum demand",
    )
    return NodalCharges(
        own.costs,
        *blended(1, "Demand", own.charge, own.demand, parts.peak),
        *blended(2, "Off-peak demand", own.off_peak_charge, own.off_peak_demand, parts.off_peak),
        (weighted,),
    )


def _kva(power: Table) -> Expression:
    return square_root(power[KW] ** 2 + power[KVAR] ** 2)
