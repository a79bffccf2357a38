"""The Annual Review Pack's record for the readers and the writer."""

from modelgen.inputs.case import Case
from modelgen.inputs.kind import Adoption, ModelKind
from modelgen.kinds.arp.example import example
from modelgen.kinds.arp.forecast.drafting import link_price_index, start_draft
from modelgen.kinds.arp.forecast.reader import read_forecast
from modelgen.kinds.arp.forecast.writer import forecast_lines
from modelgen.kinds.cdcm.kind import CDCM_KIND
from modelgen.kinds.linked.recording import without_record
from modelgen.methodology.arp.model import pack_of
from modelgen.parsing.draft import Draft


def _flat_forecast(base: Case) -> Draft:
    flat = start_draft(without_record(base), base.source)
    link_price_index(flat)
    flat.warnings.append(
        f"{base.source}: these are one year's CDCM inputs, so the forecast is flat. "
        "`modelgen example arp` writes a forecast file."
    )
    return flat


ARP_KIND = ModelKind(
    "arp",
    example=example,
    blank_was_zero=CDCM_KIND.blank_was_zero,
    read_yaml=read_forecast,
    yaml_lines=lambda model, given: forecast_lines(pack_of(model), given),
    preset=link_price_index,
    adoption=Adoption(CDCM_KIND, _flat_forecast),
)
