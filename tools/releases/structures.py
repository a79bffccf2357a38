"""The structures that each kind of model can have. Add here any option that a release gains."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import chain, product
from random import Random

LONG = 2  # stands for any length above 1
_LINKED = _BLANK_FORM = None, 1  # None leaves an option out
_LEVELS = ("132kV", "132kV/EHV", "EHV", "EHV/HV", "132kV/HV")
_MOST_PAST_YEARS, _MOST_STUDY_YEARS = 9, 20
# With fewer, two past years may vary alike, and what follows from one is put down to the other.
_SHUFFLES = 8


@dataclass(frozen=True)
class Structures:
    #: From a random generator and the model versions, the options of any one structure.
    draw: Callable = lambda random, versions: {}
    #: From the model versions, the versions and options that must each be seen.
    needed: Callable = lambda versions: [(each, {}) for each in versions]
    #: The options that are the lengths of lists, with any that is part of another before it.
    lengths: tuple[str, ...] = ()
    #: How many in a row, drawn afresh, the record must get right.
    trials: int = 0
    #: The length at which lists are learnt. It must be above the number of columns of any list.
    shortest: int = 61


def _length(random, *, optional=False):
    return random.choice([1, LONG, LONG, *([0] * optional)])


def _alone_and_linked(versions):
    return [
        (version, {"linked": linked, "blank_form": form})
        for version, linked, form in product(versions, _LINKED, _BLANK_FORM)
    ]


def _edcm(random, versions):
    lengths = {name: _length(random) for name in ("sites", "locations")}
    return {
        "method": random.choice(["fcp", "lric"]),
        "storage_tariffs": random.randrange(2),
        "linked": random.choice(_LINKED),
        "blank_form": random.choice(_BLANK_FORM),
    } | lengths


def _edcm_needed(versions):
    for version, method in product(versions, ["fcp", "lric"]):
        one_site = {
            "single_site": 1,
            "sites": 1,
            "locations": 1,
            "linked": None,
            "blank_form": None,
        }
        yield version, {"method": method} | one_site
        for storage, linked, form in product((0, 1), _LINKED, _BLANK_FORM):
            options = {"storage_tariffs": storage, "linked": linked, "blank_form": form}
            yield version, {"method": method} | options


def _arp(random, versions, years=None):
    years = years or random.randint(3, _MOST_PAST_YEARS)
    return {f"past_{back}": random.choice(versions) for back in range(1, years + 1)}


def _arp_needed(versions):
    """Every version in every past year, and every length of history."""
    random, names = Random(0), [f"past_{back}" for back in range(1, _MOST_PAST_YEARS + 1)]
    for _ in range(_SHUFFLES):
        shuffled = [random.sample(versions, len(versions)) for _ in names]
        for version, *past in zip(versions, *shuffled, strict=True):
            yield version, dict(zip(names, past, strict=True))
    for version, years in product(versions, range(3, _MOST_PAST_YEARS)):
        yield version, dict.fromkeys(names) | _arp(random, versions, years)


def _study(random, needed, optional):
    lengths = {name: _length(random) for name in needed}
    return lengths | {name: _length(random, optional=True) for name in optional}


def _every_length(needed, optional):
    for lengths in product(*[(1, LONG)] * len(needed), *[(0, 1, LONG)] * len(optional)):
        yield dict(zip([*needed, *optional], lengths, strict=True))


def _fcp(random, versions):
    years = random.randint(1, _MOST_STUDY_YEARS)
    options = {"years": years, "second_outages": random.randrange(2)}
    return options | _study(random, ["branch", "group"], ["part", "site"])


def _fcp_needed(versions):
    for years, second in product(range(1, _MOST_STUDY_YEARS + 1), (0, 1)):
        yield None, {"years": years, "second_outages": second} | dict.fromkeys(_FCP_LISTS, LONG)
    for years, second in product((1, 2), (0, 1)):
        lists = _every_length(["branch", "group"], ["part", "site"])
        settled = {"years": years, "second_outages": second}
        yield from (
            (versions[-1], each | settled) for each in lists if years > 1 or each["branch"] == 1
        )


def _lric(random, versions):
    return _study(random, ["branch", "node", "pair"], ["part", "site"])


def _lric_needed(versions):
    yield from ((each, {}) for each in versions)
    lists = _every_length(["branch", "node", "pair"], ["part", "site"])
    yield from ((versions[-1], each) for each in lists)


def _nuf(random, versions):
    past = _study(random, ["past_factor", "past_site"], [])
    if random.random() < 0.1:
        return past | {"node": 0}
    options = _study(random, ["branch", "node", "pair", "connection"], ["site", "edcm_nodes"])
    options["edcm_nodes"] = min(options["edcm_nodes"], options["node"])
    options["connection"] *= bool(options["site"])
    levels = random.sample(_LEVELS, random.randint(1, len(_LEVELS)))
    reached = random.sample(levels, random.randint(0, len(levels)))
    for name, chosen in (("levels", levels), ("cdcm_levels", reached)):
        options[name] = ",".join(each for each in _LEVELS if each in chosen) or "none"
    return options | (past if random.randrange(2) else {"past_factor": 0})


def _nuf_lengths():
    """Every mix of lengths. Those with the same empty lists come together, which is quicker."""
    for absent in product([(), ("edcm_nodes",)], [(), ("site", "connection")], [(), _PAST_LISTS]):
        empty = dict.fromkeys(chain(*absent), 0)
        filled = [name for name in (*_NUF_LISTS, *_PAST_LISTS) if name not in empty]
        for lengths in _every_length(filled, []):
            if lengths.get("edcm_nodes", 0) <= lengths["node"]:
                yield lengths | empty | ({"past_site": None} if "past_site" in empty else {})


def _nuf_needed(versions):
    for picks in product((0, 1), repeat=len(_LEVELS)):
        levels = ",".join(each for each, pick in zip(_LEVELS, picks, strict=True) if pick)
        whole = {"node": LONG, "edcm_nodes": LONG, "branch": LONG, "pair": LONG}
        whole |= {"site": LONG, "connection": LONG, "cdcm_levels": levels or "none"}
        yield None, whole | {"levels": ",".join(_LEVELS)}
        if levels:
            yield None, whole | {"levels": levels}
    plain = dict.fromkeys((*_NUF_LISTS, *_PAST_LISTS), LONG)
    plain |= {"levels": "132kV,EHV", "cdcm_levels": "EHV"}
    # The order of some tables turns on which lists have one row, so no mix can stand for another.
    yield from ((versions[-1], plain | each) for each in _nuf_lengths())
    for each in _every_length(_PAST_LISTS, []):
        yield None, dict.fromkeys(plain) | each | {"node": 0}
    for levels, reached in ((every := ",".join(_LEVELS), every), (every, "none"), ("EHV", "none")):
        for each in (0, 1):
            yield None, plain | {"levels": levels, "cdcm_levels": reached, "edcm_nodes": each}


_FCP_LISTS = ("branch", "group", "part", "site")
_PAST_LISTS = ("past_site", "past_factor")
_NUF_LISTS = ("edcm_nodes", "node", "branch", "pair", "site", "connection")

STRUCTURES = {
    "cdcm": Structures(needed=_alone_and_linked),
    "pcdm": Structures(needed=_alone_and_linked),
    "edcm": Structures(_edcm, _edcm_needed, ("sites", "locations"), 12),
    "arp": Structures(_arp, _arp_needed, (), 6),
    "fcp": Structures(_fcp, _fcp_needed, _FCP_LISTS, 30),
    "lric": Structures(_lric, _lric_needed, ("branch", "node", "pair", "part", "site"), 30),
    "nuf": Structures(_nuf, _nuf_needed, (*_NUF_LISTS, *_PAST_LISTS), 100, shortest=11),
}
