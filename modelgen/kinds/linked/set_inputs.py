"""A linked set's inputs: three models' figures, without any that one takes from another."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from modelgen.errors import Fault, InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import cells_where, labels_at
from modelgen.inputs.model_selection import choose_model_version
from modelgen.inputs.reading import case_from, read_draft
from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.linked.recording import RECORD_NOTES_LOST
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.edcm.structure import SINGLE_SITE, STORAGE_TARIFFS
from modelgen.methodology.hand_overs import CDCM, EDCM, LINKED_MODELS, PCDM, HandOver, hand_overs
from modelgen.methodology.identity import COMPANY, DATA_VERSION, YEAR
from modelgen.methodology.link_record import RECORD_KEYS
from modelgen.methodology.model_versions import DEFAULT_VERSION, ModelVersion
from modelgen.parsing.draft import Draft, Entry, Place
from modelgen.parsing.labels import Labels, label_key
from modelgen.tables import Input, Values

# Given once, for all three models.
SHARED_INPUTS = (COMPANY, YEAR, DATA_VERSION)


@dataclass(frozen=True, eq=False)
class LinkedSet:
    model_version: ModelVersion
    cdcm: Case
    edcm: Case
    pcdm: Case

    @property
    def cases(self) -> dict[str, Case]:
        return dict(zip(LINKED_MODELS, (self.cdcm, self.edcm, self.pcdm), strict=True))

    @property
    def hand_overs(self) -> tuple[HandOver, ...]:
        return hand_overs(self.model_version, self.edcm.model.options)

    @property
    def files_read(self) -> tuple[Path, ...]:
        cases = self.cases.values()
        return tuple(path for case in cases for path in case.files_read)


def illustrative_set(
    model_version: ModelVersion | None = None, method: str = "fcp", new_site: bool = False
) -> LinkedSet:
    chosen = model_version or DEFAULT_VERSION
    drafts = {kind: read_draft(kind_named(kind), None, chosen) for kind in (CDCM, PCDM)}
    drafts[EDCM] = read_draft(edcm_illustrating(method, new_site), None, chosen)
    return assemble(without_repeats(drafts, chosen), chosen)


def without_repeats(drafts: Mapping[str, Draft], model_version: ModelVersion) -> dict[str, Draft]:
    """Three models' own inputs as a set's: no hand-overs, and the CDCM's company and year."""
    shared = [entry for table in SHARED_INPUTS for entry in drafts[CDCM].entries_of(table.key)]
    kept = {}
    for kind, draft in drafts.items():
        repeats = _named([*SHARED_INPUTS, *(each.input for each in _due_to(kind, model_version))])
        entries = [
            entry
            for entry in draft.entries
            if repeats.find(entry.key) is None and entry.key not in RECORD_KEYS
        ]
        options = {k: x for k, x in draft.options.items() if k not in (STORAGE_TARIFFS, LINKED_SET)}
        sources = {key: each for key, each in draft.sources.items() if key not in RECORD_KEYS}
        lost = [f"{draft.file}: {RECORD_NOTES_LOST}"] * (len(sources) < len(draft.sources))
        kept[kind] = replace(
            draft,
            entries=[*shared, *entries],
            options=options,
            sources=sources,
            warnings=draft.warnings + lost,
        )
    return kept


def assemble(drafts: Mapping[str, Draft], model_version: ModelVersion | None) -> LinkedSet:
    """Check each model's inputs in turn, with the first round's hand-overs filled in.

    A figure from a model that has not been calculated yet starts at zero.
    """
    chosen = choose_model_version(drafts[CDCM], model_version)
    cases: dict[str, Case] = {}
    faults: list[Fault] = []
    for kind in LINKED_MODELS:
        draft = _own_figures(drafts[kind], chosen)
        # After a fault there is nothing to hand over, but the other faults can still be found.
        draft.faults[:0] = faults
        draft.incomplete |= bool(faults)
        if not faults:
            _hand_over(draft, cases, chosen)
        try:
            cases[kind] = case_from(kind_named(kind), draft, chosen)
        except InputError as error:
            faults += (_in_model(kind, each) for each in error.faults if each not in faults)
    if faults:
        raise InputError(dict.fromkeys(faults))
    return LinkedSet(chosen, **cases)


def _own_figures(draft: Draft, model_version: ModelVersion) -> Draft:
    own = replace(draft, entries=[], faults=list(draft.faults), options=dict(draft.options))
    senders = {each.input: each.sender for each in _due_to(draft.kind, model_version)}
    handed_over, refused = _named(senders), set()
    for entry in draft.entries:
        table = handed_over.find(entry.key)
        if table is None:
            own.entries.append(entry)
        elif table not in refused:
            refused.add(table)
            problem = f"in a linked set this comes from the {senders[table].upper()}. Remove it."
            own.refuse(entry.place.whole_table(), problem)
    for name, fixed in ((SINGLE_SITE, 0), (STORAGE_TARIFFS, 1), (LINKED_SET, 0)):
        if own.options.pop(name, fixed) != fixed:
            problem = f"a linked set needs a whole EDCM, so '{name}' cannot be changed."
            own.refuse(Place(draft.file, table="options"), problem)
    return own


def _hand_over(draft: Draft, cases: Mapping[str, Case], model_version: ModelVersion) -> None:
    values = {kind: Values(case.given) for kind, case in cases.items()}
    for each in hand_overs(model_version, cases[EDCM].model.options if EDCM in cases else {}):
        if each.receiver != draft.kind:
            continue
        table = each.input
        sent = each.sent(values[each.sender]) if each.sender in values else np.zeros(table.shape)
        for cell in cells_where(table.applies):
            labels = labels_at(table, cell)
            place = Place(
                draft.file, None, f"{table.key} (from the {each.sender.upper()})", *labels
            )
            draft.entries.append(Entry(table.key, labels, float(sent[cell]), place))


def _due_to(kind: str, model_version: ModelVersion) -> list[HandOver]:
    return [each for each in hand_overs(model_version, {}) if each.receiver == kind]


def _named(tables: Iterable[Input]) -> Labels[Input]:
    return Labels((each, (each.key, each.title)) for each in tables)


def _in_model(kind: str, fault: Fault) -> Fault:
    """The models share some names of tables, so say whose it is."""
    if not fault.table or label_key(fault.table) in (label_key(x.key) for x in SHARED_INPUTS):
        return fault
    return replace(fault, table=f"{kind}: {fault.table}")
