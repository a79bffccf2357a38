from typing import Any

import click

import modelgen
from modelgen.api.choices import COLOURINGS, METHODS, STUDIES_BY_GSP
from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish, print_table

_method = click.argument("method", type=click.Choice(METHODS, case_sensitive=False))
_network = click.argument("source", metavar="[NETWORK]", type=PATH, required=False)
_folder = click.option(
    "-o", "--output", metavar="FOLDER", type=PATH, required=True, help="Where to write."
)


@click.group("network")
def command() -> None:
    """Go from a network to site tariffs, draw it, or write out its load flows.

    NETWORK is a folder of CSV tables: see `example fcp`. Without it, the illustrative one is used.
    """


@command.command()
@_method
@_network
@click.option(
    "--edcm", metavar="INPUT", type=PATH, help="The EDCM's inputs. By default, illustrative."
)
@click.option("-o", "--output", metavar="FOLDER", type=PATH, help="Write three workbooks too.")
@version_option
def tariffs(**options: Any) -> None:
    """Print the EDCM's site tariffs, on the charge 1 and use factors of a network.

    NETWORK may also be a folder that -o wrote, whose study workbooks you have edited.
    """
    outcome = modelgen.network_tariffs(**options)
    print_table(outcome)
    finish(outcome)


@command.command()
@_method
@_network
@click.option("-o", "--output", metavar="FILE.svg", type=PATH, required=True, help="The picture.")
@click.option(
    "--colour",
    type=click.Choice(COLOURINGS),
    default="charge",
    show_default=True,
    help="Buses by charge 1, or branches by years to reinforcement.",
)
def draw(**options: Any) -> None:
    """Draw a network as a single-line diagram."""
    finish(modelgen.network_draw(**options))


@command.command()
@_method
@_network
@_folder
def flows(**options: Any) -> None:
    """Write the load flows for a method and for use factors, and the load that outages cut off.

    The files have the layout in which flows from other software are given.
    """
    finish(modelgen.network_flows(**options))


@command.command()
@click.argument("model", type=click.Choice(STUDIES_BY_GSP, case_sensitive=False))
@_network
@_folder
@version_option
def workbooks(**options: Any) -> None:
    """Write a large study as one workbook for each GSP, with the same results."""
    finish(modelgen.network_workbooks(**options))
