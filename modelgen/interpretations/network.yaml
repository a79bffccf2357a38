title: Power flow, charge 1 and network use factors
about: >-
  Our copy of the annexes lacks its figures and paragraph numbers. The numbers here are counted, and
  those in section 5 and after 30.6 may be out by one or two.
sections:
- heading: Load flows
  models: [fcp, lric, nuf]
  readings:
  - title: A branch's flow
    cites: {18 Annex 1: "6.3, 7.5"}
    reading: >-
      A branch's flow is the MVA at whichever end it is larger. A transformer's flow can be taken at
      its secondary instead.
    evidence: The larger end reproduces Table 6.32, but ratings refer to the secondary.
  - title: Contingencies
    cites: {17 Annex 1: "7.5", 18 Annex 1: "6.5"}
    reading: >-
      Contingencies are an input. If none is given, each branch is lost alone, and a warning says
      so.
    evidence: A real outage takes out a protection zone, and switching follows it.
  - title: The intact network
    cites: {17 Annex 1: "7.6", 18 Annex 1: "6.9"}
    reading: The intact network is tested as well as each outage.
    evidence: LRIC's security factor cannot be below 1. The text for FCP is silent.
  - title: Lost load
    cites: {other: "Not in the schedules"}
    reading: >-
      Load that is cut off is reported, and the rest of the network is solved. A case that does not
      converge stops the run.
    evidence: The text is silent. Skipping a case could hide the worst flow.
  - title: Taps
    cites: {18 Annex 1: "6.22", 17/18: "30.2"}
    reading: >-
      Tap changers regulate in the base case, and in each outage from the base case's positions.
      They are frozen for increments and for the flow of load alone.
    evidence: The text freezes them for increments only.
  - title: Tiny flows
    cites: {other: "Not in the schedules"}
    reading: A flow under 1 W or 1 VAr counts as none.
    evidence: The solver's rounding errors must not decide a test for zero flow.
  - title: Diversity
    cites: {17 Annex 1: "5.9–5.25"}
    reading: >-
      The charging year's diversity factors apply in every year. A negative load keeps its
      proportion to the loads beneath it.
    evidence: Only one set of substation peaks is given.
  - title: Negative loads
    cites: {other: "Schedule 17 Annex 1, Attachment 3"}
    reading: A negative load counts in a group's demand, but is not a node and recovers no cost.
    evidence: It is part of the modelled demand, but is not a customer.
- heading: FCP
  models: [fcp]
  readings:
  - title: The formula
    cites: {17 Annex 1: "9.2–9.3", other: "Schedule 17 Annex 2"}
    reading: >-
      The charge is `i A exp(-2iY) / (D (1 - exp(-iT)))`, for a discount rate i, a cost A, a demand
      D, Y years to reinforcement and a recovery period of T years.
    evidence: >-
      This is the printed formula with its growth rate put in. It holds at year 0 and for flat
      demand, where the printed form divides by zero.
  - title: The worked example
    cites: {other: "Schedule 17 Annex 1, Attachment 1"}
    reading: Where the formula and the worked example disagree, we follow the formula.
    evidence: >-
      The example implies a discount rate of 6.3%, at which the formula gives 3.1734, 1.2472 and
      9.0784. It prints 3.24, 1.28 and 9.18, using factors that do not follow from its own inputs.
  - title: Years
    cites: {17 Annex 1: "7.3, 7.6"}
    reading: >-
      The charging year is year 0, years are whole, and the study ends in year 9. A branch that is
      already overloaded is charged for in year 0, with a warning.
    evidence: >-
      The worked example's year 1 already has growth. A shift of one year moves a charge by about
      twice the discount rate.
  - title: Forecasts
    cites: {17: "2.5"}
    reading: A forecast is not extrapolated, so each later year needs a figure or a growth rate.
    evidence: The text gives no rule, and flat demand would lower the charge.
  - title: Group demand
    cites: {17 Annex 1: "6.5", other: "Attachment 3"}
    reading: A group's demand is the kVA of its loads added together, without losses or generation.
    evidence: The demand that the annex reports is built in this way.
  - title: Two parents
    cites: {17 Annex 1: "6.5"}
    reading: A group with two parents counts in full in the demand of each.
    evidence: The text does not share it. Each parent's charge is lower than sharing would make it.
  - title: Weights
    cites: {17 Annex 1: "9.4–9.6"}
    reading: >-
      The weights for a hybrid group's parents also serve for its grandparents and its demand, and
      for a site that is in several groups.
    evidence: The text covers only the parents' charge.
  - title: Open circuits
    cites: {17 Annex 1: "6.2"}
    reading: A normally open circuit between two groups is in the group of its `from` bus.
    evidence: The text is silent.
  - title: Standby parts
    cites: {17 Annex 1: "6.4"}
    reading: >-
      A part without demand joins the one group that its open points reach, unless it has a name of
      its own.
    evidence: Whether it exists solely for standby is the DNO's judgement.
  - title: Second outages
    cites: {17 Annex 1: "7.5"}
    reading: >-
      An N-2 outage counts if it loses a branch of a group with over 300 MW and at most 1,500 MW of
      load. If each branch is being lost alone and such a group has no N-2 listed, every pair of its
      branches is tested.
    evidence: These are the groups of class E, which we judge by the charging year's load.
- heading: LRIC
  models: [lric]
  readings:
  - title: Present value
    cites: {18: "2.9"}
    reading: >-
      Present value is the cost times utilisation to the power `ln(1 + d) / ln(1 + growth)`, where d
      is the discount rate.
    evidence: It is the same as discounting by years to reinforcement, and it holds at zero flow.
  - title: The increment
    cites: {18 Annex 1: "8.6", other: "Attachment 1"}
    reading: >-
      Costs are divided by an increment of 105.26 kVA, as printed. The sense check uses 0.1 / 0.95
      MVA, unrounded.
    evidence: The text rounds the increment only for costs.
  - title: One k
    cites: {"18 Annex 1, Attachment 1": "6–7"}
    reading: >-
      One value of the sense check's factor k serves all nodes and both scenarios. You can type it.
    evidence: Otherwise results would depend on how the network is split.
  - title: Overloaded branches
    cites: {18: "2.9"}
    when:
    - No branch is overloaded in the charging year
    reading: An overloaded branch has a negative number of years to reinforcement, with a warning.
    evidence: No floor is stated.
  - title: Equal costs
    cites: {18: "2.20"}
    reading: A cost that is equal in the peak and off-peak scenarios counts as peak.
    evidence: The text puts it in neither. This arises when both are zero.
  - title: Recovery factors
    cites: {18 Annex 1: "8.11"}
    reading: The sign of the incremental cost picks the recovery factor, for generation too.
    evidence: >-
      ¶8.11 says so. ¶8.6 and 8.7 sort the amounts by who pays, which is the other way round for a
      generator at peak. The choice can change a generator's charge severalfold.
  - title: Off-peak recovery
    cites: {18 Annex 1: "8.4, 8.6"}
    reading: Off-peak recovery uses minimum demand.
    evidence: ¶8.4 names minimum demand, though ¶8.6 names the maximum.
  - title: Hybrids
    cites: {18 Annex 1: "8.18–8.19"}
    reading: >-
      A site on several nodes weights them by its kVA, or equally if it has none. Only that site's
      own demand is taken off those nodes.
    evidence: Setting a whole node to zero would lose the other customers' power factor.
  - title: The worked example
    cites: {other: "Schedule 18 Annex 1, Attachment 2"}
    reading: >-
      We reproduce Attachment 2 at a discount rate of 6.9%, without the sense check or recovery
      factors.
    evidence: Its figures imply the rate, and apply neither step.
- heading: Network use factors
  models: [nuf]
  readings:
  - title: Measuring MW
    cites: {17/18: "30.2"}
    reading: MW are measured at a branch's `from` end, and the threshold of 1 kVA is taken as 1 kW.
    evidence: The changes that it tests are in MW.
  - title: Base flow load
    cites: {17/18: "30.6"}
    reading: The text's "base flow load" comes from a load flow with no generation.
    evidence: Summing sensitivities would differ only in losses.
  - title: Generation-dominated branches
    cites: {17/18: "30.6"}
    reading: >-
      The inequality in the text defines a generation-dominated branch. A branch with no flow has
      none of its value allocated.
    evidence: No other definition is given.
  - title: Annuities
    cites: {17/18: "30.6"}
    reading: Asset values are annuitised at the discount rate over 40 years.
    evidence: No rate is given, and it cancels in the factors.
  - title: Nodes without demand
    cites: {17/18: "30.10"}
    reading: A node without demand has the factor that a very small demand would have.
    evidence: The formula divides zero by zero.
  - title: Unused levels
    cites: {17/18: "30.11"}
    reading: A level that no CDCM-dominated node uses has no factor.
    evidence: There is nothing to divide by.
  - title: Sites on several nodes
    cites: {17/18: "30.12"}
    reading: A site on several nodes weights their factors by its kW.
    evidence: The text is silent.
- heading: What the EDCM takes about each site
  models: [fcp, lric]
  readings:
  - title: Dominance
    cites: {17/18: "15.13", 17 Annex 1: "5.7–5.8"}
    reading: >-
      A site that is modelled as generation is generation-dominated. One that is modelled as load is
      not under LRIC, but may be under FCP.
    evidence: >-
      FCP models a site that imports and exports as load, but borrows LRIC's test of dominance.
  - title: Auxiliary import
    cites: {17 Annex 1: "5.6–5.8"}
    models: [fcp]
    reading: >-
      A site may be modelled as generation, with no warning, if its import capacity is at most a
      tenth of its export capacity.
    evidence: We take such import to be auxiliary. The figure of a tenth is our own.
  - title: F factors
    cites: {17: "6.3", 18: "6.4"}
    reading: >-
      A generator with no output at maximum demand has an F factor of zero. A site on several buses
      takes its highest.
    evidence: The network model gives it no output.
  - title: Sole use
    cites: {17/18: "14.2–14.3"}
    reading: >-
      A branch is a sole use asset if no other site could use it, even through an open point, and it
      has no cost or asset value.
    evidence: By giving a branch a cost in the studies, the company treats it as shared.
  - title: Customer category
    cites: {17/18: "15.6"}
    reading: >-
      The category follows the route of fewest branches from an infeed. A circuit with no cost or
      value is taken to be within a substation. A site on several buses takes the category of its
      largest connection.
    evidence: >-
      The text is silent on meshes, and a network model does not say which assets share a location.
      So a typed category always wins.
- heading: Caps and collars
  models: [nuf]
  readings:
  - title: Reset years
    cites: {17/18: "18.6"}
    reading: Caps and collars are reset in 2017/18, 2020/21 and every third year after.
    evidence: The schedule says so, though an undated draft has 2019/20 and 2022/23.
  - title: Averaging
    cites: {17/18: "18.4, 18.7"}
    reading: >-
      Each site's factors are averaged first, over the years in which its category used the level.
      Averages of 0 or 1, to six decimal places, are then left out.
    evidence: ¶18.7 applies ¶18.4 to the average.
  - title: Percentiles
    cites: {17/18: "18.4"}
    reading: Percentiles are interpolated, as by a spreadsheet's `PERCENTILE`.
    evidence: No rule is given.
  - title: Generation-dominated defaults
    cites: {17/18: "15.13, 18.4"}
    reading: The default factors of generation-dominated sites are left out.
    evidence: >-
      They would feed old collars into new ones. ¶18.4 does not list this exclusion, so to count
      them, give their factors and clear `generation_dominated`.
  - title: No factors
    cites: {17/18: "18.4"}
    reading: >-
      A level with no factors above 1 has no cap, and one with none below 1 has no collar. This
      fails a check, unless you type a value.
    evidence: The text is silent.
