"""The asset types, each with its level in the tables of ¶12 and ¶39."""

from collections.abc import Iterator
from dataclasses import dataclass

from modelgen.methodology.levels import (
    CIRCUITS_132KV,
    CIRCUITS_EHV,
    SUBSTATIONS_132KV_EHV,
    SUBSTATIONS_EHV_HV,
)
from modelgen.methodology.pcdm.levels import EHV_AND_132KV, HV, HV_LV, LV_MAINS, LV_SERVICES
from modelgen.tables import Member, down


@dataclass(frozen=True)
class Asset(Member):
    level: Member  # ¶12
    ehv_part: Member | None = None  # ¶39


def _hv_lines(voltage: str) -> Iterator[Asset]:
    yield Asset(f"{voltage} overhead, open (km)", HV)
    yield Asset(f"{voltage} overhead, covered (km)", HV)
    yield Asset(f"{voltage} overhead support", HV)
    yield Asset(f"{voltage} underground (km)", HV)


def _hv_plant(voltage: str) -> Iterator[Asset]:
    # ¶39 counts these breakers in its split of the EHV level, although ¶12 keeps them at HV.
    yield Asset(f"{voltage} breaker, pole-mounted", HV, SUBSTATIONS_EHV_HV)
    yield Asset(f"{voltage} breaker, ground-mounted", HV, SUBSTATIONS_EHV_HV)
    yield Asset(f"{voltage} switch, pole-mounted", HV)
    yield Asset(f"{voltage} switch, ground-mounted", HV_LV)
    yield Asset(f"{voltage} ring main unit", HV_LV)
    yield Asset(f"{voltage} other switchgear, pole-mounted", HV)
    yield Asset(f"{voltage} other switchgear, ground-mounted", HV)
    yield Asset(f"{voltage} transformer, pole-mounted", HV_LV)
    yield Asset(f"{voltage} transformer, ground-mounted", HV_LV)


def _ehv(part: Member, *names: str) -> Iterator[Asset]:
    return (Asset(name, EHV_AND_132KV, part) for name in names)


def _cables(voltage: str) -> Iterator[str]:
    return (f"{voltage} underground, {kind} (km)" for kind in ("non-pressurised", "oil", "gas"))


def _ehv_lines(voltage: str) -> Iterator[Asset]:
    overhead = "overhead pole line (km)", "overhead tower line (km)", "pole", "tower"
    return _ehv(CIRCUITS_EHV, *(f"{voltage} {name}" for name in overhead), *_cables(voltage))


ASSETS = down(
    "Asset type",
    [
        Asset("LV service, overhead", LV_SERVICES),
        Asset("LV service, underground", LV_SERVICES),
        Asset("LV main, overhead line (km)", LV_MAINS),
        Asset("LV overhead support", LV_MAINS),
        Asset("LV main, underground consac (km)", LV_MAINS),
        Asset("LV main, underground plastic (km)", LV_MAINS),
        Asset("LV main, underground paper (km)", LV_MAINS),
        Asset("LV pillar, indoors", LV_MAINS),
        Asset("LV pillar, outdoors", LV_MAINS),
        Asset("LV board, wall-mounted", LV_MAINS),
        Asset("LV board, underground", LV_MAINS),
        Asset("LV fuse, pole-mounted", LV_MAINS),
        Asset("LV fuse, tower-mounted", LV_MAINS),
        *_hv_lines("6.6/11kV"),
        *_hv_lines("20kV"),
        Asset("HV submarine (km)", HV),
        *_hv_plant("6.6/11kV"),
        *_hv_plant("20kV"),
        Asset("HV remote terminal unit, pole-mounted", HV),
        Asset("HV remote terminal unit, ground-mounted", HV),
        *_ehv_lines("33kV"),
        *_ehv_lines("66kV"),
        *_ehv(CIRCUITS_EHV, "EHV submarine (km)"),
        *_ehv(
            SUBSTATIONS_132KV_EHV,
            "33kV breaker, indoors",
            "33kV breaker, outdoors",
            "33kV switch, ground-mounted",
            "33kV switch, pole-mounted",
            "33kV ring main unit",
            "66kV breaker",
        ),
        *_ehv(
            SUBSTATIONS_EHV_HV,
            "33kV other switchgear",
            "66kV other switchgear",
            "33kV transformer, pole-mounted",
            "33kV transformer, ground-mounted",
            "33kV auxiliary transformer",
            "66kV transformer",
            "66kV auxiliary transformer",
        ),
        *_ehv(
            CIRCUITS_132KV,
            "132kV overhead pole conductor (km)",
            "132kV overhead tower conductor (km)",
            "132kV pole",
            "132kV tower",
            "132kV tower fittings",
            *_cables("132kV"),
            "132kV submarine (km)",
            "132kV breaker",
            "132kV other switchgear",
        ),
        *_ehv(SUBSTATIONS_132KV_EHV, "132kV transformer", "132kV auxiliary transformer"),
        *_ehv(
            SUBSTATIONS_EHV_HV,
            "132kV/EHV remote terminal unit, pole-mounted",
            "132kV/EHV remote terminal unit, ground-mounted",
        ),
    ],
)
