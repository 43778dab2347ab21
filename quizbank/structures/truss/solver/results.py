"""Every result of a solved truss, under its short name and with the manual's signs."""

from collections.abc import Iterator

import numpy as np

from quizbank.numbers import Array
from quizbank.structures.shared.solutions import Solution
from quizbank.structures.shared.tidying import denoised, largest, screened
from quizbank.structures.truss.solver.solve import Ends, State, out_of_balance, solve
from quizbank.structures.truss.solver.structure import Truss, along

Results = dict[str, Array]

_NOISE_MARGIN = 10
_ZERO = np.asarray(0.0)
# Exact for the square of a parabola.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


def _clean(value: Array, size: Array) -> Array:
    return denoised({"": value}, _NOISE_MARGIN * size)[""]


def _components(name: str, vector: Array, size: Array) -> Results:
    x, y = _clean(vector.real, size), _clean(vector.imag, size)
    return {f"{name}.x": x, f"{name}.y": y, f"{name}.size": np.hypot(x, y)}


def _either_way(kind: str, name: str, value: Array, ending: str = "") -> Results:
    return {f"{kind}.{name}{ending}": value, f"{kind}.{name[::-1]}{ending}": value}


def _bending_moment(ends: Ends, state: State, x: Array) -> Array:
    moment = ends.forces[0].imag * x + ends.piece.load.imag * x**2 / 2 - ends.moments[0]
    return _clean(moment, state.force_size * state.length)


def _of_supports(truss: Truss, state: State) -> Iterator[Results]:
    forces, couples = out_of_balance(truss, state.ends)
    for joint, kind in truss.connections.supports.items():
        reaction = -forces[joint]
        if kind == "roller":
            normal = 1j * truss.surfaces[joint]
            push = _clean(along(reaction, normal), state.force_size)
            reaction = push * normal
            yield {f"reaction.{joint}.normal": push}
        yield _components(f"reaction.{joint}", reaction, state.force_size)
        if kind == "fixed":
            yield {f"reaction_moment.{joint}": _clean(-couples[joint], state.force_size * state.length)}


def _of_joints(state: State) -> Iterator[Results]:
    for joint, movement in state.movements.items():
        yield _components(f"displacement.{joint}", movement, state.movement_size)
        yield {
            f"deflection.{joint}": _clean(-movement.imag, state.movement_size) + 0.0,
            f"rotation.{joint}": _clean(-state.rotations.get(joint, _ZERO), state.movement_size / state.length) + 0.0,
        }


def _of_piece(name: str, ends: Ends, state: State) -> Iterator[Results]:
    piece, tension = ends.piece, _clean(ends.tension, state.force_size)
    stretch = along(state.movements[name[1]] - state.movements[name[0]], piece.way)
    yield _either_way("force", name, tension)
    yield _either_way("extension", name, _clean(stretch, state.movement_size))
    if piece.area is not None:
        yield _either_way("stress", name, tension / piece.area)
    energy = _ZERO
    if piece.axial_rigidity is not None:
        spread = _clean(piece.load.real * piece.length, state.force_size)
        energy = (tension**2 + spread**2 / 12) * piece.length / (2 * piece.axial_rigidity)
    if piece.rigidity is not None:
        squares = sum(weight * _bending_moment(ends, state, share * piece.length) ** 2 for share, weight in _GAUSS)
        energy = energy + squares * piece.length / (2 * piece.rigidity)
    yield _either_way("energy", name, energy)


def _of_member(name: str, ends: Ends, state: State) -> Iterator[Results]:
    piece, load = ends.piece, ends.piece.load.imag
    chord = along(state.movements[name[1]] - state.movements[name[0]], 1j * piece.way) / piece.length
    flexibility = _ZERO if piece.rigidity is None else piece.length / (6 * piece.rigidity)
    for index, (end, sign) in enumerate(((name, 1), (name[::-1], -1))):
        force, near, far = sign * ends.forces[index], ends.moments[index], ends.moments[1 - index]
        rotation = chord + flexibility * (2 * near - far + sign * load * piece.length**2 / 4)
        turn_size = np.maximum(state.movement_size / state.length, flexibility * np.abs(near))
        yield {
            f"end_force.{end}": _clean(-force.real, state.force_size) + 0.0,
            f"end_shear.{end}": _clean(force.imag, state.force_size) + 0.0,
            f"end_moment.{end}": _clean(-near, state.force_size * state.length) + 0.0,
            f"end_rotation.{end}": _clean(-rotation, turn_size) + 0.0,
        }
    no_shear = np.clip(np.nan_to_num(-ends.forces[0].imag / load), 0, piece.length)
    peak = largest(_bending_moment(ends, state, x) for x in (_ZERO, no_shear, piece.length))
    yield _either_way("moment", name, peak, ".peak")


@np.errstate(all="ignore")
def results_of(truss: Truss, count: int) -> Solution:
    """Movements and energy mean nothing if the truss has no stiffnesses, and the model does not offer them then."""
    state, connections = solve(truss, count), truss.connections
    groups = [*_of_supports(truss, state), *_of_joints(state)]
    for name, ends in state.ends.items():
        groups += _of_piece(name, ends, state)
        groups += _of_member(name, ends, state) if name in connections.members else ()
    results = {name: value for group in groups for name, value in group.items()}
    results["energy"] = sum((results[f"energy.{name}"] for name in connections.pieces), _ZERO)
    results["force.zeros"] = sum((results[f"force.{name}"] == 0 for name in connections.bars), _ZERO)
    results["moment.peak"] = largest(results[f"moment.{name}.peak"] for name in connections.members)
    return Solution(*screened({name: np.broadcast_to(v, count) for name, v in results.items()}, state.faults, count))
