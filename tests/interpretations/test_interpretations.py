from functools import cache
from io import BytesIO

import openpyxl
import pytest

from modelgen.interpretations import all_interpretations, applying_to, bearing_on
from modelgen.kinds.loading import load_case
from modelgen.methodology.catalogue import KINDS
from modelgen.methodology.model_versions import VERSION_NAMES
from modelgen.tables import UNCITED, Values, cite, cite_proposal
from modelgen.tables.citations import overlap
from modelgen.workbook import workbook_bytes
from tools.references import INTERPRETATIONS, interpretation_pages


@cache
def case(kind, version="2022-23"):
    return load_case(kind, None, version)


def titles(interpretations):
    return {each.title for each in interpretations}


@pytest.mark.parametrize(
    ("one", "other", "shared"),
    [
        (cite(16, "92B"), cite(16, "92–94"), True),
        (cite(16, "94A"), cite(16, "92–94"), False),
        (cite(16, "92"), cite(16, "92A"), False),
        (cite(16, "9"), cite(16, "89–91"), False),
        (cite(16, "14"), cite(29, "14"), False),
        (cite(17, "18.2"), cite("17/18", "18.18–18.21"), False),
        (cite(17, "18.20"), cite("17/18", "6.1, 18.18–18.21"), True),
        (cite(18, "12.3"), cite("17/18", "12.2 (12.3 in Schedule 18)"), True),
        (cite(17, "12.3"), cite("17/18", "12.2 (12.3 in Schedule 18)"), False),
        (cite(17, "20.9"), cite("17/18", "20"), True),
        (cite(29, "9"), cite(29, "9(b)"), True),
        (cite(20, "2(a)"), cite(20, "2(b)"), False),
        (cite("17 Annex 1", "6.2"), cite(17, "6.2"), False),
        (cite_proposal(450), cite_proposal(450), True),
        (UNCITED, UNCITED, False),
    ],
)
def test_citations_overlap_if_they_share_a_paragraph(one, other, shared):
    assert overlap(one, other) == overlap(other, one) == shared


def test_the_manual_has_the_readings_as_they_are():
    on_disk = {path.name: path.read_text(encoding="utf-8") for path in INTERPRETATIONS.iterdir()}
    assert on_disk == interpretation_pages(), "run `make docs`"


def test_each_reading_names_real_models_and_versions_and_is_in_sentences():
    for each in all_interpretations():
        assert set(each.models) <= set(KINDS), each.title
        assert {each.first_version, each.last_version} <= {"", *VERSION_NAMES}, each.title
        assert each.reading.endswith("."), each.title
        assert each.evidence.endswith("."), each.title


def test_each_condition_is_an_input_or_a_check_of_its_model():
    for each in all_interpretations():
        if each.when:
            model = case(each.models[0], each.last_version or "2027-28").model
            known = {source.key for source in model.inputs} | titles(model.checks)
            known |= {"linked_to"} if each.options.get("method") == "lric" else set()
            assert set(each.when) <= known, each.title


def test_a_reading_applies_only_to_its_versions_and_structure():
    before, after = (titles(applying_to(case("cdcm", v).model)) for v in ("2021-22", "2022-23"))
    assert {"Storage", "Single adder"} <= before - after
    assert "Thin bands" in after - before
    assert "Going round the loop" not in after
    assert "Linked points" not in titles(applying_to(case("edcm").model))


def test_a_reading_bears_on_inputs_that_call_on_it():
    model, given = case("cdcm").model, case("cdcm").given
    usual = titles(bearing_on(model, Values(given)))
    assert "Rounding" in usual
    scaled = {**given, "asset_factor": given["asset_factor"] * 0.9}
    assert titles(bearing_on(model, Values(scaled))) - usual == {"Asset factor"}
    refund = {**given, "supplier_of_last_resort": given["supplier_of_last_resort"] * 0 - 60e6}
    refund["correction_factor"] = given["correction_factor"] - 105e6  # to leave a shortfall
    assert "Floor in a shortfall" in titles(bearing_on(model, Values(refund))) - usual


def test_a_workbook_lists_its_readings_and_its_tables_link_to_them():
    model = case("cdcm").model
    book = openpyxl.load_workbook(BytesIO(workbook_bytes(model, Values(case("cdcm").given))))
    sheet = book["Interpretations"]
    listed = [cell.value.partition("\n")[0] for cell in sheet["B"][5:]]
    assert listed == [each.title for each in applying_to(model)]
    reached = {
        cell.value.split(" · ")[-1]: sheet.cell(sheet[address].row, 2).value
        for page in book.worksheets[1:]
        for row in page.iter_rows()
        for cell in row
        if cell.hyperlink and cell.hyperlink.location.startswith("Interpretations!")
        for address in [cell.hyperlink.location.partition("!")[2]]
    }
    assert reached["Schedule 16, ¶92B–92C"].startswith("Thin bands")
    assert reached["Schedule 16, ¶52–53"].startswith("Related MPANs")
    assert reached["DCP 450"].startswith("Asset factor")
    assert "Schedule 16, ¶39" not in reached
    assert [cell.value for cell in sheet["C"] if "_" in (cell.value or "")] == []
