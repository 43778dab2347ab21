"""States of water on a plot, the processes between them, and the dome, by IAPWS-IF97.

Properties here are in the units of seuif97: MPa, °C, kJ/kg, kJ/(kg·K) and m³/kg.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.figures.plot.places import Axes, Place
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.numerics.looping import one_by_one
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array

UNITS = {
    name: parse_unit(text).as_temperature()
    for name, text in {"p": "MPa", "T": "degC", "s": "kJ/(kg*K)", "h": "kJ/kg", "v": "m^3/kg", "dryness": ""}.items()
}
_LETTERS = {"p": "p", "T": "t", "s": "s", "h": "h", "v": "v", "dryness": "x"}
_LEAST_PRESSURE, _CRITICAL_PRESSURE, _CRITICAL_TEMPERATURE = 0.000612, 22.064, 373.946
_ERROR_BELOW = -1000
_SAME = 2e-4
_LIFT = 70
"""In kelvin, for cold water at the critical pressure."""

State = Mapping[str, Array]


def _look_up(function: str, first: Array, second: Array | float) -> Array:
    found = one_by_one(getattr(import_module("seuif97"), function), first, np.asarray(second))
    return np.where(found > _ERROR_BELOW, found, np.nan)


def _completed(known: State) -> State:
    """From p and one other property, or from T and the dryness."""
    if "p" not in known:
        known = {"p": _look_up("tx2p", known["T"], 0), "dryness": known["dryness"]}
    (other,) = known.keys() - {"p"}
    p, value = np.broadcast_arrays(np.nan_to_num(known["p"], nan=-1), known[other])
    pair = f"p{_LETTERS[other]}2"
    found = {name: _look_up(pair + _LETTERS[name], p, value) for name in "Tshv" if name != other}
    return {**found, "p": p, other: value}


@dataclass(frozen=True)
class Chart:
    """Which properties the axes show."""

    x: str
    y: str
    axes: Axes

    def coordinates(self, state: State) -> Array:
        shown = dict(state)
        if (self.x, self.y) == ("s", "T") and self.axes[1].marks == ():
            shown["T"] = state["T"] + _lift(state)
        pairs = zip((self.x, self.y), self.axes, strict=True)
        return np.array([axis.unit.from_si(UNITS[name].to_si(shown[name])) for name, axis in pairs])

    def dome(self) -> Array:
        return self.coordinates(_dome())


def _lift(state: State) -> Array:
    """To scale, compressed water lies on the dome and a pump draws nothing. A sketch lifts it, as textbooks do."""
    boils_at = _look_up("tx2p", np.clip(state["T"], 0.01, _CRITICAL_TEMPERATURE), 0)
    excess = np.log(np.minimum(state["p"], _CRITICAL_PRESSURE) / boils_at)
    return np.asarray(_LIFT * np.maximum(excess, 0) / np.log(_CRITICAL_PRESSURE / _LEAST_PRESSURE))


@lru_cache(maxsize=1)
def _dome() -> State:
    """Up the liquid's side and down the vapour's, with the samples closest at the top, where it turns fastest."""
    p = _CRITICAL_PRESSURE * (_LEAST_PRESSURE / _CRITICAL_PRESSURE) ** (np.linspace(1, 0, 90) ** 3)
    return _completed({"p": np.append(p, p[-2::-1]), "dryness": np.arange(2 * len(p) - 1) // len(p) * 1.0})


@dataclass(frozen=True)
class SteamState(Place):
    properties: Mapping[str, Formula]
    isentropic_from: "SteamState | None"
    chart: Chart
    line: int

    def formulas(self) -> Iterator[Formula]:
        yield from self.properties.values()

    def state(self, values: TrueValues) -> State:
        known = {name: values.numbers(formula, UNITS[name]) for name, formula in self.properties.items()}
        if self.isentropic_from:
            known["s"] = self.isentropic_from.state(values)["s"]
        error = values.variant.question.error
        if "dryness" in known and not 0 <= known["dryness"][0] <= 1:
            raise error(f"The dryness here is {known['dryness'][0]:.4g}. Give one from 0 to 1.", self.line)
        if known.keys() == {"p", "T"} and abs(known["T"] - _look_up("px2t", known["p"], 0)) < 1e-6:
            raise error("Water boils at this p and T, so they do not fix its state. Give p and dryness.", self.line)
        state = _completed(known)
        if not np.isfinite(list(state.values())).all():
            given = " and ".join(f"{name} = {value[0]:.4g}{UNITS[name].suffix}" for name, value in known.items())
            raise error(f"The steam tables have no state with {given}. Mend it, or add a 'require'.", self.line)
        return state

    def at(self, values: TrueValues) -> Array:
        return self.chart.coordinates(self.state(values))

    def course_to(self, other: Place, values: TrueValues) -> Array | None:
        """Along the first of p, s, h, v and T that the two states share."""
        if not isinstance(other, SteamState):
            return None
        start, end = self.state(values), other.state(values)
        margins = {"p": 0, "s": 1e-3, "h": 0, "v": 0, "T": 0.02}
        kept = next((name for name, gap in margins.items() if np.isclose(start[name], end[name], _SAME, gap)), None)
        if kept is None:
            return None
        between = self.chart.coordinates(_process(kept, start, end))
        between = between[:, np.isfinite(between).all(axis=0)]
        return np.hstack([self.chart.coordinates(start), between, self.chart.coordinates(end)])


def _process(kept: str, start: State, end: State) -> State:
    """The states between two, with those at which boiling starts and ends, since the line has corners there."""
    shares = np.linspace(0, 1, 61)[1:-1]
    if kept not in ("p", "T"):
        return _completed({"p": start["p"] * (end["p"] / start["p"]) ** shares, kept: start[kept]})
    boiling = _look_up("px2s" if kept == "p" else "tx2s", start[kept], np.array([0.0, 1.0]))
    corners = (boiling - start["s"]) / (end["s"] - start["s"])
    # Beside the liquid's corner a tiny change of entropy is a large one of pressure.
    corners = (corners[:, None] + np.append(0, np.outer([-1, 1], np.geomspace(1e-5, 1e-2, 7)))).ravel()
    s = start["s"] + np.union1d(shares, corners[(corners > 0) & (corners < 1)]) * (end["s"] - start["s"])
    return _completed({"p": start["p"] if kept == "p" else _look_up("ts2p", start["T"], s), "s": s})
