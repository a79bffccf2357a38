from pathlib import Path

import click

from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import say


@click.command("convert")
@model_argument
@click.argument("source", metavar="INPUT", type=PATH)
@click.option("-o", "--output", metavar="OUT.yaml", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--next-year", is_flag=True, help="Roll the inputs forward to the next year.")
def command(
    kind: str, source: Path, output: Path, model_version: str | None, next_year: bool
) -> None:
    """Write any inputs as our commented YAML.

    INPUT is a workbook of ours, a numbered-table YAML file, or our YAML.
    """
    from modelgen.files import refuse_overwriting
    from modelgen.inputs import starting
    from modelgen.inputs.yaml_writer import write_yaml
    from modelgen.runs.loading import load_case

    refuse_overwriting(output, source)
    case = load_case(kind, source, model_version)
    start = starting.next_year(case) if next_year else starting.Start(case.model, case.given, ())
    write_yaml(output, start.model, start.given, start.notes)
    say(f"Wrote {output}: {kind.upper()} inputs, model version {start.model.version}.")
    for message in (*(f"Warning: {warning}" for warning in case.warnings), *start.notes):
        say(message)
