"""Each model version in words, for people choosing between them."""

from dataclasses import dataclass

from modelgen.methodology.model_versions import (
    VERSION_2020,
    VERSION_2020_332,
    VERSION_2021,
    VERSION_2022,
    InForce,
)


@dataclass(frozen=True)
class Description:
    # The Panel's names, from Schedule 16 ¶3 and section 1 of Schedules 17 and 18.
    panel_cdcm: str
    panel_edcm: str
    rules: str
    checked: str


_COMPARED = (
    "CDCM and PCDM: an independent generator on all 14 areas. "
    "EDCM: the same generator on invented sites. Published tariffs: "
)

DESCRIPTIONS = InForce(
    {
        VERSION_2020: Description(
            "3",
            "FCP v3, LRIC v3",
            "33 all-the-way tariffs, some with one or two rates, and equalisation. CDCM revenue is "
            "matched by a p/kWh adder, and EDCM revenue by 80/20 scaling. No Step 5.",
            f"{_COMPARED}all-the-way, in five areas.",
        ),
        VERSION_2020_332: Description(
            "3(332)",
            "FCP v3 (332), LRIC v3 (332)",
            "As 2020-21, with Step 5: supplier of last resort and bad debt costs go on fixed charges. "
            "It applies by a direction of the Authority, so only --model-version selects it.",
            "No reference exists. It equals 2020-21 when there are no such costs, and recovers them "
            "when there are.",
        ),
        VERSION_2021: Description(
            "6",
            "FCP v7, LRIC v7",
            "19 all-the-way tariffs with three rates each, Storage Import among them. "
            "Revenue is matched as in 2020-21. Step 5 applies.",
            f"{_COMPARED}all-the-way, in five areas.",
        ),
        VERSION_2022: Description(
            "",
            "",
            "32 all-the-way tariffs. CDCM and EDCM residuals are fixed charges by band, with thin "
            "bands grouped. Later years run on these rules: later amendments are not modelled.",
            f"{_COMPARED}all-the-way and LDNO, in all 14 areas.",
        ),
    }
)
