"""Tells a linked set from other inputs, without the cost of importing its three models."""

from pathlib import Path

from modelgen.inputs.yaml_reader import MODEL
from modelgen.methodology.catalogue import LINKED_SET
from modelgen.parsing.labels import label_key
from modelgen.parsing.text import is_workbook, read_text
from modelgen.parsing.yaml_nodes import Pairs, Scalar, read_yaml


def is_linked_set(path: Path) -> bool:
    """Whether it is a folder, or a file that says that it is one."""
    if path.is_dir():
        return True
    # Looking for the word first spares other files a second parsing.
    if is_workbook(path) or LINKED_SET not in read_text(path).lower():
        return False
    return says_linked(read_yaml(path))


def says_linked(root: Pairs) -> bool:
    kinds = (node for key, node in root.pairs if label_key(key.text or "") == MODEL)
    return any(isinstance(x, Scalar) and label_key(x.text or "") == LINKED_SET for x in kinds)
