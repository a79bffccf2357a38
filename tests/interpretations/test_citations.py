"""Tables that are easily cited to the wrong schedule or paragraph."""

import pytest

from modelgen.kinds.loading import load_case
from modelgen.tables import UNCITED, cite

CITED = {
    "lric": {
        "Worst": cite("18 Annex 1", "6.5"),
        "Security": cite("18 Annex 1", "6.8"),
        "Years": cite(18, "2.9"),
        "Recovery": cite(18, "2.16"),
        "Source of the flows": cite("18 Annex 1", "6.3"),
        "Most load cut off by one contingency": cite("18 Annex 1", "6.5"),
    },
    "fcp": {"Discount rate": cite(17, "2.16")},
    "nuf": {
        "Increment": cite("17/18", "30.2"),
        "Threshold": cite("17/18", "30.2"),
        "Annuity rate": cite("17/18", "30.6"),
    },
    "cdcm": {
        "Other expenditure for each £ of assets": cite(16, "65"),
        "Tolerance on unrounded revenue": UNCITED,
    },
}


@pytest.mark.parametrize("kind", CITED)
def test_each_cites_the_paragraph_that_it_carries_out(kind):
    found = {table.title: table.citation for table in load_case(kind).model.tables}
    assert {title: found[title] for title in CITED[kind]} == CITED[kind]


def test_export_capacity_gives_the_numbers_of_both_schedules():
    cited = {str(table.citation) for table in load_case("edcm").model.tables}
    assert {each for each in cited if "¶12." in each} == {
        "Schedule 17/18, ¶12.2 (12.3 in Schedule 18)",
        "Schedule 17/18, ¶12.3 (12.5 in Schedule 18)",
    }
