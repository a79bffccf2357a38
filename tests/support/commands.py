"""Running the command line in this process."""

import csv
import io

from click.testing import CliRunner

from modelgen.cli import main


def modelgen(*arguments, status=0, may_crash=False):
    """A crash has the exit status of a refusal, so its traceback is what fails the test."""
    runner = CliRunner(env={"MODELGEN_TRACEBACK": None if may_crash else "1"})
    result = runner.invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert may_crash or "Traceback (most recent call last)" not in result.stderr, result.stderr
    assert status is None or result.exit_code == status, result.output
    return result


def printed(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))
