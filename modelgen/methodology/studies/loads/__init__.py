"""The study of half-hourly loads: from meter data to inputs of the CDCM and the EDCM."""
