"""Bills from a Schedule of charges and half-hourly readings."""
