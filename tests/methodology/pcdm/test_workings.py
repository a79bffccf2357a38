"""The figures that can be entered or worked out (¶9, 13 to 19, 23 and 33 to 35)."""

import numpy as np
import pytest

from modelgen.workbook import locate
from modelgen.xlsx import read_book
from tests.support.cdcm import failures, findings, value_of, with_given
from tests.support.engines import build_all, by_evaluator, cells_of, three_ways
from tests.support.libreoffice import needs_libreoffice
from tests.support.pcdm import discounts, illustrative_pcdm
from tests.support.titles import titled

M, BLANK = 1e6, np.nan

UNDERLYING = {
    "connections": np.array([[100, BLANK, 150, 90], [130, BLANK, 110, 70]]) * M,
    "general_reinforcement_2007_08": np.array([2, BLANK, 5, 15]) * M,
    "indirect_contributions": 60 * M,
    "replacement_capex": np.array([40, 120, 50, 110, 200]) * M,
    "reinforcement_capex": np.array([[25, BLANK, 60, 140], [5, 4, 10, 30]]) * M,
    "lv_mains_use": [[45, 30_000], [30_000, 2_000_000]],
}
# Replacement and fault reinforcement identify substations; the other 60 + 40 at HV is split.
MOVED = (50 + 4) / (110 + 10) * (60 + 40)
BY_HAND = {
    "load_related_costs": np.array([2 + 0, 0, 5 + 4, 15 + 2]) * M,
    "further_revenue": (60 + 30) / 10 * M,
    "net_capex": np.array([160 + 30 - 30, 54 + MOVED, 110 + 70 + 40 - MOVED, 200 + 170 + 20]) * M,
    "lv_services_share_of_capex": 40 / 160,
    "lv_mains_split": 1.5 / 15,
}


def worked_out(**changes):
    return with_given(illustrative_pcdm(), **dict.fromkeys(BY_HAND, BLANK) | UNDERLYING | changes)


def entered():
    return with_given(illustrative_pcdm(), **BY_HAND)


@pytest.mark.parametrize(
    "engines",
    [("numpy", "evaluator"), pytest.param(("libreoffice",), marks=needs_libreoffice)],
    ids="-".join,
)
def test_underlying_figures_give_what_the_text_gives(engines, tmp_path):
    case = worked_out()
    (ways,) = three_ways([case], tmp_path, engines)
    titles = {each.key: each.title for each in case.model.inputs}
    for values in ways.values():
        for key, expected in BY_HAND.items():
            used = values[titled(case.model, f"{titles[key]}, as used")]
            assert used[0] == pytest.approx(expected, rel=1e-12), key
        assert discounts(case, values) == pytest.approx(discounts(entered()), rel=1e-12)
        assert values[case.model.failures.count] == values[case.model.warnings.count] == 0


def test_the_formulas_are_the_same_either_way_so_a_workbook_can_be_switched(tmp_path):
    before, after = illustrative_pcdm(), worked_out()
    paths = build_all([before, after], tmp_path)
    assert read_book(paths[0]).formulas == read_book(paths[1]).formulas
    places, changes = locate(after.model), {}
    for table in after.model.inputs:
        if table.key in BY_HAND | UNDERLYING:
            for index, cell in cells_of(places, table).items():
                value = float(after.given[table.key][index])
                changes[cell] = None if np.isnan(value) else value
    switched = discounts(after, by_evaluator(after.model, paths[0], changes))
    assert switched == pytest.approx(discounts(entered()), rel=1e-12)
    assert switched != pytest.approx(discounts(before), rel=1e-4)


def test_a_zero_at_hv_lv_identifies_substations_where_a_blank_does_not():
    case = worked_out(reinforcement_capex=np.array([[25, 0, 60, 140], [5, 4, 10, 30]]) * M)
    assert value_of(case, "Expenditure moved from HV to HV/LV") == pytest.approx(54 / 180 * 40 * M)


def test_one_figure_can_be_worked_out_while_the_others_are_entered():
    replacement = np.array([40, 120, BLANK, BLANK, BLANK]) * M
    case = with_given(entered(), lv_services_share_of_capex=BLANK, replacement_capex=replacement)
    assert not findings(case)
    assert discounts(case) == pytest.approx(discounts(entered()), rel=1e-12)


@pytest.mark.parametrize("key", BY_HAND)
def test_a_figure_given_both_ways_or_neither_fails_a_check(key):
    (title,) = (each.title for each in entered().model.inputs if each.key == key)
    assert set(failures(worked_out(**{key: BY_HAND[key]}))) == {f"Given only once: {title}"}
    assert f"Given in full: {title}" in failures(with_given(entered(), **{key: BLANK}))


@pytest.mark.parametrize("key", [*UNDERLYING, "net_capex", "load_related_costs"])
def test_one_blank_cell_is_not_taken_for_zero(key):
    case = worked_out() if key in UNDERLYING else entered()
    values = case.given[key].copy()
    values[-1, -1] = BLANK
    assert any(
        each.startswith("Given in full") for each in failures(with_given(case, **{key: values}))
    )


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"replacement_capex": [4e7, 1e8, 2e8, 1e8, 2e8]}, "ratio can split HV"),
        (
            {
                "replacement_capex": [4e7, 1e8, BLANK, 1e8, 2e8],
                "reinforcement_capex": [1, BLANK, 1, 1],
            },
            "ratio can split HV",
        ),
        ({"replacement_capex": [0, 0, 5e7, 1e8, 2e8]}, "There is LV replacement"),
        ({"lv_mains_use": [[45_000, 30_000], [30_000, 2e6]]}, "at most 100%"),
    ],
)
def test_underlying_figures_that_cannot_be_used_fail_a_check(changes, check):
    assert any(check in title for title in failures(worked_out(**changes)))


def test_connections_that_nothing_uses_get_a_warning():
    case = with_given(entered(), connections=UNDERLYING["connections"])
    assert set(findings(case)) == {"The figures for connections are used"}
