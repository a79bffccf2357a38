"""The EDCM's lists in files, its illustrative inputs, and the archive's tables."""

import csv
import io

import openpyxl
import pytest
import yaml

from modelgen.errors import InputError
from modelgen.kinds.saving import yaml_text
from modelgen.runs.calculation import Run
from tests.support.cases import load, lric_example
from tests.support.commands import modelgen
from tests.support.edcm_sites import edcm_case, generated_lists, site_charges
from tests.support.shared import REFERENCE, needs_reference
from tests.support.versions import TRIED_VERSIONS


@pytest.mark.parametrize(
    "model_version", TRIED_VERSIONS, ids=lambda model_version: model_version.name
)
def test_the_illustrative_dno_is_clean_and_follows_its_cdcm(model_version):
    cdcm = load("cdcm", None, model_version)
    for case, method in (
        (load("edcm", None, model_version), "fcp"),
        (lric_example(model_version), "lric"),
    ):
        found = Run(case)
        assert case.model.options["method"] == method
        assert not found.findings
        assert (case.given["other_expenditure"] == cdcm.given["other_expenditure"]).all()


def with_list(folder, case, key, text):
    """The case's YAML, with one list given another way."""
    document = yaml.safe_load(yaml_text(case))
    del document[key]
    path = folder / "edcm.yaml"
    path.write_text(f"{yaml.safe_dump(document, sort_keys=False)}{key}: {text}\n", encoding="utf-8")
    return path


@pytest.mark.parametrize("category", ["0010", "10", 10])
@pytest.mark.parametrize("form", ["csv", "xlsx", "yaml"])
def test_a_list_of_sites_in_each_form(tmp_path, form, category):
    sites, locations = generated_lists(6)
    sites = [each | {"category": "0010"} for each in sites]
    expected = edcm_case(sites, locations)
    headings = list(dict.fromkeys(key for each in sites for key in each))
    rows = [headings, *([(x | {"category": category}).get(k) for k in headings] for x in sites)]
    if form == "yaml":
        path = tmp_path / "edcm.yaml"
        text = yaml_text(expected)
        plain = text.replace('"0010"', "0010").replace("'0010'", "0010")
        path.write_text(plain.replace("category: 0010", f"category: {category}"), encoding="utf-8")
    else:
        path = with_list(tmp_path, expected, "site_list", f"{{file: sites.{form}}}")
    with (tmp_path / "sites.csv").open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows)
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(tmp_path / "sites.xlsx")
    assert site_charges(load("edcm", path)) == site_charges(expected)


def test_saved_results_are_a_list_of_published_charges(tmp_path):
    sites, locations = generated_lists(9)
    sites[0]["site_name"], sites[1]["site_name"] = "=Works, North", "-1"
    first = edcm_case(sites[:-1], locations)
    saved = modelgen("results", "edcm", with_list(tmp_path, first, "published_charges_list", "[]"))
    (tmp_path / "published.csv").write_text(saved.stdout, encoding="utf-8")
    later = edcm_case(sites, locations, allowed_revenue=6e8)
    path = with_list(tmp_path, later, "published_charges_list", "{file: published.csv}")
    result = modelgen("results", "edcm", path)
    assert result.stdout.startswith(saved.stdout)
    assert len(list(csv.reader(io.StringIO(result.stdout)))) == 10
    assert "section 22" in result.stderr


def test_too_many_sites_are_refused_at_once(tmp_path):
    lines = ["site_name", *(f"Site {number}" for number in range(20_001))]
    (tmp_path / "sites.csv").write_text("\n".join(lines), encoding="utf-8")
    path = with_list(tmp_path, load("edcm"), "site_list", "{file: sites.csv}")
    result = modelgen("results", "edcm", path, status=2)
    assert "20,000" in result.stderr


@pytest.mark.parametrize(
    "options", ["{method: dc}", "{sites: 0}", "{sites: x}", "{single_site: 2}"]
)
def test_bad_options_are_refused(tmp_path, options):
    case = load("edcm")
    path = tmp_path / "edcm.yaml"
    path.write_text(f"{yaml_text(case)}options: {options}\n", encoding="utf-8")
    with pytest.raises(InputError, match="options"):
        load("edcm", path)


def swap_columns(tables):
    tables[935][16], tables[935][17] = tables[935][17], tables[935][16]


@needs_reference
@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda x: x[935][9].update({3: "Nowhere"}), "row 'Site 003 demand'.*unknown location"),
        (lambda x: x[935][10].update({3: 12}), "row 'Site 003 demand'.*not allowed"),
        (lambda x: x[935][18].update({3: 0.7}), "row '3'.*0.5 on an LDNO"),
        (lambda x: x[935][2].update({99: 500}), "row '99'.*no name"),
        (lambda x: x[935][7].update({3: "VOID"}), "row 'Site 003 demand'.*VOID"),
        (lambda x: x[935].pop(), "29 columns are not those of version 2022-23"),
        (lambda x: x[1135][1].update({"Loss adjustment factor": 1.02}), "always 1"),
        (lambda x: x.update({913: x[911]}), "911 for FCP, or 913"),
        (lambda x: x.pop(911), "911 for FCP, or 913"),
        (lambda x: x.pop(935), "935.*missing"),
        (lambda x: x.pop(1122), "1122.*missing"),
        (lambda x: x.update({1133: x[1134], 1134: x[1133]}), "collar is above"),
        (lambda x: x[1110].pop(), "not the hours in the super-red band"),
        (swap_columns, "in order"),
    ],
)
def test_a_faulty_archive_file_is_refused(tmp_path, edit, message):
    source = REFERENCE / "edcm" / "2022-23" / "fcp-small" / "inputs.yml"
    tables = yaml.load(
        source.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )
    edit(tables)
    (tmp_path / "inputs.yml").write_text(yaml.safe_dump(tables, sort_keys=False), encoding="utf-8")
    with pytest.raises(InputError, match=message):
        load("edcm", tmp_path / "inputs.yml")


@needs_reference
def test_the_company_wide_tables_of_other_areas_are_read(tmp_path):
    areas = sorted((REFERENCE / "edcm" / "areas").iterdir())
    assert len(areas) == 4
    for area in areas:
        source = REFERENCE / "edcm" / area.name[:7] / "lric-small" / "inputs.yml"
        lists = yaml.safe_load(source.read_text(encoding="utf-8"))
        tables = yaml.safe_load(area.read_text(encoding="utf-8")) | {
            x: lists[x] for x in (913, 935)
        }
        tables[1037] = [{"_table": "For the CDCM"}, {"LDNO discount": 0.35}]
        (tmp_path / area.name).write_text(yaml.safe_dump(tables, sort_keys=False), encoding="utf-8")
        found = Run(load("edcm", tmp_path / area.name))
        assert not found.failures
        assert all(row[3] > 0 for row in found.listing().rows[:16])
