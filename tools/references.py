"""The manual's pages that come from the definitions and the interpretations.

As a program, rewrites them; with the argument `interpretations`, only those.
"""

import re
import sys
from collections import Counter
from functools import cache
from itertools import groupby, islice

from modelgen.coverage import Cover, coverage
from modelgen.evaluator.functions import FUNCTIONS
from modelgen.inputs.user_lists import user_lists
from modelgen.interpretations import SUBJECTS, subject
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.loading import load_case, read_case
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import LATEST_VERSION, MODEL_VERSIONS
from modelgen.tables import Input
from modelgen.wording.templating import render
from tools import ROOT
from tools.folders import folder_pages

FOLDER = ROOT / "docs" / "reference"
INTERPRETATIONS = ROOT / "docs" / "interpretations"
VERSIONED = ("cdcm", "edcm", "pcdm")
# The ARP's sheets that repeat the CDCM's tables for a year.
REPEATS = re.compile(r"(Year|Past) \d")


@cache
def models_of(kind):
    """Every model version, the latest first. Only the latest of a study or the ARP."""
    versions = MODEL_VERSIONS[::-1] if kind in VERSIONED else [LATEST_VERSION]
    models = [load_case(kind, None, each.name).model for each in versions]
    if kind == "edcm":
        models += (read_case(edcm_illustrating("lric"), None, each).model for each in versions)
    return models


def pages():
    found = {"coverage.md": _coverage_page(), "results.md": _results_page(), **folder_pages()}
    found["functions.md"] = _functions_page()
    for kind in KINDS:
        models = models_of(kind)
        lists = {
            table.key: each.key
            for model in models
            for each in user_lists(model)
            for table in each.tables
        }
        checks = _with_limits(models, lambda model: model.checks, lambda check: check.title)
        context = {"model": models[0], "lists": lists, "checks": checks}
        found[f"{kind}-inputs.md"] = render("inputs.md.j2", sheets=_listed(models, True), **context)
        found[f"{kind}-tables.md"] = render(
            "tables.md.j2", sheets=_listed(models, False), **context
        )
    return found


def whole_coverage():
    # The ARP repeats the CDCM's tables, which are listed once.
    found = coverage([model for kind in KINDS if kind != "arp" for model in models_of(kind)])
    of_arp = coverage(models_of("arp"))
    return {part: of_arp[part] if part.model == "arp" else found[part] for part in found}


def _coverage_page():
    found = whole_coverage()
    counts = Counter(each.cover for accounts in found.values() for each in accounts)
    listed = [(cover, counts[cover]) for cover in Cover if counts[cover]]
    return render("coverage.md.j2", coverage=found, counts=listed)


def _functions_page():
    names = (each for each in FUNCTIONS if re.fullmatch(r"[A-Z][A-Z\d.]*", each))
    return render("functions.md.j2", names=sorted(names))


def _results_page():
    latest = (models_of(kind)[0] for kind in KINDS)
    listed = {model: [(each, _result_parts(each)) for each in model.results] for model in latest}
    return render("results.md.j2", models=listed)


def _result_parts(result):
    """Each table's columns, with their units."""
    keys = iter(result.keys)
    for table in result.tables:
        units = dict.fromkeys(table.unit_at(0, at) for at in range(table.shape[1]))
        by_row = not table.unit and table.rows and any(each.unit for each in table.rows.members)
        unit = "by row" if by_row else ", ".join(filter(None, units))
        yield list(islice(keys, table.shape[1])), unit, table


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
    """For each sheet, its tables. One whose words or citation differ is listed in each form."""

    def placed(model):
        sheets = (each for each in model.sheets if not REPEATS.match(each.name))
        return [(s.name, t) for s in sheets for t in s.tables if isinstance(t, Input) == inputs]

    def form(entry):
        sheet, table = entry
        return sheet, table.title, table.about, table.citation

    sheets = {}
    for (sheet, table), limits in _with_limits(models, placed, form):
        sheets.setdefault(sheet, []).append((table, limits))
    return sheets


def _with_limits(models, contents, identity):
    """All that the models contain, each once, with words on which have it unless all do."""
    found = {}
    for model in models:
        for each in contents(model):
            found.setdefault(identity(each), (each, []))[1].append(model)
    return [(each, _limits(having, models)) for each, having in found.values()]


def _limits(having, models):
    names = sorted({model.version for model in models})
    had = {model.version for model in having}
    runs = (list(run) for has, run in groupby(names, had.__contains__) if has)
    versions = " and ".join(" to ".join(dict.fromkeys((run[0], run[-1]))) for run in runs)
    methods = {model.options.get("method") for model in having}
    words = [f"under {methods.pop().upper()}"] if len(methods) == 1 and any(methods) else []
    words += [f"in {versions}"] * (len(had) < len(names))
    return f" Only {', '.join(words)}." if words else ""


def write(folder, texts):
    folder.mkdir(exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_bytes(text.encode())


if __name__ == "__main__":
    write(INTERPRETATIONS, interpretation_pages())
    if "interpretations" not in sys.argv:
        write(FOLDER, pages())
