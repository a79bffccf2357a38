"""The PCDM's network levels, from the customer up (¶2, 38)."""

from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    CIRCUITS_HV,
    SUBSTATIONS_132KV_EHV,
    SUBSTATIONS_EHV_HV,
    SUBSTATIONS_HV_LV,
)
from modelgen.tables import AnyAxis, Member, across

LV_SERVICES, LV_MAINS, LV = Member("LV services"), Member("LV mains"), Member("LV")
HV_LV, HV = SUBSTATIONS_HV_LV, CIRCUITS_HV
EHV_AND_132KV = Member("EHV and 132kV")


def _levels(*members: Member) -> AnyAxis:
    return across("Network level", members)


LV_PARTS = _levels(LV_SERVICES, LV_MAINS)
ABOVE_LV = _levels(HV_LV, HV, EHV_AND_132KV)
LEVELS = _levels(*LV_PARTS, *ABOVE_LV)
# Regulatory returns do not tell LV services from LV mains.
REPORTED_LEVELS = _levels(LV, *ABOVE_LV)

BELOW_EHV = _levels(*LV_PARTS, HV_LV, HV)
EHV_PARTS = _levels(SUBSTATIONS_EHV_HV, CIRCUITS_EHV, SUBSTATIONS_132KV_EHV, CIRCUITS_132KV)
DETAILED_LEVELS = _levels(*BELOW_EHV, *EHV_PARTS)


def up_to(highest: Member) -> AnyAxis:
    """A level and all those below it."""
    return _levels(*DETAILED_LEVELS.members[: DETAILED_LEVELS.index(highest) + 1])
