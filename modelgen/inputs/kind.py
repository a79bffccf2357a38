"""The record by which a kind of model tells the readers and writers what it adds to them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from modelgen.inputs.archive.tables import Archive
from modelgen.inputs.case import Case
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft
from modelgen.parsing.yaml_nodes import Pairs
from modelgen.tables import Array, Model, Options


class Adoption(NamedTuple):
    """How a file for another kind serves for this one."""

    source: "ModelKind"
    draft_from: Callable[[Case], Draft]


class FolderForm(NamedTuple):
    """How a kind is read from a folder of lists, and how its example folder is written."""

    load: Callable[[Path | None, ModelVersion | None], Case]
    write_example: Callable[[Path, ModelVersion | None], None]


@dataclass(frozen=True)
class ModelKind:
    name: str
    # The illustrative DNO's inputs.
    example: Callable[[ModelVersion], Draft] | None = None
    # Fills the archive's draft from its numbered tables.
    translate_archive: Callable[[Archive, ModelVersion | None], None] | None = None
    # The structure that the inputs imply, such as the lengths of lists.
    implied_options: Callable[[Draft], Options] = lambda draft: {}
    # A YAML layout of its own.
    read_yaml: Callable[[Path, Pairs, ModelVersion | None], Draft] | None = None
    yaml_lines: Callable[[Model, Mapping[str, Array]], list[str]] | None = None
    # Adds what a blank template starts with.
    preset: Callable[[Draft], None] | None = None
    adoption: Adoption | None = None
    folder: FolderForm | None = None
    # The keys of optional inputs in which a workbook of format 1 took a blank cell for zero.
    blank_was_zero: tuple[str, ...] = ()
    # What to update after rolling forward a year. Empty if the kind cannot be rolled forward.
    new_each_year: str = ""
    # The same, of figures that a linked set hands over.
    from_other_models: str = ""
    # The keys of inputs that settle a matter for one year, which rolling forward puts back to
    # their defaults. The key of a list's names stands for the list.
    for_one_year: tuple[str, ...] = ()
    # The keys of columns of a list that may be for one year. Rolling forward names their rows.
    perhaps_for_one_year: tuple[str, ...] = ()

    def reader_of(self, name: str) -> "ModelKind | None":
        """The kind that reads a file for `name` on this one's behalf, if any does."""
        if name == self.name:
            return self
        return self.adoption.source if self.adoption and self.adoption.source.name == name else None
