"""A truss or a frame in formulas, and the names of its results."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from quizbank.figures.sketch.sizes import Size, SizeReader
from quizbank.formulas.evaluate import Formula, Values
from quizbank.numbers import Array
from quizbank.structures.shared.models import TabulatedModel, subscript
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.truss.solver.results import results_of
from quizbank.structures.truss.solver.structure import Connections, Piece, Truss

PROPERTIES = {
    "E": "GPa",
    "area": "mm^2",
    "axial_rigidity": "kN",
    "I": "mm^4",
    "rigidity": "kN*m^2",
    "alpha": "1/K",
    "heating": "K",
    "misfit": "mm",
}
WAYS = {"x": 1 + 0j, "y": 1j, "down": -1j}
"""The directions of a load's components."""

# result: (its unit in a worked solution, its symbol)
_RESULTS = {
    "force": ("kN", "F"),
    "stress": ("MPa", r"\sigma"),
    "extension": ("mm", r"\Delta"),
    "reaction": ("kN", "R"),
    "reaction_moment": ("kN*m", "M"),
    "displacement": ("mm", "u"),
    "deflection": ("mm", r"\delta"),
    "rotation": ("rad", r"\theta"),
    "end_force": ("kN", "N"),
    "end_shear": ("kN", "V"),
    "end_moment": ("kN*m", "M"),
    "end_rotation": ("rad", r"\theta"),
    "moment": ("kN*m", "M"),
    "energy": ("J", "U"),
}
_COMPONENTS = ("x", "y", "size")
_ZERO = np.asarray(0.0)

Evaluate = Callable[[Formula], Array]


@dataclass(frozen=True)
class Force:
    size: Formula
    way: complex | Size
    """A fixed direction, or an angle."""


@dataclass(frozen=True)
class TrussModel(TabulatedModel):
    kind: ClassVar[str] = "truss"
    connections: Connections
    joints: Mapping[str, tuple[Size, Size]]
    inclines: Mapping[str, Size]
    properties: Mapping[str, Mapping[str, Formula]]
    """Of every piece, with what it takes from the whole."""
    rigid: frozenset[str]
    forces: Mapping[str, tuple[Force, ...]]
    couples: Mapping[str, Formula]
    loads: Mapping[str, Mapping[str, Formula]]
    """By the member's name as it is written there, since that sets the side of a `normal` load."""
    sizes: SizeReader
    """Every distance and angle, in the form from which a figure can be drawn without disclosing them."""
    line: int

    def formulas(self) -> Iterator[Formula]:
        yield from (size.whole.formula for size in self.sizes.all)
        yield from (force.size for forces in self.forces.values() for force in forces)
        yield from self.couples.values()
        for table in (*self.loads.values(), *self.properties.values()):
            yield from table.values()

    def is_stiff(self, piece: str) -> bool:
        """Whether it is known how the piece deforms. A member needs only its stiffness in bending."""
        whole, part = ("axial_rigidity", "area") if piece in self.connections.bars else ("rigidity", "I")
        own = self.properties[piece].keys()
        return piece in self.rigid or whole in own or {"E", part} <= own

    def _result_paths(self) -> Iterator[tuple[str, ...]]:
        connections = self.connections
        deforms = all(map(self.is_stiff, connections.pieces))
        for joint, support in connections.supports.items():
            yield from (("reaction", joint, each) for each in (*_COMPONENTS, *["normal"] * (support == "roller")))
            yield from [("reaction_moment", joint)] * (support == "fixed")
        for piece in connections.pieces:
            kinds = ["force", *["extension", "energy"] * deforms]
            if piece in connections.members:
                kinds += ["end_force", "end_shear", "end_moment", *["end_rotation"] * deforms]
                yield from (("moment", name, "peak") for name in (piece, piece[::-1]))
            elif "area" in self.properties[piece]:
                kinds.append("stress")
            yield from ((kind, name) for kind in kinds for name in (piece, piece[::-1]))
        yield from [("force", "zeros")] * bool(connections.bars)
        yield from [("moment", "peak")] * bool(connections.members)
        if deforms:
            yield ("energy",)
            yield from (("displacement", joint, each) for joint in connections.joints for each in _COMPONENTS)
            yield from (("deflection", joint) for joint in connections.joints)
            yield from (("rotation", joint) for joint in connections.stiff_joints)

    def _described(self, kind: str, *place: str) -> tuple[str, str]:
        if place == ("zeros",):
            return "", "n_{0}"
        unit, letter = _RESULTS[kind]
        if place[-1:] in (("x",), ("y",)):
            return unit, f"{letter}_{{{''.join(place)}}}"
        where = subscript([piece for piece in place if piece not in ("size", "normal")])
        return unit, f"{letter}_{{{where}}}" if where else letter

    def _load_on(self, piece: str, way: Array, value: Evaluate) -> Array:
        total = np.asarray(0j)
        for name, sign in ((piece, 1), (piece[::-1], -1)):
            ways = {**WAYS, "normal": -1j * sign * way, "projected": -1j * np.abs(way.real)}
            for component, formula in self.loads.get(name, {}).items():
                total = total + value(formula) * ways[component] * np.conj(way)
        return total

    def _piece(self, name: str, span: Array, value: Evaluate) -> Piece:
        own = {field: value(formula) for field, formula in self.properties[name].items()}

        def times_modulus(whole: str, part: str) -> Array | None:
            if name in self.rigid:
                return None
            # A negative E must not be hidden by a negative size.
            product = np.where(own["E"] > 0, own["E"] * own[part], 0) if {"E", part} <= own.keys() else None
            return own.get(whole, product)

        return Piece(
            span,
            times_modulus("axial_rigidity", "area"),
            times_modulus("rigidity", "I"),
            own.get("area"),
            growth=own.get("misfit", _ZERO) + own.get("alpha", _ZERO) * own.get("heating", _ZERO) * np.abs(span),
            load=self._load_on(name, span / np.abs(span), value),
        )

    @np.errstate(all="ignore")
    def at(self, values: Values, change: Callable[[Formula], Formula] = lambda formula: formula) -> Truss:
        """`change` is applied to every formula but the angles."""

        def value(formula: Formula) -> Array:
            return change(formula)(values)

        def heading(way: complex | Size) -> Array:
            return np.asarray(np.exp(1j * way.whole.formula(values)) if isinstance(way, Size) else way)

        joints = {name: value(x.whole.formula) + 1j * value(y.whole.formula) for name, (x, y) in self.joints.items()}
        rollers = (joint for joint, support in self.connections.supports.items() if support == "roller")
        return Truss(
            self.connections,
            joints,
            {name: self._piece(name, joints[name[1]] - joints[name[0]], value) for name in self.connections.pieces},
            surfaces={joint: heading(self.inclines.get(joint, 1 + 0j)) for joint in rollers},
            forces={
                joint: sum((value(force.size) * heading(force.way) for force in forces), _ZERO)
                for joint, forces in self.forces.items()
            },
            couples={joint: -value(formula) for joint, formula in self.couples.items()},
        )

    def solve(self, values: Values, count: int) -> Solution:
        return results_of(self.at(values), count).with_full_names()
