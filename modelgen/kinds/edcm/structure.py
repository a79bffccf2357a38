"""The EDCM's structure, as its inputs show it."""

from modelgen.inputs.user_lists import MAX_LIST_ROWS, with_spare_rows
from modelgen.methodology.edcm.structure import (
    LOCATION_NAME,
    LOCATIONS,
    METHOD,
    SITE_NAME,
    SITES,
    STORAGE_TARIFFS,
)
from modelgen.parsing.draft import Draft
from modelgen.parsing.labels import label_key
from modelgen.tables import Options

_LRIC_COLUMNS = {label_key("local_charge_1"), label_key("remote_charge_1")}


def options(draft: Draft) -> Options:
    keys = {label_key(key) for key in {entry.key for entry in draft.entries}}
    tariffs = (entry.labels[0] for entry in draft.entries_of("cdcm_tariffs") if entry.labels)
    return {
        METHOD: "lric" if keys & _LRIC_COLUMNS else "fcp",
        SITES: _length(draft, SITE_NAME, "category"),
        LOCATIONS: _length(draft, LOCATION_NAME, "charge_1", "local_charge_1"),
        STORAGE_TARIFFS: int(any(label_key(name).endswith("storageimport") for name in tariffs)),
    }


def _length(draft: Draft, *columns: str) -> int:
    """A row that lacks its name still gets a place, so that its fault can be told."""
    used = draft.rows_used(*columns)
    # Spare rows give way at the limit, so that only real ones count against it.
    return max(used, min(with_spare_rows(used), MAX_LIST_ROWS))
