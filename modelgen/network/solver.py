"""Batches of AC load flows, on power-grid-model."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from modelgen.errors import ModelgenError
from modelgen.network.grid import Branch, Bus
from modelgen.tables import Array

DUST_MVA = 1e-6

_MEGA = 1e6
_IDEAL_SOURCE_VA = 1e30  # the library's default gives an infeed an impedance of its own
_SWITCH_PU = 1e-6j  # a branch of no impedance would make the equations singular
_TOLERANCE_PU = 1e-9
_DECIMALS = 10
_MOST_ITERATIONS = 40
_MOST_TAP_STEPS = 250
_WIDEST_TAP = 127
_ALL_CORES, _ONE_CORE = 0, -1
_WORK_FOR_THREADS = 2000  # buses times cases
_POWERS = ["p_from", "q_from", "p_to", "q_to"]


@dataclass(frozen=True)
class FlowBatch:
    """A row for each case."""

    names: Sequence[str]
    closed: Array  # by branch
    drawn: Array  # by bus, in MW + jMVAr
    taps: Array  # by transformer with taps


@dataclass(frozen=True)
class Solution:
    """A row for each case. Power is into the branch, and a bus that is cut off has no voltage."""

    at_start: Array
    at_end: Array
    voltage: Array
    taps: Array


class Solver:
    def __init__(self, buses: Sequence[Bus], branches: Sequence[Branch], base_mva: float) -> None:
        try:
            import power_grid_model
        except ImportError as error:
            raise ModelgenError(
                "load flows need a solver. Install it with: pip install 'modelgen[network]'\n"
                "Or give the flows from your own software, in flows.csv."
            ) from error
        self._library = power_grid_model
        self._position = {bus: index for index, bus in enumerate(buses)}
        self._next_id = 0
        self._plain = np.flatnonzero([each.tap is None for each in branches])
        self._tapped = np.flatnonzero([each.tap is not None for each in branches])
        tapped = [each for each in branches if each.tap]
        self._reversed = np.array([each.start is each.lower for each in tapped], dtype=bool)
        self._secondary = np.array([self._position[each.lower] for each in tapped], dtype=int)
        changers = [each.tap for each in tapped if each.tap]
        self.starting_taps = np.array([each.position for each in changers], dtype=np.int8)
        self._lowest = np.array([each.lowest for each in changers])
        self._highest = np.array([each.highest for each in changers])
        self._target = np.array([each.target_pu or np.nan for each in changers])
        self._deadband = np.array([each.deadband_pu for each in changers])
        infeeds = [bus for bus in buses if bus.infeed_pu]
        components: Any = {
            "node": [{"u_rated": 1000 * bus.kv} for bus in buses],
            "generic_branch": [self._branch(each, base_mva) for each in branches if not each.tap],
            "transformer": [self._transformer(each, base_mva) for each in tapped],
            "source": [
                self._at(bus) | {"u_ref": bus.infeed_pu, "sk": _IDEAL_SOURCE_VA} for bus in infeeds
            ],
            "sym_load": [
                self._at(bus) | {"type": 0, "p_specified": 0, "q_specified": 0} for bus in buses
            ],
        }
        arrays: Any = {name: self._array(name, rows) for name, rows in components.items() if rows}
        self._model = power_grid_model.PowerGridModel(arrays)

    def regulated(self, batch: FlowBatch) -> Solution:
        """Each tap changer outside its deadband moves one step, until none needs to.

        The library's own regulators ignore a transformer behind a generic branch, and refuse one
        that an outage leaves fed from its secondary.
        """
        solution = self.frozen(batch)
        for _ in range(_MOST_TAP_STEPS):
            voltage = solution.voltage[:, self._secondary]
            error = voltage - self._target
            moves = batch.closed[:, self._tapped] & (voltage > 0) & (np.abs(error) > self._deadband)
            wanted = solution.taps + np.where(moves, np.sign(error), 0)
            taps = np.clip(wanted, self._lowest, self._highest)
            rows = np.flatnonzero((taps != solution.taps).any(axis=1)).tolist()
            if not rows:
                return solution
            names = [batch.names[row] for row in rows]
            again = self.frozen(FlowBatch(names, batch.closed[rows], batch.drawn[rows], taps[rows]))
            for name, values in vars(again).items():
                getattr(solution, name)[rows] = values
        raise ModelgenError(f"the taps do not settle for {names[0]}. Widen their deadbands.")

    def frozen(self, batch: FlowBatch) -> Solution:
        """Solve a batch with the taps held where it puts them."""
        taps = np.array(batch.taps, dtype=np.int8, order="C")
        updates: Any = {
            "sym_load": {
                "p_specified": np.ascontiguousarray(batch.drawn.real * _MEGA),
                "q_specified": np.ascontiguousarray(batch.drawn.imag * _MEGA),
            }
        }
        wanted: Any = {"node": ["u_pu"]}
        kinds = {"generic_branch": self._plain, "transformer": self._tapped}
        kinds = {name: indices for name, indices in kinds.items() if indices.size}
        for name, indices in kinds.items():
            status = np.ascontiguousarray(batch.closed[:, indices], dtype=np.int8)
            updates[name] = {"from_status": status, "to_status": status}
            wanted[name] = _POWERS
        if self._tapped.size:
            updates["transformer"]["tap_pos"] = taps
        found: Any = self._model.calculate_power_flow(
            error_tolerance=_TOLERANCE_PU,
            max_iterations=_MOST_ITERATIONS,
            update_data=updates,
            threading=_ALL_CORES if batch.drawn.size > _WORK_FOR_THREADS else _ONE_CORE,
            output_component_types=wanted,
            continue_on_batch_error=True,
        )
        voltage = found["node"]["u_pu"]
        failed = ~np.isfinite(voltage).all(axis=1)
        if self._model.batch_error is not None:
            failed[self._model.batch_error.failed_scenarios] = True
        if failed.any():
            others = f" (and for at least {failed.sum() - 1} more)" if failed.sum() > 1 else ""
            raise ModelgenError(
                f"the load flow does not converge for {batch.names[failed.argmax()]}{others}. "
                "Check that loads are in MW and impedances per unit, and list any switching or "
                "curtailment that would follow an outage."
            )
        ends = np.zeros((2, *batch.closed.shape), dtype=complex)
        for name, indices in kinds.items():
            p_from, q_from, p_to, q_to = (_without_dust(found[name][key]) for key in _POWERS)
            ends[:, :, indices] = p_from + 1j * q_from, p_to + 1j * q_to
        turned = self._tapped[self._reversed]
        ends[:, :, turned] = ends[::-1, :, turned]
        at_start, at_end = ends
        return Solution(at_start, at_end, voltage, taps)

    def _at(self, bus: Bus) -> dict[str, Any]:
        return {"node": self._position[bus], "status": 1}

    def _between(self, start: Bus, end: Bus) -> dict[str, Any]:
        nodes = {"from_node": self._position[start], "to_node": self._position[end]}
        return nodes | {"from_status": 1, "to_status": 1}

    def _branch(self, branch: Branch, base_mva: float) -> dict[str, Any]:
        base_ohms = branch.end.kv**2 / base_mva
        ohms = (branch.impedance or _SWITCH_PU) * base_ohms
        values = {"r1": ohms.real, "x1": ohms.imag, "g1": 0, "b1": branch.charging / base_ohms}
        return self._between(branch.start, branch.end) | values | {"k": 1, "theta": 0, "sn": 0}

    def _transformer(self, branch: Branch, base_mva: float) -> dict[str, Any]:
        assert branch.tap
        impedance, rated = branch.impedance or _SWITCH_PU, base_mva * _MEGA
        primary = 1000 * branch.upper.kv
        return (
            self._between(branch.upper, branch.lower)
            | {"u1": primary, "u2": 1000 * branch.lower.kv, "sn": rated}
            | {"uk": abs(impedance), "pk": impedance.real * rated, "i0": 0, "p0": 0}
            | {"winding_from": 1, "winding_to": 1, "clock": 0, "tap_side": 0, "tap_nom": 0}
            | {"tap_pos": branch.tap.position, "tap_size": branch.tap.step * primary}
            # Not the real limits: equal ones, as on a fixed tap, would reverse its direction.
            | {"tap_min": -_WIDEST_TAP, "tap_max": _WIDEST_TAP}
        )

    def _array(self, component: Any, rows: list[dict[str, Any]]) -> Array:
        dataset = self._library.DatasetType.input
        array: Array = self._library.initialize_array(dataset, component, len(rows))
        array["id"] = range(self._next_id, self._next_id + len(rows))
        self._next_id += len(rows)
        for key in rows[0]:
            array[key] = [row[key] for row in rows]
        return array


def _without_dust(watts: Array) -> Array:
    """In MW or MVAr. The pricing asks whether a branch has any flow, which dust must not decide."""
    power = watts / _MEGA
    return np.where(np.abs(power) > DUST_MVA, power.round(_DECIMALS), 0)
