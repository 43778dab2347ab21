"""The machines of a power or refrigeration plant, and the lines of flow between them."""

from itertools import pairwise

from quizbank.drawing import geometry
from quizbank.drawing.canvas import OUTLINE, Pen
from quizbank.drawing.geometry import Path, unit
from quizbank.drawing.kit.outlines import headed
from quizbank.drawing.kit.piece import MOST_POINTS, Piece, Stage, symbol
from quizbank.drawing.kit.scene import NEAR, Scene
from quizbank.drawing.placement import RIGHT

_INSIDE = Pen(1.1)
_COIL = [-28, -19, -15 - 9j, -7.5 + 9j, -9j, 7.5 + 9j, 15 - 9j, 19, 28]


def _square_route(piece: Piece, middle: complex) -> Path:
    """Level and upright runs. A corner goes on the outside, so that a cycle makes a loop."""
    path = [piece.at]
    for start, end in pairwise(piece.points):
        if min(abs((end - start).real), abs((end - start).imag)) > NEAR:
            corners = {"horizontal": complex(end.real, start.imag), "vertical": complex(start.real, end.imag)}
            outer = max(corners.values(), key=lambda corner: round(abs(corner - middle), 3))
            path.append(corners.get(piece.words.get("first", ""), outer))
        path.append(end)
    return path


@symbol(Stage.JOIN, (2, MOST_POINTS), "first style colour", route=_square_route, noun="line of flow")
def flow(scene: Scene, piece: Piece) -> None:
    stretches = scene.visible(piece.points)
    for stretch in stretches:
        if sum(abs(end - start) for start, end in pairwise(stretch)) > 9:
            headed(scene, stretch, piece.pen(), size=9)
        else:
            scene.line(stretch, piece.pen())
    runs = [ends for stretch in stretches or [piece.points] for ends in pairwise(stretch)]
    scene.label_along(piece, max(runs, key=lambda ends: abs(ends[1] - ends[0])), 2, at_ends=True)


def _machine(scene: Scene, piece: Piece, outline: Path, fill: str, *details: Path, way: complex = RIGHT) -> None:
    """The outline and details are drawn about 0, for a flow to the right."""
    scale = piece.ways.get("direction", way) * piece.size
    placed = [piece.at + point * scale for point in outline]
    scene.shape(piece, placed, fill)
    scene.body(placed)
    for detail in details:
        scene.canvas.line([piece.at + point * scale for point in detail], _INSIDE)
    spots = scene.spots_around(piece.at)
    # Heat and work take the outer side, and the inside of a cycle's loop is empty.
    inward = [spot for spot in spots if geometry.dot(spot[1], unit(scene.middle - piece.at)) > 0.9]
    spots = [*((point + way * gap, way) for point, way in inward for gap in (0, 5)), *spots]
    if details:
        scene.label(piece, spots)
    else:
        scene.label_body(piece, placed, piece.at, spots)


_FIELDS = "direction turn size fill"


def _taper(piece: Piece, inlet: float, outlet: float) -> Path:
    holds_label = "label_side" not in piece.ways and abs(piece.ways.get("direction", RIGHT).real) > 0.9
    half = max(24, min(piece.text_size.real / 2 + 5, 46) * holds_label)
    return [complex(-half, -inlet), complex(half, -outlet), complex(half, outlet), complex(-half, inlet)]


@symbol(Stage.BODY, 1, _FIELDS, usual_label="Turbine")
def turbine(scene: Scene, piece: Piece) -> None:
    _machine(scene, piece, _taper(piece, 15, 31), "grey")


@symbol(Stage.BODY, 1, _FIELDS, usual_label="Compressor")
def compressor(scene: Scene, piece: Piece) -> None:
    _machine(scene, piece, _taper(piece, 31, 15), "grey")


@symbol(Stage.BODY, 1, _FIELDS)
def nozzle(scene: Scene, piece: Piece) -> None:
    _machine(scene, piece, [-18 - 16j, 18 - 6j, 18 + 6j, -18 + 16j], "grey", way=scene.course_at(piece.at))


@symbol(Stage.BODY, 1, _FIELDS, usual_label="Pump")
def pump(scene: Scene, piece: Piece) -> None:
    _machine(
        scene, piece, geometry.ring(0, 17), "grey", [-8.5 - 14.7j, 17, -8.5 + 14.7j], way=scene.course_at(piece.at)
    )


@symbol(Stage.BODY, 1, _FIELDS)
def valve(scene: Scene, piece: Piece) -> None:
    scale = (piece.ways.get("direction") or scene.course_at(piece.at)) * piece.size
    scene.shape(piece, [piece.at + point * scale for point in (-11 - 8j, 11 + 8j, 11 - 8j, -11 + 8j)], "grey")
    scene.body([piece.at + point * scale for point in geometry.box(0, 22, 16)])
    scene.label(piece, scene.spots_around(piece.at))


def _coiled(scene: Scene, piece: Piece, fill: str) -> None:
    course = scene.course_at(piece.at)
    _machine(
        scene, piece, geometry.box(0, 56, 36), fill, _COIL, way=course if abs(course.real * course.imag) < 0.01 else 1
    )


@symbol(Stage.BODY, 1, _FIELDS, usual_label="Boiler")
def boiler(scene: Scene, piece: Piece) -> None:
    _coiled(scene, piece, "red")


@symbol(Stage.BODY, 1, _FIELDS, usual_label="Condenser")
def condenser(scene: Scene, piece: Piece) -> None:
    _coiled(scene, piece, "water")


@symbol(Stage.BODY, 1, _FIELDS)
def heat_exchanger(scene: Scene, piece: Piece) -> None:
    _coiled(scene, piece, "grey")


@symbol(Stage.BODY, 2, "count side width size fill", noun="row of fins")
def fins(scene: Scene, piece: Piece) -> None:
    start, end = piece.points
    normal, count = unit(end - start) * -1j, int(piece.numbers.get("count", 5))
    side = piece.ways.get("side") or scene.outward((start + end) / 2, normal)
    reach = normal * (1 if geometry.dot(side, normal) >= 0 else -1) * piece.length("width", 40)
    roots = [start + (end - start) * (index + 0.5) / count for index in range(count)]
    for root in roots:
        scene.shape(piece, geometry.band([root, root + reach], min(abs(end - start) / count / 5, 4)), "grey")
    scene.canvas.line(piece.points, OUTLINE)
    scene.label(piece, [(roots[count // 2] + reach, reach or normal), (start + reach / 2, start - end)])
