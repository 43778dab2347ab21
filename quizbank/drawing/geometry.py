"""Plane geometry. Points are complex numbers with y downward, so multiplying by 1j turns a direction clockwise."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

Path = Sequence[complex]

_HATCH_GAP = 6
_LONGEST_MITRE = 3


def unit(way: complex) -> complex:
    """To the right, if `way` has no length."""
    return way / abs(way) if abs(way) > 1e-12 else 1 + 0j


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


def cross(one: complex, other: complex) -> float:
    return one.real * other.imag - one.imag * other.real


def closed(polygon: Path) -> list[complex]:
    return [*polygon, polygon[0]]


def middle_of(points: Path) -> complex:
    return sum(points) / len(points)


def signed_area(polygon: Path) -> float:
    """Positive if its corners run clockwise."""
    return sum(cross(a, b) for a, b in pairwise(closed(polygon))) / 2


def crossing(start: complex, end: complex, a: complex, b: complex) -> float | None:
    """The share of the way from `start` to `end` at which the segment from `a` to `b` crosses."""
    slant = cross(end - start, b - a)
    if abs(slant) < 1e-9:
        return None
    share, other = cross(a - start, b - a) / slant, cross(a - start, end - start) / slant
    return share if -1e-9 <= share <= 1 + 1e-9 and -1e-9 <= other <= 1 + 1e-9 else None


def nearest_on(start: complex, end: complex, point: complex) -> complex:
    share = dot(point - start, end - start) / (abs(end - start) ** 2 or 1)
    return start + (end - start) * min(max(share, 0), 1)


def contains(polygon: Path, point: complex) -> bool:
    edges = (edge for edge in pairwise(closed(polygon)) if (edge[0].imag > point.imag) != (edge[1].imag > point.imag))
    return sum(cross(b - a, point - a) * (b - a).imag > 0 for a, b in edges) % 2 == 1


def _cut(path: Path, polygon: Path, keep_inside: bool) -> Iterator[list[complex]]:
    centre = middle_of(polygon)
    reach = max(abs(corner - centre) for corner in polygon)
    edges, run = list(pairwise(closed(polygon))), list[complex]()
    for start, end in pairwise(path):
        is_near = abs(nearest_on(start, end, centre) - centre) <= reach
        shares = {share for a, b in (edges if is_near else ()) if (share := crossing(start, end, a, b)) is not None}
        for first, second in pairwise(start + (end - start) * share for share in sorted({0, 1, *shares})):
            if abs(second - first) < 1e-6:
                continue
            if (is_near and contains(polygon, (first + second) / 2)) == keep_inside:
                run += [second] if run else [first, second]
            elif run:
                yield run
                run = []
    if run:
        yield run


def outside(path: Path, polygons: Sequence[Path]) -> list[Path]:
    """The stretches of a line that these shapes do not hide."""
    stretches = [path]
    for polygon in polygons:
        stretches = [piece for stretch in stretches for piece in _cut(stretch, polygon, keep_inside=False)]
    return stretches


def inside(path: Path, polygon: Path) -> list[Path]:
    return list(_cut(path, polygon, keep_inside=True))


def clockwise(polygon: Path) -> Path:
    return polygon if signed_area(polygon) >= 0 else polygon[::-1]


def is_convex(polygon: Path) -> bool:
    corners = clockwise(polygon)
    return all(cross(b - a, c - b) > -1e-9 for a, b, c in _threes([*corners, *corners[:2]]))


def overlap(polygon: Path, convex: Path) -> Path:
    """What two shapes share, found by trimming the first at each side of the second."""
    for a, b in pairwise(closed(clockwise(convex))):
        kept = []
        for start, end in pairwise(closed(polygon) if polygon else ()):
            first, second = cross(b - a, start - a), cross(b - a, end - a)
            kept += [start] if first >= 0 else []
            kept += [start + (end - start) * first / (first - second)] if first * second < 0 else []
        polygon = kept
    return polygon


def hatching(polygon: Path, way: complex) -> Iterator[Path]:
    along, across = ([dot(corner, axis) for corner in polygon] for axis in (way, way * 1j))
    # A shape that is far too large for the page gets no more lines than one that fills it.
    gap = max(_HATCH_GAP, (max(across) - min(across)) / 120)
    for step in range(math.ceil(min(across) / gap), math.floor(max(across) / gap) + 1):
        ends = [way * complex(end, step * gap) for end in (min(along) - 1, max(along) + 1)]
        yield from inside(ends, polygon)


def beside(path: Path, distances: float | Sequence[float]) -> list[complex]:
    """A parallel line with mitred corners, to the right of someone who walks along `path`."""
    normals = [unit(end - start) * 1j for start, end in pairwise(path)]
    mitres = [unit(a + b) / max(abs(a + b) / 2, 1 / _LONGEST_MITRE) for a, b in pairwise(normals)]
    each = distances if isinstance(distances, Sequence) else [distances] * len(path)
    return [p + way * far for p, way, far in zip(path, [normals[0], *mitres, normals[-1]], each, strict=True)]


def band(path: Path, half_width: float) -> list[complex]:
    return [*beside(path, half_width), *reversed(beside(path, -half_width))]


def box(middle: complex, length: float, breadth: float, way: complex = 1) -> list[complex]:
    return [middle + way * complex(x * length, y * breadth) / 2 for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def swept(centre: complex, spoke: complex, sweep: float) -> list[complex]:
    """The arc that the end of a spoke makes as it turns clockwise."""
    count = min(max(3, math.ceil(abs(sweep) * math.sqrt(abs(spoke)) * 1.1)), 90)
    return [centre + spoke * cmath.rect(1, sweep * step / count) for step in range(count + 1)]


def ring(centre: complex, radius: float) -> list[complex]:
    return swept(centre, radius, math.tau)[:-1]


def point_along(path: Path, share: float) -> tuple[complex, complex]:
    """A point that far along a line, and the line's direction there."""
    left = share * sum(abs(end - start) for start, end in pairwise(path))
    for start, end in pairwise(path):
        if left <= abs(end - start):
            break
        left -= abs(end - start)
    return start + unit(end - start) * left, unit(end - start)


def smooth(points: Path, *, loop: bool = False) -> list[complex]:
    """A curve through the points. Its tangents are scaled to each span, so that uneven spans make no loops."""
    padded = [points[-1], *points, *points[:2]] if loop else [points[0], *points, points[-1]]
    ways = [unit(b - a) * bool(b - a) + unit(c - b) * bool(c - b) for a, b, c in _threes(padded)]
    curve = [points[0]]
    for (start, end), (leaving, arriving) in zip(pairwise(padded[1:-1]), pairwise(ways), strict=True):
        pull = abs(end - start) * 0.36
        first, second = start + unit(leaving) * pull, end - unit(arriving) * pull
        for t in (step / 10 for step in range(1, 11)):
            curve.append((1 - t) ** 3 * start + 3 * t * (1 - t) * ((1 - t) * first + t * second) + t**3 * end)
    return curve


def _threes(points: Path) -> Iterator[tuple[complex, complex, complex]]:
    return zip(points, points[1:], points[2:], strict=False)


def turns(path: Path) -> list[int]:
    """At each point between the ends: 1 where the path turns clockwise, and −1 where it turns the other way."""
    return [1 if cross(b - a, c - b) >= 0 else -1 for a, b, c in _threes(path)]


def wrapped(centres: Path, radii: Sequence[float]) -> list[complex]:
    """A taut line round some circles, clockwise round those whose radius is positive."""
    normals = []
    for (start, end), (first, second) in zip(pairwise(centres), pairwise(radii), strict=True):
        lean = min(max((first - second) / (abs(end - start) or 1), -1), 1)
        normals.append(unit(end - start) * cmath.rect(1, -math.acos(lean)))
    path = [centres[0] + normals[0] * radii[0]]
    for centre, radius, (arriving, leaving) in zip(centres[1:], radii[1:], pairwise(normals), strict=False):
        sweep = cmath.phase(leaving / arriving) % math.copysign(math.tau, radius)
        path += swept(centre, arriving * radius, sweep) if radius else [centre]
    return [*path, centres[-1] + normals[-1] * radii[-1]]


def lines_meet(one: complex, one_way: complex, other: complex, other_way: complex) -> list[complex]:
    slant = cross(one_way, other_way)
    return [one + one_way * cross(other - one, other_way) / slant] if abs(slant) > 1e-6 else []


def line_meets_circle(point: complex, way: complex, centre: complex, radius: float) -> list[complex]:
    foot = point + way * dot(centre - point, way)
    return _chord(foot, way, radius, abs(foot - centre))


def circles_meet(one: complex, radius: float, other: complex, other_radius: float) -> list[complex]:
    apart, way = abs(other - one), unit(other - one)
    if not apart:
        return []
    along = (apart**2 + radius**2 - other_radius**2) / (2 * apart)
    return _chord(one + way * along, way * 1j, radius, along)


def _chord(foot: complex, way: complex, radius: float, off_centre: float) -> list[complex]:
    square = radius**2 - off_centre**2
    if square < -1e-9 * radius**2:
        return []
    return [foot + way * side * math.sqrt(max(square, 0)) for side in (-1, 1)]
