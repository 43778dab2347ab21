"""Water and steam by IAPWS-IF97. seuif97 works in MPa, °C and kJ, and gives a large negative number for bad input."""

from collections.abc import Callable, Sequence
from importlib import import_module

import numpy as np

from quizbank.errors import AuthorError
from quizbank.formulas import faults, kinds
from quizbank.formulas.faults import Checked, fault
from quizbank.formulas.functions.function import Function
from quizbank.formulas.kinds import Kind
from quizbank.formulas.latex import called
from quizbank.formulas.numerics.looping import one_by_one
from quizbank.formulas.numerics.noise import equal
from quizbank.formulas.units import parse_unit
from quizbank.numbers import Array

_OUTSIDE = fault(
    "the state is outside the steam tables, which run from 0 to 800 °C at 0.6113 kPa to 100 MPa, "
    "and on to 2000 °C at up to 50 MPa."
)
_NEVER_BOILS = fault("water boils only from 0.6113 kPa and 0 °C up to its critical point, 22.064 MPa and 373.946 °C.")
_SATURATED = fault(
    "the state is on the saturation line, where pressure and temperature do not say how much is vapour. "
    "Use steam.hf, steam.hg and the like."
)

_ICE_POINT = 273.15
_CRITICAL_MPA, _CRITICAL_CELSIUS = 22.064, 373.946
_ERROR_BELOW = -1000
_ON_THE_LINE = 1e-7
"""Kelvin. It is wider than the error of going from a temperature to its saturation pressure and back."""

_PROPERTIES = {"h": ("enthalpy", "kJ/kg"), "s": ("entropy", "kJ/(kg*K)"), "v": ("volume", "m^3/kg")}


def _look_up(function: str, first: Array, second: Array | float) -> Array:
    """nan where the tables have nothing."""
    inputs = (np.where(np.isfinite(each), each, _ERROR_BELOW) for each in (first, second))
    found = one_by_one(getattr(import_module("seuif97"), function), *inputs)
    return np.where(found > _ERROR_BELOW, found, np.nan)


def _megapascals(p: Array) -> Array:
    return _onto_edges(p / 1e6, _CRITICAL_MPA, 50, 100)


def _celsius(T: Array) -> Array:
    return _onto_edges(np.where(equal(T, np.asarray(_ICE_POINT)), 0, T - _ICE_POINT), _CRITICAL_CELSIUS, 800, 2000)


def _onto_edges(x: Array, *edges: float) -> Array:
    """Noise from a change of unit must not push a value off the end of the tables."""
    for edge in edges:
        x = np.where(equal(x, np.asarray(edge)), edge, x)
    return x


def _on_the_line(value: Array) -> Checked:
    return Checked(value, faults.where(np.isnan(value), _NEVER_BOILS))


def _takes(*units: str, gives: str) -> Callable[[str, Sequence[Kind]], Kind]:
    def rule(name: str, given: Sequence[Kind]) -> Kind:
        for kind, unit in zip(given, units, strict=True):
            if not kinds.fits(kind, parse_unit(unit).dimension):
                wanted = " and then ".join({"Pa": "a pressure", "K": "a temperature"}[each] for each in units)
                mend = "From a temperature, the pressure is steam.psat(T)." if units == ("Pa",) else "Check the units."
                raise AuthorError(f"'{name}' needs {wanted}, but gets {' and '.join(map(str, given))}. {mend}")
        return parse_unit(gives).dimension

    return rule


def _of_one_phase(letter: str) -> Function:
    word, unit = _PROPERTIES[letter]

    def compute(p: Array, T: Array) -> Checked:
        pressure, temperature = _megapascals(p), _celsius(T)
        value = _look_up(f"pt2{letter}", pressure, temperature) * parse_unit(unit).scale
        boiling = np.abs(temperature - _look_up("px2t", pressure, 0)) < _ON_THE_LINE
        return Checked(value, faults.first(faults.where(boiling, _SATURATED), faults.where(np.isnan(value), _OUTSIDE)))

    description = f"The specific {word} of compressed water or superheated steam"
    rule = _takes("Pa", "K", gives=unit)
    return Function(
        f"steam.{letter}(p, T)", description, compute, rule, called(letter), can_fail=True, cost=100, table_unit=unit
    )


def _saturated(letter: str, phase: str) -> Function:
    word, unit = _PROPERTIES[letter]
    dryness, state = {"f": (0, "water"), "g": (1, "steam")}[phase]
    return Function(
        f"steam.{letter}{phase}(p)",
        f"The specific {word} of saturated {state} at a pressure",
        lambda p: _on_the_line(_look_up(f"px2{letter}", _megapascals(p), dryness) * parse_unit(unit).scale),
        _takes("Pa", gives=unit),
        called(f"{letter}_{{{phase}}}"),
        table_unit=unit,
        can_fail=True,
        cost=100,
    )


FUNCTIONS = (
    *map(_of_one_phase, _PROPERTIES),
    *(_saturated(letter, phase) for letter in _PROPERTIES for phase in "fg"),
    Function(
        "steam.Tsat(p)",
        "The temperature at which water boils at a pressure",
        lambda p: _on_the_line(_look_up("px2t", _megapascals(p), 0) + _ICE_POINT),
        _takes("Pa", gives="K"),
        called(r"T_{\text{sat}}"),
        table_unit="degC",
        can_fail=True,
        cost=50,
    ),
    Function(
        "steam.psat(T)",
        "The pressure at which water boils at a temperature",
        lambda T: _on_the_line(_look_up("tx2p", _celsius(T), 0) * 1e6),
        _takes("K", gives="Pa"),
        called(r"p_{\text{sat}}"),
        table_unit="kPa",
        can_fail=True,
        cost=50,
    ),
)
