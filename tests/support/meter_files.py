"""One day of readings, to lay out down a meter file or across it."""

from modelgen.meters import ZONES
from tests.support.billing import starts

LONDON = ZONES["Europe/London"]
CLOCK = [f"{n // 2:02}:{n % 2 * 30:02}" for n in range(49)]
KWH = [(7 * n) % 11 + 1 for n in range(48)]
KW = [2 * each for each in KWH]
DAY, NEXT = "18/06/2025", "19/06/2025"
JUNE = starts("2025-06-18T00:00+01:00", 97)
EXPECTED = dict(zip(JUNE, KWH, strict=False))
STAMPS = [each.isoformat() for each in JUNE]


def down(headings, *columns):
    columns = [[each] * 48 if isinstance(each, str) else each for each in columns]
    return [headings, *map(list, zip(*columns, KWH, strict=False))]


def across(heading, label, values=KWH):
    return [["Date", heading, *CLOCK[:48]], [DAY, label, *values]]
