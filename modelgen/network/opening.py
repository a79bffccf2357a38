"""The files that a network's folder may hold."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.methodology.model_versions import ModelVersion
from modelgen.network import assets, contingencies, demand, diversity, flow_files
from modelgen.network.example import EXAMPLE, IllustrativeFolder
from modelgen.network.parameters import PARAMETERS
from modelgen.network.past_factors import PAST_FACTORS
from modelgen.network.sections import SECTIONS
from modelgen.parsing.folder import Folder
from modelgen.wording.messages import SURELY_MEANT, nearest

FILES = (
    PARAMETERS,
    assets.BUSES,
    assets.BRANCHES,
    SECTIONS,
    demand.INJECTIONS,
    demand.FORECASTS,
    diversity.SUBSTATIONS,
    contingencies.CONTINGENCIES,
    PAST_FACTORS,
    flow_files.FLOWS,
    flow_files.INCREMENTS,
    flow_files.LOST_LOAD,
)
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".ods")


def open_folder(path: Path | None, model_version: ModelVersion | None = None) -> Folder:
    """Open a network's folder, or without a path the illustrative DNO's."""
    if path is None:
        return IllustrativeFolder(EXAMPLE, model_version=model_version)
    if path.is_file():
        raise ModelgenError(f"{path}: this is one file. Give the network's folder.")
    if not path.is_dir():
        raise ModelgenError(
            f"{path}: there is no such folder. `modelgen example fcp -o FOLDER` writes one."
        )
    folder = Folder(path)
    present = sorted(each.name for each in path.glob("*"))
    absent = [name for name in FILES if name not in present]
    for name in present:
        suffix = Path(name).suffix.lower()
        if name in FILES or suffix not in _TABLE_SUFFIXES:
            continue
        # Without an optional table, a study would still give charges, but wrong ones.
        if meant := _misnamed(name, absent):
            problem = f"this would not be read. Save it as {meant}, or move it out of the folder."
            folder.faults.append(folder.place(name).fault(problem))
        elif suffix == ".csv":
            folder.warnings.append(f"{path / name} is not a network's file, and is not read.")
    if folder.has(flow_files.INCREMENTS) and not folder.has(flow_files.FLOWS):
        folder.warnings.append(f"{flow_files.INCREMENTS} is not read without {flow_files.FLOWS}.")
    folder.stop_if_refused()
    return folder


def _misnamed(name: str, files: list[str]) -> str | None:
    """The file that a name seems meant for. A longer one, like forecasts_old.csv, is set aside."""
    stem = name.lower().partition(".")[0]
    stems = {Path(each).stem: each for each in files if len(stem) <= len(Path(each).stem) + 1}
    return next((stems[near] for near in nearest(stem, stems, 1, SURELY_MEANT)), None)
