"""The example files that go with the illustrative DNO's inputs, by the names that users give."""

import csv
import io
from collections.abc import Callable
from dataclasses import dataclass

from modelgen.inputs.scenario_table import EXAMPLE_CHANGES
from modelgen.kinds.edcm.example import NEW_SITE
from modelgen.kinds.illustrative.time_bands import time_bands_yaml
from modelgen.kinds.linked.set_file import linked_set_text
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.loads.example import one_meter
from modelgen.methodology.edcm.structure import SITE_NAME
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.schedules.codes import SITE_CODES, TARIFF_CODES

_CSV, _YAML = (".csv",), (".yaml", ".yml")
# Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
_FOR_EXCEL = "utf-8-sig"


@dataclass(frozen=True)
class OtherExample:
    what: str
    suffixes: tuple[str, ...]
    content: Callable[[ModelVersion], bytes]


def _with_new_site(version: ModelVersion) -> bytes:
    notes = ["Every figure is invented.", f"The last site, {NEW_SITE}, connects on 1 October."]
    return linked_set_text(illustrative_set(version, new_site=True), notes).encode()


def _identifiers(version: ModelVersion) -> bytes:
    """Every tariff and site is listed, so that a user has only to replace the codes."""
    text = io.StringIO()
    rows = csv.DictWriter(text, ("name", *TARIFF_CODES, *SITE_CODES), lineterminator="\n")
    rows.writeheader()
    for number, tariff in enumerate(TARIFF_LISTS[version].published, start=101):
        rows.writerow({"name": tariff.name, "llfcs": number})
    sites = filter(None, load_case("edcm", None, version.name).given[SITE_NAME][:, 0])
    for number, site in enumerate(sites, start=801):
        rows.writerow({"name": site, "import_llfc": number})
    return text.getvalue().encode(_FOR_EXCEL)


OTHER_EXAMPLES = {
    "new-site": OtherExample(f"a linked set with one more site, {NEW_SITE}", _YAML, _with_new_site),
    "scenarios": OtherExample(
        "scenarios for a CDCM or a linked set", _CSV, lambda _: EXAMPLE_CHANGES.encode(_FOR_EXCEL)
    ),
    "time-bands": OtherExample("time bands", _YAML, lambda _: time_bands_yaml().encode()),
    "identifiers": OtherExample("invented LLFCs for each tariff and site", _CSV, _identifiers),
    "meter": OtherExample(
        "a charging year of invented readings", _CSV, lambda version: one_meter(version.year)
    ),
}
