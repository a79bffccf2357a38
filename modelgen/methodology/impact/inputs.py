"""What the impact workbook takes from the models before and after."""

from typing import NamedTuple

from modelgen.methodology.impact.structure import CDCM_BOUNDARIES, COMPARISON, NAME, Structure
from modelgen.methodology.lists import NamedList, row_names
from modelgen.tables import (
    ANY_NUMBER,
    NOT_NEGATIVE,
    AnyAxis,
    Input,
    Member,
    Range,
    Text,
    across,
    input_table,
)

GENERAL, CHARGES, VOLUMES, CAUSES = (
    f"{each} inputs" for each in ("General", "Charge", "Volume", "Cause")
)
BEFORE, AFTER = SIDES = across("Side", map(Member, ("Before", "After")))


class ImpactInputs(NamedTuple):
    sources: Input
    days: Input
    revenue: Input
    failed_checks: Input
    names: Input
    compared_with: Input
    old_charges: Input
    new_charges: Input
    volumes: Input
    area: Input
    group: Input
    boundary: Input
    parent: Input
    causes: Input


def inputs(structure: Structure) -> ImpactInputs:
    def by_area(
        key: str, title: str, unit: str, about: str, allowed: Range | Text, sides: bool = True
    ) -> Input:
        rows, columns = structure.areas, SIDES if sides else None
        return input_table(key, title, unit, COMPARISON, about, allowed, rows=rows, columns=columns)

    def by_row(key: str, title: str, unit: str, about: str, sheet: str, columns: AnyAxis) -> Input:
        return input_table(
            key,
            title,
            unit,
            COMPARISON,
            about,
            ANY_NUMBER,
            sheet=sheet,
            rows=structure.rows,
            columns=columns,
            optional=True,
        )

    def number(key: str, title: str, about: str, most: int, least: int = 1) -> Input:
        allowed = Range(least, most, whole=True)
        return input_table(
            key, title, "no.", COMPARISON, about, allowed, sheet=VOLUMES, rows=structure.rows
        )

    def numbered(axis: AnyAxis) -> str:
        return "; ".join(f"{place} {each.name}" for place, each in enumerate(axis, 1)) + "."

    about = "Tariffs have their new names."
    names = row_names(
        structure.rows.name, structure.length, NAME, "Name", CHARGES, COMPARISON, about
    )
    of_sites = " A site's import super-red rate is unit rate 1." * structure.has_sites
    return ImpactInputs(
        by_area("sources", "Inputs compared", "", "Whose, when, and which file.", Text(prose=True)),
        by_area("days", "Days", "days", "In the new year.", Range(365, 366, whole=True), False),
        by_area(
            "revenue",
            "Revenue in the models",
            "£/year",
            "From rounded charges, each on its own year's volumes.",
            ANY_NUMBER,
        ),
        by_area(
            "failed_checks", "Failed checks in the models", "count", "Of their own.", NOT_NEGATIVE
        ),
        names,
        NamedList(names).column(
            "compared_with",
            "Compared with",
            "",
            COMPARISON,
            "Where the old charges come from, if not from a tariff or site of the same name.",
            Text(prose=True),
        ),
        by_row("old_charges", "Old charges", "", f"Rounded.{of_sites}", CHARGES, structure.charges),
        by_row("new_charges", "New charges", "", f"Rounded.{of_sites}", CHARGES, structure.charges),
        by_row(
            "volumes",
            "New volumes",
            "",
            "As forecast." + " A site that has gone keeps its last." * structure.has_sites,
            VOLUMES,
            structure.quantities,
        ),
        number("area", "Area", "Its row in the tables by area.", len(structure.areas)),
        number("group", "Customer group", numbered(structure.groups), len(structure.groups)),
        number(
            "boundary",
            "LDNO boundary",
            f"0 none; {numbered(CDCM_BOUNDARIES)}",
            len(CDCM_BOUNDARIES),
            least=0,
        ),
        number(
            "parent",
            "All-the-way row",
            "The row that an LDNO tariff discounts. For any other, its own.",
            structure.length,
        ),
        by_row(
            "causes",
            "Change from each cause",
            "£/year",
            "Found by running the models on every mixture of old and new inputs, so these figures "
            "do not follow an edit to this workbook.",
            CAUSES,
            structure.causes,
        ),
    )
