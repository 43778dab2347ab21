"""The symbols that both the figure and the free-body diagram have: the structure, its letters and its loads."""

from collections.abc import Iterator, Mapping, Sequence

from quizbank.drawing.geometry import unit
from quizbank.drawing.kit import grounds, loads, marks
from quizbank.drawing.kit.piece import Piece
from quizbank.drawing.labels import Label, station
from quizbank.drawing.placement import DOWN, RIGHT, UP
from quizbank.figures.sketch.sizes import Size
from quizbank.structures.truss.figure import symbols
from quizbank.structures.truss.figure.layout import ALIGNED, Layout
from quizbank.structures.truss.figure.measures import Measures
from quizbank.structures.truss.model import Force

Said = Iterator[tuple[Piece, str]]
"""Symbols, each with its sentence of the description."""

_LOAD_WAYS = {"x": RIGHT, "y": UP, "down": DOWN, "projected": DOWN}


def in_words(way: complex) -> str:
    upright = ("upward" if way.imag < 0 else "downward") * (abs(way.imag) > ALIGNED)
    level = ("to the right" if way.real > 0 else "to the left") * (abs(way.real) > ALIGNED)
    return " and ".join(filter(None, (upright, level)))


def structure(layout: Layout, labels: Mapping[str, Label], looks: Mapping[str, Mapping[str, str]]) -> Iterator[Piece]:
    connections, points = layout.model.connections, layout.points
    for joint, point in points.items():
        meeting = [piece for piece in connections.pieces if joint in piece]
        pinned = [piece for piece in meeting if joint not in connections.stiff_ends(piece)]
        if pinned == meeting:
            yield Piece(grounds.hinge, [point])
        elif (
            len(meeting) - len(pinned) == 1
            and joint not in layout.model.couples
            and (connections.supports.get(joint) != "fixed")
        ):
            # One stiff end with nothing to turn it is the same as a pinned one.
            yield from [Piece(grounds.hinge, [point])] * bool(pinned or joint in connections.supports)
        else:
            yield Piece(symbols.stiff_joint, [point])
            for piece in pinned:
                way = unit(points[piece.replace(joint, "")] - point)
                yield Piece(symbols.end_hinge, [point], ways={"direction": way})
    for piece in connections.pieces:
        words = {**looks.get(piece, {}), **({"bends": "yes"} if piece in connections.members else {})}
        lines = [labels[piece]] if labels.get(piece) else []
        yield Piece(symbols.bar, [points[joint] for joint in piece], lines, words=words)
    yield from (Piece(marks.letter, [point], [station(joint)]) for joint, point in points.items())


def notes(layout: Layout, lines: Sequence[Label]) -> Piece:
    return Piece(symbols.notes, list(layout.points.values())[:1], lines)


def from_axis(way: complex, angle: float) -> str:
    return (
        "horizontal"
        if abs(symbols.angle_between(abs(way.real) + 1j * way.imag, RIGHT) - angle) < ALIGNED
        else "vertical"
    )


def _is_in_a_crowd(layout: Layout, joint: str, label: Label) -> bool:
    """Whether a joint's one force is in a row of others that are closer together than its label is wide."""
    forces, points = layout.model.forces, layout.points
    nearest = min((abs(points[other] - points[joint]) for other in forces if other != joint), default=0)
    return len(forces) > 3 and len(forces[joint]) == 1 and nearest * layout.page_scale < label.width + 6


def _force(measures: Measures, joint: str, force: Force) -> Said:
    layout = measures.layout
    if (reading := layout.shown.read(force.size, "kN")).sign:
        way = layout.heading(force.way) * reading.sign
        slope, angle = measures.slope(force.way) if isinstance(force.way, Size) else (Label(), 0.0)
        lines = [reading.label, *[slope] * bool(slope)]
        if reading.label and _is_in_a_crowd(layout, joint, reading.label):
            measures.unlabelled.setdefault(reading.label, []).append(joint)
            lines[0] = Label()
        yield (
            Piece(symbols.force, [layout.points[joint]], lines, ways={"direction": way}, numbers={"angle": angle}),
            f"A force{reading.label.between(' of ')} acts {in_words(way)} at {joint}"
            f"{slope.between(', at ', f' to the {from_axis(way, angle)}')}.",
        )


def _spread_loads(layout: Layout) -> Said:
    count = dict[frozenset[str], int]()
    for name, components in layout.model.loads.items():
        for component, formula in components.items():
            if not (reading := layout.shown.read(formula, "kN/m")).sign:
                continue
            start, end = (layout.points[joint] for joint in name)
            way = _LOAD_WAYS.get(component, unit(end - start) * 1j) * reading.sign
            per = "horizontal length" if component == "projected" else "its length"
            if component == "projected":
                start, end = (complex(point.real, min(start.imag, end.imag)) for point in (start, end))
            earlier = count[frozenset(name)] = count.get(frozenset(name), -1) + 1
            if start != end:
                size = {"size": 0.8 + 0.7 * earlier}
                yield (
                    Piece(loads.load, [start, end], [reading.label], ways={"direction": way}, numbers=size),
                    f"{name} carries a uniform load{reading.label.between(' of ')}, {in_words(way)}, "
                    f"for each unit of {per}.",
                )


def applied(measures: Measures) -> Said:
    layout = measures.layout
    yield from _spread_loads(layout)
    for joint, forces in layout.model.forces.items():
        for force in forces:
            yield from _force(measures, joint, force)
    for joint, formula in layout.model.couples.items():
        if (reading := layout.shown.read(formula, "kN*m")).sign:
            sense = "clockwise" if reading.sign > 0 else "anticlockwise"
            yield (
                Piece(loads.moment, [layout.points[joint]], [reading.label], words={"sense": sense}),
                f"A couple{reading.label.between(' of ')} acts {sense} at {joint}.",
            )
