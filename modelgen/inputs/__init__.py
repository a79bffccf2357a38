"""Files to checked input values, and back."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from modelgen.inputs.case import Case
    from modelgen.methodology.model_versions import Release


def load(kind: str, path: Path | None = None, release: "Release | None" = None) -> "Case":
    """Without a path, the illustrative DNO. Without a release, that of the file."""
    # On demand, so that the readers of plain text and lists do not load any model.
    from modelgen.inputs.reading import case_from, read_draft

    return case_from(read_draft(kind, path, release), release)
