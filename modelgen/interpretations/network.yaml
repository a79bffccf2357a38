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
    reading: A branch's flow is the MVA at its larger end. A transformer's secondary is an option.
    evidence: It reproduces Table 6.32. Ratings refer to the secondary.
  - title: Contingencies
    cites: {17 Annex 1: "7.5", 18 Annex 1: "6.5"}
    reading: Contingencies are an input. Losing each branch alone is a labelled fallback.
    evidence: An outage takes a protection zone, with the actions that follow.
  - title: The intact network
    cites: {17 Annex 1: "7.6", 18 Annex 1: "6.9"}
    reading: The intact network is tested too.
    evidence: LRIC floors the security factor at 1. FCP is silent.
  - title: Lost load
    cites: {other: "Not in the schedules"}
    reading: >-
      Load that is cut off is reported, and the rest of the network is solved. A case that does not
      converge stops the run.
    evidence: The text is silent. Skipping a case could hide the worst flow.
  - title: Taps
    cites: {18 Annex 1: "6.22", 17/18: "30.2"}
    reading: >-
      Taps regulate in base and outage cases, the latter starting from the base case's positions.
      They are frozen for increments and for the flow of load alone.
    evidence: The text freezes them for increments only.
  - title: Tiny flows
    cites: {other: "Not in the schedules"}
    reading: A flow under 1 W or 1 VAr is no flow.
    evidence: The solver's dust must not decide a test for zero flow.
  - title: Diversity
    cites: {17 Annex 1: "5.9–5.25"}
    reading: >-
      The charging year's diversity factors apply in every year. A negative load keeps its
      proportion to the loads beneath it.
    evidence: Only one set of substation peaks is given.
  - title: Negative loads
    cites: {other: "Schedule 17 Annex 1, Attachment 3"}
    reading: A negative load counts in a group's demand, but is no node and recovers no cost.
    evidence: It is modelled demand, but no customer.
- heading: FCP
  models: [fcp]
  readings:
  - title: The formula
    cites: {17 Annex 1: "9.2–9.3", other: "Schedule 17 Annex 2"}
    reading: The charge is `i A exp(-2iY) / (D (1 - exp(-iT)))`.
    evidence: >-
      This is the printed formula with its growth rate put in. It holds at year 0 and for flat
      demand, where the printed form divides by zero.
  - title: The worked example
    cites: {other: "Schedule 17 Annex 1, Attachment 1"}
    reading: The formula stands over the worked example.
    evidence: >-
      The example's constant implies 6.3%, at which the formula gives 3.1734, 1.2472 and 9.0784. It
      prints 3.24, 1.28 and 9.18: its factors do not follow from its own inputs. Nothing is tuned to
      them.
  - title: Years
    cites: {17 Annex 1: "7.3, 7.6"}
    reading: >-
      The charging year is year 0, years are whole, and the study ends in year 9. A branch
      overloaded in year 0 is charged then, with a warning.
    evidence: >-
      The example's year 1 already has growth. A shift of one year moves a charge by about twice the
      discount rate.
  - title: Forecasts
    cites: {17: "2.5"}
    reading: >-
      A forecast is not extrapolated for you: each later year needs a figure or a growth rate.
    evidence: The text gives no rule, and flat demand would lower the charge.
  - title: Group demand
    cites: {17 Annex 1: "6.5", other: "Attachment 3"}
    reading: Group demand is the size of summed load, without losses or generation.
    evidence: The reported demand is built so.
  - title: Two parents
    cites: {17 Annex 1: "6.5"}
    reading: A group with two parents counts in full in the demand of each.
    evidence: The text has no sharing. Each parent's charge is lower than sharing would make it.
  - title: Weights
    cites: {17 Annex 1: "9.4–9.6"}
    reading: >-
      Grandparents, a hybrid's demand, and a site in several groups are weighted as hybrid parents
      are.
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
      An N-2 counts if it loses a branch of a group with over 300 MW and at most 1,500 MW of load.
      Under the fallback, such a group with none listed has every pair of its branches tested.
    evidence: Class E is judged in the charging year.
- heading: LRIC
  models: [lric]
  readings:
  - title: Present value
    cites: {18: "2.9"}
    reading: Present value is the cost times utilisation to the power `ln(1 + d) / ln(1 + growth)`.
    evidence: It is the same as discounting by years to reinforcement, and it holds at zero flow.
  - title: The increment
    cites: {18 Annex 1: "8.6", other: "Attachment 1"}
    reading: >-
      Costs are divided by 105.26 kVA, as printed. The sense check uses 0.1 / 0.95 MVA unrounded.
    evidence: The text rounds it only in the first.
  - title: One k
    cites: {"18 Annex 1, Attachment 1": "6–7"}
    reading: One `k` serves all nodes and both scenarios. It can be typed.
    evidence: Otherwise results would depend on how the network is split.
  - title: Overloaded branches
    cites: {18: "2.9"}
    when:
    - No branch is overloaded in the charging year
    reading: An overloaded branch has negative years, with a warning.
    evidence: No floor is stated.
  - title: Equal costs
    cites: {18: "2.20"}
    reading: Equal costs in the two scenarios count as peak.
    evidence: The text puts them in neither. It arises when both are zero.
  - title: Recovery factors
    cites: {18 Annex 1: "8.11"}
    reading: The sign of the incremental cost picks the recovery factor, for generation too.
    evidence: >-
      8.6 and 8.7 sort the amounts by who pays, which for a generator at peak is the other way. 8.11
      is explicit. It can change a generator's charge severalfold.
  - title: Off-peak recovery
    cites: {18 Annex 1: "8.4, 8.6"}
    reading: Off-peak recovery uses minimum demand.
    evidence: 8.6 names the maximum, against 8.4.
  - title: Hybrids
    cites: {18 Annex 1: "8.18–8.19"}
    reading: >-
      A hybrid's weights are kVA, or equal if there is none. Only the site's own demand leaves its
      nodes.
    evidence: Zeroing a whole node would lose other customers' power factor.
  - title: The worked example
    cites: {other: "Schedule 18 Annex 1, Attachment 2"}
    reading: Attachment 2 is run at 6.9%, without the sense check or recovery factors.
    evidence: Its figures imply the rate, and apply neither step.
- heading: Network use factors
  models: [nuf]
  readings:
  - title: Measuring MW
    cites: {17/18: "30.2"}
    reading: MW are measured at a branch's `from` end, and the threshold of 1 kVA is 1 kW.
    evidence: The changes are in MW.
  - title: Base flow load
    cites: {17/18: "30.6"}
    reading: Base flow load comes from a load flow with no generation.
    evidence: Summing sensitivities would differ only in losses.
  - title: Generation-dominated branches
    cites: {17/18: "30.6"}
    reading: >-
      The inequality defines a generation-dominated branch. One with no flow gets no allocation.
    evidence: No other definition is given.
  - title: Annuities
    cites: {17/18: "30.6"}
    reading: Asset values are annuitised at the discount rate over 40 years.
    evidence: No rate is given, and it cancels in the factors.
  - title: Nodes without demand
    cites: {17/18: "30.10"}
    reading: A node without demand has the factor that a very small demand would have.
    evidence: The text gives 0/0.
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
      A site modelled as generation is generation-dominated. Under LRIC one modelled as load is not.
      Under FCP it may be.
    evidence: >-
      FCP models a site that imports and exports as load, but borrows LRIC's test of dominance.
  - title: Auxiliary import
    cites: {17 Annex 1: "5.6–5.8"}
    models: [fcp]
    reading: >-
      Under FCP, generation whose import capacity is at most a tenth of its export draws no warning.
    evidence: Such import is auxiliary. The tenth is ours.
  - title: F factors
    cites: {17: "6.3", 18: "6.4"}
    reading: >-
      A generator with no output at maximum demand has an F factor of zero. A site on several buses
      takes its highest.
    evidence: It is modelled so.
  - title: Sole use
    cites: {17/18: "14.2–14.3"}
    reading: >-
      A branch is sole use if no other site could use it, open points included, and it has no cost
      or asset value.
    evidence: A branch that the studies price is shared by the company's own account.
  - title: Customer category
    cites: {17/18: "15.6"}
    reading: >-
      The category follows the route of fewest branches from an infeed. A circuit with no cost or
      value is within a substation. A site on several buses takes the category of its largest
      connection.
    evidence: >-
      The text is silent on meshes, and a model does not say what is co-located. So a typed category
      always wins.
- heading: Caps and collars
  models: [nuf]
  readings:
  - title: Reset years
    cites: {17/18: "18.6"}
    reading: They are reset in 2017/18, 2020/21 and every third year after.
    evidence: An undated draft has 2019/20 and 2022/23. The schedule stands over it.
  - title: Averaging
    cites: {17/18: "18.4, 18.7"}
    reading: >-
      Each site is averaged first, over the years in which its category used the level. Zeros and
      ones are dropped from the averages, judged at six decimal places.
    evidence: 18.7 applies 18.4 to the average.
  - title: Percentiles
    cites: {17/18: "18.4"}
    reading: Percentiles are interpolated, as by a spreadsheet's `PERCENTILE`.
    evidence: No rule is given.
  - title: Generation-dominated defaults
    cites: {17/18: "15.13, 18.4"}
    reading: The defaults of generation-dominated sites are left out.
    evidence: >-
      They would feed old collars into new ones. 18.4 does not list this exclusion: to count them,
      give their factors and clear `generation_dominated`.
  - title: No factors
    cites: {17/18: "18.4"}
    reading: A side with no factors fails a check, unless a value is typed for it.
    evidence: The text is silent.
