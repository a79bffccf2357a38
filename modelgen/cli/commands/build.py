from pathlib import Path
from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, input_argument, model_argument, version_option
from modelgen.cli.output import finish


@click.command("build")
@model_argument
@input_argument
@click.option("-o", "--output", metavar="BOOK.xlsx", type=PATH, required=True, help="The workbook.")
@version_option
def command(model: str, source: Path | None, **options: Any) -> None:
    """Write a model's workbook.

    MODEL is cdcm, edcm, pcdm or arp; fcp, lric or nuf for a network study; or loads for a study of
    half-hourly data. INPUT is our YAML, a workbook of ours, a numbered-table YAML file, or a
    study's folder. Without it, the illustrative DNO is used.
    """
    finish(modelgen.build(model, source, **options))
