"""The reference pages that come from the definitions. As a program, rewrites them."""

import re

from modelgen.inputs.user_lists import user_lists
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.loading import load_case, read_case
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import LATEST_VERSION, MODEL_VERSIONS
from modelgen.tables import Input
from modelgen.templating import render
from tools import ROOT

FOLDER = ROOT / "docs" / "reference"
VERSIONED = ("cdcm", "edcm", "pcdm")
# The ARP's sheets that repeat the CDCM's tables for a year.
REPEATS = re.compile(r"(Year|Past) \d")


def pages():
    found = {}
    for kind in KINDS:
        model_versions = reversed(MODEL_VERSIONS) if kind in VERSIONED else [LATEST_VERSION]
        models = [
            load_case(kind, None, model_version.name).model for model_version in model_versions
        ]
        if kind == "edcm":
            models += (
                read_case(edcm_illustrating("lric"), None, each).model for each in MODEL_VERSIONS
            )
        lists = {
            table.key: each.key
            for model in models
            for each in user_lists(model)
            for table in each.tables
        }
        context = {"model": models[0], "lists": lists}
        found[f"{kind}-inputs.md"] = render("inputs.md.j2", sheets=_listed(models, True), **context)
        found[f"{kind}-tables.md"] = render(
            "tables.md.j2", sheets=_listed(models, False), **context
        )
    return found


def _listed(models, inputs):
    """For each sheet, its tables, with the versions that have each unless all do."""
    sheets, versions = {}, {model.version for model in models}
    for model in models:
        for sheet in (each for each in model.sheets if not REPEATS.match(each.name)):
            for table in sheet.tables:
                if isinstance(table, Input) == inputs:
                    entries = sheets.setdefault(sheet.name, {})
                    entries.setdefault(table.title, (table, {}))[1][model.version] = None
    return {
        name: [(table, [] if set(had) == versions else sorted(had)) for table, had in e.values()]
        for name, e in sheets.items()
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages().items():
        (FOLDER / name).write_bytes(text.encode())
