title: CDCM (Schedule 16, Part 1)
sections:
- heading: Cost allocation
  models: [cdcm, arp]
  readings:
  - title: LDNO reactive charges
    cites: {16: "13, 99"}
    reading: >-
      LDNO tariffs have a reactive charge, undiscounted for generation. ¶13 excludes it, but tables
      8 and 9 list it.
    evidence: Published tariffs agree.
  - title: Rounding
    cites: {16: "14"}
    reading: Tariffs are rounded once, after discounts and adders, with halves away from zero.
    evidence: Published tariffs agree.
  - title: Loss factors
    cites: {16: "17, 76"}
    reading: >-
      Wherever a formula has a ratio of loss factors, it is also weighted by the share of load that
      crosses the level. 132kV/HV takes the loss factor of EHV/HV and the diversity of 132kV/EHV.
    evidence: Published tariffs agree.
  - title: Hours and peaking probabilities
    cites: {16: "40, 48"}
    reading: >-
      Each set of time band hours is scaled to fill the year. Peaking probabilities are used as
      entered. If a level has none, they are spread by hours, for the black band too.
    evidence: Published tariffs and power-models agree.
  - title: Black probability of 0
    cites: {16: "48"}
    when:
    - Black has peaking probabilities
    reading: >-
      A black probability of 0 is taken as entered even if the red one is not 0, with a warning if
      the level has costs.
    evidence: >-
      This is our reading. The power-models program derives one from amber. No real tariff depends
      on it.
  - title: Missing kVAr
    cites: {16: "51"}
    reading: >-
      A level whose `kvar_per_kva` is blank takes the figure of the nearest level, or of the higher
      one in a tie. A 0 stands, with a warning if the level has costs and is above LV circuits.
    evidence: >-
      We take "nearest" by the order of the input's columns. Northern Powergrid's published tariffs
      rest on a 0 at LV circuits.
  - title: Related MPANs
    cites: {16: "52A"}
    reading: >-
      Related MPANs share their parent's correction factor but add nothing to peak load. Merging
      their volumes, as the words suggest, would raise the domestic red rate.
    evidence: Published tariffs agree.
  - title: LDNO volumes
    cites: {16: "53"}
    reading: LDNO volumes are weighted by one minus the discount, not by the discount.
    evidence: Published tariffs agree, and revenue matches only this way.
  - title: Rate of return
    cites: {16: "57"}
    reading: >-
      A typed rate of return wins over the cost of capital terms, with a warning if they disagree.
      The annuity is not adjusted for 366 days.
    evidence: The DNOs' real inputs hold only the rate.
  - title: No red units
    cites: {16: "70"}
    from: 2021-22
    when:
    - Every tariff has a correction factor
    reading: >-
      Tariffs that share a correction factor get a factor of 0 if they have no red units, or 1 if
      they are unmetered. There is a warning, since their unit rates then carry no network cost.
    evidence: The power-models program agrees.
  - title: Generation coefficients
    cites: {16: "71"}
    reading: >-
      Generation takes the time band coefficients with a factor of −1. The printed formula could not
      give three rates.
    evidence: Published tariffs agree.
  - title: Standing charge factors
    cites: {16: "74"}
    reading: >-
      The columns of this table are unreadable in our copy of the text. The factors that we use are
      on Fixed inputs.
    evidence: Published tariffs agree.
  - title: LV diversity
    cites: {16: "80"}
    reading: LV diversity includes unmetered supplies and exceeded capacity.
    evidence: Published tariffs agree.
  - title: Service assets
    cites: {16: "85"}
    reading: Service assets bear other expenditure but earn no annuity.
    evidence: Published tariffs agree.
  - title: EDCM revenue
    cites: {16: "90"}
    reading: >-
      EDCM revenue is deducted from the target, which gives the same residual as the text's method.
    evidence: The two are equal by arithmetic.
- heading: Revenue matching and Step 5
  models: [cdcm, arp]
  readings:
  - title: Sites and bands
    cites: {16: "92"}
    from: 2022-23
    reading: >-
      A site is an MPAN, and LDNOs' MPANs are combined with the DNO's as in ¶53. LV and LV Sub
      tariffs with the same band number form one band.
    evidence: Published tariffs agree.
  - title: Related MPANs' residual
    cites: {16: "92A, 94"}
    from: 2022-23
    reading: >-
      Related MPANs count towards their band's consumption but get no residual, so in a deep surplus
      their rates exceed those of their parent tariff.
    evidence: London's published tariffs agree.
  - title: Counting LDNO sites
    cites: {16: "92B"}
    from: 2022-23
    when:
    - Both ways to count LDNOs' sites give the same charges
    - Each set of bands has two sites
    - ldno_sites_count_whole
    reading: >-
      In testing whether a band has two sites, an LDNO's site counts as a fraction, as in ¶53. With
      `ldno_sites_count_whole: 1` it counts as one, and a warning gives the size of any difference.
      If all four bands have fewer than two sites between them, they are joined, with a warning.
    evidence: The text does not say.
  - title: Thin bands
    cites: {16: "92B–92C"}
    from: 2022-23
    when:
    - Both readings of the rule for thin bands give the same charges
    - thin_bands_join_above
    - imposed_band_grouping
    reading: >-
      A band with fewer than two sites is thin. We use the first grouping in ¶92C that leaves no
      thin group, so a thin band 2 joins band 1, where ¶92B alone would join it to band 3.
      `thin_bands_join_above: 1` follows ¶92B, and a warning gives the size of any difference.
      `imposed_band_grouping` overrules both.
    evidence: This is our reading. The power-models program groups bands only as its inputs say.
  - title: Unmetered floor
    cites: {16: "92D"}
    from: 2022-23
    reading: The floor of ¶94 also applies to the adder on unmetered tariffs.
    evidence: The power-models program agrees.
  - title: Testing the floor
    cites: {16: "94–94A"}
    from: 2022-23
    reading: >-
      The floor is tested on the all-the-way fixed charge with its Step 5 adders. Where two tariffs
      share a band, each component is limited by the lower of the two.
    evidence: London's published tariffs agree.
  - title: Surplus left over
    cites: {16: "94"}
    from: 2022-23
    reading: >-
      A surplus that a band cannot return with every charge at zero is not passed to other bands. A
      check fails and gives the revenue to defer. A band with no units at one rate still returns its
      surplus on the others.
    evidence: The text has no rule.
  - title: Floor in a shortfall
    cites: {16: "94"}
    from: 2022-23
    when:
    - No fixed charge is floored in a shortfall
    - floor_in_surplus_only
    reading: >-
      The floor on fixed charges holds in a shortfall too, where only a large refund of Step 5 costs
      can reach it. The text speaks only of a surplus, and `floor_in_surplus_only: 1` follows it. A
      warning gives the size of any difference.
    evidence: The formula of power-models agrees. No published tariff shows either reading.
  - title: Negative unit rates
    cites: {16: "94"}
    from: 2022-23
    reading: >-
      If a band has no surplus left to return through its unit rates, they stay as they are, even
      where negative exit charges have made one negative.
    evidence: The text has the floor for a surplus only.
  - title: Higher LDNO customers
    cites: {16: "53A, 53B, 102, 103"}
    from: 2020-21-332
    reading: >-
      Customers of LDNOs charged under the EDCM share the Step 5 costs, so CDCM tariffs raise the
      target less their share. Their counts default to 0, since the public archive of DNOs' inputs
      lacks them.
    evidence: The text says so. The power-models program leaves them out.
- heading: Earlier versions
  models: [cdcm, arp]
  readings:
  - title: Single adder
    cites: {16: "92–94"}
    until: 2021-22
    reading: >-
      The rules before 2022/23 are the words that the 2022/23 text shows as deleted. There is one
      p/kWh adder, and no rate falls below zero.
    evidence: Published tariffs agree.
  - title: Storage
    cites: {16: "34, 42, 70, 88"}
    from: 2021-22
    until: 2021-22
    reading: >-
      A Storage Import tariff is its site-specific tariff without the revenue matching adder. Its
      volumes count in cost allocation.
    evidence: Published tariffs agree, but the real inputs have no such volumes.
  - title: One and two rates
    cites: {16: "70"}
    until: 2020-21-332
    reading: >-
      The text no longer holds the rules for one-rate and two-rate tariffs or for equalisation. Our
      tables for them cite ¶70, which they refine.
    evidence: Published tariffs and power-models agree.
  - title: No red units in 2020/21
    cites: {16: "70"}
    until: 2020-21-332
    reading: >-
      A demand tariff with no red units has a correction factor of 1, not 0. Seven areas have a
      Medium Non-Domestic tariff like this.
    evidence: Published tariffs agree.
  - title: Costs before Step 5
    cites: {16: "100"}
    until: 2020-21
    when:
    - There are no costs that Step 5 would pass through
    reading: >-
      Supplier of last resort and bad debt costs are ordinary allowed revenue, with a warning if
      there are any.
    evidence: This is our reading. No real input has any.
  - title: Step 5 in 2020/21
    cites: {16: "90A, 100–103"}
    from: 2020-21-332
    until: 2020-21-332
    reading: >-
      This version is `2020-21` with Step 5. Domestic Unrestricted, Domestic Two Rate and LV Network
      Domestic pay both adders. Every other metered demand tariff with a fixed charge pays bad debt.
    evidence: We have nothing to compare this version with.
- heading: What the checks allow
  about: >-
    Shares that should add up to 100% may be 1.5 points out, as three figures typed to the nearest
    per cent can be. Hours more than one hour from the year give a warning, and more than 25 a
    failed check. Unrounded revenue must be within 50p of the target.
- heading: Later years
  about: We have not seen the text of these changes.
  models: [cdcm, arp]
  readings:
  - title: Excess last resort adder
    cites: {16: "101"}
    from: 2022-23
    until: 2025-26
    when:
    - excess_supplier_of_last_resort
    reading: >-
      This adder is shared like the ordinary one and is not discounted, but a surplus cannot reduce
      it. Its cost is part of the target.
    evidence: London's published tariffs for 2023/24 agree.
  - title: Customer contributions
    cites: {16: "29"}
    from: 2025-26
    reading: Contributions are usually nil from 2025/26, but remain an input under ¶29.
    evidence: >-
      Published exceeded capacity charges equal capacity charges, as they do with no contributions.
  - title: Revenue in the new licence
    cites: {other: "DCP 421"}
    from: 2026-27
    reading: >-
      The Step 5 adders recover the last resort and bad debt lines at nominal prices. Failed
      supplier recovered costs are not deducted from either. Exit charges and network rates remain
      separate inputs.
    evidence: This rests on power-models alone.
  - title: Asset factor
    cites: {other: "DCP 450"}
    when:
    - asset_factor
    reading: >-
      One factor scales the gross assets of every level, but not the service models, and is lowered
      just far enough. The EDCM and the PCDM are given the scaled assets, so it moves EHV charges
      and LDNO discounts too. Using it before 2027/28 draws a warning.
    evidence: This is our reading. In three areas' 2026/27 tariffs, one band's charges stop at zero.
  - title: Band limits
    cites: {other: "As published by DNOs"}
    from: 2022-23
    reading: Band limits are shown for the record, since volumes are entered by band.
    evidence: The DNOs publish them.
