"""Rendering the Jinja2 templates."""

from functools import cache
from pathlib import Path

import jinja2

_PACKAGE = Path(__file__).parents[1]


def render(name: str, /, **context: object) -> str:
    """Fill in a template. Values are escaped if its name ends in `.html.j2` or `.svg.j2`."""
    return _environment().get_template(name).render(context)


@cache
def _environment() -> jinja2.Environment:
    # A wheel has the templates inside the package; a checkout has them beside it.
    installed = _PACKAGE / "templates"
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(
            installed if installed.is_dir() else _PACKAGE.parent / "templates"
        ),
        autoescape=jinja2.select_autoescape(("html.j2", "svg.j2", "html", "svg", "xml.j2")),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
