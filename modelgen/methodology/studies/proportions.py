"""Warnings of a slip of unit in one flow or load, which shows only against its neighbours.

A flow or a load can truly be tiny, so none is doubted for its size alone.
"""

from modelgen.tables import UNCITED, Check, Expression, Suspects, absolute, flag, table, total

PROPORTIONS = "Proportions"
ABOUT_PROPORTIONS = "Figures that may be in the wrong unit. No result depends on this sheet."

# Like figures are seldom this far apart, and a slip of 1,000 mostly puts them further.
WIDEST_GAP = 200
SLIGHT_MVA, SLIGHT_KW = 0.5, 100  # figures that are all under this can be in any proportion


def dwarfed(figure: Expression, by: Expression, slight: float) -> Expression:
    """Whether a figure is next to nothing beside another, though not zero."""
    size, other = absolute(figure), absolute(by)
    return (size > 0) & (other > slight) & (other > WIDEST_GAP * size)


def in_proportion(figures: str, odd: Expression, where: str) -> Check:
    """`where` says what is odd, as the end of a sentence."""
    flags = table(f"{figures} out of proportion", "flag", UNCITED, f"1 where {where}.", flag(odd))
    return Check(
        f"{figures} are in proportion",
        "",
        total(flags),
        f"Check the units where {where}.",
        warning=True,
        problem=f"Unusual size: {figures.lower()}",
        suspects=Suspects(flags),
    )
