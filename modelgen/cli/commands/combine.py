from pathlib import Path

import click

from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import say


@click.command("combine")
@click.argument("cdcm", type=PATH)
@click.argument("edcm", type=PATH)
@click.argument("pcdm", type=PATH)
@click.option("-o", "--output", metavar="SET.yaml", type=PATH, required=True, help="What to write.")
@version_option
def command(cdcm: Path, edcm: Path, pcdm: Path, output: Path, model_version: str | None) -> None:
    """Make a linked set's file from the three models' own inputs.

    Each is our YAML, a workbook of ours or a numbered-table YAML file. The figures that one model
    takes from another are left out, with a warning where the files disagree on one.
    """
    from modelgen.files import refuse_overwriting
    from modelgen.kinds.linked.combination import combine
    from modelgen.kinds.linked.set_file import write_linked_set
    from modelgen.kinds.loading import find_model_version

    combined = combine(
        {"cdcm": cdcm, "edcm": edcm, "pcdm": pcdm}, find_model_version(model_version)
    )
    refuse_overwriting(output, *combined.linked.files_read)
    write_linked_set(output, combined.linked)
    say(f"Wrote {output}: a linked set, model version {combined.linked.model_version.name}.")
    for warning in combined.warnings:
        say(f"Warning: {warning}")
