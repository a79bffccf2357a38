import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, model_argument, version_option
from modelgen.cli.output import AGREES, DIFFERS, say, warn


@click.command("scenarios")
@model_argument
@input_argument
@click.option("--changes", metavar="FILE", type=PATH, required=True, help="A CSV or .xlsx table.")
@click.option("--table", "name", metavar="NAME", help="The result table; by default, the first.")
@version_option
def command(
    kind: str, source: Path | None, changes: Path, name: str | None, model_version: str | None
) -> None:
    """Print a result table for each of many changes to the inputs.

    The changes have the columns scenario, table, row, column, and value or factor.
    """
    from modelgen.cli.scenario_output import print_batches
    from modelgen.inputs.scenario_table import read_scenarios
    from modelgen.kinds.loading import load_case
    from modelgen.runs.calculation import Run
    from modelgen.runs.scenarios.stacks import frame_of
    from modelgen.runs.scenarios.sweep import run_scenarios

    base = Run(load_case(kind, source, model_version))
    frame = frame_of(base, name)
    failing = print_batches(
        frame, run_scenarios(base.case, read_scenarios(base.case, changes), frame)
    )
    warn(base.warnings)
    if failing:
        say(f"Checks fail in {len(failing):,} of the scenarios, first in '{failing[0]}'.")
    sys.exit(DIFFERS if failing else AGREES)
