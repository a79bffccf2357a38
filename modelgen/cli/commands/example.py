from pathlib import Path

import click

from modelgen.cli.arguments import PATH, version_option
from modelgen.cli.output import say
from modelgen.methodology.catalogue import KINDS, LINKED_SET, NETWORK_STUDIES


@click.command("example")
@click.argument(
    "kind", metavar="MODEL", type=click.Choice([*KINDS, LINKED_SET], case_sensitive=False)
)
@click.option("-o", "--output", metavar="PATH", type=PATH, required=True, help="What to write.")
@version_option
@click.option("--blank", is_flag=True, help="Leave the company's figures blank, to fill in.")
@click.option("--lric", is_flag=True, help="For the EDCM: use LRIC, not FCP.")
def command(kind: str, output: Path, model_version: str | None, blank: bool, lric: bool) -> None:
    """Write the illustrative DNO's inputs, to edit.

    MODEL is as for `build`, or `linked` for a linked set.

    PATH is a commented YAML file, or a folder for a network study. Every figure is invented.
    """
    if lric and kind not in ("edcm", LINKED_SET):
        raise click.UsageError("--lric is for the EDCM or a linked set")
    if kind in NETWORK_STUDIES:
        from modelgen.network import write_example

        if blank:
            raise click.UsageError("a network study has no blank form: edit the example's files")
        write_example(output)
        say(f"Wrote {output}: an illustrative network.")
        return

    from modelgen.inputs.roll_forward import blank_template
    from modelgen.kinds.catalogue import kind_named
    from modelgen.kinds.loading import find_model_version, load_case, read_case
    from modelgen.kinds.saving import write_yaml

    if kind == LINKED_SET:
        from modelgen.kinds.linked.set_file import write_example_set

        write_example_set(
            output, find_model_version(model_version), "lric" if lric else "fcp", blank
        )
        say(f"Wrote {output}: the inputs of a linked set.")
        return
    if lric:
        from modelgen.kinds.edcm.kind import edcm_illustrating

        case = read_case(edcm_illustrating("lric"), None, find_model_version(model_version))
    else:
        case = load_case(kind, None, model_version)
    if blank:
        start = blank_template(kind_named(kind), case)
        write_yaml(output, start.model, start.given, start.notes)
    else:
        write_yaml(output, case.model, case.given, ["Every figure is invented."])
    say(f"Wrote {output}: {kind.upper()} inputs, model version {case.model.version}.")
