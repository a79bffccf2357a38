# Inputs for modelgen: EHV Distribution Charging Methodology (EDCM), FCP.
# Edit the values, then give this file as INPUT. A percentage is a fraction (0.95) or has its sign
# (95%). Cells that do not apply are left out.
#
# Every figure is invented.

format: 2
model: edcm

# Company (Schedule 16, ¶3). The network operator and its area.
# Enter text.
company: Illustrative Power Networks

# Charging year (Schedule 16, ¶3). The calendar year in which it starts: 2022 for 2022/23.
# Enter a year, like 2022/23.
charging_year: 2027/28

# Data version (Schedule 16, ¶3). Your own label for this set of inputs.
# Enter text. It may be blank.
data_version: Invented data

# ---- General inputs ----

# Days in the charging year (Schedule 16, ¶78). 366 if the year from 1 April has a 29 February.
# Unit: days. Enter a whole number, at least 365 and at most 366.
days: 366

# Hours in the super-red time band (Schedule 17/18, ¶6.2). In the charging year.
# Unit: hours. Enter a number, above 0 and at most 8784.
super_red_hours: 261

# Allowed revenue (Schedule 17/18, ¶16.6). All that the CDCM and the EDCM raise, with exit charges
# and pass-through costs included.
# Unit: £/year. Enter a number, above 0.
allowed_revenue: 592125100

# Transmission exit charges (Schedule 16, ¶38). What the company expects to pay for its connections
# to the transmission system.
# Unit: £/year. Enter a number.
transmission_exit_charges: 18100000

# Other expenditure (Schedule 16, ¶39). The forecast costs of running the network. Enter indirect
# cost in full.
# Unit: £/year. Enter a number, at least 0.
other_expenditure:
  Direct cost: 51500000
  Indirect cost: 135000000
  Network rates: 31200000

# Diversity allowances between level exit and the GSP group (Schedule 17/18, ¶15.11). From the CDCM.
# Unit: fraction. Enter a number, above -1 and at most 10.
diversity_allowances_to_gsp_group:
  "132kV": 0.10772599999999999
  "132kV/EHV": 0.10772599999999999
  EHV: 0.20963679200000018
  EHV/HV: 0.20963679200000018
  "132kV/HV": 0.10772599999999999

# Loss adjustment factors to transmission (Schedule 17/18, ¶15.11). From the CDCM. The factor at the
# GSP is always 1.
# Unit: factor. Enter a number, at least 0.5 and at most 2.
loss_adjustment_factors:
  "132kV": 1.004
  "132kV/EHV": 1.009
  EHV: 1.016
  EHV/HV: 1.023
  "132kV/HV": 1.023

# CDCM system simultaneous maximum load (Schedule 17/18, ¶9.2, 15.11). From the CDCM. Enter 0 for a
# level that the network does not have.
# Unit: kW. Enter a number, at least 0.
cdcm_peak_load:
  GSPs: 3497764.014772698
  "132kV": 3429670.1320818122
  "132kV/EHV": 3139660.7607545373
  EHV: 3083335.8107062136
  EHV/HV: 3062237.716204803
  "132kV/HV": 269277.7175061693

# CDCM notional network assets (Schedule 17/18, ¶16.3). From the CDCM.
# Unit: £. Enter a number, at least 0.
cdcm_network_assets:
  "132kV": 647403132.5925514
  "132kV/EHV": 305002296.1435181
  EHV: 543018897.3435754
  EHV/HV: 599287699.7193024
  "132kV/HV": 55874819.50216318
  HV: 1541226838.6068835
  HV/LV: 672336733.154092
  LV circuits: 801278160.0224111

# CDCM LV service model assets (Schedule 17/18, ¶16.3). From the CDCM.
# Unit: £. Enter a number, at least 0.
cdcm_lv_service_assets: 1280212919.407

# CDCM HV service model assets (Schedule 17/18, ¶16.3). From the CDCM.
# Unit: £. Enter a number, at least 0.
cdcm_hv_service_assets: 40105646.25

# Network asset rate for 132kV/HV (Schedule 17/18, ¶15.11). For a CDCM that has no 132kV/HV level.
# Leave at 0 to take the rate from the CDCM.
# Unit: £/kW. Enter a number, at least 0. If left out: 0.
asset_rate_132kv_hv: 0

# Network use factor caps (Schedule 17/18, ¶18.4–18.8). The same in all areas, and recalculated
# every three years.
# Unit: factor. Enter a number, above 0.
network_use_factor_caps:
  "132kV": 2.2
  "132kV/EHV": 1.5
  EHV: 2.3
  EHV/HV: 1.5
  "132kV/HV": 1.8

# Network use factor collars (Schedule 17/18, ¶18.4–18.8). The same in all areas, and recalculated
# every three years.
# Unit: factor. Enter a number, above 0.
network_use_factor_collars:
  "132kV": 0.2
  "132kV/EHV": 0.6
  EHV: 0.3
  EHV/HV: 0.55
  "132kV/HV": 0.7

# Operation and maintenance allowance for generation (Schedule 17/18, ¶12.2 (12.3 in Schedule 18)).
# Term OM, which the schedules set at 0.20.
# Unit: £/kW/year. Enter a number, at least 0. If left out: 0.2.
generation_om_rate: 0.2

# Generation incentive revenue (Schedule 17/18, ¶12.2 (12.3 in Schedule 18)). Term GL for 2005 to
# 2010, and term AGPa after that. Both have been zero since 2015/16.
# Unit: £/year. Enter a number, at least 0. If left out: 0.
generation_incentive_revenue:
  "2005-2010": 0
  Post-2010: 0

# CDCM generation capacity (Schedule 17/18, ¶12.2 (12.3 in Schedule 18)). Not exempt, and adjusted
# for part years. It matters only with incentive revenue.
# Unit: kVA. Enter a number, at least 0. If left out: 0.
cdcm_generation_capacity:
  "2005-2010": 0
  Post-2010: 0

# Revenue from LDNO tariffs above HV (Schedule 16, ¶90). From HVplus to 0000 tariffs without their
# adders, and from interconnectors that are not sites. It is handed to the CDCM, and moves no site's
# charge here.
# Unit: £/year. Enter a number. If left out: 0.
ldno_tariff_revenue: 0

# Generation dominance follows the capacities (Schedule 17/18, ¶15.13). 1: a site whose mark is
# blank is generation-dominated if its export capacity is the greater.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
dominance_from_capacities: 1

# LDNO factor applies with a negative residual (Schedule 17/18, ¶18.16, 26.11). 0 follows the
# exception in paragraph 26.11. 1 follows paragraph 18.16, which has none.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
ldno_factor_with_negative_residual: 0

# Costs that the CDCM passes through (Schedule 17/18, ¶16.6). They are part of allowed revenue, but
# EDCM sites pay none of them.
# Unit: £/year. Enter a number.
pass_through_costs:
  Supplier of last resort: 411300
  Eligible bad debt: 137100

# A negative residual comes off capacity charges (As published by DNOs). 0 follows the methodology.
# 1 shares a band's negative residual by kVA, as some DNOs have.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
negative_residual_on_capacity: 0

# Imposed grouping of bands (Schedule 17/18, ¶18.18). Leave at 0 to group thin bands automatically,
# or give an order of preference, 1 to 8.
# Unit: no. Enter a whole number, at least 0 and at most 8. If left out: 0.
imposed_band_grouping:
  EHV: 0

# A thin band joins the band above (Schedule 17/18, ¶18.18). 0 takes the first grouping that works,
# in the order of preference. 1 joins upward.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
thin_bands_join_above: 0

# ---- FCP inputs ----

# One item for each row. To keep the list in a CSV or .xlsx file instead, write
#   location_list: {file: NAME.csv}
# and head its columns with these keys (or `key: column`, where a key has columns).
#   location_name: Network group (Schedule 17, ¶2.19). Each needs its own name. To add one, fill in
#     a spare row. Enter text.
#   parent: Parent network group (Schedule 17, ¶2.19). The group that supplies it. Blank for a GSP.
#     Enter text. It may be blank.
#   charge_1: Charge 1 (Schedule 17, ¶2.19). From the power flow study. Unit: £/kVA/year. Enter a
#     number.
#   load_kw: Active power of load (Schedule 17, ¶2.19). In the maximum demand scenario. Demand is
#     negative and generation is positive. Unit: kW. Enter a number.
#   load_kvar: Reactive power of load (Schedule 17, ¶2.19). In the maximum demand scenario. Demand
#     is negative and generation is positive. Unit: kVAr. Enter a number.
#   generation_kw: Active power of generation (Schedule 17, ¶2.19). In the maximum demand scenario.
#     Demand is negative and generation is positive. Unit: kW. Enter a number.
#   generation_kvar: Reactive power of generation (Schedule 17, ¶2.19). In the maximum demand
#     scenario. Demand is negative and generation is positive. Unit: kVAr. Enter a number.
location_list:
  - location_name: Alder GSP
    parent:
    charge_1: 0.85
    load_kw: -612000
    load_kvar: -158000
    generation_kw: 41000
    generation_kvar: 2300
  - location_name: Alder BSP
    parent: Alder GSP
    charge_1: 2.4
    load_kw: -171000
    load_kvar: -44000
    generation_kw: 23500
    generation_kvar: 1100
  - location_name: Alder Primary
    parent: Alder BSP
    charge_1: 4.1
    load_kw: -18400
    load_kvar: -5200
    generation_kw: 3100
    generation_kvar: 0
  - location_name: Cedar Primary
    parent: Alder GSP
    charge_1: 1.7
    load_kw: -33900
    load_kvar: -9800
    generation_kw: 900
    generation_kvar: 0
  - location_name: Birch GSP
    parent:
    charge_1: 0
    load_kw: -388000
    load_kvar: -91000
    generation_kw: 66000
    generation_kvar: -4200
  - location_name: Birch BSP
    parent: Birch GSP
    charge_1: 1.3
    load_kw: -96000
    load_kvar: -27000
    generation_kw: 12400
    generation_kvar: 600
  - location_name: Birch Primary
    parent: Birch BSP
    charge_1: 0
    load_kw: -11200
    load_kvar: -2900
    generation_kw: 0
    generation_kvar: 0
  - location_name: Damson Primary
    parent: Birch GSP
    charge_1: 3.2
    load_kw: -29600
    load_kvar: -7100
    generation_kw: 400
    generation_kvar: 0
  - location_name: Elder GSP
    parent:
    charge_1: 0.4
    load_kw: -143000
    load_kvar: -38000
    generation_kw: 28000
    generation_kvar: 900
  - location_name: Elder BSP
    parent: Elder GSP
    charge_1: 0.9
    load_kw: -71000
    load_kvar: -21000
    generation_kw: 19800
    generation_kvar: 700
  - location_name: Elder Primary
    parent: Elder BSP
    charge_1: 5.6
    load_kw: -14700
    load_kvar: -4600
    generation_kw: 2700
    generation_kvar: 0
  - location_name: Fir Primary
    parent: Elder GSP
    charge_1: 0
    load_kw: -9300
    load_kvar: -3100
    generation_kw: 0
    generation_kvar: 0

# ---- Tariff inputs ----

# One item for each row. To keep the list in a CSV or .xlsx file instead, write
#   site_list: {file: NAME.csv}
# and head its columns with these keys (or `key: column`, where a key has columns).
#   site_name: Site name (Schedule 17/18, ¶3.2). No two sites may share one. Enter text.
#   location: Location of the site (Schedule 17/18, ¶6.1). A name in the list of locations. A site
#     left blank has no charge 1. Enter text. It may be blank.
#   category: Customer category (Schedule 17/18, ¶15.6). By the point of common coupling. Enter one
#     of 0000, 1000, 1100, 0100, 1110, 0110, 0010, 0001, 0002, 1001, 0011, 0111, 0101, 1101, 1111.
#   maximum_import_capacity: Maximum import capacity (Schedule 17/18, ¶15.11). While the site is
#     connected. Unit: kVA. Enter a number, at least 0.
#   exempt_export_capacity: Exempt export capacity (Schedule 17/18, ¶5.1). The part of maximum
#     export capacity that pays no use of system charges. Unit: kVA. Enter a number, at least 0. If
#     left out: 0.
#   export_capacity_pre_2005: Chargeable export capacity, pre-2005 (Schedule 17/18, ¶5.1, 12). By
#     the date when it was connected. Unit: kVA. Enter a number, at least 0. If left out: 0.
#   export_capacity_2005_2010: Chargeable export capacity, 2005-2010 (Schedule 17/18, ¶5.1, 12). By
#     the date when it was connected. Unit: kVA. Enter a number, at least 0. If left out: 0.
#   export_capacity_post_2010: Chargeable export capacity, post-2010 (Schedule 17/18, ¶5.1, 12). By
#     the date when it was connected. Unit: kVA. Enter a number, at least 0. If left out: 0.
#   sole_use_assets: Sole use assets (Schedule 17/18, ¶14.1). Their modern equivalent value, for
#     import and export together. Unit: £. Enter a number, at least 0. If left out: 0.
#   capitalised_om_share: Share of sole use assets with capitalised O&M (Schedule 17/18,
#     ¶17.2–17.3). Where operation and maintenance was paid in advance, for a period not yet over.
#     Unit: fraction. Enter a number, at least 0 and at most 1. It may be blank.
#   network_use_factors: Network use factors (Schedule 17/18, ¶15.12). Those at levels that the
#     category does not use are ignored. Unit: factor. Enter a number, at least 0. If left out: 0.
#   generation_dominated: Generation-dominated (Schedule 17/18, ¶15.13). 1 puts the collars in place
#     of the site's network use factors. Unit: flag. Enter a whole number, at least 0 and at most 1.
#     It may be blank.
#   super_red_kw_per_kva: Average super-red kW for each kVA (Schedule 17/18, ¶6.2, 15.11). Import in
#     the super-red hours while connected, over maximum import capacity. Unit: kW/kVA. Enter a
#     number, at least 0 and at most 5.
#   super_red_kvar_per_kva: Average super-red kVAr for each kVA (Schedule 17/18, ¶6.2). Lagging is
#     positive. Only FCP uses it. Unit: kVAr/kVA. Enter a number, at least -5 and at most 5. If left
#     out: 0.
#   dsm_capacity: Import capacity subject to DSM (Schedule 17/18, ¶8.2). What a demand side
#     management agreement restricts. Unit: kVA. Enter a number, at least 0. If left out: 0.
#   super_red_export: Units exported in the super-red time band (Schedule 17/18, ¶16.6). The
#     forecast for the part of the year in which the site is connected. Unit: kWh. Enter a number,
#     at least 0. If left out: 0.
#   charge_1_credit_share: Proportion eligible for charge 1 credits (Schedule 17/18, ¶6.3–6.4). 0 if
#     the generator's F factor is zero, and otherwise 100%. Unit: fraction. Enter a number, at least
#     0 and at most 1. If left out: 0.
#   exit_credit_capacity: Capacity eligible for exit credits (Schedule 17/18, ¶10.2–10.3). What the
#     generator has agreed to export in a supergrid transformer outage. Unit: kW. Enter a number, at
#     least 0. If left out: 0.
#   days_not_a_customer: Days for which not a customer (Schedule 17/18, ¶15.14). 0 for a site that
#     is connected all year. Unit: days. Enter a number, at least 0. If left out: 0.
#   super_red_hours_not_a_customer: Super-red hours for which not a customer (Schedule 17/18,
#     ¶15.14). 0 for a site that is connected all year. Unit: hours. Enter a number, at least 0. If
#     left out: 0.
#   on_ldno_network: On an LDNO's network (Schedule 17/18, ¶26.6, 26.11). 1 if so. Enter all of the
#     site's figures as their equivalents at the boundary. Unit: flag. Enter a whole number, at
#     least 0 and at most 1. If left out: 0.
#   ldno_boundary_capacity: Capacity at the LDNO's boundary (Schedule 17/18, ¶26.8). Import plus
#     export. If given, enter the sole use assets of the LDNO's whole network. Unit: kVA. Enter a
#     number, at least 0. If left out: 0.
#   dno_link: Link to another DNO (Schedule 17/18, ¶23.2–23.5). 1 if so: it has no sole use asset
#     charge and no export charge or credit. Unit: flag. Enter a whole number, at least 0 and at
#     most 1. If left out: 0.
#   split_from: Site that it was split from (Schedule 17/18, ¶14.5). Any name that the parts share.
#     Enter all of their sole use assets on one row. Enter text. It may be blank.
#   exempt_connection_year: Year in which an exempt generator was connected (Schedule 17/18, ¶17.3).
#     2001 for 2001/02. It decides a blank share of capitalised O&M. Enter a year, like 2022/23. It
#     may be blank.
#   imports_without_capacity: Has import rates with no import capacity (Schedule 17/18, ¶8.3,
#     19.5–19.6). 1 for a site that has an import meter, though its import capacity is zero. Unit:
#     flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
#   residual_band: Residual charging band (Schedule 17/18, ¶18.18). 1 to 4 for a final demand site,
#     and 0 for any other. Unit: no. Enter a whole number, at least 0 and at most 4. It may be
#     blank.
#   band_from_capacity: Band follows import capacity (As published by DNOs). 1 for a new final
#     demand site, whose band may then be left blank. Unit: flag. Enter a whole number, at least 0
#     and at most 1. If left out: 0.
#   annual_consumption: Import consumption in a full year (Schedule 17/18, ¶18.18). The model scales
#     it down for a part year. It is ignored in band 0. Unit: kWh. Enter a number, at least 0. If
#     left out: 0.
site_list:
  - site_name: Alder Cold Store
    location: Alder Primary
    category: "1111"
    maximum_import_capacity: 3200
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 210000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0.9
      "132kV/EHV": 1.1
      EHV: 1.3
      EHV/HV: 0.8
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.62
    super_red_kvar_per_kva: 0.18
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 1
    band_from_capacity: 0
    annual_consumption: 14900000
  - site_name: Birch Pumping Station
    location: Birch Primary
    category: "0111"
    maximum_import_capacity: 2400
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 165000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0.8
      EHV: 2.9
      EHV/HV: 1.2
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.35
    super_red_kvar_per_kva: 0.11
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 1
    band_from_capacity: 0
    annual_consumption: 7100000
  - site_name: Cedar Hospital
    location: Cedar Primary
    category: "1101"
    maximum_import_capacity: 4600
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 340000
    capitalised_om_share: 0.4
    network_use_factors:
      "132kV": 1.2
      "132kV/EHV": 0.9
      EHV: 0
      EHV/HV: 1.1
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.58
    super_red_kvar_per_kva: 0.14
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 2
    band_from_capacity: 0
    annual_consumption: 21800000
  - site_name: Damson Business Park
    location: Damson Primary
    category: "0101"
    maximum_import_capacity: 4200
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 600000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 1.3
      EHV: 0
      EHV/HV: 0.7
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.44
    super_red_kvar_per_kva: 0.09
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 1
    ldno_boundary_capacity: 12000
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 2
    band_from_capacity: 0
    annual_consumption: 13600000
  - site_name: Elder Dairy
    location: Elder Primary
    category: "0011"
    maximum_import_capacity: 7500
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 420000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 1.6
      EHV/HV: 1.4
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.66
    super_red_kvar_per_kva: 0.24
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 2
    band_from_capacity: 0
    annual_consumption: 39500000
  - site_name: Fir Quarry
    location: Fir Primary
    category: "0002"
    maximum_import_capacity: 9000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 510000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0.9
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.12
    super_red_kvar_per_kva: 0.07
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 2
    band_from_capacity: 0
    annual_consumption: 18200000
  - site_name: Gorse Paper Mill
    location: Alder BSP
    category: "1110"
    maximum_import_capacity: 11500
    exempt_export_capacity: 6000
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 880000
    capitalised_om_share: 1
    network_use_factors:
      "132kV": 1.1
      "132kV/EHV": 1.2
      EHV: 0.7
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.71
    super_red_kvar_per_kva: 0.26
    dsm_capacity: 4000
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 3
    band_from_capacity: 0
    annual_consumption: 66300000
  - site_name: Hazel Distribution Centre
    location: Birch BSP
    category: "0110"
    maximum_import_capacity: 8000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 460000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0.9
      EHV: 1.1
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.48
    super_red_kvar_per_kva: 0.1
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 122
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 2
    band_from_capacity: 0
    annual_consumption: 27400000
  - site_name: Holly Glassworks
    location: Alder BSP
    category: "1100"
    maximum_import_capacity: 18000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 1150000
    capitalised_om_share:
    network_use_factors:
      "132kV": 1.4
      "132kV/EHV": 1
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.78
    super_red_kvar_per_kva: 0.21
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 3
    band_from_capacity: 0
    annual_consumption: 118000000
  - site_name: Ivy Rail Feeder
    location: Alder GSP
    category: "1000"
    maximum_import_capacity: 21000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 1900000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0.6
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.31
    super_red_kvar_per_kva: 0.15
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 42600000
  - site_name: Juniper Car Plant
    location: Cedar Primary
    category: "1001"
    maximum_import_capacity: 16500
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 2500
    sole_use_assets: 1320000
    capitalised_om_share:
    network_use_factors:
      "132kV": 1
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 1.2
    generation_dominated:
    super_red_kw_per_kva: 0.57
    super_red_kvar_per_kva: 0.17
    dsm_capacity: 0
    super_red_export: 90000
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 3
    band_from_capacity: 0
    annual_consumption: 71900000
  - site_name: Larch Cement Works
    location: Birch BSP
    category: "0100"
    maximum_import_capacity: 20000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 970000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 1.7
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.41
    super_red_kvar_per_kva: 0.19
    dsm_capacity: 12000
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 3
    band_from_capacity: 0
    annual_consumption: 96400000
  - site_name: Lime Data Centre
    location: Alder BSP
    category: "1110"
    maximum_import_capacity: 48000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 3100000
    capitalised_om_share:
    network_use_factors:
      "132kV": 1.3
      "132kV/EHV": 1.1
      EHV: 1.2
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.69
    super_red_kvar_per_kva: -0.04
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 286000000
  - site_name: Maple Steelworks
    location: Alder GSP
    category: "1000"
    maximum_import_capacity: 85000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 4400000
    capitalised_om_share: 0.5
    network_use_factors:
      "132kV": 1.5
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.38
    super_red_kvar_per_kva: 0.16
    dsm_capacity: 30000
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 391000000
  - site_name: Oak Chemicals
    location: Elder BSP
    category: "0010"
    maximum_import_capacity: 36000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 9000
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 1750000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 1.4
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.74
    super_red_kvar_per_kva: 0.29
    dsm_capacity: 0
    super_red_export: 310000
    charge_1_credit_share: 1
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 219000000
  - site_name: Pine Refinery
    location:
    category: "0000"
    maximum_import_capacity: 60000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 2600000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.8
    super_red_kvar_per_kva: 0.22
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 402000000
  - site_name: Poplar Airport
    location: Damson Primary
    category: "0001"
    maximum_import_capacity: 26000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 1480000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0.8
    generation_dominated:
    super_red_kw_per_kva: 0.55
    super_red_kvar_per_kva: 0.12
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 112000000
  - site_name: Privet Smelter
    location: Birch BSP
    category: "0110"
    maximum_import_capacity: 72000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 3900000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 1.4
      EHV: 1.9
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.83
    super_red_kvar_per_kva: 0.27
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 498000000
  - site_name: Quickthorn Data Campus
    location: Alder BSP
    category: "1110"
    maximum_import_capacity: 58000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 3400000
    capitalised_om_share:
    network_use_factors:
      "132kV": 1.6
      "132kV/EHV": 1.3
      EHV: 1.5
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.72
    super_red_kvar_per_kva: 0.05
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 4
    band_from_capacity: 0
    annual_consumption: 351000000
  - site_name: Quince Wind Farm
    location: Birch BSP
    category: "0110"
    maximum_import_capacity: 250
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 24000
    export_capacity_post_2010: 0
    sole_use_assets: 1250000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated: 1
    super_red_kw_per_kva: 0.03
    super_red_kvar_per_kva: 0.01
    dsm_capacity: 0
    super_red_export: 2150000
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 90000
  - site_name: Rowan Solar Park
    location: Alder BSP
    category: "1110"
    maximum_import_capacity: 100
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 18000
    sole_use_assets: 690000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated: 1
    super_red_kw_per_kva: 0.08
    super_red_kvar_per_kva: 0.02
    dsm_capacity: 0
    super_red_export: 45000
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 60000
  - site_name: Sloe Peaking Plant
    location: Alder BSP
    category: "1100"
    maximum_import_capacity: 400
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 20000
    sole_use_assets: 830000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated: 1
    super_red_kw_per_kva: 0
    super_red_kvar_per_kva: 0.03
    dsm_capacity: 0
    super_red_export: 3400000
    charge_1_credit_share: 1
    exit_credit_capacity: 5000
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 240000
  - site_name: Spruce Battery
    location: Elder BSP
    category: "0010"
    maximum_import_capacity: 15000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 15000
    sole_use_assets: 920000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0.4
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.02
    super_red_kvar_per_kva: 0
    dsm_capacity: 0
    super_red_export: 1900000
    charge_1_credit_share: 1
    exit_credit_capacity: 0
    days_not_a_customer: 183
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 9800000
  - site_name: Teasel Landfill Gas
    location: Alder Primary
    category: "1111"
    maximum_import_capacity: 120
    exempt_export_capacity: 3500
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 240000
    capitalised_om_share: 1
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated: 1
    super_red_kw_per_kva: 0.05
    super_red_kvar_per_kva: 0.02
    dsm_capacity: 0
    super_red_export: 820000
    charge_1_credit_share: 1
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 30000
  - site_name: Willow Hydro
    location: Elder Primary
    category: "0011"
    maximum_import_capacity: 0
    exempt_export_capacity: 0
    export_capacity_pre_2005: 4200
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 310000
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 0
      EHV: 0
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated: 1
    super_red_kw_per_kva: 0
    super_red_kvar_per_kva: 0
    dsm_capacity: 0
    super_red_export: 690000
    charge_1_credit_share: 1
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 0
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 0
  - site_name: Yew Link to Neighbouring DNO
    location: Birch BSP
    category: "0110"
    maximum_import_capacity: 10000
    exempt_export_capacity: 0
    export_capacity_pre_2005: 0
    export_capacity_2005_2010: 0
    export_capacity_post_2010: 0
    sole_use_assets: 0
    capitalised_om_share:
    network_use_factors:
      "132kV": 0
      "132kV/EHV": 1
      EHV: 0.9
      EHV/HV: 0
      "132kV/HV": 0
    generation_dominated:
    super_red_kw_per_kva: 0.36
    super_red_kvar_per_kva: 0.1
    dsm_capacity: 0
    super_red_export: 0
    charge_1_credit_share: 0
    exit_credit_capacity: 0
    days_not_a_customer: 0
    super_red_hours_not_a_customer: 0
    on_ldno_network: 0
    ldno_boundary_capacity: 0
    dno_link: 1
    split_from:
    exempt_connection_year:
    imports_without_capacity: 0
    residual_band: 0
    band_from_capacity: 0
    annual_consumption: 24500000

# ---- Published inputs ----

# One item for each row. To keep the list in a CSV or .xlsx file instead, write
#   published_charges_list: {file: NAME.csv}
# and head its columns with these keys (or `key: column`, where a key has columns).
#   site: Site with published charges (Schedule 17/18, ¶22.3–22.4). Leave empty when setting
#     charges. To price a new site later, paste the published ones. Enter text. It may be blank.
#   import_super_red: Published import super-red unit rate (Schedule 17/18, ¶22.3–22.4). It takes
#     the place of the calculated charge. Unit: p/kWh. Enter a number.
#   import_fixed: Published import fixed charge (Schedule 17/18, ¶22.3–22.4). It takes the place of
#     the calculated charge. Unit: p/day. Enter a number.
#   import_capacity: Published import capacity charge (Schedule 17/18, ¶22.3–22.4). It takes the
#     place of the calculated charge. Unit: p/kVA/day. Enter a number.
#   import_exceeded_capacity: Published import exceeded capacity charge (Schedule 17/18,
#     ¶22.3–22.4). It takes the place of the calculated charge. Unit: p/kVA/day. Enter a number.
#   export_super_red: Published export super-red unit rate (Schedule 17/18, ¶22.3–22.4). It takes
#     the place of the calculated charge. Unit: p/kWh. Enter a number.
#   export_fixed: Published export fixed charge (Schedule 17/18, ¶22.3–22.4). It takes the place of
#     the calculated charge. Unit: p/day. Enter a number.
#   export_capacity: Published export capacity charge (Schedule 17/18, ¶22.3–22.4). It takes the
#     place of the calculated charge. Unit: p/kVA/day. Enter a number.
#   export_exceeded_capacity: Published export exceeded capacity charge (Schedule 17/18,
#     ¶22.3–22.4). It takes the place of the calculated charge. Unit: p/kVA/day. Enter a number.
published_charges_list:
  - site:
    import_super_red:
    import_fixed:
    import_capacity:
    import_exceeded_capacity:
    export_super_red:
    export_fixed:
    export_capacity:
    export_exceeded_capacity:

# ---- LDNO inputs ----

# LDNO discounts (Schedule 17/18, ¶25.1). From the PCDM. A discount above 100% counts as 100%.
# Unit: fraction. Enter a number, at least -1 and at most 2.
ldno_discounts:
  HVplus:
    LV demand: 0.679
    LV Sub demand or LV generation: 0.493
    HV demand or LV Sub generation: 0.397
    HV generation: 0
  EHV:
    LV demand: 0.758
    LV Sub demand or LV generation: 0.618
    HV demand or LV Sub generation: 0.546
    HV generation: 0.247
  "132kV/EHV":
    LV demand: 0.818
    LV Sub demand or LV generation: 0.712
    HV demand or LV Sub generation: 0.658
    HV generation: 0.432
  "132kV":
    LV demand: 0.873
    LV Sub demand or LV generation: 0.8
    HV demand or LV Sub generation: 0.762
    HV generation: 0.605
  "0000":
    LV demand: 0.953
    LV Sub demand or LV generation: 0.925
    HV demand or LV Sub generation: 0.911
    HV generation: 0.853

# CDCM all-the-way tariffs (Schedule 17/18, ¶25.2). With residual charges, but before the fixed
# charge adders and before rounding.
# Unit: Unit rate 1 in p/kWh; Unit rate 2 in p/kWh; Unit rate 3 in p/kWh; Fixed charge in
# p/MPAN/day; Capacity charge in p/kVA/day; Exceeded capacity charge in p/kVA/day; Reactive power
# charge in p/kVArh. Enter a number.
cdcm_tariffs:
  Domestic Aggregated or CT with Residual:
    Unit rate 1: 12.535458316800316
    Unit rate 2: 1.406349559823828
    Unit rate 3: 0.17360705414244915
    Fixed charge: 14.832790957021539
  Domestic Aggregated (Related MPAN):
    Unit rate 1: 12.535458316800316
    Unit rate 2: 1.406349559823828
    Unit rate 3: 0.17360705414244915
  Non-Domestic Aggregated or CT No Residual:
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
    Fixed charge: 11.220578131259973
  Non-Domestic Aggregated or CT Band 1:
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
    Fixed charge: 17.62399176707174
  Non-Domestic Aggregated or CT Band 2:
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
    Fixed charge: 28.32891182142148
  Non-Domestic Aggregated or CT Band 3:
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
    Fixed charge: 42.26660117761631
  Non-Domestic Aggregated or CT Band 4:
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
    Fixed charge: 85.06543441520785
  Non-Domestic Aggregated (related MPAN):
    Unit rate 1: 13.033406902431118
    Unit rate 2: 1.4622142722674274
    Unit rate 3: 0.18050328281483075
  LV Site Specific No Residual:
    Unit rate 1: 8.979569778909696
    Unit rate 2: 0.9302154139347985
    Unit rate 3: 0.1108038506038573
    Fixed charge: 17.33006013099545
    Capacity charge: 8.173740121543519
    Exceeded capacity charge: 8.173740121543519
    Reactive power charge: 0.2927649757624171
  LV Site Specific Band 1:
    Unit rate 1: 8.979569778909696
    Unit rate 2: 0.9302154139347985
    Unit rate 3: 0.1108038506038573
    Fixed charge: 121.07482157670958
    Capacity charge: 8.173740121543519
    Exceeded capacity charge: 8.173740121543519
    Reactive power charge: 0.2927649757624171
  LV Site Specific Band 2:
    Unit rate 1: 8.979569778909696
    Unit rate 2: 0.9302154139347985
    Unit rate 3: 0.1108038506038573
    Fixed charge: 294.0090127099345
    Capacity charge: 8.173740121543519
    Exceeded capacity charge: 8.173740121543519
    Reactive power charge: 0.2927649757624171
  LV Site Specific Band 3:
    Unit rate 1: 8.979569778909696
    Unit rate 2: 0.9302154139347985
    Unit rate 3: 0.1108038506038573
    Fixed charge: 520.391124633134
    Capacity charge: 8.173740121543519
    Exceeded capacity charge: 8.173740121543519
    Reactive power charge: 0.2927649757624171
  LV Site Specific Band 4:
    Unit rate 1: 8.979569778909696
    Unit rate 2: 0.9302154139347985
    Unit rate 3: 0.1108038506038573
    Fixed charge: 1217.1254726887335
    Capacity charge: 8.173740121543519
    Exceeded capacity charge: 8.173740121543519
    Reactive power charge: 0.2927649757624171
  LV Sub Site Specific No Residual:
    Unit rate 1: 5.993151870015529
    Unit rate 2: 0.5228343309361848
    Unit rate 3: 0.05674160237273011
    Fixed charge: 37.15653162984619
    Capacity charge: 7.942510488107223
    Exceeded capacity charge: 7.942510488107223
    Reactive power charge: 0.1646493677850574
  LV Sub Site Specific Band 1:
    Unit rate 1: 5.993151870015529
    Unit rate 2: 0.5228343309361848
    Unit rate 3: 0.05674160237273011
    Fixed charge: 140.90129307556032
    Capacity charge: 7.942510488107223
    Exceeded capacity charge: 7.942510488107223
    Reactive power charge: 0.1646493677850574
  LV Sub Site Specific Band 2:
    Unit rate 1: 5.993151870015529
    Unit rate 2: 0.5228343309361848
    Unit rate 3: 0.05674160237273011
    Fixed charge: 313.83548420878526
    Capacity charge: 7.942510488107223
    Exceeded capacity charge: 7.942510488107223
    Reactive power charge: 0.1646493677850574
  LV Sub Site Specific Band 3:
    Unit rate 1: 5.993151870015529
    Unit rate 2: 0.5228343309361848
    Unit rate 3: 0.05674160237273011
    Fixed charge: 540.2175961319847
    Capacity charge: 7.942510488107223
    Exceeded capacity charge: 7.942510488107223
    Reactive power charge: 0.1646493677850574
  LV Sub Site Specific Band 4:
    Unit rate 1: 5.993151870015529
    Unit rate 2: 0.5228343309361848
    Unit rate 3: 0.05674160237273011
    Fixed charge: 1236.951944187584
    Capacity charge: 7.942510488107223
    Exceeded capacity charge: 7.942510488107223
    Reactive power charge: 0.1646493677850574
  HV Site Specific No Residual:
    Unit rate 1: 4.014102386257404
    Unit rate 2: 0.3141204810348669
    Unit rate 3: 0.03288532225562029
    Fixed charge: 122.9241232928746
    Capacity charge: 8.552952391807972
    Exceeded capacity charge: 8.552952391807972
    Reactive power charge: 0.0959220305129474
  HV Site Specific Band 1:
    Unit rate 1: 4.014102386257404
    Unit rate 2: 0.3141204810348669
    Unit rate 3: 0.03288532225562029
    Fixed charge: 1160.7182010931913
    Capacity charge: 8.552952391807972
    Exceeded capacity charge: 8.552952391807972
    Reactive power charge: 0.0959220305129474
  HV Site Specific Band 2:
    Unit rate 1: 4.014102386257404
    Unit rate 2: 0.3141204810348669
    Unit rate 3: 0.03288532225562029
    Fixed charge: 2892.7823607719824
    Capacity charge: 8.552952391807972
    Exceeded capacity charge: 8.552952391807972
    Reactive power charge: 0.0959220305129474
  HV Site Specific Band 3:
    Unit rate 1: 4.014102386257404
    Unit rate 2: 0.3141204810348669
    Unit rate 3: 0.03288532225562029
    Fixed charge: 5160.159360141368
    Capacity charge: 8.552952391807972
    Exceeded capacity charge: 8.552952391807972
    Reactive power charge: 0.0959220305129474
  HV Site Specific Band 4:
    Unit rate 1: 4.014102386257404
    Unit rate 2: 0.3141204810348669
    Unit rate 3: 0.03288532225562029
    Fixed charge: 12102.926342739482
    Capacity charge: 8.552952391807972
    Exceeded capacity charge: 8.552952391807972
    Reactive power charge: 0.0959220305129474
  Unmetered Supplies:
    Unit rate 1: 34.8490163532716
    Unit rate 2: 3.359009595970013
    Unit rate 3: 1.9566806543511843
  LV Generation Aggregated:
    Unit rate 1: -9.350777637289834
    Unit rate 2: -1.0490611257977296
    Unit rate 3: -0.12950152427816003
    Fixed charge: 0
  LV Sub Generation Aggregated:
    Unit rate 1: -7.707883128825907
    Unit rate 2: -0.8196094253513193
    Unit rate 3: -0.09882254071064345
    Fixed charge: 0
  LV Generation Site Specific:
    Unit rate 1: -9.350777637289834
    Unit rate 2: -1.0490611257977296
    Unit rate 3: -0.12950152427816003
    Fixed charge: 0
    Reactive power charge: 0.35126403345370694
  LV Generation Site Specific no RP charge:
    Unit rate 1: -9.350777637289834
    Unit rate 2: -1.0490611257977296
    Unit rate 3: -0.12950152427816003
    Fixed charge: 0
  LV Sub Generation Site Specific:
    Unit rate 1: -7.707883128825907
    Unit rate 2: -0.8196094253513193
    Unit rate 3: -0.09882254071064345
    Fixed charge: 0
    Reactive power charge: 0.26609375000438473
  LV Sub Generation Site Specific no RP charge:
    Unit rate 1: -7.707883128825907
    Unit rate 2: -0.8196094253513193
    Unit rate 3: -0.09882254071064345
    Fixed charge: 0
  HV Generation Site Specific:
    Unit rate 1: -5.094935338655459
    Unit rate 2: -0.4444751554313855
    Unit rate 3: -0.04823752198690903
    Fixed charge: 20.964338558784785
    Reactive power charge: 0.2134689596435205
  HV Generation Site Specific no RP charge:
    Unit rate 1: -5.094935338655459
    Unit rate 2: -0.4444751554313855
    Unit rate 3: -0.04823752198690903
    Fixed charge: 20.964338558784785

# CDCM fixed charge adders (Schedule 17/18, ¶25.3–25.4). For supplier of last resort and bad debt
# costs together, unrounded.
# Unit: p/MPAN/day. Enter a number. If left out: 0.
cdcm_fixed_charge_adders:
  Domestic Aggregated or CT with Residual: 0.07561756527645762
  Non-Domestic Aggregated or CT No Residual: 0.017740476624884028
  Non-Domestic Aggregated or CT Band 1: 0.017740476624884028
  Non-Domestic Aggregated or CT Band 2: 0.017740476624884028
  Non-Domestic Aggregated or CT Band 3: 0.017740476624884028
  Non-Domestic Aggregated or CT Band 4: 0.017740476624884028
  LV Site Specific No Residual: 0.017740476624884028
  LV Site Specific Band 1: 0.017740476624884028
  LV Site Specific Band 2: 0.017740476624884028
  LV Site Specific Band 3: 0.017740476624884028
  LV Site Specific Band 4: 0.017740476624884028
  LV Sub Site Specific No Residual: 0.017740476624884028
  LV Sub Site Specific Band 1: 0.017740476624884028
  LV Sub Site Specific Band 2: 0.017740476624884028
  LV Sub Site Specific Band 3: 0.017740476624884028
  LV Sub Site Specific Band 4: 0.017740476624884028
  HV Site Specific No Residual: 0.017740476624884028
  HV Site Specific Band 1: 0.017740476624884028
  HV Site Specific Band 2: 0.017740476624884028
  HV Site Specific Band 3: 0.017740476624884028
  HV Site Specific Band 4: 0.017740476624884028

# ---- Sources and sign-off ----
# No calculation reads these. Under `sources`, any input's key takes a source, an owner, a date and
# a note. Each item of `change_log` takes change, by, date, signed_off_by and signed_off_on.
sources:
change_log:
