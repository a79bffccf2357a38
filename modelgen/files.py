"""Writing a file so that a failure never damages the one that it replaces."""

import os
import shutil
import uuid
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from modelgen.errors import ModelgenError

MEGABYTE = 1_000_000
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")


def replace_file(path: Path, content: bytes) -> None:
    """Write beside `path`, then swap the finished file in."""
    replace_files({path: content})


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """Files that belong together: if one cannot be swapped in, the others are put back."""
    *others, _ = contents  # nothing can fail after the last, so it needs no backup
    with ExitStack() as clean_up:
        drafts, backups = {}, {}
        for path, content in contents.items():
            with _explaining(path):
                if path.exists() and not path.is_file():
                    problem = "this is not a file. Give the name of a file to write."
                    raise ModelgenError(f"{path}: {problem}")
                drafts[path] = _write_beside(path, content, clean_up)
                if path in others and path.exists():
                    backups[path] = _write_beside(path, path.read_bytes(), clean_up)
        with ExitStack() as undo:
            for path, draft in drafts.items():
                with _explaining(path):
                    draft.replace(path.resolve())
                if path in others:
                    undo.callback(_put_back, path, backups.get(path))
            undo.pop_all()


def _write_beside(path: Path, content: bytes, clean_up: ExitStack) -> Path:
    target = path.resolve()
    draft = target.with_name(f".modelgen-{uuid.uuid4().hex}.tmp")
    with draft.open("xb") as stream:
        clean_up.callback(draft.unlink, missing_ok=True)
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    if target.exists():
        shutil.copymode(target, draft)
    return draft


def _put_back(path: Path, backup: Path | None) -> None:
    with _explaining(path):
        if backup:
            backup.replace(path.resolve())
        else:
            path.resolve().unlink()


@contextmanager
def _explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ModelgenError(
            f"{path}: cannot write it ({error.strerror}). "
            "Check that the folder exists and that no other program has the file open."
        ) from error


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        advice = "Give a folder that exists, or a new one inside a folder that does."
        raise ModelgenError(f"{folder}: cannot make it ({error.strerror}). {advice}") from error


def refuse_overwriting(output: Path, *sources: Path | None) -> None:
    """An input may hold what its output would lose, such as an analyst's notes."""
    for source in sources:
        if source and source.exists() and output.exists() and output.samefile(source):
            raise ModelgenError(f"{output}: this is the input too. Give another name to write to.")


def refuse_workbook_name(output: Path) -> None:
    """For text. Such a name is a slip, which would destroy any workbook that has it."""
    if output.suffix.lower() in WORKBOOK_SUFFIXES:
        raise ModelgenError(f"{output}: this output is text, not a workbook. Give another name.")
