import math
from itertools import product

import pytest

from modelgen.evaluator.functions import FUNCTIONS
from modelgen.evaluator.functions.shortcuts import SHORTCUTS
from modelgen.evaluator.functions.signature import bind
from modelgen.evaluator.operands import DIVISION_BY_ZERO, Grid, Unjudged

OPERANDS = (
    *(0.0, -0.0, 1.0, 2.0, 2.5, -1.0, 0.1 + 0.2, 0.3, 1e308, math.inf),
    *(True, False, None, "", "2", "a", DIVISION_BY_ZERO, Unjudged("is unknown")),
    Grid.of(2, 1, [3.0, None]),
    Grid.of(1, 2, ["a", True]),
    Grid.of(2, 2, [1.0, 2.0, 3.0, math.inf]),
    Grid.of(2, 1, [1.0, Unjudged("is unknown")]),
)


def spelt(result):
    """So that TRUE is not 1. A zero's sign never shows."""
    if isinstance(result, Grid):
        return result.shape, result.filled
    return repr(result + 0.0 if type(result) is float else result)


@pytest.mark.parametrize("name", SHORTCUTS)
def test_a_shortcut_gives_what_the_general_call_does(name, monkeypatch):
    function = FUNCTIONS[name]
    for parameters in filter(None, map(function.parameters_for, (1, 2, 3))):
        quick = bind(name, function, parameters, ())
        with monkeypatch.context() as patch:
            patch.delitem(SHORTCUTS, name)
            general = bind.__wrapped__(name, function, parameters, ())
        for operands in product(OPERANDS, repeat=len(parameters)):
            assert spelt(quick(*operands)) == spelt(general(*operands)), operands
