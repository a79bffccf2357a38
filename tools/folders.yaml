# What the files and columns of a study's folder mean, for the manual. Their ranges and defaults come
# from the readers. Columns that share a meaning are listed together, with commas between them.
network:
  title: The files of a network study
  about: >-
    `modelgen example fcp` writes such a folder, and [Network studies](../network-studies.md) says how
    to use it. The first four files are needed. Power is in MW and MVAr, and impedance is per unit on
    `base_mva`. Names ignore letter case. A `note` column is passed over. Any other unknown column or
    CSV file gets a warning, or is refused if it looks misspelt.
  files:
    parameters.csv:
      about: This file has the columns `name` and `value`, and a row for any of these parameters.
      columns:
        discount_rate: The pre-tax real cost of capital, such as `3.72%`. Only `link --network` can do without it.
        format: The version of the folder's layout. A later version is refused.
        company, status: The company and your own label for the inputs, for the Cover.
        charging_year: Year 0 of the study. It is that of the model version if left out, and is needed with past factors.
        base_mva: The base for impedances.
        slack_bus, slack_voltage_pu: An infeed and its voltage, for a network that has no `infeed_pu`. The voltage is 1 if left out.
        contingencies: "`listed` tests only the outages in `contingencies.csv`, and is the default if that file is there. `each branch alone` also loses each closed branch that no listed N-1 outage loses."
        diversity: How diversity is applied. It must be given if there is a `substations.csv`, and is otherwise `none`.
        transformer_flow: Where a transformer's flow is measured. It is the larger end if left out.
        fcp_years: The years that FCP looks at, written like `0 to 9`.
        maintenance_share: Demand in the maintenance period, as a share of maximum demand.
        annuity_years: The annuity period. It is 40 years if left out.
        lric_growth_rate: The yearly growth that LRIC assumes. It is 1% if left out.
        lric_low_flow_mva: LRIC's sense check takes flows below this as low. It is 0.5 if left out.
        lric_k: The factor k of LRIC's sense check. It is worked out if left out.
        ? cap 132kV, cap 132kV/EHV, cap EHV, cap EHV/HV, cap 132kV/HV
        : A cap on network use factors, which is used only where no past factor is above 1.
        ? collar 132kV, collar 132kV/EHV, collar EHV, collar EHV/HV, collar 132kV/HV
        : A collar, which is used only where no past factor is below 1.
    buses.csv:
      about: Each row is a bus.
      columns:
        bus: The name of the bus.
        kv: Its voltage. Give the star point of a three-winding transformer the secondary's voltage.
        infeed_pu: A value makes the bus an ideal infeed at this voltage.
        fcp_group: A name for the network group that the layout puts this bus in. Naming one bus of each group is enough. Two parts with one name are priced as one.
        parent_group: The group that supplies this one. It is checked against the layout.
    branches.csv:
      about: Each row is a circuit, a switch or a transformer. A branch between two voltages is a transformer.
      columns:
        branch, from, to: The name of the branch, and the buses at its ends.
        level: The network level. It follows from the voltages if left out.
        r_pu, x_pu: The series impedance, which is needed unless the folder has `flows.csv`. Zero makes a switch.
        b_pu: The total charging susceptance.
        winter_mva, summer_mva: The ratings at maximum demand and at minimum demand.
        maintenance_mva: The rating for N-2 outages. It is the summer rating if left out.
        cost_gbp: The cost of reinforcement. Enter 0 for transmission and sole use assets.
        asset_value_gbp: The value for network use factors. It is the cost if left out.
        sole_use_gbp: The value of a branch that serves one EDCM site alone. Its cost and asset value must be zero.
        normally_open: Whether the branch is open in normal running.
        tap: The tap position. Taps are on the higher-voltage winding, so a positive one lowers the secondary's voltage.
        tap_step: The size of one step, such as `0.0125`.
        target_pu: With a target, the taps move until the secondary's voltage is within the deadband of it.
        tap_min, tap_max: The lowest and highest positions to which the taps can move.
        deadband_pu: How far the voltage may be from the target. It is one step either way if left out.
    injections.csv:
      about: >-
        Each row is a site's load or generation at one bus, and power is positive in the direction of
        its kind. Under LRIC, a site that both imports and exports has its dominant kind. Under FCP it
        is load, unless its import is only auxiliary.
      columns:
        site, bus: The name of the site, and its bus. A site on several buses has a row for each.
        kind: Whether the site is modelled as load or as generation.
        class: The methodology under which the site is charged.
        max_mw, max_mvar: The power at maximum demand, before diversity. Both are needed for load.
        capacity_mw, f_factor: For generation with no `max_mw`, their product is its output at maximum demand. On an EDCM load, `f_factor` decides only the export credit.
        min_mw, min_mvar: The power at minimum demand, which LRIC uses as it stands. Without `min_mw`, the GSP's factors in `substations.csv` give it. Without `min_mvar`, the power factor is kept.
        fcp_annual_growth: The growth of load in years that have no forecast. It is needed if the site's forecast leaves out a year, so enter 0 for none.
        maintenance_share: The site's own share, in place of the parameter.
        substation: The nearest substation above the site. It is needed for load if there is diversity.
    sections.csv:
      about: >-
        This optional file lists the sections of a composite branch, in series. They fill that branch's
        blanks in `branches.csv`. A typed value wins, with a warning if it is more than 1% away.
      columns:
        branch, section: The branch, and a name for the section.
        r_pu, x_pu, b_pu: The sections' figures are added up.
        winter_mva, summer_mva, maintenance_mva: The lowest rating counts.
        quantity, unit_cost_gbp: The branch's cost is the sum of quantity times unit cost.
    forecasts.csv:
      about: This optional file gives load in later years, for FCP.
      columns:
        site, bus: The site, and its bus if it has more than one.
        year: 1 for the year after the charging year, and so on.
        max_mw, max_mvar: The load at maximum demand, before diversity.
    substations.csv:
      about: This optional file gives observed peaks, from which diversity is worked out.
      columns:
        substation, parent: The substation, and the one above it. A GSP has no parent.
        max_mw: The observed peak.
        losses_mw: The losses down to the next level.
        bus: The bus that takes the negative load, under that method of diversity.
        min_mw, generation_coincidence: For a GSP, these give the load and the generation at minimum demand.
    contingencies.csv:
      about: This optional file lists outages, with a row for each action.
      columns:
        contingency: The name of the outage.
        test: It is `N-1` if left out.
        action, item: "`lose`, `open` and `close` name a branch. `curtail` and `transfer` name a site."
        share: The share of the site that is curtailed or transferred. It is all of it if left out.
        to_bus: The bus to which the site is transferred.
    past_factors.csv:
      about: >-
        This optional file gives all areas' uncapped network use factors in earlier years. With
        `parameters.csv` alone, it gives caps and collars without a network.
      columns:
        site, area, year: The site, its DNO area and the charging year.
        category: The site's customer category.
        generation_dominated: Whether the site was generation-dominated.
        132kV, 132kV/EHV, EHV, EHV/HV, 132kV/HV: The site's factor at this level.
    flows.csv:
      about: >-
        This optional file gives load flows from other software. Every branch needs a row at `maximum`
        demand, in each year for FCP. LRIC also needs `minimum`, and N-2 outages need `maintenance`.
      columns:
        branch, scenario, year: The branch, the level of demand and the year of the study.
        base_mva: The flow with the network intact.
        contingency_mva, contingency: The flow in the worst outage, and the name of that outage.
        base_mw, load_only_mw: The active flow with and without generation. Network use factors need both, at maximum demand in year 0.
    increments.csv:
      about: >-
        With `flows.csv`, this file lists each flow that an increment of 0.1 MW changes. The increment
        is more load at maximum demand, and more generation at minimum demand.
      columns:
        bus, kind, branch: The node that takes the increment, and the branch whose flow changes.
        max_change_mva, min_change_mva: The change at maximum and at minimum demand. LRIC needs both.
        max_change_mw: The change in active flow. Network use factors need it.
    lost_load.csv:
      about: With `flows.csv`, this optional file lists the load that outages cut off. Without it, none is reported.
      columns:
        contingency, scenario, year: The outage, the level of demand and the year of the study.
        lost_mw, sites: The load that is lost, and its sites with `; ` between them.
loads:
  title: The files of a study of loads
  about: >-
    `modelgen example loads` writes such a folder, and [its page](../loads.md) says how to use it. Only
    `groups.csv` is needed. A half-hourly file has a column `start` and a column for each load, in kWh
    or kVArh for each half hour. You can split the data of substations or sites between files, by year
    or by column, by adding to the name, as in `substation_kwh_2024.csv`.
  files:
    groups.csv:
      about: >-
        This half-hourly file has a column `system`, and one for each tariff before revenue matching,
        such as `Domestic Aggregated`. It gives load factors and coincidence factors.
    correction.csv:
      about: >-
        This half-hourly file has a column `factor`, for GSP group correction. Without it, the readings
        are taken as already corrected.
    time_bands.yaml:
      about: >-
        These are [the time bands](../schedule.md#time-bands), or a Schedule of charges saved as
        `time_bands.xlsx`. They give the units and hours in each band, and the charts of daily shapes.
        Substations and sites need them.
    substations.csv:
      about: Diversity allowances need every substation of a level, or a sample that stands for them all.
      columns:
        substation: The name that heads its half hours.
        level: The network level, named as in the CDCM, such as `EHV/HV`.
        stands_for: How many substations this one stands for, if its level is sampled.
    substation_kwh.csv:
      about: This half-hourly file has a column for each substation. It gives peaking probabilities and diversity allowances.
    substation_kvarh.csv:
      about: This half-hourly file has a column for each substation. It gives the kVAr for each kVA.
    sites.csv:
      about: Each row is an EHV site.
      columns:
        site: The name that heads its half hours, and that it has in the EDCM.
        import_kva, export_kva: Its maximum import and export capacities.
        gsp: For a generator, the GSP whose generation coincidence factor it counts towards.
    site_import_kwh.csv:
      about: This half-hourly file has a column for each site. It gives the super-red kW for each kVA.
    site_kvarh.csv:
      about: This half-hourly file has a column for each site, and lagging kVArh are positive. It gives the super-red kVAr for each kVA.
    site_export_kwh.csv:
      about: This half-hourly file has a column for each generator. It gives super-red export and generation coincidence factors.
    parameters.csv:
      about: This file has the columns `name` and `value`, and a row for any of these parameters.
      columns:
        format: The version of the folder's layout. A later version is refused.
        company, status: The company and your own label for the inputs, for the Cover.
        charging_year: The year that prices are set for, which picks the list of tariffs and the calendar. It is that of the model version if left out.
        years: How many of the latest years of data to use.
        peak_days: The default, 1, takes the system's highest half hour. 2 or 3 average the peaks of its highest days.
        weight_by_load: The default, 1, weights substations by their peak load. 0 gives each the same weight.
        export_kvar_threshold: Reactive flow above this share of import capacity is put down to export. It is 50% if left out.
        time_zone, date_order, stamps: These are as the options of `modelgen bill`, for files that do not show them.
