"""The PCDM's record for the readers."""

from modelgen.inputs.kind import ModelKind
from modelgen.kinds.pcdm.archive import translate
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft


def _example(model_version: ModelVersion) -> Draft:
    # On demand, since it calculates the illustrative CDCM.
    from modelgen.kinds.pcdm.example import example

    return example(model_version)


PCDM_KIND = ModelKind(
    "pcdm",
    example=_example,
    translate_archive=translate,
    new_each_year="the HV split, the LV mains split and, from 2024/25, smart meter communication "
    "costs and their price index",
    from_other_models="the CDCM's and the EDCM's notional assets",
)
