from dataclasses import replace
from pathlib import Path

import click

from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish, print_table, say
from modelgen.errors import ModelgenError

_method = click.argument("method", type=click.Choice(["fcp", "lric"], case_sensitive=False))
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
def tariffs(
    method: str,
    source: Path | None,
    edcm: Path | None,
    output: Path | None,
    model_version: str | None,
) -> None:
    """Print the EDCM's site tariffs, on the charge 1 and use factors of a network.

    NETWORK may also be a folder that -o wrote, whose study workbooks you have edited.
    """
    from modelgen.kinds.loading import find_model_version, load_case
    from modelgen.runs.calculation import Run
    from modelgen.runs.network.feed import feed_edcm
    from modelgen.runs.network.studies import run_studies, write_workbooks

    typed = load_case("edcm", edcm, model_version)
    if source and not edcm:
        say("Warning: without --edcm, the sites and revenue are the illustrative DNO's.")
    studies = run_studies(method, source, find_model_version(typed.model.version))
    runs = studies.runs | {"edcm": Run(feed_edcm(typed, studies))}
    if output:
        _say_written(output, write_workbooks(output, runs))
    listing = runs["edcm"].listing()
    print_table(listing.keys, listing.rows, listing.decimals)
    finish(*runs.values())


@command.command()
@_method
@_network
@click.option("-o", "--output", metavar="FILE.svg", type=PATH, required=True, help="The picture.")
@click.option(
    "--colour",
    type=click.Choice(["charge", "years"]),
    default="charge",
    show_default=True,
    help="Buses by charge 1, or branches by years to reinforcement.",
)
def draw(method: str, source: Path | None, output: Path, colour: str) -> None:
    """Draw a network as a single-line diagram."""
    from modelgen.files import replace_file
    from modelgen.network.opening import open_folder
    from modelgen.network.study import study_network
    from modelgen.runs.calculation import Run
    from modelgen.runs.network.drawing import drawing

    if output.suffix.lower() != ".svg":
        raise ModelgenError(f"{output}: a drawing's name must end in .svg")
    study = study_network(open_folder(source), method)
    run = Run(study.case(method, None))
    replace_file(output, drawing(study, run, by_years=colour == "years").encode())
    say(f"Wrote {output}.")
    finish(run)


@command.command()
@_method
@_network
@_folder
def flows(method: str, source: Path | None, output: Path) -> None:
    """Write the load flows for a method and for use factors, and the load that outages cut off.

    The files have the layout in which flows from other software are given.
    """
    from modelgen.files import make_folder, replace_files
    from modelgen.network.flow_writing import flow_files
    from modelgen.network.opening import open_folder
    from modelgen.network.parameters import PARAMETERS
    from modelgen.network.study import study_network

    if (output / PARAMETERS).exists():
        raise ModelgenError(
            f"{output}: flows in a network's own folder would stand in for its load flows from "
            "then on. Give another folder, and copy them if you mean that."
        )
    study = study_network(open_folder(source), method, "nuf")
    files = flow_files(study.network, study.flows, frozenset({method}))
    make_folder(output)
    replace_files({output / name: content for name, content in files.items()})
    _say_written(output, list(map(Path, files)))
    for warning in study.warnings:
        say(f"Warning: {warning}")


@command.command()
@click.argument("kind", type=click.Choice(["lric", "nuf"], case_sensitive=False))
@_network
@_folder
@version_option
def workbooks(kind: str, source: Path | None, output: Path, model_version: str | None) -> None:
    """Write a large study as one workbook for each GSP, with the same results."""
    from modelgen.kinds.loading import find_model_version
    from modelgen.network.by_gsp import cases_by_gsp
    from modelgen.network.opening import open_folder
    from modelgen.network.study import study_network
    from modelgen.runs.calculation import Run
    from modelgen.runs.network.studies import write_workbooks

    chosen = find_model_version(model_version)
    study = study_network(open_folder(source), kind)
    whole = study.case(kind, chosen)
    cases = cases_by_gsp(study, kind, whole, chosen)
    runs = {f"{kind} {name}": Run(case) for name, case in cases.items()}
    _say_written(output, write_workbooks(output, runs))
    finish(Run(replace(whole, warnings=study.warnings)))


def _say_written(folder: Path, paths: list[Path]) -> None:
    say(f"Wrote {folder}: {', '.join(path.name for path in paths)}.")
