"""The figures that the CDCM, the EDCM and the PCDM take from each other."""

from dataclasses import dataclass

import numpy as np

from modelgen.methodology.cdcm import versions as cdcm_versions
from modelgen.methodology.cdcm.allowed_revenue import EDCM_REVENUE
from modelgen.methodology.cdcm.model import define_cdcm
from modelgen.methodology.edcm import versions as edcm_versions
from modelgen.methodology.edcm.model import define_edcm
from modelgen.methodology.edcm.structure import structure_from
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.pcdm.inputs import CDCM_ASSETS, EDCM_ASSETS
from modelgen.methodology.pcdm.model import define_pcdm
from modelgen.tables import Array, Input, Options, Table, Values
from modelgen.tables.views import View

# In the order in which they are calculated. Only the CDCM needs figures to start from.
CDCM, EDCM, PCDM = LINKED_MODELS = ("cdcm", "edcm", "pcdm")


@dataclass(frozen=True, eq=False)
class HandOver:
    sender: str
    output: Table
    receiver: str
    input: Input

    @property
    def cells(self) -> View:
        """The part of the output that the input takes. Their rows and columns must agree."""
        axes = (self.input.rows, self.input.columns)
        return self.output[tuple(axis for axis in axes if axis)]

    def sent(self, values: Values) -> Array:
        """The sender's figures, as the receiver's input holds them."""
        return np.where(self.input.applies, self.cells.compute(values), np.nan)


def hand_overs(model_version: ModelVersion, edcm_options: Options) -> tuple[HandOver, ...]:
    cdcm = define_cdcm(cdcm_versions.VERSIONS[model_version])
    edcm = define_edcm(edcm_versions.VERSIONS[model_version], structure_from(edcm_options))
    pcdm = define_pcdm(model_version)
    order = list(vars(cdcm.hand_over))
    wanted = sorted(vars(edcm.from_cdcm).items(), key=lambda pair: order.index(pair[0]))
    return (
        *(
            HandOver(CDCM, getattr(cdcm.hand_over, name), EDCM, table)
            for name, table in wanted
            if table is not None
        ),
        HandOver(CDCM, cdcm.hand_over.network_assets, PCDM, CDCM_ASSETS),
        HandOver(EDCM, edcm.hand_over.revenue, CDCM, EDCM_REVENUE),
        HandOver(EDCM, edcm.hand_over.assets, PCDM, EDCM_ASSETS),
        HandOver(PCDM, pcdm.hand_over.cdcm_discounts, CDCM, cdcm.customers.ldno_discounts),
        HandOver(PCDM, pcdm.hand_over.edcm_discounts, EDCM, edcm.discounts),
    )
