"""Half hours in the wrong unit, and faults of metering, are warned of."""

from dataclasses import replace

import numpy as np
import pytest

import modelgen
from modelgen.kinds.loading import load_case
from modelgen.runs.calculation import Run
from modelgen.tables import Kind
from tests.support.half_hours import HOMES, SITES, random_half_hours, telling_days
from tests.support.slips import FACTORS


@pytest.fixture(scope="module")
def data():
    return random_half_hours(telling_days())


def run_of(data, folder, **frames):
    return Run(load_case("loads", replace(data, frames=data.frames | frames).write(folder)))


def slipped(data, name, columns, factor):
    frame = data.frames[name].copy()
    frame[columns] *= factor
    return {name: frame}


def news(run, clean):
    return " ".join(x for x in (*run.warnings, *run.failures) if x not in clean.warnings)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "column", "factor", "words"),
    [
        ("groups", HOMES, 1e3, f"groups' readings ('{HOMES}', 'Year 1')"),
        ("substation_kwh", "North", 1e-3, "substations' readings (see 'North')"),
        ("substation_kwh", "Street", 1e3, "diversity allowances ('HV')"),
        ("substation_kvarh", "Bulk", 1e-3, "reactive flows (see 'Bulk')"),
        ("site_import_kwh", "Lime Data Centre", 1e-3, "capacities (see 'Lime Data Centre')"),
        ("site_export_kwh", "Quince Wind Farm", 1e3, "capacities (see 'Quince Wind Farm')"),
    ],
)
def test_a_column_in_the_wrong_unit_is_named(data, tmp_path, name, column, factor, words):
    assert words in " ".join(run_of(data, tmp_path, **slipped(data, name, column, factor)).warnings)


@pytest.mark.slow
def test_every_slip_that_moves_a_result_is_caught_unless_it_could_be_true(data, tmp_path):
    clean, missed = run_of(data, tmp_path), set()
    tables = [x for result in clean.case.model.results for x in result.tables]
    # The other models take the shares of units, and not the units.
    tables = [x for x in tables if x.kind is Kind.NUMBER and x.unit != "MWh"]
    for name, frame in data.frames.items():
        for columns in (*([each] for each in frame), list(frame)):
            for factor in FACTORS:
                try:
                    run = run_of(data, tmp_path, **slipped(data, name, columns, factor))
                except modelgen.InputError:
                    continue
                same = (np.allclose(run.values[x], clean.values[x], rtol=0.01) for x in tables)
                if not all(same) and not news(run, clean):
                    missed |= {(name, column) for column in columns if factor < 1} or {name}
    # A site, or one substation among others, may truly have next to no reactive flow.
    assert missed == {
        *(("site_kvarh", each) for each in SITES),
        *(("substation_kvarh", each) for each in ("North", "South")),
    }


@pytest.mark.parametrize(("name", "column"), [("groups", HOMES), ("substation_kwh", "North")])
def test_a_spike_is_named_with_its_time(data, tmp_path, name, column):
    frame = data.frames[name].copy()
    frame.loc["2023-12-05 03:00", column] = 3 * frame[column].max()
    said = news(run_of(data, tmp_path, **{name: frame}), run_of(data, tmp_path))
    assert f"'{column}'" in said
    assert "at 2023-12-05 03:00 GMT" in said


@pytest.mark.parametrize("factor", [0, 1e-3])
def test_a_day_of_zeros_or_of_mwh_is_named(data, tmp_path, factor):
    frame = data.frames["groups"].copy()
    frame.loc["2023-11-01", HOMES] *= factor
    said = " ".join(run_of(data, tmp_path, groups=frame).warnings)
    assert f"'{HOMES}' has next to no load for 48 half hours (2023-11-01 00:00 GMT to" in said


def test_a_register_among_the_sites_is_refused(data, tmp_path):
    imports = data.frames["site_import_kwh"]
    imports = imports.assign(**{"Lime Data Centre": imports["Lime Data Centre"].cumsum()})
    with pytest.raises(modelgen.InputError, match="Lime Data Centre readings only rise"):
        run_of(data, tmp_path, site_import_kwh=imports)


def test_a_file_in_a_format_that_is_not_read_is_named(data, tmp_path):
    names = "Correction.xlsx", "site_kvarh_2024.csv.gz"
    for name in (*names, "loads.xlsx"):
        (tmp_path / name).touch()
    unread = [each for each in run_of(data, tmp_path).warnings if "is not read" in each]
    assert [name in each for name, each in zip(names, unread, strict=True)] == [True, True]


@pytest.mark.parametrize(
    ("name", "row"), [("sites.csv", "Total,90000,0,"), ("substations.csv", "TOTALS,HV,6")]
)
def test_a_row_of_totals_in_a_list_is_refused(data, tmp_path, name, row):
    folder = data.write(tmp_path)
    lines = (folder / name).read_text(encoding="utf-8").splitlines()
    (folder / name).write_text("\n".join([*lines, row]), encoding="utf-8")
    with pytest.raises(modelgen.InputError, match=f"{name}.*this is a row of totals"):
        load_case("loads", folder)
