import pytest

from modelgen.wording.display import displayed, with_unit


@pytest.mark.parametrize(
    ("number", "code", "figure"),
    [
        (6.5, "#,##0.00", "6.50"),
        (1.005, "0.00", "1.01"),
        (-1234.5, "#,##0", "-1,235"),
        (-0.0001, "0.000", "0.000"),
        (2022, "0", "2022"),
        (0.078, "0.00%", "7.80%"),
        (-3, '"£"#,##0.00_);[Red]\\("£"#,##0.00\\)', "(£3.00)"),
        (1e20, "[$£-809]0.0", "£100000000000000000000.0"),
        (1234567.25, "General", "1234567.25"),
        (44661, "dd/mm/yyyy", "44661"),
        (5, ";;;", "5"),
        (5, '"9"0', "5"),
    ],
)
def test_a_number_under_a_format(number, code, figure):
    assert displayed(number, code) == figure


def test_only_spoken_units_follow_a_figure():
    assert [with_unit("2", unit) for unit in ("p/kWh", "year", "%", "")] == ["2 p/kWh", *"222"]
