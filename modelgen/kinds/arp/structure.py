"""What the Annual Review Pack adds to the readers and the writer."""

from modelgen.inputs.reading import case_from
from modelgen.inputs.yaml_writer import Given
from modelgen.kinds.arp.forecast.drafting import link_price_index, start_draft
from modelgen.kinds.arp.forecast.reader import read_forecast as read
from modelgen.kinds.arp.forecast.writer import forecast_lines
from modelgen.methodology.arp.model import pack_of
from modelgen.methodology.model_versions import Release
from modelgen.parsing.draft import Draft
from modelgen.tables import Model

__all__ = ["adopt", "lines", "preset", "read"]

preset = link_price_index


def adopt(draft: Draft, release: Release | None) -> Draft:
    """One CDCM input gives a flat forecast."""
    if draft.kind != "cdcm":
        return draft
    flat = start_draft(case_from(draft, release), draft.file)
    link_price_index(flat)
    flat.warnings.append(
        f"{draft.file}: these are one year's CDCM inputs, so the forecast is flat. "
        "`modelgen example arp` writes a forecast file."
    )
    return flat


def lines(model: Model, given: Given) -> list[str]:
    return forecast_lines(pack_of(model), given)
