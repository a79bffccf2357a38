"""The manual's pages that come from the definitions and the interpretations.

As a program, rewrites them; with the argument `interpretations`, only those.
"""

import re
import sys

from modelgen.inputs.user_lists import user_lists
from modelgen.interpretations import SUBJECTS, subject
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.loading import load_case, read_case
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import LATEST_VERSION, MODEL_VERSIONS
from modelgen.tables import Input
from modelgen.templating import render
from tools import ROOT

FOLDER = ROOT / "docs" / "reference"
INTERPRETATIONS = ROOT / "docs" / "interpretations"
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


def interpretation_pages():
    return {
        f"{name}.md": render(
            "interpretations.md.j2", name=name, subject=subject(name), versions=_versions
        )
        for name in SUBJECTS
    }


def _versions(interpretation):
    first, last = interpretation.first_version, interpretation.last_version
    if first and last:
        return f"Only {first}" if first == last else f"{first} to {last}"
    return f"From {first}" if first else last and f"Up to {last}"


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


def write(folder, texts):
    folder.mkdir(exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_bytes(text.encode())


if __name__ == "__main__":
    write(INTERPRETATIONS, interpretation_pages())
    if "interpretations" not in sys.argv:
        write(FOLDER, pages())
