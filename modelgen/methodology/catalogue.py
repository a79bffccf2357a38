"""The kinds of model. Each is a package whose `model` module has a `define` function."""

from importlib import import_module
from typing import TYPE_CHECKING

from modelgen.methodology.model_versions import ModelVersion

if TYPE_CHECKING:
    from modelgen.tables import Model, Options

CHARGING_MODELS = ("cdcm", "edcm", "pcdm", "arp")
NETWORK_STUDIES = ("fcp", "lric", "nuf")
STUDIES = (*NETWORK_STUDIES, "loads")
KINDS = (*CHARGING_MODELS, *STUDIES)
IMPACT = "impact"  # the workbook that compares two runs: it is never an input
LINKED_SET = "linked"  # not a model, but a CDCM, an EDCM and a PCDM that feed each other


def define(kind: str, model_version: ModelVersion, options: "Options") -> "Model":
    # Imported on demand, so that a command pays only for the model that it uses.
    package = f"studies.{kind}" if kind in STUDIES else kind
    model: Model = import_module(f"modelgen.methodology.{package}.model").define(
        model_version, options
    )
    from modelgen.methodology.blank_form import BLANK_FORM, as_blank_form

    from_linking = frozenset[str]()
    if options.get(LINKED_SET) == 1:
        from modelgen.methodology.link_record import link_record

        record = link_record(model)
        model, from_linking = record.model, record.filled_in
    return as_blank_form(model, from_linking) if options.get(BLANK_FORM) == 1 else model
