"""The half hours of Illustrative Power Networks, which are invented from a seed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from modelgen.files import fill_new_folder
from modelgen.inputs.case import Case
from modelgen.inputs.reading import EXAMPLE_SOURCE
from modelgen.kinds.illustrative import COMPANY
from modelgen.kinds.illustrative.time_bands import time_bands_yaml
from modelgen.kinds.loads import folder
from modelgen.kinds.loads.reader import read_folder
from modelgen.kinds.loads.years import KW_PER_KWH, year_from
from modelgen.meters import Slots, uk_clock
from modelgen.meters.slots import EPOCH, SLOTS_A_DAY
from modelgen.methodology.model_versions import DEFAULT_VERSION, ModelVersion, charging_year
from modelgen.methodology.tariff_lists import TARIFF_LISTS
from modelgen.methodology.tariffs import EndUser, Use
from modelgen.tables import Array

_SEED = 16
_LAG = 3  # years from the latest data to the charging year
_LOSSES_AND_EHV = 1.2  # the system's load over that of the groups

# A name, a level, how many it stands for, its share of homes, and how far its days vary.
_SUBSTATIONS = (
    ("Alder GSP", "GSPs", 6, 0.55, 0.03),
    ("Birch GSP", "GSPs", 6, 0.25, 0.03),
    ("Alder BSP", "132kV/EHV", 20, 0.6, 0.05),
    ("Birch BSP", "132kV/EHV", 20, 0.15, 0.05),
    ("Alder Primary", "EHV/HV", 110, 0.75, 0.07),
    ("Birch Primary", "EHV/HV", 110, 0.4, 0.07),
    ("Elder Primary", "EHV/HV", 110, 0.05, 0.07),
    ("Ash Close", "HV/LV", 15_000, 0.95, 0.17),
    ("Mill Lane", "HV/LV", 15_000, 0.2, 0.17),
)
# A name, its import and export capacities, and the shares of them that it uses.
_SITES = (
    ("Gorse Paper Mill", 11_500, 6_000, 0.55, 0.1),
    ("Lime Data Centre", 48_000, 0, 0.7, 0),
    ("Quince Wind Farm", 250, 24_000, 0.05, 0.4),
)


@dataclass
class _Weather:
    """The half hours of some years, and the shapes of load through them. Each has a mean of 1."""

    slots: Slots

    def __post_init__(self) -> None:
        # Its stream of numbers is the one that numpy promises never to change.
        self.chance = np.random.RandomState(_SEED)
        days, times = np.divmod(uk_clock(self.slots), SLOTS_A_DAY)
        self.days, hours = days - days[0], times / 2
        winter = np.cos(2 * np.pi * (days - 10) / 365.25)
        working = (days + EPOCH.weekday()) % 7 < 5
        cold = self.by_day(0.025)

        def bump(hour: float, width: float) -> Array:
            return np.asarray(np.exp(-(((hours - hour) / width) ** 2)))

        evening = (0.95 + 0.25 * winter) * bump(18, 2.6)
        homes = (0.55 + 0.35 * bump(8, 1.8) + 0.3 * bump(13, 4) + evening) * (1 + 0.2 * winter)
        shops = (0.6 + (0.3 + 0.8 * working) * bump(13, 5.2)) * (1 + 0.13 * winter)
        works = (1 + (0.1 + 0.4 * working) * bump(13, 6)) * (1 + 0.05 * winter)
        lights = 0.1 + 1 / (1 + np.exp(2 * (6.1 - 2.2 * winter - np.abs(hours - 12))))
        shapes: list[Array] = [x / x.mean() for x in (homes * cold, shops * cold, works, lights)]
        self.homes, self.shops, self.works, self.lights = shapes

    def by_day(self, spread: float) -> Array:
        return np.asarray(self.chance.lognormal(0, spread, self.days[-1] + 1)[self.days])

    def noise(self, spread: float) -> Array:
        return self.chance.lognormal(0, spread, len(self.slots))

    def load_of(self, user: EndUser) -> Array:
        if user.use is Use.UNMETERED:
            return 12_000 * self.lights
        if user.use is Use.AGGREGATED:
            return 395_000 * self.homes if user.domestic else 128_000 * self.shops
        mixes = {"LV circuits": (147_000, 0.55), "HV/LV": (45_000, 0.35), "HV": (303_000, 0)}
        kwh, shops = mixes[user.supply.name]
        return kwh * (shops * self.shops + (1 - shops) * self.works)


def example_files(model_version: ModelVersion | None = None, years: int = 1) -> dict[str, bytes]:
    """One year by default, which keeps the workbook quick to try."""
    version = model_version or DEFAULT_VERSION
    last = version.year - _LAG
    slots = np.concatenate([year_from(x).slots for x in range(last - years + 1, last + 1)])
    weather, kinds = _Weather(slots), {}
    for user in TARIFF_LISTS[version].users:
        if user.use in (Use.AGGREGATED, Use.SITE_SPECIFIC, Use.UNMETERED) and user.rates == 3:
            kinds[user.name] = weather.load_of(user) * weather.noise(0.01)
    system = _LOSSES_AND_EHV * np.sum(list(kinds.values()), axis=0)
    columns = {
        folder.GROUPS: {"system": system, **kinds},
        **_substations(weather, system.mean()),
        **_sites(weather),
    }
    stamps = stamps_of(slots)
    files = {name: half_hourly_csv(stamps, each) for name, each in columns.items()}
    files[folder.CORRECTION] = half_hourly_csv(stamps, {"factor": weather.by_day(0.012)}, 3)
    tables: dict[str, list[tuple[object, ...]]] = {
        folder.PARAMETERS: [
            ("name", "value", "note"),
            ("format", folder.FORMAT, "The version of this folder's layout"),
            ("company", COMPANY, ""),
            (
                "charging_year",
                charging_year(version.year),
                "The year that prices are being set for",
            ),
            ("status", "Every figure is invented", "Your own label for these inputs"),
            ("years", years, "How many years of data to use. The methodology asks for 3"),
            ("peak_days", 1, "1 takes the system's one highest half hour"),
        ],
        folder.SUBSTATIONS: [("substation", "level", "stands_for"), *(x[:3] for x in _SUBSTATIONS)],
        folder.SITES: [
            ("site", "import_kva", "export_kva", "gsp"),
            *((*each[:3], "Alder GSP") for each in _SITES),
        ],
    }
    for name, rows in tables.items():
        files[name] = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    return files | {folder.TIME_BANDS[0]: time_bands_yaml().encode()}


def one_meter(year: int) -> bytes:
    """A charging year of one shop's readings. Its winter peaks are a little over 100 kVA."""
    slots = year_from(year).slots
    weather = _Weather(slots)
    kwh = 24 * weather.shops * weather.noise(0.03)
    readings = {"import_kwh": kwh, "import_kvarh": 0.4 * kwh, "export_kvarh": 0 * kwh}
    return half_hourly_csv(stamps_of(slots), readings, 1)


def stamps_of(slots: Slots) -> list[str]:
    """Half hours as text, by UK clock time and with the offset from UTC."""
    clock = uk_clock(slots)
    shown = np.datetime_as_string((clock * 30).astype("datetime64[m]")).tolist()
    return [f"{text}+0{ahead // 2}:00" for text, ahead in zip(shown, clock - slots, strict=True)]


def half_hourly_csv(
    stamps: Sequence[str], columns: Mapping[str, Array], decimals: int = 0
) -> bytes:
    line = "%s" + f",%.{decimals}f" * len(columns) + "\n"
    rows = zip(stamps, *(each.tolist() for each in columns.values()), strict=True)
    return (",".join(["start", *columns]) + "\n" + "".join(line % row for row in rows)).encode()


def write_example(path: Path, model_version: ModelVersion | None = None) -> None:
    files = example_files(model_version)
    fill_new_folder(path, files, "*.csv", "time_bands.*")


def load_example(model_version: ModelVersion | None = None) -> Case:
    with TemporaryDirectory() as scratch:
        for name, content in example_files(model_version).items():
            Path(scratch, name).write_bytes(content)
        case = read_folder(Path(scratch), model_version)
    return replace(case, source=EXAMPLE_SOURCE, other_files=())


def _substations(weather: _Weather, system_kwh: float) -> dict[str, dict[str, Array]]:
    active, reactive = {}, {}
    for name, level, _, homes, spread in _SUBSTATIONS:
        peers = sum(each[2] for each in _SUBSTATIONS if each[1] == level)
        shape = homes * weather.homes + (1 - homes) * (weather.shops + weather.works) / 2
        active[name] = system_kwh / peers * shape * weather.by_day(spread) * weather.noise(0.02)
        reactive[name] = active[name] * (0.36 - 0.2 * homes)
    return {f"{folder.SUBSTATION_KWH}.csv": active, f"{folder.SUBSTATION_KVARH}.csv": reactive}


def _sites(weather: _Weather) -> dict[str, dict[str, Array]]:
    imports, exports = {}, {}
    for name, import_kva, export_kva, import_share, export_share in _SITES:
        imports[name] = import_kva / KW_PER_KWH * import_share * weather.works * weather.noise(0.02)
        if export_kva:
            exports[name] = (
                export_kva / KW_PER_KWH * (export_share * weather.by_day(0.5)).clip(0, 1)
            )
    return {
        f"{folder.SITE_IMPORT}.csv": imports,
        f"{folder.SITE_EXPORT}.csv": exports,
        f"{folder.SITE_KVARH}.csv": {name: 0.25 * kwh for name, kwh in imports.items()},
    }
