"""Pairing the labels of two lists, such as the tariffs of two model versions."""

from collections import Counter
from collections.abc import Iterable, Sequence

from modelgen.parsing.tariff_names import tariff_key


def match_labels(old: Sequence[str], new: Sequence[str]) -> list[tuple[int, int]]:
    """Pairs of indices, in the order of `new`: equal labels, then those that can only be alike."""
    places = {key: index for index, key in enumerate(numbered(old))}
    partner = {index: places[key] for index, key in enumerate(numbered(new)) if key in places}
    loose_old = _unambiguous(old, set(partner.values()))
    for label, index in _unambiguous(new, set(partner)).items():
        if label in loose_old:
            partner[index] = loose_old[label]
    return [(partner[index], index) for index in sorted(partner)]


def numbered(labels: Iterable[str]) -> list[tuple[str, int]]:
    """Each label with the count of its earlier twins, so that all are distinct."""
    seen: Counter[str] = Counter()
    keys = []
    for label in labels:
        keys.append((label, seen[label]))
        seen[label] += 1
    return keys


def _unambiguous(labels: Sequence[str], taken: set[int]) -> dict[str, int]:
    loose = {index: tariff_key(label) for index, label in enumerate(labels) if index not in taken}
    counts = Counter(loose.values())
    return {label: index for index, label in loose.items() if label and counts[label] == 1}
