"""Reading the archive's PCDM files."""

import pytest
import yaml

from modelgen.errors import InputError
from modelgen.kinds.loading import load_case
from tests.support.pcdm import discounts, real_pcdm
from tests.support.shared import REFERENCE, needs_reference

pytestmark = needs_reference


def load_changed(tmp_path, change):
    source = REFERENCE / "pcdm" / "2022-23" / "ENWL" / "inputs.yml"
    tables = yaml.safe_load(source.read_text(encoding="utf-8"))
    change(tables)
    path = tmp_path / "inputs.yml"
    path.write_text(yaml.safe_dump(tables), encoding="utf-8")
    return load_case("pcdm", path)


def swap_columns(tables):
    tables[1310][1], tables[1310][3] = tables[1310][3], tables[1310][1]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda tables: tables.pop(1328), "table '1328': this table is missing"),
        (lambda tables: tables[1369][1].pop("132kV"), "one row for EHV and one for 132kV"),
        (lambda tables: tables[1369][1].pop("HV"), "Given in full: Net capital expenditure"),
        (lambda tables: tables[1369][1].update(EHV="lots"), "row 'EHV'.*not a number"),
        (lambda tables: tables[1335][1].pop("Faults"), "row 'Faults'.*missing"),
        (lambda tables: tables[1355][1].update({"33kV poles": 1}), "Did you mean '33kV pole'"),
        (lambda tables: tables[1330][3].update({"Transmission Exit Charges": 5}), "not apply"),
        (lambda tables: tables[1302][1].update({"DNO HV mains usage": 88}), "out of range"),
        (swap_columns, "column 1 must be 'Aggregate return'"),
    ],
)
def test_a_faulty_file_is_refused(change, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load_changed(tmp_path, change)


def test_a_blank_is_zero_and_not_a_request_to_work_the_figure_out(tmp_path):
    case = load_changed(tmp_path, lambda tables: tables[1380][1].update({"LV services": ""}))
    assert case.given["lv_services_share_of_capex"] == 0


def test_the_load_related_rows_give_way_to_table_1329(tmp_path):
    row = "Load related new connections reinforcement net of contributions"

    def fill(tables):
        tables[1330][1][row] = tables[1335][1][row] = 9e6

    assert discounts(load_changed(tmp_path, fill)) == discounts(real_pcdm("2022-23", "ENWL"))
