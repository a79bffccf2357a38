"""The smallest model round some tables, to try the table language in a workbook."""

import numpy as np

from modelgen.inputs.case import Case
from modelgen.methodology.identity import DAYS_FOLLOW_CALENDAR, IDENTITY
from modelgen.tables import Model, Role, cite, sheets

ANYWHERE = cite(16, "1")

_IDENTITY = {"company": "Toy", "charging_year": 2022.0, "data_version": "", "days": 365.0}


def toy_model(tables):
    return Model(
        kind="cdcm",
        title="Toy",
        version="2022-23",
        citation=ANYWHERE,
        identity=IDENTITY,
        outline=(
            *sheets(Role.INPUTS, {"General inputs": ("Inputs.", IDENTITY)}),
            *sheets(Role.CALCULATIONS, {"Working": ("Working.", tuple(tables))}),
        ),
        results=(),
        checks=(DAYS_FOLLOW_CALENDAR,),
    )


def toy_case(model, given):
    identity = {
        key: np.full((1, 1), value, dtype=object if isinstance(value, str) else float)
        for key, value in _IDENTITY.items()
    }
    return Case(model, identity | given, "toy")
