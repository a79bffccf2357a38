"""Network levels, from the transmission boundary down."""

from modelgen.tables import Member, across

GSP = Member("GSPs", aliases=("GSP",))
CIRCUITS_132KV = Member("132kV")
SUBSTATIONS_132KV_EHV = Member("132kV/EHV")
CIRCUITS_EHV = Member("EHV")
SUBSTATIONS_EHV_HV = Member("EHV/HV")
SUBSTATIONS_132KV_HV = Member("132kV/HV")
CIRCUITS_HV = Member("HV")
SUBSTATIONS_HV_LV = Member("HV/LV")
CIRCUITS_LV = Member("LV circuits")

LEVELS = across(
    "Network level",
    [
        GSP,
        CIRCUITS_132KV,
        SUBSTATIONS_132KV_EHV,
        CIRCUITS_EHV,
        SUBSTATIONS_EHV_HV,
        SUBSTATIONS_132KV_HV,
        CIRCUITS_HV,
        SUBSTATIONS_HV_LV,
        CIRCUITS_LV,
    ],
)
ASSET_LEVELS = LEVELS.where(lambda level: level != GSP)


def is_above(level: Member, other: Member) -> bool:
    return LEVELS.index(level) < LEVELS.index(other)
