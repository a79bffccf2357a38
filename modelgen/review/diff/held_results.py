"""A model's results as a snapshot holds them, with the headings that `results` prints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from modelgen.errors import ModelgenError
from modelgen.kinds.loading import find_model_version
from modelgen.methodology.catalogue import KINDS, define
from modelgen.parsing.labels import label_key
from modelgen.review.diff.snapshot import Snapshot
from modelgen.tables import DefinitionError, Kind, Model, Result
from modelgen.xlsx import Value, format_value


@dataclass(frozen=True)
class Figures:
    """Named rows of a result, each with a value for each column."""

    columns: Sequence[str]
    names: Sequence[str]
    rows: Sequence[Sequence[Value | None]]


@dataclass(frozen=True)
class HeldResult:
    sheet: str
    result: str
    name_keys: tuple[str, ...]  # the leading columns of text, which together name a row
    figures: Figures


def row_name(parts: Sequence[Value | None], keys: Sequence[str]) -> str:
    # The apostrophe is the one that keeps a name from being run as a formula in our own CSV.
    texts = [format_value(part).removeprefix("'") for part in parts]
    if list(map(label_key, keys)) == ["boundary", "tariff"]:
        return f"LDNO {texts[0]}: {texts[1]}"
    return ", ".join(texts) if all(texts) else ""


def results_in(snapshot: Snapshot) -> Iterator[HeldResult]:
    model = _model(snapshot)
    # An earlier release may lack a whole result, but every release has the first.
    titles = {each.title for each in snapshot.tables}
    first, *others = model.results
    for result in (first, *(each for each in others if each.tables[0].title in titles)):
        yield _held(snapshot, model, result)


def _model(snapshot: Snapshot) -> Model:
    model_version = find_model_version(snapshot.version) if snapshot.kind in KINDS else None
    if model_version is None:
        raise ModelgenError(f"{snapshot.file}: is not one of our models, so it has no results")
    try:
        return define(snapshot.kind, model_version, snapshot.options)
    except (DefinitionError, LookupError, TypeError, ValueError) as error:
        raise ModelgenError(f"{snapshot.file}: its options are damaged. Restore it.") from error


def _held(snapshot: Snapshot, model: Model, result: Result) -> HeldResult:
    sheet = next(each.name for each in model.sheets if result.tables[0] in each.tables)
    # An earlier release may have had the result on a sheet of another name.
    tables = sorted(snapshot.tables, key=lambda each: each.sheet == sheet)
    found = {each.title: each for each in tables}
    columns: list[Sequence[Value | None]] = []
    for table in result.tables:
        held = found.get(table.title)
        if held is None or (len(held.rows), len(held.columns)) != table.shape:
            raise ModelgenError(f"{snapshot.file}: the table '{table.title}' is not as generated")
        if result.label_key and not columns:
            columns.append(held.rows)
        down, across = map(range, table.shape)
        columns += ([held.values.get((row, column)) for row in down] for column in across)
    keys = (result.label_key, *result.keys) if result.label_key else result.keys
    kinds = [table.kind for table in result.tables for _ in range(table.shape[1])]
    # A result that is all text is named by its first column.
    leading = kinds.index(Kind.NUMBER) + bool(result.label_key) if Kind.NUMBER in kinds else 1
    name_keys, rows = keys[:leading], list(zip(*columns, strict=True))
    names = [row_name(row[:leading], name_keys) for row in rows]
    figures = Figures(keys[leading:], names, [row[leading:] for row in rows])
    return HeldResult(sheet, result.name, name_keys, figures)
