from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, model_argument, version_option
from modelgen.cli.output import finish, say


@click.command("build")
@model_argument
@input_argument
@click.option("-o", "--output", metavar="BOOK.xlsx", type=PATH, required=True, help="The workbook.")
@version_option
def command(kind: str, source: Path | None, output: Path, model_version: str | None) -> None:
    """Write a model's workbook.

    MODEL is cdcm, edcm, pcdm or arp, or fcp, lric or nuf for a network study. INPUT is our YAML,
    a workbook of ours, a numbered-table YAML file, or a network's folder. Without it, the
    illustrative DNO is used.
    """
    from modelgen.files import refuse_overwriting
    from modelgen.kinds.loading import load_case
    from modelgen.runs.building import build_workbook

    refuse_overwriting(output, source)
    run = build_workbook(load_case(kind, source, model_version), output)
    say(f"Wrote {output}: {kind.upper()}, model version {run.case.model.version}.")
    finish(run)
