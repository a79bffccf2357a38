"""Finds the record of a kind of model by its name."""

from modelgen.errors import ModelgenError
from modelgen.inputs.kind import ModelKind
from modelgen.kinds.studies import study_kind
from modelgen.methodology.catalogue import KINDS, NETWORK_STUDIES


def kind_named(name: str) -> ModelKind:
    # Imported on demand, so that a command pays only for the model that it uses.
    match name:
        case "cdcm":
            from modelgen.kinds.cdcm.kind import CDCM_KIND

            return CDCM_KIND
        case "edcm":
            from modelgen.kinds.edcm.kind import EDCM_KIND

            return EDCM_KIND
        case "pcdm":
            from modelgen.kinds.pcdm.kind import PCDM_KIND

            return PCDM_KIND
        case "arp":
            from modelgen.kinds.arp.kind import ARP_KIND

            return ARP_KIND
        case "loads":
            from modelgen.kinds.loads.kind import LOADS_KIND

            return LOADS_KIND
    if name in NETWORK_STUDIES:
        return study_kind(name)
    raise ModelgenError(f"there is no model '{name}': choose one of {', '.join(KINDS)}")
