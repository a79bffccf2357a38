"""The categories of operating expenditure, each with its rules from the table of ¶6."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from modelgen.tables import Member, down


@dataclass(frozen=True)
class Category(Member):
    by_meav: bool = False
    capitalised: float = 0
    direct: bool = True
    reported_by_level: bool = True  # False where ¶9, ¶11A or ¶12 decides the level
    at_services: bool = False  # wholly at LV services, as in ¶11A


def _network_work(*names: str) -> Iterator[Category]:
    return (Category(name, by_meav=True, capitalised=0.235) for name in names)


def _overheads(*names: str, by_meav: bool = True) -> Iterator[Category]:
    return (Category(name, by_meav, capitalised=0.5257, direct=False) for name in names)


def _noted(category: Category, note: int) -> Category:
    """The 2007/08 return has a footnote's number in the name."""
    return replace(category, aliases=(f"{category.name} (note {note})",))


LOAD_RELATED = Category(
    "Load related new connections & reinforcement (net of contributions)",
    capitalised=1,
    reported_by_level=False,
)
EXIT_CHARGES = Category("Transmission exit charges", reported_by_level=False)
LICENCE_FEES = Category(
    "Ofgem licence fees",
    direct=False,
    reported_by_level=False,
    at_services=True,
    aliases=("Non activity costs and reconciling amounts: Ofgem licence fees",),
)
SMART_METERS = replace(
    LICENCE_FEES, name="Pass-through smart meter communication licence costs", aliases=()
)

CATEGORIES_2020 = down(
    "Cost category",
    [
        LOAD_RELATED,
        Category(
            "Non-load new & replacement assets (net of contributions)", by_meav=True, capitalised=1
        ),
        *_network_work(
            "Non-operational capex", "Faults", "Inspections & maintenance", "Tree cutting"
        ),
        *_overheads(
            "Network policy",
            "Network design & engineering",
            "Project management",
            "Engineering mgt & clerical support",
            "Control centre",
            "System mapping (cartographical)",
            "Customer call centre",
            "Stores",
            "Vehicles & transport",
        ),
        *_overheads("IT & telecoms", "Property mgt", by_meav=False),
        *_overheads(
            "HR & non-operational training",
            "Health & safety & operational training",
            "Finance & regulation",
            "CEO etc",
        ),
        Category("Atypical cash costs"),
        Category("Pension deficit payments", capitalised=0.577),
        Category("Metering"),
        Category("Excluded services & de minimis"),
        Category("Relevant distributed generation (less contributions)"),
        Category("IFI"),
        Category("Disallowed related party margins"),
        Category("Statutory depreciation"),
        Category("Network rates"),
        EXIT_CHARGES,
        _noted(Category("Pension deficit repair payments by related parties"), 2),
        _noted(Category("Non activity costs and reconciling amounts", reported_by_level=False), 3),
        LICENCE_FEES,
    ],
)
CATEGORIES_2024 = down(CATEGORIES_2020.name, [*CATEGORIES_2020, SMART_METERS])
# Those whose totals are in the 2007/08 return.
REPORTED_CATEGORIES = CATEGORIES_2020.where(lambda category: category != LOAD_RELATED)
