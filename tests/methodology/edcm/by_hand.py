"""A company with round figures, and Schedule 17 worked in plain arithmetic for simple sites.

The sites are in category 1000, have no kVAr and no export, and sit in one FCP group.
"""

from types import SimpleNamespace

from tests.support.edcm_sites import edcm_case

HOURS, OWN_CHARGE, PARENT_CHARGE = 250, 2.0, 3.0
EXIT, DIRECT, INDIRECT, RATES = 10e6, 30e6, 60e6, 20e6
EHV_ASSETS, LOWER_ASSETS, SERVICE_ASSETS, PEAK = 500e6, 900e6, 200e6, 1e6
ASSET_RATE = EHV_ASSETS / 5 / PEAK

COMPANY = {
    "super_red_hours": HOURS,
    "transmission_exit_charges": EXIT,
    "other_expenditure": [DIRECT, INDIRECT, RATES],
    "diversity_allowances_to_gsp_group": 0,
    "loss_adjustment_factors": 1,
    "cdcm_peak_load": PEAK,
    "cdcm_network_assets": [EHV_ASSETS / 5] * 5 + [LOWER_ASSETS / 3] * 3,
    "cdcm_lv_service_assets": SERVICE_ASSETS,
    "cdcm_hv_service_assets": 0,
    "network_use_factor_caps": 2,
    "network_use_factor_collars": 0.5,
    "allowed_revenue": 400e6,
}
_FLOWS = {"load_kw": -1000, "load_kvar": 0, "generation_kw": 0, "generation_kvar": 0}
GROUPS = [
    {"location_name": "Upper", "charge_1": PARENT_CHARGE, **_FLOWS},
    {"location_name": "Lower", "parent": "Upper", "charge_1": OWN_CHARGE, **_FLOWS},
]


def site(name, capacity=10_000, band=None, **more):
    banded = {} if band is None else {"residual_band": band, "annual_consumption": capacity * 4000}
    return {
        "site_name": name,
        "location": "Lower",
        "category": "1000",
        "maximum_import_capacity": capacity,
        "network_use_factors: 132kV": 1,
        "sole_use_assets": 200_000,
        "super_red_kw_per_kva": 0.6,
        **banded,
        **more,
    }


def plain_case(sites, version="2022-23", groups=GROUPS, **figures):
    step_5 = {} if version == "2020-21" else {"pass_through_costs": 0}
    return edcm_case(sites, groups, version, **{**COMPANY, **step_5, **figures})


def import_charges(records, days=365, allowed=400e6, groups=None):
    """Unrounded. `groups` are the bands that share a charge; None shares by the 80/20 rule."""
    sites = [_quantities(record, days) for record in records]
    daily = 100 / days

    def total(amount):
        return sum(map(amount, sites))

    shared, sole = total(lambda s: s.assets * s.kva), total(lambda s: s.sole * s.year)
    upper, lower = shared + sole + EHV_ASSETS, LOWER_ASSETS + SERVICE_ASSETS
    rates = RATES / (upper + lower)
    direct, indirect = (cost / (upper + lower / 0.68) for cost in (DIRECT, INDIRECT))
    network = shared + EHV_ASSETS + LOWER_ASSETS
    residual_rate = (allowed - EXIT - DIRECT - INDIRECT - RATES) / network
    forgone = total(lambda s: direct * s.sole * s.prepaid * s.year)
    target = (shared + sole) * (rates + direct + indirect) + shared * residual_rate
    target -= forgone * (EHV_ASSETS + LOWER_ASSETS) / network
    charge_1 = total(lambda s: s.dsm * (OWN_CHARGE * s.kva + PARENT_CHARGE / HOURS * s.units))
    residual = target - (shared + sole) * (rates + direct + indirect) + forgone - charge_1
    for s in sites:
        s.ldno = 0.5 if s.on_ldno and residual >= 0 else 1
        s.volume = (0.5 + s.coincidence) * s.ldno
        s.share = 0.8 + 0.2 * s.ldno

    found = {}
    for s in sites:
        fixed = s.sole * (rates + direct * (1 - s.prepaid))
        capacity = (
            OWN_CHARGE * s.dsm
            + EXIT / (PEAK + total(lambda x: x.coincidence * x.kva)) * s.coincidence
            + shared * (rates + direct) * s.capped / total(lambda x: x.capped * x.kva)
            + (shared + sole) * indirect * s.volume / total(lambda x: x.volume * x.kva)
        )
        if groups is None and s.pays:
            capacity += 0.8 * residual * s.capped / total(lambda x: x.pays * x.capped * x.kva)
            capacity += 0.2 * residual * s.volume / total(lambda x: x.pays * x.volume * x.kva)
        elif groups and s.band:
            (group,) = (each for each in groups if s.band in each)
            final = [x for x in sites if x.band]
            kin = [x for x in final if x.band in group]
            units, all_units = (sum(x.share * x.year * x.kwh for x in xs) for xs in (kin, final))
            fixed += s.share * residual * units / all_units / sum(x.share * x.year for x in kin)
        capacity *= daily
        full_rate = 100 * PARENT_CHARGE / HOURS
        rate = full_rate * s.dsm
        if capacity < 0 and s.kw:
            rate += capacity * s.days / s.kw / s.hours
        uplift = daily * OWN_CHARGE + full_rate * s.kw * s.hours / s.days
        found[s.name] = {
            "import_super_red": max(0, rate),
            "import_fixed": daily * fixed,
            "import_capacity": max(0, capacity),
            "import_exceeded_capacity": max(0, capacity) + uplift * (1 - s.dsm),
        }
    return found


def _quantities(record, days):
    capacity, kw = record["maximum_import_capacity"], record["super_red_kw_per_kva"]
    present = days - record.get("days_not_a_customer", 0)
    hours = HOURS - record.get("super_red_hours_not_a_customer", 0)
    factor = record["network_use_factors: 132kV"]
    return SimpleNamespace(
        name=record["site_name"],
        days=present,
        hours=hours,
        year=present / days,
        kva=capacity * present / days,
        kw=kw,
        units=kw * capacity * hours,
        coincidence=kw * (hours / HOURS) * (days / present),
        dsm=(capacity - record.get("dsm_capacity", 0)) / capacity,
        assets=factor * ASSET_RATE * 0.95,
        capped=min(max(factor, 0.5), 2) * ASSET_RATE * 0.95,
        sole=record["sole_use_assets"],
        prepaid=record.get("capitalised_om_share", 0),
        on_ldno=record.get("on_ldno_network", 0),
        pays=1 - record.get("storage", 0),
        band=record.get("residual_band", 0),
        kwh=record.get("annual_consumption", 0),
    )
