"""What each version of the CDCM changes. Every other step is the same in all of them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from modelgen.methodology.cdcm.banded_matching import match_by_band
from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.load_coefficients import LoadCoefficients, rates_are_time_bands
from modelgen.methodology.cdcm.pass_through import PassThrough, fixed_charge_adders, no_adders
from modelgen.methodology.cdcm.profiled_coefficients import rates_span_time_bands
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.standing_charge_factors import standing_charge_factors
from modelgen.methodology.cdcm.time_bands import TimeBands
from modelgen.methodology.cdcm.unit_matching import match_on_units
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2020_332,
    VERSION_2021,
    VERSION_2022,
    ModelVersion,
    VersionRecords,
)
from modelgen.methodology.tariff_lists import TARIFFS_2020, TARIFFS_2021, TARIFFS_2022
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Table


@dataclass(frozen=True)
class CdcmVersion:
    model_version: ModelVersion
    tariffs: TariffList
    standing_charge_factors: Callable[[TariffList], Table]
    load_coefficients: Callable[[TariffList, Network, Volumes, TimeBands], LoadCoefficients]
    pass_through: Callable[[TariffList, CustomerInputs, Volumes], PassThrough]
    match_revenue: Callable[[TariffList, Volumes, Residual, PassThrough], Matching]


CDCM_2020 = CdcmVersion(
    VERSION_2020,
    tariffs=TARIFFS_2020,
    standing_charge_factors=standing_charge_factors,
    load_coefficients=rates_span_time_bands,
    pass_through=no_adders,
    match_revenue=match_on_units,
)
CDCM_2020_332 = replace(CDCM_2020, model_version=VERSION_2020_332, pass_through=fixed_charge_adders)
CDCM_2021 = replace(
    CDCM_2020_332,
    model_version=VERSION_2021,
    tariffs=TARIFFS_2021,
    load_coefficients=rates_are_time_bands,
)
CDCM_2022 = replace(
    CDCM_2021, model_version=VERSION_2022, tariffs=TARIFFS_2022, match_revenue=match_by_band
)

VERSIONS = VersionRecords(CDCM_2020, CDCM_2020_332, CDCM_2021, CDCM_2022)
