"""The CDCM's own tables and checks, reading each year's inputs (¶2(b))."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from modelgen.methodology.arp.forecast import YearInputs
from modelgen.methodology.arp.history import input_sheets, inputs_on
from modelgen.methodology.arp.years import FIRST, Year, shaped_like
from modelgen.methodology.cdcm.annuity import COST_OF_CAPITAL, RATE_OF_RETURN
from modelgen.methodology.cdcm.model import Cdcm
from modelgen.methodology.identity import YEAR
from modelgen.tables import (
    Calculation,
    Check,
    Input,
    Role,
    Sheet,
    Table,
    input_checks,
    reading_flags,
    rewire,
)


@dataclass(frozen=True, eq=False)
class CdcmYear:
    """The CDCM for one year. `year[table]` is that year's copy of a table or an input."""

    cdcm: Cdcm
    year: Year
    inputs: YearInputs
    tables: dict[Table, Table]
    checks: tuple[Check, ...]

    def __getitem__(self, table: Table) -> Table:
        return self.tables.get(table, table)

    @property
    def tariffs(self) -> Table:
        return self[self.cdcm.tariffs]

    @property
    def workings(self) -> tuple[Table, ...]:
        """What the sheets for pasting read, beside the forecast itself."""
        return *self.inputs.present.values(), *map(
            self.__getitem__, (RATE_OF_RETURN, COST_OF_CAPITAL, self.cdcm.rate_of_return)
        )

    def sheets(self) -> Iterator[Sheet]:
        name = self.year.name
        sheet_of = partial(Sheet, role=Role.CALCULATIONS, group=name)
        if self.inputs.untyped:
            about = "The year's inputs before any typed value replaces them."
            yield sheet_of(
                f"{name} forecast", about=about, tables=self.inputs.untyped, printed=False
            )
        for sheet in input_sheets(self.cdcm.model):
            part = sheet.name.lower().removeprefix("inputs ").removesuffix(" inputs")
            about = (
                f"The year's CDCM inputs. Paste them, as values, in the same cells of {sheet.name}."
            )
            tables = tuple(map(self._for_pasting, inputs_on(sheet)))
            yield sheet_of(f"{name} {part}", about=about, tables=tables, for_pasting=True)
        own = (each for each in self.cdcm.model.tables if isinstance(each, Calculation))
        steps = (self.tables[each] for each in own if each in self.tables)
        read = (table for check in self.checks for table in check.amount.tables_read())
        about = "Every step of the CDCM, in its own order, on the year's inputs."
        yield sheet_of(f"{name} CDCM", about=about, tables=(*steps, *read), printed=False)

    def _for_pasting(self, source: Input) -> Table:
        """A formula cannot be blank, and a pasted 0 would be taken for a rate of return of 0."""
        if source is RATE_OF_RETURN:
            about, shown = "The rate in use, typed or not.", self[self.cdcm.rate_of_return]
        elif source is COST_OF_CAPITAL:
            about, shown = "0 where there is none.", self[source]
        else:
            return self[source]
        return shaped_like(source, self.year.titled(f"{source.title} (to paste)"), about, shown)


def cdcm_year(cdcm: Cdcm, year: Year, inputs: YearInputs) -> CdcmYear:
    checks = list(_checks(cdcm, year))
    read = [table for check in checks for table in check.amount.tables_read()]
    adapt = partial(reading_flags, flags=dict[Table, Table](inputs.present.items()))
    swaps = dict[Table, Table](inputs.values.items())
    tables = rewire([cdcm.tariffs, *read], swaps, year.titled, adapt)
    own = tuple(
        replace(
            each,
            title=year.titled(each.title),
            problem=each.problem and year.titled(each.problem),
            amount=adapt(each.amount).rewired(tables),
            suspects=each.suspects
            and replace(each.suspects, table=tables.get(each.suspects.table, each.suspects.table)),
        )
        for each in checks
    )
    return CdcmYear(cdcm, year, inputs, tables, own)


def _checks(cdcm: Cdcm, year: Year) -> Iterator[Check]:
    for check in cdcm.model.checks:
        # Later years run on year 1's rules by design, which the Cover says once.
        about_rules = check.on_cover and any(each is YEAR for each in check.amount.tables_read())
        if year == FIRST or not about_rules:
            on_cover = about_rules or check is cdcm.revenue.check
            yield replace(
                check, on_cover=on_cover, refuses=check.refuses if year == FIRST else None
            )
    if year != FIRST:
        for check in input_checks(cdcm.model.inputs):
            cause = "Look at its growth, link to inflation and typed values."
            yield replace(check, advice=f"{check.advice.replace('Enter', 'It must be')} {cause}")
