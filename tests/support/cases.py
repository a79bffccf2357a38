"""Loads inputs for tests that hold a model version's record rather than its name."""

from modelgen.kinds.catalogue import kind_named
from modelgen.kinds.edcm.kind import edcm_illustrating
from modelgen.kinds.loading import read_case


def load(kind, path=None, model_version=None):
    return read_case(kind_named(kind), path, model_version)


def lric_example(model_version=None):
    return read_case(edcm_illustrating("lric"), None, model_version)
