"""One year of a pack, as the inputs of a CDCM."""

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import empty_table
from modelgen.inputs.roll_forward import Start
from modelgen.kinds.arp.forecast.drafting import first_year
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.arp.years import FIRST, YEARS
from modelgen.methodology.catalogue import define
from modelgen.methodology.model_versions import charging_year, version_for, version_named
from modelgen.parsing.numbers import NumberError, parse_year
from modelgen.tables import Values


def year_as_cdcm(case: Case, year: str) -> Start:
    """The CDCM inputs of one year of a pack. `year` is written like 2024/25."""
    first = first_year(case.given)
    spans = {first + index: each for index, each in enumerate(YEARS)}
    try:
        chosen = spans[parse_year(year)]
    except (NumberError, KeyError):
        names = ", ".join(map(charging_year, spans))
        raise ModelgenError(f"the pack has no year '{year}': choose one of {names}") from None
    pack, values = pack_of(case.model), Values(case.given)
    model = define(pack.cdcm.kind, version_named(pack.cdcm.version), {})
    inputs = pack.years[chosen].inputs
    given = {each.key: empty_table(each) for each in model.inputs}
    for source, table in inputs.values.items():
        held = source.applies
        if source in inputs.present:
            held = held & (values[inputs.present[source]] == 1)
        given[source.key] = np.where(held, values[table], empty_table(source))
    note = f"These are the forecast inputs of {chosen.name.lower()} of an Annual Review Pack."
    evidence, notes = case.evidence.only(given), [note]
    if evidence and chosen != FIRST:
        evidence = evidence.from_year(charging_year(first))
    if others := len(case.evidence.sources) - len(evidence.sources):
        notes.append(f"The sources of the pack's own inputs ({others}) stay with the pack.")
    due = version_for(int(given[model.identity.year.key].item()))
    if chosen != FIRST and due and due.name != model.version:
        notes.append(
            f"They stay on the pack's rules, those of model version {model.version}. To move them "
            f"to their own year's, convert them with --model-version {due.name}."
        )
    evidence = evidence.logging(note) if evidence else evidence
    return Start(Case(model, given, "", evidence=evidence), tuple(notes))
