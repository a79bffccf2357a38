# Inputs for modelgen: Common Distribution Charging Methodology (CDCM).
# Edit the values, then give this file as INPUT. A percentage is a fraction (0.95) or has its sign
# (95%). Cells that do not apply are left out.
#
# Every figure is invented.

format: 2
model: cdcm

# Company (Schedule 16, ¶3). The network operator and its area.
# Enter text.
company: Illustrative Power Networks

# Charging year (Schedule 16, ¶3). The calendar year in which it starts: 2022 for 2022/23.
# Enter a year, like 2022/23.
charging_year: 2027/28

# Data version (Schedule 16, ¶3). Your own label for this set of inputs.
# Enter text. It may be blank.
data_version: Invented data

# ---- Inputs by customer type ----

# Volume forecasts for the charging year (Schedule 16, ¶52). What each component of each tariff will
# be charged on. Exports are positive.
# Unit: Rate 1 units in MWh; Rate 2 units in MWh; Rate 3 units in MWh; Import capacity in kVA;
# Exceeded capacity in kVA; Reactive power units in MVArh. Enter a number, at least 0.
volumes:
  Domestic Aggregated or CT with Residual:
    Rate 1 units: 938300
    Rate 2 units: 2467000
    Rate 3 units: 3544000
    MPANs: 1870000
  Domestic Aggregated (Related MPAN):
    Rate 1 units: 192
    Rate 2 units: 4608
    Rate 3 units: 43200
  Non-Domestic Aggregated or CT No Residual:
    Rate 1 units: 1452
    Rate 2 units: 6209
    Rate 3 units: 5779
    MPANs: 592
  Non-Domestic Aggregated or CT Band 1:
    Rate 1 units: 26610
    Rate 2 units: 113800
    Rate 3 units: 106000
    MPANs: 59200
  Non-Domestic Aggregated or CT Band 2:
    Rate 1 units: 53220
    Rate 2 units: 227700
    Rate 3 units: 211900
    MPANs: 44400
  Non-Domestic Aggregated or CT Band 3:
    Rate 1 units: 48380
    Rate 2 units: 207000
    Rate 3 units: 192600
    MPANs: 22200
  Non-Domestic Aggregated or CT Band 4:
    Rate 1 units: 112300
    Rate 2 units: 480200
    Rate 3 units: 446900
    MPANs: 21610
  Non-Domestic Aggregated (related MPAN):
    Rate 1 units: 54
    Rate 2 units: 1296
    Rate 3 units: 12150
  LV Site Specific No Residual:
    Rate 1 units: 1641
    Rate 2 units: 6873
    Rate 3 units: 6966
    MPANs: 50
    Import capacity: 8760
    Exceeded capacity: 105.1
    Reactive power units: 1084
  LV Site Specific Band 1:
    Rate 1 units: 30080
    Rate 2 units: 126000
    Rate 3 units: 127700
    MPANs: 4960
    Import capacity: 160600
    Exceeded capacity: 1927
    Reactive power units: 19870
  LV Site Specific Band 2:
    Rate 1 units: 60170
    Rate 2 units: 252000
    Rate 3 units: 255400
    MPANs: 3720
    Import capacity: 321200
    Exceeded capacity: 3854
    Reactive power units: 39730
  LV Site Specific Band 3:
    Rate 1 units: 54700
    Rate 2 units: 229100
    Rate 3 units: 232200
    MPANs: 1860
    Import capacity: 292000
    Exceeded capacity: 3504
    Reactive power units: 36120
  LV Site Specific Band 4:
    Rate 1 units: 126900
    Rate 2 units: 531500
    Rate 3 units: 538700
    MPANs: 1810
    Import capacity: 677400
    Exceeded capacity: 8129
    Reactive power units: 83800
  LV Sub Site Specific No Residual:
    Rate 1 units: 483.5
    Rate 2 units: 1981
    Rate 3 units: 2275
    MPANs: 5
    Import capacity: 2310
    Exceeded capacity: 27.7
    Reactive power units: 331.8
  LV Sub Site Specific Band 1:
    Rate 1 units: 8864
    Rate 2 units: 36320
    Rate 3 units: 41710
    MPANs: 500
    Import capacity: 42350
    Exceeded capacity: 508.2
    Reactive power units: 6083
  LV Sub Site Specific Band 2:
    Rate 1 units: 17730
    Rate 2 units: 72650
    Rate 3 units: 83420
    MPANs: 375
    Import capacity: 84700
    Exceeded capacity: 1016
    Reactive power units: 12170
  LV Sub Site Specific Band 3:
    Rate 1 units: 16120
    Rate 2 units: 66040
    Rate 3 units: 75840
    MPANs: 188
    Import capacity: 77000
    Exceeded capacity: 924
    Reactive power units: 11060
  LV Sub Site Specific Band 4:
    Rate 1 units: 37390
    Rate 2 units: 153200
    Rate 3 units: 175900
    MPANs: 182
    Import capacity: 178600
    Exceeded capacity: 2144
    Reactive power units: 25660
  HV Site Specific No Residual:
    Rate 1 units: 3090
    Rate 2 units: 12040
    Rate 3 units: 16730
    MPANs: 9
    Import capacity: 11040
    Exceeded capacity: 132.5
    Reactive power units: 2230
  HV Site Specific Band 1:
    Rate 1 units: 56660
    Rate 2 units: 220800
    Rate 3 units: 306700
    MPANs: 860
    Import capacity: 202400
    Exceeded capacity: 2429
    Reactive power units: 40890
  HV Site Specific Band 2:
    Rate 1 units: 113300
    Rate 2 units: 441600
    Rate 3 units: 613300
    MPANs: 645
    Import capacity: 404800
    Exceeded capacity: 4858
    Reactive power units: 81770
  HV Site Specific Band 3:
    Rate 1 units: 103000
    Rate 2 units: 401400
    Rate 3 units: 557600
    MPANs: 322
    Import capacity: 368000
    Exceeded capacity: 4416
    Reactive power units: 74340
  HV Site Specific Band 4:
    Rate 1 units: 239000
    Rate 2 units: 931300
    Rate 3 units: 1294000
    MPANs: 314
    Import capacity: 853800
    Exceeded capacity: 10250
    Reactive power units: 172500
  Unmetered Supplies:
    Rate 1 units: 11180
    Rate 2 units: 44720
    Rate 3 units: 159100
  LV Generation Aggregated:
    Rate 1 units: 294
    Rate 2 units: 2310
    Rate 3 units: 1596
    MPANs: 620
  LV Sub Generation Aggregated:
    Rate 1 units: 24.5
    Rate 2 units: 192.5
    Rate 3 units: 133
    MPANs: 12
  LV Generation Site Specific:
    Rate 1 units: 6016
    Rate 2 units: 21500
    Rate 3 units: 36480
    MPANs: 910
    Reactive power units: 4480
  LV Generation Site Specific no RP charge:
    Rate 1 units: 240.6
    Rate 2 units: 860.2
    Rate 3 units: 1459
    MPANs: 36
  LV Sub Generation Site Specific:
    Rate 1 units: 1457
    Rate 2 units: 5208
    Rate 3 units: 8835
    MPANs: 85
    Reactive power units: 1085
  LV Sub Generation Site Specific no RP charge:
    Rate 1 units: 58.3
    Rate 2 units: 208.3
    Rate 3 units: 353.4
    MPANs: 3
  HV Generation Site Specific:
    Rate 1 units: 67680
    Rate 2 units: 241900
    Rate 3 units: 410400
    MPANs: 310
    Reactive power units: 50400
  HV Generation Site Specific no RP charge:
    Rate 1 units: 2707
    Rate 2 units: 9677
    Rate 3 units: 16420
    MPANs: 12
  "LDNO LV: Domestic Aggregated or CT with Residual":
    Rate 1 units: 10320
    Rate 2 units: 27140
    Rate 3 units: 38990
    MPANs: 20570
  "LDNO LV: Domestic Aggregated (Related MPAN)":
    Rate 1 units: 2.1
    Rate 2 units: 50.7
    Rate 3 units: 475.2
  "LDNO LV: Non-Domestic Aggregated or CT No Residual":
    Rate 1 units: 16
    Rate 2 units: 68.3
    Rate 3 units: 63.6
    MPANs: 7
  "LDNO LV: Non-Domestic Aggregated or CT Band 1":
    Rate 1 units: 292.7
    Rate 2 units: 1252
    Rate 3 units: 1165
    MPANs: 651
  "LDNO LV: Non-Domestic Aggregated or CT Band 2":
    Rate 1 units: 585.4
    Rate 2 units: 2504
    Rate 3 units: 2331
    MPANs: 488
  "LDNO LV: Non-Domestic Aggregated or CT Band 3":
    Rate 1 units: 532.2
    Rate 2 units: 2277
    Rate 3 units: 2119
    MPANs: 244
  "LDNO LV: Non-Domestic Aggregated or CT Band 4":
    Rate 1 units: 1235
    Rate 2 units: 5282
    Rate 3 units: 4916
    MPANs: 238
  "LDNO LV: Non-Domestic Aggregated (related MPAN)":
    Rate 1 units: 0.6
    Rate 2 units: 14.3
    Rate 3 units: 133.7
  "LDNO LV: LV Site Specific No Residual":
    Rate 1 units: 18.1
    Rate 2 units: 75.6
    Rate 3 units: 76.6
    MPANs: 1
    Import capacity: 96.4
    Exceeded capacity: 1.2
    Reactive power units: 11.9
  "LDNO LV: LV Site Specific Band 1":
    Rate 1 units: 330.9
    Rate 2 units: 1386
    Rate 3 units: 1405
    MPANs: 55
    Import capacity: 1767
    Exceeded capacity: 21.2
    Reactive power units: 218.5
  "LDNO LV: LV Site Specific Band 2":
    Rate 1 units: 661.8
    Rate 2 units: 2772
    Rate 3 units: 2810
    MPANs: 41
    Import capacity: 3533
    Exceeded capacity: 42.4
    Reactive power units: 437.1
  "LDNO LV: LV Site Specific Band 3":
    Rate 1 units: 601.7
    Rate 2 units: 2520
    Rate 3 units: 2554
    MPANs: 20
    Import capacity: 3212
    Exceeded capacity: 38.5
    Reactive power units: 397.3
  "LDNO LV: LV Site Specific Band 4":
    Rate 1 units: 1396
    Rate 2 units: 5847
    Rate 3 units: 5926
    MPANs: 20
    Import capacity: 7452
    Exceeded capacity: 89.4
    Reactive power units: 921.8
  "LDNO LV: Unmetered Supplies":
    Rate 1 units: 123
    Rate 2 units: 491.9
    Rate 3 units: 1750
  "LDNO LV: LV Generation Aggregated":
    Rate 1 units: 3.2
    Rate 2 units: 25.4
    Rate 3 units: 17.6
    MPANs: 7
  "LDNO LV: LV Generation Site Specific":
    Rate 1 units: 66.2
    Rate 2 units: 236.5
    Rate 3 units: 401.3
    MPANs: 10
    Reactive power units: 49.3
  "LDNO HV: Domestic Aggregated or CT with Residual":
    Rate 1 units: 22520
    Rate 2 units: 59210
    Rate 3 units: 85070
    MPANs: 44880
  "LDNO HV: Domestic Aggregated (Related MPAN)":
    Rate 1 units: 4.6
    Rate 2 units: 110.6
    Rate 3 units: 1037
  "LDNO HV: Non-Domestic Aggregated or CT No Residual":
    Rate 1 units: 34.8
    Rate 2 units: 149
    Rate 3 units: 138.7
    MPANs: 14
  "LDNO HV: Non-Domestic Aggregated or CT Band 1":
    Rate 1 units: 638.7
    Rate 2 units: 2732
    Rate 3 units: 2543
    MPANs: 1421
  "LDNO HV: Non-Domestic Aggregated or CT Band 2":
    Rate 1 units: 1277
    Rate 2 units: 5464
    Rate 3 units: 5086
    MPANs: 1066
  "LDNO HV: Non-Domestic Aggregated or CT Band 3":
    Rate 1 units: 1161
    Rate 2 units: 4967
    Rate 3 units: 4623
    MPANs: 533
  "LDNO HV: Non-Domestic Aggregated or CT Band 4":
    Rate 1 units: 2694
    Rate 2 units: 11520
    Rate 3 units: 10730
    MPANs: 519
  "LDNO HV: Non-Domestic Aggregated (related MPAN)":
    Rate 1 units: 1.3
    Rate 2 units: 31.1
    Rate 3 units: 291.6
  "LDNO HV: LV Site Specific No Residual":
    Rate 1 units: 39.4
    Rate 2 units: 165
    Rate 3 units: 167.2
    MPANs: 1
    Import capacity: 210.2
    Exceeded capacity: 2.5
    Reactive power units: 26
  "LDNO HV: LV Site Specific Band 1":
    Rate 1 units: 722
    Rate 2 units: 3024
    Rate 3 units: 3065
    MPANs: 119
    Import capacity: 3854
    Exceeded capacity: 46.2
    Reactive power units: 476.8
  "LDNO HV: LV Site Specific Band 2":
    Rate 1 units: 1444
    Rate 2 units: 6048
    Rate 3 units: 6130
    MPANs: 89
    Import capacity: 7709
    Exceeded capacity: 92.5
    Reactive power units: 953.6
  "LDNO HV: LV Site Specific Band 3":
    Rate 1 units: 1313
    Rate 2 units: 5498
    Rate 3 units: 5573
    MPANs: 45
    Import capacity: 7008
    Exceeded capacity: 84.1
    Reactive power units: 866.9
  "LDNO HV: LV Site Specific Band 4":
    Rate 1 units: 3045
    Rate 2 units: 12760
    Rate 3 units: 12930
    MPANs: 43
    Import capacity: 16260
    Exceeded capacity: 195.1
    Reactive power units: 2011
  "LDNO HV: LV Sub Site Specific No Residual":
    Rate 1 units: 11.6
    Rate 2 units: 47.5
    Rate 3 units: 54.6
    MPANs: 1
    Import capacity: 55.4
    Exceeded capacity: 0.7
    Reactive power units: 8
  "LDNO HV: LV Sub Site Specific Band 1":
    Rate 1 units: 212.7
    Rate 2 units: 871.8
    Rate 3 units: 1001
    MPANs: 12
    Import capacity: 1016
    Exceeded capacity: 12.2
    Reactive power units: 146
  "LDNO HV: LV Sub Site Specific Band 2":
    Rate 1 units: 425.5
    Rate 2 units: 1744
    Rate 3 units: 2002
    MPANs: 9
    Import capacity: 2033
    Exceeded capacity: 24.4
    Reactive power units: 292
  "LDNO HV: LV Sub Site Specific Band 3":
    Rate 1 units: 386.8
    Rate 2 units: 1585
    Rate 3 units: 1820
    MPANs: 4
    Import capacity: 1848
    Exceeded capacity: 22.2
    Reactive power units: 265.4
  "LDNO HV: LV Sub Site Specific Band 4":
    Rate 1 units: 897.3
    Rate 2 units: 3677
    Rate 3 units: 4223
    MPANs: 4
    Import capacity: 4287
    Exceeded capacity: 51.5
    Reactive power units: 615.8
  "LDNO HV: HV Site Specific No Residual":
    Rate 1 units: 74.2
    Rate 2 units: 289
    Rate 3 units: 401.4
    MPANs: 1
    Import capacity: 265
    Exceeded capacity: 3.2
    Reactive power units: 53.5
  "LDNO HV: HV Site Specific Band 1":
    Rate 1 units: 1360
    Rate 2 units: 5299
    Rate 3 units: 7360
    MPANs: 21
    Import capacity: 4858
    Exceeded capacity: 58.3
    Reactive power units: 981.3
  "LDNO HV: HV Site Specific Band 2":
    Rate 1 units: 2720
    Rate 2 units: 10600
    Rate 3 units: 14720
    MPANs: 15
    Import capacity: 9715
    Exceeded capacity: 116.6
    Reactive power units: 1963
  "LDNO HV: HV Site Specific Band 3":
    Rate 1 units: 2472
    Rate 2 units: 9634
    Rate 3 units: 13380
    MPANs: 8
    Import capacity: 8832
    Exceeded capacity: 106
    Reactive power units: 1784
  "LDNO HV: HV Site Specific Band 4":
    Rate 1 units: 5736
    Rate 2 units: 22350
    Rate 3 units: 31040
    MPANs: 8
    Import capacity: 20490
    Exceeded capacity: 245.9
    Reactive power units: 4139
  "LDNO HV: Unmetered Supplies":
    Rate 1 units: 268.3
    Rate 2 units: 1073
    Rate 3 units: 3818
  "LDNO HV: LV Generation Aggregated":
    Rate 1 units: 7.1
    Rate 2 units: 55.4
    Rate 3 units: 38.3
    MPANs: 15
  "LDNO HV: LV Sub Generation Aggregated":
    Rate 1 units: 0.6
    Rate 2 units: 4.6
    Rate 3 units: 3.2
    MPANs: 1
  "LDNO HV: LV Generation Site Specific":
    Rate 1 units: 144.4
    Rate 2 units: 516.1
    Rate 3 units: 875.5
    MPANs: 22
    Reactive power units: 107.5
  "LDNO HV: LV Sub Generation Site Specific":
    Rate 1 units: 35
    Rate 2 units: 125
    Rate 3 units: 212
    MPANs: 2
    Reactive power units: 26
  "LDNO HV: HV Generation Site Specific":
    Rate 1 units: 1624
    Rate 2 units: 5806
    Rate 3 units: 9850
    MPANs: 7
    Reactive power units: 1210

# Load characteristics (Schedule 16, ¶42–43). Load at system peak, and average load, as shares of
# the group's own maximum load.
# Unit: fraction. Enter a number, at least 0 and at most 1.
load_characteristics:
  Domestic Aggregated:
    Coincidence factor: 0.87
    Load factor: 0.43
  Non-Domestic Aggregated:
    Coincidence factor: 0.69
    Load factor: 0.41
  LV Site Specific:
    Coincidence factor: 0.76
    Load factor: 0.53
  LV Sub Site Specific:
    Coincidence factor: 0.78
    Load factor: 0.59
  HV Site Specific:
    Coincidence factor: 0.82
    Load factor: 0.7
  Unmetered Supplies:
    Coincidence factor: 0.93
    Load factor: 0.49

# LV service model asset cost (Schedule 16, ¶32–33). The cost of the assets that serve one customer
# alone. Enter 0 for a model not used.
# Unit: £. Enter a number, at least 0.
lv_service_model_costs:
  LV service model 1: 510
  LV service model 2: 860
  LV service model 3: 1850
  LV service model 4: 4060
  LV service model 5: 7380
  LV service model 6: 300
  LV service model 7: 0
  LV service model 8: 0

# LV service models for each MPAN (Schedule 16, ¶34–35). How many of each service model the average
# MPAN has. A row need not add up to 1.
# Unit: quantity. Enter a number, at least 0.
lv_service_model_use:
  Domestic Aggregated:
    LV service model 1: 0.94
    LV service model 2: 0.06
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  Non-Domestic Aggregated:
    LV service model 1: 0.35
    LV service model 2: 0.55
    LV service model 3: 0.1
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Site Specific:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0.7
    LV service model 4: 0.3
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Sub Site Specific:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0.6
    LV service model 5: 0.4
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Generation Aggregated:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Sub Generation Aggregated:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Generation Site Specific:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Generation Site Specific no RP charge:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Sub Generation Site Specific:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0
  LV Sub Generation Site Specific no RP charge:
    LV service model 1: 0
    LV service model 2: 0
    LV service model 3: 0
    LV service model 4: 0
    LV service model 5: 0
    LV service model 6: 0
    LV service model 7: 0
    LV service model 8: 0

# LV service models for unmetered supplies (Schedule 16, ¶36). How many of each service model there
# are for each MWh a year of unmetered load.
# Unit: per MWh/year. Enter a number, at least 0.
unmetered_service_model_use:
  LV service model 1: 0
  LV service model 2: 0
  LV service model 3: 0
  LV service model 4: 0
  LV service model 5: 0
  LV service model 6: 1.6
  LV service model 7: 0
  LV service model 8: 0

# HV service model asset cost (Schedule 16, ¶32–33). The cost of the assets that serve one customer
# alone. Enter 0 for a model not used.
# Unit: £. Enter a number, at least 0.
hv_service_model_costs:
  HV service model 1: 15500
  HV service model 2: 24800
  HV service model 3: 7600
  HV service model 4: 0
  HV service model 5: 0

# HV service models for each MPAN (Schedule 16, ¶34–35). How many of each service model the average
# MPAN has. A row need not add up to 1.
# Unit: quantity. Enter a number, at least 0.
hv_service_model_use:
  HV Site Specific:
    HV service model 1: 0.75
    HV service model 2: 0.25
    HV service model 3: 0
    HV service model 4: 0
    HV service model 5: 0
  HV Generation Site Specific:
    HV service model 1: 0
    HV service model 2: 0
    HV service model 3: 0.4
    HV service model 4: 0
    HV service model 5: 0
  HV Generation Site Specific no RP charge:
    HV service model 1: 0
    HV service model 2: 0
    HV service model 3: 0.4
    HV service model 4: 0
    HV service model 5: 0

# LDNO discounts (Schedule 16, ¶96–97). From the PCDM, by the LDNO's boundary and the end user's
# supply.
# Unit: fraction. Enter a number, at least 0 and at most 1.
ldno_discounts:
  "LDNO LV: LV user": 0.358
  "LDNO HV: LV user": 0.554
  "LDNO HV: LV Sub user": 0.289
  "LDNO HV: HV user": 0.15

# Domestic customers of LDNOs charged under the EDCM (Schedule 16, ¶53A). Those behind an HVplus or
# higher boundary, without related MPANs.
# Unit: MPANs. Enter a number, at least 0. If left out: 0.
edcm_ldno_domestic_customers: 6200

# All metered demand customers of LDNOs charged under the EDCM (Schedule 16, ¶53B). The same, for
# every metered demand tariff, domestic included.
# Unit: MPANs. Enter a number, at least 0. If left out: 0.
edcm_ldno_demand_customers: 6550

# Split of non-domestic related MPAN units by band (Schedule 16, ¶92). The band of the site that
# each unit belongs to. Each tariff's five rows add up to 100%.
# Unit: fraction. Enter a number, at least 0 and at most 1.
related_mpan_split:
  Non-Domestic Aggregated (related MPAN) No Residual:
    Rate 1 units: 0
    Rate 2 units: 0
    Rate 3 units: 0
  Non-Domestic Aggregated (related MPAN) Band 1:
    Rate 1 units: 0.12
    Rate 2 units: 0.12
    Rate 3 units: 0.12
  Non-Domestic Aggregated (related MPAN) Band 2:
    Rate 1 units: 0.31
    Rate 2 units: 0.31
    Rate 3 units: 0.31
  Non-Domestic Aggregated (related MPAN) Band 3:
    Rate 1 units: 0.22
    Rate 2 units: 0.22
    Rate 3 units: 0.22
  Non-Domestic Aggregated (related MPAN) Band 4:
    Rate 1 units: 0.35
    Rate 2 units: 0.35
    Rate 3 units: 0.35
  "LDNO LV: Non-Domestic Aggregated (related MPAN) No Residual":
    Rate 1 units: 0
    Rate 2 units: 0
    Rate 3 units: 0
  "LDNO LV: Non-Domestic Aggregated (related MPAN) Band 1":
    Rate 1 units: 0.12
    Rate 2 units: 0.12
    Rate 3 units: 0.12
  "LDNO LV: Non-Domestic Aggregated (related MPAN) Band 2":
    Rate 1 units: 0.31
    Rate 2 units: 0.31
    Rate 3 units: 0.31
  "LDNO LV: Non-Domestic Aggregated (related MPAN) Band 3":
    Rate 1 units: 0.22
    Rate 2 units: 0.22
    Rate 3 units: 0.22
  "LDNO LV: Non-Domestic Aggregated (related MPAN) Band 4":
    Rate 1 units: 0.35
    Rate 2 units: 0.35
    Rate 3 units: 0.35
  "LDNO HV: Non-Domestic Aggregated (related MPAN) No Residual":
    Rate 1 units: 0
    Rate 2 units: 0
    Rate 3 units: 0
  "LDNO HV: Non-Domestic Aggregated (related MPAN) Band 1":
    Rate 1 units: 0.12
    Rate 2 units: 0.12
    Rate 3 units: 0.12
  "LDNO HV: Non-Domestic Aggregated (related MPAN) Band 2":
    Rate 1 units: 0.31
    Rate 2 units: 0.31
    Rate 3 units: 0.31
  "LDNO HV: Non-Domestic Aggregated (related MPAN) Band 3":
    Rate 1 units: 0.22
    Rate 2 units: 0.22
    Rate 3 units: 0.22
  "LDNO HV: Non-Domestic Aggregated (related MPAN) Band 4":
    Rate 1 units: 0.35
    Rate 2 units: 0.35
    Rate 3 units: 0.35

# ---- Inputs by network level ----

# Peak demand of the network model at each GSP (Schedule 16, ¶20). The size of the increment that
# the network model prices: 500 MW in the methodology.
# Unit: MW. Enter a number, above 0. If left out: 500.
network_model_demand: 500

# Share of HV load fed by direct 132kV/HV transformation (Schedule 16, ¶17, 76). The rest goes
# through 132kV/EHV, EHV and EHV/HV.
# Unit: fraction. Enter a number, at least 0 and at most 1.
direct_132kv_hv_share: 0.08

# Gross asset cost of the network model (Schedule 16, ¶16–25). What the assets at each level would
# cost to build today.
# Unit: £. Enter a number, at least 0.
gross_assets:
  "132kV": 89400000
  "132kV/EHV": 42300000
  EHV: 72800000
  EHV/HV: 68300000
  "132kV/HV": 6100000
  HV: 182000000
  HV/LV: 98000000
  LV circuits: 148000000

# Diversity allowances (Schedule 16, ¶26–28). How far the peaks at the bottom of a level add up to
# more than the peak at its top.
# Unit: fraction. Enter a number, at least 0 and at most 3.
diversity_allowances:
  GSPs: 0.047
  "132kV": 0.058
  EHV: 0.092
  HV: 0.36

# Customer contributions (Schedule 16, ¶29–31). The share of the assets at each level that
# connection charges pay for. Nil from 2025/26.
# Unit: fraction. Enter a number, at least 0 and at most 1. If left out: 0.
customer_contributions:
  LV network:
    "132kV": 0
    "132kV/EHV": 0
    EHV: 0
    EHV/HV: 0
    "132kV/HV": 0
    HV: 0
    HV/LV: 0
    LV circuits: 0
  LV substation:
    "132kV": 0
    "132kV/EHV": 0
    EHV: 0
    EHV/HV: 0
    "132kV/HV": 0
    HV: 0
    HV/LV: 0
  HV network:
    "132kV": 0
    "132kV/EHV": 0
    EHV: 0
    EHV/HV: 0
    "132kV/HV": 0
    HV: 0

# Loss adjustment factors (Schedule 16, ¶47). Power entering at the GSP for each unit that leaves
# the level, at system peak.
# Unit: factor. Enter a number, at least 0.5 and at most 2.
loss_adjustment_factors:
  "132kV": 1.004
  "132kV/EHV": 1.009
  EHV: 1.016
  EHV/HV: 1.023
  HV: 1.039
  HV/LV: 1.054
  LV circuits: 1.086

# Peaking probabilities (Schedule 16, ¶48–49). The chance that a level peaks in a time band. Red,
# amber and green add up to 100%, or are all 0 to spread the chance by hours.
# Unit: fraction. Enter a number, at least 0 and at most 1.
peaking_probabilities:
  Red:
    GSPs: 0.88
    "132kV": 0.76
    "132kV/EHV": 0.76
    EHV: 0.67
    EHV/HV: 0.67
    "132kV/HV": 0.76
    HV: 0.61
    HV/LV: 0.61
    LV circuits: 0.61
  Amber:
    GSPs: 0.11
    "132kV": 0.2
    "132kV/EHV": 0.2
    EHV: 0.27
    EHV/HV: 0.27
    "132kV/HV": 0.2
    HV: 0.31
    HV/LV: 0.31
    LV circuits: 0.31
  Green:
    GSPs: 0.01
    "132kV": 0.04
    "132kV/EHV": 0.04
    EHV: 0.06
    EHV/HV: 0.06
    "132kV/HV": 0.04
    HV: 0.08
    HV/LV: 0.08
    LV circuits: 0.08
  Black:
    GSPs: 0.81
    "132kV": 0.69
    "132kV/EHV": 0.69
    EHV: 0.59
    EHV/HV: 0.59
    "132kV/HV": 0.69
    HV: 0.53
    HV/LV: 0.53
    LV circuits: 0.53

# Average kVAr for each kVA (Schedule 16, ¶50–51). The reactive part of the flow through each level.
# A blank takes the nearest level's.
# Unit: factor. Enter a number, at least 0 and at most 1. It may be blank.
kvar_per_kva:
  GSPs: 0.17
  "132kV": 0.19
  "132kV/EHV": 0.19
  EHV: 0.22
  EHV/HV: 0.24
  "132kV/HV": 0.24
  HV: 0.26
  HV/LV: 0.26
  LV circuits: 0.26

# Asset factor (DCP 450). Scales every gross asset cost. Leave it at 1 unless a surplus cannot be
# returned.
# Unit: factor. Enter a number, above 0 and at most 1. If left out: 1.
asset_factor: 1

# ---- General inputs ----

# Days in the charging year (Schedule 16, ¶78). 366 if the year from 1 April has a 29 February.
# Unit: days. Enter a whole number, at least 365 and at most 366.
days: 366

# Hours in each time band (Schedule 16, ¶40–41). For metered tariffs, over the charging year.
# Unit: hours. Enter a number, at least 0 and at most 8784.
time_band_hours:
  Red: 786
  Amber: 2751
  Green: 5247

# Hours in each unmetered time band (Schedule 16, ¶40–41). For unmetered supplies, over the charging
# year.
# Unit: hours. Enter a number, at least 0 and at most 8784.
unmetered_time_band_hours:
  Black: 261
  Yellow: 3276
  Unmetered green: 5247

# Power factor of the network model (Schedule 16, ¶79). 0.95 in the methodology.
# Unit: factor. Enter a number, above 0 and at most 1. If left out: 0.95.
power_factor: 0.95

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

# Share of indirect cost that is allocated (Schedule 16, ¶39). 60% in the methodology.
# Unit: fraction. Enter a number, at least 0 and at most 1. If left out: 0.6.
indirect_cost_share: 0.6

# Rate of return, if typed (Schedule 16, ¶57). Pre-tax and real. Leave it blank to calculate it from
# the cost of capital terms.
# Unit: fraction. Enter a number, at least 0 and at most 0.5. It may be blank.
rate_of_return:

# Cost of capital terms (Schedule 16, ¶57). Used when no rate of return is typed. Give all four.
# Unit: fraction. Enter a number, at least -0.1 and at most 0.99. It may be blank.
cost_of_capital:
  Gearing: 0.6
  Pre-tax cost of debt: 0.031
  Post-tax cost of equity: 0.054
  Corporation tax rate: 0.25

# Annuity period (Schedule 16, ¶57). 40 years in the methodology.
# Unit: years. Enter a number, at least 1 and at most 200. If left out: 40.
annuity_period: 40

# Allowed revenue in real prices (DCP 421). In the prices of the price control. Failed supplier
# recovered costs and the high-cost assistance are deducted, so type them as positive. Type any
# other deduction as negative.
# Unit: £m/year. Enter a number, at least -10000 and at most 10000.
real_revenue:
  Fast money: 84.6
  Depreciation: 168.3
  Return: 96.2
  Licence Fee Payments: 1.9
  Prescribed Rates: 23.4
  Pass-through Transmission Connection Point Charges: 13.6
  Smart Meter Communication Licensee Costs: 4.1
  Smart Meter Information Technology Costs: 1.2
  Ring Fence Costs: 0.1
  Supplier of Last Resort Net Costs: 0.3
  Valid Bad Debt Claims: 0.1
  Pension Scheme Established Deficit repair expenditure: 0
  Failed Supplier Recovered Costs: 0.2
  Shetland Variable Energy Costs (SSEH only): 0
  Assistance for high-cost distributors adjustment (SSEH only): 0
  Return Adjustment: 0
  Equity issuance costs: 1.5
  Business plan incentive: 0.6
  Output delivery incentive: 7.4
  Other revenue allowances: 3.2
  Directly Remunerated Services: -2.1
  Tax allowance: 24.8
  Tax allowance adjustment: -0.9

# Real to nominal prices conversion factor (DCP 421). The splice index: takes real prices to those
# of the charging year.
# Unit: factor. Enter a number, above 0 and at most 10.
price_conversion_factor: 1.371

# Allowed revenue in nominal prices (DCP 421). In the prices of the charging year. Type a penalty or
# an over-recovery as negative.
# Unit: £m/year. Enter a number, at least -10000 and at most 10000.
nominal_revenue:
  Correction term: 5.2
  Forecasting penalty: 0
  Legacy Allowed Revenue: 0

# EDCM and interconnector revenue (Schedule 16, ¶54). Raised outside the CDCM, so it is deducted.
# Unit: £/year. Enter a number.
edcm_revenue: 15250000

# Imposed grouping of bands (Schedule 16, ¶92B–92C). Leave at 0 to group thin bands automatically,
# or give an order of preference, 1 to 8.
# Unit: no. Enter a whole number, at least 0 and at most 8. If left out: 0.
imposed_band_grouping:
  LV without MIC: 0
  LV with MIC: 0
  HV: 0

# A thin band joins the band above (Schedule 16, ¶92B–92C). 0 takes the first grouping that works,
# in the order of preference. 1 joins upward.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
thin_bands_join_above: 0

# An LDNO's site counts as one in the test for a thin band (Schedule 16, ¶92B–92C). 0 counts it as
# the fraction of the tariff that the LDNO pays, as for volumes.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
ldno_sites_count_whole: 0

# Fixed charges are floored only in a surplus (Schedule 16, ¶94–94A). 1 lets a refund of Step 5
# costs make a fixed charge negative in a year of shortfall.
# Unit: flag. Enter a whole number, at least 0 and at most 1. If left out: 0.
floor_in_surplus_only: 0

# ---- Last year inputs ----

# Last year's tariffs (Not in the schedules). Optional, and only for the summary. A tariff that is
# left blank is not compared.
# Unit: Unit rate 1 in p/kWh; Unit rate 2 in p/kWh; Unit rate 3 in p/kWh; Fixed charge in
# p/MPAN/day; Capacity charge in p/kVA/day; Exceeded capacity charge in p/kVA/day; Reactive power
# charge in p/kVArh. Enter a number. It may be blank.
last_year_tariffs:
  Domestic Aggregated or CT with Residual:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Domestic Aggregated (Related MPAN):
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
  Non-Domestic Aggregated or CT No Residual:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Non-Domestic Aggregated or CT Band 1:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Non-Domestic Aggregated or CT Band 2:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Non-Domestic Aggregated or CT Band 3:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Non-Domestic Aggregated or CT Band 4:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  Non-Domestic Aggregated (related MPAN):
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
  LV Site Specific No Residual:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Site Specific Band 1:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Site Specific Band 2:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Site Specific Band 3:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Site Specific Band 4:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Sub Site Specific No Residual:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Sub Site Specific Band 1:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Sub Site Specific Band 2:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Sub Site Specific Band 3:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  LV Sub Site Specific Band 4:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  HV Site Specific No Residual:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  HV Site Specific Band 1:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  HV Site Specific Band 2:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  HV Site Specific Band 3:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  HV Site Specific Band 4:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Capacity charge:
    Exceeded capacity charge:
    Reactive power charge:
  Unmetered Supplies:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
  LV Generation Aggregated:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  LV Sub Generation Aggregated:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  LV Generation Site Specific:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Reactive power charge:
  LV Generation Site Specific no RP charge:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  LV Sub Generation Site Specific:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Reactive power charge:
  LV Sub Generation Site Specific no RP charge:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
  HV Generation Site Specific:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:
    Reactive power charge:
  HV Generation Site Specific no RP charge:
    Unit rate 1:
    Unit rate 2:
    Unit rate 3:
    Fixed charge:

# ---- Sources and sign-off ----
# No calculation reads these. Under `sources`, any input's key takes a source, an owner, a date and
# a note. Each item of `change_log` takes change, by, date, signed_off_by and signed_off_on.
sources:
  volumes:
    source: Autumn forecast
    owner: Pricing
    date: 2025-11-03
    note: Invented, for a stored example.
change_log:
  - change: Volumes entered.
    by: Pricing
    date: 2025-11-03
    signed_off_by: Regulation
    signed_off_on: 2025-11-10
