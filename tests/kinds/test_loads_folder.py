"""What a loads folder may hold, and what is said of gaps, duplicates and part years."""

import numpy as np
import pandas as pd
import pytest

import modelgen
from modelgen.kinds.loading import load_case
from modelgen.meters import reader
from modelgen.runs.calculation import Run
from tests.support.half_hours import (
    HOMES,
    WORKS,
    HalfHours,
    clock,
    random_half_hours,
    telling_days,
)


def groups_only(times):
    chance = np.random.default_rng(3)
    columns = {name: chance.integers(1, 9999, len(times)) for name in ("system", HOMES, WORKS)}
    return HalfHours({"groups": pd.DataFrame(columns, index=times, dtype=float)})


def run_of(data, folder):
    return Run(load_case("loads", data.write(folder)))


def assert_factors(run, data):
    load, coincidence = (each.mean(axis=1) for each in data.characteristics())
    listing = run.listing()
    assert listing.keys == ("tariff", "load_factor", "coincidence_factor")
    assert [row[0] for row in listing.rows] == [HOMES, WORKS]
    for name, *factors in listing.rows:
        assert factors == pytest.approx([load[name], coincidence[name]], rel=1e-12)


def test_gaps_duplicates_and_part_years_are_reported_and_not_filled(tmp_path):
    data = groups_only(clock(2022, 2023)[-18_000:])
    frame = data.frames["groups"]
    frame.iloc[5000:5003, 1] = np.nan
    data.frames["groups"] = pd.concat([frame.drop(frame.index[9000]), frame.iloc[[7000]]])
    run = run_of(data, tmp_path)
    assert_factors(run, HalfHours({"groups": frame.drop(frame.index[9000])["2023-04-01":]}))
    said = "\n".join(run.warnings)
    for words in (
        "2022/23 is a part year, with 432 of its 17,520 half hours, and is left out",
        f"a gap in '{HOMES}': no reading for 4 half hours ({frame.index[5000]:%Y-%m-%d %H:%M %Z}",
        f"duplicate half hours, such as {frame.index[7000]:%Y-%m-%d %H:%M %Z}",
        "it has 1 year of data",
        "Half hours are missing (6 readings)",
        "Half hours were given twice (3 readings)",
    ):
        assert words in said
    assert run.failures == ()


def test_times_with_no_offset_need_their_zone_as_a_parameter(tmp_path):
    data = groups_only(telling_days())
    data.frames["groups"].tz_localize(None).to_csv(tmp_path / "groups.csv", index_label="start")
    with pytest.raises(modelgen.InputError, match=r"the parameter time_zone \(in parameters.csv"):
        load_case("loads", tmp_path)
    (tmp_path / "parameters.csv").write_text("name,value\ntime_zone,Europe/London\n")
    assert_factors(Run(load_case("loads", tmp_path)), data)


def test_storage_import_is_added_to_its_pair_and_older_names_are_read(tmp_path):
    data = groups_only(telling_days())
    frame = data.frames["groups"]
    parts = frame.assign(**{WORKS: frame[WORKS] - 1, f"{WORKS} Storage Import": 1})
    parts = parts.rename(columns={HOMES: "domestic aggregated with residual (kWh)"})
    assert_factors(run_of(HalfHours({"groups": parts}), tmp_path), data)


def test_a_peak_names_its_time_and_its_file(tmp_path):
    data = random_half_hours(telling_days())
    peaks, whole = data.peaks(), data.frames.pop("substation_kwh")
    data.frames |= {"substation_kwh_a": whole[:"2023-12-31"], "substation_kwh_b": whole["2024":]}
    found = modelgen.results("loads", data.write(tmp_path))
    times, files = (found.working(x).iloc[:, 0] for x in ("Time of the peak", "File of the peak"))
    assert list(times) == [f"{each.day} {each:%b %H:%M}" for each in peaks.time]
    assert list(files) == [f"substation_kwh_{'ab'[x.year - 2023]}.csv" for x in peaks.time]
    assert len(set(files)) == 2


def _renamed(name, old, new):
    return lambda data: data.frames[name].rename(columns={old: new}, inplace=True)


def _scaled(name, factor):
    return lambda data: data.frames.update({name: data.frames[name] * factor})


def _text(name, text):
    return lambda data: data.texts.update({name: text})


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (_renamed("groups", HOMES, "Domestik Aggregated"), f"Did you mean '{HOMES}'"),
        (_renamed("groups", "system", "note"), "has no column 'system'"),
        (_renamed("groups", HOMES, f"{HOMES} (MW)"), "not 'system' or a tariff"),
        (_renamed("substation_kwh", "North", "Nord"), "column 'Nord': this is not in substations"),
        (_scaled("groups", -1), "must be a number, at least 0"),
        (_scaled("site_export_kwh", -1), "Give import and export apart"),
        (_scaled("correction", 100), "Give the factor itself"),
        (lambda x: x.frames.update(site_kvarh_2=x.frames["site_kvarh"]), "another file or column"),
        (lambda x: x.texts.pop("time_bands.yaml"), "must give the metered time bands"),
        (lambda x: x.texts.pop("sites.csv"), "needs sites.csv beside it"),
        (_text("substations.csv", "substation,level\nGrid,400kV\n"), "there is no such level"),
        (_text("parameters.csv", "name,value\nformat,2\n"), "Install a later modelgen"),
        (_text("parameters.csv", "name,value\npeak_day,2\n"), "Did you mean 'peak_days'"),
    ],
)
def test_what_cannot_be_right_is_refused(spoil, message, tmp_path):
    data = random_half_hours(telling_days()[:150])
    spoil(data)
    with pytest.raises(modelgen.InputError, match=message):
        run_of(data, tmp_path)


def test_a_fault_in_a_file_too_large_for_the_careful_reader_is_still_named(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "MAX_TEXT_BYTES", 1000)
    monkeypatch.setattr(reader, "_WORTH_PANDAS", 1000)
    monkeypatch.setattr(reader, "read_blocks", None)
    path = groups_only(telling_days()).write(tmp_path) / "groups.csv"
    text = path.read_text()
    path.write_text(text + "2023-06-01T00:00Z,1,lost,1\n")
    with pytest.raises(modelgen.InputError, match=f"csv:434: column '{HOMES}'"):
        load_case("loads", tmp_path)
    path.write_text("A title\n" + text)
    with pytest.raises(modelgen.InputError, match="unless it is plain CSV"):
        load_case("loads", tmp_path)


def test_progress_counts_the_bytes_of_every_file(tmp_path):
    folder, seen = random_half_hours(telling_days()).write(tmp_path), []
    with modelgen.reporting_progress(seen.append):
        load_case("loads", folder)
    assert [each.done for each in seen] == sorted({each.done for each in seen})
    assert (len(seen), seen[-1].done) == (8, seen[-1].total)


def test_the_example_does_not_replace_a_users_files(tmp_path):
    (tmp_path / "groups.csv").write_text("mine")
    with pytest.raises(modelgen.ModelgenError, match=r"already holds groups\.csv"):
        modelgen.example("loads", tmp_path)
    assert (tmp_path / "groups.csv").read_text() == "mine"
