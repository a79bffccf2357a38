"""A pack on another index than RPI, and on the revenue table of DCP 421."""

import pytest

from modelgen.errors import InputError
from modelgen.kinds.saving import yaml_text
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.arp.years import YEARS
from modelgen.tables import Values
from tests.support import arp
from tests.support.cdcm import findings, illustrative_case, value_of
from tests.support.input_files import example_text

FORECAST = """\
index: CPIH
inflation: {2027/28: 2%, 2028/29: 4%, 2029/30: 0, 2030/31: 0, 2031/32: 0}
forecast:
  nominal_revenue:
    2028/29: {Correction term: 0}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return arp.pack_from(tmp_path_factory.mktemp("cpih"), FORECAST, example_text("latest"))


def test_inflation_raises_the_lines_in_real_prices_alone(pack):
    parts, values = pack_of(pack.model), Values(pack.given)
    first, second = (values[parts.years[x][parts.revenue.with_edcm]] for x in YEARS.members[:2])
    real = value_of(illustrative_case("latest"), "Revenue from the lines in real prices").sum()
    assert second - first == pytest.approx(0.04 * real - 5.2e6)


def test_each_one_off_line_is_watched(pack):
    one_offs = {title for title in findings(pack) if "one-off" in title}
    assert one_offs == {"A one-off has a forecast: Supplier of Last Resort Net Costs"}


def test_the_file_names_its_index_and_says_rpi_only_for_rpi(pack):
    text = yaml_text(pack)
    assert "\nindex: CPIH\n" in text
    assert "rpi:" not in text
    usual = arp.illustrative_pack()
    assert "\nrpi:\n" in yaml_text(usual)


def test_a_pack_that_starts_before_the_new_revenue_table_says_why_it_lacks_it(tmp_path):
    with pytest.raises(InputError, match="input of model version 2026-27, but all five years"):
        arp.pack_from(tmp_path, "forecast: {real_revenue: {growth: 1%}}", example_text("2025-26"))


def test_the_cover_says_which_rules_all_five_years_use(pack):
    assert any("rules for 2027/28, the latest" in each for each in pack.model.notices)
