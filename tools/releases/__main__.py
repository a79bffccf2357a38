"""Records what a git revision issues: `python -m tools.releases REVISION [KIND ...]`.

The revision's own code lays out many structures. Their lines are merged under rules, and the
record must then give further structures, at further lengths, cell for cell.
"""

import json
import lzma
import os
import pickle
import subprocess
import sys
import tarfile
import tomllib
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from modelgen.releases.records import RECORDS, UnrecordedError, lay_out
from tools import ROOT
from tools.releases.lines import Lines
from tools.releases.marker import WIDTHS, numbers_in
from tools.releases.rules import Merger
from tools.releases.structures import LONG, STRUCTURES

_MOST_ROUNDS = 25
_CHECKED_AGAIN = 4


class Release:
    """A revision's code, running in a process of its own."""

    def __init__(self, revision, folder):
        command = ["git", "archive", revision, "modelgen", "pyproject.toml"]
        packed = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
        with tarfile.open(fileobj=BytesIO(packed)) as archive:
            archive.extractall(folder, filter="data")
        self.name = tomllib.loads((folder / "pyproject.toml").read_text())["project"]["version"]
        metadata = folder / f"modelgen-{self.name}.dist-info" / "METADATA"
        metadata.parent.mkdir()
        metadata.write_text(f"Name: modelgen\nVersion: {self.name}\n")
        self.process = subprocess.Popen(
            [sys.executable, "-P", Path(__file__).with_name("issuer.py")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": str(folder)},
        )
        self.versions, self.kinds = pickle.load(self.process.stdout)

    def issue(self, kind, version, options):
        self.process.stdin.write(json.dumps([kind, version, options]).encode() + b"\n")
        self.process.stdin.flush()
        return pickle.load(self.process.stdout)


class Recorder:
    def __init__(self, release, kind):
        self.release, self.kind, self.structures = release, kind, STRUCTURES[kind]
        self.random, self.ids = Random(0), {}
        self.merger = Merger(self.structures.lengths)
        self._learn_long = lru_cache(8)(self._long_lines)
        self.telling = self._telling_lengths()

    def record(self):
        needed = [self._drawn(*each) for each in self.structures.needed(self.release.versions)]
        for each in needed:
            self.learn(*each)
        for _ in range(_MOST_ROUNDS):
            record = json.loads(json.dumps(self.merger.record()))
            trials = [self._drawn() for _ in range(self.structures.trials)]
            missed = [each for each in trials if self.fault(record, self._at_any_length(*each))]
            print(f"{self.kind}: {len(trials) - len(missed)} of {len(trials)} further structures")
            if not missed:
                break
            for each in missed:
                self.learn(*each)
        else:
            raise SystemExit(self.fault(record, self._at_any_length(*missed[0])))
        for each in needed[:_CHECKED_AGAIN] if self.structures.trials else needed:
            if fault := self.fault(record, self._at_any_length(*each)):
                raise SystemExit(fault)
        return record

    def _drawn(self, version=None, settled=None):
        versions = self.release.versions
        options = self.structures.draw(self.random, versions) | (settled or {})
        options = {name: value for name, value in options.items() if value is not None}
        return version or self.random.choice(versions), options

    def _issue(self, version, options, lengths):
        return self.release.issue(self.kind, version, options | lengths)

    def _long(self, options):
        return [name for name in self.structures.lengths if options.get(name) == LONG]

    def _at_any_length(self, version, options):
        names = self._long(options)
        lengths = [self.random.choice([2, 3, 7, 12, 30]) for _ in names]
        lengths[:2] = sorted(lengths[:2])
        return self._issue(version, options, dict(zip(names, lengths, strict=True)))

    def _telling_lengths(self):
        """Lengths that are, with their small multiples, in no label or formula."""
        if not self.structures.lengths:
            return {}
        short = dict.fromkeys(self.structures.lengths, LONG)
        probes = (self._issue(*self._drawn(each), short) for each in self.release.versions * 2)
        taken = set().union(*map(numbers_in, probes))
        chosen, length = {}, self.structures.shortest
        for name in self.structures.lengths:
            length += 2
            while not taken.isdisjoint(length * times for times in WIDTHS):
                length += 1
            taken |= {length * times for times in WIDTHS}
            chosen[name] = length
        return chosen

    def learn(self, version, options):
        lengths = self.structures.lengths
        filled = {name: self.telling[name] for name in lengths if options.get(name)}
        lines = self._learn_long(version, json.dumps(options | filled, sort_keys=True))
        if any(options[name] == 1 for name in filled.keys() & lines.options.keys()):
            long = {name: filled[name] for name in self._long(options)}
            workbook = self._issue(version, options, long)
            lines = Lines(workbook, lengths, self.ids, lines)
            self.merger.add(version, lines.options, lines.facts)

    def _long_lines(self, version, options):
        lines = Lines(
            self._issue(version, json.loads(options), {}), self.structures.lengths, self.ids
        )
        self.merger.add(version, lines.options, lines.facts)
        return lines

    def fault(self, record, workbook):
        """The first way in which the record does not give a workbook, if there is one."""
        name = f"{self.kind} {workbook['version']} {workbook['options']}"
        try:
            found = lay_out(record, workbook["version"], workbook["options"])
        except UnrecordedError as error:
            return f"{name}: {error}"
        pairs = [
            (workbook[part], getattr(found.book, part))
            for part in ("formulas", "constants", "names")
        ]
        pairs += [
            (dict.fromkeys(workbook["inputs"], 1), dict.fromkeys(found.inputs, 1)),
            (dict(enumerate(workbook["sheets"])), dict(enumerate(found.book.sheets))),
            (
                {
                    t["corner"]: json.dumps([len(t["members"]), t["facts"]])
                    for t in workbook["tables"]
                },
                {t.corner: json.dumps([t.height, t.facts]) for t in found.tables},
            ),
        ]
        for due, held in pairs:
            if due != held:
                key = next(each for each in due | held if due.get(each) != held.get(each))
                return f"{name}: {key} is {due.get(key)!r}, but recorded as {held.get(key)!r}"
        return ""


def main(revision, *kinds):
    with TemporaryDirectory() as folder:
        release = Release(revision, Path(folder))
        with release.process:
            for kind in kinds or release.kinds:
                text = json.dumps(Recorder(release, kind).record(), separators=(",", ":"))
                path = RECORDS / release.name / f"{kind}.json.xz"
                path.parent.mkdir(exist_ok=True)
                path.write_bytes(lzma.compress(text.encode()))
                print(f"{path.relative_to(ROOT)}: {path.stat().st_size:,} bytes")


if __name__ == "__main__":
    main(*sys.argv[1:])
