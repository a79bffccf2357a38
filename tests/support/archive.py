"""A CDCM case in the archive's numbered tables, so that its reader is tested without real data."""

import re

from modelgen.kinds.cdcm.archive_bands import RELATED_BY_BAND
from modelgen.kinds.cdcm.archive_revenue import ROWS
from modelgen.kinds.loading import find_model_version
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.tariff_lists import BANDS
from modelgen.methodology.tariffs import Use


def archived(case):
    inputs = {each.key: each for each in case.model.inputs}
    given = {
        key: [["" if cell != cell else cell for cell in row] for row in values.tolist()]
        for key, values in case.given.items()
    }
    tariffs = VERSIONS[find_model_version(case.model.version)].tariffs

    def flat(*keys):
        return [cell for key in keys for row in given[key] for cell in row]

    def by_row(key):
        return dict(zip(inputs[key].rows, given[key], strict=True))

    def by_level(*rows):
        return dict(zip(inputs["gross_assets"].columns, zip(*rows, strict=True), strict=True))

    def by_tariff(key):
        return {tariff: by_row(key)[tariff.user] for tariff in tariffs.all_the_way}

    direct, indirect, rates = flat("other_expenditure")
    one_row = {
        1000: flat("company", "charging_year", "data_version"),
        1010: [*flat("rate_of_return", "annuity_period"), "", *flat("power_factor", "days")],
        1018: flat("direct_132kv_hv_share"),
        1019: flat("network_model_demand"),
        1022: flat("lv_service_model_costs"),
        1023: flat("hv_service_model_costs"),
        1026: flat("unmetered_service_model_use"),
        1032: [each for each in flat("loss_adjustment_factors") if each],
        1037: ["", *flat("ldno_discounts")],
        1055: flat("transmission_exit_charges"),
        1059: [direct, indirect, *flat("indirect_cost_share"), rates],
        1066: flat("unmetered_time_band_hours"),
        1068: flat("time_band_hours"),
        1092: flat("kvar_per_kva"),
    }
    tables = {number: {"Row": cells} for number, cells in one_row.items()} | {
        1001: {
            name: ["", "", "", value]
            for table, names in ROWS.items()
            if table.key in given
            for name, value in zip(names, flat(table.key), strict=True)
        }
        | {
            row.name: ["", "", "", *cells]
            for key in given.keys() & {"real_revenue", "nominal_revenue"}
            for row, cells in by_row(key).items()
        },
        1017: by_level(*given["diversity_allowances"]),
        1020: by_level(*given["gross_assets"]),
        1025: by_tariff("lv_service_model_use"),
        1028: by_tariff("hv_service_model_use"),
        1041: by_tariff("load_characteristics"),
        1053: by_row("volumes"),
        1060: {supply: row[1:] for supply, row in by_row("customer_contributions").items()},
        1069: by_level(*given["peaking_probabilities"]),
    }
    if "related_mpan_split" in given:
        bands = {each: each.band for each in tariffs.all_the_way} | RELATED_BY_BAND
        tables[1071] = {row: [BANDS.index(band) + 1 if band else 0] for row, band in bands.items()}
        tables[1072] = {name: [*row, ""] for name, row in by_row("related_mpan_split").items()}
    if "unit_rate_1_time_band_split" in given:
        first = by_row("unit_rate_1_time_band_split")
        tables[1064] = {user: row for user, row in first.items() if user.use is Use.UNMETERED}
        tables[1061] = {user: row for user, row in first.items() if user not in tables[1064]}
        tables[1062] = by_row("unit_rate_2_time_band_split")
    return {number: _columns(rows) for number, rows in tables.items()}


def _columns(rows):
    names = [row if isinstance(row, str) else row.name for row in rows]
    names = [name.replace(" with Residual", "").replace(" or CT", "") for name in names]
    names = [" ".join(re.sub(r"[^\w-]", " ", name).split()) for name in names]
    columns = zip(*rows.values(), strict=True)
    return [{"_table": "Title"}, *(dict(zip(names, each, strict=True)) for each in columns)]
