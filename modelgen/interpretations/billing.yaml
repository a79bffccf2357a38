title: Time bands, bills and the Schedule of charges
about: No real invoice was available, so the readings for bills rest on the legal text alone.
sections:
- heading: Time bands
  models: []
  readings:
  - title: Bank holidays
    cites: {16: "41"}
    reading: >-
      A band goes by the day of the week. A bank holiday is an ordinary day, and wording that treats
      it apart is refused.
    evidence: Published wording mentions bank holidays only to include them.
  - title: Clock changes
    cites: {16: "41"}
    reading: >-
      A band's hours are the real half hours from 1 April to 31 March. The hour that comes twice in
      October counts twice, and the one skipped in March does not count.
    evidence: >-
      The counts equal the hours in the DNOs' inputs. No published band has an edge within that
      hour, so this does not test the clock changes.
  - title: Irregular bands
    cites: {16: "41"}
    reading: >-
      Bands that differ between weekdays or between Saturday and Sunday are used as given, with a
      warning. So are red, amber and green bands that change with the season.
    evidence: The paragraph does not allow them, but an analyst may want to try them.
  - title: Past midnight
    cites: {16: "41"}
    reading: A span past midnight (22:00 to 07:00) is refused.
    evidence: It does not say whether Friday night's or Monday morning's hours are meant.
- heading: Bills
  models: []
  readings:
  - title: Capacity used
    cites: {16: "155, 159"}
    reading: >-
      The capacity used in a half hour is twice the square root of the sum of the squares of the kWh
      and the greater of the two kVArh readings.
    evidence: Schedule 17, section 20 gives the same formula.
  - title: Exceeded capacity
    cites: {16: "153, 156"}
    reading: >-
      Exceeded capacity is the highest excess among the month's readings, for each day of that month
      that is billed.
    evidence: >-
      ¶153 charges for the month of the breach, so the parts of a month must add up to the whole.
      Months are in UK clock time.
  - title: Exceeded export
    cites: {16: "161"}
    reading: A CDCM generator pays nothing for exceeded export capacity.
    evidence: The text gives its export demand for information only.
  - title: Several MPANs
    cites: {16: "137, 148"}
    reading: >-
      A site's MPANs are added up, channel by channel and half hour by half hour. Import and export
      are not netted.
    evidence: The text groups them for charging, and gives no working.
  - title: De-energised sites
    cites: {16: "139–140"}
    reading: >-
      If a meter advances while its site is said to be de-energised, the site is taken as energised
      from that day. De-energised days pay no exceeded capacity.
    evidence: The readings are the only evidence of the date.
  - title: Profiles
    cites: {16: "128–130, 140A"}
    reading: Profile-settled consumption is spread by a profile that the user gives.
    evidence: Profiles come from settlement, and are not in the schedule.
  - title: Measurement classes
    cites: {16: "132C, 135A"}
    reading: The tariff is named by the user, and not chosen from the measurement class.
    evidence: >-
      A class does not settle the tariff, which also depends on the voltage, the use of the premises
      and the residual band. The MPAN's LLFC gives all of these.
  - title: Who has the rebate
    cites: {16: "177"}
    reading: >-
      An EHV site is paid the rebate only if it has an export charge, an export capacity or exported
      units.
    evidence: The scheme is for customers with generation.
  - title: Reactive allowance
    cites: {16: "164–172"}
    reading: The reactive allowance is 0.33 kVArh for each kWh, half hour by half hour.
    evidence: The text's square root is 0.3287, which is taken to two decimal places.
  - title: Flows both ways
    cites: {16: "158, 162, 167, 171"}
    reading: >-
      Reactive flows count in any half hour with active power in the tariff's direction, even if
      there is some in the other direction too.
    evidence: The text makes no exception.
  - title: Rounding
    cites: {16: "173"}
    reading: >-
      Each line is rounded to the penny, halves away from zero. The total is the sum of the lines.
    evidence: The text rounds rates only.
  - title: Empty charges
    cites: {16: "128–130"}
    reading: >-
      An empty charge is zero. A one-rate tariff of 2020/21 has its rate at all times. A two-rate
      tariff is refused.
    evidence: Publishers leave zeros empty. A two-rate meter's times are not in the annex.
  - title: The rebate
    cites: {16: "177–178"}
    reading: >-
      The rebate is £2 × MW × (unplanned + half of planned − baseline minutes) ÷ 60, and never a
      charge. Exactly £5 is paid.
    evidence: The price is by the hour but the durations are in minutes.
  - title: Grid Code sites
    cites: {17/18: "20, 21.1–21.2"}
    reading: >-
      With `--grid-code`, reactive flows are ignored, but active power above the capacity is still
      charged.
    evidence: >-
      The tables could be read as freeing such sites from exceeded capacity altogether, but section
      20's rule for them would then have no use. A warning gives the sum, and `--grid-code-exempt`
      takes the other reading.
  - title: Export capacity
    cites: {17/18: "20, 21.2"}
    reading: >-
      The export capacity charge is on the maximum export capacity less any exempt part. Excess is
      measured from the whole maximum.
    evidence: The text defines them so.
  - title: Matching Annex 6
    cites: {17/18: "22"}
    reading: >-
      Annex 6 amends the site with the same name, or with an MPAN that no other site lists. Where
      sites share a name, it needs a code that tells them apart.
    evidence: >-
      The published schedules that we have say that Annex 6 takes precedence. An LLFC alone is not
      enough, since SSEN-SEPD gives one to over a dozen sites.
  - title: Struck rows
    cites: {17/18: "22"}
    reading: A row whose charges are struck through is superseded.
    evidence: UKPN strikes out rows of Annexes 2 and 6 when a later row replaces them.
  - title: Pricing a new site
    cites: {17/18: "22.3"}
    reading: >-
      A new site is priced on the figures that the other models gave the EDCM when the charges were
      published.
    evidence: The steps there run the power flow and the EDCM again, but not the CDCM.
  - title: Dates in Annex 6
    cites: {17/18: "22"}
    reading: A site in Annex 6 has those charges from the date given there, which is read day first.
    evidence: >-
      The published schedules that we have give `01/04/2022` and `01/04/2027`, the first days of
      their years.
- heading: The schedule that we write
  models: []
  readings:
  - title: FCP nodal prices
    cites: {other: "As published by DNOs"}
    reading: >-
      Under FCP, a group's local charge 1 is its own. Its remote charge 1 is the sum of its parent's
      and grandparent's, neither below zero.
    evidence: >-
      SSEN-SEPD's 2022/23 nodal prices have 15 different non-zero remote charges. Ten equal a local
      charge, and five the sum of two.
  - title: LRIC nodal prices
    cites: {other: "As published by DNOs"}
    reading: >-
      Under LRIC, nodal prices are as the power flow study gives them, negative ones included.
    evidence: UKPN-LPN publishes negative remote charges for 2027/28.
  - title: Last resort adders
    cites: {16: "101–102"}
    reading: >-
      The ordinary supplier of last resort cost is in Annex 7's first adder. The "excess" column is
      empty unless an excess cost is entered.
    evidence: Schedule 16 has one such adder (¶101–102). WPD-SWest publishes it so.
  - title: Tariffs in Annex 7
    cites: {other: "As published by DNOs"}
    reading: Annex 7 lists every tariff.
    evidence: >-
      WPD-SWest does the same. SSEN-SEPD and UKPN-LPN list only the tariffs that pay an adder.
