"""Writes the benchmarks' inputs into a folder."""

import random
import sys
from dataclasses import replace
from pathlib import Path

from modelgen.kinds.linked.set_file import write_linked_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from tests.support.edcm_sites import generated_case

SCENARIOS = (5_000, 20_000)


def write_cases(folder):
    cases = {
        "cdcm": load_case("cdcm"),
        "edcm-300": generated_case(300),
        "edcm-3000": generated_case(3000),
        "arp": load_case("arp"),
    }
    for name, case in cases.items():
        write_yaml(folder / f"{name}.yaml", case)
    write_linked_set(folder / "linked.yaml", replace(illustrative_set(), edcm=cases["edcm-300"]))
    rises = "".join(f"s{n},allowed_revenue,{1 + n / 1000}\n" for n in range(100))
    (folder / "rises.csv").write_text("scenario,table,factor\n" + rises)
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
    write_cases(Path(sys.argv[1]))
