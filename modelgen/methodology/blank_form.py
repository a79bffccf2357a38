"""A model as a form to fill in: it fails its checks until every input has been entered."""

from collections.abc import Container
from dataclasses import replace

from modelgen.tables import Check, Input, Kind, Model, count, equal, flag

BLANK_FORM = "blank_form"  # the option, which only a form's own stamp has
# Each stands for the EDCM's sites or its locations, which would otherwise pass as none.
_FOR_THEIR_LISTS = ("maximum_import_capacity", "load_kw", "flow_kw")
_NOTICE = (
    "This workbook started blank. Its results are errors and its checks fail until the yellow "
    "tables are filled in. The sheet Checks lists those that are still blank."
)


def must_be_entered(table: Input) -> bool:
    """Whether a form that leaves it wholly blank is unfinished."""
    if table.named_by:
        return table.key in _FOR_THEIR_LISTS
    return table.kind is Kind.NUMBER and not table.optional and table.default is None


def as_blank_form(model: Model, from_linking: Container[str] = ()) -> Model:
    checks = [
        Check(
            f"Filled in: {each.title}",
            "",
            flag(equal(count(each), 0)),
            "Run modelgen link on the folder, which enters it."
            if each.key in from_linking
            else "It is blank. Enter its figures, or else 0.",
        )
        for each in model.inputs
        if must_be_entered(each) and not each.entered_afresh
    ]
    return replace(
        model,
        checks=(*model.checks, *checks),
        notices=(*model.notices, _NOTICE),
        options={**model.options, BLANK_FORM: 1},
    )
