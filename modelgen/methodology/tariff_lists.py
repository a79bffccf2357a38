"""The tariffs of each charging year (Schedule 16, ¶74 and tables 4 to 9)."""

from dataclasses import replace

from modelgen.methodology.levels import (
    CIRCUITS_EHV,
    CIRCUITS_HV,
    CIRCUITS_LV,
    SUBSTATIONS_132KV_HV,
    SUBSTATIONS_EHV_HV,
    SUBSTATIONS_HV_LV,
)
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2021,
    VERSION_2022,
    VERSION_2025,
    InForce,
)
from modelgen.methodology.tariffs import Band, EndUser, Rename, Tariff, Use, tariff_list
from modelgen.tables import Member, down

# In the order in which they were made: in 2022/23 and in 2025/26.
_WITH_RESIDUAL, _OR_CT = RENAMES = (
    Rename("Domestic Aggregated", "Domestic Aggregated with Residual"),
    Rename("Domestic Aggregated", "Domestic Aggregated or CT"),
)

_AGGREGATED = EndUser(
    "", use=Use.AGGREGATED, standing_factors=((CIRCUITS_LV, 1),), capacity_pool="aggregated"
)
_SITE = EndUser("", use=Use.SITE_SPECIFIC, reactive=True)


def _named(like: EndUser, name: str) -> EndUser:
    """A later name is read in every version, so that a later year's lists can be pasted in."""
    return replace(like, name=name, aliases=(_OR_CT.of(name),) if _OR_CT.old in name else ())


def _related(name: str, parent: EndUser, rates: int = 3) -> EndUser:
    return replace(_named(parent, name), use=Use.RELATED_MPAN, capacity_pool="", rates=rates)


def _generation(name: str, supply: Member, rates: int = 3) -> EndUser:
    return EndUser(name, use=Use.GENERATION, supply=supply, rates=rates)


def _metered_generation(name: str, supply: Member, rates: int = 3) -> list[EndUser]:
    plain = _generation(name, supply, rates)
    return [replace(plain, reactive=True), replace(plain, name=f"{name} no RP charge", ldno=False)]


DOMESTIC = replace(_named(_AGGREGATED, "Domestic Aggregated"), domestic=True, load_pool="domestic")
DOMESTIC_RELATED = _related("Domestic Aggregated (Related MPAN)", DOMESTIC)
NON_DOMESTIC = replace(_named(_AGGREGATED, "Non-Domestic Aggregated"), load_pool="non-domestic")
NON_DOMESTIC_RELATED = _related("Non-Domestic Aggregated (related MPAN)", NON_DOMESTIC)
LV_SITE = replace(
    _SITE,
    name="LV Site Specific",
    standing_factors=((CIRCUITS_HV, 0.2), (SUBSTATIONS_HV_LV, 1), (CIRCUITS_LV, 1)),
)
LV_SUB_SITE = replace(
    _SITE,
    name="LV Sub Site Specific",
    supply=SUBSTATIONS_HV_LV,
    standing_factors=((CIRCUITS_HV, 1), (SUBSTATIONS_HV_LV, 1)),
)
HV_SITE = replace(
    _SITE,
    name="HV Site Specific",
    supply=CIRCUITS_HV,
    standing_factors=(
        (CIRCUITS_EHV, 0.2),
        (SUBSTATIONS_EHV_HV, 1),
        (SUBSTATIONS_132KV_HV, 1),
        (CIRCUITS_HV, 1),
    ),
)
UNMETERED = EndUser("Unmetered Supplies", use=Use.UNMETERED, load_pool="unmetered")
_SITES = (LV_SITE, LV_SUB_SITE, HV_SITE)
_GENERATION = (
    _generation("LV Generation Aggregated", CIRCUITS_LV),
    _generation("LV Sub Generation Aggregated", SUBSTATIONS_HV_LV),
    *_metered_generation("LV Generation Site Specific", CIRCUITS_LV),
    *_metered_generation("LV Sub Generation Site Specific", SUBSTATIONS_HV_LV),
    *_metered_generation("HV Generation Site Specific", CIRCUITS_HV),
)


def _bands(family: str) -> list[Band]:
    return [Band(f"{family} band {number}", family=Member(family)) for number in (1, 2, 3, 4)]


def _tariff(user: EndUser, ending: str, band: Band | None) -> Tariff:
    name, *aliases = (each + ending for each in (user.name, *user.aliases))
    return Tariff(name, user=user, band=band, aliases=tuple(aliases))


def _banded(user: EndUser, bands: list[Band]) -> list[Tariff]:
    numbered = enumerate(bands, start=1)
    return [
        _tariff(user, " No Residual", None),
        *(_tariff(user, f" Band {number}", band) for number, band in numbered),
    ]


_DOMESTIC_BAND, _UNMETERED_BAND = Band("Domestic"), Band("Unmetered")
NO_MIC_BANDS, _LV_BANDS, _HV_BANDS = map(_bands, ("LV without MIC", "LV with MIC", "HV"))
BANDS = down(
    "Charging band", [_DOMESTIC_BAND, *NO_MIC_BANDS, *_LV_BANDS, *_HV_BANDS, _UNMETERED_BAND]
)

TARIFFS_2022 = tariff_list(
    [
        Tariff(
            _WITH_RESIDUAL.of(DOMESTIC.name),
            user=DOMESTIC,
            band=_DOMESTIC_BAND,
            aliases=(_OR_CT.of(_WITH_RESIDUAL.new), DOMESTIC.name, *DOMESTIC.aliases),
        ),
        _tariff(DOMESTIC_RELATED, "", _DOMESTIC_BAND),
        *_banded(NON_DOMESTIC, NO_MIC_BANDS),
        NON_DOMESTIC_RELATED,
        *_banded(LV_SITE, _LV_BANDS),
        *_banded(LV_SUB_SITE, _LV_BANDS),
        *_banded(HV_SITE, _HV_BANDS),
        Tariff(UNMETERED.name, user=UNMETERED, band=_UNMETERED_BAND),
        *_GENERATION,
    ]
)

TARIFFS_2025 = TARIFFS_2022.renamed(_OR_CT, lambda tariff: tariff.user.use is Use.AGGREGATED)

TARIFFS_2021 = tariff_list(
    [
        DOMESTIC,
        Tariff(
            "Domestic Aggregated (related MPAN)",
            user=DOMESTIC_RELATED,
            aliases=DOMESTIC_RELATED.aliases,
        ),
        NON_DOMESTIC,
        NON_DOMESTIC_RELATED,
        *_SITES,
        UNMETERED,
        *_GENERATION,
        *(Tariff(f"{user.name} Storage Import", user=user, storage=True) for user in _SITES),
    ]
)


def _profiled(name: str, domestic: bool) -> list[EndUser]:
    user = replace(_AGGREGATED, domestic=domestic)
    return [
        replace(user, name=f"{name} Unrestricted", rates=1),
        replace(user, name=f"{name} Two Rate", rates=2),
        _related(f"{name} Off Peak (related MPAN)", user, rates=1),
    ]


def _medium(name: str, like: EndUser, *factors: tuple[Member, float]) -> EndUser:
    return EndUser(
        f"{name} Medium Non-Domestic",
        use=Use.AGGREGATED,
        supply=like.supply,
        rates=2,
        standing_factors=factors,
        ldno=like.supply == CIRCUITS_LV,
    )


def _by_intermittency(name: str, supply: Member) -> list[EndUser]:
    return [
        *_metered_generation(f"{name} Generation Intermittent", supply, rates=1),
        *_metered_generation(f"{name} Generation Non-Intermittent", supply),
    ]


_PROFILED_DOMESTIC = _profiled("Domestic", domestic=True)
_PROFILED_SMALL = _profiled("Small Non Domestic", domestic=False)
_NETWORK_DOMESTIC = replace(_AGGREGATED, name="LV Network Domestic", domestic=True)
_NETWORK_SMALL = replace(_AGGREGATED, name="LV Network Non-Domestic Non-CT")

# Each half-hourly tariff, with the tariffs without half-hourly data that it is equalised with.
EQUALISED_2020 = {_NETWORK_DOMESTIC: _PROFILED_DOMESTIC, _NETWORK_SMALL: _PROFILED_SMALL}

TARIFFS_2020 = tariff_list(
    [
        *_PROFILED_DOMESTIC,
        *_PROFILED_SMALL,
        _medium("LV", LV_SITE, (CIRCUITS_LV, 1)),
        _medium("LV Sub", LV_SUB_SITE, (SUBSTATIONS_HV_LV, 1)),
        _medium("HV", HV_SITE, *HV_SITE.standing_factors),
        _NETWORK_DOMESTIC,
        _NETWORK_SMALL,
        replace(LV_SITE, name="LV HH Metered"),
        replace(LV_SUB_SITE, name="LV Sub HH Metered"),
        replace(HV_SITE, name="HV HH Metered"),
        *(replace(UNMETERED, name=f"NHH UMS category {letter}", rates=1) for letter in "ABCD"),
        replace(UNMETERED, name="LV UMS (Pseudo HH Metered)"),
        _generation("LV Generation NHH or Aggregate HH", CIRCUITS_LV, rates=1),
        _generation("LV Sub Generation NHH", SUBSTATIONS_HV_LV, rates=1),
        *_by_intermittency("LV", CIRCUITS_LV),
        *_by_intermittency("LV Sub", SUBSTATIONS_HV_LV),
        *_by_intermittency("HV", CIRCUITS_HV),
    ]
)

TARIFF_LISTS = InForce(
    {
        VERSION_2020: TARIFFS_2020,
        VERSION_2021: TARIFFS_2021,
        VERSION_2022: TARIFFS_2022,
        VERSION_2025: TARIFFS_2025,
    }
)
