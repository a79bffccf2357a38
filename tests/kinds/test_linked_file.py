"""A linked set's file, and making one from three models' inputs."""

import csv
import re
from functools import cache

import numpy as np
import pytest
import yaml

from modelgen.errors import InputError
from modelgen.kinds.linked.combination import combine
from modelgen.kinds.linked.recognition import is_linked_set
from modelgen.kinds.linked.set_file import load_linked_set, write_linked_set
from modelgen.kinds.linked.set_inputs import illustrative_set
from modelgen.kinds.loading import load_case
from modelgen.kinds.saving import write_yaml
from modelgen.methodology.model_versions import VERSION_2020_332, VERSION_2022
from modelgen.runs.linked.solution import solve, write_solved_set
from tests.support.commands import modelgen
from tests.support.shared import REFERENCE, needs_reference
from tests.support.versions import TRIED_VERSIONS

KINDS = ("cdcm", "edcm", "pcdm")

example = cache(illustrative_set)


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    path = tmp_path_factory.mktemp("set") / "set.yaml"
    write_linked_set(path, example())
    return path.read_text(encoding="utf-8")


def load_text(tmp_path, text):
    path = tmp_path / "set.yaml"
    path.write_text(text, encoding="utf-8")
    return load_linked_set(path)


def adding(kind, lines):
    return lambda text: text.replace(f"\n{kind}:\n", f"\n{kind}:\n  {lines}\n")


def assert_same(found, expected):
    assert found.model_version == expected.model_version
    for kind, case in expected.cases.items():
        assert found.cases[kind].model.options == case.model.options
        np.testing.assert_equal(dict(found.cases[kind].given), dict(case.given))


@pytest.mark.parametrize("model_version", TRIED_VERSIONS, ids=lambda each: each.name)
def test_the_example_file_reads_back_as_the_example(model_version, tmp_path):
    path = tmp_path / "set.yaml"
    modelgen("example", "linked", "--lric", "-o", path, "--model-version", model_version.name)
    assert is_linked_set(path)
    assert_same(load_linked_set(path), example(model_version, "lric"))


def test_no_figure_is_in_the_file_twice(text):
    sections = yaml.load(text, yaml.CSafeLoader)
    keys = [key for kind in KINDS for key in sections.pop(kind)] + list(sections)
    # Each model has its own bands and its own evidence.
    assert {key for key in keys if keys.count(key) > 1} == {
        "change_log",
        "sources",
        "imposed_band_grouping",
        "thin_bands_join_above",
    }
    assert not {"edcm_revenue", "ldno_discounts", "cdcm_tariffs", "allowed_revenue"} & set(keys)


def test_every_hand_over_is_refused_if_it_is_typed_as_well(text, tmp_path):
    for each in example().hand_overs:
        text = adding(each.receiver, f"{each.input.key}: 1")(text)
    with pytest.raises(InputError) as raised:
        load_text(tmp_path, text)
    assert {(fault.table, fault.problem) for fault in raised.value.faults} == {
        (
            f"{each.receiver}: {each.input.key}",
            f"in a linked set this comes from the {each.sender.upper()}. Remove it.",
        )
        for each in example().hand_overs
    }


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (adding("edcm", "Allowed Revenue: 4e8"), "comes from the CDCM"),
        (adding("pcdm", "charging_year: 2021/22"), "once, at the top"),
        (adding("pcdm", "Charging Year: 2021/22"), "once, at the top"),
        (adding("cdcm", "model_version: 2021-22"), "once, at the top"),
        (adding("edcm", "options: {single_site: 1}"), "needs a whole EDCM"),
        (
            lambda text: text.replace(
                "\n  indirect_contributions:", "\n  indirect_contributions: 6e7"
            ),
            "Given only once",
        ),
        (lambda text: text + "days: 365\n", "Indent it under its model"),
        (lambda text: text + "PCDM: {}\n", "given twice"),
        (lambda text: text.partition("\npcdm:\n")[0], "needs a line 'pcdm:'"),
        (lambda text: text.replace("format: 2", "format: 3"), "Install a later modelgen"),
        (lambda text: text.replace("model: linked", "model: cdcm"), "modelgen combine"),
        (lambda text: text.replace("year: 2022/23", "year: 2019/20"), "before 2020/21"),
        (
            lambda text: re.sub("correction_factor: .*", "correction_factor: -9e9", text),
            r"allowed_revenue \(from the CDCM\)",
        ),
    ],
)
def test_a_faulty_set_is_refused(change, message, text, tmp_path):
    with pytest.raises(InputError, match=message):
        load_text(tmp_path, change(text))


def test_faults_in_all_three_models_are_found_at_once_with_their_lines(text, tmp_path):
    keys = {"cdcm": "price_index", "edcm": "super_red_hours", "pcdm": "hv_split"}
    for key in keys.values():
        text = re.sub(f"\n  {key}: .*", f"\n  {key}: -1", text)
    with pytest.raises(InputError) as raised:
        load_text(tmp_path, text)
    assert [(fault.table, fault.line) for fault in raised.value.faults] == [
        (f"{kind}: {key}", text.splitlines().index(f"  {key}: -1") + 1)
        for kind, key in keys.items()
    ]


def test_sites_can_be_in_a_list_beside_the_file(text, tmp_path):
    sections = yaml.load(text, yaml.CBaseLoader)
    rows = [
        {
            f"{key}: {column}" if column else key: value
            for key, cells in site.items()
            for column, value in (cells if isinstance(cells, dict) else {"": cells}).items()
        }
        for site in sections["edcm"]["site_list"]
    ]
    with (tmp_path / "sites.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    sections["edcm"]["site_list"] = {"file": "sites.csv"}
    found = load_text(tmp_path, yaml.dump(sections, Dumper=yaml.CSafeDumper))
    assert_same(found, example())
    assert tmp_path / "sites.csv" in found.files_read


def test_a_command_for_one_model_says_what_the_file_is(text, tmp_path):
    (tmp_path / "set.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match="modelgen link"):
        load_case("cdcm", tmp_path / "set.yaml")


def own_files(folder, **versions):
    paths = {kind: folder / f"{kind}.yaml" for kind in KINDS}
    for kind, path in paths.items():
        case = load_case(kind, None, versions.get(kind, "2020-21"))
        write_yaml(path, case)
    return paths


def test_a_sets_own_workbooks_combine_to_the_same_set_with_no_warning(tmp_path):
    write_solved_set(solve(example()), tmp_path)
    combined = combine({kind: tmp_path / f"{kind}.xlsx" for kind in KINDS})
    assert combined.warnings == ()
    assert_same(combined.linked, example())


def test_combining_says_which_figures_it_will_not_use(tmp_path):
    paths = own_files(tmp_path)
    edcm = paths["edcm"].read_text(encoding="utf-8").replace("company: Ill", "company: Other Ill")
    edcm = re.sub("\ntransmission_exit_charges: .*", "\ntransmission_exit_charges: 1500000", edcm)
    paths["edcm"].write_text(edcm, encoding="utf-8")
    result = modelgen("combine", *paths.values(), "-o", tmp_path / "set.yaml")
    assert "1,500,000 for transmission_exit_charges, but the CDCM gives" in result.stderr
    assert "is for 'Other Illustrative Power Networks'" in result.stderr
    assert_same(load_linked_set(tmp_path / "set.yaml"), example(TRIED_VERSIONS[0]))


def test_files_for_different_years_or_versions_do_not_combine(tmp_path):
    with pytest.raises(InputError, match="is for 2021/22, but the CDCM is for 2020/21"):
        combine(own_files(tmp_path, pcdm="2021-22"), TRIED_VERSIONS[0])
    paths = own_files(tmp_path, cdcm="2020-21-332", edcm="2020-21-332")
    with pytest.raises(InputError, match="Give --model-version"):
        combine(paths)
    assert combine(paths, VERSION_2020_332).linked.model_version == VERSION_2020_332


@needs_reference
@pytest.mark.parametrize(
    ("case", "area"),
    [
        ("fcp-small", "WPD-EastM"),
        ("lric-small", "UKPN-EPN"),
        ("negative-residual", "SPEN-SPM"),
    ],
)
def test_our_hand_overs_are_those_of_the_reference(case, area):
    """The generator filled its EDCM from its own CDCM and PCDM. Only its sites are invented."""
    folders = {"cdcm": area, "edcm": case, "pcdm": area}
    paths = {kind: REFERENCE / kind / "2022-23" / x / "inputs.yml" for kind, x in folders.items()}
    combined = combine(paths)
    apart = {found[1] for each in combined.warnings if (found := re.search(r" for (\w+),", each))}
    assert apart == {"edcm_revenue", "edcm_notional_assets"}
    solved = solve(combined.linked)
    assert solved.model_version == VERSION_2022
    assert not any(run.failures for run in solved.runs.values())
