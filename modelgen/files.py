"""Writing a file so that a failure never damages the one that it replaces."""

import os
import shutil
import stat
import time
import uuid
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path

from modelgen.errors import ModelgenError

MEGABYTE = 1_000_000
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls")

_DRAFT = ".modelgen-{}.tmp"
_DRAFT_SECONDS = 60  # one that is older than this was left by a process that was killed


def replace_file(path: Path, content: bytes) -> None:
    """Write beside `path`, then swap the finished file in."""
    replace_files({path: content})


def replace_keeping_copy(path: Path, content: bytes) -> Path | None:
    """Replace a file that may have been edited. Gives its copy, if it held anything else."""
    if not _holds_other(path, content):
        replace_file(path, content)
        return None
    copy = _first_free(path.parent, f"{path.stem}.replaced-", path.suffix)
    replace_files({path: content}, {path: copy})
    return copy


def replace_in_folder(folder: Path, contents: Mapping[Path, bytes]) -> Path | None:
    """Replace files that may have been edited. Gives the folder of their copies, if they change."""
    make_folder(folder)
    if not any(_holds_other(path, content) for path, content in contents.items()):
        replace_files(contents)
        return None
    kept = _first_free(folder, "replaced-")
    make_folder(kept)
    try:
        replace_files(contents, {path: kept / path.name for path in contents if path.is_file()})
    finally:
        with suppress(OSError):
            kept.rmdir()  # which succeeds only after a failure has left it empty
    return kept


def replace_files(
    contents: Mapping[Path, bytes], copies: Mapping[Path, Path] | None = None
) -> None:
    """Files that belong together: if one cannot be swapped in, the others are put back.

    `copies` says where to keep what some of them held.
    """
    *others, _ = contents  # nothing can fail after the last, so it needs no backup
    with ExitStack() as clean_up:
        drafts, backups = {}, {}
        for path, content in contents.items():
            with _explaining(path):
                _refuse_protected(path)
                drafts[path] = _write_beside(path, content, clean_up)
                if path in others and path.exists():
                    backups[path] = _write_beside(path, path.read_bytes(), clean_up)
        with ExitStack() as undo:
            for path, copy in (copies or {}).items():
                with _explaining(path):
                    undo.callback(copy.unlink, missing_ok=True)
                    shutil.copy2(path, copy)
            for path, draft in drafts.items():
                with _explaining(path):
                    draft.replace(path.resolve())
                if path in others:
                    undo.callback(_put_back, path, backups.get(path))
            undo.pop_all()
    for folder in {path.resolve().parent for path in contents}:
        remove_drafts(folder, _DRAFT_SECONDS)


def remove_drafts(folder: Path, older_than: float = 0) -> None:
    """Clear up after a process that was killed while it wrote. The age is in seconds."""
    for draft in folder.glob(_DRAFT.format("?" * 32)):
        with suppress(OSError):
            if not older_than or time.time() - draft.stat().st_mtime > older_than:
                draft.unlink()


def _holds_other(path: Path, content: bytes) -> bool:
    with _explaining(path):
        return path.is_file() and path.read_bytes() != content


def _first_free(folder: Path, start: str, end: str = "") -> Path:
    paths = (folder / f"{start}{number}{end}" for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def _refuse_protected(path: Path) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise ModelgenError(f"{path}: this is not a file. Give the name of a file to write.")
    if not path.stat().st_mode & stat.S_IWUSR:
        advice = "Give another name, or take its protection off."
        raise ModelgenError(f"{path}: it is read-only, so it was not replaced. {advice}")
    # Windows itself stops the swap. Elsewhere Excel would later save over the new file.
    marker = path.with_name(f"~${path.name}")
    if os.name != "nt" and marker.exists():
        raise ModelgenError(
            f"{path}: it is open in Excel, so nothing was changed. Close it, and try again. "
            f"If nobody has it open, delete {marker.name}."
        )


def _write_beside(path: Path, content: bytes, clean_up: ExitStack) -> Path:
    target = path.resolve()
    draft = target.with_name(_DRAFT.format(uuid.uuid4().hex))
    clean_up.callback(_discard, draft)
    with draft.open("xb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    if target.exists():
        shutil.copymode(target, draft)
    return draft


def _discard(draft: Path) -> None:
    # A failure here would hide the one that is being reported.
    with suppress(OSError):
        draft.unlink()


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
        advice = "Check that the folder exists, has room and may be written to."
        if isinstance(error, PermissionError) and os.path.lexists(path):
            advice = "If it is open in Excel or another program, close it and try again."
        problem = f"cannot write it ({error.strerror}), so it is as it was"
        raise ModelgenError(f"{path}: {problem}. {advice}") from error


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        advice = "Give a folder that exists, or a new one inside a folder that does."
        raise ModelgenError(f"{folder}: cannot make it ({error.strerror}). {advice}") from error


def fill_new_folder(folder: Path, files: Mapping[str, bytes], *read_with_them: str) -> None:
    """Write files by name, unless others that fit these patterns would be lost or mixed in."""
    make_folder(folder)
    for other in (each for pattern in read_with_them for each in folder.glob(pattern)):
        if not other.is_file() or other.read_bytes() != files.get(other.name):
            raise ModelgenError(f"{folder}: it already holds {other.name}. Give a new folder.")
    replace_files({folder / name: content for name, content in files.items()})


def refuse_overwriting(output: Path, *sources: Path | None) -> None:
    """Refuse to write over an input, which may hold notes that the output would lose."""
    for source in sources:
        if source and source.exists() and output.exists() and output.samefile(source):
            raise ModelgenError(f"{output}: this is the input too. Give another name to write to.")


def refuse_workbook_name(output: Path) -> None:
    """Refuse to write text under a workbook's name, which would destroy that workbook."""
    if output.suffix.lower() in WORKBOOK_SUFFIXES:
        raise ModelgenError(f"{output}: this output is text, not a workbook. Give another name.")


def require_suffix(output: Path, noun: str, *suffixes: str) -> None:
    if output.suffix.lower() not in suffixes:
        raise ModelgenError(f"{output}: a {noun}'s name must end in {suffixes[0]}")
