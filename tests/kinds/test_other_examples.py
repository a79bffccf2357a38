"""Each example file is taken, as it is, by the command that it is for."""

import csv
from datetime import date

import pytest

import modelgen as api
from modelgen.api.choices import EXAMPLES, MODELS_AND_SETS
from modelgen.kinds.illustrative.other_examples import OTHER_EXAMPLES
from modelgen.schedules.annexes import AMENDED_EHV, EHV
from modelgen.schedules.reading import PublishedSchedule
from modelgen.xlsx import read_book
from tests.support.commands import modelgen, printed

FILES = {
    "linked": "set.yaml",
    "new-site": "later.yaml",
    "time-bands": "bands.yaml",
    "identifiers": "codes.csv",
    "meter": "meter.csv",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    for name, file in FILES.items():
        api.example(name, folder / file, model_version="2027-28")
    outcome = api.schedule(
        folder / "set.yaml",
        folder / "published.xlsx",
        time_bands=folder / "bands.yaml",
        identifiers=folder / "codes.csv",
        status="Final",
    )
    assert outcome.warnings == ()
    return folder


def test_the_command_offers_every_example():
    assert (*MODELS_AND_SETS, *OTHER_EXAMPLES) == EXAMPLES


def test_the_readings_fill_the_year_and_are_billed_by_an_example_llfc(folder):
    with (folder / "meter.csv").open(encoding="utf-8") as file:
        kwh = [float(row["import_kwh"]) for row in csv.DictReader(file)]
    assert len(kwh) == 366 * 48
    files = folder / "published.xlsx", folder / "meter.csv"
    result = modelgen("bill", *files, "--tariff", "111", "--capacity", 100)
    assert "LV Site Specific Band 2" in result.stderr
    assert "Warning" not in result.stderr
    billed = sum(float(row["quantity"]) for row in printed(result) if row["unit"] == "kWh")
    assert billed == pytest.approx(sum(kwh))


def test_the_new_site_goes_into_the_schedule_of_the_example_set(folder):
    files = (folder / name for name in ("later.yaml", "published.xlsx", "amended.xlsx"))
    outcome = api.schedule(*files, new_site="Walnut Sawmill")
    assert ["no LLFC" in each for each in outcome.warnings] == [True]
    amended = PublishedSchedule(read_book(folder / "amended.xlsx"))
    added = [(each.name, each.effective) for each in amended.entries(AMENDED_EHV)]
    assert added == [("Walnut Sawmill", date(2027, 10, 1))]
    assert "Walnut Sawmill" not in [each.name for each in amended.entries(EHV)]


@pytest.mark.parametrize("name", OTHER_EXAMPLES)
def test_a_name_of_another_format_or_a_blank_form_is_refused(tmp_path, name):
    suffix = OTHER_EXAMPLES[name].suffixes[0]
    assert suffix in modelgen("example", name, "-o", tmp_path / "a.xlsx", status=2).stderr
    modelgen("example", name, "--blank", "-o", tmp_path / f"a{suffix}", status=2)
    assert list(tmp_path.iterdir()) == []
