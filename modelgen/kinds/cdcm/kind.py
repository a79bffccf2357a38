"""The CDCM's record for the readers."""

from modelgen.inputs.kind import ModelKind
from modelgen.kinds.cdcm.archive import translate
from modelgen.kinds.cdcm.example import example
from modelgen.methodology.cdcm.inputs import REACTIVE_RATIOS

CDCM_KIND = ModelKind(
    "cdcm",
    example=example,
    blank_was_zero=(REACTIVE_RATIOS.key,),
    translate_archive=translate,
    new_each_year="volumes, load characteristics, LDNO discounts, network and service model costs, "
    "peaking probabilities, time band hours, exit charges, other expenditure, the rate of return "
    "and allowed revenue",
)
