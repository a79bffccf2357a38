"""The CDCM's record for the readers."""

from modelgen.inputs.kind import ModelKind
from modelgen.kinds.cdcm.archive import translate
from modelgen.kinds.cdcm.example import example
from modelgen.methodology.cdcm.asset_factor import ASSET_FACTOR
from modelgen.methodology.cdcm.inputs import REACTIVE_RATIOS
from modelgen.methodology.cdcm.revenue_2020 import EXCESS_LAST_RESORT

CDCM_KIND = ModelKind(
    "cdcm",
    example=example,
    blank_was_zero=(REACTIVE_RATIOS.key,),
    translate_archive=translate,
    new_each_year="volumes, load characteristics, network and service model costs, peaking "
    "probabilities, time band hours, exit charges, other expenditure, the rate of return and "
    "allowed revenue",
    from_other_models="LDNO discounts and EDCM revenue",
    for_one_year=(ASSET_FACTOR.key, EXCESS_LAST_RESORT.key),
)
