"""This release's layout can be recorded, so that the next can audit its workbooks."""

import json
from types import SimpleNamespace

import pytest

from modelgen.inputs.workbook.stamp import Stamp, read_stamp
from modelgen.methodology.model_versions import DEFAULT_VERSION
from modelgen.releases.records import UnrecordedError, lay_out
from modelgen.review.audit import auditor, recorded
from modelgen.xlsx import read_book
from tests.review.workbooks import audit_book, found, path_of
from tools.releases.__main__ import Recorder
from tools.releases.issuer import described
from tools.releases.structures import LONG

VERSION = DEFAULT_VERSION.name
FCP = {"years": 3, "second_outages": 1}
NUF = {"edcm_nodes": 2, "node": 6, "branch": 4, "pair": 9, "site": 3, "connection": 5}
DEAR = [
    ("cdcm", {"linked": 1}, {}),
    ("pcdm", {"linked": 1, "blank_form": 1}, {}),
    ("edcm", {"method": "lric", "linked": 1}, {"sites": 7, "locations": 3}),
    ("edcm", {"method": "fcp", "single_site": 1}, {}),
    ("lric", {}, {"branch": 4, "node": 9, "pair": 7, "part": 2, "site": 5}),
    ("nuf", {"levels": "132kV,EHV", "cdcm_levels": "EHV", "past_factor": 0}, NUF),
    ("nuf", {"node": 0}, {"past_site": 3, "past_factor": 8}),
]


def _recorder(kind):
    return Recorder(SimpleNamespace(versions=[VERSION], issue=described), kind)


@pytest.mark.parametrize(
    ("kind", "options", "lengths"),
    [
        ("pcdm", {"linked": 1}, {}),
        ("fcp", FCP, {"branch": 4, "group": 9, "part": 2, "site": 5}),
        *(pytest.param(*each, marks=pytest.mark.slow) for each in DEAR),
    ],
)
def test_a_record_gives_the_issued_workbook_at_other_lengths(kind, options, lengths):
    recorder = _recorder(kind)
    recorder.learn(VERSION, options | dict.fromkeys(lengths, LONG))
    record = json.loads(json.dumps(recorder.merger.record()))
    issued = described(kind, VERSION, options | lengths)
    assert recorder.fault(record, issued) == ""
    assert lay_out(record, VERSION, issued["options"]).book.formulas == issued["formulas"]
    with pytest.raises(UnrecordedError):
        lay_out(record, "2020-21", issued["options"])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["lric", "edcm"])
def test_a_record_gives_lists_of_one_row(kind):
    recorder = _recorder(kind)
    first, *others = recorder.structures.lengths
    options = {first: LONG} | dict.fromkeys(others, 1)
    recorder.learn(VERSION, options)
    record = json.loads(json.dumps(recorder.merger.record()))
    assert recorder.fault(record, described(kind, VERSION, options | {first: 5})) == ""


@pytest.mark.parametrize(
    "kind",
    ["pcdm", *(pytest.param(each, marks=pytest.mark.slow) for each in ("cdcm", "edcm", "arp"))],
)
def test_the_next_release_passes_an_untouched_workbook_of_this_one(kind, monkeypatch):
    stamp, recorder = read_stamp(read_book(path_of(kind))), _recorder(kind)
    lengths = dict.fromkeys(recorder.structures.lengths, LONG)
    recorder.learn(stamp.version, dict(stamp.options) | lengths)
    record = json.loads(json.dumps(recorder.merger.record()))
    monkeypatch.setattr(Stamp, "is_of_another_release", True)
    monkeypatch.setattr(auditor, "is_recorded", lambda *_: True)
    monkeypatch.setattr(recorded, "read_record", lambda *_: record)
    audit = audit_book(path_of(kind))
    assert (found(audit), audit.effects, audit.exit_status) == ([], (), 0)
    assert "This release gives the same results from these inputs." in audit.notes
