"""The EDCM's record for the readers."""

from dataclasses import replace
from functools import partial

from modelgen.inputs.kind import ModelKind
from modelgen.kinds.edcm.archive import translate
from modelgen.kinds.edcm.structure import options
from modelgen.methodology.edcm.structure import PUBLISHED_NAME
from modelgen.methodology.model_versions import ModelVersion
from modelgen.parsing.draft import Draft


def _example(model_version: ModelVersion, method: str = "fcp", new_site: bool = False) -> Draft:
    # On demand, since it calculates the illustrative CDCM.
    from modelgen.kinds.edcm.example import example

    return example(model_version, method, new_site)


EDCM_KIND = ModelKind(
    "edcm",
    example=_example,
    translate_archive=translate,
    implied_options=options,
    new_each_year="the sites, the power flow results and super-red hours",
    from_other_models="revenue, costs and all else that comes from the CDCM and the PCDM",
    for_one_year=(PUBLISHED_NAME,),
    perhaps_for_one_year=("days_not_a_customer", "super_red_hours_not_a_customer"),
)


def edcm_illustrating(method: str, new_site: bool = False) -> ModelKind:
    """The EDCM, with an example that uses "fcp" or "lric", and may have one more site."""
    return replace(EDCM_KIND, example=partial(_example, method=method, new_site=new_site))
