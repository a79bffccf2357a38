"""What a workbook of a linked set adds to its model, to tell when it needs linking again."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from modelgen.methodology.catalogue import LINKED_SET
from modelgen.methodology.edcm.structure import SINGLE_SITE
from modelgen.methodology.hand_overs import EDCM, LINKED_MODELS, hand_overs
from modelgen.methodology.model_versions import version_named
from modelgen.tables import (
    ANY_NUMBER,
    UNCITED,
    Check,
    DefinitionError,
    Expression,
    Input,
    Member,
    Model,
    Table,
    Values,
    absolute,
    across,
    down,
    flag,
    input_table,
    is_given,
    maximum,
    stack,
    table,
    total,
)

RECORD_KEYS = ("outputs_when_linked", "hand_overs_when_linked")

# A total alone would miss a sum moved from one row to another.
_TOTAL, _SIZE = Member("Total"), Member("Root of the total of squares")
_MEASURES = across("Control total", (_TOTAL, _SIZE))
_TOLERANCE = 1e-9
_LINK_AGAIN = "Save this workbook, then run modelgen link on its folder."


class Control(NamedTuple):
    """Control totals of some tables: as they were when the set was linked, and as they are."""

    recorded: Input
    current: Table
    moved: Table  # 1 for each table whose totals differ
    check: Check

    def moved_names(self, values: Values) -> list[str]:
        flags = zip(self.moved.rows or (), values[self.moved][:, 0], strict=True)
        return [row.name for row, is_moved in flags if is_moved]


class LinkRecord(NamedTuple):
    model: Model
    sent: Control
    received: Control
    filled_in: frozenset[str]  # the keys of the inputs that linking writes


@cache
def link_record(model: Model) -> LinkRecord:
    """The record that belongs with a CDCM, an EDCM or a PCDM that has none."""
    if model.kind not in LINKED_MODELS or SINGLE_SITE in model.options:
        raise DefinitionError("only a CDCM, a whole EDCM and a PCDM can be linked")
    links = hand_overs(version_named(model.version), model.options if model.kind == EDCM else {})
    outputs = [each for each in links if each.sender == model.kind]
    inputs = [each for each in links if each.receiver == model.kind]
    sent = _control(
        RECORD_KEYS[0],
        "outputs",
        {f"{each.output.title}, to the {each.receiver.upper()}": each.cells for each in outputs},
        "Outputs are as they were when the set was linked",
        "Outputs have moved since this workbook was linked",
        f"The set's results are out of date. {_LINK_AGAIN}",
        blank_differs=True,
    )
    received = _control(
        RECORD_KEYS[1],
        "hand-over inputs",
        {f"{each.input.title}, from the {each.sender.upper()}": each.input for each in inputs},
        "Hand-over inputs are as they were when the set was linked",
        "A figure from another model has been typed over",
        f"Change it in the model that it comes from. {_LINK_AGAIN}",
        blank_differs=False,
    )
    records = sent.recorded, received.recorded
    outline = tuple(
        replace(sheet, tables=(*sheet.tables, *records))
        if sheet.name == records[0].sheet
        else sheet
        for sheet in model.outline
    )
    linked = replace(
        model,
        outline=outline,
        checks=(*model.checks, sent.check, received.check),
        options={**model.options, LINKED_SET: 1},
    )
    filled_in = frozenset([*RECORD_KEYS, *(each.input.key for each in inputs)])
    return LinkRecord(linked, sent, received, filled_in)


def _control(
    key: str,
    noun: str,
    figures: Mapping[str, Expression],
    title: str,
    problem: str,
    advice: str,
    *,
    blank_differs: bool,
) -> Control:
    rows = down("Hand-over", map(Member, figures))
    recorded = input_table(
        key,
        f"Control totals of {noun} when linked",
        "",
        UNCITED,
        "Written when the set is linked. Do not type here.",
        ANY_NUMBER,
        rows=rows,
        columns=_MEASURES,
        optional=True,
    )
    current = stack(
        f"Control totals of {noun} now",
        "",
        UNCITED,
        "Two totals of each table, which move if any of its figures does.",
        [
            ((row, measure), formula)
            for row, cells in zip(rows, figures.values(), strict=True)
            for measure, formula in ((_TOTAL, total(cells)), (_SIZE, total(cells, cells) ** 0.5))
        ],
        rows=rows,
        columns=_MEASURES,
    )
    gaps = (absolute(current[each] - recorded[each]) for each in _MEASURES)
    differs = maximum(*gaps) > _TOLERANCE * maximum(current[_SIZE], 1)
    moved = table(
        f"{noun.capitalize()} that have moved since linking",
        "flag",
        UNCITED,
        "1 where a control total is not the one that was recorded.",
        flag(differs if blank_differs else differs & is_given(recorded[_SIZE])),
    )
    check = Check(title, "", total(moved), advice, warning=True, on_cover=True, problem=problem)
    return Control(recorded, current, moved, check)
