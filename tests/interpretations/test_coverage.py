"""Each paragraph that prescribes a calculation has a table, a command or a reason."""

import re
from dataclasses import replace

import pytest

import modelgen
from modelgen.cli import main
from modelgen.coverage import Cover, coverage, coverage_of, parts
from modelgen.methodology.catalogue import KINDS
from modelgen.tables import Role, Sheet, cite, table
from tools.references import models_of, pages, whole_coverage


@pytest.fixture(scope="module")
def accounts():
    return [each for part in whole_coverage().values() for each in part]


def cdcm(version="2022-23"):
    return next(model for model in models_of("cdcm") if model.version == version)


def account_of(model, paragraphs):
    found = (each for part in coverage([model]).values() for each in part)
    return next(each for each in found if each.paragraph.citation == cite(16, paragraphs))


def citing(paragraphs, role=Role.OUTPUTS):
    model = cdcm()
    added = table("Added", "", cite(16, paragraphs), "For the test.", model.identity.year + 1)
    return replace(model, outline=(*model.outline, Sheet("Added", role, "", (added,))))


def test_no_paragraph_is_unaccounted_for(accounts):
    assert len(accounts) >= 306
    assert [str(a.paragraph.citation) for a in accounts if a.cover is Cover.UNACCOUNTED] == []


def test_no_reason_is_given_for_a_paragraph_that_a_table_carries_out(accounts):
    assert [str(each.paragraph.citation) for each in accounts if each.is_stale] == []


@pytest.mark.parametrize("kind", KINDS)
def test_each_model_version_alone_accounts_for_its_paragraphs(kind):
    for model in models_of(kind):
        own = [each for part in coverage_of(model).values() for each in part]
        assert own
        gaps = [str(each.paragraph.citation) for each in own if each.cover is Cover.UNACCOUNTED]
        assert gaps == [], model.version


def test_each_command_exists():
    for command in {each.command for part in parts() for each in part.paragraphs} - {""}:
        _, name, *rest = command.split()
        found = main.get_command(None, name)
        assert found, command
        assert set(rest) <= set(getattr(found, "commands", KINDS)), command


def test_a_table_that_cites_a_paragraph_makes_its_reason_stale():
    assert account_of(cdcm(), "147").cover is Cover.LEFT_OUT
    assert account_of(citing("147"), "147").is_stale


def test_neither_a_long_run_nor_a_table_that_leads_nowhere_counts():
    assert not account_of(citing("130–178"), "147").calculations
    assert not account_of(citing("147", Role.CALCULATIONS), "147").calculations


def test_a_paragraph_whose_tables_are_gone_is_unaccounted_for():
    model = cdcm()
    assert account_of(model, "81").cover is Cover.TABLES
    inputs = tuple(sheet for sheet in model.outline if sheet.role is Role.INPUTS)
    bare = replace(model, results=(), summary=None, outline=inputs)
    assert account_of(bare, "81").cover is Cover.UNACCOUNTED


def test_principles_are_typed_and_a_later_rule_is_not_in_an_earlier_version():
    assert account_of(cdcm(), "21–25").cover is Cover.TYPED
    assert account_of(cdcm("2021-22"), "92B").cover is Cover.NOT_IN_FORCE


def test_the_references_say_which_method_and_versions_have_a_table():
    listed = pages()["edcm-tables.md"]
    assert re.search(r"Only under LRIC\. \| Schedule 18, ¶6\.2 ", listed)
    assert re.search(r"\| Fixed adder \|.* Only in 2020-21 to 2021-22\.", listed)


def test_the_audit_report_has_the_coverage_of_its_workbook(tmp_path):
    modelgen.build("pcdm", output=tmp_path / "pcdm.xlsx")
    modelgen.audit(tmp_path / "pcdm.xlsx", output=tmp_path / "report.html")
    section = (tmp_path / "report.html").read_text("utf-8").partition('id="coverage"')[2]
    rows = dict(re.findall(r"<strong>¶(.*?)</strong>(.*?)</tr>", section, re.DOTALL))
    assert len(rows) == 35
    assert re.search(r'Calculated.*#cell=.*title="Revenue to share"', rows["21"], re.DOTALL)
    assert "Typed input" in rows["37"]
