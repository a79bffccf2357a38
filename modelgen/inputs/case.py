"""A model with checked values for its inputs."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from modelgen.formats.evidence import NO_EVIDENCE, Evidence
from modelgen.methodology.model_versions import ModelVersion, version_named
from modelgen.tables import Array, Model


@dataclass(frozen=True, eq=False)
class Case:
    model: Model
    # Each input by its key, shaped (rows, columns). A blank is NaN, or empty text.
    given: Mapping[str, Array]
    source: str  # the file, for messages
    warnings: tuple[str, ...] = ()  # about the file; the model's own come from its checks
    other_files: tuple[Path, ...] = ()  # those that it was read from, which no output may replace
    evidence: Evidence = NO_EVIDENCE

    @property
    def company(self) -> str:
        return str(self.given[self.model.identity.company.key].item())

    @property
    def year(self) -> int:
        """The calendar year in which the charging year starts."""
        return int(self.given[self.model.identity.year.key].item())

    @property
    def model_version(self) -> ModelVersion:
        return version_named(self.model.version)

    @property
    def files_read(self) -> tuple[Path, ...]:
        return Path(self.source), *self.other_files
