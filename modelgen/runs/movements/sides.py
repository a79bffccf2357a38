"""The two sides of a comparison: each is one model or a settled linked set, for one area."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recording import without_record
from modelgen.kinds.linked.set_folder import workbook_name
from modelgen.kinds.loading import load_case
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.hand_overs import LINKED_MODELS, HandOver
from modelgen.methodology.model_versions import charging_year
from modelgen.parsing.text import refusal
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve_linked_set

OLD, NEW = 0, 1

_SUFFIXES = (".yaml", ".yml", ".xlsx")


@dataclass(frozen=True, eq=False)
class Side:
    cases: Mapping[str, Case]
    source: Path
    hand_overs: tuple[HandOver, ...] = ()

    @cached_property
    def runs(self) -> dict[str, Run]:
        return {kind: Run(case) for kind, case in self.cases.items()}

    @property
    def first(self) -> Case:
        return next(iter(self.cases.values()))

    @property
    def company(self) -> str:
        return self.first.company

    @property
    def year(self) -> int:
        return self.first.year

    @property
    def caption(self) -> str:
        """Whose inputs they are, for which year, and from which file."""
        model = self.first.model
        what = "linked set" if self.hand_overs else model.kind.upper()
        variant = f", variant {model.variant}" if model.variant else ""
        return f"{self.company}, {what} {charging_year(self.year)}{variant} ({self.source.name})"

    @property
    def files_read(self) -> tuple[Path, ...]:
        cases = self.cases.values()
        return tuple(path for case in cases for path in case.files_read)


def side_of(case: Case) -> Side:
    return Side({case.model.kind: without_record(case)}, Path(case.source))


def load_side(model: str, path: Path, model_version: str | None) -> Side:
    if model != LINKED_SET:
        return replace(side_of(load_case(model, path, model_version)), source=path.absolute())
    solved = solve_linked_set(path, model_version)
    return Side(solved.cases, path.absolute(), solved.hand_overs)


def holds_areas(path: Path) -> bool:
    """Whether it is a folder, and not that of one linked set."""
    return path.is_dir() and not any((path / workbook_name(x)).exists() for x in LINKED_MODELS)


def paired_areas(
    model: str, old: Path, new: Path
) -> tuple[dict[str, tuple[Path, Path]], list[str]]:
    """Each area's two inputs by its name, and a warning for each that only one folder has."""
    before, after = _areas(model, old), _areas(model, new)
    pairs = {name: (before[name], path) for name, path in after.items() if name in before}
    if not pairs:
        raise ModelgenError(
            f"{old} and {new} have no area in common. Each needs a file or a folder for each "
            "area, under the same name in both."
        )
    alone = (path for name, path in (before | after).items() if name not in pairs)
    return pairs, [f"{path} is left out, since the other folder lacks it." for path in alone]


def _areas(model: str, folder: Path) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for entry in _entries(folder):
        name = entry.name if entry.is_dir() else entry.stem
        for path in _inputs_in(model, entry) if entry.is_dir() else [entry]:
            if found.setdefault(name, path) != path:
                problem = f"has two inputs for '{name}': {found[name].name} and {path.name}."
                raise refusal(folder, f"{problem} Keep one.")
    return found


def _inputs_in(model: str, folder: Path) -> list[Path]:
    if holds_areas(folder):
        return [each for each in _entries(folder) if each.is_file()]
    return [folder if model == LINKED_SET else folder / workbook_name(model)]


def _entries(folder: Path) -> list[Path]:
    """Without hidden files, and those that Excel keeps beside an open workbook."""
    try:
        entries = sorted(each for each in folder.iterdir() if not each.name.startswith((".", "~$")))
    except OSError as error:
        raise refusal(folder, f"cannot be read ({error.strerror}).") from error
    return [each for each in entries if each.is_dir() or each.suffix.lower() in _SUFFIXES]
