"""The figures that the CDCM, the EDCM and the PCDM take from each other."""

from dataclasses import dataclass

import numpy as np

from modelgen.methodology.cdcm import versions as cdcm_versions
from modelgen.methodology.cdcm.allowed_revenue import EDCM_REVENUE
from modelgen.methodology.cdcm.model import Cdcm, define_cdcm
from modelgen.methodology.edcm import versions as edcm_versions
from modelgen.methodology.edcm.model import Edcm, define_edcm
from modelgen.methodology.edcm.structure import structure_from
from modelgen.methodology.model_versions import ModelVersion
from modelgen.methodology.pcdm.inputs import CDCM_ASSETS, EDCM_ASSETS
from modelgen.methodology.pcdm.model import define_pcdm
from modelgen.tables import Array, Input, Options, Table, Values, View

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
    return (
        *(HandOver(CDCM, sent, EDCM, taken) for sent, taken in cdcm_to_edcm(cdcm, edcm)),
        HandOver(CDCM, cdcm.hand_over.network_assets, PCDM, CDCM_ASSETS),
        HandOver(EDCM, edcm.hand_over.revenue, CDCM, EDCM_REVENUE),
        HandOver(EDCM, edcm.hand_over.assets, PCDM, EDCM_ASSETS),
        HandOver(PCDM, pcdm.hand_over.cdcm_discounts, CDCM, cdcm.customers.ldno_discounts),
        HandOver(PCDM, pcdm.hand_over.edcm_discounts, EDCM, edcm.discounts),
    )


def cdcm_to_edcm(cdcm: Cdcm, edcm: Edcm) -> list[tuple[Table, Input]]:
    """Each output of the CDCM with the input that takes it, where the version has one."""
    sent, taken = cdcm.hand_over, edcm.from_cdcm
    pairs = (
        (sent.days, taken.days),
        (sent.allowed_revenue, taken.allowed_revenue),
        (sent.exit_charges, taken.exit_charges),
        (sent.expenditure, taken.expenditure),
        (sent.pass_through_costs, taken.pass_through_costs),
        (sent.diversity, taken.diversity),
        (sent.loss_factors, taken.loss_factors),
        (sent.peak_load, taken.peak_load),
        (sent.network_assets, taken.network_assets),
        (sent.lv_service_assets, taken.lv_service_assets),
        (sent.hv_service_assets, taken.hv_service_assets),
        (sent.tariffs, taken.tariffs),
        (sent.adder, taken.adder),
    )
    return [(output, table) for output, table in pairs if table is not None]
