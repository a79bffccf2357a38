"""The customers of Illustrative Power Networks, on each year's tariffs. All are invented."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from modelgen.methodology.cdcm.customer_inputs import (
    COINCIDENCE,
    HV_MODELS,
    LOAD_FACTOR,
    LV_MODELS,
    has_load_characteristics,
)
from modelgen.methodology.cdcm.time_bands import OWN_BANDS
from modelgen.methodology.levels import CIRCUITS_HV
from modelgen.methodology.tariff_lists import BANDS
from modelgen.methodology.tariffs import FIXED, VOLUMES, EndUser, Tariff, TariffList

Figure = tuple[str, tuple[str, ...], float]  # an input's key, a cell's labels, and its value
Split = tuple[float, float, float]  # red or black, amber or yellow, green


@dataclass(frozen=True)
class Group:
    """The customers of one tariff before matching."""

    mwh: float
    mpans: float
    split: Split
    load: tuple[float, float] = (0, 0)  # coincidence factor and load factor
    services: tuple[float, ...] = ()  # from the first service model on
    kva: float = 0

    def part(self, share: float) -> "Group":
        return replace(self, mwh=self.mwh * share, mpans=self.mpans * share, kva=self.kva * share)


_NIGHT: Split = (0.004, 0.096, 0.9)
_STEADY: Split = (0.094, 0.336, 0.57)
_SOLAR: Split = (0.07, 0.55, 0.38)

_HOMES = Group(6_950_000, 1_870_000, (0.135, 0.355, 0.51), (0.87, 0.43), (0.94, 0.06))
_HOME_HEATING = Group(48_000, 15_500, _NIGHT)
_SHOPS = Group(2_240_000, 148_000, (0.108, 0.462, 0.43), (0.69, 0.41), (0.35, 0.55, 0.1))
_SHOP_HEATING = Group(13_500, 1_900, _NIGHT)
_LV = Group(2_580_000, 12_400, (0.106, 0.444, 0.45), (0.76, 0.53), (0, 0, 0.7, 0.3), 1_460_000)
_LV_SUB = Group(790_000, 1_250, (0.102, 0.418, 0.48), (0.78, 0.59), (0, 0, 0, 0.6, 0.4), 385_000)
_HV = Group(5_310_000, 2_150, (0.097, 0.378, 0.525), (0.82, 0.7), (0.75, 0.25), 1_840_000)
_LIGHTS = Group(215_000, 0, (0.052, 0.208, 0.74), (0.93, 0.49))
_ROOFS = Group(4_200, 620, _SOLAR)
_SUB_ROOFS = Group(350, 12, _SOLAR)
_LV_EXPORT = Group(64_000, 910, _STEADY)
_LV_SUB_EXPORT = Group(15_500, 85, _STEADY)
_HV_EXPORT = Group(720_000, 310, _STEADY, services=(0, 0, 0.4))

_GROUPS = {
    "Domestic Aggregated": _HOMES,
    "Domestic Aggregated (Related MPAN)": _HOME_HEATING,
    "Non-Domestic Aggregated": _SHOPS,
    "Non-Domestic Aggregated (related MPAN)": _SHOP_HEATING,
    "LV Site Specific": _LV,
    "LV Sub Site Specific": _LV_SUB,
    "HV Site Specific": _HV,
    "Unmetered Supplies": _LIGHTS,
    "LV Generation Aggregated": _ROOFS,
    "LV Sub Generation Aggregated": _SUB_ROOFS,
    "LV Generation Site Specific": _LV_EXPORT,
    "LV Sub Generation Site Specific": _LV_SUB_EXPORT,
    "HV Generation Site Specific": _HV_EXPORT,
    # The same customers on the tariffs of 2020/21.
    "Domestic Unrestricted": _HOMES.part(0.83),
    "Domestic Two Rate": replace(_HOMES.part(0.16), load=(0.41, 0.29)),
    "Domestic Off Peak (related MPAN)": _HOME_HEATING,
    "LV Network Domestic": _HOMES.part(0.01),
    "Small Non Domestic Unrestricted": _SHOPS.part(0.6),
    "Small Non Domestic Two Rate": replace(_SHOPS.part(0.24), load=(0.66, 0.49)),
    "Small Non Domestic Off Peak (related MPAN)": _SHOP_HEATING,
    "LV Network Non-Domestic Non-CT": _SHOPS.part(0.16),
    "LV Medium Non-Domestic": replace(_LV, mwh=21_000, mpans=290),
    "LV Sub Medium Non-Domestic": replace(_LV_SUB, mwh=2_600, mpans=24),
    "HV Medium Non-Domestic": replace(_HV, mwh=1_500, mpans=11),
    "LV HH Metered": _LV,
    "LV Sub HH Metered": _LV_SUB,
    "HV HH Metered": _HV,
    "NHH UMS category A": Group(24_000, 0, (0.029, 0.373, 0.598), (1, 1)),
    "NHH UMS category B": Group(17_000, 0, (0.055, 0.105, 0.84), (0.98, 0.47)),
    "NHH UMS category C": Group(1_400, 0, (0.094, 0.186, 0.72), (0.97, 0.26)),
    "NHH UMS category D": Group(600, 0, (0.006, 0.614, 0.38), (0.02, 0.52)),
    "LV UMS (Pseudo HH Metered)": _LIGHTS.part(0.8),
    "LV Generation NHH or Aggregate HH": _ROOFS,
    "LV Sub Generation NHH": _SUB_ROOFS,
    "LV Generation Intermittent": _LV_EXPORT.part(0.7),
    "LV Generation Non-Intermittent": _LV_EXPORT.part(0.3),
    "LV Sub Generation Intermittent": _LV_SUB_EXPORT.part(0.5),
    "LV Sub Generation Non-Intermittent": _LV_SUB_EXPORT.part(0.5),
    "HV Generation Intermittent": _HV_EXPORT.part(0.35),
    "HV Generation Non-Intermittent": _HV_EXPORT.part(0.65),
}
_GROUPS |= {f"{name} no RP charge": group.part(0.04) for name, group in _GROUPS.items()}

# Shares of a group's MPANs, and of its other volumes.
_BANDS = ((0.4, 0.11), (0.3, 0.22), (0.15, 0.2), (0.146, 0.464))
_NO_RESIDUAL = (0.004, 0.006)
_BEHIND_LDNO = {"": 1, "LV": 0.011, "HV": 0.024}
_DAY_SHARE_OF_TWO_RATES = 0.68
_DAY: Split = (0.16, 0.52, 0.32)
_EXCEEDED_PER_KVA, _MVARH_PER_MWH = 0.012, 0.07


def figures(tariffs: TariffList) -> Iterator[Figure]:
    banded = {tariff.user for tariff in tariffs.all_the_way if tariff.band and tariff.band.family}
    for tariff in tariffs.published:
        volumes = _volumes(tariff, *_shares(tariff, tariff.user in banded))
        for volume, amount in zip(VOLUMES, volumes, strict=True):
            if tariff.has(volume):
                yield "volumes", (tariff.name, volume.name), round(float(f"{amount:.4g}"), 1)
    for user in tariffs.users:
        yield from _characteristics(user, _GROUPS[user.name])


def _shares(tariff: Tariff, banded: bool) -> tuple[float, float]:
    mpans, others = _NO_RESIDUAL if banded or tariff.storage else (1, 1)
    if tariff.band and tariff.band.family:
        kin = [band for band in BANDS if band.family == tariff.band.family]
        mpans, others = _BANDS[kin.index(tariff.band)]
    behind = _BEHIND_LDNO[tariff.boundary]
    return mpans * behind, others * behind


def _volumes(tariff: Tariff, mpan_share: float, share: float) -> tuple[float, ...]:
    group = _GROUPS[tariff.user.name]
    day = _DAY_SHARE_OF_TWO_RATES
    by_rate = {1: (1, 0, 0), 2: (day, 1 - day, 0), 3: group.split}[tariff.user.rates]
    mwh, kva = group.mwh * share, group.kva * share
    mpans = max(1, round(group.mpans * mpan_share))
    return (
        *(mwh * each for each in by_rate),
        mpans,
        kva,
        kva * _EXCEEDED_PER_KVA,
        mwh * _MVARH_PER_MWH,
    )


def _characteristics(user: EndUser, group: Group) -> Iterator[Figure]:
    if has_load_characteristics(user):
        for column, value in zip((COINCIDENCE, LOAD_FACTOR), group.load, strict=True):
            yield "load_characteristics", (user.name, column.name), value
    if user.has(FIXED):
        high = user.supply == CIRCUITS_HV
        key, models = ("hv", HV_MODELS) if high else ("lv", LV_MODELS)
        quantities = dict(zip(models, group.services, strict=False))
        for model in models:
            yield f"{key}_service_model_use", (user.name, model.name), quantities.get(model, 0)
    if user.rates < len(OWN_BANDS) and not user.generation:
        for rate, split in enumerate([_DAY, _NIGHT] if user.rates == 2 else [group.split], start=1):
            for band, share in zip(OWN_BANDS, split, strict=True):
                yield f"unit_rate_{rate}_time_band_split", (user.name, band.name), share
