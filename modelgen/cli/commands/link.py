import sys
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, input_argument, version_option
from modelgen.cli.output import DIFFERS, finish, say


@click.command("link")
@input_argument
@click.option("-o", "--output", metavar="FOLDER", type=PATH, required=True, help="Where to write.")
@version_option
def command(source: Path | None, output: Path, model_version: str | None) -> None:
    """Solve the CDCM, EDCM and PCDM together, and write their workbooks and a report.

    INPUT is a linked set's file: see `example linked` and `combine`. Without it, the illustrative
    DNO is used. If the loop does not settle, nothing is written and the exit status is 1.
    """
    from modelgen.runs.fixed_point import NotSettledError
    from modelgen.runs.linked_set import solve_linked_set, write_solved_set

    try:
        solved = solve_linked_set(source, model_version)
    except NotSettledError as error:
        say(f"Failed: {error}\nNothing was written.")
        sys.exit(DIFFERS)
    names = ", ".join(path.name for path in write_solved_set(solved, output))
    say(f"Settled in {len(solved.rounds)} rounds, on model version {solved.release.name}.")
    say(f"Wrote {output}: {names}.")
    finish(*solved.runs.values())
