"""The illustrative DNO, which is invented."""

COMPANY = "Illustrative Power Networks"
