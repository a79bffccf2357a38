"""Running the command line in this process."""

import csv
import io

from click.testing import CliRunner

from modelgen.cli import main


def modelgen(*arguments, status=0):
    """An exception that escapes would be a traceback, so it fails the test."""
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert status is None or result.exit_code == status, result.output
    return result


def printed(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))
