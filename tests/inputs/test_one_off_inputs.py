"""What was settled for one charging year must not price the next."""

import pytest

import modelgen
from modelgen.errors import ModelgenError
from modelgen.inputs.roll_forward import next_year
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.linked.roll_forward import next_year_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.runs.linked.solution import solve
from tests.support.cdcm import illustrative_case, tariff_cells, with_given
from tests.support.edcm_sites import edcm_case, generated_lists, site_charges


def rolled(case):
    return next_year(kind_named(case.model.kind), case)


@pytest.mark.parametrize(
    ("version", "key", "value", "said"),
    [
        ("2023-24", "excess_supplier_of_last_resort", 2e7, "was 20,000,000, and is now 0"),
        ("2027-28", "asset_factor", 0.9246, "was 0.9246, and is now 1"),
    ],
)
def test_a_remedy_lapses(version, key, value, said):
    plain = illustrative_case(version)
    remedied = with_given(plain, **{key: value})
    assert tariff_cells(remedied) != tariff_cells(plain)
    assert tariff_cells(rolled(remedied).case) == tariff_cells(rolled(plain).case)
    (note,) = set(rolled(remedied).notes) - set(rolled(plain).notes)
    assert f"({key}) {said}" in note


def test_published_charges_lapse_and_sites_for_part_of_the_year_are_named():
    sites, locations = generated_lists(8)
    for site in sites:
        site |= {"days_not_a_customer": 0, "super_red_hours_not_a_customer": 0}
    sites[2]["days_not_a_customer"] = 183
    plain = edcm_case(sites, locations)
    published = [
        {"site": name, **dict.fromkeys(charges, 1.0)}
        for name, charges in site_charges(plain).items()
    ]
    frozen = edcm_case(sites, locations, published=published)
    assert site_charges(frozen) != site_charges(plain)
    start = rolled(frozen)
    assert site_charges(start.case) == site_charges(rolled(plain).case)
    _, emptied, review = start.notes
    assert "'Published inputs' (published_charges_list) was emptied" in emptied
    assert f"(days_not_a_customer) was carried over for {sites[2]['site_name']}." in review


def test_a_linked_set_is_not_told_to_update_its_hand_overs():
    settled = solve(illustrative_set())
    alone = " ".join(note for case in settled.cases.values() for note in rolled(case).notes)
    together = " ".join(next_year_set(settled)[1])
    for words in ("LDNO discounts", "comes from the CDCM", "notional assets"):
        assert words in alone
        assert words not in together


def test_an_arp_is_refused_before_it_is_read(tmp_path):
    with pytest.raises(ModelgenError, match="--year takes out of this one"):
        modelgen.convert("arp", tmp_path / "absent.xlsx", tmp_path / "next.yaml", next_year=True)
