"""Names that say which model they belong to, such as "cdcm: days"."""

from collections.abc import Container


def split_owner(models: Container[str], name: str) -> tuple[str, str]:
    """The model, which is empty if the name gives none, and the rest of the name."""
    owner, colon, rest = name.partition(":")
    owner = owner.strip().lower()
    return (owner, rest.strip()) if colon and owner in models else ("", name)
