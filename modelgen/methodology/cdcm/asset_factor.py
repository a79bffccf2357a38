"""The factor that scales the network model down when a surplus cannot be returned (DCP 450).

We have not seen its text. One factor on every level, lowered just far enough, is our reading.
"""

from modelgen.methodology.cdcm.inputs import BY_LEVEL
from modelgen.tables import Check, Range, Table, cite_proposal, flag, input_table

ASSET_FACTOR = input_table(
    "asset_factor",
    "Asset factor",
    "factor",
    cite_proposal(450),
    "Scales every gross asset cost. Leave it at 1 unless a surplus cannot be returned.",
    Range(0, 1, above_minimum=True),
    sheet=BY_LEVEL,
    default=1,
)

# Of the target. The last step of a four-decimal factor leaves about a hundredth of this.
_AMPLE_HEADROOM = 0.01


def scaling_not_provided_for(headroom: Table, target: Table) -> Check:
    return Check(
        "The asset factor is 1",
        "",
        flag(ASSET_FACTOR < 1),
        "DCP 450 allows it from 2027/28. In this model version it departs from the methodology.",
        warning=True,
        problem="The network model is scaled down",
    )


def scaling_as_needed(headroom: Table, target: Table) -> Check:
    return Check(
        "The asset factor is no lower than matching needs",
        "",
        flag((ASSET_FACTOR < 1) & (headroom > _AMPLE_HEADROOM * target)),
        "DCP 450 is for a year in which matching fails. `modelgen surplus` finds the factor.",
        warning=True,
        problem="The asset factor is lower than matching needs",
    )
