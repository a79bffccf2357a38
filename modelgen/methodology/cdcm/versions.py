"""What each version of the CDCM changes. Every other step is the same in all of them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from modelgen.methodology.cdcm.allowed_revenue import AllowedRevenue
from modelgen.methodology.cdcm.asset_factor import scaling_as_needed, scaling_not_provided_for
from modelgen.methodology.cdcm.band_limits import band_limits
from modelgen.methodology.cdcm.banded_matching import match_by_band
from modelgen.methodology.cdcm.customer_contributions import (
    Contributions,
    contributions_as_entered,
    contributions_usually_nil,
)
from modelgen.methodology.cdcm.customer_inputs import CustomerInputs
from modelgen.methodology.cdcm.load_and_losses import Network
from modelgen.methodology.cdcm.load_coefficients import LoadCoefficients, rates_are_time_bands
from modelgen.methodology.cdcm.pass_through import PassThrough, fixed_charge_adders, no_adders
from modelgen.methodology.cdcm.profiled_coefficients import rates_span_time_bands
from modelgen.methodology.cdcm.residual import Matching, Residual
from modelgen.methodology.cdcm.revenue_2020 import revenue_by_term, revenue_with_excess
from modelgen.methodology.cdcm.revenue_2026 import revenue_in_millions
from modelgen.methodology.cdcm.standing_charge_factors import standing_charge_factors
from modelgen.methodology.cdcm.time_bands import TimeBands
from modelgen.methodology.cdcm.unit_matching import match_on_units
from modelgen.methodology.cdcm.volume_adjustments import Volumes
from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2020_332,
    VERSION_2021,
    VERSION_2022,
    VERSION_2025,
    VERSION_2026,
    VERSION_2027,
    ModelVersion,
    VersionRecords,
)
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.methodology.tariffs import TariffList
from modelgen.tables import Check, Table


@dataclass(frozen=True)
class CdcmVersion:
    model_version: ModelVersion
    allowed_revenue: Callable[[], AllowedRevenue]
    customer_contributions: Callable[[TariffList], Contributions]
    standing_charge_factors: Callable[[TariffList], Table]
    load_coefficients: Callable[[TariffList, Network, Volumes, TimeBands], LoadCoefficients]
    pass_through: Callable[[TariffList, CustomerInputs, Volumes, AllowedRevenue], PassThrough]
    match_revenue: Callable[[TariffList, Volumes, Residual, PassThrough], Matching]
    asset_scaling: Callable[[Table, Table], Check]
    band_limits: Callable[[ModelVersion], Table] | None = None

    @property
    def tariffs(self) -> TariffList:
        return TARIFF_LISTS[self.model_version]


CDCM_2020 = CdcmVersion(
    VERSION_2020,
    allowed_revenue=revenue_by_term,
    customer_contributions=contributions_as_entered,
    standing_charge_factors=standing_charge_factors,
    load_coefficients=rates_span_time_bands,
    pass_through=no_adders,
    match_revenue=match_on_units,
    asset_scaling=scaling_not_provided_for,
)
CDCM_2020_332 = replace(CDCM_2020, model_version=VERSION_2020_332, pass_through=fixed_charge_adders)
CDCM_2021 = replace(
    CDCM_2020_332,
    model_version=VERSION_2021,
    load_coefficients=rates_are_time_bands,
)
CDCM_2022 = replace(
    CDCM_2021,
    model_version=VERSION_2022,
    allowed_revenue=revenue_with_excess,
    match_revenue=match_by_band,
    band_limits=band_limits,
)
CDCM_2025 = replace(
    CDCM_2022, model_version=VERSION_2025, customer_contributions=contributions_usually_nil
)
CDCM_2026 = replace(CDCM_2025, model_version=VERSION_2026, allowed_revenue=revenue_in_millions)
CDCM_2027 = replace(CDCM_2026, model_version=VERSION_2027, asset_scaling=scaling_as_needed)

VERSIONS = VersionRecords(
    CDCM_2020, CDCM_2020_332, CDCM_2021, CDCM_2022, CDCM_2025, CDCM_2026, CDCM_2027
)
