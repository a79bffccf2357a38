"""Diversity, forecasts and scenarios, against arithmetic."""

import pytest

from modelgen.network.grid import Scenario
from modelgen.network.opening import open_folder
from modelgen.network.parameters import read_parameters
from modelgen.network.reading import read_network
from tests.support.networks import ladder, rows_of


def injections(tables, path):
    folder = open_folder(tables.write(path))
    network = read_network(folder, read_parameters(folder), frozenset({"fcp", "lric"}))
    return {each.site: each for each in network.injections}


def with_substations(method):
    """The town and the works are beneath the primary, and the city beside it."""
    tables = ladder().set(diversity=method).edit("injections", min_mw="", min_mvar="")
    tables.edit("injections", substation="Primary").edit("injections", "city", substation="Grid")
    return tables.add(
        "substations",
        """substation,parent,bus,max_mw,min_mw,losses_mw,generation_coincidence
        Grid,,B33,35,14,0.5,0.8
        Primary,Grid,P33,20,,0.25,""",
    )


@pytest.mark.parametrize(
    ("method", "town", "city"),
    [
        ("none", 1, 1),
        ("hierarchical", 20 / 22.25 * 35 / 38.5, 35 / 38.5),
        ("single", 35 / 40.75, 35 / 40.75),
    ],
)
def test_diversity_factors_scale_both_powers_in_every_year(tmp_path, method, town, city):
    found = injections(with_substations(method), tmp_path)
    assert found["town"].maximum[2] == pytest.approx((16 + 4j) * 1.03**2 * town)
    assert found["city"].maximum[0] == pytest.approx((18 + 5j) * city)
    assert found["town"].minimum == pytest.approx((16 + 4j) * town * 14 / 35)


def test_negative_loads_are_active_power_that_no_customer_pays_for(tmp_path):
    tables = with_substations("negative load")
    found = injections(tables, tmp_path)
    primary, grid = found["Diversity at Primary"], found["Diversity at Grid"]
    assert found["town"].maximum[0] == 16 + 4j
    assert (primary.maximum[0], grid.maximum[0]) == pytest.approx((20 - 22.25, 35 - 38.5))
    assert primary.maximum[1] == pytest.approx(-2.25 * (16 * 1.03 + 6) / 22)
    assert primary.minimum == pytest.approx(-2.25 * 14 / 35)
    assert primary.power(Scenario.MAINTENANCE) == pytest.approx(-2.25 * 0.67)
    # With its losses, the GSP's demand is now its observed maximum.
    assert rows_of(tables.run("fcp", tmp_path))["Grid"]["load_kw"] == pytest.approx(-34_250)
    assert rows_of(tables.run("lric", tmp_path))["P33"]["kw"] == -6000


def test_diversity_that_adds_load_gets_a_warning(tmp_path):
    run = (
        with_substations("hierarchical")
        .edit("substations", "Primary", max_mw=23)
        .run("nuf", tmp_path)
    )
    assert any("'Primary' is over the 22.25 MW beneath it" in each for each in run.warnings)


@pytest.mark.parametrize(("coincidence", "minimum"), [(0.8, 16), (1.1, 20)])
def test_generation_takes_its_f_factor_and_coincidence_but_no_diversity(
    tmp_path, coincidence, minimum
):
    tables = with_substations("single").edit(
        "substations", "Grid", generation_coincidence=coincidence
    )
    heading = "site,bus,kind,class,capacity_mw,f_factor,substation"
    sites = "gas,P33,generation,EDCM,20,0.6,Primary\nsun,P33,generation,EDCM,5,,Primary"
    tables.add("injections", f"{heading}\n{sites}").edit("injections", "gas", fcp_annual_growth=0.1)
    found = injections(tables, tmp_path)
    gas = found["gas"]
    assert [gas.power(Scenario.MAXIMUM, 9), gas.power(Scenario.MAINTENANCE)] == [12, 12]
    assert gas.minimum == minimum
    assert found["sun"].maximum[0] == 0


def test_forecasts_come_first_and_growth_carries_on_from_them(tmp_path):
    tables = ladder().add("forecasts", "site,year,max_mw,max_mvar\nTown,2,20,\ntown,3,21,7")
    expected = [16 + 4j, (16 + 4j) * 1.03, 20 + 5j, 21 + 7j, (21 + 7j) * 1.03]
    assert injections(tables, tmp_path)["town"].maximum[:5] == pytest.approx(expected)


def test_maintenance_demand_is_a_share_that_a_site_can_raise(tmp_path):
    tables = ladder().set(maintenance_share="70%").edit("injections", "works", maintenance_share=1)
    found = injections(tables, tmp_path)
    assert found["town"].power(Scenario.MAINTENANCE, 1) == pytest.approx((16 + 4j) * 1.03 * 0.7)
    assert found["works"].power(Scenario.MAINTENANCE) == 6 + 2j
