"""Thin bands (¶92B, 92C), on the illustrative DNO."""

import itertools

import numpy as np
import pytest

from modelgen.methodology.tariffs import COMPONENTS, FIXED
from tests.support.cdcm import (
    failures,
    findings,
    illustrative_case,
    row_of,
    tariff_cells,
    value_of,
    with_given,
)
from tests.support.engines import sampled, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.titles import titled

# ¶92C, in its order of preference.
PREFERENCES = (
    [[1], [2], [3], [4]],
    [[1, 2], [3], [4]],
    [[1], [2, 3], [4]],
    [[1], [2], [3, 4]],
    [[1, 2], [3, 4]],
    [[1, 2, 3], [4]],
    [[1], [2, 3, 4]],
    [[1, 2, 3, 4]],
)
MPANS = COMPONENTS.index(FIXED)


def with_hv_sites(sites):
    """HV bands 1 to 4 get these sites, all of them all-the-way, and units in proportion."""
    case = illustrative_case()
    table = titled(case.model, "Volume forecasts for the charging year")
    volumes = case.given["volumes"].copy()
    for band, number in enumerate(sites, start=1):
        row = row_of(table, f"HV Site Specific Band {band}")
        volumes[row] *= number / volumes[row, MPANS]
        volumes[row_of(table, f"LDNO HV: HV Site Specific Band {band}")] = 0
    return with_given(case, volumes=volumes)


def first_that_works(sites):
    def works(grouping):
        return all(sum(sites[band - 1] for band in group) >= 2 for group in grouping)

    return next(filter(works, PREFERENCES), PREFERENCES[-1])


def expected_hv_charges(case, sites):
    """The residual fixed charge of each HV band, by ¶92: a share by units, spread over sites."""
    units = value_of(case, "Consumption of the band")[:, 0]
    bands = titled(case.model, "Consumption of the band")
    pounds_per_unit = value_of(case, "Residual").item() / units.sum()
    charges = {}
    for group in first_that_works(sites):
        pounds = pounds_per_unit * sum(units[row_of(bands, f"HV band {band}")] for band in group)
        pence_a_day = 100 * pounds / 365 / sum(sites[band - 1] for band in group)
        charges |= dict.fromkeys(group, pence_a_day)
    return [charges[band] for band in (1, 2, 3, 4)]


def hv_charges(case, values=None):
    cells = tariff_cells(case, values)
    plain = cells["HV Site Specific No Residual", "fixed"]
    return [cells[f"HV Site Specific Band {band}", "fixed"] - plain for band in (1, 2, 3, 4)]


PATTERNS = [each for each in itertools.product((0, 1, 9), repeat=4) if sum(each) >= 2]
ONE_FOR_EACH = {PREFERENCES.index(first_that_works(sites)): sites for sites in PATTERNS}


def test_every_pattern_of_thin_bands():
    assert len(ONE_FOR_EACH) == len(PREFERENCES)
    for sites in PATTERNS:
        case = with_hv_sites(sites)
        assert hv_charges(case) == pytest.approx(expected_hv_charges(case, sites), abs=0.0101)
        assert not failures(case)


@pytest.mark.parametrize(
    "engine", ["evaluator", pytest.param("libreoffice", marks=needs_libreoffice)]
)
def test_all_eight_groupings_in_cells(engine, tmp_path):
    patterns = list(ONE_FOR_EACH.values())
    patterns = sampled(patterns, every=4) if engine == "libreoffice" else patterns
    cases = list(map(with_hv_sites, patterns))
    found = three_ways(cases, tmp_path, (engine,))
    for sites, case, ways in zip(patterns, cases, found, strict=True):
        expected = expected_hv_charges(case, sites)
        assert hv_charges(case, ways[engine]) == pytest.approx(expected, abs=0.0101)


def test_a_thin_second_band_joins_the_first_as_92c_prefers():
    first, second, third, _ = hv_charges(with_hv_sites((9, 1, 9, 9)))
    assert first == second != third


def test_dust_does_not_make_two_sites_thin():
    assert len(set(hv_charges(with_hv_sites((9, 9, 9, np.nextafter(2, 0)))))) == 4


def test_one_site_in_all_is_a_warning():
    assert findings(with_hv_sites((0, 0, 1, 0)))["Each set of bands has two sites"].warning


def joined_upward(sites):
    """¶92B alone: a thin band joins the one above, and what is left at the top the one below."""
    groups, waiting = [], []
    for band in (1, 2, 3, 4):
        waiting.append(band)
        if sum(sites[each - 1] for each in waiting) >= 2:
            groups, waiting = [*groups, waiting], []
    return [*groups[:-1], groups[-1] + waiting]


def test_the_other_reading_joins_upward_and_a_warning_gives_the_size():
    title = "Both readings of the rule for thin bands give the same charges"
    for sites in PATTERNS[::3]:
        usual = with_hv_sites(sites)
        chosen = with_given(usual, thin_bands_join_above=1)
        used = value_of(chosen, "Grouping used")[-1, 0]
        assert used == PREFERENCES.index(joined_upward(sites)) + 1
        moves = np.abs(np.subtract(hv_charges(chosen), hv_charges(usual)))[np.flatnonzero(sites)]
        warning = findings(usual).get(title)
        assert (warning.amount if warning else 0) == pytest.approx(3.65 * moves.max(), abs=0.08)


def test_an_ldnos_site_can_count_as_a_whole_site():
    case = with_hv_sites((9, 9, 9, 1))
    table, volumes = (
        titled(case.model, "Volume forecasts for the charging year"),
        case.given["volumes"],
    )
    own = row_of(table, "HV Site Specific Band 4")
    volumes[row_of(table, "LDNO HV: HV Site Specific Band 4")] = volumes[own]
    whole = with_given(case, ldno_sites_count_whole=1)
    joined, apart = hv_charges(case), hv_charges(whole)
    assert joined[2] == joined[3] < apart[3]
    assert not failures(whole)
    warning = findings(case)["Both ways to count LDNOs' sites give the same charges"]
    assert warning.amount == pytest.approx(3.65 * (apart[3] - joined[3]), abs=0.08)
