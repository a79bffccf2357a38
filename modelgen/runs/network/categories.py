"""Reading an EDCM whose sites leave their categories to the network."""

from pathlib import Path

from modelgen.inputs.case import Case
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.methodology.model_versions import ModelVersion
from modelgen.network.assets import BUSES
from modelgen.network.opening import open_folder
from modelgen.network.reading import read_couplings
from modelgen.parsing.draft import Draft, is_blank
from modelgen.parsing.labels import site_key

_CATEGORY = "category"


def read_edcm(path: Path | None, network: Path | None, model_version: ModelVersion | None) -> Case:
    kind = kind_named("edcm")
    draft = read_draft(kind, path, model_version)
    fill_categories(network, draft)
    return case_from(kind, draft, model_version)


def fill_categories(network: Path | None, draft: Draft) -> None:
    """A category that the network cannot give stays blank, and is refused as usual."""
    entries = {entry.labels: entry for entry in draft.entries_of(_CATEGORY)}
    typed = {row for row, entry in entries.items() if not is_blank(entry.value)}
    names = (entry for entry in draft.entries_of(SITE_NAME) if not is_blank(entry.value))
    lacking = [entry for entry in names if entry.labels not in typed]
    if lacking and (folder := open_folder(network)).has(BUSES):
        found = {site_key(site): each.category for site, each in read_couplings(folder).items()}
        for name in lacking:
            if category := found.get(site_key(str(name.value))):
                if name.labels in entries:
                    draft.entries.remove(entries[name.labels])
                draft.add(_CATEGORY, name.labels, category, name.place)
