"""The workbook is live: its formulas do not depend on its inputs."""

from dataclasses import replace

import numpy as np
import pytest

from modelgen.evaluator import recalculate, recalculate_in_libreoffice
from modelgen.tables import Kind, Values
from modelgen.workbook import locate
from modelgen.xlsx import Reference, join_formula, read_book, split_formula
from tests.support.cdcm import (
    csv_cells,
    illustrative_case,
    real_case,
    row_of,
    tariff_cells,
    value_of,
    with_given,
)
from tests.support.engines import SheetValues, build_all, cells_of, sampled, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.shared import REFERENCE, needs_reference
from tests.support.tamper import set_constants
from tests.support.titles import titled


def typed_inputs(case):
    """{cell: value} for every input cell of a case's workbook."""
    places = locate(case.model)
    entries = {}
    for table in case.model.inputs:
        for index, cell in cells_of(places, table).items():
            value = case.given[table.key][index]
            blank = value == "" if table.kind is Kind.TEXT else np.isnan(value)
            entries[cell] = None if blank else value if table.kind is Kind.TEXT else float(value)
    return entries


@needs_reference
def test_two_areas_differ_only_in_their_input_cells(tmp_path):
    cases = [real_case("2022-23", area) for area in ("ENWL", "UKPN-LPN")]
    first, second = map(read_book, build_all(cases, tmp_path))
    assert first.formulas == second.formulas
    cells = first.constants.keys() | second.constants.keys()
    differing = {cell for cell in cells if first.constants.get(cell) != second.constants.get(cell)}
    assert differing
    assert differing <= typed_inputs(cases[0]).keys()


@needs_reference
@needs_libreoffice
def test_londons_inputs_typed_into_enwls_workbook_give_londons_tariffs(tmp_path):
    london = real_case("2022-23", "UKPN-LPN")
    (path,) = build_all([real_case("2022-23", "ENWL")], tmp_path)
    set_constants(path, typed_inputs(london))
    (book,) = recalculate_in_libreoffice([path])
    found = tariff_cells(london, SheetValues(london.model, book.constants | book.stored))
    expected = csv_cells(REFERENCE / "cdcm" / "2022-23" / "UKPN-LPN" / "tariffs.csv")
    assert list(found.values()) == list(expected.values())


def random_case(version, seed):
    """Each number moved by up to a factor of three, within its range, and some set to zero."""
    rng = np.random.default_rng(seed)
    case = illustrative_case(version)
    kept = ("charging_year", "imposed_band_grouping", "cost_of_capital", "related_mpan_split")
    changed = {}
    for table in case.model.inputs:
        if table.kind is Kind.TEXT or table.key in kept:
            continue
        values = case.given[table.key] * 3 ** rng.uniform(-1, 1, table.shape)
        if 0 in table.allowed:
            values[rng.random(table.shape) < 0.1] = 0
        changed[table.key] = np.clip(values, table.allowed.minimum, table.allowed.maximum)
    for key in ("time_band_hours", "unmetered_time_band_hours", "peaking_probabilities"):
        changed[key] = case.given[key]
    changed["load_characteristics"] = rng.uniform(0.1, 1, case.given["load_characteristics"].shape)
    case = with_given(case, **changed | {"days": rng.choice([365, 366])})
    # Costs and revenue drawn apart would nearly always leave a surplus too deep to return.
    residual = rng.uniform(-0.3, 0.6) * abs(value_of(case, "Revenue before matching").sum())
    correction = case.given["correction_factor"] + residual - value_of(case, "Residual")
    return with_given(case, correction_factor=correction)


def awkward_cases(version):
    case = illustrative_case(version)
    zeros = {
        table.key: 0
        for table in case.model.inputs
        if table.kind is Kind.NUMBER and 0 in table.allowed
    }
    return [with_given(case, volumes=0), with_given(case, days=366), with_given(case, **zeros)]


def assert_sound(case, values):
    """No error, and revenue is matched unless a check says that it is not."""
    model = case.model
    for table in model.tables:
        assert table.kind is Kind.TEXT or np.isfinite(values[table]).all(), table.title
    days = case.given["days"].item()
    pounds = np.array([10, 10, 10, days / 100, days / 100, days / 100, 10])
    raised = np.nansum(
        values[titled(model, "Tariffs before rounding")] * case.given["volumes"] * pounds
    )
    due = values[titled(model, "Revenue due from CDCM tariffs")].item()
    matched = abs(raised - due) < 1
    check = row_of(model.failures.amounts, "Unrounded revenue meets the target")
    assert matched == (values[model.failures.amounts][check, 0] == 0)
    assert matched or values[model.failures.count] > 0
    return matched


@pytest.mark.parametrize("version", ["2020-21-332", "2021-22", "2022-23"])
def test_random_inputs_match_revenue_or_fail_a_check(version):
    cases = [random_case(version, seed) for seed in range(40)]
    matched = [assert_sound(case, Values(case.given)) for case in cases]
    assert len(cases) // 2 <= sum(matched)


@pytest.mark.parametrize(
    "engine",
    ["evaluator", pytest.param("libreoffice", marks=[needs_libreoffice, pytest.mark.slow])],
)
def test_awkward_inputs_give_no_error_cell(engine, tmp_path):
    cases = [
        *(random_case("2022-23", seed) for seed in range(3)),
        *awkward_cases("2022-23"),
        random_case("2020-21-332", 0),
        awkward_cases("2020-21-332")[-1],
    ]
    cases = sampled(cases, every=6 if engine == "libreoffice" else 2)
    for case, ways in zip(cases, three_ways(cases, tmp_path, ("numpy", engine)), strict=True):
        assert ways[engine].errors == []
        assert_sound(case, ways[engine])
        assert tariff_cells(case, ways[engine]) == tariff_cells(case, ways["numpy"])


def test_a_row_inserted_in_an_input_table_fails_a_check(tmp_path):
    case = illustrative_case()
    (path,) = build_all([case], tmp_path)
    sheet, top, _ = locate(case.model)[titled(case.model, "Customer contributions")]
    book = with_row_inserted(read_book(path), sheet, top + 1)
    found = SheetValues(case.model, recalculate(book).values)
    # Direct references follow the rows, but a figure typed in the new one would be ignored.
    assert tariff_cells(case, found) == tariff_cells(case)
    assert found[case.model.failures.count] == 1


def with_row_inserted(book, sheet, row):
    """As a spreadsheet program does it, on a sheet that holds only constants."""

    def moved(place, on):
        return place._replace(row=place.row + (on == sheet and place.row >= row))

    def adjusted(formula):
        texts, references = split_formula(formula)
        ends = (Reference(on, moved(first, on), moved(last, on)) for on, first, last in references)
        return join_formula(texts, list(map(str, ends)))

    return replace(
        book,
        constants={moved(cell, cell.sheet): value for cell, value in book.constants.items()},
        formulas={cell: adjusted(formula) for cell, formula in book.formulas.items()},
    )
