"""Load flows, and the inputs that they give to the network studies."""

from modelgen.network.example import write_example
from modelgen.network.study import load_study

__all__ = ["load_study", "write_example"]
