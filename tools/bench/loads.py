"""Three years of 8 groups, 300 sites and 500 substations: `results loads` against pandas alone."""

import os
import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.bench.timing import ENVIRONMENT

GROUPS, SITES, GENERATORS, SUBSTATIONS = 8, 300, 100, 500
ROUNDS = 3
MOST_RATIO, MOST_MEGABYTES = 3, 1000

_PANDAS = "import pandas, sys\nfor name in sys.argv[1:]: pandas.read_csv(name)"


def write(folder):
    """In a process of its own, since a child's peak memory starts from its parent's."""
    import numpy as np

    from modelgen.kinds.loads.example import example_files, half_hourly_csv, stamps_of
    from modelgen.kinds.loads.years import year_from
    from modelgen.methodology.tariff_lists import TARIFFS_2022

    slots = np.concatenate([year_from(year).slots for year in (2017, 2018, 2019)])
    stamps, chance = stamps_of(slots), np.random.default_rng(1)
    groups = ["system", *(each.name for each in TARIFFS_2022.users.members[:GROUPS])]
    substations = [f"Substation {number}" for number in range(SUBSTATIONS)]
    sites = [f"Site {number}" for number in range(SITES)]
    for name, columns in {
        "groups": groups,
        "substation_kwh": substations,
        "substation_kvarh": substations,
        "site_import_kwh": sites,
        "site_kvarh": sites,
        "site_export_kwh": sites[:GENERATORS],
    }.items():
        readings = {each: chance.uniform(0, 900, len(slots)) for each in columns}
        (folder / f"{name}.csv").write_bytes(half_hourly_csv(stamps, readings, 1))
    levels = ["GSPs"] * 10 + ["132kV/EHV"] * 60 + ["EHV/HV"] * (SUBSTATIONS - 70)
    rows = (f"{name},{level}\n" for name, level in zip(substations, levels, strict=True))
    (folder / "substations.csv").write_text("substation,level\n" + "".join(rows))
    rows = (f"{x},5000,{2000 * (n < GENERATORS)},GSP {n % 10}\n" for n, x in enumerate(sites))
    (folder / "sites.csv").write_text("site,import_kva,export_kva,gsp\n" + "".join(rows))
    files = example_files(years=3)
    for name in ("time_bands.yaml", "correction.csv"):
        (folder / name).write_bytes(files[name])


def _cost(*arguments):
    """Seconds of processor time, which other work on the machine disturbs least, and peak MB."""
    command = [sys.executable, *map(str, arguments)]
    with subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"exit status {process.returncode} from {command}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def run(rounds=ROUNDS):
    with TemporaryDirectory() as scratch:
        folder, book = Path(scratch), Path(scratch, "loads.xlsx")
        _cost("-c", f"from tools.bench.loads import Path, write; write(Path({scratch!r}))")
        files = sorted(folder.glob("*.csv"))
        jobs = {
            "pandas.read_csv": ("-c", _PANDAS, *files),
            "results": ("-m", "modelgen", "results", "loads", folder),
            "build": ("-m", "modelgen", "build", "loads", folder, "-o", book),
            "verify": ("-m", "modelgen", "verify", book),
        }
        costs = [{name: _cost(*job) for name, job in jobs.items()} for _ in range(rounds)]
        sizes = (sum(x.stat().st_size for x in each) / 1e6 for each in (files, [book]))
        print("{:,.0f} MB of CSV, and a workbook of {:.1f} MB".format(*sizes))
    print("| Job | Processor seconds | Over pandas | Peak MB |\n|---|--:|--:|--:|")
    missed = []
    for name in jobs:
        seconds = statistics.median(each[name][0] for each in costs)
        ratio = statistics.median(each[name][0] / each["pandas.read_csv"][0] for each in costs)
        peak = max(each[name][1] for each in costs)
        print(f"| {name} | {seconds:.1f} | {ratio:.2f} | {peak:.0f} |")
        missed += [name] * (name != "verify" and (ratio > MOST_RATIO or peak > MOST_MEGABYTES))
    assert not missed, f"over {MOST_RATIO} times pandas, or {MOST_MEGABYTES} MB: {missed}"


if __name__ == "__main__":
    run()
