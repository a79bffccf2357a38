"""A small invented model with a user's list on three sheets, for tests of workbooks."""

import numpy as np

from modelgen.methodology.identity import DAYS, DAYS_FOLLOW_CALENDAR, IDENTITY
from modelgen.tables import (
    FRACTION,
    NOT_NEGATIVE,
    Check,
    Member,
    Model,
    Result,
    Role,
    Text,
    across,
    cite,
    fixed,
    flag,
    input_table,
    row_number,
    sheets,
    table,
    total,
    user_list,
)

DAY, NIGHT = Member("Day"), Member("Night")
PERIODS = across("Period", [DAY, NIGHT])
LAW = cite(17, "1.1")


def depot_model(length=8):
    depots = user_list("Depot", length, "depot")

    def by_depot(key, title, unit, allowed, sheet="Depot inputs", **more):
        return input_table(
            key, title, unit, LAW, "As metered.", allowed, sheet=sheet, rows=depots, **more
        )

    names = by_depot("depot", "Depot name", "", Text(), default="")
    code = by_depot("code", "Code", "", Text(("0010", "1100")), default="0010")
    units = by_depot("units", "Units", "kWh", NOT_NEGATIVE, columns=PERIODS)
    share = by_depot("share", "Share", "%", FRACTION, "Share inputs")
    price = input_table(
        "price", "Price", "p/kWh", LAW, "Nights are free.", NOT_NEGATIVE,
        columns=PERIODS, applies=lambda period: period is DAY,
    )  # fmt: skip
    pence = fixed("Pence in a pound", "p/£", LAW, "A conversion of units.", 100)
    cost = table("Cost", "£", LAW, "Units at their price.", units * price / pence)
    all_cost = table("Cost of all depots", "£", LAW, "Added up.", total(cost))
    part = table(
        "Part of the cost", "%", LAW, "Of all depots.", total(cost, over=PERIODS) / all_cost
    )
    bill = table("Bill", "£/day", LAW, "The depot's share.", cost * share / DAYS)
    place = table("Place in the list", "no.", LAW, "From 1.", row_number(depots))
    label = table("Code of the depot", "", LAW, "As entered.", code)
    advice = "Cut the units. " * 25  # longer than one text in a formula may be
    affordable = Check("Costs are affordable", "", flag(all_cost > 1e6), advice, on_cover=True)
    inputs = {
        "Depot inputs": ("The depots.", (names, code, units)),
        "Share inputs": ("Their shares.", share),
        "General inputs": ("The rest.", (IDENTITY, DAYS, price)),
    }
    return Model(
        kind="edcm",
        title="Depot bills",
        version="2022-23",
        citation=LAW,
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, inputs),
            *sheets(Role.CALCULATIONS, {"Costs & parts": ("What each costs.", (cost, part))}),
            *sheets(Role.OUTPUTS, {"Bills": ("What each pays.", (label, bill, place))}),
        ),
        results=(
            Result("Bills", (label, bill, place), ("code", "day", "night", "place"), "depot"),
        ),
        checks=(affordable, DAYS_FOLLOW_CALENDAR),
        notices=("The depots are invented.",),
        options={"depots": length},
    )


def depot_values(names=("North", "South", "East"), length=8):
    """Depot n uses 100n kWh by day and n by night, at 10p by day."""
    used = np.arange(length)[:, np.newaxis] < len(names)
    numbers = np.arange(1.0, length + 1)[:, np.newaxis]
    return {
        "company": np.array([["Depots Ltd"]], object),
        "charging_year": np.array([[2022.0]]),
        "data_version": np.array([[""]], object),
        "days": np.array([[365.0]]),
        "price": np.array([[10.0, np.nan]]),
        "depot": np.array([[name] for name in [*names, *[""] * (length - len(names))]], object),
        "code": np.where(used, "0010", "").astype(object),
        "units": np.where(used, numbers * [100, 1], np.nan),
        "share": np.where(used, 0.1 + 0.2, np.nan),
    }
