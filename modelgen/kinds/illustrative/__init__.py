"""The illustrative DNO, which is invented: see `inputs.hooks`."""

COMPANY = "Illustrative Power Networks"
