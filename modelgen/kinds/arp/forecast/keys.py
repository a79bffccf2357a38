"""The words of the forecast file. They are part of its format."""

BASE, INDEX, INFLATION, FORECAST, HISTORY = "base", "index", "inflation", "forecast", "history"
TIME_BANDS, OBSERVATIONS, CONSUMPTION = "time_bands", "observations", "typical_consumption"
SECTIONS = (BASE, INDEX, INFLATION, FORECAST, HISTORY, TIME_BANDS, OBSERVATIONS, CONSUMPTION)

# Under each input in the forecast, beside its typed years.
FOLLOWS, GROWTH, COMMENTARY = "follows_inflation", "growth", "commentary"

# Always read, and written where the index is RPI.
WITH_RPI = {INFLATION: "rpi", FOLLOWS: "follows_rpi"}
