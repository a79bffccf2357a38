"""Each reader of lists gives the clean list's result or a refusal, never another."""

import pytest

import modelgen
from modelgen.errors import InputError
from modelgen.inputs.scenario_edits import Scope
from modelgen.inputs.scenario_table import HEADINGS, scenarios_from
from modelgen.parsing.folder import NAME, Column, Folder
from modelgen.parsing.lists import read_records
from modelgen.review.diff.differences import Tolerance
from modelgen.review.diff.listings import compare_with_csv
from modelgen.review.diff.snapshot import take_snapshot
from modelgen.tables import NOT_NEGATIVE
from modelgen.xlsx import read_book
from tests.support.cdcm import illustrative_case
from tests.support.input_files import SITES_HEADER, read_sites, written
from tests.support.untidy_lists import assert_clean_or_refused


def test_a_list_of_sites(tmp_path):
    def read(path):
        case = read_sites(written(tmp_path, f"{SITES_HEADER}site_list: {{file: {path.name}}}"))
        return {key: str(values.tolist()) for key, values in case.given.items()}

    headings = ["name", "category", "capacity", "assets: Import", "assets: Export"]
    rows = [[f"Site {n}", 1000, 10 * n, 7 * n, 9 if n > 3 else None] for n in range(1, 6)]
    assert_clean_or_refused(read, tmp_path / "sites", headings, rows)


def test_a_table_of_scenarios(tmp_path):
    case = illustrative_case("2022-23")

    def read(path):
        scenarios = scenarios_from(Scope({"cdcm": case}), read_records(path, HEADINGS)).items()
        return [
            (name, e.table.key, e.cells.tolist(), e.value) for name, all_ in scenarios for e in all_
        ]

    rows = [
        ["high", "correction_factor", None, None, 2e7, None],
        ["high", "volumes", None, "Rate 1 units", None, 1.1],
        ["renamed", "company", None, None, "Other Networks", None],
        ["low", "other_expenditure", "Direct cost", None, None, 0.9],
        ["low", "power_factor", None, None, 0.9, None],
    ]
    assert_clean_or_refused(read, tmp_path / "changes", list(HEADINGS), rows)


def test_a_rise_is_not_taken_for_a_factor(tmp_path):
    path = written(tmp_path, "scenario,table,factor\nup,volumes,+10%", "changes.csv")
    with pytest.raises(InputError, match=r"changes.csv:2: .* Enter 1\.1 to change it by \+10%"):
        scenarios_from(Scope({"cdcm": illustrative_case("2022-23")}), read_records(path, HEADINGS))


def test_a_file_of_a_network(tmp_path):
    columns = (
        Column("bus", NAME, required=True),
        Column("kv", NOT_NEGATIVE, required=True),
        Column("fcp_group", NAME),
    )

    def read(path):
        return [row.values for row in Folder(tmp_path).rows(path.name, columns)]

    rows = [[f"B{n}", 33, "Town" if n % 3 == 2 else None] for n in range(7)]
    assert_clean_or_refused(read, tmp_path / "buses", [each.key for each in columns], rows)


@pytest.mark.slow
def test_a_table_given_to_diff(tmp_path):
    modelgen.build("cdcm", None, tmp_path / "cdcm.xlsx")
    golden = take_snapshot(read_book(tmp_path / "cdcm.xlsx"))

    def read(path):
        return compare_with_csv(golden, path, Tolerance(0, 0)).differences

    names = [f"LV Site Specific Band {n}" for n in range(1, 5)] + ["Unmetered Supplies"]
    rows = [[name, 99 + n, 0.5, None if n else 7] for n, name in enumerate(names)]
    headings = ["tariff", "unit_rate_1", "unit_rate_2", "fixed"]
    assert_clean_or_refused(read, tmp_path / "tariffs", headings, rows)
