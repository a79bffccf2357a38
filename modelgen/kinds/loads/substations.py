"""Reduces each substation's half hours to its peak in each year."""

from collections.abc import Sequence

import numpy as np

from modelgen.inputs.checking import empty_table
from modelgen.kinds.loads.folder import SUBSTATION_KVARH, SUBSTATION_KWH, SUBSTATIONS, LoadsFolder
from modelgen.kinds.loads.outliers import OF_A_SUBSTATION, lone_peak
from modelgen.kinds.loads.peaks import Peaks
from modelgen.kinds.loads.years import KW_PER_KWH, Year
from modelgen.methodology.levels import LEVELS
from modelgen.methodology.studies.loads.substations import SubstationInputs
from modelgen.parsing.folder import NAME, CheckedRow, Column
from modelgen.parsing.labels import positions_on
from modelgen.tables import POSITIVE, Array, Input
from modelgen.wording.messages import first_few

COLUMNS = (
    Column("substation", NAME, required=True),
    Column("level", NAME, required=True),
    Column("stands_for", POSITIVE, default=1),
)


def list_substations(folder: LoadsFolder) -> list[CheckedRow]:
    tables = folder.tables
    rows = tables.rows(SUBSTATIONS, COLUMNS, needed=False)
    tables.refuse_repeats(rows, "substation")
    tables.refuse_totals(rows, "substation")
    for row in rows:
        if positions_on(LEVELS).find(row["level"]) is None:
            levels = ", ".join(each.name for each in LEVELS)
            tables.refuse(row, "level", f"there is no such level. Use one of {levels}.")
    tables.stop_if_refused()
    return rows


def reduce_substations(
    folder: LoadsFolder, rows: list[CheckedRow], years: Sequence[Year], tables: SubstationInputs
) -> dict[Input, Array]:
    names = [row["substation"] for row in rows]
    peaks, kvar = Peaks(len(rows), years), empty_table(tables.kvar)
    spikes = []
    for piece in folder.pieces(SUBSTATION_KWH, names, years):
        peaks.take(piece)
        if when := lone_peak(years[piece.year], piece.values, OF_A_SUBSTATION):
            spikes.append(f"{names[piece.row]!r} at {when}")
    if spikes:
        folder.warnings.append(
            f"{folder.tables.path}: these peaks are far above nearly every other reading: "
            f"{first_few(spikes)}. Blank any that is a fault of metering or a transfer of load."
        )
    for piece in folder.pieces(SUBSTATION_KVARH, names, years):
        cell = piece.row, piece.year
        if peaks.counts[cell] and not np.isnan(kvarh := piece.values[peaks.indices[cell]]):
            kvar[cell] = kvarh * KW_PER_KWH
    lacking = (np.isnan(kvar) & (peaks.counts > 0)).any(axis=1)
    if folder.files[SUBSTATION_KVARH] and lacking.any():
        whose = first_few([repr(names[row]) for row in np.flatnonzero(lacking)])
        folder.warnings.append(
            f"{folder.tables.path}: there is no kVArh reading at some peak of {whose}. "
            "Those peaks are left out of kVAr for each kVA."
        )
    levels = (LEVELS.members[positions_on(LEVELS).find(row["level"]) or 0] for row in rows)
    return {
        tables.name: np.array(names),
        tables.level: np.array([each.name for each in levels]),
        tables.stands_for: np.array([row["stands_for"] for row in rows]),
        tables.kvar: kvar,
        tables.missing: [len(year.slots) for year in years] - peaks.counts,
    } | peaks.inputs(tables.kw, tables.day, tables.half_hour, tables.source)
