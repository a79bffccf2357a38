"""Writing a file so that a failure never damages the one that it replaces."""

import os
import shutil
import uuid
from pathlib import Path

from modelgen.errors import ModelgenError


def replace_file(path: Path, content: bytes) -> None:
    """Write beside `path`, then swap the finished file in."""
    try:
        if path.exists() and not path.is_file():
            raise ModelgenError(f"{path}: this is not a file. Give the name of a file to write.")
        _swap_in(path.resolve(), content)
    except OSError as error:
        raise ModelgenError(
            f"{path}: cannot write it ({error.strerror}). "
            "Check that the folder exists and that no other program has the file open."
        ) from error


def _swap_in(target: Path, content: bytes) -> None:
    draft = target.with_name(f".modelgen-{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def refuse_overwriting(output: Path, *sources: Path | None) -> None:
    """An input may hold what its output would lose, such as an analyst's notes."""
    for source in sources:
        if source and source.exists() and output.exists() and output.samefile(source):
            raise ModelgenError(f"{output}: this is the input too. Give another name to write to.")
