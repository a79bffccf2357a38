from functools import partial

import pytest
import yaml

from modelgen.inputs.changes import Change, changed
from modelgen.kinds.saving import yaml_text
from modelgen.methodology.model_versions import VERSION_2020
from tests.support.archive import archived
from tests.support.cases import load
from tests.support.cdcm import illustrative_case, real_case
from tests.support.input_files import assert_same_inputs, faults_of, written
from tests.support.shared import AREAS, REFERENCE, needs_reference

load_cdcm = partial(load, "cdcm")


def file_with(folder, *cells, year="2022-23", edit=lambda tables: None):
    tables = archived(as_archived(year))
    for number, column, row, value in cells:
        tables[number][column][row] = value
    edit(tables)
    return written(folder, yaml.dump(tables, Dumper=yaml.CSafeDumper))


def as_archived(year):
    """The archive has no place for some inputs."""
    terms = ("Gearing", "Pre-tax cost of debt", "Post-tax cost of equity", "Corporation tax rate")
    changes = [Change("cost_of_capital", None, term) for term in terms]
    case = illustrative_case(year)
    changes += [Change(key, 0) for key in case.given if key.startswith("edcm_ldno")]
    return changed(case, [*changes, Change("rate_of_return", 0.04)])


@pytest.mark.parametrize("year", ["2020-21", "2021-22", "2022-23"])
def test_each_table_reaches_its_input(tmp_path, year):
    assert_same_inputs(load_cdcm(file_with(tmp_path, year=year)), as_archived(year))


@needs_reference
@pytest.mark.parametrize("year", ["2020-21", "2021-22", "2022-23"])
def test_every_area_loads_cleanly_and_converts_without_loss(tmp_path, year):
    cases = [real_case(year, area) for area in AREAS]
    assert {(case.model.version, case.warnings) for case in cases} == {(year, ())}
    for case in cases[::4]:
        assert_same_inputs(load_cdcm(written(tmp_path, yaml_text(case))), case)


@needs_reference
@pytest.mark.parametrize("area", AREAS)
def test_2019_loads_only_with_a_version_and_says_what_it_left(area):
    path = REFERENCE / "cdcm" / "2019-20" / area / "inputs.yml"
    assert "before 2020/21" in faults_of(load_cdcm, path)[0].problem
    (warning,) = load_cdcm(path, VERSION_2020).warnings
    assert "1098" in warning


@needs_reference
@pytest.mark.parametrize(
    ("case", "groupings"),
    [("surplus", [0, 0, 0]), ("thin-band", [0, 0, 4]), ("thin-band-lowest", [0, 2, 0])],
)
def test_shared_band_codes_are_an_imposed_grouping(case, groupings):
    assert real_case("extra", case).given["imposed_band_grouping"][:, 0].tolist() == groupings


@needs_reference
def test_storage_volumes_are_none_unless_given():
    case = real_case("2021-22", "ENWL")
    storage = [tariff.storage for tariff in case.model.results[0].tables[0].rows]
    assert case.given["volumes"][storage].tolist() == [[0] * 7] * 7


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ((1041, 2, "HV Site Specific Band 3", 0.5), "make them the same"),
        ((1025, 1, "LV Site Specific Band 4", 7), "make them the same"),
        ((1041, 1, "Domestic Aggregated Related MPAN", 0.2), "does not apply"),
        ((1041, 2, "Domestic Aggregated", 45), "enter 0.45"),
        ((1053, 5, "Domestic Aggregated", 10), "does not apply"),
        ((1053, 1, "Domestic Agregated", 10), "Did you mean"),
        ((1053, 1, "Domestic Aggregated", float("nan")), "not a number"),
        ((1001, 4, "Total allowed Revenue", 5e8), "subtotal"),
        ((1001, 4, "Windfall", 1), "no such row"),
        ((1010, 3, "Row", 0.5), "no such input"),
        ((1055, 1, "Second row", 1), "one row"),
        ((1071, 1, "HV Site Specific No Residual", 13), "pays no residual"),
        ((1071, 1, "HV Site Specific Band 1", 0), "pays a residual"),
        ((1071, 1, "LV Sub Site Specific Band 1", 10), "another code"),
    ],
)
def test_what_would_change_a_result_is_refused_in_the_files_own_words(tmp_path, cell, words):
    (fault,) = faults_of(load_cdcm, file_with(tmp_path, cell))
    assert (fault.table, fault.row) == (str(cell[0]), cell[2])
    assert words in fault.problem


@pytest.mark.parametrize(
    ("edit", "table", "words"),
    [
        (lambda tables: tables.pop(1059), "1059", "table is missing"),
        (lambda tables: tables[1068].pop(), "1068", "column 3 is missing"),
        (lambda tables: tables[1001][4].pop("Correction Factor"), "correction_factor", "missing"),
        (lambda tables: tables[1068][1].update(_column="Amber"), "1068", "in order"),
        (lambda tables: tables[1068].append({"Hours": 1}), "1068", "column is not an input"),
        (lambda tables: tables.update({1076: [{}, {"a": 1}]}), "1076", "table is not an input"),
        (lambda tables: tables[1071][1].update({"HV Site Specific Band 1": 12}), "1071", "92C"),
        (lambda tables: tables[1071][1].update({"Unmetered Supplies": 1}), "1071", "92C"),
    ],
)
def test_tables_out_of_shape_are_refused(tmp_path, edit, table, words):
    for fault in faults_of(load_cdcm, file_with(tmp_path, edit=edit)):
        assert fault.table == table
        assert words in fault.problem


def test_what_cannot_change_a_result_is_passed_over(tmp_path):
    path = file_with(
        tmp_path,
        (1053, 4, "Unmetered Supplies", 99),
        (1041, 2, "Domestic Aggregated Related MPAN", 0.9),
        (1060, 1, "HV substation", 0.9),
        (1060, 8, "HV network", 0.9),
        (1072, 4, "Non-Domestic Aggregated Related MPAN Band 1", 0.9),
        edit=lambda tables: tables.pop(1071),
    )
    case = load_cdcm(path)
    assert_same_inputs(case, as_archived("2022-23"))
    (warning,) = case.warnings
    assert "below the supply" in warning


def test_another_models_file_is_named_as_such(tmp_path):
    assert "for the cdcm, not the pcdm" in faults_of(load, "pcdm", file_with(tmp_path))[0].problem
