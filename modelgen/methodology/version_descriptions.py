"""Each model version in words, for people choosing between them."""

from typing import NamedTuple

from modelgen.methodology import model_versions as versions
from modelgen.methodology.model_versions import InForce


class Description(NamedTuple):
    # The Panel's names, from Schedule 16 ¶3 and section 1 of Schedules 17 and 18. After 2022/23
    # they are from the Panel's list of models and the names of DNOs' files.
    panel_cdcm: str
    panel_edcm: str
    rules: str
    checked: str
    rests_on: str


_COMPARED = (
    "CDCM and PCDM: the independent power-models program on all 14 areas. "
    "EDCM: the same program on invented sites. Published tariffs: "
)
_LEGAL_TEXT = "The legal text of the schedules."
_NO_TEXT = "We have seen no legal text after 2022/23, so a change may be missing."
_LATER = (
    "PCDM: published discounts, given fitted inputs. CDCM: published LDNO tariffs, given the "
    "all-the-way ones. No published all-the-way tariff is reproduced. EDCM and ARP: not checked."
)
_WITH_REVENUE = f"{_LATER} Allowed revenue: power-models on invented figures."

_DESCRIPTIONS = {
    versions.VERSION_2020: Description(
        "3",
        "FCP v3, LRIC v3",
        "33 all-the-way tariffs, some with one or two rates, and equalisation. CDCM revenue is "
        "matched by a p/kWh adder, and EDCM revenue by 80/20 scaling. No Step 5.",
        f"{_COMPARED}all-the-way, in five areas.",
        _LEGAL_TEXT,
    ),
    versions.VERSION_2020_332: Description(
        "3(332)",
        "FCP v3 (332), LRIC v3 (332)",
        "As 2020-21, with Step 5: supplier of last resort and bad debt costs go on fixed charges. "
        "It applies by a direction of the Authority, so only --model-version selects it.",
        "No reference exists. It equals 2020-21 when there are no such costs, and recovers them "
        "when there are.",
        _LEGAL_TEXT,
    ),
    versions.VERSION_2021: Description(
        "6",
        "FCP v7, LRIC v7",
        "19 all-the-way tariffs with three rates each, Storage Import among them. "
        "Revenue is matched as in 2020-21. Step 5 applies.",
        f"{_COMPARED}all-the-way, in five areas.",
        _LEGAL_TEXT,
    ),
    versions.VERSION_2022: Description(
        "",
        "",
        "32 all-the-way tariffs. CDCM and EDCM residuals are fixed charges by band, with thin "
        "bands grouped. An excess last resort adder may go on top.",
        f"{_COMPARED}all-the-way and LDNO, in all 14 areas.",
        f"{_LEGAL_TEXT} The excess adder and the band thresholds rest on published figures.",
    ),
    versions.VERSION_2023: Description(
        "8",
        "",
        "As 2022-23: no change was found.",
        _LATER,
        "The legal text of 2022/23. Published figures and the power-models program show no "
        f"change. {_NO_TEXT}",
    ),
    versions.VERSION_2024: Description(
        "9",
        "10",
        "As 2023-24, with smart meter communication costs in the PCDM (DCP 395).",
        _LATER,
        "The legal text of 2022/23, and for DCP 395 the power-models program and published "
        f"figures. {_NO_TEXT}",
    ),
    versions.VERSION_2025: Description(
        "10",
        "11",
        'As 2024-25. Six tariff names gain "or CT", and customer contributions are usually nil.',
        _LATER,
        "The legal text of 2022/23; the power-models program for DCP 395; and published figures "
        f"for that, the tariff names and nil customer contributions. {_NO_TEXT}",
    ),
    versions.VERSION_2026: Description(
        "11",
        "",
        "As 2025-26, with the allowed revenue table of DCP 421 and new band thresholds. "
        "No excess adder.",
        _WITH_REVENUE,
        "The legal text of 2022/23; the power-models program for DCP 395 and, alone, for DCP 421; "
        "and published figures for DCP 395, the tariff names, nil customer contributions and the "
        f"band thresholds. {_NO_TEXT}",
    ),
    versions.VERSION_2027: Description(
        "",
        "",
        "The asset factor of DCP 450 is allowed. Later years run on these rules, "
        "as we know of none for them.",
        _WITH_REVENUE,
        "The legal text of 2022/23; the power-models program for DCP 395 and, alone, for DCP 421; "
        "published figures for DCP 395, the tariff names, nil customer contributions and the band "
        "thresholds; and our reading of DCP 450, and that the rest still holds in 2027/28. "
        f"{_NO_TEXT}",
    ),
}
DESCRIPTIONS = InForce(_DESCRIPTIONS)
