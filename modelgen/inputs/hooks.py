"""Finding what a kind of model adds to the readers, by the name of its module.

- `archive/<kind>.py`: `translate(archive, release) -> None` fills `archive.draft`.
- `examples/<kind>.py`: `example(release) -> Draft`, or else `examples/<kind>.yaml`.
- `structure/<kind>.py`: `options(draft) -> Options` derives list lengths and the like, and
  `adopt(draft, release) -> Draft` takes in a file that is for another kind.
  A kind with a YAML layout of its own has `read(path, root, release) -> Draft` and
  `lines(model, given) -> list[str]`. `preset(draft)` adds what a blank template starts with.
"""

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any


def hook(package: str, kind: str, name: str) -> Callable[..., Any] | None:
    module = f"modelgen.kinds.{kind}.{package}"
    exists = find_spec(f"modelgen.kinds.{kind}") and find_spec(module)
    return getattr(import_module(module), name, None) if exists else None
