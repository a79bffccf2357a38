"""The search for a fixed point, on two toy models whose loop can be solved by hand."""

import numpy as np
import pytest

from modelgen.kinds.linked.fixed_point import NotSettledError, settle
from modelgen.methodology.hand_overs import HandOver
from modelgen.tables import ANY_NUMBER, input_table, rounded, table
from tests.support.toy_models import ANYWHERE, toy_case, toy_model


def solve_loop(rule):
    """One model applies the rule to x, and the other hands the answer back as x."""
    x, y = (input_table(key, key, "", ANYWHERE, "An input.", ANY_NUMBER) for key in "xy")
    answer = table("Answer", "", ANYWHERE, "The rule.", rule(x))
    echo = table("Echo", "", ANYWHERE, "A copy.", y)
    start = {
        "one": toy_case(toy_model([answer]), {"x": np.zeros((1, 1))}),
        "two": toy_case(toy_model([echo]), {"y": np.zeros((1, 1))}),
    }
    links = [HandOver("one", answer, "two", y), HandOver("two", echo, "one", x)]
    cases, rounds = settle(start, links)
    assert start["one"].given["x"] == 0
    return cases["one"].given["x"].item(), rounds


def test_a_weak_loop_settles_on_its_fixed_point():
    found, rounds = solve_loop(lambda x: 900 + x / 10)
    assert found == pytest.approx(1000, rel=2e-12)
    assert [any(each.moved for each in one) for one in rounds[-2:]] == [True, False]


def test_a_cycle_caused_by_rounding_is_named_as_soon_as_it_repeats():
    # Unrounded, x = 2.25 - x / 2 gives 1.5. Rounded, 1 gives 2, and 2 gives 1.
    with pytest.raises(NotSettledError, match=r"round 3 repeats round 1.*'Answer' from the ONE"):
        solve_loop(lambda x: rounded(2.25 - x / 2, 0))


@pytest.mark.parametrize("rule", [lambda x: 1 + 2 * x, lambda x: 1 + 0.99 * x])
def test_a_loop_that_runs_away_or_creeps_is_not_taken_for_settled(rule):
    with pytest.raises(NotSettledError, match="not settled after 50 rounds"):
        solve_loop(rule)


def test_an_error_is_never_handed_over():
    with pytest.raises(NotSettledError, match="cannot calculate 'Answer'"):
        solve_loop(lambda x: 1 / (1 - x))
