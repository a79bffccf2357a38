"""Formula-driven workbooks for Great Britain's electricity distribution charging models.

The names here and in `modelgen.proposals` are the public interface. Every other module is private.
"""

from typing import TYPE_CHECKING

from modelgen.errors import InputError, ModelgenError

if TYPE_CHECKING:
    from modelgen.api import (
        Inputs,
        Results,
        Verdict,
        build,
        calculate,
        explain,
        load,
        scenarios,
        verify,
    )
else:

    def __getattr__(name):
        # On demand, so that the command line does not wait for pandas.
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from modelgen import api

        return getattr(api, name)

    def __dir__():
        return __all__


__all__ = [
    "InputError",
    "Inputs",
    "ModelgenError",
    "Results",
    "Verdict",
    "build",
    "calculate",
    "explain",
    "load",
    "scenarios",
    "verify",
]
