from typing import Any

import click

import modelgen
from modelgen.api.choices import EXAMPLES
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish


@click.command("example")
@click.argument("model", metavar="MODEL", type=click.Choice(EXAMPLES, case_sensitive=False))
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--blank", is_flag=True, help="Leave the company's figures blank, to fill in.")
@click.option("--lric", is_flag=True, help="For the EDCM: use LRIC, not FCP.")
def command(**options: Any) -> None:
    """Write the illustrative DNO's inputs, to edit.

    MODEL is as for `build`, or one of those below. PATH is a commented YAML file, a CSV file, or
    a folder for a study. Every figure is invented. With --blank, PATH may be an .xlsx file for a
    CDCM, an EDCM or a PCDM, or a folder for a linked set.

    \b
    linked       A linked set (.yaml)
    new-site     That set, with a site that connects during the year (.yaml)
    scenarios    A table of changes, for `scenarios --changes` (.csv)
    time-bands   Times for `schedule --time-bands` (.yaml)
    identifiers  LLFCs for `schedule --identifiers` (.csv)
    meter        A charging year of half-hourly readings, for `bill` (.csv)
    """
    finish(modelgen.example(**options))
