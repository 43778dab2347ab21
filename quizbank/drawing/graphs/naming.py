"""Where the label of a point, a curve or an area can stand so that it seems to belong to nothing else."""

from collections.abc import Iterator, Sequence

import numpy as np

from quizbank.drawing.graphs import polylines
from quizbank.drawing.graphs.frame import Frame
from quizbank.drawing.labels import Label
from quizbank.drawing.placement import Box, Spot
from quizbank.numbers import Array

_AROUND = np.exp(-1j * np.pi / 4 * np.array([1, 3, 2, 0, 4, 7, 5, 6]))
_RIM = np.array([x + 1j * y for x in np.linspace(-1, 1, 7) for y in (-1, 0, 1)])
_DOT, _GAP, _STRIDE = 3.5, 3, 5
_AMPLE, _ENOUGH = 20, 12
_ROW = 22


def _half(lines: Sequence[Label]) -> complex:
    return complex(max(line.width for line in lines), sum(line.height for line in lines)) / 2


def _rims(points: Array, ways: Array, half: complex, gap: float) -> Array:
    """For each spot, points all over the box that the canvas would give a label there."""
    reach = np.minimum(half.real / np.maximum(abs(ways.real), 1e-9), half.imag / np.maximum(abs(ways.imag), 1e-9))
    return np.asarray((points + ways * (reach + gap))[:, None] + _RIM.real * half.real + 1j * _RIM.imag * half.imag)


def _clearances(rims: Array, lines: Sequence[Array]) -> Array:
    return np.asarray(polylines.distances(rims.ravel(), lines).reshape(rims.shape).min(axis=1))


def _overhangs(rims: Array, box: Box) -> Array:
    """The margins on the left and below belong to the ticks."""
    beyond = [box.left - rims.real, rims.real - box.right - 8, box.top - 12 - rims.imag, rims.imag - box.bottom]
    return np.asarray(np.maximum(np.max(beyond, axis=(0, 2)), 0))


def clear_spots(point: complex, label: Sequence[Label], lines: Sequence[Array], box: Box) -> list[Spot]:
    """All round a point, with the emptiest side first."""
    half, starts = _half(label), point + _DOT * _AROUND
    ways = _AROUND.real * half.real + 1j * _AROUND.imag * half.imag
    ways /= np.abs(ways)
    rims = _rims(starts, ways, half, _GAP)
    others = [line for line in lines if len(line) > 1 or abs(line[0] - point) > _GAP]
    merit = np.minimum(_clearances(rims, others), 2 * _DOT + 1) - _overhangs(rims, box)
    return [(complex(starts[at]), complex(ways[at])) for at in np.argsort(-merit.round(), kind="stable")]


def spots_beside(
    own: Sequence[Array], label: Sequence[Label], others: Sequence[Array], box: Box
) -> tuple[list[Spot], Array | None]:
    """The best spots along a curve, and the outline of a label at the first if that is clear of all else."""
    longest = sorted(own, key=polylines.length_of)[-3:]
    shares = np.linspace(0.94, 0.06, 12)
    points = np.tile(np.concatenate([polylines.along(line, shares) for line in longest]), 2)
    tangents = np.array([polylines.way_at(line, share) for line in longest for share in shares])
    normals = np.append(-1j * tangents, 1j * tangents)
    half = _half(label)
    # Towards the corner of the label that is nearest to a sloping line.
    corners = np.sign(normals.real) * half.real + 1j * np.sign(normals.imag) * half.imag
    ways = np.where(np.minimum(abs(normals.real), abs(normals.imag)) > 0.12, corners / abs(half), normals)
    rims = _rims(points, ways, half, _GAP + 1)
    apart = np.minimum(_clearances(rims, others), 2 * polylines.distances(points, others))
    merit = np.minimum(apart, _AMPLE) - 2 * _overhangs(rims, box) - 2 * _AMPLE * (_clearances(rims, own) < 2)
    best = np.argsort(-merit.round(), kind="stable")[:4]
    spots = [(complex(points[at] + ways[at]), complex(ways[at])) for at in best]
    outline = Box.around(rims[best[0]].tolist()).corners
    return spots, np.array([*outline, outline[0]]) if merit[best[0]] >= _ENOUGH else None


def roomiest(polygons: Sequence[Array], lines: Sequence[Array]) -> complex:
    """The point inside that is farthest from every line."""
    box = Box.around(np.concatenate(polygons).tolist())
    grid = (np.linspace(box.left, box.right, 25) + 1j * np.linspace(box.top, box.bottom, 19)[:, None]).ravel()
    inside = grid[polylines.are_inside(grid, polygons)]
    if not len(inside):
        return complex(polygons[0][0])
    # Labels are wider than they are high.
    squeezed = [each.real / 2 + 1j * each.imag for each in (inside, *lines)]
    room = polylines.distances(squeezed[0], squeezed[1:])
    return complex(inside[(room - 0.01 * np.abs(inside - inside.mean())).argmax()])


def key_places(entries: Sequence[Sequence[Label]], sample: float, frame: Frame) -> Iterator[complex]:
    """Where each entry of a key starts, in rows beneath the frame. `sample` is the width of what its label follows."""
    left = min(0.0, 12 - frame.room_on_left)
    across, top, depth = left, frame.foot + 8, 0.0
    for lines in entries:
        half = _half(lines)
        width = sample + _STRIDE + 2 * half.real
        if across > left and across + width > frame.box.right:
            across, top, depth = left, top + depth, 0
        yield complex(across, top + max(half.imag, _ROW / 2))
        across, depth = across + width + 16, max(depth, 2 * half.imag + 4, _ROW)
