title: PCDM (Schedule 29) and the linked set
sections:
- heading: Allocation and discounts
  models: [pcdm]
  readings:
  - title: LV services and mains
    cites: {29: "2, 7"}
    reading: >-
      The text does not divide LV operating costs between services and mains. Where a category is
      allocated by modern equivalent asset value, all of its LV cost is divided as the LV assets
      are. Licence fees go to services, and other LV costs to mains.
    evidence: The discounts that the companies entered in their CDCMs agree.
  - title: Blanks
    cites: {29: "6"}
    reading: >-
      A blank capitalisation percentage is zero, and a blank direct cost indicator means indirect.
    evidence: Published tariffs agree.
  - title: Negative differences
    cites: {29: "7"}
    reading: >-
      Where costs reported by level exceed a category's total, the negative difference is allocated
      like any other.
    evidence: Published tariffs agree.
  - title: Load related costs
    cites: {29: "9"}
    reading: >-
      The result of ¶9 replaces the load related row of the 2007/08 return. Any figures that an
      archive file has in that row are not used.
    evidence: The power-models program agrees.
  - title: Costs with no level
    cites: {29: "11A, 12"}
    reading: >-
      Exit charges, licence fees and other non activity costs cannot be reported by level. A figure
      there is refused.
    evidence: The text says so, and no real input has one.
  - title: Smart meter costs
    cites: {other: "DCP 395"}
    from: 2024-25
    reading: >-
      We have not seen the text, or which price index it names. Smart meter communication costs are
      taken back to 2007/08 prices, and treated like licence fees: they are at LV services, indirect
      and not capitalised. They add nothing to the revenue to share.
    evidence: >-
      Published tariffs, cells of the Panel's model and power-models agree. They cannot tell
      services from mains, or indirect from direct.
  - title: Breakers
    cites: {29: "12, 39"}
    reading: >-
      6.6/11kV and 20kV breakers are HV assets, yet count as EHV/HV in the split of the EHV and
      132kV allocation.
    evidence: Both tables say so, and published tariffs agree.
  - title: Revenue to share
    cites: {29: "22"}
    reading: >-
      "Total revenue to share" and "Adjusted total revenue to share" are the same figure.
    evidence: Published tariffs agree.
  - title: Negative costs
    cites: {29: "29, 31"}
    reading: >-
      Negative costs are set to zero by category and level, with LV services and mains taken
      together. They stay in the expensed proportions.
    evidence: The power-models program agrees.
  - title: Direct cost proportion
    cites: {29: "32"}
    reading: >-
      The EHV and 132kV direct cost proportion comes from the EDCM's pass, with no EHV reduction.
    evidence: Published tariffs agree.
  - title: Boundaries
    cites: {29: "45"}
    reading: All five boundaries are calculated in every area, including Scotland.
    evidence: The power-models program agrees.
  - title: Unallocated share
    cites: {29: "46"}
    reading: >-
      The term U is the share of revenue per unit that ¶28 leaves unallocated, though the text
      defines it as a ratio of pounds.
    evidence: >-
      Published tariffs agree. The literal reading moves 2022/23 discounts by up to 3.5 points, and
      changes 8,779 of the 11,270 charges.
  - title: Generators' level
    cites: {29: "46"}
    reading: >-
      For the terms P and S, a generator is treated like demand one level up. So HV generation
      behind an HVplus boundary has no discount.
    evidence: Published tariffs agree.
  - title: Network length splits
    cites: {29: "46"}
    reading: Both network length splits are 100%. They are on Fixed inputs.
    evidence: The text says so.
- heading: The workings from underlying figures
  about: >-
    The power-models program does not calculate these, and we had no real underlying figures. Enter
    the result instead if your company reads one differently.
  models: [pcdm]
  readings:
  - title: Sign of connections spend
    cites: {29: "9(b), 23"}
    when:
    - connections
    reading: >-
      Whether net connections spend is negative is judged on its ten-year total, not year by year.
      The amount that ¶9(b) removes by its floor is exactly what ¶23 adds back.
    evidence: This rests on the text alone.
  - title: EHV and 132kV together
    cites: {29: "2, 9(b), 23"}
    when:
    - connections
    reading: >-
      In judging whether net connections spend is negative, EHV and 132kV are one level, so a
      surplus at one offsets a shortfall at the other.
    evidence: This rests on the text alone.
  - title: Net capital expenditure
    cites: {29: "14"}
    when:
    - connections
    reading: >-
      Negative net connections spend stays in net capital expenditure: only ¶9 has a floor.
    evidence: This rests on the text alone.
  - title: Substation ratio
    cites: {29: "16"}
    when:
    - replacement_capex
    - reinforcement_capex
    reading: >-
      The ratio is of substations to other HV assets, as the words say, not to all HV assets. It is
      taken over the activities that have an HV/LV figure. Connections never have one (¶9(b)).
    evidence: This rests on the text alone.
  - title: Applying the ratio
    cites: {29: "17"}
    when:
    - replacement_capex
    - reinforcement_capex
    reading: >-
      The substation ratio is applied to the whole HV figure of the other activities. A ratio above
      100% would leave them a negative HV figure, so it fails a check.
    evidence: This rests on the text alone.
  - title: LV mains split
    cites: {29: "33"}
    when:
    - lv_mains_use
    reading: >-
      The company's own average is its length of LV mains over its LV end users. A split above 100%
      fails a check.
    evidence: This rests on the text alone.
- heading: The linked set
  readings:
  - title: EDCM notional assets
    cites: {29: "4(e)"}
    models: [pcdm, edcm]
    options: {linked: 1}
    reading: >-
      The EDCM's notional assets are its shared assets, before caps and collars, and its sole use
      assets for demand and generation.
    evidence: The power-models program agrees.
  - title: EDCM revenue
    cites: {16: "90"}
    models: [cdcm, edcm]
    options: {linked: 1}
    reading: >-
      EDCM revenue is what the sites' final, rounded charges raise, net of credits. So the two
      methodologies together meet allowed revenue before the CDCM's own rounding.
    evidence: This is our reading.
  - title: System maximum load
    cites: {17/18: "9.2"}
    models: [cdcm, edcm]
    options: {linked: 1}
    reading: >-
      The CDCM's system maximum load is that from forecast units, before the adjustment for standing
      charges. The same load divides the CDCM's assets at each level.
    evidence: >-
      ¶9.2 names table 2506 of the earlier CDCM model. In nine sets of real inputs, power-models
      uses this load, to within 1e-8. The adjusted load differs by 12% to 44% at some level.
  - title: Unrounded tariffs
    cites: {17/18: "25.2"}
    models: [cdcm, edcm]
    options: {linked: 1}
    reading: The EDCM discounts the CDCM's unrounded tariffs, in every version.
    evidence: >-
      Published tariffs for 2022/23 agree. For earlier years power-models starts from rounded
      tariffs, and we had no published figures.
  - title: Going round the loop
    cites: {other: "Not in the schedules"}
    models: [cdcm, edcm, pcdm]
    options: {linked: 1}
    reading: >-
      The schedules do not say how often the three models should pass their figures round. We go on
      until nothing moves, so a company that stops sooner may differ in a last decimal place.
    evidence: This is our reading.
