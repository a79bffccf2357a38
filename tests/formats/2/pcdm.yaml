# Inputs for modelgen: Price Control Disaggregation Model (PCDM).
# Edit the values, then give this file as INPUT. A percentage is a fraction (0.95) or has its sign
# (95%). Cells that do not apply are left out.
#
# Every figure is invented.

format: 2
model: pcdm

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

# EHV and 132kV notional assets in the CDCM (Schedule 29, ¶4(f), 8). From the CDCM for the same
# charging year.
# Unit: £. Enter a number, at least 0.
cdcm_notional_assets:
  "132kV": 647403132.5925514
  "132kV/EHV": 305002296.1435181
  EHV: 543018897.3435754
  EHV/HV: 599287699.7193024
  "132kV/HV": 55874819.50216318

# All notional assets in the EDCM (Schedule 29, ¶4(e), 8). From the EDCM for the same charging year:
# shared assets and sole use assets.
# Unit: £. Enter a number, at least 0.
edcm_notional_assets: 171870000

# HV split (Schedule 29, ¶36–37). The Nominated Calculation Agent's estimate, the same for all
# companies.
# Unit: fraction. Enter a number, at least 0 and at most 1.
hv_split: 0.85

# LV mains split (Schedule 29, ¶33–35). The Nominated Calculation Agent's estimate. Leave it blank
# to have it worked out.
# Unit: fraction. Enter a number, at least 0 and at most 1. It may be blank.
lv_mains_split: 0.12

# Smart meter communication licence costs (DCP 395). Those passed through in the charging year, in
# its prices.
# Unit: £/year. Enter a number, at least 0.
smart_meter_communication_costs: 9600000

# Price indices (DCP 395). Two values of one index, which take those costs back to the prices of
# 2007/08.
# Unit: index. Enter a number, above 0.
price_indices:
  "2007/08": 100
  Charging year: 202

# ---- DNO inputs ----

# Price control allowances, 2005/06 to 2009/10 (Schedule 29, ¶20). Each element's total for the five
# years.
# Unit: £. Enter a number, above 0.
price_control_allowances:
  Return: 395000000
  Depreciation: 420000000
  Operating expenditure: 385000000

# Total allowed revenue, 2007/08 (Schedule 29, ¶21). With incentive revenue and transmission exit
# charges.
# Unit: £/year. Enter a number, above 0.
total_allowed_revenue: 272000000

# Net incentive revenue, 2007/08 (Schedule 29, ¶21(a)). Negative for a net penalty.
# Unit: £/year. Enter a number.
net_incentive_revenue: 7500000

# Units distributed, 2007/08 (Schedule 29, ¶26). By the voltage at which they leave the network.
# Unit: GWh. Enter a number, at least 0.
units_distributed:
  LV: 16400
  HV: 6300
  EHV and 132kV: 1700

# Losses, 2007/08 (Schedule 29, ¶26). On the whole network.
# Unit: GWh. Enter a number, at least 0.
losses: 1380

# Load related costs net of contributions (Schedule 29, ¶9). Leave it blank to have it worked out
# from connections and 2007/08 general reinforcement.
# Unit: £/year. Enter a number. It may be blank.
load_related_costs:
  LV: 2400000
  HV: 5600000
  EHV and 132kV: 17500000

# Further revenue from connections (Schedule 29, ¶23). Both elements. Leave it blank to have it
# worked out from connections and contributions.
# Unit: £/year. Enter a number, at least 0. It may be blank.
further_revenue: 9200000

# Net capital expenditure (Schedule 29, ¶13–14, 16–18). 2005/06 to 2014/15. Leave it blank to have
# it worked out from the underlying figures.
# Unit: £. Enter a number. It may be blank.
net_capex:
  LV: 172000000
  HV/LV: 78000000
  HV: 205000000
  EHV and 132kV: 345000000

# Services share of LV net capital expenditure (Schedule 29, ¶19). Leave it blank to have it worked
# out from condition based replacement.
# Unit: fraction. Enter a number, at least 0 and at most 1. It may be blank.
lv_services_share_of_capex: 0.26

# Total costs, 2007/08 (Schedule 29, ¶6). From the Regulatory Reporting Pack. Keep Ofgem licence
# fees out of other non activity costs.
# Unit: £/year. Enter a number.
total_costs:
  Non-load new & replacement assets (net of contributions): 54000000
  Non-operational capex: 5200000
  Faults: 24500000
  Inspections & maintenance: 9800000
  Tree cutting: 6100000
  Network policy: 1100000
  Network design & engineering: 4900000
  Project management: 3600000
  Engineering mgt & clerical support: 14200000
  Control centre: 3100000
  System mapping (cartographical): 1400000
  Customer call centre: 1800000
  Stores: 1500000
  Vehicles & transport: 4400000
  IT & telecoms: 10500000
  Property mgt: 5300000
  HR & non-operational training: 1900000
  Health & safety & operational training: 1600000
  Finance & regulation: 7700000
  CEO etc: 2000000
  Atypical cash costs: 4800000
  Pension deficit payments: 11000000
  Metering: 2600000
  Excluded services & de minimis: 13400000
  Relevant distributed generation (less contributions): 200000
  IFI: 900000
  Disallowed related party margins: 3500000
  Statutory depreciation: 48000000
  Network rates: 21000000
  Transmission exit charges: 8400000
  Pension deficit repair payments by related parties: 0
  Non activity costs and reconciling amounts: 1700000
  Ofgem licence fees: 1100000

# Costs reported by network level, 2007/08 (Schedule 29, ¶6). The part of each total that the
# Regulatory Reporting Pack already allocates.
# Unit: £/year. Enter a number.
costs_by_level:
  Non-load new & replacement assets (net of contributions):
    LV: 13500000
    HV/LV: 7200000
    HV: 12400000
    EHV and 132kV: 18100000
  Non-operational capex:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Faults:
    LV: 13100000
    HV/LV: 600000
    HV: 6900000
    EHV and 132kV: 2200000
  Inspections & maintenance:
    LV: 1500000
    HV/LV: 2700000
    HV: 1300000
    EHV and 132kV: 3400000
  Tree cutting:
    LV: 1600000
    HV/LV: 0
    HV: 3500000
    EHV and 132kV: 800000
  Network policy:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Network design & engineering:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Project management:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Engineering mgt & clerical support:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Control centre:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  System mapping (cartographical):
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Customer call centre:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Stores:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Vehicles & transport:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  IT & telecoms:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Property mgt:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  HR & non-operational training:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Health & safety & operational training:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Finance & regulation:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  CEO etc:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Atypical cash costs:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Pension deficit payments:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Metering:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Excluded services & de minimis:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Relevant distributed generation (less contributions):
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  IFI:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Disallowed related party margins:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Statutory depreciation:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Network rates:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0
  Pension deficit repair payments by related parties:
    LV: 0
    HV/LV: 0
    HV: 0
    EHV and 132kV: 0

# Asset quantities and replacement costs (Schedule 29, ¶4(d), 7). The number (or km) of each type of
# asset, and the gross modern equivalent value of one.
# Unit: Quantity in quantity; Unit cost in £. Enter a number, at least 0.
asset_register:
  LV service, overhead:
    Quantity: 210000
    Unit cost: 520
  LV service, underground:
    Quantity: 1980000
    Unit cost: 1150
  LV main, overhead line (km):
    Quantity: 4200
    Unit cost: 24000
  LV overhead support:
    Quantity: 118000
    Unit cost: 1700
  LV main, underground consac (km):
    Quantity: 2900
    Unit cost: 92000
  LV main, underground plastic (km):
    Quantity: 9400
    Unit cost: 92000
  LV main, underground paper (km):
    Quantity: 15600
    Unit cost: 92000
  LV pillar, indoors:
    Quantity: 4100
    Unit cost: 8600
  LV pillar, outdoors:
    Quantity: 9300
    Unit cost: 9100
  LV board, wall-mounted:
    Quantity: 2700
    Unit cost: 11500
  LV board, underground:
    Quantity: 21000
    Unit cost: 4800
  LV fuse, pole-mounted:
    Quantity: 27000
    Unit cost: 450
  LV fuse, tower-mounted:
    Quantity: 0
    Unit cost: 0
  "6.6/11kV overhead, open (km)":
    Quantity: 10400
    Unit cost: 19000
  "6.6/11kV overhead, covered (km)":
    Quantity: 650
    Unit cost: 26000
  "6.6/11kV overhead support":
    Quantity: 138000
    Unit cost: 2300
  "6.6/11kV underground (km)":
    Quantity: 13800
    Unit cost: 104000
  "20kV overhead, open (km)":
    Quantity: 420
    Unit cost: 21000
  "20kV overhead, covered (km)":
    Quantity: 30
    Unit cost: 28000
  "20kV overhead support":
    Quantity: 5200
    Unit cost: 2500
  "20kV underground (km)":
    Quantity: 260
    Unit cost: 112000
  HV submarine (km):
    Quantity: 6
    Unit cost: 380000
  "6.6/11kV breaker, pole-mounted":
    Quantity: 1150
    Unit cost: 12500
  "6.6/11kV breaker, ground-mounted":
    Quantity: 9100
    Unit cost: 36000
  "6.6/11kV switch, pole-mounted":
    Quantity: 2400
    Unit cost: 4600
  "6.6/11kV switch, ground-mounted":
    Quantity: 11800
    Unit cost: 9800
  "6.6/11kV ring main unit":
    Quantity: 12600
    Unit cost: 15500
  "6.6/11kV other switchgear, pole-mounted":
    Quantity: 14200
    Unit cost: 1900
  "6.6/11kV other switchgear, ground-mounted":
    Quantity: 140
    Unit cost: 9800
  "6.6/11kV transformer, pole-mounted":
    Quantity: 19500
    Unit cost: 4900
  "6.6/11kV transformer, ground-mounted":
    Quantity: 15400
    Unit cost: 16800
  "20kV breaker, pole-mounted":
    Quantity: 25
    Unit cost: 14000
  "20kV breaker, ground-mounted":
    Quantity: 110
    Unit cost: 41000
  "20kV switch, pole-mounted":
    Quantity: 60
    Unit cost: 5200
  "20kV switch, ground-mounted":
    Quantity: 150
    Unit cost: 11000
  "20kV ring main unit":
    Quantity: 190
    Unit cost: 18000
  "20kV other switchgear, pole-mounted":
    Quantity: 380
    Unit cost: 2100
  "20kV other switchgear, ground-mounted":
    Quantity: 5
    Unit cost: 11000
  "20kV transformer, pole-mounted":
    Quantity: 620
    Unit cost: 5600
  "20kV transformer, ground-mounted":
    Quantity: 240
    Unit cost: 18500
  HV remote terminal unit, pole-mounted:
    Quantity: 900
    Unit cost: 6500
  HV remote terminal unit, ground-mounted:
    Quantity: 2300
    Unit cost: 8500
  "33kV overhead pole line (km)":
    Quantity: 1900
    Unit cost: 34000
  "33kV overhead tower line (km)":
    Quantity: 420
    Unit cost: 61000
  "33kV pole":
    Quantity: 21000
    Unit cost: 3400
  "33kV tower":
    Quantity: 1500
    Unit cost: 44000
  "33kV underground, non-pressurised (km)":
    Quantity: 1750
    Unit cost: 255000
  "33kV underground, oil (km)":
    Quantity: 310
    Unit cost: 290000
  "33kV underground, gas (km)":
    Quantity: 90
    Unit cost: 290000
  "66kV overhead pole line (km)":
    Quantity: 160
    Unit cost: 42000
  "66kV overhead tower line (km)":
    Quantity: 70
    Unit cost: 74000
  "66kV pole":
    Quantity: 1400
    Unit cost: 4300
  "66kV tower":
    Quantity: 260
    Unit cost: 52000
  "66kV underground, non-pressurised (km)":
    Quantity: 35
    Unit cost: 390000
  "66kV underground, oil (km)":
    Quantity: 10
    Unit cost: 430000
  "66kV underground, gas (km)":
    Quantity: 0
    Unit cost: 0
  EHV submarine (km):
    Quantity: 4
    Unit cost: 720000
  "33kV breaker, indoors":
    Quantity: 1050
    Unit cost: 98000
  "33kV breaker, outdoors":
    Quantity: 480
    Unit cost: 76000
  "33kV switch, ground-mounted":
    Quantity: 220
    Unit cost: 44000
  "33kV switch, pole-mounted":
    Quantity: 310
    Unit cost: 9000
  "33kV ring main unit":
    Quantity: 25
    Unit cost: 120000
  "66kV breaker":
    Quantity: 60
    Unit cost: 185000
  "33kV other switchgear":
    Quantity: 1400
    Unit cost: 11000
  "66kV other switchgear":
    Quantity: 210
    Unit cost: 17000
  "33kV transformer, pole-mounted":
    Quantity: 12
    Unit cost: 26000
  "33kV transformer, ground-mounted":
    Quantity: 690
    Unit cost: 420000
  "33kV auxiliary transformer":
    Quantity: 540
    Unit cost: 14000
  "66kV transformer":
    Quantity: 38
    Unit cost: 610000
  "66kV auxiliary transformer":
    Quantity: 30
    Unit cost: 16000
  "132kV overhead pole conductor (km)":
    Quantity: 140
    Unit cost: 52000
  "132kV overhead tower conductor (km)":
    Quantity: 1750
    Unit cost: 88000
  "132kV pole":
    Quantity: 1100
    Unit cost: 7500
  "132kV tower":
    Quantity: 3300
    Unit cost: 105000
  "132kV tower fittings":
    Quantity: 6600
    Unit cost: 5200
  "132kV underground, non-pressurised (km)":
    Quantity: 130
    Unit cost: 1050000
  "132kV underground, oil (km)":
    Quantity: 150
    Unit cost: 1200000
  "132kV underground, gas (km)":
    Quantity: 20
    Unit cost: 1200000
  "132kV submarine (km)":
    Quantity: 0
    Unit cost: 0
  "132kV breaker":
    Quantity: 260
    Unit cost: 690000
  "132kV other switchgear":
    Quantity: 1450
    Unit cost: 36000
  "132kV transformer":
    Quantity: 175
    Unit cost: 1250000
  "132kV auxiliary transformer":
    Quantity: 160
    Unit cost: 22000
  "132kV/EHV remote terminal unit, pole-mounted":
    Quantity: 40
    Unit cost: 9000
  "132kV/EHV remote terminal unit, ground-mounted":
    Quantity: 520
    Unit cost: 42000

# ---- Underlying inputs ----

# Use of the company's LV mains (Schedule 29, ¶33–34). The length of the company's mains that each
# kind of network uses, and its LV end users.
# Unit: Length of mains in km; End users in count. Enter a number, above 0. It may be blank.
lv_mains_use:
  LV-connected embedded networks:
    Length of mains:
    End users:
  The company's own network:
    Length of mains:
    End users:

# Connections, 2005/06 to 2014/15 (Schedule 29, ¶9(b), 14, 23). Ten-year totals from FBPQ worksheet
# LR1, without generation. Both rows are positive.
# Unit: £. Enter a number, at least 0. It may be blank.
connections:
  New connections & customer specific reinforcement:
    LV:
    HV:
    EHV and 132kV:
  Customer contributions (directs):
    LV:
    HV:
    EHV and 132kV:

# General reinforcement, 2007/08 (Schedule 29, ¶9(a)). From table 2.4 of the Regulatory Reporting
# Pack.
# Unit: £/year. Enter a number. It may be blank.
general_reinforcement_2007_08:
  LV:
  HV:
  EHV and 132kV:

# Customer contributions (indirects), 2005/06 to 2014/15 (Schedule 29, ¶23). The ten-year total from
# FBPQ worksheet LR1.
# Unit: £. Enter a number, at least 0. It may be blank.
indirect_contributions:

# Condition based replacement, 2005/06 to 2014/15 (Schedule 29, ¶14, 16, 19). Proactive and
# reactive. Leave HV/LV blank if HV substations are not identified within HV.
# Unit: £. Enter a number, at least 0. It may be blank.
replacement_capex:
  LV services:
  LV mains:
  HV/LV:
  HV:
  EHV and 132kV:

# Reinforcement, 2005/06 to 2014/15 (Schedule 29, ¶14, 16, 18). Without generation. Leave HV/LV
# blank if HV substations are not identified within HV.
# Unit: £. Enter a number, at least 0. It may be blank.
reinforcement_capex:
  General reinforcement:
    LV:
    HV/LV:
    HV:
    EHV and 132kV:
  Fault reinforcement:
    LV:
    HV/LV:
    HV:
    EHV and 132kV:

# ---- Sources and sign-off ----
# No calculation reads these. Under `sources`, any input's key takes a source, an owner, a date and
# a note. Each item of `change_log` takes change, by, date, signed_off_by and signed_off_on.
sources:
change_log:
