"""One site's quote on one page: its charges, and what they come to in a year."""

from modelgen.methodology.edcm.capacities import Capacities
from modelgen.methodology.edcm.revenue import SiteRevenue
from modelgen.methodology.edcm.terms import CHARGES
from modelgen.methodology.identity import DAYS
from modelgen.tables import Input, Summary, Table, bridge, down, line, stack, statement


def site_quote(name: Input, capacity: Capacities, tariffs: Table, cost: SiteRevenue) -> Summary:
    assert name.rows is not None
    assert cost.by_charge.columns is not None
    site, sources = name.rows.members[0], cost.by_charge.columns
    charges = stack(
        "Charges",
        "",
        tariffs.citation,
        "Negative charges are credits.",
        [(each, tariffs[site, each]) for each in CHARGES],
        rows=down("Charge", CHARGES),
    )
    volumes = (
        ("Super-red units imported", capacity.super_red_import),
        ("Import capacity", capacity.imports),
        ("Super-red units exported", capacity.super_red_export),
        ("Chargeable export capacity", capacity.exports),
        ("Share of the year connected", capacity.year_share),
    )
    basis = statement(
        "What the cost assumes",
        "",
        cost.net.citation,
        "Capacities are yearly averages, and are not exceeded.",
        [
            *(line(label, each[site], unit=each.unit) for label, each in volumes),
            line("Days in the year", DAYS),
        ],
    )
    yearly = statement(
        "Yearly cost",
        "£/year",
        cost.net.citation,
        "Use of system charges only, before VAT.",
        [
            *(line(each.name, cost.by_charge[site, each]) for each in sources),
            line("Net cost for the year", cost.net[site], is_total=True),
        ],
    )
    rows = (yearly, bridge("Yearly cost by charge", yearly)), (charges, basis)
    return Summary("Quote for ", rows, "Quote", opens=True, subject=name[site])
