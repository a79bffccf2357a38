"""Pairs the rows of two lists of tariffs or sites, though some were renamed or moved."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from modelgen.parsing.labels import label_key
from modelgen.parsing.matching import match_labels
from modelgen.schedules.annexes import AnnexRow
from modelgen.schedules.codes import code_key

_Keys = Callable[[AnnexRow], Iterable[Hashable]]


def pair_entries(old: Sequence[AnnexRow], new: Sequence[AnnexRow]) -> dict[int, int]:
    """The index in `old` of each of `new` that is there: by name and code, name, or MPAN."""
    partner: dict[int, int] = {}

    def pair_by(old_keys: _Keys, new_keys: _Keys) -> None:
        before = _only_holders(old, set(partner.values()), old_keys)
        for key, index in _only_holders(new, set(partner), new_keys).items():
            if key in before and index not in partner and before[key] not in partner.values():
                partner[index] = before[key]

    def name_with_codes(entry: AnnexRow) -> Iterable[Hashable]:
        return ((label_key(entry.name), code) for code in entry.codes)

    pair_by(name_with_codes, name_with_codes)
    taken = set(partner.values())
    olds = [index for index in range(len(old)) if index not in taken]
    news = [index for index in range(len(new)) if index not in partner]
    for was, now in match_labels([old[x].name for x in olds], [new[x].name for x in news]):
        partner[news[now]] = olds[was]
    pair_by(lambda entry: sorted(entry.mpans), lambda entry: sorted(entry.mpans))
    # A model may know a site by its identifier or LLFC.
    pair_by(lambda entry: entry.codes * entry.is_site, lambda entry: [code_key(entry.name)])
    return dict(sorted(partner.items()))


def _only_holders(entries: Sequence[AnnexRow], taken: set[int], keys: _Keys) -> dict[Hashable, int]:
    holders = defaultdict(set)
    for index, entry in enumerate(entries):
        for key in keys(entry):
            holders[key].add(index)
    return {key: min(each) for key, each in holders.items() if len(each) == 1 and not each & taken}
