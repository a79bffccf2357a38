"""Puts the evidence pack together, as one HTML file that needs nothing else."""

from collections.abc import Mapping, Sequence
from importlib.metadata import version
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.linked.set_folder import workbook_name
from modelgen.kinds.loading import load_case
from modelgen.parsing.tariff_names import tariff_key
from modelgen.review.audit.auditor import Auditor
from modelgen.review.audit.linked_folder import FolderAudit
from modelgen.review.pack.chapter import Chapter, file_facts
from modelgen.review.pack.tariff_workings import priced_rows
from modelgen.runs.linked.solution import solve_linked_set
from modelgen.wording.messages import LOOSELY_ALIKE, did_you_mean, nearest
from modelgen.wording.templating import render


def pack_html(
    subject: Auditor | FolderAudit, last_year: Path | None, tariffs: Sequence[str]
) -> str:
    """The evidence pack. Without `tariffs`, its workings are for the first workbook's first."""
    if isinstance(subject, FolderAudit):
        link, auditors, status = subject, subject.auditors, subject.exit_status
    else:
        link, auditors, status = None, {subject.stamp.kind: subject}, subject.audit.exit_status
    chosen = _chosen(auditors, tariffs)
    last = _last_years_cases(last_year, list(auditors)) if last_year else {}
    return render(
        "pack/pack.html.j2",
        chapters=[Chapter(each, last.get(kind), chosen[kind]) for kind, each in auditors.items()],
        link=link,
        exit_status=status,
        last_files=[file_facts(each) for each in _files_behind(last)],
        generator=version("modelgen"),
    )


def _last_years_cases(path: Path, kinds: Sequence[str]) -> dict[str, Case]:
    """By kind. A linked set serves for any of its models, and its folder for its studies too."""
    if is_linked_set(path):
        cases = solve_linked_set(path).cases
        books = {kind: path / workbook_name(kind) for kind in kinds if kind not in cases}
        cases |= {kind: load_case(kind, book) for kind, book in books.items() if book.exists()}
        if kinds[0] not in cases:
            raise ModelgenError(f"{path}: this linked set has no {kinds[0].upper()} to compare.")
        return cases
    if len(kinds) > 1:
        raise ModelgenError(f"{path}: for a linked set, give last year's set: its file or folder.")
    return {kinds[0]: load_case(kinds[0], path)}


def _files_behind(cases: Mapping[str, Case]) -> list[Path]:
    paths = (each for case in cases.values() for each in case.files_read)
    return [each for each in dict.fromkeys(paths) if each.is_file()]


def _chosen(auditors: Mapping[str, Auditor], tariffs: Sequence[str]) -> dict[str, list[str]]:
    names = {kind: list(priced_rows(each)) for kind, each in auditors.items()}
    everywhere = [name for each in names.values() for name in each]
    wanted = []
    for tariff in tariffs or everywhere[:1]:
        alike = [name for name in everywhere if tariff_key(name) == tariff_key(tariff)]
        if not alike:
            advice = did_you_mean(nearest(tariff, everywhere, 3, LOOSELY_ALIKE))
            advice = advice or "`modelgen results` lists them."
            raise ModelgenError(f"there is no tariff or site '{tariff}'. {advice}")
        wanted += [tariff] if tariff in alike else alike
    return {kind: [x for x in dict.fromkeys(wanted) if x in each] for kind, each in names.items()}
