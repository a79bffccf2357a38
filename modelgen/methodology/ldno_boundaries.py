"""The LDNO boundaries that the EDCM charges, and the end users that each discount is for."""

from modelgen.methodology.levels import CIRCUITS_HV, CIRCUITS_LV, SUBSTATIONS_HV_LV
from modelgen.methodology.tariffs import EndUser
from modelgen.tables import Member, across, down


def _boundary(name: str) -> Member:
    return Member(name, aliases=(f"Boundary {name}",))


# The discount categories of Schedule 29, ¶45, in the order of the published tariffs.
AT_HV_PLUS, AT_EHV, AT_132KV_EHV, AT_132KV, AT_GSP = map(
    _boundary, ("HVplus", "EHV", "132kV/EHV", "132kV", "0000")
)
BOUNDARIES = down("LDNO boundary", [AT_HV_PLUS, AT_EHV, AT_132KV_EHV, AT_132KV, AT_GSP])
_TARIFF_PREFIXES = tuple(f"ldno {boundary.name.lower()}:" for boundary in BOUNDARIES)

LV_DEMAND = Member("LV demand")
LV_SUB_DEMAND = Member("LV Sub demand or LV generation")
HV_DEMAND = Member("HV demand or LV Sub generation")
HV_GENERATION = Member("HV generation")
END_USER_CLASSES = across("End user class", [LV_DEMAND, LV_SUB_DEMAND, HV_DEMAND, HV_GENERATION])


def end_user_class(user: EndUser) -> Member:
    """A generator shares its discount with demand one level up (Schedule 29, ¶46)."""
    level = (CIRCUITS_LV, SUBSTATIONS_HV_LV, CIRCUITS_HV).index(user.supply)
    return END_USER_CLASSES.members[level + user.generation]


def is_set_by_edcm(tariff: str) -> bool:
    """Whether a published tariff's name starts with one of these boundaries."""
    return tariff.lower().startswith(_TARIFF_PREFIXES)
