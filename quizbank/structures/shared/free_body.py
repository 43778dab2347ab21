"""The free body of a bar or a shaft. What holds each station is the step in the internal load there."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from quizbank.drawing.canvas import LOAD, REACTION, Canvas, Drawing
from quizbank.drawing.labels import Label, as_label, station
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.numbers import Array
from quizbank.structures.shared.load_diagram import Curve, edges_of

TITLE = "Free body: loads above, reactions below"
_ON_ITS_SIDE = "Drawn on its side: down is to the right"
_HALF_DEPTH, _STALK, _ARROW, _ROW_PITCH = 6, 20, 26, 120


@dataclass(frozen=True)
class _Action:
    x: float
    value: Array
    where: str
    is_reaction: bool = False
    is_spread: bool = False


def _actions(row: str, curves: Mapping[str, Curve], applied: dict[str, Array]) -> Iterator[_Action]:
    """Takes each load out of `applied`, since a station can be on two rows."""
    edges = edges_of(row, curves)
    for index, (letter, x) in enumerate(zip(row, edges, strict=True)):
        before, after = curves.get(row[index - 1 : index + 1]), curves.get(row[index : index + 2])
        load = applied.pop(letter, np.asarray(0.0))
        step = (before.loads[-1] if before else 0) - (after.loads[0] if after else 0)
        yield _Action(x, load, f"at {letter}")
        yield _Action(x, step - load, f"at {letter}", is_reaction=True)
        if after:
            middle, where = (x + edges[index + 1]) / 2, f"in all along {row[index : index + 2]}"
            yield _Action(middle, after.loads[0] - after.loads[-1], where, is_spread=True)


def _draw_action(canvas: Canvas, action: _Action, level: float, sign: int, label: Label, *, twists: bool) -> None:
    side, pen = (DOWN, REACTION) if action.is_reaction else (UP, LOAD)
    way, foot = RIGHT if sign > 0 else LEFT, complex(action.x, level)
    middle = foot + side * _STALK
    canvas.line([foot + side * _HALF_DEPTH, middle])
    canvas.arrow(middle - way * _ARROW / 2, middle + way * _ARROW / 2, pen, 9)
    if twists:
        canvas.head(middle + way * (_ARROW / 2 + 7), way, 9, pen.colour)
    lines = [label, as_label("spread")] if action.is_spread else [label]
    canvas.label(lines, (middle + side * 4, side), leader=True)


def free_body(
    rows: Sequence[str],
    curves: Mapping[str, Curve],
    applied: Mapping[str, Array],
    label_of: Callable[[Array], Label],
    *,
    twists: bool,
    upright: bool = False,
) -> list[Drawing]:
    """Nothing, if it would have no reaction to give. It lies level even where the question draws it `upright`."""
    canvas, left = Canvas(), dict(applied)
    noise = 1e-9 * max(np.abs(curve.loads[:, 0]).max() for curve in curves.values())
    senses = ("clockwise", "anticlockwise") if twists else ("to the left", "to the right")
    sentences, informs, level = [], False, 0.0
    for row in rows:
        edges = edges_of(row, curves)
        actions = [action for action in _actions(row, curves, left) if abs(np.ravel(action.value)[0]) > noise]
        for (start, end), (first, last) in zip(pairwise(row), pairwise(edges), strict=True):
            if start + end in curves:
                canvas.rectangle(complex(first, level - _HALF_DEPTH), complex(last, level + _HALF_DEPTH))
        for letter, x in zip(row, edges, strict=True):
            taken = {DOWN if action.is_reaction else UP for action in actions if action.x == x}
            free = [side for side in (DOWN, UP) if side not in taken]
            spots = [(complex(x, level) + side * _HALF_DEPTH, side) for side in free]
            outward = LEFT if letter == row[0] else RIGHT if letter == row[-1] else DOWN + 3 * RIGHT
            canvas.label(station(letter), *spots, (complex(x, level), outward))
        for action in actions:
            sign = 1 if np.ravel(action.value)[0] > 0 else -1
            label = label_of(action.value * sign)
            informs |= bool(label) and action.is_reaction
            _draw_action(canvas, action, level, sign, label, twists=twists)
            kind = "reaction" if action.is_reaction else "load"
            sentences.append(f"A {kind}{label.between(' of ')} acts {senses[sign > 0]} {action.where}.")
        level += _ROW_PITCH
    drawn = canvas.extent
    heading = [TITLE, _ON_ITS_SIDE] if upright else [TITLE]
    canvas.label([as_label(line) for line in heading], (complex((drawn.left + drawn.right) / 2, drawn.top - 26), UP))
    sentences += ["Senses are as seen from the right-hand end."] * twists + [f"{_ON_ITS_SIDE}."] * upright
    return [canvas.drawing(" ".join(["The free body.", *sentences]))] if informs else []
