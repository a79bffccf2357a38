"""Repeats the headline comparison: our 2022/23 CDCM tariffs against those that were published.

It needs clones of f20/power-models, for the inputs, and WessexWater/chellow-rates, for the
Schedules of charges. docs/verification.md names the commits.
"""

import argparse
import sys
import tempfile
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.kinds.loading import load_case
from modelgen.methodology.tariffs import COMPONENTS
from modelgen.schedules.annexes import BAD_DEBT, EXCESS, LAST_RESORT
from modelgen.schedules.other_tables import adders_table, named_rows
from modelgen.schedules.reading import tariff_rows
from modelgen.tables import Values
from modelgen.xlsx import read_book

INPUTS = Path("models/CDCM/2022-02")
SCHEDULES = Path("2022/electricity/duos")
# An independent distributor's schedules, which repeat the host DNO's tariffs in each GSP Group.
MIRROR = "27/ENC-Tariffs-2022-2023-Revised-Annex-5.zip"
# Each area's own workbook where the repository has it, and otherwise its GSP Group in the mirror.
AREAS = {
    "ENWL": "G",
    "NPG-Northeast": "F",
    "NPG-Yorkshire": "M",
    "SPEN-SPD": "N",
    "SPEN-SPM": "D",
    "SSEN-SEPD": "20/sepd_schedule-of-charges-and-other-tables-april-2022_v1.2.xlsx",
    "SSEN-SHEPD": "P",
    "UKPN-EPN": "A",
    "UKPN-LPN": "C",
    "UKPN-SPN": "J",
    "WPD-EastM": "B",
    "WPD-SWales": "K",
    "WPD-SWest": "22/SWEB-Schedule of charges and other tables-2022 V.0.2.xlsx",
    "WPD-WestM": "14/MIDE-Schedule of charges and other tables-2022 V.0.2.xlsx",
}


def read_schedule(folder, area):
    source = AREAS[area]
    if source.endswith(".xlsx"):
        return read_book(folder / source)
    with zipfile.ZipFile(folder / MIRROR) as mirror, tempfile.TemporaryDirectory() as scratch:
        names = [each for each in mirror.namelist() if each.startswith(f"GSP {source} ")]
        if len(names) != 1:
            raise ModelgenError(f"{folder / MIRROR}: has {len(names)} files for GSP Group {source}")
        return read_book(mirror.extract(names[0], scratch))


def published_adders(schedule):
    """Annex 7's last resort and bad debt adders, in p/day. The first tariff pays both."""
    adders = named_rows(adders_table(schedule), 7)[0].charges
    return adders[LAST_RESORT] + (adders.get(EXCESS) or 0), adders[BAD_DEBT]


def with_adders(case, last_resort, bad_debt):
    """Costs that give these adders. They are part of the target, so the residual stays."""
    (table,) = (each for each in case.model.tables if each.title == "Customers who pay")
    (payers,) = Values(case.given)[table]
    pounds = np.array([last_resort, bad_debt]) * payers * 365 / 100
    costs = {"supplier_of_last_resort": pounds[None, :1], "eligible_bad_debt": pounds[None, 1:]}
    return replace(case, given={**case.given, **costs})


def pairs(case, schedule):
    """(tariff, charge, ours, published) for each charge that applies. A blank is zero."""
    published = {name.casefold(): charges for name, *charges in tariff_rows(schedule)}
    (table,) = case.model.results[0].tables
    ours = Values(case.given)[table]
    for row, column in np.argwhere(table.applies):
        name = table.rows.members[row].name
        if name.casefold() not in published:
            raise ModelgenError(f"{schedule.file}: has no tariff '{name}'")
        theirs = published[name.casefold()][column] or 0
        yield name, COMPONENTS.members[column].key, float(ours[row, column]), round(theirs, 9)


def compare(inputs, schedules, area):
    """How many values there are, how many are equal, and how many with the published adders."""
    case, schedule = load_case("cdcm", inputs / f"{area}.yml"), read_schedule(schedules, area)
    archived = list(pairs(case, schedule))
    adjusted = pairs(with_adders(case, *published_adders(schedule)), schedule)
    for name, charge, ours, theirs in archived:
        if ours != theirs:
            print(f"{area}, {name}, {charge}: ours is {ours}, and {theirs} was published")
    equal = (sum(ours == theirs for *_, ours, theirs in each) for each in (archived, adjusted))
    return len(archived), *equal


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tools.published", description=__doc__)
    parser.add_argument("power_models", type=Path)
    parser.add_argument("chellow_rates", type=Path)
    parser.add_argument(
        "--area", action="append", choices=AREAS, help="Only this. May be repeated."
    )
    given = parser.parse_args(arguments)
    folders = given.power_models / INPUTS, given.chellow_rates / SCHEDULES
    try:
        counts = [compare(*folders, area) for area in given.area or AREAS]
    except (ModelgenError, OSError, zipfile.BadZipFile) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2
    values, archived, adjusted = map(sum, zip(*counts, strict=True))
    print(f"Of {values:,} published values, {archived:,} are equal on the archived inputs,")
    print(f"and {adjusted:,} once the Step 5 costs are worked back from the published adders.")
    return int(adjusted != values)


if __name__ == "__main__":
    sys.exit(main())
