"""The archived EDCM's lists: locations (table 911 or 913) and sites (table 935)."""

from collections.abc import Iterator
from dataclasses import replace

from modelgen.inputs.archive.tables import Archive, ArchiveCell
from modelgen.inputs.model_selection import stop
from modelgen.methodology.edcm.model import Edcm
from modelgen.methodology.edcm.sites import Sites
from modelgen.methodology.edcm.structure import LOCATION_NAME, METHOD
from modelgen.methodology.edcm.terms import EHV_LEVELS
from modelgen.parsing.cells import CellError, as_number, is_nothing
from modelgen.parsing.draft import Place

# Each column's heading, with the key of its input and any label. None: it changes no result.
Columns = list[tuple[str, tuple[str, ...] | None]]

_UNUSED = ("", None)
_FCP: Columns = [
    ("Location name/ID", (LOCATION_NAME,)),
    ("Level", None),
    ("Parent location", ("parent",)),
    ("Charge 1 £/kVA/year", ("charge_1",)),
    _UNUSED,
    ("Maximum demand run: load kW", ("load_kw",)),
    ("Maximum demand run: load kVAr", ("load_kvar",)),
    ("Maximum demand run: generation kW", ("generation_kw",)),
    ("Maximum demand run: generation kVAr", ("generation_kvar",)),
]
_LRIC: Columns = [
    ("Location name/ID", (LOCATION_NAME,)),
    ("Demand or Generation", None),
    ("Linked location", ("linked_to",)),
    ("Local charge 1 £/kVA/year", ("local_charge_1",)),
    ("Remote charge 1 £/kVA/year", ("remote_charge_1",)),
    _UNUSED,
    _UNUSED,
    ("Maximum demand run: kW", ("flow_kw",)),
    ("Maximum demand run: kVAr", ("flow_kvar",)),
]
_WITH_STORAGE, _WITH_BANDS = 29, 30  # columns in table 935
_BAND = "residual_band"


def take_locations(archive: Archive) -> None:
    if (911 in archive) == (913 in archive):
        problem = "give one table of power flow data: 911 for FCP, or 913 for LRIC."
        archive.draft.refuse(Place(archive.draft.file), problem)
        archive.draft.incomplete = True
    else:
        number, method, columns = (911, "fcp", _FCP) if 911 in archive else (913, "lric", _LRIC)
        archive.draft.options[METHOD] = method
        for cell, row, (key, *_) in _cells(archive, number, columns):
            archive.take(cell, key, row)
    archive.ignore(911)
    archive.ignore(913)


def take_sites(archive: Archive, edcm: Edcm) -> None:
    sites, keys = edcm.sites, {each.key for each in edcm.model.inputs}
    columns = _site_columns(archive, sites)
    if any(target[0] not in keys for _, target in columns if target):
        problem = (
            f"its {archive.width(935)} columns are not those of version {edcm.model.version}. "
            f"With a mark for storage it has {_WITH_STORAGE}, and with bands {_WITH_BANDS}."
        )
        raise stop(archive.draft, Place(archive.draft.file, table="935"), problem)
    for cell, row, (key, *labels) in _cells(archive, 935, columns):
        if key == sites.on_ldno_network.key:
            cell = _as_ldno_flag(archive, cell)
        elif (key in (_BAND, sites.capitalised_om.key) and not cell.value) or (
            "capacity" in key and cell.value == "VOID"
        ):
            cell = replace(cell, value="0")
        archive.take(cell, key, row, *labels)


def _site_columns(archive: Archive, sites: Sites) -> Columns:
    """The table's width tells its year, so that a band is never read as a mark for storage."""
    width = archive.width(935)
    before = {
        "Name": sites.name,
        "Maximum import capacity": sites.import_capacity,
        "Exempt export capacity": sites.exempt_export,
        "Non-exempt pre-2005 export capacity": sites.export_pre_2005,
        "Non-exempt 2005-2010 export capacity": sites.export_2005_2010,
        "Non-exempt post-2010 export capacity": sites.export_post_2010,
        "Sole use asset MEAV": sites.sole_use_assets,
        "Percentage of sole use assets with capitalised O&M": sites.capitalised_om,
        "Location": sites.location,
        "Customer category for demand scaling": sites.category,
    }
    after = {
        "Super-red kW import divided by kVA capacity": sites.super_red_kw,
        "Super-red kVAr import divided by kVA capacity": sites.super_red_kvar,
        "Proportion exposed to indirect cost allocation and fixed adder": sites.on_ldno_network,
        "Capacity subject to DSM": sites.dsm_capacity,
        "Super-red units exported": sites.super_red_export,
        "Capacity eligible for GSP generation credits": sites.exit_credit_capacity,
        "Proportion eligible for charge 1 credits": sites.credit_eligibility,
    }
    columns: Columns = [(heading, (table.key,)) for heading, table in before.items()]
    columns += [(level.name, (sites.use_factors.key, level.name)) for level in EHV_LEVELS]
    columns += [(heading, (table.key,)) for heading, table in after.items()]
    if width >= _WITH_STORAGE:
        status = _BAND if width >= _WITH_BANDS else "storage"
        columns.append(("Demand charging status and band", (status,)))
    columns += [
        ("Days for which not a customer", (sites.days_absent.key,)),
        ("Hours in super-red for which not a customer", (sites.hours_absent.key,)),
        ("Import charge in previous charging year", None),
        ("Export charge in previous charging year", None),
        ("LLFC import", None),
        ("LLFC export", None),
    ]
    if width >= _WITH_BANDS:
        columns.append(("Final consumption units per year", ("annual_consumption",)))
    return columns


def _cells(
    archive: Archive, number: int, columns: Columns
) -> Iterator[tuple[ArchiveCell, str, tuple[str, ...]]]:
    """Each cell that matters, with its row's number in our list, and where it goes."""
    names = archive.cells(number)
    rows = {cell.row: str(row) for row, cell in enumerate(names, start=1)}
    archive.draft.lists["site_list" if number == 935 else "location_list"] = Place()
    for position, _ in archive.in_order(number, [heading for heading, _ in columns]):
        target = columns[position - 1][1]
        for cell in archive.cells(number, position) if target else ():
            if cell.row in rows:
                yield cell, rows[cell.row], target or ()
            elif not is_nothing(cell.value):
                archive.draft.refuse(cell.place, "this row has no name in the first column.")


def _as_ldno_flag(archive: Archive, cell: ArchiveCell) -> ArchiveCell:
    try:
        factor = as_number(cell.value)
    except CellError:
        factor = None
    if factor not in (0.5, 1):
        archive.draft.refuse(cell.place, "enter 0.5 on an LDNO's network, and otherwise 1.")
    return replace(cell, value="1" if factor == 0.5 else "0")
