"""Figures that a rule works out when they are not typed, and readings that a user may choose."""

from dataclasses import replace

import pytest

from modelgen.errors import InputError
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.runs.calculation import Run
from modelgen.runs.linked.solution import solve
from modelgen.runs.single_site import single_site_case
from tests.methodology.edcm.by_hand import HOURS, PARENT_CHARGE, import_charges, plain_case, site
from tests.methodology.edcm.test_from_the_text import PART_YEAR, banded
from tests.support.cdcm import failures, findings, value_of, with_given
from tests.support.edcm_sites import site_charges
from tests.support.engines import three_ways
from tests.support.libreoffice import needs_libreoffice

OTHERS = banded(2, 2, 2, 2)
SURPLUS = {"allowed_revenue": 150e6}
GENERATOR = {"export_capacity_post_2010": 18_000}
EXEMPT = {"exempt_export_capacity": 5000}
THIN = "Both readings of the rule for thin bands give the same charges"
LDNO = "Both readings of the LDNO factor give the same charges"


def with_sites(*sites, version="2022-23", **figures):
    year = {"charging_year": int(version[:4])}
    return plain_case([*OTHERS, *sites], version, **year | figures)


def flagged(case, words):
    return [row for title, each in findings(case).items() if words in title for row in each.rows]


def fixed_charges(case):
    return {name: each["import_fixed"] for name, each in site_charges(case).items()}


@pytest.mark.parametrize("version", ["2023-24", "2027-28"])
def test_the_illustrative_sites_fit_each_year(version):
    assert not findings(load_case("edcm", None, version))


def test_a_negative_fixed_charge_draws_a_warning():
    case = with_sites(**SURPLUS)
    negative = [f"'{name}'" for name, charge in fixed_charges(case).items() if charge < 0]
    assert flagged(case, "negative import fixed charge") == negative != []
    assert not findings(with_sites())


def test_a_negative_residual_can_come_off_capacity_charges():
    more = [site("Late", 4000, 1, **PART_YEAR), site("No band", 9000, 0)]
    usual = with_sites(*more, **SURPLUS)
    chosen = with_sites(*more, negative_residual_on_capacity=1, **SURPLUS)
    # Every site uses 4,000 kWh for each kVA, so every band has the same cut.
    kva = sum(each["maximum_import_capacity"] for each in OTHERS) + 4000 * 0.6
    cut = 100 * value_of(usual, "Residual revenue").item() / 365 / kva
    before, after = site_charges(usual), site_charges(chosen)
    assert after.pop("No band") == before["No band"]
    for name, charges in after.items():
        expected = before[name]["import_capacity"] + cut
        assert charges["import_capacity"] == pytest.approx(expected, abs=0.0101)
        assert charges["import_fixed"] == before["No band"]["import_fixed"]
    assert cut < -0.05
    assert list(findings(chosen)) == ["The residual is a fixed charge"]
    assert site_charges(with_sites(negative_residual_on_capacity=1)) == site_charges(with_sites())


@pytest.mark.parametrize(
    ("version", "limits"),
    [("2022-23", (5000, 12_000, 21_500)), ("2026-27", (3500, 11_000, 20_000))],
)
def test_a_new_site_can_take_its_band_from_its_capacity(version, limits):
    bands = {limit + over: band + over for band, limit in enumerate(limits, 1) for over in (0, 1)}
    typed = [site(f"New {kva}", kva, band) for kva, band in bands.items()]
    blank = [each | {"residual_band": None, "band_from_capacity": 1} for each in typed]
    found = site_charges(with_sites(*blank, version=version))
    assert found == site_charges(with_sites(*typed, version=version))
    with pytest.raises(InputError, match="band_from_capacity"):
        with_sites(blank[0] | {"band_from_capacity": 0}, version=version)


def test_a_band_that_does_not_fit_the_capacity_draws_a_warning():
    case = with_sites(
        site("Huge", 60_000, 1),
        site("Grown", 7500, 1),
        site("Tiny", 2000, 2),
        site("Generator", 60_000, 0),
        site("New", 6000, 1, band_from_capacity=1),
    )
    assert flagged(case, "far outside its band") == ["'Huge'", "'Tiny'"]
    assert flagged(case, "new site in a band") == ["'New'"]
    assert fixed_charges(case)["New"] == fixed_charges(case)["Grown"]


@pytest.mark.parametrize(
    ("counts", "groups"),
    [
        ((2, 2, 1, 2), [{1}, {2}, {3, 4}]),
        ((2, 1, 2, 2), [{1}, {2, 3}, {4}]),
        ((2, 1, 0, 2), [{1}, {2, 3, 4}]),
    ],
)
def test_a_thin_band_can_join_the_band_above(counts, groups):
    sites = banded(*counts)
    usual, chosen = (plain_case(sites, thin_bands_join_above=x) for x in (0, 1))
    before, after = fixed_charges(usual), fixed_charges(chosen)
    for name, charges in import_charges(sites, groups=groups).items():
        assert after[name] == pytest.approx(charges["import_fixed"], abs=0.0051)
    most = max(abs(after[name] - before[name]) for name in after) * 3.65
    for case in (usual, chosen):
        assert findings(case)[THIN].amount == pytest.approx(most, abs=0.04)


def test_the_readings_agree_on_a_thin_band_at_either_end():
    assert THIN not in findings(plain_case(banded(1, 2, 2, 1)))


def test_the_ldno_factor_can_stay_with_a_negative_residual():
    sites = [site("LDNO", 9000, 2, on_ldno_network=1), site("Own", 9000, 2)]
    usual = with_sites(*sites, **SURPLUS)
    chosen = with_sites(*sites, ldno_factor_with_negative_residual=1, **SURPLUS)
    before, after = (value_of(x, "Indirect costs charge")[8:10, 0] for x in (usual, chosen))
    assert before[0] == before[1]
    assert after[0] == pytest.approx(after[1] / 2)
    for case in (usual, chosen):
        assert findings(case)[LDNO].amount == pytest.approx((before - after)[0] * 9000 * 3.65)
    assert LDNO not in findings(with_sites(*sites))


def test_generation_dominance_follows_the_capacities_unless_it_is_typed():
    sites = [site(f"Typed {x}", 100, 0, generation_dominated=x, **GENERATOR) for x in (0, 1, None)]
    for switch, like, odd in ((1, 1, ["'Typed 0'"]), (0, 0, ["'Typed 0'", "'Typed None'"])):
        case = with_sites(*sites, dominance_from_capacities=switch)
        found = site_charges(case)
        assert found["Typed None"] == found[f"Typed {like}"] != found[f"Typed {1 - like}"]
        assert flagged(case, "dominance") == odd


def test_an_exempt_generator_is_deemed_to_have_paid_for_25_years():
    def exempt(name, year=None, share=None):
        figures = {"exempt_connection_year": year, "capitalised_om_share": share}
        return site(name, 500, 0, generation_dominated=1, **figures, **EXEMPT)

    case = with_sites(
        exempt("Paid", share=1),
        exempt("Unpaid", share=0),
        exempt("Last year", 1997),
        exempt("Expired", 1996),
        exempt("Overruled", 2001, 0),
        exempt("Unknown"),
    )
    found = fixed_charges(case)
    assert found["Last year"] == found["Paid"] < found["Unpaid"]
    assert found["Expired"] == found["Overruled"] == found["Unknown"] == found["Unpaid"]
    assert flagged(case, "other than the deemed") == ["'Overruled'"]
    assert flagged(case, "without its year") == ["'Unknown'"]


def parts(first, second, name="Old works"):
    return [
        site("North", 4000, 1, sole_use_assets=first, split_from=name),
        site(
            "South",
            5000,
            1,
            sole_use_assets=second,
            split_from=name and name.upper(),
            export_capacity_post_2010=1000,
        ),
    ]


def test_the_parts_of_a_split_site_share_its_assets_by_capacity():
    by_hand = site_charges(with_sites(*parts(400e3, 600e3, None)))
    for entered in (parts(0, 1e6), parts(400e3, 600e3)):
        assert site_charges(with_sites(*entered)) == by_hand
        assert not findings(with_sites(*entered))
    alone = single_site_case(Run(with_sites(*parts(0, 1e6))), "North")
    assert site_charges(alone) == {"North": by_hand["North"]}
    halves = with_sites(*parts(500e3, 500e3))
    assert site_charges(halves) == site_charges(with_sites(*parts(500e3, 500e3, None)))
    assert flagged(halves, "do not follow capacity") == ["'North'", "'South'"]
    assert flagged(with_sites(parts(1e6, 0)[0]), "only one part") == ["'North'"]


def test_a_site_with_no_import_capacity_can_have_import_rates():
    def hydro(name, kva, **more):
        return site(name, kva, 0, generation_dominated=1, **GENERATOR, **more)

    case = with_sites(
        hydro("Metered", 0, imports_without_capacity=1), hydro("Small", 1e-6), hydro("None", 0)
    )
    found = site_charges(case)
    assert found["Metered"] == found["Small"]
    assert found["Metered"]["import_super_red"] == 100 * PARENT_CHARGE / HOURS
    assert found["None"]["import_super_red"] == found["None"]["import_exceeded_capacity"] == 0
    assert flagged(case, "no import rates") == ["'None'"]


@pytest.mark.parametrize(
    "engine",
    ["evaluator", pytest.param("libreoffice", marks=[needs_libreoffice, pytest.mark.slow])],
)
def test_the_choices_work_in_cells(engine, tmp_path):
    sites = [
        *banded(2, 2, 1, 2),
        *parts(0, 1e6),
        site("New", 6000, 0, band_from_capacity=1, on_ldno_network=1) | {"residual_band": None},
        site("Exempt", 500, 0, exempt_connection_year=2001, **EXEMPT),
        site("Metered", 0, 0, imports_without_capacity=1, **GENERATOR),
    ]
    switches = (
        "thin_bands_join_above",
        "negative_residual_on_capacity",
        "ldno_factor_with_negative_residual",
    )
    case = plain_case(sites, **dict.fromkeys(switches, 1), **SURPLUS)
    (ways,) = three_ways([case], tmp_path, ("numpy", engine))
    assert not failures(case)
    assert site_charges(case, ways[engine]) == site_charges(case)
    amounts = case.model.warnings.amounts
    assert ways[engine][amounts] == pytest.approx(ways["numpy"][amounts])


def test_revenue_from_ldno_tariffs_comes_off_the_cdcm_alone():
    usual = illustrative_set()
    more = replace(usual, edcm=with_given(usual.edcm, ldno_tariff_revenue=5e6))
    before, after = solve(usual), solve(more)
    assert after.edcm.given["allowed_revenue"] == before.edcm.given["allowed_revenue"]
    moved = after.cdcm.given["edcm_revenue"] - before.cdcm.given["edcm_revenue"]
    assert moved.item() == pytest.approx(5e6)
    assert site_charges(after.edcm) == site_charges(before.edcm)
