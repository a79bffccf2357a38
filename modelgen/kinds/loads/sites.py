"""Reduces EHV sites' half hours to super-red totals, and generators' to their GSP's peak."""

import numpy as np

from modelgen.kinds.loads.folder import (
    SITE_EXPORT,
    SITE_IMPORT,
    SITE_KVARH,
    SITES,
    LoadsFolder,
    Piece,
)
from modelgen.kinds.loads.peaks import Peaks
from modelgen.kinds.loads.time_bands import in_super_red
from modelgen.kinds.loads.years import KW_PER_KWH, Year
from modelgen.methodology.studies.loads.model import Study
from modelgen.methodology.studies.loads.sites import SUPER_RED_HOURS, Peak
from modelgen.parsing.folder import NAME, CheckedRow, Column
from modelgen.tables import NOT_NEGATIVE, Array, Input
from modelgen.time_bands import BandTable
from modelgen.wording.messages import first_few

COLUMNS = (
    Column("site", NAME, required=True),
    Column("import_kva", NOT_NEGATIVE, "kVA", required=True),
    Column("export_kva", NOT_NEGATIVE, "kVA", default=0),
    Column("gsp", NAME, default=""),
)


def list_sites(folder: LoadsFolder) -> list[CheckedRow]:
    rows = folder.tables.rows(SITES, COLUMNS, needed=False)
    folder.tables.refuse_repeats(rows, "site")
    folder.tables.refuse_totals(rows, "site")
    folder.tables.stop_if_refused()
    return rows


def gsps_of(rows: list[CheckedRow]) -> dict[str, str]:
    """Those that have generators, by their names in lower case."""
    return {x["gsp"].lower(): x["gsp"] for x in rows if x["gsp"] and x["export_kva"]}


def reduce_sites(
    folder: LoadsFolder, rows: list[CheckedRow], year: Year, band: BandTable, study: Study
) -> dict[Input, Array]:
    tables, names, gsps = study.site_inputs, [row["site"] for row in rows], gsps_of(rows)
    assert tables
    super_red = in_super_red(band, year)
    imports, generation = Peaks(len(rows), [year]), _Generation(rows, list(gsps), year)
    given: dict[Input, Array] = {SUPER_RED_HOURS: super_red.sum() / KW_PER_KWH}
    unmeasured = np.ones(len(rows), dtype=bool)
    for start, flow, take in (
        (SITE_IMPORT, tables.imported, imports.take),
        (SITE_KVARH, tables.reactive, None),
        (SITE_EXPORT, tables.exported, generation.take),
    ):
        units, counts = np.zeros((2, len(rows)))
        for piece in folder.pieces(start, names, [year], signed=start == SITE_KVARH):
            within = piece.values[super_red]
            units[piece.row] += np.nansum(within)
            counts[piece.row] += np.count_nonzero(~np.isnan(within))
            if take:
                take(piece)
        given |= {flow.units: np.where(counts, units, np.nan), flow.hours: counts / KW_PER_KWH}
        unmeasured &= counts == 0
    if unmeasured.any():
        whose = first_few([repr(names[row]) for row in np.flatnonzero(unmeasured)])
        folder.warnings.append(
            f"{folder.tables.path / SITES}: {whose} have no super-red readings in {year}, the "
            f"latest year of data, so their figures are not passed on."
        )
    given |= {
        tables.name: np.array(names),
        tables.import_capacity: np.array([row["import_kva"] for row in rows]),
        tables.export_capacity: np.array([row["export_kva"] for row in rows]),
        tables.peak_export: generation.own.kw,
        tables.gsp: np.array([row["gsp"] for row in rows]),
    } | _inputs(imports, tables.peak)
    if study.gsp_inputs:
        given[study.gsp_inputs.name] = np.array(list(gsps.values()))
        given[tables.has_output] = generation.measured
        given |= _inputs(generation.peaks(), study.gsp_inputs.peak)
    return given


def _inputs(peaks: Peaks, tables: Peak) -> dict[Input, Array]:
    return peaks.inputs(tables.kw, tables.day, tables.half_hour, tables.source)


class _Generation:
    """The output of each GSP's generators together."""

    def __init__(self, rows: list[CheckedRow], gsps: list[str], year: Year) -> None:
        self._rows, self._gsps, self._year = rows, gsps, year
        self._kwh = np.zeros((len(gsps), len(year.slots)))
        self._files: dict[int, dict[str, None]] = {}
        self.own = Peaks(len(rows), [year])
        self.measured = np.zeros(len(rows))

    def take(self, piece: Piece) -> None:
        self.own.take(piece)
        site = self._rows[piece.row]
        if site["gsp"] and site["export_kva"]:
            gsp = self._gsps.index(site["gsp"].lower())
            self._kwh[gsp] += np.nan_to_num(piece.values)
            self._files.setdefault(gsp, {})[piece.file] = None
            self.measured[piece.row] = 1

    def peaks(self) -> Peaks:
        found = Peaks(len(self._gsps), [self._year])
        for gsp, files in self._files.items():
            found.take(Piece(gsp, 0, first_few(list(files), 3), self._kwh[gsp]))
        return found
