"""The limits of the CDCM's residual bands, for the record: volumes are entered by band."""

from modelgen.methodology.band_thresholds import THRESHOLDS
from modelgen.methodology.model_versions import ModelVersion
from modelgen.tables import AS_PUBLISHED, Member, Table, across, down, fixed

_BANDS = across("Band", (Member(f"Band {number}") for number in (1, 2, 3)))


def band_limits(model_version: ModelVersion) -> Table:
    thresholds = THRESHOLDS[model_version]
    limits = {
        Member("LV without MIC", unit="kWh/year"): thresholds.lv_without_mic,
        Member("LV with MIC", unit="kVA"): thresholds.lv_with_mic,
        Member("HV", unit="kVA"): thresholds.hv,
    }
    return fixed(
        "Upper limits of the residual bands",
        "",
        AS_PUBLISHED,
        "For the record: volumes are entered by band. A band includes "
        "its limit, and band 4 has none.",
        lambda family, band: limits[family][_BANDS.index(band)],
        rows=down("Set of bands", limits),
        columns=_BANDS,
    )
