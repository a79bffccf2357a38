"""Whether three models' own inputs belong together in a linked set."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from modelgen.errors import Fault, InputError
from modelgen.inputs.case import Case
from modelgen.inputs.checking import labels_at
from modelgen.methodology.hand_overs import CDCM, EDCM, hand_overs
from modelgen.methodology.model_versions import ModelVersion, charging_year
from modelgen.tables import Values

# Hand-overs typed to six or so figures are not worth a remark.
_TYPING = 1e-5


@dataclass(frozen=True)
class Setting:
    """The charging year and the model version that a file is for."""

    file: str
    year: int
    version: str


def require_alike(settings: Mapping[str, Setting], advice_on_years: str = "") -> None:
    """Refuses each file that is not for the CDCM's year and model version."""
    due, faults = settings[CDCM], []
    for own in settings.values():
        if own.year != due.year:
            years = charging_year(own.year), charging_year(due.year)
            advice = advice_on_years or "A linked set is for one charging year."
            faults.append(
                Fault(f"is for {years[0]}, but the CDCM is for {years[1]}. {advice}", own.file)
            )
        elif own.version != due.version:
            problem = f"is for version {own.version}, but the CDCM is for {due.version}."
            faults.append(Fault(f"{problem} Give --model-version.", own.file))
    if faults:
        raise InputError(faults)


def disagreements(cases: Mapping[str, Case], model_version: ModelVersion) -> Iterator[str]:
    """Warnings of each hand-over input that is not what the other file gives."""
    values = {kind: Values(case.given) for kind, case in cases.items()}
    for each in hand_overs(model_version, cases[EDCM].model.options):
        receiver = cases[each.receiver]
        typed, sent = receiver.given[each.input.key], each.sent(values[each.sender])
        gaps = np.where(np.isclose(typed, sent, _TYPING, equal_nan=True), 0, abs(typed - sent))
        if gaps.any():
            row, column = np.unravel_index(np.argmax(gaps), gaps.shape)
            place = ", ".join([each.input.key, *labels_at(each.input, (int(row), int(column)))])
            yield (
                f"{receiver.source} has {typed[row, column]:,.10g} for {place}, but the "
                f"{each.sender.upper()} gives {sent[row, column]:,.10g}. The set will take "
                f"the {each.sender.upper()}'s figures."
            )
