"""Merges the lines of many structures into one record, with the rule under which each holds."""

from collections import defaultdict
from functools import cache
from itertools import combinations, pairwise

import networkx

from modelgen.releases.records import RECORD_FORMAT, features_of

# What few structures share may fit several rules by chance. This one is the likeliest to be true.
_USUAL = "version", "options"

# A feature with more values than this is asked about only if it must be, for the same reason.
_FEW_VALUES = 12


class Merger:
    """A set of structures is a number, with a bit for each."""

    def __init__(self, lengths):
        self._lengths = sorted(lengths)
        self._features, self._orders = [], []
        self._present = defaultdict(int)
        self._facts = defaultdict(lambda: defaultdict(int))

    def add(self, version, options, lines):
        bit = 1 << len(self._features)
        self._features.append(features_of(version, options, self._lengths))
        self._orders.append(list(lines))
        for line, facts in lines.items():
            self._present[line] |= bit
            own = self._facts[line]
            for fact in facts.items():
                own[fact] |= bit

    def record(self):
        rules, texts = _Rules(self._features, has_lengths=bool(self._lengths)), {}
        lines = []
        for line, having in self._merged():
            facts = [
                [
                    name,
                    rules.number(holding, self._present[line]),
                    texts.setdefault(text, len(texts)),
                ]
                for (name, text), holding in self._facts[line].items()
                if holding & having
            ]
            lines.append([int(line), rules.number(having, rules.everything), facts])
        return {
            "format": RECORD_FORMAT,
            "lengths": self._lengths,
            "features": {name: sorted(values) for name, values in rules.groups.items()},
            "rules": rules.found,
            "texts": list(texts),
            "lines": lines,
        }

    def _merged(self):
        """The lines in an order that suits every structure, each with the structures that have it.

        Lines whose order differs between structures are repeated for each order.
        """
        edges = dict.fromkeys(pair for order in self._orders for pair in pairwise(order))
        knots = networkx.condensation(networkx.DiGraph(list(edges)))
        for knot in networkx.topological_sort(knots):
            members = knots.nodes[knot]["members"]
            if len(members) == 1:
                yield from ((line, self._present[line]) for line in members)
                continue
            orders = defaultdict(int)
            for number, order in enumerate(self._orders):
                orders[tuple(filter(members.__contains__, order))] |= 1 << number
            yield from ((line, having) for order, having in orders.items() for line in order)


class _Rules:
    """Finds the fewest features that tell the structures in which something holds."""

    def __init__(self, features, *, has_lengths):
        self.everything = (1 << len(features)) - 1
        self.groups = {name: defaultdict(int) for each in features for name in each}
        for number, each in enumerate(features):
            for name, groups in self.groups.items():
                groups[each.get(name, "")] |= 1 << number
        # An option that is a list is asked about item by item, or its rules would be by rote.
        lists = {name for name, each in self.groups.items() if "," in "".join(each)}
        self._askable = [
            name for name in self.groups if (" has " in name) == (name.split()[0] in lists)
        ]
        self._last_resorts = {name for name, each in self.groups.items() if len(each) > _FEW_VALUES}
        if has_lengths:
            self._last_resorts |= {"version", "options"}
        self.found, self._numbers = [], {}
        self.number, self._parts = cache(self._number), cache(self._split)

    def _number(self, holding, among):
        asked, answers = self._simplest(holding, among & ~holding)
        key = asked, tuple(answers.items())
        if key not in self._numbers:
            self._numbers[key] = len(self.found)
            self.found.append([asked, answers])
        return self._numbers[key]

    def _simplest(self, holding, failing):
        among = holding | failing
        varying = [
            name
            for name in self._askable
            if sum(bool(each & among) for each in self.groups[name].values()) > 1
        ]

        def tells(asked):
            parts = self._parts(tuple(asked))
            return not any(each & holding and each & failing for _, each in parts)

        plain = [name for name in varying if name not in self._last_resorts]
        varying = plain if tells(plain) else varying
        # Every rule that fits asks these, which spares a search through very many that do not.
        needed = {name for name in varying if not tells(x for x in varying if x != name)}
        others = [name for name in varying if name not in needed]
        for size in range(len(others) + 1):
            tried = (
                tuple(name for name in varying if name in needed or name in extra)
                for extra in combinations(others, size)
            )
            fitting = [
                (asked, {key: int(bool(each & holding)) for key, each in parts if each & among})
                for asked in filter(tells, tried)
                if (parts := self._parts(asked))
            ]
            if fitting:
                return min(fitting, key=lambda rule: (rule[0] != _USUAL, len(rule[1])))
        raise ValueError("two workbooks of one structure differ in more than their lists' lengths")

    def _split(self, asked):
        if not asked:
            return [("", self.everything)]
        return [
            (f"{key}|{value}" if asked[1:] else value, each & group)
            for key, each in self._parts(asked[:-1])
            for value, group in self.groups[asked[-1]].items()
            if each & group
        ]
