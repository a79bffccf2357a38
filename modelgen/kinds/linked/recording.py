"""Puts the record of linking into a case, takes it out, and reads what it says."""

from dataclasses import replace

from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.methodology.catalogue import LINKED_SET, define
from modelgen.methodology.model_versions import version_named
from modelgen.tables import Model, Values

RECORD_NOTES_LOST = "the sources given for its record of linking are left out, with that record."

# `link_record` defines all three models, so it is imported only for a case that has one.


def with_record(case: Case) -> Case:
    """The case as a linked workbook holds it, with its hand-overs' present totals."""
    from modelgen.methodology.link_record import link_record

    record, values = link_record(case.model), Values(case.given)
    totals = {each.recorded.key: values[each.current] for each in (record.sent, record.received)}
    return replace(case, model=record.model, given={**case.given, **totals})


def with_blank_record(case: Case) -> Case:
    """The case as a workbook holds it that belongs in a set, but has not been linked yet."""
    from modelgen.methodology.link_record import link_record

    record = link_record(case.model)
    blanks = {x.recorded.key: empty_table(x.recorded) for x in (record.sent, record.received)}
    return replace(case, model=record.model, given={**case.given, **blanks})


def without_record(case: Case) -> Case:
    """The case as an ordinary model's. It gains a warning if it needed linking again."""
    if LINKED_SET not in case.model.options or case.model.variant:
        return case
    model = _ordinary(case.model)
    stale = [f"{case.source} has been changed since it was linked."] * needs_linking(case)
    given = {each.key: case.given[each.key] for each in model.inputs}
    evidence = case.evidence.only(given)
    lost = [f"{case.source}: {RECORD_NOTES_LOST}"] * (evidence != case.evidence)
    warnings = *case.warnings, *stale, *lost
    return replace(case, model=model, given=given, warnings=warnings, evidence=evidence)


def handed_over_keys(model: Model) -> frozenset[str]:
    """The inputs that linking fills in, if the model is a linked workbook's."""
    if LINKED_SET not in model.options:
        return frozenset()
    from modelgen.methodology.link_record import link_record

    return link_record(_ordinary(model)).filled_in


def needs_linking(case: Case) -> bool:
    """Whether it is from a linked workbook whose hand-overs, in or out, have moved since."""
    return any(moved_since_linking(case))


def moved_since_linking(case: Case) -> tuple[list[str], list[str]]:
    """The outputs that have moved, and the hand-over inputs that have been typed over."""
    if LINKED_SET not in case.model.options:
        return [], []
    from modelgen.methodology.link_record import link_record

    record, values = link_record(_ordinary(case.model)), Values(case.given)
    return record.sent.moved_names(values), record.received.moved_names(values)


def _ordinary(model: Model) -> Model:
    options = {name: value for name, value in model.options.items() if name != LINKED_SET}
    return define(model.kind, version_named(model.version), options)
