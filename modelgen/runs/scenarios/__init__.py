"""Results for many sets of inputs at once."""
