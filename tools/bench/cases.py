"""Writes the named cases' inputs into a folder."""

import random
import sys
from dataclasses import replace
from pathlib import Path

from modelgen.kinds.linked.set_file import write_linked_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from tests.support.edcm_sites import generated_case
from tools.bench.jobs import SCENARIOS


def write_case(folder, name):
    kind, _, sites = name.partition("-")
    case = generated_case(int(sites)) if sites else load_case(kind)
    write_yaml(folder / f"{name}.yaml", case)
    if name == "edcm-300":
        write_linked_set(folder / "linked.yaml", replace(illustrative_set(), edcm=case))
        rises = "".join(f"s{n},allowed_revenue,{1 + n / 1000}\n" for n in range(100))
        (folder / "rises.csv").write_text("scenario,table,factor\n" + rises)
    if name == "cdcm":
        write_scenarios(folder)


def write_scenarios(folder):
    rng = random.Random(9)
    for count in SCENARIOS:
        # Volumes reach nearly every table, so little is shared between these scenarios.
        lines = (
            f"s{n},volumes,,{rng.uniform(0.9, 1.1)}\ns{n},correction_factor,{rng.gauss(0, 1e7)},\n"
            for n in range(count)
        )
        text = "scenario,table,value,factor\n" + "".join(lines)
        (folder / f"scenarios-{count}.csv").write_text(text)


if __name__ == "__main__":
    for each in sys.argv[2:]:
        write_case(Path(sys.argv[1]), each)
