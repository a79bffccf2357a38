"""A meter file's readings for a bill: those of one meter, or the sum of a site's."""

import re
from collections.abc import Collection
from datetime import datetime
from decimal import Decimal
from itertools import islice
from pathlib import Path

import numpy as np

from modelgen.billing.readings import Readings
from modelgen.meters import Conventions, Series, as_moment, check_for_registers, read_channels
from modelgen.parsing.labels import label_key
from modelgen.parsing.text import is_workbook, read_text, refusal

MAX_FIELDS = 1_000_000  # over eleven years of the five columns

_FIGURE = re.compile(r"\d[^,;\t|\n]*")
_DUST = 1e-9
_FEW = 12


def read_meter(
    path: Path, conventions: Conventions, mpans: Collection[str] = (), one_site: bool = False
) -> Readings:
    """Several meters are added up if they are the `mpans` chosen, or are all of `one_site`."""
    # A quick count first, before the memory is spent. Decimal commas could double it.
    figures = _FIGURE.finditer("" if is_workbook(path) else read_text(path))
    if any(islice(figures, 2 * MAX_FIELDS, None)):
        raise refusal(path, f"is over the limit of {MAX_FIELDS:,} fields. Give one year.")
    found = read_channels(path, conventions, MAX_FIELDS)
    series = _chosen(path, found.series, mpans, one_site)
    warnings = (*found.warnings, *check_for_registers(path, series))
    channels: dict[str, dict[datetime, Decimal]] = {}
    listed: set[datetime] = set()
    lacking: dict[tuple[str, str], frozenset[datetime]] = {}
    everyone = np.unique(np.concatenate([each.starts for each in series]))
    moments = {slot: as_moment(slot) for slot in everyone.tolist()}
    for each in series:
        for slot, value in zip(each.starts.tolist(), each.values.tolist(), strict=True):
            listed.add(moments[slot])
            if not np.isnan(value):
                channel = channels.setdefault(each.name, {})
                amount = Decimal(f"{value:.15g}") if value > _DUST else Decimal(0)
                channel[moments[slot]] = channel.get(moments[slot], 0) + amount
        if sum(other.name == each.name for other in series) > 1:
            lacking[each.meter, each.name] = frozenset(map(as_moment, each.gaps(everyone)))
    repeated = frozenset(as_moment(slot) for each in series for slot in each.repeated)
    return Readings(found.file, channels, sorted(listed), repeated, lacking, warnings)


def _chosen(
    path: Path, series: tuple[Series, ...], mpans: Collection[str], one_site: bool
) -> list[Series]:
    meters = {label_key(each.meter): each.meter or "(not named)" for each in series}
    names = ", ".join(islice(meters.values(), _FEW))
    for mpan in (mpan for mpan in mpans if label_key(mpan) not in meters):
        raise refusal(path, f"has no readings for '{mpan}'. Its meters are: {names}")
    if len(meters) > 1 and not (mpans or one_site):
        raise refusal(
            path,
            f"has readings for {len(meters)} meters ({names}). Choose with --mpan, or give "
            "--one-site if the connection agreement groups them all (Schedule 16, ¶137).",
        )
    if mpans and "" in meters:
        raise refusal(
            path,
            "has readings that name no meter, which --mpan would leave out. Give every row or "
            "block its meter, or give --one-site instead if they are all the site's.",
        )
    wanted = set(map(label_key, mpans)) or meters
    return [each for each in series if label_key(each.meter) in wanted]
