"""The words of the forecast file. They are part of its format."""

BASE, RPI, FORECAST, HISTORY = "base", "rpi", "forecast", "history"
TIME_BANDS, OBSERVATIONS, CONSUMPTION = "time_bands", "observations", "typical_consumption"
SECTIONS = (BASE, RPI, FORECAST, HISTORY, TIME_BANDS, OBSERVATIONS, CONSUMPTION)

# Under each input in the forecast, beside its typed years.
FOLLOWS_RPI, GROWTH, COMMENTARY = "follows_rpi", "growth", "commentary"
