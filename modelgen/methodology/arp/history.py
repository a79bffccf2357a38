"""The CDCM's inputs for past years (¶2(a)). No result depends on them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from modelgen.methodology.arp.years import companion, companion_key
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.model import define_bare_cdcm
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.identity import COMPANY, YEAR
from modelgen.methodology.model_versions import (
    MODEL_VERSIONS,
    ModelVersion,
    version_for,
    version_named,
)
from modelgen.tables import (
    Check,
    Expression,
    Input,
    Kind,
    Member,
    Model,
    Options,
    Role,
    Sheet,
    Table,
    across,
    cite,
    count,
    down,
    equal,
    flag,
    is_given,
    joined,
    stack,
    table,
    total,
    when,
    year_span,
)

LEAST_YEARS, MOST_YEARS = 3, 9

_HISTORY = cite(20, "2(a)")
_YEAR, _STATE, _VERSION = map(Member, ("Charging year", "State", "Tariff list of model version"))


@dataclass(frozen=True, eq=False)
class PastYear:
    back: int  # years before the charging year
    cdcm: Model  # the version whose input sheets it has
    inputs: dict[Input, Input]  # for each input of that version
    sheets: tuple[Sheet, ...]

    @property
    def name(self) -> str:
        return f"Past {self.back}"


class History(NamedTuple):
    years: tuple[PastYear, ...]
    summary: Table
    checks: tuple[Check, ...]
    dates: dict[str, Expression]  # the charging year of each, by its name

    @property
    def options(self) -> Options:
        return {option_for(each.back): each.cdcm.version for each in self.years}


def option_for(back: int) -> str:
    """The option that names the model version of a past year."""
    return f"past_{back}"


def past_key(back: int, key: str) -> str:
    return companion_key(f"Past {back}", key)


def usual_version(year: int, file_format: int | None = None) -> ModelVersion:
    """The years before the first model version have the tariffs and inputs of that version."""
    return version_for(year, file_format) or MODEL_VERSIONS[0]


def input_sheets(cdcm: Model) -> list[Sheet]:
    homes = {each.sheet for each in cdcm.inputs}
    return [sheet for sheet in cdcm.sheets if sheet.name in homes]


def inputs_on(sheet: Sheet) -> Iterator[Input]:
    return (each for each in sheet.tables if isinstance(each, Input))


def history(model_version: ModelVersion, options: Options) -> History:
    named = (back for back in range(1, MOST_YEARS + 1) if option_for(back) in options)
    years = tuple(
        _past_year(
            back, str(options.get(option_for(back), usual_version(model_version.year - back).name))
        )
        for back in range(1, max([LEAST_YEARS, *named]) + 1)
    )
    rows = {past: Member(past.name) for past in years}
    given = stack(
        "Past values given",
        "count",
        _HISTORY,
        "Of those that the year's model version needs.",
        [(row, total(_given_by_input(past))) for past, row in rows.items()],
        rows=down("Past year", rows.values()),
    )
    starts = stack(
        "Calendar year in which each past year starts",
        "year",
        _HISTORY,
        "Past 1 is the year before the charging year.",
        [(row, YEAR - past.back) for past, row in rows.items()],
        rows=given.rows,
    )
    parts, checks = [], []
    for past, row in rows.items():
        whole = given[row] >= sum(int(each.applies.sum()) for each in _needed(past))
        found = table(
            f"{past.name}: State of its inputs",
            "",
            _HISTORY,
            "If any is given.",
            when(whole, joined("Given: ", past.inputs[COMPANY]), "Incomplete"),
        )
        parts += [
            ((row, _YEAR), year_span(starts[row])),
            ((row, _STATE), when(equal(given[row], 0), "Missing", found)),
            ((row, _VERSION), joined(past.cdcm.version)),
        ]
        stated = past.inputs[YEAR]
        if past.back <= LEAST_YEARS:
            advice = "The pack needs three years of history."
            title = f"{past.name}: Its inputs are given"
            checks.append(
                Check(
                    title,
                    "",
                    flag(~whole),
                    advice,
                    warning=True,
                    problem=f"{past.name}: Its inputs are missing or incomplete",
                )
            )
        checks.append(
            Check(
                f"{past.name}: Its inputs are for that year",
                "",
                flag(is_given(stated) & ~equal(stated, starts[row])),
                f"They should be for {past.back} before the charging year.",
                warning=True,
                problem=f"{past.name}: Its inputs are for another year",
            )
        )
    summary = stack(
        "History",
        "",
        _HISTORY,
        "The past years' inputs are on the sheets whose names start with Past.",
        parts,
        rows=given.rows,
        columns=across("Fact", [_YEAR, _STATE, _VERSION]),
    )
    dates: dict[str, Expression] = {past.name: summary[row, _YEAR] for past, row in rows.items()}
    return History(years, summary, tuple(checks), dates)


def _given_by_input(past: PastYear) -> Table:
    counts = {Member(each.title): count(each) for each in _needed(past)}
    return stack(
        f"{past.name}: Values given",
        "count",
        _HISTORY,
        "In each input that the year's model version needs.",
        counts.items(),
        rows=down("Input", counts),
    )


def _past_year(back: int, version: str) -> PastYear:
    cdcm, name = define_bare_cdcm(VERSIONS[version_named(version)]).model, f"Past {back}"
    inputs: dict[Input, Input] = {}
    sheets = []
    for sheet in input_sheets(cdcm):
        home = f"{name} {sheet.name.lower()}"
        own = {each: companion(each, name, home) for each in inputs_on(sheet)}
        inputs |= own
        about = f"For the record. Blank is missing. Laid out as in the {version} CDCM."
        sheets.append(Sheet(home, Role.INPUTS, about, tuple(own.values()), group=name))
    return PastYear(back, cdcm, inputs, tuple(sheets))


def _needed(past: PastYear) -> list[Input]:
    """Histories were stored before there was an asset factor, and a blank one stands for 1."""
    pairs = ((each, own) for each, own in past.inputs.items() if each is not ASSET_FACTOR)
    return [own for each, own in pairs if each.kind is Kind.NUMBER and not each.optional]
