"""An LRIC study's flows and loads against each other.

Changes in flow are not compared: a true one can be next to nothing in one scenario alone.
"""

from modelgen.methodology.studies.lric.inputs import (
    KVAR,
    KW,
    LOAD,
    OFF_PEAK,
    PEAK,
    Branches,
    HybridParts,
    Nodes,
)
from modelgen.methodology.studies.proportions import SLIGHT_KW, SLIGHT_MVA, dwarfed, in_proportion
from modelgen.tables import Check, Expression, Input, Member, absolute, equal, lookup

_ORDINARY_SECURITY = 10  # the most that an outage multiplies the flow of a branch in daily use
_MOST_KVAR_PER_KW = 20


def proportions(branches: Branches, nodes: Nodes, parts: HybridParts | None) -> list[Check]:
    base, worst = branches.base_flow, branches.contingency_flow

    def odd_flow(scenario: Member, other: Member) -> Expression:
        # A branch on standby has next to no base flow in either scenario.
        in_use = _ORDINARY_SECURITY * base[other] > worst[other]
        idle = in_use & dwarfed(base[scenario], worst[scenario], SLIGHT_MVA)
        return idle | dwarfed(worst[scenario], base[scenario], SLIGHT_MVA)

    is_load = equal(nodes.kind, LOAD)
    loads = "one of a load's two demands is next to nothing beside the other, or is all reactive"
    checks = [
        in_proportion(
            "Flows of branches",
            odd_flow(PEAK, OFF_PEAK) | odd_flow(OFF_PEAK, PEAK),
            "a base flow or a contingency flow is next to nothing beside the other",
        ),
        in_proportion("Loads of nodes", is_load & _odd_load(nodes.peak, nodes.off_peak), loads),
    ]
    if parts:
        odd = equal(lookup(nodes.kind, row=parts.node), LOAD)
        odd &= _odd_load(parts.peak, parts.off_peak)
        checks.append(in_proportion("Loads of hybrids", odd, loads))
    return checks


def _odd_load(peak: Input, off_peak: Input) -> Expression:
    def all_reactive(demand: Input) -> Expression:
        active, reactive = absolute(demand[KW]), absolute(demand[KVAR])
        return (active > SLIGHT_KW) & (reactive > _MOST_KVAR_PER_KW * active)

    apart = dwarfed(peak[KW], off_peak[KW], SLIGHT_KW) | dwarfed(off_peak[KW], peak[KW], SLIGHT_KW)
    return apart | all_reactive(peak) | all_reactive(off_peak)
