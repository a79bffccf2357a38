"""A network as an SVG picture, coloured by charge 1 or by years to reinforcement."""

from bisect import bisect_right
from dataclasses import dataclass

import numpy as np

from modelgen.methodology.model_versions import charging_year
from modelgen.network.grid import Branch, Bus, NodeKind
from modelgen.network.layout import lay_out
from modelgen.network.study import Study
from modelgen.runs.calculation import Run
from modelgen.wording.templating import render

# Light to dark, so that the order survives printing and colour blindness.
_RAMP = ("#f2c14e", "#f08a3c", "#d9482b", "#a01a4d", "#4b1167")
_PLAIN = "#a9b1ba"
_YEAR_STEPS = {"fcp": (2, 4, 6, 8), "lric": (5, 10, 20, 40)}


@dataclass(frozen=True)
class Shade:
    colour: str = _PLAIN
    label: str = ""


@dataclass(frozen=True)
class Colouring:
    subject: str
    shades: dict[Bus | Branch, Shade]
    key: list[Shade]


def drawing(study: Study, run: Run, *, by_years: bool) -> str:
    colouring = _by_years(study, run) if by_years else _by_charge(study, run)
    return render(
        "network.svg.j2",
        title=f"{run.case.company}, {charging_year(run.case.year)}",
        subject=f"{run.case.model.kind.upper()}: {colouring.subject}",
        diagram=lay_out(study.network),
        shades=colouring.shades,
        key=colouring.key,
        plain=Shade(),
    )


def _by_charge(study: Study, run: Run) -> Colouring:
    if study.grouping:
        charges = _group_charges(study, run)
        subject = "charge 1 of the group, its parent and its grandparent (£/kVA/year)"
    else:
        totals = run.values[run.result().tables[2]].sum(axis=1)
        by_node = list(zip(study.network.nodes, totals.tolist(), strict=False))
        # At a bus with both, load's charge is the one shown.
        by_node.sort(key=lambda pair: pair[0].kind is NodeKind.LOAD)
        charges = {node.bus: charge for node, charge in by_node}
        subject = "local plus remote charge 1 (£/kVA/year)"
    step = _round_step(max([*charges.values(), 0.01]) / len(_RAMP))
    shades: dict[Bus | Branch, Shade] = {
        bus: Shade(
            _RAMP[min(int(charge / step), len(_RAMP) - 1)] if charge >= 0.005 else _PLAIN,
            f"{charge:z.2f}",
        )
        for bus, charge in charges.items()
    }
    key = [Shade(each, f"{at * step:g} to {(at + 1) * step:g}") for at, each in enumerate(_RAMP)]
    return Colouring(subject, shades, [Shade(label="None, or below 0"), *key])


def _group_charges(study: Study, run: Run) -> dict[Bus, float]:
    assert study.grouping
    # Row 0 stands for no group.
    own = np.append(0, run.values[run.result().tables[0]])
    parent = np.append(0, run.case.given["group_parent"]).astype(int)
    totals = (own + own[parent] + own[parent[parent]])[1:].tolist()
    pairs = zip(study.grouping.groups, totals, strict=False)
    return {bus: total for group, total in pairs for bus in group.buses}


def _by_years(study: Study, run: Run) -> Colouring:
    kind = run.case.model.kind
    columns = [run.values[each] for each in run.result("Branches").tables]
    if kind == "fcp":
        years, none = np.where(columns[0] > 0, columns[1], np.inf), "Not within the study"
    else:
        years, none = np.where(columns[0] > 0, columns[2], np.inf), "No flow"
    steps, ramp = _YEAR_STEPS[kind], _RAMP[::-1]
    shades: dict[Bus | Branch, Shade] = {
        branch: Shade(ramp[bisect_right(steps, soonest)], f"{np.floor(soonest):z.0f}")
        for branch, soonest in zip(study.network.branches, years.min(axis=1), strict=True)
        if np.isfinite(soonest)
    }
    labels = [*(f"Under {step}" for step in steps), f"{steps[-1]} or more"]
    key = [*map(Shade, ramp, labels), Shade(label=none)]
    return Colouring("whole years to reinforcement", shades, key)


def _round_step(least: float) -> float:
    unit = 10.0 ** np.floor(np.log10(least))
    return float(next(unit * each for each in (1, 2, 2.5, 4, 5, 10) if unit * each >= least))
