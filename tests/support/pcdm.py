"""Real and changed PCDM cases, and their discounts."""

from functools import cache

from modelgen.kinds.loading import load_case
from modelgen.tables import Values
from tests.support.shared import REFERENCE


@cache
def real_pcdm(year, area):
    return load_case("pcdm", REFERENCE / "pcdm" / year / area / "inputs.yml")


@cache
def illustrative_pcdm(version="2022-23"):
    return load_case("pcdm", None, version)


def discounts(case, values=None):
    """{(use, boundary, end user): discount}, in the order of the result."""
    values = values or Values(case.given)
    *labels, found = (values[table][:, 0].tolist() for table in case.model.results[0].tables)
    return dict(zip(zip(*labels, strict=True), found, strict=True))
