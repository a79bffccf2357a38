"""How a check that does not hold is put into words."""

import pytest

from modelgen.tables.checks import how_far


@pytest.mark.parametrize(
    ("amount", "unit", "warning", "words"),
    [
        (33, "inputs", True, " (33 inputs)"),
        (1, "sites", True, " (1 site)"),
        (1_234_567, "readings", True, " (1,234,567 readings)"),
        (2, "years", False, " (not so for 2 years)"),
        (-1, "days", True, " (1 day too few)"),
        (48.5, "hours", False, " (48.5 hours too many)"),
        (-1234.5, "£", False, " (off by -£1,234.50)"),
        (1234.5, "£/year", True, " (£1,234.50/year)"),
        (2.5, "kWh", False, " (off by 2.5 kWh)"),
        (1, "", True, ""),
    ],
)
def test_an_amount_reads_as_its_unit_needs(amount, unit, warning, words):
    assert how_far(amount, unit, warning=warning) == words
