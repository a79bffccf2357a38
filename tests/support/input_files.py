"""Input files for tests: a small model with a list, and edits of the illustrative DNO's YAML."""

import re
from functools import cache

import numpy as np
import pytest

from modelgen.errors import InputError
from modelgen.inputs.checking import check
from modelgen.inputs.yaml_reader import read_own_yaml
from modelgen.kinds.saving import yaml_text
from modelgen.parsing.yaml_nodes import read_yaml
from modelgen.tables import NOT_NEGATIVE, Member, Text, across, input_table, user_list
from tests.support.cdcm import illustrative_case
from tests.support.toy_models import ANYWHERE, toy_model

_SITES = user_list("Site", 5, "name")


def _column(key, unit, allowed, **rest):
    return input_table(key, f"Site {key}", unit, ANYWHERE, "Toy.", allowed, rows=_SITES, **rest)


SITES_MODEL = toy_model(
    [
        _column("name", "", Text()),
        _column("category", "", Text(("0000", "0010", "1000"))),
        _column("capacity", "kVA", NOT_NEGATIVE),
        _column(
            "assets",
            "£",
            NOT_NEGATIVE,
            columns=across("Owner", [Member("Import"), Member("Export")]),
            default=0,
        ),
    ]
)
SITES_HEADER = "format: 1\nmodel: cdcm\ncompany: Toy\ncharging_year: 2022\ndays: 365\n"


def read_sites(path):
    return check(SITES_MODEL, read_own_yaml(path, read_yaml(path)))


@cache
def example_text(version="2022-23"):
    case = illustrative_case(version)
    return yaml_text(case)


def edited(text, *edits):
    """Each edit is the text to find, and what replaces its first occurrence."""
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    return text


def written(folder, content, name="inputs.yaml"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def faults_of(read, *arguments):
    with pytest.raises(InputError) as refusal:
        read(*arguments)
    return refusal.value.faults


def assert_same_inputs(one, other):
    assert one.model.version == other.model.version
    assert one.model.options == other.model.options
    assert one.given.keys() == other.given.keys()
    for key, values in one.given.items():
        np.testing.assert_array_equal(values, other.given[key], err_msg=key)


def keys_after(words, notes):
    """The keys of the inputs that a note on rolling forward lists."""
    return re.findall(r"' \((\w+)\)", notes.partition(f"{words}: ")[2].partition(").")[0] + ")")
