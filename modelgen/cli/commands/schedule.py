import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, version_option
from modelgen.cli.output import DIFFERS, finish, say, warn


@click.command("schedule")
@input_argument
@click.option(
    "-o", "--output", metavar="SCHEDULE.xlsx", type=PATH, required=True, help="The workbook."
)
@click.option(
    "--time-bands",
    metavar="FILE",
    type=PATH,
    help="A YAML file of time bands, or a Schedule of charges that has them, such as last year's.",
)
@click.option(
    "--status",
    type=click.Choice(["Draft", "Indicative", "Final"], case_sensitive=False),
    default="Draft",
    show_default=True,
    help="What the titles call the charges.",
)
@version_option
def command(
    source: Path | None,
    output: Path,
    time_bands: Path | None,
    status: str,
    model_version: str | None,
) -> None:
    """Write the Schedule of charges, in the layout that DNOs publish.

    INPUT is a linked set, or a CDCM input as for `build`. A CDCM alone gives no EHV charges.
    Without INPUT, the illustrative DNO's CDCM is used.
    """
    from modelgen.billing.band_files import read_time_bands
    from modelgen.files import refuse_overwriting
    from modelgen.runs.linked.fixed_point import NotSettledError
    from modelgen.runs.schedule import load_runs, write_schedule

    bands = read_time_bands(time_bands) if time_bands else None
    try:
        runs = load_runs(source, model_version)
    except NotSettledError as error:
        say(f"Failed: {error}\nNothing was written.")
        sys.exit(DIFFERS)
    lists = (path for run in runs.values() for path in run.case.other_files)
    refuse_overwriting(output, source, time_bands, *lists)
    publication = write_schedule(output, runs, bands, status)
    say(f"Wrote {output}: Schedule of charges, model version {runs['cdcm'].case.model.version}.")
    warn(publication.warnings)
    finish(*runs.values())
