"""Formula-driven workbooks for Great Britain's electricity distribution charging models.

The names here and in `modelgen.proposals` are the public interface. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

# Each module is imported on demand, so that a command waits only for what it uses.
_PUBLIC = {
    "api.audit": ["AuditVerdict", "audit"],
    "api.batch": ["batch"],
    "api.bill": ["Bill", "bill"],
    "api.convert": ["convert"],
    "api.diff": ["DiffVerdict", "assert_matches", "diff", "snapshot"],
    "api.example": ["example"],
    "api.explain": ["explain"],
    "api.inputs": ["Inputs", "load"],
    "api.link": ["combine", "link"],
    "api.network": ["network_draw", "network_flows", "network_tariffs", "network_workbooks"],
    "api.outcomes": ["Outcome", "TableOutcome", "Verdict"],
    "api.results": ["Results", "build", "calculate", "results"],
    "api.scenarios": ["scenarios"],
    "api.schedule": ["schedule"],
    "api.site": ["site"],
    "api.surplus": ["Surplus", "surplus"],
    "api.trace": ["Trace", "trace"],
    "api.verify": ["recalc", "verify"],
    "api.versions": ["versions"],
    "errors": ["Fault", "InputError", "ModelgenError", "NotSettledError"],
    "progress": ["Progress", "reporting_progress"],
}

if TYPE_CHECKING:
    from modelgen.api.audit import AuditVerdict as AuditVerdict
    from modelgen.api.audit import audit as audit
    from modelgen.api.batch import batch as batch
    from modelgen.api.bill import Bill as Bill
    from modelgen.api.bill import bill as bill
    from modelgen.api.convert import convert as convert
    from modelgen.api.diff import DiffVerdict as DiffVerdict
    from modelgen.api.diff import assert_matches as assert_matches
    from modelgen.api.diff import diff as diff
    from modelgen.api.diff import snapshot as snapshot
    from modelgen.api.example import example as example
    from modelgen.api.explain import explain as explain
    from modelgen.api.inputs import Inputs as Inputs
    from modelgen.api.inputs import load as load
    from modelgen.api.link import combine as combine
    from modelgen.api.link import link as link
    from modelgen.api.network import network_draw as network_draw
    from modelgen.api.network import network_flows as network_flows
    from modelgen.api.network import network_tariffs as network_tariffs
    from modelgen.api.network import network_workbooks as network_workbooks
    from modelgen.api.outcomes import Outcome as Outcome
    from modelgen.api.outcomes import TableOutcome as TableOutcome
    from modelgen.api.outcomes import Verdict as Verdict
    from modelgen.api.results import Results as Results
    from modelgen.api.results import build as build
    from modelgen.api.results import calculate as calculate
    from modelgen.api.results import results as results
    from modelgen.api.scenarios import scenarios as scenarios
    from modelgen.api.schedule import schedule as schedule
    from modelgen.api.site import site as site
    from modelgen.api.surplus import Surplus as Surplus
    from modelgen.api.surplus import surplus as surplus
    from modelgen.api.trace import Trace as Trace
    from modelgen.api.trace import trace as trace
    from modelgen.api.verify import recalc as recalc
    from modelgen.api.verify import verify as verify
    from modelgen.api.versions import versions as versions
    from modelgen.errors import Fault as Fault
    from modelgen.errors import InputError as InputError
    from modelgen.errors import ModelgenError as ModelgenError
    from modelgen.errors import NotSettledError as NotSettledError
    from modelgen.progress import Progress as Progress
    from modelgen.progress import reporting_progress as reporting_progress
else:
    __all__ = sorted(name for names in _PUBLIC.values() for name in names)

    def __getattr__(name):
        for module, names in _PUBLIC.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return __all__
