"""A page of symbols, and what each needs to know of the others: what hides a line, and which side is free."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from quizbank.drawing import geometry
from quizbank.drawing.canvas import OUTLINE, Canvas, Pen
from quizbank.drawing.geometry import Path, dot, unit
from quizbank.drawing.kit.piece import FILLS, HATCHES, Piece, Stage
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP, Box, Spot

SQUARE_WAYS = (UP, RIGHT, LEFT, DOWN)
ALL_WAYS = (*SQUARE_WAYS, *(unit(across + down) for down in (UP, DOWN) for across in (RIGHT, LEFT)))
HINGE_RADIUS = 3.5
NEAR = 1.0
"""Points that are closer than this are the same point."""

_HATCH = Pen(0.6)
_FAR = 2000
_WHEELS = ("circle", "disc", "pulley", "gear")


def wheel_radius(piece: Piece) -> float:
    return max(piece.length("radius", 18), 2)


@dataclass(frozen=True)
class _Body:
    outline: Path
    reach: float
    """How far from a point inside it its edge may be, for something at that point to start from the edge."""
    hides_lines: bool


class Scene:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.canvas = Canvas()
        left, top, right, bottom = Box.around([point for piece in pieces for point in piece.points] or [0j])
        self.middle = complex(left + right, top + bottom) / 2
        self.pieces = [replace(p, points=p.symbol.route(p, self.middle)) if p.symbol.route else p for p in pieces]
        self.dimension_lines: list[tuple[complex, complex, complex]] = []
        """The ends of each so far, and the side on which its label stands."""
        self.holes: list[Path] = []
        self.arrow_ends: list[complex] = []
        """The far end of each force or its like, which a dimension must stand beyond."""
        self._bodies: list[_Body] = []
        self._hinges: list[complex] = []
        self._moved: list[tuple[complex, complex]] = []
        self._taken: list[tuple[complex, complex]] = []
        self._labels: list[tuple[int, Piece, Sequence[Spot]]] = []

    def draw(self) -> Canvas:
        for stage in Stage:
            for piece in [piece for piece in self.pieces if piece.symbol.stage == stage]:
                piece.symbol.draw(self, piece)
            if stage == Stage.BODY and self._moved:
                self.pieces = [self._following_bodies(piece) for piece in self.pieces]
        for point in self._hinges:
            self.canvas.circle(point, HINGE_RADIUS)
        for _, piece, spots in sorted(self._labels, key=lambda each: each[0]):
            self.canvas.label(piece.lines, *spots, leader=True)
        return self.canvas

    def move(self, point: complex, to: complex) -> None:
        """A body has been set down off its point, and whatever attaches to it follows."""
        self._moved.append((point, to))

    def _following_bodies(self, piece: Piece) -> Piece:
        if piece.symbol.stage == Stage.DIMENSION or piece.symbol.name in ("wall", "line", "angle"):
            return piece
        points = [next((to for old, to in self._moved if abs(old - each) < NEAR), each) for each in piece.points]
        return replace(piece, points=points)

    def found_at(self, point: complex, *names: str) -> Piece | None:
        return next((p for p in self.pieces if p.symbol.name in names and abs(p.at - point) < NEAR), None)

    def radii_at(self, point: complex) -> list[float]:
        """Of the circles and wheels around a point."""
        wheels = (p for p in self.pieces if p.symbol.name in _WHEELS and abs(p.at - point) < NEAR)
        return [wheel_radius(wheel) for wheel in wheels]

    def hinge(self, point: complex) -> None:
        if not self.is_hinged(point):
            self._hinges.append(point)

    def is_hinged(self, point: complex) -> bool:
        return any(abs(point - other) < NEAR for other in self._hinges)

    def body(self, outline: Path, *, reach: float = _FAR, hides_lines: bool = True) -> None:
        self._bodies.append(_Body(outline, reach, hides_lines))

    def edge(self, point: complex, way: complex) -> complex:
        """Where a line from a point comes out of whatever stands there."""
        distance = HINGE_RADIUS * self.is_hinged(point)
        for body in self._bodies:
            if geometry.contains(body.outline, point):
                edges = pairwise(geometry.closed(body.outline))
                shares = (geometry.crossing(point, point + way * body.reach, a, b) for a, b in edges)
                distance = max(distance, min(filter(None, shares), default=0) * body.reach)
        return point + way * distance

    def visible(self, path: Path, *, over_bodies: bool = False) -> list[Path]:
        covers: list[Path] = [geometry.ring(point, HINGE_RADIUS) for point in self._hinges]
        covers += [body.outline for body in self._bodies if body.hides_lines and not over_bodies]
        return geometry.outside(path, covers)

    def line(self, path: Path, pen: Pen, *, over_bodies: bool = False) -> list[Path]:
        """Draws what can be seen of it, and gives that."""
        stretches = self.visible(path, over_bodies=over_bodies)
        for stretch in stretches if pen.width else ():
            self.canvas.line(stretch, pen)
        return stretches

    def fill(self, outline: Path, name: str, *, bore: Path = ()) -> None:
        """Leaves the scene's holes empty."""
        if name in FILLS:
            # Where two outlines run opposite ways, they cancel.
            outline = geometry.closed(geometry.clockwise(outline))
            gaps = filter(None, (bore, *(geometry.overlap(outline, hole) for hole in self.holes)))
            detours = (point for gap in gaps for point in (*geometry.closed(gap)[::-1], outline[0]))
            self.canvas.tint([*outline, *detours], FILLS[name])
        for way in HATCHES.get(name, ()):
            for stroke in geometry.hatching(outline, unit(way)):
                for stretch in geometry.outside(stroke, [*filter(None, [bore]), *self.holes]):
                    self.canvas.line(stretch, _HATCH)

    def shape(self, piece: Piece, outline: Path, usual_fill: str = "none", *, bore: Path = ()) -> None:
        self.fill(outline, piece.words.get("fill", usual_fill), bore=bore)
        for edge in filter(None, (outline, bore)) if (pen := piece.pen(OUTLINE)).width else ():
            if not self.holes:
                self.canvas.shape(edge, pen, solid=False)
            for stretch in geometry.outside(geometry.closed(edge), self.holes) if self.holes else ():
                self.canvas.line(stretch, pen)
        for hole in self.holes if pen.width else ():
            for stretch in geometry.inside(geometry.closed(hole), outline):
                self.canvas.line(stretch, pen)

    def take(self, point: complex, *ways: complex) -> None:
        """Notes that something now lies on these sides of a point."""
        self._taken += [(point, unit(way)) for way in ways]

    def _segments_at(self, point: complex) -> Iterator[tuple[complex, complex]]:
        for piece in self.pieces:
            if Stage.BODY <= piece.symbol.stage <= Stage.SUPPORT and piece.symbol.name not in (
                "rectangle",
                "tank",
                "arc",
            ):
                for start, end in pairwise(
                    geometry.closed(piece.points) if piece.symbol.name == "shape" else piece.points
                ):
                    if abs(geometry.nearest_on(start, end, point) - point) < NEAR:
                        yield start, end

    def ways_from(self, point: complex) -> list[complex]:
        """The directions in which something leaves a point."""
        ways = [unit(end - point) for ends in self._segments_at(point) for end in ends if abs(end - point) > NEAR]
        return ways + [way for other, way in self._taken if abs(other - point) < NEAR]

    def course_at(self, point: complex) -> complex:
        """The direction of a line that leaves a point or passes through it, or else of one that ends there."""
        segments = sorted(self._segments_at(point), key=lambda ends: abs(ends[1] - point) < NEAR)
        return unit(segments[0][1] - segments[0][0]) if segments else RIGHT

    def freest(self, point: complex, ways: Sequence[complex] = ALL_WAYS) -> list[complex]:
        """These directions, starting with the farthest from anything else. Among equals, outward comes first."""
        taken, outward = self.ways_from(point), point - self.middle

        def crowding(way: complex) -> float:
            nearest = max((dot(way, other) for other in taken), default=-1)
            return max(nearest, -0.5) - 0.1 * dot(way, outward) / max(abs(outward), 20)

        return sorted(ways, key=crowding)

    def outward(self, point: complex, normal: complex) -> complex:
        """Whichever of a direction and its opposite leads away from the middle. `normal` wins a tie."""
        return -normal if dot(point - self.middle, normal) < -NEAR else normal

    def label(self, piece: Piece, spots: Sequence[Spot], *, urgency: int = 0) -> None:
        """The most urgent labels are placed first. An author's `label_side` rules out the other sides."""
        if side := piece.ways.get("label_side"):
            spots = sorted(
                (s for s in spots if dot(unit(s[1]), side) > 0.3 and s[1]),
                key=lambda s: -round(dot(unit(s[1]), side), 3),
            ) or [(spots[0][0], side)]
        if piece.lines:
            self._labels.append((-urgency, piece, spots))

    def spots_around(self, point: complex, radius: float = 0) -> list[Spot]:
        return [(max(self.edge(point, way) - point, way * radius, key=abs) + point, way) for way in self.freest(point)]

    def label_along(
        self, piece: Piece, path: Path, clearance: float = 1, side: complex = 0, *, at_ends: bool = False
    ) -> None:
        spots = []
        for share in (0.5, 0.35, 0.65, 0.2, 0.8, *(1, 0) * at_ends):
            point, way = geometry.point_along(path, share)
            normal = way * (-1j if way.real > -1e-6 else 1j)
            normal = (normal if dot(normal, side) >= 0 else -normal) if side else self.outward(point, normal)
            spots += [(point + each * clearance, each) for each in (normal, -normal)]
        self.label(piece, spots)

    def label_region(self, piece: Piece, outline: Path, middle: complex | None = None) -> None:
        """Inside if it fits, and otherwise outside."""
        middle = geometry.middle_of(outline) if middle is None else middle
        inner = [middle, *(middle + (corner - middle) * 0.5 for corner in outline[:: len(outline) // 8 + 1])]
        inner += [middle + way * (piece.text_size.imag * 0.5 + 7) for way in (UP, DOWN)]
        holes = [] if piece.symbol.stage == Stage.HOLE else self.holes
        inner = [point for point in inner if not any(geometry.contains(hole, point) for hole in holes)]
        spots: list[Spot] = [(point, 0j) for point in inner if geometry.contains(outline, point)]
        for way in self.freest(middle):
            shares = (
                geometry.crossing(middle, middle + way * _FAR, a, b) for a, b in pairwise(geometry.closed(outline))
            )
            spots.append((middle + way * _FAR * max(filter(None, shares), default=0), way))
        self.label(piece, spots)

    def label_wheel(self, piece: Piece, radius: float) -> None:
        """In the ring between its rim and any smaller circle, so that it is not taken for that one's label."""
        inner = max([piece.length("inner_radius"), *(each for each in self.radii_at(piece.at) if each < radius - 4)])
        if not inner:
            self.label_region(piece, geometry.ring(piece.at, radius), piece.at)
            return
        spots = [(piece.at + way * (radius + inner) / 2, way) for way in self.freest(piece.at)]
        self.label(piece, [*((point, 0j) for point, _ in spots), *spots])

    def label_body(self, piece: Piece, outline: Path, middle: complex, spots: Sequence[Spot] = ()) -> None:
        """Inside, whatever is there, if it fits. Otherwise it goes at one of `spots`, or on a free side."""
        corners = geometry.box(middle, piece.text_size.real, piece.text_size.imag - 3)
        if "label_side" not in piece.ways and all(geometry.contains(outline, corner) for corner in corners):
            self.canvas.inscribe(piece.lines, middle)
        else:
            self.label(piece, spots or self.spots_around(middle))
