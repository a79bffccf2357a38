"""What the inputs of every study have in common."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from modelgen.network.coupling import couplings
from modelgen.network.flows import Flows, may_count
from modelgen.network.grid import Network, Node
from modelgen.tables import Array

KILO = 1000


@dataclass
class StudyInputs:
    """The structure of a study's model, and each input's values by its key."""

    options: dict[str, int | str] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)

    def __or__(self, other: "StudyInputs") -> "StudyInputs":
        return StudyInputs(self.options | other.options, self.values | other.values)

    def add_list(self, key: str, names: Iterable[str], **columns: Any) -> None:
        labels = distinct(names)
        self.options[key] = len(labels)
        self.values[key] = labels
        self.values[f"{key}_row"] = list(range(1, len(labels) + 1))
        self.values |= {f"{key}_{name}": column for name, column in columns.items()}

    def add_rows(self, key: str, rows: Sequence[Sequence[Any]], *columns: str) -> None:
        """Add a list, each row of which is a name and then a value for each column."""
        values = {name: [row[at] for row in rows] for at, name in enumerate(columns, 1)}
        self.add_list(key, (row[0] for row in rows), **values)

    def add_sites(self, network: Network, locations: Sequence[int]) -> None:
        """Add the network's EDCM sites, in whose order the `locations` are."""
        sites, coupled = network.edcm_sites, couplings(network.branches, network.injections)
        factors = ([x.f_factor for x in own if x.f_factor is not None] for own in sites.values())
        self.add_list(
            "site",
            sites,
            location=locations,
            f_factor=[max(each, default=np.nan) for each in factors],
            category=[coupled[site].category for site in sites],
            sole_use_assets=[coupled[site].sole_use_value for site in sites],
        )

    def add_pairs(
        self, network: Network, flows: Flows, nodes: Mapping[Node, str], bases: Mapping[int, Array]
    ) -> None:
        """Add what each node's increment does to each branch.

        `bases` has the base flows for each column of the changes that the study uses.
        """
        base = np.column_stack(list(bases.values()))
        rows: list[Sequence[Any]] = []
        for number, (node, name) in enumerate(nodes.items(), 1):
            if changes := flows.changes.get(node):
                amounts = changes.amounts[:, list(bases)]
                kept = may_count(amounts, base[changes.branches]).any(axis=1)
                for at, change in zip(changes.branches[kept], amounts[kept].tolist(), strict=True):
                    rows.append((f"{name}: {network.branches[at].name}", number, at + 1, change))
        nothing = ("No flow changes", 1, 1, [0] * len(bases))
        self.add_rows("pair", rows or [nothing], "node", "branch", "change")


def kilo(power: complex) -> tuple[float, float]:
    return KILO * power.real + 0.0, KILO * power.imag + 0.0


def distinct(names: Iterable[str]) -> list[str]:
    """A name that we make up may happen to be one of the user's, and so gets a number."""
    found: dict[str, str] = {}
    for name in names:
        label, count = name, 1
        while label.casefold() in found:
            count += 1
            label = f"{name} ({count})"
        found[label.casefold()] = label
    return list(found.values())
