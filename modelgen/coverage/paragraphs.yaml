- title: "Schedule 16, Part 1: the CDCM"
  schedule: 16
  model: cdcm
  about: >-
    The 500 MW model, the service models, customer contributions and loss factors are inputs, since
    the text gives only principles for them.
  paragraphs:
    12: Tariff components
    13: Portfolio tariffs
    14: Rounding
    18–19:
      subject: The 500 MW model
      typed: &principles >-
        The text gives only principles, so the company works this out and types the result.
    20:
      subject: Sizing the 500 MW model
      typed: *principles
    21–25:
      subject: Costing the 500 MW model
      typed: *principles
    27: {subject: Diversity allowances, by: modelgen build loads}
    28: {subject: Diversity within the GSP group, by: modelgen build loads}
    31: Generators' contributions
    32–33:
      subject: Service models
      typed: *principles
    34: Use of service models
    35: Weighting of service models
    36: Unmetered service models
    39: Other expenditure
    40: The five time bands
    41: {subject: Times of the bands, by: modelgen build loads}
    42: {subject: Load and coincidence factors, by: modelgen build loads}
    42A:
      subject: Unmetered load characteristics
      by: modelgen build loads
      note: The company gives the profile of unmetered supplies.
    43: {subject: Three years of load data, by: modelgen build loads}
    44: {subject: GSP group correction, by: modelgen build loads}
    49: {subject: Peaking probabilities, by: modelgen build loads}
    50: {subject: kVAr for each kVA, by: modelgen build loads}
    51: Levels with no kVAr data
    52: Volume forecasts
    52A: Related MPANs' volumes
    53: LDNO volumes
    53A: {subject: Domestic customers of higher LDNOs, from: 2020-21-332}
    53B: {subject: Demand customers of higher LDNOs, from: 2020-21-332}
    54: Allowed revenue
    56:
      subject: Network levels and costs
      no_working: It lists the levels and the costs, which are the columns of the cost tables.
    57: Annuity and rate of return
    58: Exit flows
    59: Unit costs of assets
    60: Modelled exit flow
    61: Load at each level
    62: Generation's part in load
    63: Notional network assets
    64: Notional service assets
    65: Allocating other expenditure
    66: Exit charges and expenditure
    67: Yardsticks
    68: Unit rates for demand
    69: Repeating for each level
    70: Load coefficients
    71: Credits for generation
    73: Standing charges
    74: Standing charge factors
    75: The factor at 132kV/HV
    76: The factor at 132kV
    77: Reducing unit rates
    78: Capacity elements
    79: Power factor
    80: LV diversity
    81: Capacity charges
    82: Fixed charges
    83: LV costs by MPAN
    85: Service costs
    86: Unmetered service costs
    87: Reactive charges
    88: Generators' reactive charges
    89: Revenue before matching
    90: Revenue from other methodologies
    90A: Revenue less Step 5 costs
    91: Shortfall or surplus
    92: Revenue matching
    92A: All-the-way tariffs
    92B: {subject: Bands with under two sites, from: 2022-23}
    92C: {subject: Groupings of bands, from: 2022-23}
    92D: {subject: Unmetered residual, from: 2022-23}
    93:
      subject: Sign of the adder
      no_working: It states the sign that the arithmetic of ¶92 gives.
    94: Floors in a surplus
    94A: {subject: Floors on shared tariffs, from: 2022-23}
    95: No residual for generation
    97: {subject: Source of LDNO discounts, by: modelgen link}
    98: Discounts for demand
    99: Discounts for generation
    100: {subject: Pass-through costs, from: 2020-21-332}
    101: {subject: Who pays last resort costs, from: 2020-21-332}
    102: {subject: Last resort adder, from: 2020-21-332}
    103: {subject: Bad debt adder, from: 2020-21-332}
    104: {subject: Publishing the adders, by: modelgen schedule}
- title: "Schedule 16, Parts 2 and 3: tariffs and bills"
  schedule: 16
  model: cdcm
  paragraphs:
    130:
      subject: Time bands for profiled use
      by: modelgen bill
      note: The user gives the profile.
    131: {subject: Aggregated charges, by: modelgen bill}
    132:
      subject: Aggregated demand tariffs
      no_working: &layout >-
        It lays out the tariffs. The tariff list of each model version follows it.
    132A:
      subject: Related MPAN and unmetered charges
      no_working: *layout
    132C:
      subject: Aggregated measurement classes
      left_out: >-
        The user names the tariff, or its LLFC. A measurement class alone does not settle it.
    135A:
      subject: Site-specific measurement classes
      left_out: >-
        The user names the tariff, or its LLFC. A measurement class alone does not settle it.
    136:
      subject: Half-hourly demand tariffs
      no_working: *layout
    137: {subject: Several MPANs as one site, by: modelgen bill}
    138: {subject: Units by time band, by: modelgen bill}
    139: {subject: De-energised sites, by: modelgen bill}
    140A:
      subject: Profiled unmetered supplies
      by: modelgen bill
      note: The user gives the profile.
    140C:
      subject: Unmetered charges
      no_working: *layout
    141:
      subject: Demand tariff structures
      no_working: *layout
    143:
      subject: Aggregated generation tariffs
      no_working: *layout
    145:
      subject: Site-specific generation tariffs
      no_working: *layout
    146:
      subject: Generation tariff structures
      no_working: *layout
    147:
      subject: Majority rule for LDNO unmetered tariffs
      left_out: &majority >-
        The rule chooses which of the published unmetered tariffs one LDNO pays, from that LDNO's
        domestic connections. It changes no charge. Enter volumes under the boundary that it gives,
        and name that tariff in a bill.
    148: {subject: Capacity charged by site, by: modelgen bill}
    153: {subject: Exceeded capacity, by: modelgen bill}
    155: {subject: Import capacity used, by: modelgen bill}
    156: {subject: Highest import capacity, by: modelgen bill}
    158: {subject: Reactive flows while importing, by: modelgen bill}
    161: {subject: Highest export capacity, by: modelgen bill}
    163: {subject: Reactive power charges, by: modelgen bill}
    164: {subject: Chargeable reactive units, by: modelgen bill}
    166: {subject: "Summing reactive units, import", by: modelgen bill}
    167: {subject: "Half hours that count, import", by: modelgen bill}
    168: {subject: "Rounding the root, import", by: modelgen bill}
    170: {subject: "Summing reactive units, export", by: modelgen bill}
    171: {subject: "Half hours that count, export", by: modelgen bill}
    172: {subject: "Rounding the root, export", by: modelgen bill}
    173:
      subject: Decimal places
      repeats: {16: 14}
    177: {subject: Network unavailability rebate, by: modelgen bill}
    178: {subject: Smallest rebate, by: modelgen bill}
- title: "Schedules 17 and 18, sections 4 to 28: the EDCM"
  schedule: 17/18
  model: edcm
  paragraphs:
    5.1: Chargeable export capacity
    6.1: Locations
    6.2: Charge 1 on import
    6.3 (6.4 in Schedule 18): Charge 1 credits on export
    7.1: Negative charge 1
    8.2: Capacity under DSM
    8.3: Charge 1 under DSM
    8.4:
      subject: Generation side management
      no_working: It says that no adjustment is made.
    9.2: Exit charging rate
    9.3: Exit charge of a site
    10.3: Exit credits
    10.4: Capacity that earns exit credits
    12.2 (12.3 in Schedule 18): Revenue target for generation
    12.3 (12.5 in Schedule 18): Export capacity charge
    14.4: Sole use assets for import and export
    14.5: Split sites
    15.6: Customer categories
    15.9: Levels that each category uses
    15.11: Network asset rates
    15.12: Site-specific asset values
    15.13: Generation-dominated sites
    15.14: A site's shared assets
    15.15: Total shared assets
    16.3: Network rates contribution rate
    16.4: Direct costs contribution rate
    16.5: Indirect costs contribution rate
    16.6: Residual contribution rate
    16.7: Contributions from import capacity
    16.8: Contributions from sole use assets
    16.9: Total contributions
    16.10: Demand revenue target
    17.1: Fixed charges on sole use assets
    17.2: Reduction for capitalised O&M
    17.3: Deemed O&M
    18.2: Amount to scale
    18.3: Capped and collared factors
    18.4: {subject: Setting caps and collars, by: modelgen build nuf}
    18.6: {subject: When caps and collars are reset, by: modelgen build nuf}
    18.7: {subject: Averaging past factors, by: modelgen build nuf}
    18.9: Adjusted asset values
    18.10: A site's adjusted assets
    18.11: Total adjusted assets
    18.13: Network rates charging rate
    18.14: Direct costs charging rate
    18.15: Charges for rates and direct costs
    18.16: Indirect costs charging rate
    18.17: Charge for indirect costs
    18.18: Residual revenue
    18.19: {subject: Asset based residual charge, until: 2021-22}
    18.19A: {subject: Storage and the asset based charge, from: 2021-22, until: 2021-22}
    18.20: {subject: Fixed adder, until: 2021-22}
    18.21: {subject: Fixed adder of a site, until: 2021-22}
    18.21A: {subject: Sites that pay no residual, from: 2021-22}
    19.1: Rounding
    19.4: Import fixed charge
    19.5: Import capacity charge
    19.6: Super-red unit rate
    19.7: Offsetting a negative capacity charge
    19.8: Floors
    19.9: Export charges
    20.2: {subject: Capacity used, by: modelgen bill}
    20.3: {subject: Reactive flows with no import, by: modelgen bill}
    20.4: {subject: Reactive flows with no export, by: modelgen bill}
    20.5: {subject: Grid Code sites, by: modelgen bill}
    20.6: Exceeded export capacity
    20.7: Exceeded import capacity
    20.9: Exceeded capacity under DSM
    21.1: {subject: Applying import charges, by: modelgen bill}
    21.2: {subject: Applying export charges, by: modelgen bill}
    22.2:
      subject: Expected new sites
      no_working: >-
        Such a site is entered with the others, with the days for which it is not a customer.
    22.3: {subject: Unexpected new sites, by: modelgen site}
    22.4: {subject: Changes of capacity, by: modelgen site}
    23.2: Links that benefit one DNO
    23.3:
      subject: Links that benefit both
      note: Such a link is entered as an ordinary site.
    23.5: Other links
    25.2: LDNO tariffs
    25.3: {subject: Last resort adder for LDNOs, from: 2020-21-332}
    25.4: {subject: Bad debt adder for LDNOs, from: 2020-21-332}
    26.2:
      subject: Majority rule for LDNO unmetered tariffs
      left_out: *majority
    26.3:
      subject: Category of an LDNO's site
      typed: The site is entered with the category of the LDNO's point of common coupling.
    26.8: An LDNO's sole use assets
    26.10:
      subject: Scaling an LDNO's sites
      no_working: Such a site is in the same list as the others, and is scaled with them.
    26.11: LDNO factor
    27.2:
      subject: Offshore networks
      no_working: &one_site >-
        Such a network is entered as one site, with its figures at the boundary.
    27.3:
      subject: Offshore sole use assets
      no_working: *one_site
    28.2:
      subject: Unlicensed networks
      no_working: *one_site
- title: "Schedule 20: the Annual Review Pack"
  schedule: 20
  model: arp
  paragraphs:
    1.1: {subject: The pack, by: modelgen build arp}
    2(a): Past and forecast inputs
    2(b): Tariffs and typical bills
    2(c): Forecasts
    2(d):
      subject: Inflation
      typed: The forecast and its links are typed. Each later year's inputs follow them by formula.
    2(e): Commentary
    2(f): Time bands
    2(g): Three-year averages
- title: "Schedule 29: the PCDM"
  schedule: 29
  model: pcdm
  paragraphs:
    6: Operating costs by level
    7: Allocation by MEAV
    8: EHV reduction
    9: Load related costs
    10: Expensed costs
    11: Expensed proportions
    11A: Non activity costs
    12: Exit charges and MEAV
    13: Depreciation and return
    14: Net capital expenditure
    15: EHV reduction of capital expenditure
    16: Substation ratio
    17: Splitting HV expenditure
    19: LV services and mains
    20: Price control allowances
    21: Revenue to share
    22: Sharing revenue
    23: Further revenue
    24: Revenue for each unit
    26: Adjustment for losses
    27: Units through each level
    28: Allocation percentages
    29: Direct proportions
    30: HV direct proportion
    31: LV direct proportion
    32: EHV direct proportion
    33: LV mains split
    37:
      subject: HV split
      typed: Its formula is missing from our copy of the text.
    38: Allocations for the EDCM
    39: Splitting EHV and 132kV
    40: LV boundary, LV user
    42: HV boundary, LV user
    43: HV boundary, LV substation user
    44: HV boundary, HV user
    46: Discounts for the EDCM
- title: "Schedule 17, section 2: FCP"
  schedule: 17
  model: fcp
  paragraphs:
    2.5:
      subject: Ten-year forecast
      typed: >-
        The text gives no rule for extrapolating, so each later year takes a figure or a growth
        rate.
    2.16:
      subject: Discount rate
      by: modelgen link
      note: A linked set gives the CDCM's cost of capital. A study on its own takes a typed rate.
    2.17:
      subject: Growth rate
      repeats: {17 Annex 1: 9.2}
    2.19: Outputs
- title: "Schedule 17, Annex 1: FCP"
  schedule: 17 Annex 1
  model: fcp
  paragraphs:
    4.8: {subject: Composite branches, by: modelgen network flows}
    5.8: {subject: Sites that import and export, by: modelgen network tariffs}
    5.11–5.15: {subject: Hierarchical diversity, by: modelgen network flows}
    5.16–5.19: {subject: Single diversity factor, by: modelgen network flows}
    5.20–5.25: {subject: Negative load, by: modelgen network flows}
    5.26–5.34:
      subject: Load sets for each level
      left_out: >-
        This is an alternative to the three methods of diversity. Flows worked out by it elsewhere
        can be given in `flows.csv`.
    5.35: {subject: Generation at maximum demand, by: modelgen network flows}
    5.41–5.42: {subject: Maintenance demand, by: modelgen network flows}
    6.2: {subject: Network groups, by: modelgen build fcp}
    6.3: {subject: Exceptions to the groups, by: modelgen build fcp}
    6.4: {subject: Groups without demand, by: modelgen build fcp}
    6.5: {subject: A group's demand, by: modelgen build fcp}
    7.5: {subject: Contingencies, by: modelgen network flows}
    7.6: Each year of the study
    7.7: First year of overload
    8.3:
      subject: Costs of reinforcement
      by: modelgen build fcp
      note: They are typed, or summed from the sections of each branch.
    9.1: Charge 1 of a group
    9.2: The charge formula
    9.6: Hybrid parents
- title: "Schedule 18, section 2: LRIC"
  schedule: 18
  model: lric
  paragraphs:
    2.9:
      subject: Branch incremental cost
      note: A linked set gives the CDCM's cost of capital. A study on its own takes a typed rate.
    2.16: Recovery factors
    2.20:
      subject: Nodal incremental cost
      repeats: {18 Annex 1: 8.12}
    2.22:
      subject: Charges for demand
      repeats: {18 Annex 1: 8.12}
    2.25:
      subject: Charges for generation
      repeats: {18 Annex 1: 8.13}
    2.28:
      subject: Local charge
      repeats: {18 Annex 1: 8.16}
    2.30: Outputs
- title: "Schedule 18, Annex 1: LRIC"
  schedule: 18 Annex 1
  model: lric
  paragraphs:
    5.6:
      subject: Dominance
      by: modelgen network tariffs
      note: The EDCM can work it out from the two capacities. By kWh, it is typed.
    5.37–5.40: {subject: Generation coincidence factors, by: modelgen build loads}
    5.41–5.42: {subject: Minimum demand, by: modelgen network flows}
    6.3: {subject: Base case flows, by: modelgen network flows}
    6.5: {subject: Contingency flows, by: modelgen network flows}
    6.8: Security factors
    6.9: Floor on security factors
    6.11: {subject: Increments, by: modelgen network flows}
    6.16: {subject: Changes in flow, by: modelgen network flows}
    8.2: Nodal charges
    8.4: Recovery of credits
    8.5: Cost recovery in a branch
    8.6: Positive cost recovery
    8.7: Negative cost recovery
    8.8: Actual cost of reinforcement
    8.9: Positive recovery factor
    8.10: Negative recovery factor
    8.11: Choosing the factor
    8.12: Charges at a load
    8.13: Charges at a generator
    8.14: Local and remote
    8.16: Local element
    8.18: Hybrid customers
    8.19: A hybrid's demand
- title: "Schedule 18, Annex 1, Attachment 1"
  schedule: 18 Annex 1, Attachment 1
  model: lric
  paragraphs:
    6–7: Sense check of low flows
- title: "Schedules 17 and 18, sections 29 and 30: network use factors"
  schedule: 17/18
  model: nuf
  paragraphs:
    29.2: Change in flow for a change in load
    30.1: {subject: Base case flows, by: modelgen network flows}
    30.2: Increments
    30.4: MW usage
    30.5: Total MW usage
    30.6: Allocating each branch
    30.9: Usage by level
    30.10: Usage for each kW
    30.11: CDCM average
    30.12: The factors
