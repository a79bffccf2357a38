"""Putting CDCM inputs into the draft of a pack."""

from collections.abc import Mapping

from modelgen.formats.evidence import Evidence
from modelgen.inputs.case import Case
from modelgen.inputs.checking import blank_cells, cells_where, labels_at
from modelgen.methodology.arp.drivers import LINKS_KEY
from modelgen.methodology.arp.history import LEAST_YEARS, option_for, past_key, usual_version
from modelgen.methodology.cdcm.last_year import LAST_YEAR_KEY
from modelgen.methodology.cdcm.versions import VERSIONS
from modelgen.methodology.identity import YEAR
from modelgen.methodology.model_versions import version_named
from modelgen.parsing.draft import Draft, Place
from modelgen.tables import Array, Input


def first_year(given: Mapping[str, Array]) -> int:
    return int(given[YEAR.key].item())


def start_draft(base: Case, file: str, file_format: int | None = None) -> Draft:
    """A flat forecast."""
    draft = Draft("arp", file, version=base.model.version, warnings=list(base.warnings))
    draft.other_files += base.other_files
    if evidence := base.evidence.only([each.key for each in _repeated_inputs(base)]):
        # Whoever signed off the CDCM has not signed off the pack.
        draft.add_evidence(evidence.logging("Taken from the CDCM as year 1 of this pack."))
    for table in _repeated_inputs(base):
        add_values(draft, table, base.given[table.key], Place(base.source, table=table.key))
    for back in range(1, LEAST_YEARS + 1):
        usual = usual_version(first_year(base.given) - back, file_format)
        draft.options[option_for(back)] = usual.name
    return draft


def link_price_index(draft: Draft) -> None:
    """Make the price index of allowed revenue follow inflation, unless the draft says not."""
    line = (VERSIONS[version_named(draft.version)].allowed_revenue().price_index.title,)
    if all(entry.labels != line for entry in draft.entries_of(LINKS_KEY)):
        draft.add(LINKS_KEY, line, 1.0, Place(draft.file))


def add_past_year(draft: Draft, back: int, past: Case) -> None:
    draft.options[option_for(back)] = past.model.version
    draft.warnings += past.warnings
    draft.other_files += past.other_files
    sources = past.evidence.only([each.key for each in _repeated_inputs(past)]).sources
    draft.add_evidence(Evidence({past_key(back, key): each for key, each in sources.items()}))
    for table in _repeated_inputs(past):
        place = Place(past.source, table=table.key)
        add_values(draft, table, past.given[table.key], place, past_key(back, table.key))


def _repeated_inputs(cdcm: Case) -> list[Input]:
    """A pack takes its past tariffs from its past years."""
    return [each for each in cdcm.model.inputs if each.key != LAST_YEAR_KEY]


def add_values(draft: Draft, table: Input, values: Array, place: Place, key: str = "") -> None:
    for cell in cells_where(table.applies & ~blank_cells(table, values)):
        draft.add(key or table.key, labels_at(table, cell), values.item(cell), place)
