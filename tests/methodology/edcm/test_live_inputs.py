"""Typing into the workbook gives what a rebuild gives, and a fault fails a check."""

import openpyxl
import pytest

from modelgen.errors import InputError
from modelgen.methodology.edcm.model import edcm_of
from modelgen.runs.building import build_workbook
from modelgen.tables import Values
from modelgen.workbook import locate
from tests.support.cases import load
from tests.support.cdcm import findings
from tests.support.edcm_sites import edcm_case, generated_lists, site_charges
from tests.support.engines import by_evaluator, by_libreoffice, cells_of
from tests.support.libreoffice import needs_libreoffice
from tests.support.tamper import set_constants
from tests.support.titles import titled

SITES, LOCATIONS, PUBLISHED = "sites", "locations", "published"
NEW_SITE = {
    "site_name": "=New*",
    "location": "New?",
    "category": "1110",
    "maximum_import_capacity": 25_000,
    "network_use_factors: 132kV": 1.1,
    "network_use_factors: EHV": 0.9,
    "super_red_kw_per_kva": 0.7,
    "residual_band": 4,
    "annual_consumption": 9e7,
}
NEW_GROUP = {"location_name": "New?", "parent": "Group 2", "charge_1": 4, "load_kw": -900}
NEW_GROUP |= {"load_kvar": -200, "generation_kw": 0, "generation_kvar": 0}
FROZEN = {"site": "Site 00004", "import_super_red": 1, "import_fixed": 2, "import_capacity": 3}
FROZEN |= {"import_exceeded_capacity": 4, "export_super_red": -5, "export_fixed": 6}
FROZEN |= {"export_capacity": 7, "export_exceeded_capacity": 8}


def chain(length):
    """Each point links to the one before, and those after the chain stand alone."""
    rows = [*range(length, 11), *range(length)]
    return {(LOCATIONS, n): {"linked_to": f"Point {n}" if 0 < n < length else None} for n in rows}


# The cells to type: {(list, row from 0): {heading: value}}.
CHANGES = {
    "category": {(SITES, 0): {"category": "1111"}, (SITES, 1): {"category": 10.0}},
    "band": {(SITES, 3): {"residual_band": 0}, (SITES, 2): {"residual_band": 3}},
    "location": {(SITES, 4): {"location": "group 3"}, (SITES, 6): {"location": None}},
    "spare rows": {(SITES, 18): NEW_SITE, (LOCATIONS, 12): NEW_GROUP},
    "published": {(PUBLISHED, 0): FROZEN},
}
# The same, with the check that must fail on the last row typed.
FAULTS = {
    "fcp": [
        ({(SITES, 1): {"location": "Gruop 1"}}, "unknown location"),
        ({(SITES, 2): {"location": "Group*"}}, "unknown location"),
        ({(SITES, 3): {"category": "0012"}}, "unknown customer category"),
        ({(SITES, 4): {"category": 11111.0}}, "unknown customer category"),
        ({(SITES, 5): {"category": None}}, "unknown customer category"),
        ({(SITES, 6): {"site_name": "SITE 00001"}}, "repeated or overlong site name"),
        ({(SITES, 7): {"site_name": None}}, "site without a name"),
        ({(SITES, 8): {"residual_band": None}}, "importing site without a band"),
        ({(SITES, 9): {"days_not_a_customer": 366}}, "absence longer than the year"),
        ({(SITES, 10): {"dsm_capacity": 1e6}}, "DSM capacity above import capacity"),
        ({(SITES, 11): {"ldno_boundary_capacity": 5}}, "impossible LDNO boundary capacity"),
        ({(LOCATIONS, 8): {"parent": "Nowhere"}}, "unknown parent group"),
        ({(LOCATIONS, 0): {"parent": "Group 3"}}, "loop of parents"),
        ({(LOCATIONS, 9): {"parent": "Group 10"}}, "loop of parents"),
        (
            {(LOCATIONS, 12): NEW_GROUP | {"location_name": "Group 1"}},
            "repeated or overlong location name",
        ),
        ({(PUBLISHED, 0): FROZEN | {"site": "Nobody 1"}}, "unknown published site"),
    ],
    "lric": [
        ({(LOCATIONS, 11): {"linked_to": "Nowhere"}}, "unknown linked point"),
        (chain(9), "set of too many linked points"),
    ],
}
EACH_FAULT = [(method, *fault) for method, faults in FAULTS.items() for fault in faults]


def rebuilt(method, changes):
    lists = dict(zip((SITES, LOCATIONS), generated_lists(18, method), strict=True), published=[])
    for (name, row), record in changes.items():
        lists[name][row : row + 1] = [(lists[name][row:] or [{}])[0] | record]
    return edcm_case(lists[SITES], lists[LOCATIONS], published=lists[PUBLISHED])


def typed(model, changes):
    places, inputs = locate(model), {each.key: each for each in model.inputs}
    cells = {}
    for (_, row), record in changes.items():
        for heading, value in record.items():
            key, *label = heading.split(": ")
            table = inputs[key]
            column = [x.name for x in table.columns].index(*label) if label else 0
            cells[cells_of(places, table)[row, column]] = (
                float(value) if type(value) is int else value
            )
    return cells


def together(edits):
    return {place: record for changes in edits for place, record in changes.items()}


@pytest.fixture(scope="module")
def edit(tmp_path_factory):
    """Types into a copy of a method's workbook, and gives its model and the copy."""
    folder = tmp_path_factory.mktemp("live")
    models = {x: build_workbook(rebuilt(x, {}), folder / f"{x}.xlsx").case.model for x in FAULTS}

    def edited(method, changes):
        copy = folder / f"{len(list(folder.iterdir()))}.xlsx"
        cells = typed(models[method], changes)
        return models[method], set_constants(folder / f"{method}.xlsx", cells, copy)

    return edited


def assert_equals_a_rebuild(model, values, changes):
    before, after = (site_charges(rebuilt("fcp", each)) for each in ({}, changes))
    assert after != before
    expected = [list(each.values()) for each in after.values()]
    assert values[edcm_of(model).tariffs][: len(expected)].tolist() == expected
    assert values[model.failures.count].item() == 0


def assert_each_fault_is_flagged(model, values, method):
    failed = {finding.title for finding in model.failures.findings(values)}
    for changes, title in FAULTS[method]:
        _, row = list(changes)[-1]
        assert values[titled(model, f"Fault: {title}")][row, 0] == 1, title
        assert f"No {title}" in failed
    assert values[model.failures.count].item() == len(failed)
    assert not values.errors


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_in_the_workbook_equals_a_rebuild(edit, name):
    model, path = edit("fcp", CHANGES[name])
    assert_equals_a_rebuild(model, by_evaluator(model, path), CHANGES[name])


def test_an_edited_workbook_reads_back_as_its_changes(edit):
    changes = together(CHANGES.values())
    model, path = edit("fcp", changes)
    case = load("edcm", path)
    assert site_charges(case) == site_charges(rebuilt("fcp", changes))
    assert case.model.options == model.options


def test_a_workbook_with_its_last_row_taken_is_rebuilt_with_spare_rows(edit):
    model, path = edit("fcp", {(SITES, 29): NEW_SITE | {"location": "Group 1"}})
    assert (model.options["sites"], model.options["locations"]) == (30, 20)
    case = load("edcm", path)
    assert (case.model.options["sites"], case.model.options["locations"]) == (40, 20)
    assert list(site_charges(case))[-1] == NEW_SITE["site_name"]


def test_a_list_sorted_with_its_row_numbers_reads_back_with_no_warning(edit, tmp_path):
    model, path = edit("fcp", {})
    book = openpyxl.load_workbook(path)
    name, top, _ = locate(model)[edcm_of(model).sites.name]
    for first, second in zip(book[name][top], book[name][top + 1], strict=True):
        first.value, second.value = second.value, first.value
    book.save(tmp_path / "sorted.xlsx")
    case = load("edcm", tmp_path / "sorted.xlsx")
    assert not case.warnings
    assert site_charges(case) == site_charges(rebuilt("fcp", {}))


def test_a_warning_names_the_first_few_sites():
    changes = {(SITES, n): {"location": None, "category": "1111"} for n in range(1, 8)}
    warning = str(findings(rebuilt("fcp", changes))["No site without a location"])
    assert "(see 'Site 00002', 'Site 00003'," in warning
    assert "'Site 00006' and 2 more)" in warning


@pytest.mark.parametrize("method", FAULTS)
def test_a_fault_typed_into_the_workbook_fails_its_check(edit, method):
    model, path = edit(method, together(changes for changes, _ in FAULTS[method]))
    assert_each_fault_is_flagged(model, by_evaluator(model, path), method)


@needs_libreoffice
def test_libreoffice_agrees_on_changes_and_faults(edit):
    changes, faults = together(CHANGES.values()), together(each for each, _ in FAULTS["fcp"])
    models, paths = zip(edit("fcp", changes), edit("fcp", faults), strict=True)
    changed, faulty = by_libreoffice(models, paths)
    assert_equals_a_rebuild(models[0], changed, changes)
    assert_each_fault_is_flagged(models[1], faulty, "fcp")


@pytest.mark.parametrize(
    ("method", "changes", "title"), [*EACH_FAULT, ("lric", chain(11), "too many linked points")]
)
def test_a_fault_in_a_file_is_refused_naming_the_row(method, changes, title):
    _, row = list(changes)[-1]
    with pytest.raises(InputError) as refusal:
        rebuilt(method, changes)
    # A repeated name is itself what names the row, and each of those is a copy of the first.
    number = 1 if "repeated" in title else row + 1
    assert number in {int(fault.row.split()[-1]) for fault in refusal.value.faults}


def test_a_set_of_eight_points_is_whole_from_either_end():
    ends = {(SITES, 0): {"location": "Point 1"}, (SITES, 1): {"location": "Point 8"}}
    case = rebuilt("lric", chain(8) | ends)
    values = Values(case.given)
    assert values[titled(case.model, "Points in the set")][:9, 0].tolist() == [8] * 8 + [1]
    first, last = values[titled(case.model, "Remote charge 1 at the site")][:2, 0]
    assert first == last > 0
