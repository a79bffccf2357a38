"""past_factors.csv: the network use factors that caps and collars are taken from."""

from modelgen.methodology.edcm.terms import CATEGORIES, EHV_LEVELS
from modelgen.methodology.identity import YEAR
from modelgen.methodology.studies.nuf.caps import TYPED_LIMITS
from modelgen.network.parameters import LIMIT_KEYS
from modelgen.network.pricing.common import StudyInputs
from modelgen.parsing.folder import NAME, YES, YES_OR_NO, CheckedRow, Column, Folder
from modelgen.tables import NOT_NEGATIVE, Text

PAST_FACTORS = "past_factors.csv"

_AREAS = 14
_CATEGORIES = {each.name: each for each in CATEGORIES}
COLUMNS = (
    Column("site", NAME, required=True),
    Column("area", NAME, required=True),
    Column("year", YEAR.allowed, YEAR.unit, required=True),
    Column("category", Text(tuple(_CATEGORIES)), required=True),
    Column("generation_dominated", YES_OR_NO),
    *(Column(each.name, NOT_NEGATIVE) for each in EHV_LEVELS),
)


def read_past_factors(folder: Folder, parameters: CheckedRow) -> StudyInputs:
    if parameters["charging_year"] is None:
        problem = f"this parameter is missing. It picks the years of {PAST_FACTORS} to use."
        folder.refuse(parameters, "charging_year", problem)
    rows = folder.rows(PAST_FACTORS, COLUMNS)
    folder.refuse_repeats(rows, "site", "area", "year")
    sites: dict[tuple[str, str], tuple[int, str]] = {}
    records = []
    for row in rows:
        category, defaulted = _CATEGORIES[row["category"]], row["generation_dominated"] in YES
        for level in EHV_LEVELS:
            used = level in (category.connection, *category.upstream)
            if used and not defaulted and row[level.name] is None:
                folder.refuse(row, level.name, "this is missing, and the category uses the level.")
        key = row["area"].casefold(), row["site"].casefold()
        number, name = sites.setdefault(key, (len(sites) + 1, f"{row['area']}: {row['site']}"))
        details = number, row["year"], CATEGORIES.index(category) + 1, int(defaulted)
        factors = [row.get(level.name, 0) for level in EHV_LEVELS]
        records.append((f"{name}: {row['year']:.0f}", *details, factors))
    folder.stop_if_refused()
    if (areas := len({area for area, _ in sites})) != _AREAS:
        folder.warnings.append(
            f"Caps and collars come from all {_AREAS} areas, but {PAST_FACTORS} names {areas}."
        )
    inputs = StudyInputs()
    inputs.add_list("past_site", (name for _, name in sites.values()))
    inputs.add_rows("past_factor", records, "site", "year", "category", "defaulted", "values")
    inputs.values[TYPED_LIMITS.key] = [[parameters[key] for key in keys] for keys in LIMIT_KEYS]
    return inputs
