import sys
import textwrap

import click

import modelgen
from modelgen.cli.output import print_table, print_text

_LABELS = ("From", "To", "Panel's CDCM", "Panel's EDCM", "Rules", "Checked", "Rests on")


@click.command("versions")
def command() -> None:
    """List the model versions, their rules and how each was checked."""
    outcome = modelgen.versions()
    if not sys.stdout.isatty():
        print_table(outcome)
        return
    # Sentences are too long for columns.
    for name, *facts in outcome._tabulation.rows:
        print_text(click.style(name, bold=True))
        for label, fact in zip(_LABELS, facts, strict=True):
            text = f"  {label:<14}{fact or 'not known'}"
            print_text(textwrap.fill(text, 100, subsequent_indent=" " * 16))
        print_text("")
