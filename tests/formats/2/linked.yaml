# Inputs for modelgen: a linked CDCM, EDCM and PCDM.
# Edit the values, then give this file as INPUT. A percentage is a fraction (0.95) or has its sign
# (95%). Cells that do not apply are left out.
#
# Figures that one model takes from another are left out: `modelgen link` finds them.
#
# Every figure is invented.

format: 2
model: linked

# Company (Schedule 16, ¶3). The network operator and its area.
# Enter text.
company: Illustrative Power Networks

# Charging year (Schedule 16, ¶3). The calendar year in which it starts: 2022 for 2022/23.
# Enter a year, like 2022/23.
charging_year: 2027/28

# Data version (Schedule 16, ¶3). Your own label for this set of inputs.
# Enter text. It may be blank.
data_version: Invented data

# ==== Common Distribution Charging Methodology (CDCM) ====
cdcm:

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
  change_log:

# ==== EHV Distribution Charging Methodology (EDCM), FCP ====
edcm:

  # ---- General inputs ----

  # Hours in the super-red time band (Schedule 17/18, ¶6.2). In the charging year.
  # Unit: hours. Enter a number, above 0 and at most 8784.
  super_red_hours: 261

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

  # ---- Sources and sign-off ----
  # No calculation reads these. Under `sources`, any input's key takes a source, an owner, a date and
  # a note. Each item of `change_log` takes change, by, date, signed_off_by and signed_off_on.
  sources:
  change_log:

# ==== Price Control Disaggregation Model (PCDM) ====
pcdm:

  # ---- General inputs ----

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
