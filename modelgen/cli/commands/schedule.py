from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, version_option
from modelgen.cli.output import finish, say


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
    Without INPUT, the illustrative DNO is used.
    """
    from modelgen.billing.band_files import read_time_bands
    from modelgen.files import refuse_overwriting
    from modelgen.runs.calculation import Run
    from modelgen.runs.loading import load_case
    from modelgen.runs.schedule import write_schedule

    refuse_overwriting(output, source, time_bands)
    bands = read_time_bands(time_bands) if time_bands else None
    cdcm = Run(load_case("cdcm", source, model_version))
    publication = write_schedule(output, cdcm, None, bands, status)
    say(f"Wrote {output}: Schedule of charges, model version {cdcm.case.model.version}.")
    for warning in publication.warnings:
        say(f"Warning: {warning}")
    finish(cdcm)
