"""The command line. Each module of `commands` is one command, and calls its function in the API."""

import atexit
import gc
import io
import os
import pkgutil
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from modelgen import reporting_progress
from modelgen.api.outcomes import FailedCheckWarning
from modelgen.cli import commands
from modelgen.cli.endings import plain_endings
from modelgen.cli.progress_line import status_line

# By who uses them, each in the order of the work.
GROUPS = {
    "For analysts who set prices": (
        *("example", "build", "link", "combine", "results", "scenarios", "explain"),
        *("surplus", "site", "schedule", "convert", "versions"),
    ),
    "For auditors": ("verify", "audit", "trace", "recalc"),
    "For pipelines": ("snapshot", "diff", "batch"),
    "For suppliers and customers": ("bill",),
    "For network engineers": ("network",),
}
_LONGEST_SUMMARY = 120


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

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        names = self.list_commands(ctx)
        ungrouped = [name for name in names if not any(name in x for x in GROUPS.values())]
        width = max(map(len, names))
        for title, group in {**GROUPS, "Other commands": ungrouped}.items():
            rows = [
                (name.ljust(width), command.get_short_help_str(_LONGEST_SUMMARY))
                for name in group
                if (command := self.get_command(ctx, name))
            ]
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)

    def invoke(self, ctx: click.Context) -> Any:
        sys.stdout = sys.stdout or io.StringIO()  # None if the caller closed it
        with plain_endings(), warnings.catch_warnings(), reporting_progress(status_line.update):
            warnings.simplefilter("ignore", FailedCheckWarning)  # `finish` says them
            status_line.start()
            try:
                return super().invoke(ctx)
            finally:
                status_line.stop()
                sys.stdout.flush()


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="modelgen")
def main() -> None:
    """Formula-driven workbooks for Great Britain's electricity distribution charging models.

    Exit status: 0 if all agrees, 1 for a difference or a failed check, 2 for bad input
    or work that could not be completed.
    """
    # Our arrays are small, and a pool of linear algebra threads is slow to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We make many small objects that live to the end, and sweeping them again and again is slow.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
