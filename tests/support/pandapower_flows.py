"""The outside opinion on load flows. It reads a folder's records, and none of our objects."""

from importlib.util import find_spec

import numpy as np

from tests.support.compiled import imported

HAS_NUMBA = find_spec("numba") is not None


def _number(row, key, blank=0.0):
    return float(row[key]) if row.get(key) not in (None, "") else blank


class Pandapower:
    def __init__(self, tables):
        pandapower = imported("pandapower")
        parameters = {row["name"]: row["value"] for row in tables["parameters"]}
        self.net = net = pandapower.create_empty_network(sn_mva=100)
        kv = {row["bus"]: float(row["kv"]) for row in tables["buses"]}
        self.buses = dict(
            zip(kv, pandapower.create_buses(net, len(kv), [*kv.values()]), strict=True)
        )
        infeeds = {row["bus"]: row["infeed_pu"] for row in tables["buses"] if row.get("infeed_pu")}
        if "slack_bus" in parameters:
            infeeds[parameters["slack_bus"]] = parameters["slack_voltage_pu"]
        for bus, voltage in infeeds.items():
            pandapower.create_ext_grid(net, self.buses[bus], float(voltage))
        pandapower.create_loads(net, [*self.buses.values()], 0.0, 0.0)
        self.sites = tables["injections"]
        self.names = [row["branch"] for row in tables["branches"]]
        self.tapped = np.array([bool(row.get("tap_step")) for row in tables["branches"]])
        self.closed = np.array([not row.get("normally_open") for row in tables["branches"]])
        plain = [row for row in tables["branches"] if not row.get("tap_step")]
        ends = ([self.buses[row[end]] for row in plain] for end in ("from", "to"))
        r, x, b = (np.array([_number(row, f"{key}_pu") for row in plain]) for key in "rxb")
        pandapower.create_impedances(net, *ends, r, x, 100, rtf_pu=r, xtf_pu=x)
        net.impedance["bf_pu"] = net.impedance["bt_pu"] = b / 2
        for row in tables["branches"]:
            if row.get("tap_step"):
                high, low = sorted((row["from"], row["to"]), key=kv.get, reverse=True)
                impedance = complex(float(row["r_pu"]), float(row["x_pu"]))
                pandapower.create_transformer_from_parameters(
                    net,
                    *(self.buses[high], self.buses[low], 100, kv[high], kv[low]),
                    *(100 * impedance.real, 100 * abs(impedance), 0, 0),
                    tap_side="hv",
                    tap_changer_type="Ratio",
                    tap_neutral=0,
                    tap_pos=_number(row, "tap"),
                    tap_step_percent=100 * float(row["tap_step"]),
                )

    def load(self, scenario="max"):
        drawn = np.zeros(len(self.buses), complex)
        for row in self.sites:
            power = complex(_number(row, f"{scenario}_mw"), _number(row, f"{scenario}_mvar"))
            drawn[self.buses[row["bus"]]] += power if row["kind"] == "load" else -power
        return drawn

    def mva(self, drawn, lost=(), closed=(), **options):
        """At each branch's larger end."""
        net, status = self.net, self.closed.copy()
        status[[self.names.index(name) for name in lost]] = False
        status[[self.names.index(name) for name in closed]] = True
        net.impedance["in_service"] = status[~self.tapped]
        net.trafo["in_service"] = status[self.tapped]
        net.load["p_mw"], net.load["q_mvar"] = drawn.real, drawn.imag
        imported("pandapower").runpp(net, tolerance_mva=1e-9, numba=HAS_NUMBA, **options)
        found = np.zeros(len(status))
        for rows, table, ends in (
            (~self.tapped, net.res_impedance, ("from", "to")),
            (self.tapped, net.res_trafo, ("hv", "lv")),
        ):
            sizes = [np.hypot(table[f"p_{end}_mw"], table[f"q_{end}_mvar"]) for end in ends]
            found[rows] = np.nan_to_num(np.maximum(*sizes))
        return found

    def incremented(self, drawn, bus, kind, direction=1, **options):
        more = drawn.copy()
        more[self.buses[bus]] += direction * complex(
            0.1, 0.1 * np.tan(np.arccos(0.95)) * (kind == "load")
        )
        return self.mva(more, **options)

    def voltage(self, bus):
        return self.net.res_bus.vm_pu[self.buses[bus]]
