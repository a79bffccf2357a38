"""A table of changes to a case: each line sets or scales some cells, for one named scenario."""

from dataclasses import replace

from modelgen.errors import Fault, InputError
from modelgen.inputs.scenario_edits import Edit, ScenarioEditor, Scope
from modelgen.parsing.cells import CellError
from modelgen.parsing.draft import MOST_FAULTS, Place
from modelgen.parsing.labels import label_key
from modelgen.parsing.lists import Records, as_text, is_remark

HEADINGS = ("scenario", "table", "row", "column", "value", "factor")
EXAMPLE_CHANGES = """\
scenario,table,row,column,value,factor,notes
base,,,,,,A line with nothing else is the base case
more revenue,allowed_revenue,,,,1.05,Allowed revenue up by 5%
cold winter,volumes,Domestic Aggregated,Rate 1 units,,1.1,A scenario may have many lines
cold winter,volumes,Domestic Aggregated,Rate 2 units,,1.05,
dearer assets,gross_assets,,,,1.2,An empty row or column means all of them
dearer costs,cdcm: other_expenditure,Direct cost,,60000000,,In £ a year
"""

Scenarios = dict[str, list[Edit]]


def scenarios_from(scope: Scope, records: Records) -> Scenarios:
    heading = Place(records.file, records.heading_line, records.sheet)
    faults: list[Fault] = [
        replace(heading, column=name).fault(f"there is no such column. Use {', '.join(HEADINGS)}.")
        for name in records.headings
        if name and label_key(name) not in HEADINGS and not is_remark(name)
    ]
    positions = [records.position(name) for name in HEADINGS]
    if None in positions[:2] or positions[-2:] == [None, None]:
        faults.append(heading.fault("give the columns scenario, table, and value or factor."))
    if faults or not records.rows:
        raise InputError(faults or [heading.fault("there are no scenarios under the headings.")])
    editor = ScenarioEditor(scope, records.decimal)
    scenarios: Scenarios = {}
    for row in records.rows:
        *labels, value, factor = (None if at is None else row.cells[at] for at in positions)
        name, table, down, across = map(as_text, labels)
        place = Place(records.file, row.line, table, down, across)
        try:
            if not name:
                raise CellError("this line has no scenario. Give its name on every line.")
            edits = scenarios.setdefault(name, [])
            if (table, down, across, value, factor) != ("", "", "", None, None):
                edits.append(editor.edit(place, value, factor))
        except CellError as error:
            faults.append(place.fault(str(error)))
    if faults:
        raise InputError(faults[:MOST_FAULTS])
    return scenarios
