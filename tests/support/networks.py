"""Small networks to edit in tests, and large generated ones."""

import csv
import io
import random

from modelgen.network import load_study
from modelgen.runs.calculation import Run

# Two 132/33 kV transformers, two 33 kV circuits and two 33/11 kV transformers in a line.
LADDER = {
    "parameters": """name,value
        slack_bus,GSP
        slack_voltage_pu,1.02
        discount_rate,0.05
        contingencies,each branch alone""",
    "buses": """bus,kv,fcp_group
        GSP,132,Grid
        B33,33,Bulk
        P33,33,
        P11,11,Primary""",
    "branches": """branch,from,to,r_pu,x_pu,winter_mva,summer_mva,cost_gbp
        T1,GSP,B33,0.005,0.2,48,40,2000000
        T2,GSP,B33,0.005,0.2,48,40,2000000
        L1,B33,P33,0.04,0.1,30,25,900000
        L2,B33,P33,0.04,0.1,30,25,900000
        T3,P33,P11,0.03,0.6,20,16,600000
        T4,P33,P11,0.03,0.6,20,16,600000""",
    "injections": """site,bus,kind,class,max_mw,max_mvar,min_mw,min_mvar,fcp_annual_growth
        town,P11,load,CDCM,16,4,5,1.25,0.03
        works,P33,load,EDCM,6,2,2,0.5,0
        city,B33,load,CDCM,18,5,6,1.5,0.02""",
}


def records(text):
    lines = (line.strip() for line in text.strip().splitlines())
    return list(csv.DictReader(lines))


def read_csv(path):
    return records(path.read_text())


class Tables(dict):
    """Each table of a folder as a list of records. The methods change it, and return it."""

    @classmethod
    def of(cls, texts):
        return cls({name: records(text) for name, text in texts.items()})

    @classmethod
    def read(cls, folder):
        return cls({path.stem: read_csv(path) for path in folder.glob("*.csv")})

    def add(self, table, text):
        self.setdefault(table, []).extend(records(text))
        return self

    def edit(self, table, *names, **cells):
        found = [row for row in self[table] if not names or next(iter(row.values())) in names]
        assert len(found) >= max(1, len(names))
        for row in found:
            row.update(cells)
        return self

    def drop(self, table, *names):
        self[table] = [row for row in self[table] if next(iter(row.values())) not in names]
        return self

    def set(self, **parameters):
        self.drop("parameters", *parameters)
        given = ((name, value) for name, value in parameters.items() if value is not None)
        self["parameters"] += [{"name": name, "value": value} for name, value in given]
        return self

    def write(self, folder):
        folder.mkdir(exist_ok=True)
        for name, rows in self.items():
            text = io.StringIO()
            writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)
            (folder / f"{name}.csv").write_text(text.getvalue())
        return folder

    def run(self, kind, folder):
        return Run(load_study(kind, self.write(folder)))


def ladder():
    return Tables.of(LADDER)


def rows_of(run, result=None, key=1):
    """A result's rows as dictionaries, by their first `key` entries."""
    listing = run.listing(result)
    return {
        row[0] if key == 1 else row[:key]: dict(zip(listing.keys, row, strict=True))
        for row in listing.rows
    }


def generated(buses, seed=1):
    """GSPs of about 50 buses, joined into one mesh so that no part can be solved alone."""
    chance = random.Random(seed)
    tables = Tables.of({"parameters": LADDER["parameters"]}).set(slack_bus="Grid")
    tables.update(buses=[{"bus": "Grid", "kv": 400}], branches=[], injections=[])

    def bus(name, kv):
        tables["buses"].append({"bus": name, "kv": kv})
        return name

    def branch(start, end, r, x, rating, cost, count=1):
        for _ in range(count):
            size, name = chance.uniform(0.9, 1.1), f"b{len(tables['branches'])}"
            tables["branches"].append(
                {"branch": name, "from": start, "to": end, "r_pu": r * size, "x_pu": x * size}
                | {"winter_mva": rating, "summer_mva": 0.8 * rating, "cost_gbp": cost * size}
            )

    def site(at, kind, charged, most, least):
        mvar = 0.25 * (kind == "load")
        tables["injections"].append(
            {"site": f"s{len(tables['injections'])}", "bus": at, "kind": kind, "class": charged}
            | {"max_mw": most, "max_mvar": mvar * most, "min_mw": least, "min_mvar": mvar * least}
            | {"fcp_annual_growth": 0.02 * (charged == "CDCM")}
        )

    previous = None
    for gsp in range(round(buses / 50)):
        grid, top = bus(f"{gsp} 400", 400), bus(f"{gsp} GSP", 132)
        branch("Grid", grid, 0.0002, 0.004, 1000, 0, 2)
        if previous:
            branch(previous, grid, 0.001, 0.02, 1000, 0)
        previous = grid
        branch(grid, top, 0.001, 0.05, 240, 0, 2)
        for bsp in range(4):
            high, low = bus(f"{gsp}.{bsp} 132", 132), bus(f"{gsp}.{bsp} 33", 33)
            branch(top, high, 0.006, 0.02, 75, 4e6, 2)
            branch(high, low, 0.005, 0.16, 60, 2e6, 2)
            last = low
            for primary in range(5):
                name = f"{gsp}.{bsp}.{primary}"
                ring, busbar = bus(f"{name} 33", 33), bus(f"{name} 11", 11)
                branch(last, ring, 0.012, 0.03, 50, 8e5)
                branch(ring, busbar, 0.03, 0.7, 10, 6e5, 2)
                load = chance.uniform(4, 8)
                site(busbar, "load", "CDCM", load, 0.35 * load)
                if primary == 1:
                    site(ring, "load", "EDCM", load, 0.5 * load)
                if primary == 3:
                    site(ring, "generation", "EDCM", 0.1 * load, 3 * load)
                last = ring
            branch(last, low, 0.012, 0.03, 50, 8e5)
    return tables
