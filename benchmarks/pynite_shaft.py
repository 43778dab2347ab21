"""A stepped shaft as a PyNiteFEA frame: the solver's baseline here, and its oracle in the tests."""

import math
from collections.abc import Mapping, Sequence
from string import ascii_uppercase
from typing import Any

from Pynite import FEModel3D

Length = tuple[float, float, float, float]
"""Length, outer diameter, bore and shear modulus."""


def solve(lengths: Sequence[Length], fixed: Sequence[str], torques: Mapping[str, float]) -> dict[str, float]:
    """Rotations and reactions, named as the shaft solver names them. Stations run from A."""
    frame: Any = FEModel3D()
    stations = ascii_uppercase[: len(lengths) + 1]
    for index, station in enumerate(stations):
        frame.add_node(station, sum(length for length, *_ in lengths[:index]), 0, 0)
        frame.def_support(station, True, True, True, station in fixed, True, True)
    for start, end, (_, outer, inner, modulus) in zip(stations, stations[1:], lengths, strict=False):
        polar = math.pi / 32 * (outer**4 - inner**4)
        frame.add_material(start, 2.6 * modulus, modulus, 0.3, 7850)
        frame.add_section(start, math.pi / 4 * (outer**2 - inner**2), polar / 2, polar / 2, polar)
        frame.add_member(start + end, start, end, start, start)
    for station, torque in torques.items():
        frame.add_node_load(station, "MX", torque)
    frame.analyze_linear(check_stability=False, sparse=False)  # Its fastest settings for so small a model.
    results = {f"rotation.{station}": frame.nodes[station].RX["Combo 1"] for station in stations}
    return results | {f"reaction.{station}": frame.nodes[station].RxnMX["Combo 1"] for station in fixed}
