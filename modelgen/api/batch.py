"""Builds and verifies many workbooks at once."""

import os
from collections.abc import Iterable
from pathlib import Path

from modelgen.api.arguments import AnyPath, one_of
from modelgen.api.choices import MODELS
from modelgen.api.outcomes import TableOutcome
from modelgen.errors import BAD_INPUT, DIFFERS, ModelgenError
from modelgen.runs.batch import build_and_verify
from modelgen.wording.tabulation import Tabulation

_STATES = ("verified", "failed", "refused")


def batch(
    model: str,
    sources: AnyPath | Iterable[AnyPath],
    output: AnyPath,
    *,
    model_version: str | None = None,
) -> TableOutcome:
    """Build and verify a workbook for each input, on all cores, in the folder `output`.

    It starts processes, so a script must call it under `if __name__ == "__main__":`.
    """
    paths = list(map(Path, [sources] if isinstance(sources, str | os.PathLike) else sources))
    if not paths:
        raise ModelgenError("give at least one input")
    built = list(
        build_and_verify(one_of(MODELS, model, "model"), paths, Path(output), model_version)
    )
    rows = [(str(x.source), str(x.workbook or ""), _STATES[x.exit_status]) for x in built]
    said = (f"{x.source}: {message}" for x in built for message in x.messages)
    failed = (f"{x.source} fails a check." for x in built if x.exit_status == DIFFERS)
    return TableOutcome(
        Tabulation(("input", "workbook", "state"), rows),
        written=tuple(x.workbook for x in built if x.workbook),
        notes=tuple(said),
        failed_checks=tuple(failed),
        judged=all(x.exit_status != BAD_INPUT for x in built),
    )
