"""The impact workbook's steps in order, on their sheets."""

from functools import cache

from modelgen.methodology.catalogue import IMPACT
from modelgen.methodology.identity import IDENTITY
from modelgen.methodology.impact import inputs, margins, totals
from modelgen.methodology.impact.payments import payments
from modelgen.methodology.impact.ranking import leaders, rankings
from modelgen.methodology.impact.structure import COMPARISON, Structure, structure_from
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.tables import Chart, Model, Options, Role, Summary, Table, sheets

_LEADERS = 5
_NOTICE = (
    "It compares two runs of the models, whose charges and volumes are its inputs. Before and "
    "after are both at the new volumes, so that only the change in charges shows."
)


def define(model_version: ModelVersion, options: Options) -> Model:
    return define_impact(model_version, structure_from(options))


@cache
def define_impact(model_version: ModelVersion, structure: Structure) -> Model:
    """The impact workbook's model, for the version of the new charges."""
    tariffs = TARIFF_LISTS[model_version] if structure.has_tariffs else None
    given = inputs.inputs(structure)
    paid = payments(structure, given)
    in_pounds, in_per_cent = rankings(structure, given, paid)
    added = totals.totals(structure, given, paid)
    areas = totals.side_by_side(structure, tariffs, given, paid) if structure.area_names else ()
    margin = margins.margins(structure, tariffs, given, paid) if tariffs else None

    entered: dict[str, tuple[str, object]] = {
        inputs.GENERAL: ("What is compared.", (IDENTITY, given)),
        inputs.CHARGES: ("The old charges and the new.", ()),
        inputs.VOLUMES: ("The new volumes, and where each row belongs.", ()),
        inputs.CAUSES: ("Why each payment moved.", ()),
    }
    workings = [paid.weights, paid.customers]
    first: dict[str, tuple[str, object]] = {
        "Impact": ("Before and after, for every tariff and site.", paid.result.tables),
    }
    later: dict[str, tuple[str, object]] = {
        "Typical bills": ("Before and after, for one customer.", paid.typical.tables),
        "Totals": ("By customer group and by cause.", added),
        "Ranked in pounds": ("From the largest rise to the largest fall.", in_pounds.shown),
        "Ranked in per cent": ("The same, as shares of what was paid.", in_per_cent.shown),
    }
    further: list[Table] = [*paid.bills, in_pounds.row, in_per_cent.row]
    if margin:
        entered[margins.SHEET] = "What IDNOs pay for a household.", margin.charges
        later["IDNO margins"] = "By boundary.", (margin.in_all, margin.on_a_household)
        further += margin.workings
    if areas:
        later["Areas"] = "Every area, side by side.", areas
        further += (each for each in areas[0].sources if each.unit == "count")

    shown = totals.IN_BILL if tariffs else totals.CHANGE
    whose = "the average household's bill" if tariffs else "revenue"
    by_group = Chart("Change by customer group", added.by_group, (totals.SHARE,), "bar")
    panels: list[tuple[Table | Chart, ...]] = [
        (added.revenue, by_group) if tariffs else (added.revenue,),
        *([(areas[0],)] if areas else []),
        (added.by_group,),
        (added.by_cause, Chart(f"Why {whose} moved", added.by_cause, (shown,), "bar")),
        leaders(in_per_cent, "Top of the ranking in per cent", _LEADERS, falls=False),
    ]
    if not areas:  # whose table takes the room
        panels += (
            leaders(in_pounds, "Top of the ranking in pounds", _LEADERS, falls=False),
            leaders(in_pounds, "Foot of the ranking in pounds", _LEADERS, falls=True),
        )
    if margin:
        panels.append((margin.in_all if areas else margin.on_a_household,))
    return Model(
        kind=IMPACT,
        title="Impact of the new charges",
        version=model_version.name,
        citation=COMPARISON,
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, entered),
            *sheets(Role.CALCULATIONS, {"Weights": ("What a charge of 1p raises.", workings)}),
            *sheets(Role.OUTPUTS, first),
            *sheets(
                Role.CALCULATIONS, {"Workings": ("For the bills, ranks and margins.", further)}
            ),
            *sheets(Role.OUTPUTS, later),
        ),
        results=(paid.result, paid.typical),
        checks=paid.checks,
        notices=(_NOTICE,),
        summary=Summary("Impact of the new charges", tuple(panels), opens=True),
        results_first=True,
        options=structure.options,
    )
