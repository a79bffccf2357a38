"""A warning of a slip of unit in one line of the asset register.

A fuse and a transformer differ ten-thousandfold in cost, so each type has limits of its own.
"""

import re
from typing import NamedTuple

from modelgen.methodology.pcdm.assets import ASSETS
from modelgen.methodology.pcdm.inputs import ASSET_REGISTER, QUANTITY, UNIT_COST
from modelgen.tables import UNCITED, Check, Member, Suspects, across, fixed, table, total, when

_SPREAD = 30  # either way from the typical unit cost


class _Usual(NamedTuple):
    least: float  # a type that is dying out, or that few areas have, can be down to its last one
    most: float
    cost: float


# The first pattern that fits an asset's name. The limits are wide of all 14 companies' registers.
_USUAL = {
    "LV service, underground": _Usual(1e5, 2e7, 1e3),
    "LV service, overhead": _Usual(1, 5e6, 500),
    "LV fuse": _Usual(1, 5e5, 200),
    "LV main, underground plastic": _Usual(200, 2e5, 1e5),
    "LV main, underground": _Usual(0.1, 2e5, 1e5),
    "LV (pillar|board)": _Usual(1, 5e5, 1e4),
    "overhead support": _Usual(1, 2e6, 2e3),
    "11kV underground": _Usual(500, 2e5, 1e5),
    "(LV main,|11kV) overhead": _Usual(0.1, 2e5, 2.5e4),
    "20kV overhead": _Usual(0.1, 2e4, 2.5e4),
    "20kV underground": _Usual(0.1, 2e4, 1e5),
    "submarine": _Usual(0.1, 2e3, 7e5),
    "11kV (breaker|transformer), ground|11kV ring": _Usual(300, 2e5, 2.5e4),
    "11kV other switchgear, ground": _Usual(1, 1e5, 1e4),
    "11kV": _Usual(1, 3e5, 7e3),
    "20kV (breaker|ring)": _Usual(1, 1e4, 1.5e4),
    "20kV": _Usual(1, 5e4, 7e3),
    "132kV/EHV remote": _Usual(1, 1e4, 2e4),
    "HV remote": _Usual(1, 1e5, 2e4),
    "33kV underground, non": _Usual(20, 3e4, 4e5),
    "(33|66)kV underground": _Usual(0.1, 5e3, 6e5),
    "132kV underground": _Usual(0.1, 5e3, 1.5e6),
    "(33|66)kV overhead": _Usual(0.1, 3e4, 6e4),
    "132kV overhead": _Usual(0.1, 3e4, 1.5e5),
    "kV pole|fittings": _Usual(1, 5e5, 5e3),
    "kV tower": _Usual(1, 5e4, 7e4),
    "auxiliary": _Usual(1, 1e4, 1.5e4),
    "33kV transformer, pole": _Usual(1, 1e4, 4e4),
    "33kV (transformer|breaker, indoors)": _Usual(10, 1e4, 2e5),
    "transformer": _Usual(1, 5e3, 1e6),
    "(66|132)kV breaker": _Usual(1, 5e3, 4e5),
    "33kV (breaker|ring)": _Usual(1, 1e4, 1.5e5),
    "33kV switch": _Usual(1, 1e4, 3e4),
    "other switchgear": _Usual(1, 3e4, 8e4),
}

_LEAST, _MOST = Member("Least quantity", unit="count"), Member("Greatest quantity", unit="count")
_COST = Member("Typical unit cost", unit="£")
_FIGURES = across("Usual figure", [_LEAST, _MOST, _COST])


def register_in_proportion() -> Check:
    usual = fixed(
        "Usual figures for each type of asset",
        "",
        UNCITED,
        "Used only to warn of a slip of unit.",
        _usual,
        rows=ASSETS,
        columns=_FIGURES,
    )
    quantity, cost = ASSET_REGISTER[QUANTITY], ASSET_REGISTER[UNIT_COST]
    odd_quantity = (quantity > 0) & (quantity < usual[_LEAST]) | (quantity > usual[_MOST])
    odd_cost = (cost > 0) & (_SPREAD * cost < usual[_COST]) | (cost > _SPREAD * usual[_COST])
    odd = table(
        "Asset figure out of proportion",
        "no.",
        UNCITED,
        "The first column of the register that is far from the usual for its type, or 0.",
        when(odd_quantity, 1, when(odd_cost, 2, 0)),
    )
    return Check(
        "Assets are in proportion",
        "",
        total(odd),
        f"Lengths are in km, and costs in £ for one. '{odd.title}' gives the column.",
        warning=True,
        problem="Unusual size: a figure for its type of asset",
        suspects=Suspects(odd, numbered=ASSET_REGISTER.columns),
    )


def _usual(asset: Member, figure: Member) -> float:
    usual = next(each for pattern, each in _USUAL.items() if re.search(pattern, asset.name))
    return usual[_FIGURES.members.index(figure)]
