"""An FCP study's flows against those of other years, and against their ratings."""

from modelgen.methodology.studies.fcp.inputs import Branches, OutageTest
from modelgen.methodology.studies.proportions import SLIGHT_MVA, dwarfed, in_proportion
from modelgen.tables import Check, Expression, highest, lowest

_MOST_OVERLOAD = 10


def proportions(branches: Branches) -> Check:
    def odd(test: OutageTest) -> Expression:
        least, most = (pick(test.flows, over=branches.years) for pick in (lowest, highest))
        return dwarfed(least, most, SLIGHT_MVA) | (most > _MOST_OVERLOAD * test.rating)

    either = odd(branches.first_outage)
    if branches.second_outage:
        either |= odd(branches.second_outage)
    where = "one year's flow is next to nothing beside another's, or is many times the rating"
    return in_proportion("Flows of branches", either, where)
