import pytest

from tests.support.billing import HEADINGS, write_schedule
from tests.support.commands import modelgen


@pytest.fixture(scope="session")
def schedule(tmp_path_factory):
    """For 2023/24, which has a leap day."""
    return write_schedule(tmp_path_factory.mktemp("billing") / "schedule.xlsx")


@pytest.fixture
def bill(schedule, tmp_path):
    def bill(tariff, lines, *options, headings=HEADINGS, on=schedule):
        meter = tmp_path / "meter.csv"
        meter.write_text("\n".join([headings, *lines]), encoding="utf-8")
        return modelgen("bill", on, meter, "--tariff", tariff, *options, status=None)

    return bill
