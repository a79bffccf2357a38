"""Conversions that every model uses."""

from modelgen.tables import UNCITED, Range, fixed

YES_OR_NO = Range(0, 1, whole=True)

PENCE_PER_POUND = fixed("Pence in a pound", "p/£", UNCITED, "A conversion of units.", 100)
KILO_PER_MEGA = fixed(
    "kW in a MW, and kWh in a MWh", "kW/MW", UNCITED, "A conversion of units.", 1000
)
POUNDS_PER_MILLION = fixed("Pounds in £1 million", "£", UNCITED, "A conversion of units.", 1e6)
HOURS_PER_DAY = fixed("Hours in a day", "hours", UNCITED, "A conversion of units.", 24)
DUST_DECIMALS = fixed(
    "Decimal places kept before a comparison",
    "count",
    UNCITED,
    "Rounding to these stops the dust of binary arithmetic from deciding a test.",
    6,
)
TYPING_TOLERANCE = fixed(
    "Tolerance on shares that should add up to 100%",
    "%",
    UNCITED,
    "Three shares typed to the nearest per cent can be this far out.",
    0.015,
)
REVENUE_TOLERANCE = fixed(
    "Tolerance on unrounded revenue",
    "£/year",
    UNCITED,
    "Revenue this close to its target counts as matched.",
    0.5,
)
