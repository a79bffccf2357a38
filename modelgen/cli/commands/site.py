from pathlib import Path

import click

from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import finish, say


@click.command("site")
@click.argument("source", metavar="INPUT", type=PATH)
@click.argument("site", metavar="SITE")
@click.option("-o", "--output", metavar="BOOK.xlsx", type=PATH, required=True, help="The workbook.")
@version_option
def command(source: Path, site: str, output: Path, model_version: str | None) -> None:
    """Write an EDCM workbook for one site, to send to its customer.

    INPUT holds the whole EDCM, as for `build`. The workbook has the company-wide rates as inputs,
    and nothing about any other site. It is not written if the whole EDCM fails a check.
    """
    from modelgen.files import refuse_overwriting
    from modelgen.kinds.loading import load_case
    from modelgen.runs.building import build_workbook
    from modelgen.runs.calculation import Run
    from modelgen.runs.single_site import single_site_case

    refuse_overwriting(output, source)
    whole = Run(load_case("edcm", source, model_version))
    case = single_site_case(whole, site)
    # The site's workbook could not show that the rates it was given are unsound.
    if not whole.failures:
        build_workbook(case, output)
        say(f"Wrote {output}: the EDCM for one site, model version {case.model.version}.")
    else:
        say(f"{output} was not written: the whole EDCM fails a check.")
    finish(whole)
