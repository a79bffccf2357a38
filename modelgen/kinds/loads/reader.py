"""Reads a folder of half-hourly files into the loads study's inputs."""

from pathlib import Path

import numpy as np

from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.inputs.user_lists import MAX_LIST_ROWS
from modelgen.kinds.loads.folder import MODEL_INPUTS, SITES, SUBSTATIONS, open_folder
from modelgen.kinds.loads.groups import group_inputs, read_groups
from modelgen.kinds.loads.sites import gsps_of, list_sites, reduce_sites
from modelgen.kinds.loads.substations import list_substations, reduce_substations
from modelgen.kinds.loads.time_bands import read_bands
from modelgen.methodology.identity import COMPANY, YEAR
from modelgen.methodology.model_versions import ModelVersion, version_for_study
from modelgen.methodology.studies.loads.model import define_study
from modelgen.methodology.studies.loads.structure import Structure
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.parsing.text import refusal
from modelgen.tables import Array, Input, Model


def read_folder(path: Path, model_version: ModelVersion | None = None) -> Case:
    folder = open_folder(path)
    year = folder.parameters[YEAR.key]
    version = model_version or version_for_study(year)
    # The small files come first, so that a fault in one is found at once.
    substations, sites = list_substations(folder), list_sites(folder)
    for name, rows in ((SUBSTATIONS, substations), (SITES, sites)):
        if len(rows) > MAX_LIST_ROWS:
            raise refusal(path / name, f"is over the limit of {MAX_LIST_ROWS:,} rows")
    seasons, super_red = read_bands(folder)
    tariffs = TARIFF_LISTS[version]
    groups = read_groups(folder, tariffs)
    structure = Structure(
        tariffs,
        tariffs.users.where(groups.columns.__contains__),
        len(groups.years),
        corrected=groups.correction is not None,
        seasons=len(seasons.unmetered) if seasons else 0,
        substations=len(substations),
        sites=len(sites),
        gsps=len(gsps_of(sites)),
    )
    study = define_study(version, structure.options)
    given = {COMPANY: np.array("Not named"), YEAR: np.array(version.year)}
    for key, table in MODEL_INPUTS.items():
        if folder.parameters[key] is not None:
            given[table] = np.array(folder.parameters[key])
    given |= group_inputs(study, groups)
    if seasons and study.bands:
        given |= seasons.inputs(study.bands.inputs)
    if study.substation_inputs:
        given |= reduce_substations(folder, substations, groups.years, study.substation_inputs)
    if sites and super_red:
        given |= reduce_sites(folder, sites, groups.years[-1], super_red, study)
    files = tuple(each for paths in folder.files.values() for each in paths)
    return Case(study.model, _by_key(study.model, given), str(path), tuple(folder.warnings), files)


def _by_key(model: Model, given: dict[Input, Array]) -> dict[str, Array]:
    found = {}
    for table in model.inputs:
        cells = found[table.key] = empty_table(table)
        cells[:] = np.reshape(given[table], table.shape) if table in given else table.default
        cells[~table.applies] = empty_table(table)[~table.applies]
    return found
