"""A model: its tables on their sheets, its results and its checks."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from modelgen.tables.axes import DefinitionError, common_axis
from modelgen.tables.charts import Chart
from modelgen.tables.checks import Check, Checklist, Finding, checklist
from modelgen.tables.citations import Citation
from modelgen.tables.declared_checks import INPUTS_IN_PLACE, input_checks
from modelgen.tables.definitions import Table, in_order
from modelgen.tables.expressions import Expression
from modelgen.tables.inputs import Input
from modelgen.tables.outline import Role, Sheet
from modelgen.tables.placement import FIXED_INPUTS, arranged, placed
from modelgen.tables.summaries import Summary
from modelgen.tables.values import Values

CHECKS = "Checks"
SUMMARY_WORKINGS = "Summary workings"

# Choices of structure, such as the length of a list. Never the value of an input.
Options = Mapping[str, int | str]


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


class Identity(NamedTuple):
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
        if self.summary and self.summary.published:
            about = "What the summary shows, then figures to publish."
        shown = Sheet(SUMMARY_WORKINGS, Role.CALCULATIONS, about, self._shown, printed=False)
        in_results = {table for result in self.results for table in result.tables}
        *others, last = placed([constants, *self.outline, shown, checks], in_results)
        workings = (table for table in last.tables if table not in verdict)
        return *map(arranged, others), replace(last, tables=(*verdict, *workings))

    @property
    def _shown(self) -> tuple[Table, ...]:
        return (*self.summary.tables, *self.summary.published) if self.summary else ()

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
