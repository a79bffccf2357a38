"""An LRIC study of about 1,500 buses: its load flows against a pandapower loop, and its memory."""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from modelgen.network.grid import Scenario
from modelgen.network.load_flows import run_load_flows
from modelgen.network.opening import open_folder
from modelgen.network.parameters import read_parameters
from modelgen.network.reading import read_network
from tests.support.networks import generated
from tests.support.pandapower_flows import HAS_NUMBA, Pandapower

BUSES = 1500
SAMPLE = 30  # of each kind of case
LEAST_RATIO = 8
MOST_MEGABYTES = 2000

# The peak is read in a process of its own: a child's would count that of this one, which it forks.
_RESULTS = """
import atexit, sys
from pathlib import Path
from modelgen.cli import main
status = Path("/proc/self/status")
atexit.register(lambda: print(status.read_text().split("VmHWM:")[1].split()[0], file=sys.stderr))
main(["results", "lric", sys.argv[1]])
"""


def _timed(work):
    clock, processor = time.perf_counter(), time.process_time()
    result = work()
    return result, np.array([time.perf_counter() - clock, time.process_time() - processor])


def run(buses=BUSES):
    tables, kinds, chance = generated(buses), frozenset({"lric"}), random.Random(1)
    with tempfile.TemporaryDirectory() as scratch:
        folder = open_folder(tables.write(Path(scratch)))
        network = read_network(folder, read_parameters(folder), kinds)
        flows, ours = _timed(lambda: run_load_flows(network, kinds, [], []))
        command = [sys.executable, "-c", _RESULTS, scratch]
        done, whole = _timed(lambda: subprocess.run(command, capture_output=True, check=True))
    megabytes = int(done.stderr.split()[-1]) / 1000

    theirs = Pandapower(tables)
    drawn = theirs.load()
    base = theirs.mva(drawn)
    outages, nodes = (chance.sample(each, SAMPLE) for each in (theirs.names, [*network.nodes]))
    _, for_outages = _timed(lambda: [theirs.mva(drawn, [name]) for name in outages])
    theirs.mva(drawn)
    reuse = {"recycle": {"bus_pq": True, "trafo": False, "gen": False}}
    theirs.mva(drawn, **reuse)
    _, for_increments = _timed(
        lambda: [theirs.incremented(drawn, each.bus.name, each.kind, **reuse) for each in nodes]
    )
    loop = 2 * (for_outages * len(theirs.names) + for_increments * len(network.nodes)) / SAMPLE
    gap = np.abs(base - flows.secured[Scenario.MAXIMUM, 0].base).max()

    cases = 2 * (len(network.branches) + len(network.nodes))
    pairs = sum(len(each.branches) for each in flows.changes.values())
    print(f"{len(network.buses):,} buses, {cases:,} cases, {pairs:,} pairs of node and branch")
    print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f}, numba: {HAS_NUMBA}")
    for name, mine, other in zip(("elapsed", "processor"), ours, loop, strict=True):
        print(f"Load flows, {name}: {mine:.1f} s; pandapower {other:.0f} s; {other / mine:.1f}×")
    print(f"Base flows agree within {gap:.1e} MVA")
    print(f"`results lric`: {whole[0]:.1f} s, {megabytes:,.0f} MB")
    assert loop[0] / ours[0] >= LEAST_RATIO, f"under {LEAST_RATIO} times as fast as pandapower"
    assert megabytes < MOST_MEGABYTES, f"over {MOST_MEGABYTES} MB"


if __name__ == "__main__":
    run()
