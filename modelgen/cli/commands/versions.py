import sys
import textwrap

import click

from modelgen.cli.output import print_table
from modelgen.methodology.model_versions import MODEL_VERSIONS
from modelgen.methodology.version_descriptions import DESCRIPTIONS

_HEADINGS = ("version", "from", "to", "panel_cdcm", "panel_edcm", "rules", "checked")
_LABELS = ("From", "To", "Panel's CDCM", "Panel's EDCM", "Rules", "Checked")


@click.command("versions")
def command() -> None:
    """List the model versions, their rules and how each was checked."""
    rows = []
    for model_version in MODEL_VERSIONS:
        about = DESCRIPTIONS[model_version]
        dates = f"{model_version.year}-04-01", f"{model_version.year + 1}-03-31"
        names = about.panel_cdcm, about.panel_edcm
        rows.append((model_version.name, *dates, *names, about.rules, about.checked))
    if not sys.stdout.isatty():
        print_table(_HEADINGS, rows)
        return
    # Sentences are too long for columns.
    for name, *facts in rows:
        click.secho(name, bold=True)
        for label, fact in zip(_LABELS, facts, strict=True):
            text = f"  {label:<14}{fact or 'not named in the text'}"
            click.echo(textwrap.fill(text, 100, subsequent_indent=" " * 16))
        click.echo()
