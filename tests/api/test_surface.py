"""What is public is promised for ever once it is released, so nothing becomes public by chance."""

import inspect

import click
import pytest

import modelgen
from modelgen.cli import main
from tests.support.interface import commands, public_names

OUTCOME = "ok exit_status judged written notes warnings failed_checks"
VERDICT = "ok exit_status judged written notes report"
CLASSES = {
    "AuditVerdict": f"{VERDICT} table as_json",
    "Bill": f"{OUTCOME} table total peak_export_kva",
    "DiffVerdict": f"{VERDICT} table",
    "Fault": "problem file line table row column",
    "InputError": "",
    "Inputs": "model model_version keys table change save",
    "ModelgenError": "",
    "NotSettledError": "",
    "Outcome": OUTCOME,
    "Progress": "stage done total",
    "Results": f"{OUTCOME} table names working",
    "Surplus": f"{OUTCOME} table asset_factor deferral",
    "TableOutcome": f"{OUTCOME} table",
    "Trace": f"{OUTCOME} table report as_json",
    "Verdict": VERDICT,
    "proposals.Step": "issued table constant",
}
OTHER_FUNCTIONS = [
    *("assert_matches", "calculate", "load", "reporting_progress"),
    *(f"proposals.{name}" for name in ("maximum", "minimum", "ratio", "swap", "when")),
]
# Each only chooses how the command prints what its function returns.
PRINTING = {"audit --json", "trace --json", "trace --inputs"}
RENAMED = {"bill --from": "first", "bill --to": "last", "schedule --from": "last"}
RENAMED |= {"recalc --set": "changes"}


def test_the_public_names_are_one_function_for_each_command_and_those_listed_here():
    members = (f"{name}.{each}" for name, own in CLASSES.items() for each in own.split())
    functions = (name.replace(" ", "_") for name in commands())
    expected = {f"modelgen.{x}" for x in (*CLASSES, *members, *functions, *OTHER_FUNCTIONS)}
    assert set(public_names()) == expected


@pytest.mark.parametrize("name", commands())
def test_each_option_is_a_keyword_of_the_same_name(name):
    command = main
    for word in name.split():
        command = command.get_command(None, word)
    keywords = inspect.signature(getattr(modelgen, name.replace(" ", "_"))).parameters
    for option in (each for each in command.params if isinstance(each, click.Option)):
        flag = max(option.opts, key=len)
        if f"{name} {flag}" not in PRINTING:
            assert RENAMED.get(f"{name} {flag}", flag[2:].replace("-", "_")) in keywords
