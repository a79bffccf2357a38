title: Annual Review Pack (Schedule 20)
about: >-
  The Panel's template and the DNOs' own packs were not available, so these rest on the text alone.
sections:
- heading: Readings
  models: [arp]
  readings:
  - title: The five years
    cites: {20: "1"}
    reading: The five years start with the charging year.
    evidence: The pack gives that year's indicative, then final, charges.
  - title: One model version
    cites: {20: "1"}
    reading: All five years use one model version. The Cover says so.
    evidence: A pack does not take up the amendments of its later years.
  - title: Past years
    cites: {20: "2(a)"}
    reading: >-
      A past year keeps the tariff list of its own model version, and years before 2020/21 use that
      year's list. No tariffs are calculated for the past.
    evidence: The text asks for past inputs only. The real 2019/20 inputs fit that list.
  - title: Missing history
    cites: {20: "2(a)"}
    reading: Missing history is left blank, with a warning, and fails no check.
    evidence: No tariff depends on it.
  - title: Pasting inputs
    cites: {20: "2(a)"}
    reading: Each year's inputs are laid out to be pasted into our CDCM, not the Panel's.
    evidence: The Panel's cell layout was not available.
  - title: Typical customers
    cites: {20: "2(b)"}
    reading: >-
      A typical customer has the tariff's volumes divided by its MPANs, in each year. A bill uses
      the rounded tariff, without VAT.
    evidence: The term is not defined.
  - title: Tariffs with no customer count
    cites: {20: "2(b)"}
    reading: >-
      Related MPAN and unmetered tariffs are billed on 1,000 kWh, in the tariff's mix of rates.
    evidence: They have no fixed charge, so the CDCM holds no count of them.
  - title: Tariffs with few customers
    cites: {20: "2(b)"}
    reading: >-
      An LDNO tariff with less than one customer in any year takes the average consumption of the
      all-the-way tariff. Any other tariff with no customers is marked, and has no consumption until
      you type one.
    evidence: >-
      Real forecasts have fractions of an MPAN, whose averages would give one LDNO tariff a bill of
      £3 million.
  - title: The household
    cites: {20: "2(b)"}
    reading: >-
      The household is on the first domestic tariff. The effect of changes in consumption and days
      is priced at the old tariff, and each other cause at the new consumption.
    evidence: The parts then add up to the change.
  - title: Typed values
    cites: {20: "2(c)"}
    reading: A typed value replaces the forecast, and later years carry on from it.
    evidence: A step change then needs only one entry.
  - title: Cost of capital
    cites: {20: "2(c)"}
    reading: >-
      Cost of capital terms typed for a year replace a rate of return typed for an earlier one.
    evidence: The real inputs all type the rate, and a later year cannot clear it.
  - title: Inflation
    cites: {20: "2(d)"}
    reading: >-
      Any index may stand in for RPI, since we have not seen the text of later years. A year's
      inflation is its rise on the year before, and compounds with growth. The inflation of year 1
      moves nothing.
    evidence: The charging year's inputs are already in its prices.
  - title: What follows inflation
    cites: {20: "2(d)"}
    reading: >-
      Only the price index follows inflation by default. Making base revenue follow it too draws a
      warning.
    evidence: >-
      The DNO chooses what follows inflation, but term A4 of allowed revenue is itself the RPI
      index.
  - title: Time bands
    cites: {20: "2(f)"}
    reading: Time bands hold until new ones are given, and bank holidays are ordinary days.
    evidence: Schedule 16, ¶41 and 41A set the bands.
  - title: New time bands
    cites: {20: "2(f)"}
    reading: >-
      New time bands change the hours only. Volumes and peaking probabilities are the DNO's to
      forecast.
    evidence: The inputs hold no half-hourly profile to split them by.
  - title: Clock hours
    cites: {20: "2(f)"}
    reading: >-
      Hours are clock hours. The hour lost in March cancels the one gained in October, unless 01:00
      to 02:00 on a Sunday is in different bands then.
    evidence: The hours equal a count of half hours in all 14 areas.
  - title: Three observations
    cites: {20: "2(g)"}
    reading: >-
      Three years of observations are averaged, and replace the typed figure. With only one or two,
      the typed figure stands, with a warning.
    evidence: Schedule 16, ¶43 and 49 average three years.
  - title: History as observations
    cites: {20: "2(g)"}
    reading: Past years' inputs are never used as observations.
    evidence: Past inputs are already three-year averages.
  - title: Time band proportions
    cites: {20: "2(g)"}
    reading: Time band proportions are observed only in the 2020/21 versions.
    evidence: In later versions, each unit rate is for one time band.
  - title: The notice
    cites: {20: "3"}
    reading: >-
      The Cover has a notice, in our words, that the figures are illustrative. It does not restate
      the exclusion of liability.
    evidence: That is for the DNO to give.
