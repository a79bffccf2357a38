"""Packs for tests, and their results."""

from functools import cache

import numpy as np

from modelgen.kinds.arp.forecast.export import year_as_cdcm
from modelgen.kinds.loading import load_case
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.model_versions import charging_year
from modelgen.runs.calculation import Run
from modelgen.tables import Values
from tests.support.input_files import example_text, written

HEADER = "format: 1\nmodel: arp\nbase: base.yaml\n"


@cache
def illustrative_pack(version="2022-23"):
    return load_case("arp", None, version)


def forecast_file(folder, text="", base=None):
    """A forecast file on the illustrative DNO's CDCM inputs, or on the text of `base`."""
    written(folder, base or example_text(), "base.yaml")
    return written(folder, HEADER + text, "forecast.yaml")


def pack_from(folder, text="", base=None):
    return load_case("arp", forecast_file(folder, text, base))


def years_of(case):
    return list(pack_of(case.model).years.values())


def spans_of(case):
    return [charging_year(int(case.given["charging_year"].item()) + n) for n in range(5)]


def input_by_year(case, key, values=None):
    """Shaped (year, row, column)."""
    values = values or Values(case.given)
    (source,) = (each for each in pack_of(case.model).cdcm.inputs if each.key == key)
    return np.array([values[year[source]] for year in years_of(case)])


def tariffs_by_year(case, values=None):
    """From the result table, shaped (year, tariff, component)."""
    found = (values or Values(case.given))[case.model.results[0].tables[-1]]
    return found.reshape(5, -1, found.shape[-1])


def result(case, name, values=None):
    """The first table of a result."""
    return (values or Values(case.given))[Run(case).result(name).tables[0]]


def standalone(case, span):
    return year_as_cdcm(case, span).case


def cdcm_tariffs(case, values=None):
    return (values or Values(case.given))[case.model.results[0].tables[0]]
