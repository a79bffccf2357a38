"""Recognising a tariff under any of the names that it has had, where only text is known."""

from modelgen.methodology.tariff_lists import RENAMES
from modelgen.parsing.labels import label_key


def tariff_key(label: str) -> str:
    """As `label_key`, with any tariff in the label under its first name."""
    key = label_key(label)
    for rename in reversed(RENAMES):
        key = key.replace(label_key(rename.new), label_key(rename.old))
    return key
