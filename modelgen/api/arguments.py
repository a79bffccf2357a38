"""Checks the arguments that several functions take."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from modelgen.errors import ModelgenError

AnyPath = str | os.PathLike[str]


def optional_path(path: AnyPath | None) -> Path | None:
    return None if path is None else Path(path)


def source_and_output(source: AnyPath | None, output: AnyPath | None) -> tuple[Path | None, Path]:
    """The two paths of a command whose input may be left out. A lone one must be a new output."""
    if output is not None:
        return optional_path(source), Path(output)
    if source is None or Path(source).exists():
        raise ModelgenError("say where to write, with output=")
    return None, Path(source)


def as_list(given: str | Iterable[str]) -> list[str]:
    """The values of an option that may be repeated, which Python may give as one string."""
    return [given] if isinstance(given, str) else list(given)


def one_of(choices: Sequence[str], given: str, noun: str) -> str:
    """The choice that was given, in any letter case."""
    for choice in choices:
        if choice.lower() == given.lower():
            return choice
    raise ModelgenError(f"there is no {noun} '{given}': choose one of {', '.join(choices)}")
