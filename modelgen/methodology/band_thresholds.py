"""The limits of the residual charging bands, from the DNOs' published schedules.

Schedule 32 sets them for the whole country. We have not seen its text.
"""

from typing import NamedTuple

from modelgen.methodology.model_versions import VERSION_2022, VERSION_2026, InForce

# The upper limits of bands 1 to 3. A band includes its limit, and band 4 has none.
Limits = tuple[float, float, float]


class Thresholds(NamedTuple):
    lv_without_mic: Limits  # kWh a year; the others are in kVA
    lv_with_mic: Limits
    hv: Limits
    ehv: Limits


THRESHOLDS = InForce(
    {
        VERSION_2022: Thresholds(
            (3_571, 12_553, 25_279), (80, 150, 231), (422, 1_000, 1_800), (5_000, 12_000, 21_500)
        ),
        VERSION_2026: Thresholds(
            (3_986, 13_677, 27_543), (90, 150, 250), (500, 1_100, 2_000), (3_500, 11_000, 20_000)
        ),
    }
)
