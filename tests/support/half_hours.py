"""Folders of random half hours for the loads study, and its results worked out with pandas."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

HOMES, WORKS, LIGHTS = "Domestic Aggregated", "HV Site Specific", "Unmetered Supplies"
SOLAR = "LV Generation Aggregated"
# A level, and how many it stands for.
SUBSTATIONS = {
    "Grid": ("GSPs", 2),
    "Bulk": ("132kV/EHV", 3),
    "North": ("EHV/HV", 2),
    "South": ("EHV/HV", 1),
    "Direct": ("132kV/HV", 1),
    "Street": ("HV/LV", 6),
}
# Import and export capacities.
SITES = {
    "Lime Data Centre": (3000, 0),
    "Quince Wind Farm": (200, 4000),
    "Gorse Paper Mill": (1200, 2500),
}

BANDS = """format: 1
metered:
  - {{days: Monday to Friday, red: "{red}", amber: "{amber}", green: all other times}}
  - {{days: Saturday and Sunday, amber: "01:00 to 01:30", green: all other times}}
unmetered:
  - days: Monday to Friday November to February
    black: "{red}"
    yellow: "{amber}"
    green: all other times
  - {{days: Monday to Friday March to October, yellow: "07:00 to 22:00", green: all other times}}
  - {{days: Saturday and Sunday, yellow: "01:00 to 01:30", green: all other times}}
super_red:
  - {{days: Monday to Friday November to February, super_red: "16:00 to 19:00"}}
"""


def clock(first, last):
    """From 1 April of one year to 31 March of the year after the last."""
    ends = f"{first}-04-01", f"{last + 1}-04-01"
    return pd.date_range(*ends, freq="30min", tz="Europe/London", inclusive="left")


def bands_at(times, red=(16, 19)):
    """The metered and the unmetered band of each."""
    hour, working = times.hour + times.minute / 2 / 30, times.weekday < 5
    peak = working & (hour >= red[0]) & (hour < red[1])
    shoulder = np.where(working, (hour >= 7) & (hour < 22), hour == 1)
    black = peak & times.month.isin([11, 12, 1, 2])
    return (
        np.select([peak, shoulder], ["red", "amber"], "green"),
        np.select([black, shoulder], ["black", "yellow"], "green"),
    )


def by_year(frame):
    return frame.groupby(frame.index.year - (frame.index.month < 4))


@dataclass
class HalfHours:
    frames: dict  # by the name of the file
    texts: dict = field(default_factory=dict)
    red: tuple = (16, 19)

    def write(self, folder):
        folder.mkdir(exist_ok=True)
        for name, frame in self.frames.items():
            utc = np.datetime_as_string(frame.index.tz_convert(None).to_numpy(), "m", "UTC")
            frame.set_axis(utc).to_csv(folder / f"{name}.csv", index_label="start")
        start, end = (f"{hour}:00" for hour in self.red)
        bands = BANDS.format(red=f"{start} to {end}", amber=f"07:00 to {start}; {end} to 22:00")
        for name, text in self.texts.items():
            (folder / name).write_text(bands if text is BANDS else text)
        return folder

    def characteristics(self, peak_days=1):
        """Load and coincidence factors, each by year and group."""
        loads = self.frames["groups"].drop(columns=SOLAR, errors="ignore")
        if "correction" in self.frames:
            loads = loads.assign(**{HOMES: loads[HOMES] * self.frames["correction"]["factor"]})
        load, coincidence = {}, {}
        for year, each in by_year(loads):
            system = each.pop("system")
            peaks = system[system.groupby(system.index.normalize()).idxmax()].nlargest(peak_days)
            load[year] = each.mean() / each.max()
            coincidence[year] = each.loc[peaks.index].mean() / each.max()
        return pd.DataFrame(load), pd.DataFrame(coincidence)

    def mwh(self, group):
        """In a mean year, from the peak band down."""
        kwh, unmetered = self.frames["groups"][group], group == LIGHTS
        sums = kwh.groupby(bands_at(kwh.index, self.red)[unmetered]).sum()
        names = ["black", "yellow", "green"] if unmetered else ["red", "amber", "green"]
        return sums.reindex(names, fill_value=0).to_numpy() / 1000 / by_year(kwh).ngroups

    def peaks(self):
        """A row for each substation and year."""
        rows = []
        for year, each in by_year(self.frames["substation_kwh"]):
            for name, time in each.idxmax().items():
                level, count = SUBSTATIONS[name]
                (band,), (unmetered,) = bands_at(pd.DatetimeIndex([time]), self.red)
                kw, kvar = 2 * each[name][time], 2 * self.frames["substation_kvarh"][name][time]
                rows.append((year, name, level, count, time, band, unmetered, kw, abs(kvar)))
        names = "year", "name", "level", "n", "time", "band", "unmetered", "kw", "kvar"
        return pd.DataFrame(rows, columns=names)

    def peaking(self, level):
        """Red, amber, green and black."""
        yearly = [
            [
                np.average(
                    (x.band == band) | (band == "black") & (x.unmetered == band), weights=x.n * x.kw
                )
                for band in ("red", "amber", "green", "black")
            ]
            for _, x in self.peaks().query("level == @level").groupby("year")
        ]
        return np.mean(yearly, axis=0)


def random_half_hours(times, seed=1):
    """Everything that a folder can hold. Load is highest on winter evenings."""
    chance = np.random.default_rng(seed)
    hour = times.hour.to_numpy() + times.minute.to_numpy() / 60
    winter = 1 + 0.2 * np.cos(times.dayofyear.to_numpy() / 58)

    def load(peak_hour, size=1000):
        shape = (
            (1 + np.exp(-((hour - peak_hour) ** 2) / 4)) * winter * (1 + (times.weekday < 5) / 4)
        )
        return (size * shape * chance.uniform(0.8, 1.2, len(times))).round(1)

    def frame(columns):
        return pd.DataFrame(columns, index=times)

    groups = {"system": load(17.5, 1900), HOMES: load(18), WORKS: load(14), LIGHTS: load(21, 50)}
    active = dict(zip(SUBSTATIONS, map(load, (17.5, 17, 16.2, 19.5, 12, 23)), strict=True))
    imports = {name: load(15, kva / 8) for name, (kva, _) in SITES.items()}
    frames = {
        "groups": frame(groups | {SOLAR: load(12, 30)}),
        "correction": frame({"factor": chance.uniform(0.9, 1.1, len(times)).round(3)}),
        "substation_kwh": frame(active),
        "substation_kvarh": frame(
            {name: load(9, 300) - 200 * (name == "South") * 3 for name in active}
        ),
        "site_import_kwh": frame(imports),
        "site_kvarh": frame(
            {name: load(15, size) for name, size in zip(SITES, (100, -500, 20), strict=True)}
        ),
        "site_export_kwh": frame({x: load(12, kva / 9) for x, (_, kva) in SITES.items() if kva}),
    }
    texts = {
        "time_bands.yaml": BANDS,
        "substations.csv": "substation,level,stands_for\n"
        + "".join(f"{name},{level},{count}\n" for name, (level, count) in SUBSTATIONS.items()),
        "sites.csv": "site,import_kva,export_kva,gsp\n"
        + "".join(f"{name},{kva},{export},Grid\n" for name, (kva, export) in SITES.items()),
    }
    return HalfHours(frames, texts)


def telling_days():
    """A few days of 2023/24, with both clock changes and 29 February."""
    times = clock(2023, 2023)
    days = (10, 29), (10, 30), (11, 1), (12, 5), (2, 28), (2, 29), (3, 1), (3, 31), (4, 1)
    return times[(times.month * 100 + times.day).isin([100 * month + day for month, day in days])]
