"""Runs on a release's own code, and describes the workbook that it issues for each structure asked.

It reads a line of JSON for each, and answers with a pickle of plain data. It first answers with
the release's model versions and kinds.
"""

import json
import pickle
import sys
from dataclasses import asdict
from importlib.metadata import version

from modelgen.methodology.catalogue import KINDS, define
from modelgen.tables import Input
from modelgen.tables.numbering import table_numbers

IS_FIRST = version("modelgen") == "0.1.0"

if IS_FIRST:
    from modelgen.audit.issued import issue
    from modelgen.methodology.releases import RELEASES as MODEL_VERSIONS
else:
    from modelgen.methodology.model_versions import MODEL_VERSIONS
    from modelgen.review.audit.issued import issue

VERSIONS = {each.name: each for each in MODEL_VERSIONS}


def described(kind, model_version, options):
    model = define(kind, VERSIONS[model_version], options)
    issued, numbers = issue(model), table_numbers(model)
    roles = {sheet.name: [sheet.role.value, sheet.about] for sheet in model.sheets}
    tables = {table: _table(table, issued, numbers) for table in model.tables}
    for result in model.results:
        keys = iter(result.keys)
        for table in result.tables:
            own = [next(keys) for _ in range(table.shape[1])]
            tables[table]["facts"]["result"] = [result.name, result.label_key, own]
    for name in ("failures", "warnings"):
        for part in ("amounts", "states", "count"):
            tables[getattr(getattr(model, name), part)]["facts"]["checklist"] = f"{name} {part}"
    for chart, *sheet in [(each,) for each in model.charts] if IS_FIRST else issued.charts:
        categories = f"Table {numbers[chart.categories]}" if chart.categories is not None else ""
        indices = chart.row_indices if IS_FIRST else chart.indices
        drawn = [chart.title, indices, chart.shape, categories, *sheet]
        tables[chart.table]["facts"].setdefault("charts", []).append(drawn)
    tables[model.identity.year]["facts"]["model"] = model.title
    return {
        "version": model.version,
        "options": dict(model.options),
        "sheets": {name: roles.get(name, ["", ""]) for name in issued.book.sheets},
        "formulas": {tuple(cell): text for cell, text in issued.book.formulas.items()},
        "constants": {tuple(cell): value for cell, value in issued.book.constants.items()},
        "inputs": set(map(tuple, issued.inputs)),
        "names": issued.book.names,
        "tables": list(tables.values()),
    }


def _table(table, issued, numbers):
    facts = {
        "number": f"Table {numbers[table]}",
        "title": table.title,
        "unit": table.unit,
        "citation": [table.citation.schedule, table.citation.paragraphs],
        "kind": table.kind.name,
        "rounded": table.rounded,
        "rows": table.rows and [table.rows.name, table.rows.named_by],
        "columns": table.columns and [[m.name, m.unit, m.decimals] for m in table.columns],
    }
    if isinstance(table, Input):
        facts |= {"key": table.key, "allowed": asdict(table.allowed), "optional": table.optional}
    members = [[m.name, m.unit, m.note] for m in table.rows] if table.rows else [["", "", ""]]
    return {"corner": tuple(issued.corners[table]), "members": members, "facts": facts}


def _answer(data):
    pickle.dump(data, sys.stdout.buffer)
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    _answer((list(VERSIONS), list(KINDS)))
    for line in sys.stdin:
        _answer(described(*json.loads(line)))
