"""The diagram of a load along lettered segments: torque for a shaft, axial force for a bar."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from quizbank.drawing.canvas import BLUE, OUTLINE, Canvas, Pen
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, UP
from quizbank.numbers import Array
from quizbank.structures.shared.asked import ring

_SPAN, _HEIGHT = 320, 72
_CURVE = Pen(1.6, BLUE, fill=BLUE, opacity=0.2)
_GUIDE = Pen(0.5, dashes="2 3")


class Curve(NamedTuple):
    length: float
    places: Array
    loads: Array
    """As (places, nudged columns)."""


def edges_of(row: str, curves: Mapping[str, Curve]) -> Array:
    """How far across each station of a row is drawn."""
    lengths = np.array([curves[a + b].length if a + b in curves else 0 for a, b in pairwise(row)])
    widths = np.maximum(lengths / lengths.sum(), 0.8 / len(lengths))
    return np.asarray(np.append(0, widths.cumsum()) / widths.sum() * max(_SPAN, 28 * len(lengths)))


def says_nothing(curves: Mapping[str, Curve], label_of: Callable[[Array], Label], *, after_free_body: bool) -> bool:
    """Whether it would be one level line that is zero, has no value, or only repeats the free body of one segment."""
    loads = np.concatenate([curve.loads for curve in curves.values()])
    if np.ptp(loads[:, 0]) > 1e-9 * np.abs(loads[:, 0]).max():
        return False
    return not loads[0, 0] or not label_of(loads[0]) or (after_free_body and len(curves) == 1)


def plot(
    canvas: Canvas,
    title: str,
    rows: Sequence[str],
    curves: Mapping[str, Curve],
    label_of: Callable[[Array], Label],
    asked: Collection[str] = (),
) -> list[str]:
    """Draws each row of stations, and gives a sentence for each segment. A pair with no curve is left blank."""
    everything = np.concatenate([[0.0], *(curve.loads[:, 0] for curve in curves.values())])
    scale = (_HEIGHT if len(rows) == 1 else 0.7 * _HEIGHT) / (np.ptp(everything) or 1)
    canvas.label(title, (complex(_SPAN / 2), UP))
    sentences, top = [], 0.0
    for row in rows:
        names = [start + end for start, end in pairwise(row)]
        heights = np.concatenate([[0.0], *(curves[name].loads[:, 0] for name in names if name in curves)]) * scale
        axis = top + 30 + heights.max()
        top = axis - heights.min() + (30 if heights.min() < 0 else 8)
        edges = edges_of(row, curves)
        canvas.line([complex(-8, axis), complex(edges[-1] + 8, axis)], OUTLINE)
        for letter, x in zip(row, edges, strict=True):
            canvas.line([complex(x, axis), complex(x, top)], _GUIDE)
            canvas.label(station(letter), (complex(x, top), DOWN))
        for name, (left, right) in zip(names, pairwise(edges), strict=True):
            if name not in curves:
                continue
            _, places, loads = curves[name]
            values = loads[:, 0]
            points = (left + places * (right - left) + 1j * (axis - values * scale)).tolist()
            canvas.shape([complex(left, axis), *points, complex(right, axis)], _CURVE, solid=False)
            uniform = not np.ptp(values)
            peaks = [i for i in (int(values.argmax()), int(values.argmin())) if values[i] not in values[[0, -1]]]
            labels = {i: label_of(loads[i]) for i in ([0] if uniform else [0, *peaks, -1])}
            for index, label in labels.items():
                way = DOWN if values[index] < 0 else UP
                point = (points[0] + points[-1]) / 2 if uniform else points[index]
                inward = 0 if uniform else {0: 1, -1: -1}.get(index, 0) * (label.width / 2 + 3)
                canvas.label(label, (point + inward, way), (point, way), leader=True)
            words = [str(label) or ("positive" if values[i] > 0 else "negative") for i, label in labels.items()]
            course = words[0] if uniform else f"from {' through '.join(words[:-1])} to {words[-1]}"
            if name in asked:
                ring(canvas, (points[0] + points[-1]) / 2 if uniform else points[int(np.abs(values).argmax())])
            sentences.append(f"{name}: {course}{', ringed' * (name in asked)}.")
        top += 20
    return sentences
