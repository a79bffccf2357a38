title: EDCM (Schedules 17 and 18)
about: Paragraph numbers are those of the 2022/23 pre-release text.
sections:
- heading: Where power-models agrees
  models: [edcm]
  readings:
  - title: Super-red formula
    cites: {17/18: "6.2"}
    reading: >-
      The printed brackets do not balance. We divide both the active and the reactive term by
      apparent power.
    evidence: The text's formula for a site with no kW does the same.
  - title: Limit on kVAr
    cites: {17/18: "6.2"}
    reading: >-
      The kVAr for each kVA is limited so that the site's kVA stays within its capacity. Whoever
      prepares the figure chooses which capacity to divide by.
    evidence: The power-models program agrees.
  - title: Negative linked points
    cites: {18: "6.2"}
    options: {method: lric}
    reading: A linked point with a negative charge counts as zero and keeps its weight.
    evidence: ¶7.1 sets it to zero.
  - title: No import capacity
    cites: {17/18: "8.3, 19.5–19.6"}
    reading: >-
      A site with no import capacity has no import rates, though nothing in the text switches them
      off. `imports_without_capacity` gives them to a site that has an import meter.
    evidence: The power-models program agrees.
  - title: O&M allowance
    cites: {17/18: "12.2 (12.3 in Schedule 18)"}
    reading: The operation and maintenance allowance is stated in £/kW, and is applied to kVA.
    evidence: The formula has no power factor.
  - title: Network asset rate
    cites: {17/18: "15.11"}
    reading: >-
      The network asset rate is the CDCM's notional assets over the level's load and loss factor.
    evidence: The text has no formula.
  - title: Revenue target
    cites: {17/18: "16.10"}
    reading: >-
      The target is reduced by the term FCR of ¶17.2, not by the whole reduction in fixed charges.
    evidence: The formula says so. The power-models program reaches the same figure another way.
  - title: The 80/20 split
    cites: {17/18: "18.2, 18.18–18.21, 19.5"}
    reading: Before 2022/23, 80% of the residual is shared by assets and 20% by a fixed adder.
    evidence: The 2022/23 text shows those words as deleted.
  - title: Part-year consumption
    cites: {17/18: "18.18"}
    from: 2022-23
    when:
    - days_not_a_customer
    reading: Consumption is entered for a full year and scaled for a part year.
    evidence: The power-models program agrees.
  - title: LDNO sites' residual
    cites: {17/18: "18.18, 26.11"}
    from: 2022-23
    when:
    - on_ldno_network
    reading: >-
      A site on an LDNO's network pays 90% of its band's charge, since half of a fifth is taken off.
      It counts for 90% in the band's consumption and in its number of sites.
    evidence: The marked changes to the text are garbled. These weights keep revenue on target.
  - title: Fixed adder's divisor
    cites: {17/18: "18.20"}
    until: 2021-22
    when:
    - on_ldno_network
    reading: >-
      The divisor of the fixed adder includes the LDNO factor, which the printed formula lacks.
    evidence: Revenue would otherwise miss the target.
  - title: Negative fixed charges
    cites: {17/18: "19.8"}
    from: 2022-23
    when:
    - No negative import fixed charge
    - No revenue comes from setting negative charges to zero
    reading: >-
      A negative fixed charge stands. Revenue that comes from raising other negative charges to zero
      is not handed back. Each draws a warning.
    evidence: The text sets a floor only for unit rates and capacity charges.
  - title: Exceeded export capacity
    cites: {17/18: "20.6"}
    reading: Exceeded export capacity gets no exit credit.
    evidence: The text leaves the rate open.
  - title: Part years under DSM
    cites: {17/18: "20.9"}
    reading: >-
      Under demand side management, a part year is adjusted for once. The kW for each kVA is
      multiplied by the super-red hours connected, and divided by the days connected.
    evidence: >-
      Schedule 17 uses the hours connected, and Schedule 18 all hours. Only this reading makes them
      agree, and charges what the capacity would pay without the agreement.
  - title: LDNO tariffs
    cites: {17/18: "25.2"}
    reading: >-
      Every component is discounted, generation included. The CDCM tariffs are taken as entered, and
      should be unrounded.
    evidence: >-
      Published 2022/23 tariffs follow from unrounded ones. For earlier years power-models starts
      from rounded ones.
- heading: Where we differ, or power-models is silent
  models: [edcm]
  readings:
  - title: Linked points
    cites: {18: "6.2"}
    options: {method: lric}
    when:
    - linked_to
    reading: Linked points are a set, whichever way the links run.
    evidence: The text says "set". The power-models program follows a one-way chain.
  - title: No generation
    cites: {17/18: "12.3 (12.5 in Schedule 18)"}
    reading: >-
      If no generation is connected, the export capacity charge is the operation and maintenance
      allowance.
    evidence: >-
      The formula divides zero by zero. It matters only to a generator that is absent all year.
  - title: Split sites
    cites: {17/18: "14.5"}
    when:
    - split_from
    reading: >-
      A split site's parts are weighted by import plus export capacity, exempt capacity included.
    evidence: ¶14.4 weights them so.
  - title: Dominance
    cites: {17/18: "15.13"}
    reading: >-
      When it is judged by capacity, a site is generation-dominated only if its export capacity
      exceeds its import capacity.
    evidence: Annex 1 of Schedule 18 names the two capacities, or kWh, but gives no test.
  - title: No 132kV/HV level
    cites: {17/18: "15.11"}
    reading: >-
      If the CDCM has no 132kV/HV level and no asset rate is entered for it, the rate of 132kV/EHV
      is used, with a warning.
    evidence: The text is silent. The power-models program gives such assets no value.
  - title: Absent all year
    cites: {17/18: "15.14"}
    when:
    - days_not_a_customer
    reading: >-
      A site absent all year has the coincidence factor of a full year, and no weight in any total.
    evidence: The formula divides zero by zero.
  - title: Export revenue
    cites: {17/18: "16.6"}
    reading: Export revenue uses all three rounded charges.
    evidence: >-
      The text says so. The power-models program leaves the fixed charge unrounded, which moves none
      of the charges that we compared.
  - title: Deemed O&M
    cites: {17/18: "17.3"}
    when:
    - exempt_connection_year
    reading: >-
      Operation and maintenance that is deemed to be paid covers all of a site's sole use assets for
      import. It lasts for the whole of the charging year in which the 25 years end.
    evidence: The period is unexpired when that year starts.
  - title: Thin bands
    cites: {17/18: "18.18"}
    from: 2022-23
    when:
    - Both readings of the rule for thin bands give the same charges
    - thin_bands_join_above
    - imposed_band_grouping
    reading: >-
      A band with fewer than two sites is thin. We use the first grouping in the text's table that
      leaves no thin group, so a thin band 2 or 3 joins the band below. The words before the table
      say the band above, and `thin_bands_join_above` follows them. A warning gives the size of any
      difference.
    evidence: The table is the more specific. We have no published tariff with joined bands.
  - title: Counting sites
    cites: {17/18: "18.18"}
    from: 2022-23
    reading: >-
      In the test for a thin band, a site counts for the part of the year in which it is connected.
      One on an LDNO's network is not scaled down.
    evidence: The text says so. The power-models program does not group bands.
  - title: Empty bands
    cites: {17/18: "18.18"}
    from: 2022-23
    reading: A band with no site takes the charge of the group that it joins.
    evidence: It is thin like any other.
  - title: New sites
    cites: {17/18: "22.3"}
    reading: >-
      The new site is priced by a full rerun that includes it, and the others keep the published
      figures as entered.
    evidence: >-
      These are the steps of ¶22.3. The rerun changes charge 1, so the old charges cannot be
      recalculated from the new inputs.
  - title: Links to other DNOs
    cites: {17/18: "23.2–23.5"}
    when:
    - dno_link
    reading: A link's sole use assets and export capacity are left out of every total.
    evidence: Otherwise other sites would pay for what the link is excused.
  - title: Adders for LDNOs
    cites: {17/18: "25.3–25.4"}
    from: 2020-21-332
    reading: LDNO tariffs have the last resort and bad debt adders from `2020-21-332` on.
    evidence: The text says so. The power-models program leaves them out in 2021/22.
  - title: LDNO boundary capacity
    cites: {17/18: "26.8"}
    when:
    - ldno_boundary_capacity
    reading: Both capacities in the ratio are import plus export.
    evidence: ¶14.4 shares sole use assets over both.
  - title: Negative residual
    cites: {17/18: "26.11"}
    when:
    - Both readings of the LDNO factor give the same charges
    - ldno_factor_with_negative_residual
    reading: >-
      With a negative residual, an LDNO site has no reduction in indirect costs or in the residual.
    evidence: >-
      The exception ends the sentence that grants both reductions, and the 2022/23 text keeps it,
      though ¶18.16 does not repeat it. The power-models program agrees before 2022/23. From then it
      keeps both reductions, as `ldno_factor_with_negative_residual` does.
  - title: Pass-through in 2020/21
    cites: {17/18: "1.3"}
    from: 2020-21-332
    until: 2020-21-332
    reading: >-
      `2020-21-332` is `2020-21` with the pass-through costs taken off allowed revenue and the
      adders on LDNO tariffs.
    evidence: >-
      ¶13.2, 16.1, 16.6, 25.3 and 25.4 are those that name the costs. We have nothing to compare
      this version with.
