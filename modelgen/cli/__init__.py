"""The command line. Each module of `commands` is one command, and calls its function in the API."""

import gc
import io
import os
import pkgutil
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from modelgen import ModelgenError, NotSettledError, reporting_progress
from modelgen.api.outcomes import BAD_INPUT, DIFFERS, FailedCheckWarning
from modelgen.cli import commands
from modelgen.cli.progress_line import progress_line


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(
            each.name.replace("_", "-") for each in pkgutil.iter_modules(commands.__path__)
        )

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(
            f"{commands.__name__}.{cmd_name.replace('-', '_')}"
        ).command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        sys.stdout = sys.stdout or io.StringIO()  # None if the caller closed it
        try:
            try:
                progress_line.start()
                with warnings.catch_warnings(), reporting_progress(progress_line.update):
                    warnings.simplefilter("ignore", FailedCheckWarning)  # `finish` says them
                    return super().invoke(ctx)
            finally:
                progress_line.stop()
                sys.stdout.flush()
        except NotSettledError as error:
            click.echo(f"Failed: {error}\nNothing was written.", err=True)
            sys.exit(DIFFERS)
        except ModelgenError as error:
            click.echo(f"Error: {error}", err=True)
        except OSError as error:
            # Left to Python, this would end with status 1, which means a difference.
            sys.stdout = io.StringIO()  # or the flush at exit would fail again
            if not isinstance(error, BrokenPipeError):
                click.echo(f"Error: the output is not complete: {error}", err=True)
        sys.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="modelgen")
def main() -> None:
    """Formula-driven workbooks for Great Britain's electricity distribution charging models.

    Exit status: 0 if all agrees, 1 for a difference or a failed check, 2 for bad input.
    """
    # Our arrays are small, and a pool of linear algebra threads is slow to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We make many small objects that live to the end, and sweeping them again and again is slow.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
