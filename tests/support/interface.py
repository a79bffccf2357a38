"""Describes the public interface of whichever modelgen is imported. As a program, prints it."""

import inspect
import json

import click

import modelgen
from modelgen import proposals
from modelgen.cli import main


def public_names():
    """Each name, with its parameters if it is a function or a method."""
    found = {}
    for module in (modelgen, proposals):
        for name in module.__all__:
            thing, full_name = getattr(module, name), f"{module.__name__}.{name}"
            found[full_name] = _parameters(thing)
            if inspect.isclass(thing) and not issubclass(thing, Exception):
                for member in {*dir(thing), *getattr(thing, "__dataclass_fields__", ())}:
                    if not member.startswith("_"):
                        found[f"{full_name}.{member}"] = _parameters(getattr(thing, member, None))
    return dict(sorted(found.items()))


def commands(group=main, prefix=""):
    """Each command, with its arguments by their position and its options by their flags."""
    found = {}
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            found |= commands(command, f"{name} ")
            continue
        arguments = [each for each in command.params if isinstance(each, click.Argument)]
        own = {f"argument {number}": each for number, each in enumerate(arguments, 1)}
        own |= {flag: x for x in command.params if x not in arguments for flag in x.opts}
        found[prefix + name] = {key: _described(each) for key, each in own.items()}
    return found


def _parameters(thing):
    if not inspect.isfunction(thing):
        return None
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(thing).parameters.values()
    ]


def _described(parameter):
    # An option that needs to know whether it was given states its default in words.
    stated = getattr(parameter, "show_default", None)
    default = stated if isinstance(stated, str) else parameter.default
    return {
        "required": parameter.required,
        "default": default if isinstance(default, str | int | float) else None,
        "choices": list(getattr(parameter.type, "choices", ())),
    }


if __name__ == "__main__":
    entries = {**public_names(), **{f"modelgen {name}": x for name, x in commands().items()}}
    lines = (f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in entries.items())
    print("{\n" + ",\n".join(lines) + "\n}")
