title: Half-hourly loads
about: >-
  We have no real half-hourly data, and no DNO's own working, to compare with. These readings rest on
  the text alone.
sections:
- heading: Groups
  models: [loads]
  readings:
  - title: The system's peak
    cites: {16: "42"}
    reading: >-
      The system's peak is its one highest half hour, or the earliest if several are equal.
      `peak_days` can average the peaks of the two or three highest days instead.
    evidence: The schedule's glossary takes one time, but the paragraph speaks of an expected value.
  - title: Related MPANs and storage
    cites: {16: "42"}
    reading: >-
      Storage import is added to its site-specific tariff as the file is read. A related MPAN is a
      group of its own, whose factors the CDCM does not take.
    evidence: The paragraph pairs only the storage tariffs.
  - title: Gaps and part years
    cites: {16: "43"}
    reading: >-
      Average load is taken over the readings that there are. A year with under 90% of the system's
      half hours is left out, unless there is no better one.
    evidence: >-
      The text is silent. The years have equal weights, so a summer alone would distort the mean.
  - title: GSP group correction
    cites: {16: "44"}
    reading: >-
      Each half hour of an aggregated tariff is multiplied by that half hour's factor, for load and
      coincidence factors only. Units by time band are as metered.
    evidence: The paragraph names only those two factors.
  - title: Units by time band
    cites: {16: "41, 52"}
    reading: >-
      The study splits each tariff's forecast of units between the rates, and leaves its total alone.
      The residual bands and LDNO tariffs of one end user share one split.
    evidence: The forecast itself is not prescribed.
- heading: Substations
  models: [loads]
  readings:
  - title: Peaking probabilities
    cites: {16: "48–49"}
    reading: >-
      A band's probability is the share of the level's substations that peak in it, weighted by peak
      kW. With `weight_by_load` at 0, each has the same weight.
    evidence: The text gives no weights. The probabilities share out costs, which go with size.
  - title: Circuits
    cites: {16: "49–51"}
    reading: A level of circuits with no data takes the figures of the substations that feed it.
    evidence: >-
      Paragraph 51 says so of kVAr, by the nearest level. We do the same for peaking probabilities.
  - title: kVAr for each kVA
    cites: {16: "50"}
    reading: >-
      The ratio is the kVAr divided by the kVA that flows, at each substation's own peak. Leading
      and lagging flows count alike.
    evidence: >-
      The schedule's definition of power factor takes network capacity to be the kVA that is used.
  - title: Diversity allowances
    cites: {16: "26–28"}
    reading: >-
      Each allowance is found for each year, and the years are averaged. Direct 132kV/HV substations
      count as beneath 132kV and above HV. If there are no 132kV/EHV substations, the GSPs are above
      EHV.
    evidence: >-
      The text names no period. It compares substations only, so the load of customers on the
      circuits between them lowers the allowance.
- heading: EHV sites
  models: [loads]
  readings:
  - title: Super-red averages
    cites: {17: "6.2, 15.11, 15.14", 18: "15.11, 15.14"}
    reading: >-
      The averages are taken over those super-red half hours of the latest year that have readings.
      The hours for which a site is not a customer stay as typed, and scale its export.
    evidence: Those hours are a forecast for the charging year, which past data cannot give.
  - title: Reactive flow that belongs to export
    cites: {17: "6.2"}
    reading: >-
      Where a site can export and its kVAr is over half of its import capacity, the kVAr is divided
      by its export capacity. `export_kvar_threshold` changes the half.
    evidence: The text leaves it to the DNO, and gives the half as an example.
  - title: Generation coincidence
    cites: {18 Annex 1: "5.37–5.40"}
    reading: >-
      The factor is for the latest year. A generator with no readings is left out of both output and
      capacity, and a gap in a generator's readings counts as no output.
    evidence: The text counts only generators that have suitable data, and names no period.
