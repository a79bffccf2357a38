"""How much a unit in each time band adds to each level's peak (¶40, 41, 48, 70)."""

from typing import NamedTuple

from modelgen.methodology.cdcm.inputs import (
    AMBER,
    BLACK,
    GREEN,
    GROSS_ASSETS,
    METERED_BANDS,
    METERED_HOURS,
    PEAKING,
    RED,
    UNMETERED_BANDS,
    UNMETERED_GREEN,
    UNMETERED_HOURS,
    YELLOW,
)
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.constants import DUST_DECIMALS, HOURS_PER_DAY, TYPING_TOLERANCE
from modelgen.methodology.levels import GSP, LEVELS
from modelgen.methodology.tariffs import EndUser, TariffList, Use
from modelgen.tables import (
    Check,
    Input,
    Member,
    Table,
    absolute,
    across,
    beyond,
    cite,
    down,
    equal,
    fixed,
    flag,
    lookup,
    lowest,
    ratio,
    rounded,
    stack,
    table,
    total,
    when,
)

TIME_BANDS = down("Time band", [*METERED_BANDS, *UNMETERED_BANDS])
# A tariff's own three bands, whether it is metered or not.
PEAK, SHOULDER, OFF_PEAK = map(Member, ("Red or black", "Amber or yellow", "Green"))
OWN_BANDS = across("Tariff's time band", [PEAK, SHOULDER, OFF_PEAK])


class TimeBands(NamedTuple):
    shares: Table  # of the year, for each tariff's own bands
    own_band: Table
    coefficients: Table
    checks: tuple[Check, ...]


def time_bands(tariffs: TariffList, network: Network) -> TimeBands:
    shares = stack(
        "Share of the year in each time band",
        "%",
        cite(16, "40–41"),
        "Each set of three bands is scaled to fill the year.",
        [
            (METERED_BANDS, ratio(METERED_HOURS, total(METERED_HOURS))),
            (UNMETERED_BANDS, ratio(UNMETERED_HOURS, total(UNMETERED_HOURS))),
        ],
        rows=TIME_BANDS,
    )
    entered = table(
        "Sum of the peaking probabilities entered",
        "%",
        cite(16, "48"),
        "Red, amber and green.",
        total(PEAKING[METERED_BANDS], over=METERED_BANDS),
    )
    metered = table(
        "Peaking probabilities of the metered time bands",
        "%",
        cite(16, "48"),
        "As entered, or in proportion to hours at a level that has none.",
        when(equal(entered, 0), shares[METERED_BANDS], PEAKING[METERED_BANDS]),
    )
    black = table(
        "Peaking probability of the black time band",
        "%",
        cite(16, "48"),
        "As entered, or in proportion to hours at a level that has none in any band.",
        when(equal(entered + PEAKING[BLACK], 0), shares[BLACK], PEAKING[BLACK]),
    )
    probabilities = stack(
        "Peaking probabilities of all time bands",
        "%",
        cite(16, "48"),
        "Yellow is what black leaves of red and amber.",
        [
            (METERED_BANDS, metered),
            (BLACK, black),
            (YELLOW, metered[RED] + metered[AMBER] - black),
            (UNMETERED_GREEN, metered[GREEN]),
        ],
        rows=TIME_BANDS,
        columns=LEVELS,
    )
    coefficients = table(
        "Time band coefficients",
        "factor",
        cite(16, "70"),
        "The chance of a peak in the band, over the band's share of the year.",
        ratio(probabilities, shares),
    )
    own_band = fixed(
        "Time bands of each tariff",
        "no.",
        cite(16, "40"),
        "The row number to use in tables by time band.",
        _band_number,
        rows=tariffs.users,
        columns=OWN_BANDS,
    )
    own_shares = table(
        "Share of the year in each tariff's time bands",
        "%",
        cite(16, "40–41"),
        "Unmetered supplies have time bands of their own.",
        lookup(shares, row=own_band),
    )
    wrong_sums = table(
        "Peaking probabilities do not add up",
        "flag",
        cite(16, "48"),
        "1 where they are neither 100% nor all zero.",
        flag(~equal(entered, 0) & (absolute(entered - 1) > TYPING_TOLERANCE)),
    )
    no_black = table(
        "Red has a peaking probability but black has none",
        "flag",
        cite(16, "48"),
        "1 where the level's costs fall on red units but on no black ones.",
        flag(equal(black, 0) & (metered[RED] > 0)),
    )
    checks = (
        *_hours_checks("Time bands", METERED_HOURS, network),
        *_hours_checks("Unmetered time bands", UNMETERED_HOURS, network),
        Check(
            "Peaking probabilities add up to 100%",
            "",
            total(wrong_sums),
            "Make red, amber and green add up to 100% at each level, or set all three to 0.",
        ),
        Check(
            "Black is within red and amber",
            "",
            flag(lowest(probabilities[YELLOW]) < -TYPING_TOLERANCE),
            "The black peaking probability is more than red and amber together. Lower it.",
        ),
        Check(
            "Black has peaking probabilities",
            "",
            flag(no_black[GSP] + total(no_black, GROSS_ASSETS) > 0),
            "At a level with costs, black is 0 or blank but red is not, so the unmetered black "
            "rate bears none of those costs.",
            warning=True,
            problem="Black has no peaking probability",
        ),
    )
    return TimeBands(own_shares, own_band, coefficients, checks)


def _band_number(user: EndUser, own: Member) -> int:
    bands = UNMETERED_BANDS if user.use is Use.UNMETERED else METERED_BANDS
    return TIME_BANDS.index(bands.members[OWN_BANDS.index(own)]) + 1


def _hours_checks(name: str, hours: Input, network: Network) -> tuple[Check, Check]:
    excess = table(
        f"{name}: hours entered less hours in the year",
        "hours",
        cite(16, "41"),
        "Up to a day is put down to a leap year.",
        rounded(total(hours) - network.hours, DUST_DECIMALS),
    )
    return (
        Check(
            f"{name} fill the year",
            "hours",
            beyond(excess, HOURS_PER_DAY + 1),
            "Make the three bands' hours add up to the hours in the charging year.",
        ),
        Check(
            f"{name} fill the year to the hour",
            "hours",
            beyond(excess, 1),
            "The hours entered have been scaled to fill the charging year.",
            warning=True,
            problem=f"{name} do not fill the year to the hour",
        ),
    )
