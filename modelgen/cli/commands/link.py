import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, version_option
from modelgen.cli.output import DIFFERS, finish, say


@click.command("link")
@input_argument
@click.option("-o", "--output", metavar="FOLDER", type=PATH, required=True, help="Where to write.")
@click.option(
    "--network",
    metavar="FOLDER",
    type=PATH,
    help="Take the EDCM's charge 1 and use factors from this network, and write its studies too.",
)
@version_option
def command(
    source: Path | None, output: Path, network: Path | None, model_version: str | None
) -> None:
    """Solve the CDCM, EDCM and PCDM together, and write their workbooks and a report.

    INPUT is a linked set's file: see `example linked` and `combine`. Without it, the illustrative
    DNO is used. If the loop does not settle, nothing is written and the exit status is 1.
    """
    from modelgen.kinds.linked.set_file import load_linked_set
    from modelgen.kinds.loading import find_model_version
    from modelgen.runs.linked.fixed_point import NotSettledError
    from modelgen.runs.linked.solution import solve, write_solved_set
    from modelgen.runs.network.feed import feed_linked_set
    from modelgen.runs.network.studies import workbook_files

    linked = load_linked_set(source, find_model_version(model_version))
    linked, studies = feed_linked_set(linked, network) if network else (linked, {})
    try:
        solved = solve(linked)
    except NotSettledError as error:
        say(f"Failed: {error}\nNothing was written.")
        sys.exit(DIFFERS)
    written = write_solved_set(solved, output, workbook_files(output, studies))
    names = ", ".join(path.name for path in written)
    say(f"Settled in {len(solved.rounds)} rounds, on model version {solved.model_version.name}.")
    say(f"Wrote {output}: {names}.")
    finish(*studies.values(), *solved.runs.values())
