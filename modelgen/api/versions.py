"""Lists the model versions."""

from modelgen.api.outcomes import TableOutcome
from modelgen.methodology.model_versions import MODEL_VERSIONS
from modelgen.methodology.version_descriptions import DESCRIPTIONS
from modelgen.wording.tabulation import Tabulation

_HEADINGS = ("version", "from", "to", "panel_cdcm", "panel_edcm", "rules", "checked", "rests_on")


def versions() -> TableOutcome:
    """The model versions, their rules and how each was checked."""
    rows = []
    for model_version in MODEL_VERSIONS:
        about = DESCRIPTIONS[model_version]
        dates = f"{model_version.year}-04-01", f"{model_version.year + 1}-03-31"
        names = about.panel_cdcm, about.panel_edcm
        rows.append(
            (model_version.name, *dates, *names, about.rules, about.checked, about.rests_on)
        )
    return TableOutcome(Tabulation(_HEADINGS, rows))
