from pathlib import Path

import click

from modelgen.cli.arguments import PATH, model_argument, version_option
from modelgen.cli.output import say
from modelgen.methodology.catalogue import NETWORK_STUDIES


@click.command("example")
@model_argument
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--blank", is_flag=True, help="Leave the company's figures blank, to fill in.")
def command(kind: str, output: Path, model_version: str | None, blank: bool) -> None:
    """Write the illustrative DNO's inputs, to edit.

    PATH is a commented YAML file, or a folder for a network study. Every figure is invented.
    """
    if kind in NETWORK_STUDIES:
        from modelgen.network import write_example

        if blank:
            raise click.UsageError("a network study has no blank form: edit the example's files")
        write_example(kind, output)
        say(f"Wrote {output}: an illustrative network.")
        return

    from modelgen.inputs.starting import blank_template
    from modelgen.inputs.yaml_writer import write_yaml
    from modelgen.runs.loading import load_case

    case = load_case(kind, None, model_version)
    if blank:
        start = blank_template(case)
        write_yaml(output, start.model, start.given, start.notes)
    else:
        write_yaml(output, case.model, case.given, ["Every figure is invented."])
    say(f"Wrote {output}: {kind.upper()} inputs, model version {case.model.version}.")
