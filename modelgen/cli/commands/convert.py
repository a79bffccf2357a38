from pathlib import Path

import click

from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import say, warn


@click.command("convert")
@model_argument
@click.argument("source", metavar="INPUT", type=PATH)
@click.option("-o", "--output", metavar="OUT.yaml", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--next-year", is_flag=True, help="Roll the inputs forward to the next year.")
@click.option("--year", metavar="2024/25", help="For an ARP: write that year's CDCM inputs.")
def command(
    kind: str,
    source: Path,
    output: Path,
    model_version: str | None,
    next_year: bool,
    year: str | None,
) -> None:
    """Write any inputs as our commented YAML.

    INPUT is a workbook of ours, a numbered-table YAML file, or our YAML.
    """
    from modelgen.files import refuse_overwriting
    from modelgen.inputs import roll_forward
    from modelgen.kinds.catalogue import kind_named
    from modelgen.kinds.loading import load_case
    from modelgen.kinds.saving import write_yaml

    if year is not None and (kind != "arp" or next_year):
        raise click.UsageError("--year is for an ARP, and does not go with --next-year")
    refuse_overwriting(output, source)
    case = load_case(kind, source, model_version)
    refuse_overwriting(output, *case.other_files)
    start = (
        roll_forward.next_year(kind_named(kind), case)
        if next_year
        else roll_forward.Start(case.model, case.given, ())
    )
    if year is not None:
        from modelgen.kinds.arp.forecast.export import year_as_cdcm

        start = year_as_cdcm(case, year)
    write_yaml(output, start.model, start.given, start.notes)
    say(f"Wrote {output}: {start.model.kind.upper()} inputs, model version {start.model.version}.")
    warn(case.warnings)
    for note in start.notes:
        say(note)
