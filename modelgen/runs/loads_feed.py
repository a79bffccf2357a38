"""From the loads study to the inputs of the CDCM, the EDCM, a linked set and the ARP."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.changes import Change, changed
from modelgen.kinds.arp.forecast.periods import time_bands_in
from modelgen.kinds.linked.set_inputs import LinkedSet
from modelgen.kinds.loading import load_case
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.arp.observations import OBSERVATIONS, OBSERVED_YEARS
from modelgen.methodology.arp.periods import ENTERED
from modelgen.methodology.arp.years import FIRST
from modelgen.methodology.cdcm import inputs as cdcm
from modelgen.methodology.cdcm.customer_inputs import COINCIDENCE, LOAD_FACTOR
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.edcm.inputs import SUPER_RED_HOURS
from modelgen.methodology.edcm.model import edcm_of
from modelgen.methodology.identity import YEAR
from modelgen.methodology.model_versions import charging_year
from modelgen.methodology.studies.loads import sites
from modelgen.methodology.studies.loads.model import study_of
from modelgen.methodology.studies.loads.network_levels import PEAKING_BANDS, Mean
from modelgen.methodology.tariffs import UNITS
from modelgen.parsing.draft import Place
from modelgen.parsing.labels import site_key
from modelgen.runs.calculation import Run
from modelgen.tables import AnyAxis, Input, Table, Values
from modelgen.wording.messages import first_few

_HOURS_ALIKE = 0.05  # one year's super-red hours differ from another's by its count of weekdays


def run_study(path: Path, target: Case) -> Run:
    """Run a loads study for the year of the model that it feeds. A failed check is refused."""
    if target.model.kind not in ("cdcm", "edcm", "arp"):
        raise ModelgenError("--loads is for the CDCM, the EDCM, the ARP or a linked set")
    case = load_case("loads", path, target.model.version if path.is_dir() else None)
    run = Run(replace(case, given={**case.given, YEAR.key: target.given[YEAR.key]}))
    if run.failures:
        problem = f"{path}: the study fails a check, so its figures cannot be used."
        raise ModelgenError("\n".join([problem, *run.failures]))
    return run


def feed(case: Case, study: Run) -> Case:
    """The case with all that the study gives in place of what was typed, and with its source."""
    feeding = _Feed(case, study)
    if case.model.kind == "edcm":
        feeding.sites()
    else:
        feeding.cdcm()
    if case.model.kind == "arp":
        feeding.observations()
    return feeding.finished()


def feed_set(linked: LinkedSet, study: Run) -> LinkedSet:
    has_sites = study_of(study.case.model).super_red is not None
    edcm = feed(linked.edcm, study) if has_sites else linked.edcm
    return replace(linked, cdcm=feed(linked.cdcm, study), edcm=edcm)


@dataclass
class _Feed:
    case: Case
    run: Run
    changes: list[Change] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # By the key of each input that is fed: what of it is not the study's.
    provisos: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.study, self.typed = study_of(self.run.case.model), Values(self.case.given)
        self.version = VERSIONS[self.case.model_version]
        self.years = [int(x) for x in self.run.values[self.study.calendar.data_years][0]]

    def put(self, table: Input, value: float | None, row: str = "", column: str = "") -> None:
        place = Place(self.run.case.source, None, table.title, row, column)
        self.changes.append(Change(table.key, value, row, column, place))
        self.provisos.setdefault(table.key, "")

    def keep(self, table: Input, names: list[str]) -> None:
        if names:
            listed = first_few([f"'{each}'" for each in names])
            self.warnings.append(
                f"{table.title}: kept as typed for {listed}, which the study lacks."
            )
        if names and table.key in self.provisos:
            self.provisos[table.key] += f" As typed before for {listed}."

    def rows(self, table: Table) -> dict[str, list[float]]:
        """A table of the study, by the names of its rows."""
        return dict(zip(self.run.row_labels(table), self.run.values[table].tolist(), strict=True))

    def known(self, mean: Mean) -> dict[str, list[float]]:
        years = self.rows(mean.years)
        return {level: row for level, row in self.rows(mean.value).items() if years[level][0]}

    def cdcm(self) -> None:
        customers, factors = define_cdcm(self.version).customers, self.study.factors
        table, has_load = customers.load_characteristics, self.rows(factors.has_load)
        due = _applying(table, table.rows)
        found = [name for name in due if any(has_load.get(name, ()))]
        if not found:
            raise ModelgenError(
                f"{self.run.case.source}: it has no load for any tariff of model version "
                f"{self.case.model.version}. Give a study of that version's tariffs."
            )
        for column, source in ((LOAD_FACTOR, factors.load), (COINCIDENCE, factors.coincidence)):
            for name in found:
                self.put(table, self.rows(source)[name][0], name, column.name)
        self.keep(table, [name for name in due if name not in found])
        self._time_bands(customers.volumes)
        self._levels()

    def _time_bands(self, volumes: Input) -> None:
        """Each tariff keeps its forecast of units, and the study splits it between the rates."""
        if not (self.study.bands and self.study.units):
            return
        hours, shares = self.rows(self.study.bands.hours), self.rows(self.study.units.shares)
        for table in (cdcm.METERED_HOURS, cdcm.UNMETERED_HOURS):
            for band in table.rows or ():
                self.put(table, hours[band.name][0], band.name)
        totals = volumes[UNITS].compute(self.typed).sum(axis=1).tolist()
        kept: dict[str, None] = {}
        for tariff, units in zip(self.version.tariffs.published, totals, strict=True):
            split = shares.get(tariff.user.name, ())
            if any(split) and tariff.user.rates == len(UNITS):
                for rate, share in zip(UNITS, split, strict=True):
                    self.put(volumes, units * share, tariff.name, rate.name)
            elif units:
                kept[tariff.user.name] = None
        if volumes.key in self.provisos:
            self.provisos[volumes.key] = " It gives only the split of units between time bands."
        self.keep(volumes, list(kept))

    def _levels(self) -> None:
        levels = self.study.levels
        if levels is None:
            if self.study.bands:
                self.keep(cdcm.PEAKING, ["any level"])
            return
        for table, mean in (
            (cdcm.PEAKING, levels.peaking),
            (cdcm.REACTIVE_RATIOS, levels.reactive),
            (cdcm.DIVERSITY, levels.diversity),
        ):
            found = {name: row for name, row in self.known(mean).items() if min(row) >= 0}
            for level, figures in found.items():
                bands = [each.name for each in table.rows] if table.rows else [""]
                for band, figure in zip(bands, figures, strict=True):
                    self.put(table, figure, band, level)
            self.keep(table, [x for x in _applying(table, table.columns) if x not in found])

    def observations(self) -> None:
        """What the study observes takes the place of all three years, so that none is stale."""
        observed, factors = pack_of(self.case.model).observed, self.study.factors
        typed = define_cdcm(self.version).customers.load_characteristics
        fed = [change for change in self.changes if change.table in (typed.key, cdcm.PEAKING.key)]
        by_year = {
            LOAD_FACTOR.name: self.rows(factors.load_by_year),
            COINCIDENCE.name: self.rows(factors.coincidence_by_year),
        }
        has_data = self.rows(factors.has_load)
        if levels := self.study.levels:
            by_year |= {x.name: self.rows(levels.peaking_by_year[x]) for x in PEAKING_BANDS}
            has_data |= self.rows(levels.has_peaks)
        for index, observation in enumerate(OBSERVATIONS):
            exists = index < len(self.years)
            self.put(OBSERVED_YEARS, self.years[index] if exists else None, observation.name)
            for change in fed:
                source = typed if change.table == typed.key else cdcm.PEAKING
                labels = change.row, change.column
                whose, what = labels if source is typed else labels[::-1]
                known = exists and has_data[whose][index]
                value = by_year[what][whose][index] if known else None
                self.put(observed[source].years[index], value, *labels)
        self._compare_time_bands()

    def _compare_time_bands(self) -> None:
        """The pack counts its hours from time bands of its own."""
        if not self.study.bands:
            return
        ours = self.run.values[self.study.bands.hours][:, 0].reshape(2, -1).tolist()
        year = self.case.year
        for scheme, table in time_bands_in(self.case.given[ENTERED[FIRST].key]).items():
            if list(table.hours(year).values()) not in ours:
                self.warnings.append(
                    f"The pack's {scheme.name} time bands for year 1 are not the study's, so its "
                    "hours do not fit the units and probabilities. Make the two agree."
                )

    def sites(self) -> None:
        given, found = self.study.site_inputs, self.study.super_red
        if not (given and found):
            raise ModelgenError(f"{self.run.case.source}: it has no sites, so nothing for an EDCM")
        own, hours = edcm_of(self.case.model).sites, self.typed[SUPER_RED_HOURS].item()
        names = self.typed[own.name][:, 0]
        rows = {site_key(name): row for row, name in enumerate(names) if name}
        connected = hours - self.typed[own.hours_absent][:, 0]
        for table, source, flow in (
            (own.super_red_kw, found.kw_per_kva, given.imported),
            (own.super_red_kvar, found.kvar_per_kva, given.reactive),
            (own.super_red_export, found.export_kw, given.exported),
        ):
            measured, fed = self.rows(flow.hours), set()
            for name, (figure,) in self.rows(source).items():
                if measured[name][0] and (row := rows.get(site_key(name))) is not None:
                    scale = connected[row] if table is own.super_red_export else 1
                    self.put(table, figure * scale, names[row])
                    fed.add(row)
            in_use = np.flatnonzero(self.typed[table][:, 0]).tolist()
            self.keep(table, [names[row] for row in in_use if row not in fed])
        if others := [f"'{x}'" for x in self.rows(found.export_kw) if site_key(x) not in rows]:
            self.warnings.append(f"The study has sites that the EDCM lacks: {first_few(others)}.")
        theirs = self.run.values[sites.SUPER_RED_HOURS].item()
        if abs(theirs - hours) > _HOURS_ALIKE * hours:
            self.warnings.append(
                f"The EDCM has {hours:g} super-red hours, but the study has {theirs:g}. "
                "Check that both have the same time band."
            )

    def finished(self) -> Case:
        source, years = self.run.case.source, ", ".join(map(charging_year, self.years))
        name, evidence = Path(source).resolve().name, self.case.evidence
        for key, proviso in self.provisos.items():
            said = f"The loads study '{name}', of half hours in {years}.{proviso}"
            evidence = evidence.with_source(key, said)
        return replace(
            changed(self.case, self.changes),
            evidence=evidence.logging(f"Took the results of the loads study '{name}'."),
            warnings=(*self.case.warnings, *self.warnings),
            other_files=(*self.case.other_files, Path(source)),
        )


def _applying(table: Input, axis: AnyAxis | None) -> list[str]:
    """The rows, or the columns, in which any cell applies."""
    applies = np.asarray(table.applies.any(axis=int(axis == table.rows)))
    return [member.name for member, used in zip(axis or (), applies, strict=True) if used]
