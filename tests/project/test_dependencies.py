"""Every package that the source imports is declared."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from tests.support.shared import ROOT

_NAMED = re.compile(r"""import_module\(\s*f?["'](\w+)""")


def imported():
    for path in (ROOT / "modelgen").rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        yield from _NAMED.findall(source)
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Import):
                yield from (each.name.partition(".")[0] for each in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.partition(".")[0]


def plain(requirement):
    return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")


def test_every_import_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    for_users = [each for name in extras.keys() - {"dev", "bench"} for each in extras[name]]
    declared = set(map(plain, project["dependencies"] + for_users))
    providers = packages_distributions()
    outside = set(imported()) - sys.stdlib_module_names - {"modelgen"}
    assert {"formulas", "regex"} <= outside
    undeclared = [n for n in outside if not declared & set(map(plain, providers.get(n, [n])))]
    assert undeclared == []
