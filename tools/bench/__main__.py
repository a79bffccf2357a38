"""Prints the tables of docs/benchmarks.md. Linux only."""

import argparse
import compileall
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

# A child's peak memory starts from its parent's, so this process imports nothing heavy.
from modelgen.evaluator.libreoffice import find_libreoffice
from tools.bench.jobs import CASES, MAIN, Case
from tools.bench.report import HEADINGS, line
from tools.bench.timing import ENVIRONMENT, in_turn, run_once

STUDIES = ("network", "loads")
GROUPS = {"main": MAIN, "all": (*CASES, *STUDIES)}


def chosen():
    known = ", ".join([*CASES, *STUDIES])
    parser = argparse.ArgumentParser(prog="python -m tools.bench", description=__doc__)
    parser.add_argument(
        "cases",
        nargs="*",
        default=["main", *STUDIES],
        help=f"any of {known}; main for the first {len(MAIN)}; or all. "
        f"By default, main, {' and '.join(STUDIES)}",
    )
    parser.add_argument("--rounds", type=int, help="by default, from 1 to 3, by a case's length")
    options = parser.parse_args()
    names = [name for each in options.cases for name in GROUPS.get(each, [each])]
    if unknown := set(names) - {*CASES, *STUDIES}:
        parser.error(f"there is no case {min(unknown)}: choose from {known}")
    if options.rounds is not None and options.rounds < 1:
        parser.error("there must be at least one round")
    return list(dict.fromkeys(names)), options.rounds


def warm_up(folder):
    """Compiles the bytecode, and makes LibreOffice's profile."""
    compileall.compile_dir(Path(__file__).parents[2] / "modelgen", quiet=1)
    for job in Case("cdcm", folder).basic_jobs():
        run_once(job.command)


def time_cases(names, rounds, folder):
    inputs = {"cdcm", *(CASES[name].inputs for name in names)}
    writing = [sys.executable, "-m", "tools.bench.cases", folder, *inputs]
    subprocess.run(writing, check=True, env=ENVIRONMENT)
    warm_up(folder)
    print(HEADINGS)
    for name in names:
        plan = CASES[name]
        jobs = plan.jobs(Case(plan.inputs, folder))
        costs = in_turn({job.name: job.command for job in jobs}, rounds or plan.rounds)
        for job in jobs:
            print(line(plan.title, job, costs), flush=True)


def main():
    names, rounds = chosen()
    if cases := [name for name in names if name in CASES]:
        if not find_libreoffice():
            sys.exit("The benchmarks need LibreOffice.")
        with TemporaryDirectory() as scratch:
            time_cases(cases, rounds, Path(scratch))
    for name in filter(names.__contains__, STUDIES):
        given = rounds if rounds and name == "loads" else ""
        print(flush=True)
        program = f"from tools.bench.{name} import run; run({given})"
        subprocess.run([sys.executable, "-c", program], check=True, env=ENVIRONMENT)


if __name__ == "__main__":
    main()
