"""A model: its tables on their sheets, its results and its checks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from enum import Enum
from functools import cached_property

from modelgen.tables.axes import DefinitionError, common_axis
from modelgen.tables.charts import Chart
from modelgen.tables.checks import (
    Check,
    Checklist,
    Finding,
    checklist,
)
from modelgen.tables.citations import Citation
from modelgen.tables.declared_checks import INPUTS_IN_PLACE, input_checks
from modelgen.tables.definitions import Fixed, Table, in_order
from modelgen.tables.expressions import Expression
from modelgen.tables.inputs import Input
from modelgen.tables.pointers import by_name
from modelgen.tables.summaries import Summary
from modelgen.tables.values import Values

FIXED_INPUTS = "Fixed inputs"
CHECKS = "Checks"
SUMMARY_WORKINGS = "Summary workings"
_SHORT = 12  # rows: on an output sheet, such tables come before the long ones

# Choices of structure, such as the length of a list. Never the value of an input.
Options = Mapping[str, int | str]


class Role(Enum):
    INPUTS = "Inputs"
    CALCULATIONS = "Calculations"
    OUTPUTS = "Outputs"
    CHECKS = "Checks"


@dataclass(frozen=True)
class Sheet:
    name: str
    role: Role
    about: str
    tables: tuple[Table, ...] = ()
    # Its tables take the cells that inputs would, so that it can be pasted over an input sheet.
    for_pasting: bool = False
    group: str = ""  # neighbours in one group share a tab colour, and a box on the Model map
    printed: bool = True  # or else only its banner is
    formerly: str = ""  # an earlier name, by which programs may still ask for it

    def __post_init__(self) -> None:
        if self.name.lower() == "history":
            raise DefinitionError("Excel keeps the sheet name 'History' for itself")


@dataclass(frozen=True)
class Result:
    """Tables side by side under one defined name, which `modelgen results` prints too."""

    name: str
    tables: tuple[Table, ...]
    keys: tuple[str, ...]  # the CSV heading of each column of the tables
    label_key: str = ""  # the CSV heading of the row labels, if they are part of the result
    about: str = ""  # for the Cover, if its last table does not describe the whole

    def __post_init__(self) -> None:
        common_axis(table.rows for table in self.tables)
        if sum(table.shape[1] for table in self.tables) != len(self.keys):
            raise DefinitionError(f"result '{self.name}' needs one key for each column")


@dataclass(frozen=True)
class Identity:
    """The inputs that say whose model this is."""

    company: Input
    year: Input  # the calendar year in which the charging year starts
    data_version: Input


@dataclass(frozen=True, eq=False)
class Model:
    kind: str  # as on the command line
    title: str
    version: str
    citation: Citation
    identity: Identity
    # The tables that each sheet is for. `sheets` adds all that they read.
    outline: tuple[Sheet, ...]
    results: tuple[Result, ...]
    checks: tuple[Check, ...]
    notices: tuple[str, ...] = ()  # for the Cover
    featured: tuple[Table, ...] = ()  # the Cover links to these, beside the results
    charts: tuple[Chart, ...] = ()
    summary: Summary | None = None
    results_first: bool = False  # the output sheets follow the summary, ahead of the inputs
    # For labels such as "Year 2": the cell that names its charging year. A workbook shows that
    # over each column, and beside each sheet and table, whose name starts with the label.
    dates: Mapping[str, Expression] = field(default_factory=dict)
    rests_on: str = ""  # the sources of this model version, for the Cover
    # All that is needed, beside kind and version, to define the same model again.
    options: Options = field(default_factory=dict)
    variant: str = ""  # the name of a change proposal, if a step has been swapped

    @cached_property
    def sheets(self) -> tuple[Sheet, ...]:
        """Every table in its place, so that calculation flows left to right and top to bottom."""
        tallies = self.failures, self.warnings
        lists = (table for each in tallies for table in (each.amounts, each.states))
        verdict = *(each.count for each in tallies), *lists
        constants = Sheet(FIXED_INPUTS, Role.INPUTS, "Constants and rules of the methodology.")
        checks = Sheet(CHECKS, Role.CHECKS, "The model's checks on itself.", verdict)
        about = "What the summary shows."
        shown = Sheet(SUMMARY_WORKINGS, Role.CALCULATIONS, about, self._shown, printed=False)
        *placed, last = _place([constants, *self.outline, shown, checks], self.results)
        workings = (table for table in last.tables if table not in verdict)
        return *map(_arranged, placed), replace(last, tables=(*verdict, *workings))

    @property
    def _shown(self) -> tuple[Table, ...]:
        return self.summary.tables if self.summary else ()

    @cached_property
    def tables(self) -> tuple[Table, ...]:
        return tuple(table for sheet in self.sheets for table in sheet.tables)

    @cached_property
    def inputs(self) -> tuple[Input, ...]:
        """The input tables, in the order of their sheets."""
        listed = [table for sheet in self.outline for table in sheet.tables]
        listed += self._shown
        checked = [table for check in self.checks for table in check.amount.tables_read()]
        found = [each for each in in_order(listed + checked) if isinstance(each, Input)]
        if len({each.key for each in found}) != len(found):
            raise DefinitionError(f"two inputs of the {self.kind} share a key")
        names = [sheet.name for sheet in self.outline]
        return tuple(sorted(found, key=lambda each: names.index(each.sheet)))

    @cached_property
    def failures(self) -> Checklist:
        return checklist(self._all_checks, self.citation, self.inputs, warning=False)

    @cached_property
    def warnings(self) -> Checklist:
        return checklist(self._all_checks, self.citation, self.inputs, warning=True)

    @cached_property
    def _all_checks(self) -> tuple[Check, ...]:
        return *self.checks, *input_checks(self.inputs), INPUTS_IN_PLACE

    def date_of(self, name: str) -> Expression | None:
        """The cell that names the charging year of a column, a table or a sheet, if one does."""
        starts = (each for each in self.dates if f"{name} ".startswith((f"{each} ", f"{each}:")))
        return self.dates.get(next(starts, ""))

    def findings(self, values: Values) -> tuple[Finding, ...]:
        return *self.failures.findings(values), *self.warnings.findings(values)


def sheets(
    role: Role, contents: Mapping[str, tuple[str, object]], *, with_checks: bool = True
) -> Iterator[Sheet]:
    """Sheets from each one's name, what it is about, and the results of its steps.

    Unless `with_checks`, the tables that only checks read are left for the Checks sheet.
    """
    for name, (about, steps) in contents.items():
        checks = checks_of(steps) if with_checks else ()
        amounts = (table for check in checks for table in check.amount.tables_read())
        yield Sheet(name, role, about, (*tables_of(steps), *amounts))


def tables_of(*steps: object) -> tuple[Table, ...]:
    """The tables in steps' results: dataclasses, tuples and dictionaries, at any depth."""
    return tuple(each for each in _contents(steps) if isinstance(each, Table))


def checks_of(*steps: object) -> tuple[Check, ...]:
    """The checks in steps' results."""
    return tuple(dict.fromkeys(each for each in _contents(steps) if isinstance(each, Check)))


def _contents(holder: object) -> Iterator[Table | Check]:
    inner: Iterable[object] = ()
    if isinstance(holder, Table | Check):
        yield holder
    elif isinstance(holder, dict):
        inner = holder.values()
    elif isinstance(holder, tuple | list):
        inner = holder
    elif is_dataclass(holder):
        inner = (getattr(holder, each.name) for each in fields(holder))
    for each in inner:
        yield from _contents(each)


def _arranged(sheet: Sheet) -> Sheet:
    """Workings stay in the order of calculation. Short answers lead, and like constants gather."""
    tables = list(sheet.tables)
    if sheet.role is Role.OUTPUTS:
        tables.sort(key=lambda table: table.nominal_height > _SHORT)
    if sheet.role is Role.CALCULATIONS and not sheet.for_pasting:
        tables = _gathered(tables)
    if sheet.name == FIXED_INPUTS:
        axes = [table.rows for table in sheet.tables]
        tables.sort(key=lambda table: (bool(table.rows), axes.index(table.rows), table.shape[1]))
    return replace(sheet, tables=tuple(tables))


def _gathered(tables: list[Table]) -> list[Table]:
    """Each table of one column joins the last like it, if all that it reads stands before that."""
    arranged: list[Table] = []
    for table in tables:
        place = len(arranged)
        for index in reversed(range(len(arranged)) if table.columns is None else ()):
            other = arranged[index]
            if other.columns is None and other.rows == table.rows:
                place = index + 1
                break
            if other in table.sources:
                break
        arranged.insert(place, table)
    return arranged


def _with_names(tables: Iterable[Table], named: set[Table]) -> list[Table]:
    """Row numbers are followed by their names. Those of an input come before its first reader."""
    found: list[Table] = []
    for table in tables:
        inputs = (each for each in table.sources if isinstance(each, Input) and each not in named)
        typed = [each for each in inputs if each.points_to is not None and each.rows == table.rows]
        named.update(typed)
        found += *map(by_name, typed), table
        if table.points_to is not None and not isinstance(table, Input):
            found.append(by_name(table))
    return found


def _place(outline: Sequence[Sheet], results: Iterable[Result]) -> tuple[Sheet, ...]:
    in_results = {table for result in results for table in result.tables}
    homes: dict[Table, str] = {}
    named: set[Table] = set()
    for sheet in outline:
        # A result's tables stay together, so all that they read goes first.
        shown = [table for table in sheet.tables if table in in_results]
        workings = [source for table in shown for source in table.sources]
        roots = [table for table in [*sheet.tables, *workings] if table not in in_results]
        # Row numbers are shown only if a formula still reads them.
        roots = [table for table in roots if table.fixed_positions is None]
        for table in in_order(_with_names(in_order(roots + shown, homes), named), homes):
            if isinstance(table, Input):
                homes[table] = table.sheet
            elif isinstance(table, Fixed) and table not in in_results:
                homes[table] = FIXED_INPUTS
            else:
                homes[table] = sheet.name
    filled = (
        replace(sheet, tables=tuple(table for table, home in homes.items() if home == sheet.name))
        for sheet in outline
    )
    return tuple(sheet for sheet in filled if sheet.tables)
