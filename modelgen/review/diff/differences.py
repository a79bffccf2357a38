"""What differs between two snapshots, matched by label."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from modelgen.parsing.matching import match_labels, numbered
from modelgen.review.diff.snapshot import Snapshot, TableSnapshot
from modelgen.wording.messages import counted, first_few
from modelgen.xlsx import Value


class ChangeKind(StrEnum):
    STRUCTURE = "structure"  # the version, or a table, row or column that only one side has
    INPUT = "input"
    FORMULA = "formula"
    RESULT = "result"
    STALE = "stale"  # a stored value that its formula does not give


@dataclass(frozen=True)
class Difference:
    change: ChangeKind
    sheet: str
    table: str
    row: str
    column: str
    old: Value | None
    new: Value | None

    @property
    def size(self) -> tuple[float | None, float | None]:
        """The new number less the old, and that as a percentage of the old one's size."""
        if type(self.old) is not float or type(self.new) is not float:
            return None, None
        # Rounding drops the dust of the subtraction.
        rise = float(f"{self.new - self.old:.10g}")
        return rise, float(f"{100 * rise / abs(self.old):.6g}") if self.old else None


@dataclass(frozen=True)
class Comparison:
    tables: tuple[tuple[str, str], ...]  # the sheet and title of each that was looked at
    differences: tuple[Difference, ...]
    notes: tuple[str, ...] = ()
    kinds: tuple[ChangeKind, ...] = tuple(ChangeKind)  # those that the two files could show


@dataclass(frozen=True)
class Tolerance:
    relative: float
    absolute: float

    def allows(self, old: Value | None, new: Value | None) -> bool:
        if type(old) is float and type(new) is float:
            return abs(old - new) <= max(self.absolute, self.relative * max(abs(old), abs(new)))
        return type(old) is type(new) and old == new

    def allows_as_published(self, old: Value | None, new: Value | None) -> bool:
        """Schedules differ on whether a charge of zero, or one that does not apply, is shown."""
        return self.allows(old or 0.0, new or 0.0)


Named = dict[tuple[str, int], TableSnapshot]

PRESENT, ABSENT = "present", "absent"
# A spreadsheet program saves 15 digits of a constant.
_AS_SAVED = Tolerance(1e-14, 0)


def compare_snapshots(old: Snapshot, new: Snapshot, tolerance: Tolerance) -> Comparison:
    facts = (
        ("Model", old.kind, new.kind),
        ("Model version", old.version, new.version),
        ("Variant", old.variant, new.variant),
    )
    found = [
        Difference(ChangeKind.STRUCTURE, "", fact, "", "", was, now)
        for fact, was, now in facts
        if was != now
    ]
    after = _by_name(new)
    before = _following_sheets(_by_name(old), after)
    tables = after | before
    for key, table in tables.items():
        if key in before and key in after:
            found += _compare_tables(before[key], after[key], tolerance)
        else:
            found.append(only_in_one(table.sheet, table.title, "", "", is_old=key in before))
    found += stale_values(old, new)
    looked_at = tuple((each.sheet, each.title) for each in tables.values())
    notes = list(_about_evidence(old, new))
    if before.keys() != after.keys() and _are_of_one_model(old, new):
        notes.append(_about_layouts(found))
    return Comparison(looked_at, tuple(found), tuple(notes))


def _are_of_one_model(old: Snapshot, new: Snapshot) -> bool:
    """A release may add an option, so only those that both have are looked at."""
    shared = old.options.keys() & new.options.keys()
    was, now = (
        (each.kind, each.version, each.variant, {name: each.options[name] for name in shared})
        for each in (old, new)
    )
    return bool(old.kind) and was == now


def _about_layouts(found: Sequence[Difference]) -> str:
    moved = (each.table for each in found if each.change in (ChangeKind.INPUT, ChangeKind.RESULT))
    titles = first_few(list(dict.fromkeys(moved)), separator="; ")
    values = f"values differ in: {titles}" if titles else "no value differs"
    return (
        "The two are of one model and version but have different tables, as when different "
        f"releases of modelgen wrote them. In the cells that both have, {values}. After an "
        "upgrade, `audit` the new workbook and then write the golden file again with `snapshot`."
    )


def _about_evidence(old: Snapshot, new: Snapshot) -> Iterator[str]:
    if old.evidence is not None and new.evidence is not None and old.evidence != new.evidence:
        gone, added = len(old.evidence - new.evidence), len(new.evidence - old.evidence)
        yield (
            f"The sources or the change log differ, which moves no result: {counted(gone, 'row')} "
            f"only in the old workbook, and {added:,} only in the new."
        )


def only_in_one(sheet: str, table: str, row: str, column: str, *, is_old: bool) -> Difference:
    states = (PRESENT, ABSENT) if is_old else (ABSENT, PRESENT)
    return Difference(ChangeKind.STRUCTURE, sheet, table, row, column, *states)


def stale_values(old: Snapshot | None, new: Snapshot | None) -> Iterator[Difference]:
    for text in old.stale if old else ():
        yield Difference(ChangeKind.STALE, "", "", "", "", text, None)
    for text in new.stale if new else ():
        yield Difference(ChangeKind.STALE, "", "", "", "", None, text)


def unmatched(labels: Sequence[str], matched: Iterator[int]) -> Iterator[str]:
    """Spare rows, which have no label, are not missed."""
    taken = set(matched)
    return (label for index, label in enumerate(labels) if label and index not in taken)


def _following_sheets(before: Named, after: Named) -> Named:
    """A table that has moved, or whose sheet has been renamed, goes by its title alone."""
    strangers = defaultdict(list)
    for key, table in after.items():
        if key not in before:
            strangers[table.title].append(key)
    return {
        strangers[table.title].pop(0) if key not in after and strangers[table.title] else key: table
        for key, table in before.items()
    }


def _by_name(snapshot: Snapshot) -> Named:
    names = numbered([f"{table.sheet}\n{table.title}" for table in snapshot.tables])
    return dict(zip(names, snapshot.tables, strict=True))


def _compare_tables(
    old: TableSnapshot, new: TableSnapshot, tolerance: Tolerance
) -> Iterator[Difference]:
    name = new.sheet, new.title
    if old.unit != new.unit:
        yield Difference(ChangeKind.STRUCTURE, *name, "", "", f"in {old.unit}", f"in {new.unit}")
    if _are_alike(old, new, tolerance):
        return
    rows, columns = match_labels(old.rows, new.rows), match_labels(old.columns, new.columns)
    for side, table in enumerate((old, new)):
        for label in unmatched(table.rows, (pair[side] for pair in rows)):
            yield only_in_one(*name, label, "", is_old=table is old)
        for label in unmatched(table.columns, (pair[side] for pair in columns)):
            yield only_in_one(*name, "", label, is_old=table is old)
    for old_row, new_row in rows:
        is_spare = len(new.rows) > 1 and not new.rows[new_row]
        if old.rows[old_row] != new.rows[new_row]:
            yield Difference(
                ChangeKind.STRUCTURE, *name, "", "", old.rows[old_row], new.rows[new_row]
            )
        for old_column, new_column in columns:
            was, now = (old_row, old_column), (new_row, new_column)
            place = *name, new.rows[new_row], new.columns[new_column]
            formulas = old.formulas.get(was), new.formulas.get(now)
            values = old.values.get(was), new.values.get(now)
            if formulas == (None, None):
                if not _AS_SAVED.allows(*values):
                    yield Difference(ChangeKind.INPUT, *place, *values)
                continue
            if formulas[0] != formulas[1]:
                shown = map(_as_typed, formulas, values)
                yield Difference(ChangeKind.FORMULA, *place, *shown)
            if not is_spare and not tolerance.allows(*values):
                yield Difference(ChangeKind.RESULT, *place, *values)


def _are_alike(old: TableSnapshot, new: TableSnapshot, tolerance: Tolerance) -> bool:
    """Most tables are, and that can be seen without matching labels."""
    was, now = ((x.rows, x.columns, x.formulas, x.values.keys()) for x in (old, new))
    return was == now and all(
        (tolerance if index in old.formulas else _AS_SAVED).allows(value, other)
        for index, value in old.values.items()
        if value != (other := new.values[index]) or type(value) is not type(other)
    )


def _as_typed(formula: str | None, value: Value | None) -> Value | None:
    return f"={formula}" if formula else value
