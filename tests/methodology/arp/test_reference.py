"""Packs from the DNOs' real inputs."""

import numpy as np
import pytest

from modelgen.inputs.checking import check
from modelgen.kinds.arp.forecast.periods import add_time_bands, time_bands_in
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.arp.years import FIRST
from modelgen.parsing.draft import Draft, Place
from modelgen.runs.calculation import Run
from modelgen.time_bands import METERED, UNMETERED
from tests.methodology.cdcm.test_reference import comparable, reference_cells
from tests.support import arp
from tests.support.cdcm import failures, findings, real_case, value_of, with_given
from tests.support.input_files import written
from tests.support.published import published_time_bands
from tests.support.shared import AREAS, REFERENCE, needs_reference

pytestmark = needs_reference

FORECAST = """\
rpi: {2022/23: 2%, 2023/24: 4%, 2024/25: 3%, 2025/26: -1%, 2026/27: 2.5%}
forecast:
  volumes: {growth: {Rate 1 units: -2%, MPANs: 1%}}
  other_expenditure: {follows_rpi: yes}
  rate_of_return: {2025/26: 4.1%}
"""


def real_pack(folder, area, text=""):
    base = REFERENCE / "cdcm/2022-23" / area / "inputs.yml"
    return load_case("arp", written(folder, f"format: 1\nmodel: arp\nbase: {base}\n{text}"))


@pytest.mark.parametrize("area", AREAS)
def test_year_1_is_the_reference_and_later_years_are_standalone_cdcms(tmp_path, area):
    case = real_pack(tmp_path, area, FORECAST)
    run = Run(case)
    assert not run.failures
    listing = run.listing()
    first = {
        (row[1], key): charge
        for row in listing.rows
        for key, charge in zip(listing.keys[2:], row[2:], strict=True)
        if row[0] == "2022/23" and charge is not None
    }
    assert comparable(first) == comparable(reference_cells("2022-23", area))
    tariffs = arp.tariffs_by_year(case, run.values)
    for index, span in list(enumerate(arp.spans_of(case)))[1:]:
        year = arp.standalone(case, span)
        write_yaml(tmp_path / "year.yaml", year)
        alone = load_case("cdcm", tmp_path / "year.yaml")
        np.testing.assert_array_equal(tariffs[index], arp.cdcm_tariffs(alone))
        assert (tariffs[index] != tariffs[index - 1]).any()


@pytest.mark.parametrize("area", ["WPD-SWest", "UKPN-LPN", "SSEN-SHEPD"])
def test_three_real_years_of_history(tmp_path, area):
    names = "2021-22", "2020-21", "2019-20"
    lines = (f"  {name}: {REFERENCE / 'cdcm' / name / area / 'inputs.yml'}\n" for name in names)
    case = real_pack(tmp_path, area, "history:\n" + "".join(lines))
    assert not [title for title in findings(case) if title.startswith("Past")]
    assert not failures(case)
    assert list(value_of(case, "History")[:, 0]) == ["2021/22", "2020/21", "2019/20"]
    for past, name in zip(pack_of(case.model).history.years, names, strict=True):
        own = real_case(name, area, past.cdcm.version)
        for source, held in past.inputs.items():
            np.testing.assert_array_equal(case.given[held.key], own.given[source.key])


@pytest.mark.parametrize("area", AREAS)
def test_hours_by_formula_are_those_of_the_published_bands_half_hour_by_half_hour(area):
    flat, bands = arp.illustrative_pack(), published_time_bands("2022-23", area)
    blank = with_given(flat, year_1_time_bands=np.nan, year_4_time_bands=np.nan)
    draft = Draft("arp", "")
    add_time_bands(draft, FIRST, bands, Place())
    case = check(flat.model, draft, blank.given)
    again = time_bands_in(case.given["year_1_time_bands"])
    for scheme, key in ((METERED, "time_band_hours"), (UNMETERED, "unmetered_time_band_hours")):
        expected = [list(bands[scheme].hours(year).values()) for year in range(2022, 2027)]
        assert arp.input_by_year(case, key)[..., 0].tolist() == expected
        for band in scheme.bands:
            assert (again[scheme].covered_by(band) == bands[scheme].covered_by(band)).all()
