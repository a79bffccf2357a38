"""Prints the tables of docs/benchmarks.md. Name cases to run only those. Linux only."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

# A child's peak memory starts from its parent's, so this process imports nothing heavy.
from modelgen.evaluator.libreoffice import find_libreoffice, recalculating_command
from tools.bench.timing import ENVIRONMENT, in_turn, run_once

MODELGEN = Path(sys.executable).with_name("modelgen")
SHARED = Path(os.environ.get("MODELGEN_SHARED", "../shared"))
ROUNDS = {"cdcm": 5, "edcm-300": 5, "edcm-3000": 3, "arp": 5}
IRONCALC = "import ironcalc, sys; ironcalc.load_from_xlsx(sys.argv[1]).evaluate()"
STOCK = "import formulas, sys; formulas.ExcelModel().loads(sys.argv[1]).finish().calculate()"


def jobs(name, folder):
    kind, source, book = name.partition("-")[0], folder / f"{name}.yaml", folder / f"{name}.xlsx"
    found = {
        "build": [MODELGEN, "build", kind, source, "-o", book],
        "results": [MODELGEN, "results", kind, source],
        "verify": [MODELGEN, "verify", book],
        "LibreOffice": [*recalculating_command(find_libreoffice(), folder), book],
        "ironcalc": [sys.executable, "-c", IRONCALC, book],
    }
    if name == "cdcm":
        for path in sorted(folder.glob("scenarios-*.csv"), key=lambda each: each.stat().st_size):
            count = int(path.stem.partition("-")[2])
            found[f"{count:,} scenarios"] = [MODELGEN, "scenarios", kind, source, "--changes", path]
        if areas := sorted(SHARED.glob("reference/cdcm/2022-23/*/inputs.yml")):
            found[f"batch, {len(areas)} areas"] = [MODELGEN, "batch", kind, *areas, "-o", folder]
    if name == "edcm-300":
        linked, rises = folder / "linked.yaml", folder / "rises.csv"
        found["link"] = [MODELGEN, "link", linked, "-o", folder / "linked"]
        found["100 linked scenarios"] = [
            MODELGEN,
            "scenarios",
            "linked",
            linked,
            "--changes",
            rises,
        ]
    return found


def main(folder, names):
    subprocess.run([sys.executable, "-m", "tools.bench.cases", folder], check=True, env=ENVIRONMENT)
    print("| Case | Job | Seconds | Over LibreOffice | Peak MB |\n|---|---|--:|--:|--:|")
    for name in filter(names.__contains__, ROUNDS):
        costs = in_turn(jobs(name, folder), ROUNDS[name])
        lines = [
            (job, each.median, each.over(costs["LibreOffice"]), each.megabytes)
            for job, each in costs.items()
        ]
        if name == "cdcm" and "stock" in names:
            seconds, peak = run_once([sys.executable, "-c", STOCK, folder / "cdcm.xlsx"])
            lines.append(("stock `formulas`", seconds, seconds / costs["LibreOffice"].median, peak))
        for job, seconds, ratio, peak in lines:
            print(f"| {name} | {job} | {seconds:.2f} | {ratio:.2f} | {peak:.0f} |", flush=True)
    for name in filter(names.__contains__, ("network", "loads")):
        program = f"from tools.bench.{name} import run; run()"
        subprocess.run([sys.executable, "-c", program], check=True, env=ENVIRONMENT)


if __name__ == "__main__":
    if not find_libreoffice():
        sys.exit("The benchmarks need LibreOffice.")
    with TemporaryDirectory() as scratch:
        main(Path(scratch), sys.argv[1:] or [*ROUNDS, "stock", "network", "loads"])
