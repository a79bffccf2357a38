"""The EHV Distribution Charging Methodology: DCUSA Schedules 17 (FCP) and 18 (LRIC)."""
