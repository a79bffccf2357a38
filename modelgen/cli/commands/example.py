from typing import Any

import click

import modelgen
from modelgen.cli.arguments import PATH, model_or_set_argument, version_option
from modelgen.cli.output import finish


@click.command("example")
@model_or_set_argument
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--blank", is_flag=True, help="Leave the company's figures blank, to fill in.")
@click.option("--lric", is_flag=True, help="For the EDCM: use LRIC, not FCP.")
def command(**options: Any) -> None:
    """Write the illustrative DNO's inputs, to edit.

    MODEL is as for `build`, or `linked` for a linked set.

    PATH is a commented YAML file, or a folder for a network study. Every figure is invented.
    """
    finish(modelgen.example(**options))
