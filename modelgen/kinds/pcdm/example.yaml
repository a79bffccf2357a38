# Illustrative Power Networks is invented, and so is every figure here. example.py adds those that vary by year.
format: 1
model: pcdm

hv_split: 0.85
lv_mains_split: 0.12

price_control_allowances: {Return: 395000000, Depreciation: 420000000, Operating expenditure: 385000000}
total_allowed_revenue: 272000000
net_incentive_revenue: 7500000
units_distributed: {LV: 16400, HV: 6300, EHV and 132kV: 1700}
losses: 1380
load_related_costs: {LV: 2400000, HV: 5600000, EHV and 132kV: 17500000}
further_revenue: 9200000
net_capex: {LV: 172000000, HV/LV: 78000000, HV: 205000000, EHV and 132kV: 345000000}
lv_services_share_of_capex: 0.26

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

costs_by_level:
  Non-load new & replacement assets (net of contributions): {LV: 13500000, HV/LV: 7200000, HV: 12400000, EHV and 132kV: 18100000}
  Non-operational capex: &none {LV: 0, HV/LV: 0, HV: 0, EHV and 132kV: 0}
  Faults: {LV: 13100000, HV/LV: 600000, HV: 6900000, EHV and 132kV: 2200000}
  Inspections & maintenance: {LV: 1500000, HV/LV: 2700000, HV: 1300000, EHV and 132kV: 3400000}
  Tree cutting: {LV: 1600000, HV/LV: 0, HV: 3500000, EHV and 132kV: 800000}
  Network policy: *none
  Network design & engineering: *none
  Project management: *none
  Engineering mgt & clerical support: *none
  Control centre: *none
  System mapping (cartographical): *none
  Customer call centre: *none
  Stores: *none
  Vehicles & transport: *none
  IT & telecoms: *none
  Property mgt: *none
  HR & non-operational training: *none
  Health & safety & operational training: *none
  Finance & regulation: *none
  CEO etc: *none
  Atypical cash costs: *none
  Pension deficit payments: *none
  Metering: *none
  Excluded services & de minimis: *none
  Relevant distributed generation (less contributions): *none
  IFI: *none
  Disallowed related party margins: *none
  Statutory depreciation: *none
  Network rates: *none
  Pension deficit repair payments by related parties: *none

asset_register:
  LV service, overhead: {Quantity: 210000, Unit cost: 520}
  LV service, underground: {Quantity: 1980000, Unit cost: 1150}
  LV main, overhead line (km): {Quantity: 4200, Unit cost: 24000}
  LV overhead support: {Quantity: 118000, Unit cost: 1700}
  LV main, underground consac (km): {Quantity: 2900, Unit cost: 92000}
  LV main, underground plastic (km): {Quantity: 9400, Unit cost: 92000}
  LV main, underground paper (km): {Quantity: 15600, Unit cost: 92000}
  LV pillar, indoors: {Quantity: 4100, Unit cost: 8600}
  LV pillar, outdoors: {Quantity: 9300, Unit cost: 9100}
  LV board, wall-mounted: {Quantity: 2700, Unit cost: 11500}
  LV board, underground: {Quantity: 21000, Unit cost: 4800}
  LV fuse, pole-mounted: {Quantity: 27000, Unit cost: 450}
  LV fuse, tower-mounted: {Quantity: 0, Unit cost: 0}
  6.6/11kV overhead, open (km): {Quantity: 10400, Unit cost: 19000}
  6.6/11kV overhead, covered (km): {Quantity: 650, Unit cost: 26000}
  6.6/11kV overhead support: {Quantity: 138000, Unit cost: 2300}
  6.6/11kV underground (km): {Quantity: 13800, Unit cost: 104000}
  20kV overhead, open (km): {Quantity: 420, Unit cost: 21000}
  20kV overhead, covered (km): {Quantity: 30, Unit cost: 28000}
  20kV overhead support: {Quantity: 5200, Unit cost: 2500}
  20kV underground (km): {Quantity: 260, Unit cost: 112000}
  HV submarine (km): {Quantity: 6, Unit cost: 380000}
  6.6/11kV breaker, pole-mounted: {Quantity: 1150, Unit cost: 12500}
  6.6/11kV breaker, ground-mounted: {Quantity: 9100, Unit cost: 36000}
  6.6/11kV switch, pole-mounted: {Quantity: 2400, Unit cost: 4600}
  6.6/11kV switch, ground-mounted: {Quantity: 11800, Unit cost: 9800}
  6.6/11kV ring main unit: {Quantity: 12600, Unit cost: 15500}
  6.6/11kV other switchgear, pole-mounted: {Quantity: 14200, Unit cost: 1900}
  6.6/11kV other switchgear, ground-mounted: {Quantity: 140, Unit cost: 9800}
  6.6/11kV transformer, pole-mounted: {Quantity: 19500, Unit cost: 4900}
  6.6/11kV transformer, ground-mounted: {Quantity: 15400, Unit cost: 16800}
  20kV breaker, pole-mounted: {Quantity: 25, Unit cost: 14000}
  20kV breaker, ground-mounted: {Quantity: 110, Unit cost: 41000}
  20kV switch, pole-mounted: {Quantity: 60, Unit cost: 5200}
  20kV switch, ground-mounted: {Quantity: 150, Unit cost: 11000}
  20kV ring main unit: {Quantity: 190, Unit cost: 18000}
  20kV other switchgear, pole-mounted: {Quantity: 380, Unit cost: 2100}
  20kV other switchgear, ground-mounted: {Quantity: 5, Unit cost: 11000}
  20kV transformer, pole-mounted: {Quantity: 620, Unit cost: 5600}
  20kV transformer, ground-mounted: {Quantity: 240, Unit cost: 18500}
  HV remote terminal unit, pole-mounted: {Quantity: 900, Unit cost: 6500}
  HV remote terminal unit, ground-mounted: {Quantity: 2300, Unit cost: 8500}
  33kV overhead pole line (km): {Quantity: 1900, Unit cost: 34000}
  33kV overhead tower line (km): {Quantity: 420, Unit cost: 61000}
  33kV pole: {Quantity: 21000, Unit cost: 3400}
  33kV tower: {Quantity: 1500, Unit cost: 44000}
  33kV underground, non-pressurised (km): {Quantity: 1750, Unit cost: 255000}
  33kV underground, oil (km): {Quantity: 310, Unit cost: 290000}
  33kV underground, gas (km): {Quantity: 90, Unit cost: 290000}
  66kV overhead pole line (km): {Quantity: 160, Unit cost: 42000}
  66kV overhead tower line (km): {Quantity: 70, Unit cost: 74000}
  66kV pole: {Quantity: 1400, Unit cost: 4300}
  66kV tower: {Quantity: 260, Unit cost: 52000}
  66kV underground, non-pressurised (km): {Quantity: 35, Unit cost: 390000}
  66kV underground, oil (km): {Quantity: 10, Unit cost: 430000}
  66kV underground, gas (km): {Quantity: 0, Unit cost: 0}
  EHV submarine (km): {Quantity: 4, Unit cost: 720000}
  33kV breaker, indoors: {Quantity: 1050, Unit cost: 98000}
  33kV breaker, outdoors: {Quantity: 480, Unit cost: 76000}
  33kV switch, ground-mounted: {Quantity: 220, Unit cost: 44000}
  33kV switch, pole-mounted: {Quantity: 310, Unit cost: 9000}
  33kV ring main unit: {Quantity: 25, Unit cost: 120000}
  66kV breaker: {Quantity: 60, Unit cost: 185000}
  33kV other switchgear: {Quantity: 1400, Unit cost: 11000}
  66kV other switchgear: {Quantity: 210, Unit cost: 17000}
  33kV transformer, pole-mounted: {Quantity: 12, Unit cost: 26000}
  33kV transformer, ground-mounted: {Quantity: 690, Unit cost: 420000}
  33kV auxiliary transformer: {Quantity: 540, Unit cost: 14000}
  66kV transformer: {Quantity: 38, Unit cost: 610000}
  66kV auxiliary transformer: {Quantity: 30, Unit cost: 16000}
  132kV overhead pole conductor (km): {Quantity: 140, Unit cost: 52000}
  132kV overhead tower conductor (km): {Quantity: 1750, Unit cost: 88000}
  132kV pole: {Quantity: 1100, Unit cost: 7500}
  132kV tower: {Quantity: 3300, Unit cost: 105000}
  132kV tower fittings: {Quantity: 6600, Unit cost: 5200}
  132kV underground, non-pressurised (km): {Quantity: 130, Unit cost: 1050000}
  132kV underground, oil (km): {Quantity: 150, Unit cost: 1200000}
  132kV underground, gas (km): {Quantity: 20, Unit cost: 1200000}
  132kV submarine (km): {Quantity: 0, Unit cost: 0}
  132kV breaker: {Quantity: 260, Unit cost: 690000}
  132kV other switchgear: {Quantity: 1450, Unit cost: 36000}
  132kV transformer: {Quantity: 175, Unit cost: 1250000}
  132kV auxiliary transformer: {Quantity: 160, Unit cost: 22000}
  132kV/EHV remote terminal unit, pole-mounted: {Quantity: 40, Unit cost: 9000}
  132kV/EHV remote terminal unit, ground-mounted: {Quantity: 520, Unit cost: 42000}
