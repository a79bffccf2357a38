"""What no reference case covers, against values worked out from the schedules."""

import math
from functools import cache

import pytest

from modelgen.methodology.edcm.model import edcm_of
from modelgen.tables import Values
from tests.methodology.edcm.by_hand import GROUPS, import_charges, plain_case, site
from tests.support.cdcm import failures, findings
from tests.support.edcm_sites import site_charges
from tests.support.engines import sampled, three_ways
from tests.support.libreoffice import needs_libreoffice

APART = [{1}, {2}, {3}, {4}]
PART_YEAR = {"days_not_a_customer": 146, "super_red_hours_not_a_customer": 50}
NUF = "network_use_factors: 132kV"


def banded(*counts):
    return [
        site(f"Band {band} site {n}", 3000 * band + 700 * n, band)
        for band, count in enumerate(counts, start=1)
        for n in range(count)
    ]


def varied(band=None, **storage):
    return [
        site("LDNO", 9000, band, on_ldno_network=1),
        site("Managed", 12_000, band, dsm_capacity=4800, **PART_YEAR),
        site("Prepaid", 7000, band, capitalised_om_share=0.6, **{NUF: 3}),
        site("Light", 5000, band, super_red_kw_per_kva=0.02, **{NUF: 0.2}),
        site("Heavy", 5000, band, super_red_kw_per_kva=0.95, **{NUF: 0.2}, **storage),
    ]


def scenario(sites, version="2022-23", groups=None, days=365, allowed=400e6):
    year = {"charging_year": 2023} if days == 366 else {}
    case = plain_case(sites, version, days=days, allowed_revenue=allowed, **year)
    return case, import_charges(sites, days, allowed, groups)


MIXED = [*banded(2, 2, 2, 2), *varied(2)]
IMPORTS = {
    "DSM with a part year": lambda: scenario(MIXED, groups=APART),
    "366 days": lambda: scenario(MIXED, groups=APART, days=366),
    "negative residual with LDNO sites": lambda: scenario(MIXED, groups=APART, allowed=120e6),
    "one site in band 1": lambda: scenario(banded(1, 2, 2, 2), groups=[{1, 2}, {3}, {4}]),
    "empty band 3": lambda: scenario(banded(2, 2, 0, 2), groups=[{1}, {2, 3}, {4}]),
    "one site in band 4": lambda: scenario(banded(2, 2, 2, 1), groups=[{1}, {2}, {3, 4}]),
    "one site in each": lambda: scenario(banded(1, 1, 1, 1), groups=[{1, 2}, {3, 4}]),
    "only band 4 stands": lambda: scenario(banded(1, 0, 1, 2), groups=[{1, 2, 3}, {4}]),
    "only band 1 stands": lambda: scenario(banded(2, 1, 0, 1), groups=[{1}, {2, 3, 4}]),
    "all joined": lambda: scenario(banded(1, 0, 1, 1), groups=[{1, 2, 3, 4}]),
    "a part year makes a band thin": lambda: scenario(
        [*banded(1, 2, 2, 2), site("Late", 2000, 1, **PART_YEAR)], groups=[{1, 2}, {3}, {4}]
    ),
    "two LDNO sites are two sites": lambda: scenario(
        [*banded(0, 2, 2, 2), *(site(x, 2000, 1, on_ldno_network=1) for x in "AB")], groups=APART
    ),
    "all at once": lambda: scenario(
        [*banded(1, 0, 2, 2), *varied(2)], groups=[{1, 2}, {3}, {4}], days=366, allowed=120e6
    ),
    "80/20": lambda: scenario(varied(), "2020-21"),
    "80/20 with storage": lambda: scenario(varied(storage=1), "2021-22"),
    "80/20, negative, with floors": lambda: scenario(varied(), "2021-22", allowed=17.5e6),
}


def exporter(name, **more):
    return site(name, 0, 0, category="0000", sole_use_assets=0, **more)


def point(name, local, remote, kw, kvar, linked_to=None):
    charges = {"local_charge_1": local, "remote_charge_1": remote}
    return {
        "location_name": name,
        "linked_to": linked_to,
        "flow_kw": kw,
        "flow_kvar": kvar,
    } | charges


def linked(links):
    """Three points with flows of 1,000, 2,000 and 5,000 kVA, and a fourth that stands alone."""
    flows = {"P": (8, 4, -600, -800), "Q": (-3, 2, -2000, 0), "R": (1.6, 0.8, -3000, -4000)}
    points = [point(name, *figures, links.get(name)) for name, figures in flows.items()]
    at = {"export_capacity_post_2010": 1000, "charge_1_credit_share": 1}
    sites = [site(name, band=1, location=name, **at) for name in "PQRS"]
    return plain_case(sites, groups=[point("S", 1, 1, 500, 500), *points])


BASE = banded(2, 2, 2, 2)
EXPORTING = {"export_capacity_post_2010": 5000, "charge_1_credit_share": 1}
DIRECT = {"category": "0001", "network_use_factors: 132kV/HV": 1}
NO_LEVEL = {"cdcm_peak_load": [1e6, 1e6, 5e5, 1e6, 1e6, 0]}
OTHERS = {
    "incentives": lambda: plain_case(
        [
            *BASE,
            exporter("Old", export_capacity_pre_2005=10_000),
            exporter("Middle", export_capacity_2005_2010=50_000, days_not_a_customer=73),
            exporter("New", export_capacity_post_2010=30_000, exempt_export_capacity=9000),
        ],
        generation_incentive_revenue=[500_000, 200_000],
        cdcm_generation_capacity=[60_000, 90_000],
    ),
    "chain": lambda: linked({"P": "Q", "Q": "R"}),
    "ring": lambda: linked({"P": "R", "R": "Q", "Q": "P"}),
    "star": lambda: linked({"P": "Q", "R": "Q"}),
    "base": lambda: plain_case(BASE),
    "absent": lambda: plain_case(
        [
            *BASE,
            {**BASE[0], "site_name": "Absent", "days_not_a_customer": 365},
            exporter(
                "Absent generator", days_not_a_customer=365, super_red_export=9e6, **EXPORTING
            ),
        ]
    ),
    "DNO link": lambda: plain_case([*BASE, site("Link", band=0, dno_link=1, **EXPORTING)]),
    "no assets": lambda: plain_case([*BASE, site("Link", band=0, sole_use_assets=0)]),
    "LDNO boundary": lambda: plain_case(
        [*BASE, site("Embedded", band=1, on_ldno_network=1, ldno_boundary_capacity=40_000)]
    ),
    "a quarter": lambda: plain_case(
        [*BASE, site("Embedded", band=1, on_ldno_network=1, sole_use_assets=50_000)]
    ),
    "no 132kV/HV": lambda: plain_case([*BASE, site("Direct", band=1, **DIRECT)], **NO_LEVEL),
    "132kV/HV rate given": lambda: plain_case(
        [*BASE, site("Direct", band=1, **DIRECT)], asset_rate_132kv_hv=200, **NO_LEVEL
    ),
}


@cache
def case_of(name):
    return IMPORTS[name]()[0] if name in IMPORTS else OTHERS[name]()


def charges(name):
    assert not failures(case_of(name))
    return site_charges(case_of(name))


@needs_libreoffice
@pytest.mark.slow
def test_the_workbook_gives_the_same_charges(tmp_path):
    names = ["all at once", "80/20, negative, with floors", "incentives", "ring"]
    names = sampled(names, every=3)
    cases = list(map(case_of, names))
    for name, case, ways in zip(names, cases, three_ways(cases, tmp_path), strict=True):
        for engine, values in ways.items():
            assert site_charges(case, values) == charges(name), (name, engine)
            assert values[case.model.failures.count].item() == 0


def to_places(charge, value):
    return round(value, 3 if "super_red" in charge else 2)


@pytest.mark.parametrize("name", IMPORTS)
def test_import_charges(name):
    found = charges(name)
    for each, expected in IMPORTS[name]()[1].items():
        rounded = {key: to_places(key, value) for key, value in expected.items()}
        assert {key: found[each][key] for key in expected} == rounded, each


def test_the_scenarios_reach_what_they_are_named_for():
    for case in map(case_of, ["negative residual with LDNO sites", "all at once"]):
        assert Values(case.given)[edcm_of(case.model).target.residual].item() < 0
    case, expected = IMPORTS["80/20, negative, with floors"]()
    rates = [x["import_super_red"] for x in expected.values() if x["import_capacity"] == 0]
    assert 0 in rates
    assert any(0 < rate < 1.2 for rate in rates)
    assert findings(case)["No revenue comes from setting negative charges to zero"].amount > 0


def test_incentive_revenue_raises_the_export_capacity_charge():
    middle = 50_000 * (365 - 73) / 365
    target = 500_000 * middle / (middle + 60_000) + 200_000 * 30 / 120 + 0.2 * (10_000 + 30_000)
    expected = round(100 / 365 * target / (10_000 + middle + 30_000), 2)
    assert expected == 0.88
    for name in ("Old", "Middle", "New"):
        assert charges("incentives")[name]["export_capacity"] == expected


@pytest.mark.parametrize("shape", ["chain", "ring", "star"])
def test_linked_points_are_one_set_wherever_the_site_is(shape):
    local, remote = (8 * 1 + 0 * 2 + 1.6 * 5) / 8, (4 * 1 + 2 * 2 + 0.8 * 5) / 8
    power_factor = 5600 / math.hypot(5600, 4800)
    found = charges(shape)
    assert found["P"] == found["Q"] == found["R"]
    assert found["R"]["import_super_red"] == round(100 * remote / power_factor / 250, 3)
    assert found["R"]["export_super_red"] == round(-100 * (local + remote) / 250, 3)
    assert (found["S"]["import_super_red"], found["S"]["export_super_red"]) == (0.4, -0.8)


def test_a_site_absent_all_year_is_priced_as_if_present_and_moves_no_other():
    found, without = charges("absent"), charges("base")
    assert {name: found[name] for name in without} == without
    assert found["Absent"] == without[BASE[0]["site_name"]]
    generator = found["Absent generator"]
    assert (generator["export_super_red"], generator["export_capacity"]) == (-2, 0.05)


def test_a_link_to_another_dno_has_no_sole_use_or_export_charges():
    found = charges("DNO link")
    assert found == charges("no assets")
    paid = {key for key, charge in found["Link"].items() if charge}
    assert paid == {"import_super_red", "import_capacity", "import_exceeded_capacity"}


def test_an_ldno_site_pays_its_share_of_the_boundary_assets():
    assert charges("LDNO boundary") == charges("a quarter")


def test_a_missing_132kv_hv_level_takes_the_132kv_ehv_rate():
    assert charges("no 132kV/HV") == charges("132kV/HV rate given")
    title = "No site at a level with no CDCM assets"
    assert title in findings(OTHERS["no 132kV/HV"]())
    assert title not in findings(OTHERS["132kV/HV rate given"]())


def test_a_generation_dominated_site_takes_the_collars():
    flagged = plain_case([*BASE, site("Mixed", band=0, generation_dominated=1, **{NUF: 1.9})])
    entered = plain_case([*BASE, site("Mixed", band=0, **{NUF: 0.5})])
    assert site_charges(flagged) == site_charges(entered)


def test_an_unanticipated_site_is_priced_with_the_others_frozen():
    before = site_charges(plain_case(BASE))
    sites, groups = [site("New", 60_000, 4), *BASE], [GROUPS[0] | {"charge_1": 9}, GROUPS[1]]
    published = [{"site": name, **charges} for name, charges in before.items()]
    rerun = site_charges(plain_case(sites, groups=groups))
    case = plain_case(sites, groups=groups, published=published[::-1])
    assert all(rerun[name] != before[name] for name in before)
    assert site_charges(case) == {"New": rerun["New"], **before}
    assert findings(case)["Every site's charges are calculated"].amount == len(BASE)


@pytest.mark.parametrize("version", ["2020-21-332", "2021-22", "2022-23"])
def test_sites_pay_none_of_the_costs_passed_through(version):
    sites = BASE if version == "2022-23" else varied()
    passing = plain_case(sites, version, pass_through_costs=[7e6, 3e6], allowed_revenue=410e6)
    assert site_charges(passing) == site_charges(plain_case(sites, version))


def test_ldno_tariffs_cap_the_discount_and_add_the_adders_to_storage_too():
    discounts = [0.25] * 16 + [1.2] * 4
    case = plain_case(
        varied(), "2021-22", cdcm_tariffs=8, cdcm_fixed_charge_adders=0.5, ldno_discounts=discounts
    )
    table = edcm_of(case.model).ldno.tariffs
    found = dict(zip((x.name for x in table.rows), Values(case.given)[table].tolist(), strict=True))
    assert len(found) == 80
    assert found["LDNO EHV: HV Site Specific Storage Import"] == [6, 6, 6, 6.5, 6, 6, 6]
    assert found["LDNO EHV: HV Generation Site Specific"] == [6, 6, 6, 6, 0, 0, 6]
    assert found["LDNO 0000: Domestic Aggregated"] == [0, 0, 0, 0.5, 0, 0, 0]


@pytest.mark.parametrize(
    ("title", "key", "most", "more"),
    [
        ("consumption beyond", "annual_consumption", 10_000 * 8760, {}),
        ("super-red export beyond", "super_red_export", 5000 * 250, EXPORTING),
        ("exit credit beyond", "exit_credit_capacity", 5000, EXPORTING),
        ("site absent for more", "super_red_hours_not_a_customer", 48, {"days_not_a_customer": 2}),
        ("site present for more", "days_not_a_customer", 354, {}),
    ],
)
def test_a_figure_that_the_site_could_not_reach_draws_a_warning(title, key, most, more):
    for figure, due in ((most, []), (most + 1, [True])):
        found = findings(plain_case([*BASE, site("Odd", band=1, **{key: figure}, **more)]))
        assert [x.warning for name, x in found.items() if name.startswith(f"No {title}")] == due


def test_revenue_that_no_site_can_carry_fails_a_check():
    finding = findings(plain_case([site("Not final demand", band=0)]))[
        "Import revenue meets the target"
    ]
    assert not finding.warning
