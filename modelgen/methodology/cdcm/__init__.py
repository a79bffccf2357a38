"""The Common Distribution Charging Methodology: Schedule 16, Part 1."""
