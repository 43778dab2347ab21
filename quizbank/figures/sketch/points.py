"""The ways to place a point, and to give a direction."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from quizbank.drawing import geometry
from quizbank.drawing.canvas import heading
from quizbank.drawing.kit.solids import X, Y, Z
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.errors import AuthorError, suggest
from quizbank.fields.reader import Reader
from quizbank.figures.sketch.ruler import Ruler
from quizbank.figures.sketch.sizes import SizeReader, scalar
from quizbank.formulas.quantity import NUMBER

Points = Mapping[str, complex]
Placing = Callable[[Points, Ruler], complex]
"""Gives a point, or a direction, from the points before it."""
_Locus = Callable[[Points, Ruler], tuple[complex, complex, float | None]]
"""Gives a point, with the direction of a line through it or the radius of a circle around it."""

_LEVELS = {"up": UP, "down": DOWN, "above": UP, "below": DOWN}
PAGE_WAYS = _LEVELS | {"left": LEFT, "right": RIGHT}
PAGE_WAYS |= {f"{a} {b}": geometry.unit(_LEVELS[a] + PAGE_WAYS[b]) for a in _LEVELS for b in ("left", "right")}
_ISOMETRIC_WAYS = _LEVELS | {"left": -X, "right": X, "front": Z, "back": -Z}
OFFSETS = ("right", "left", "up", "down", "front", "back")
_PICKS = {"upper": UP, "lower": DOWN, "left": LEFT, "right": RIGHT}
_FORMS = "[x, y], {from: A, right: 2}, {from: A, length: r, angle: theta}, {between: [A, B]} or {meet: […]}"


class NoMeetingError(AuthorError):
    def __init__(self, problem: str, line: int, nearby: complex) -> None:
        super().__init__(problem)
        self.line = line
        self.nearby = nearby


def only_fields(reader: Reader, allowed: Sequence[str], needed: Sequence[str] = (), of: str = "here") -> None:
    if not isinstance(reader.data, dict):
        raise reader.error(f"Write this as fields, such as {{{allowed[0]}: …}}.")
    for name in (name for name in reader.data if name not in allowed):
        if reader.data[name] is None:
            raise (reader / name).error(f"'{name}' is read as a field. Put 'quotes' around text that holds a comma.")
        raise (reader / name).error(f"'{name}' is not a field {of}. {suggest(name, allowed)}")
    for name in (name for name in needed if name not in reader.data):
        raise reader.error(f"'{name}' is missing. Add it.")


def word(reader: Reader, words: Sequence[str]) -> str:
    if (text := scalar(reader)) not in words:
        raise reader.error(f"'{text[:60]}' is not a known '{reader.path[-1]}'. {suggest(text, words)}")
    return text


class PointReader:
    def __init__(self, sizes: SizeReader, names: Sequence[str], *, is_isometric: bool) -> None:
        self.placings: dict[str, Placing] = {}
        self.sizes = sizes
        self.is_isometric = is_isometric
        self._names = names
        self._so_far: set[str] = set()
        self._ways = _ISOMETRIC_WAYS if is_isometric else PAGE_WAYS
        self._axes = (X, Y, Z) if is_isometric else (RIGHT, UP)

    def define(self, reader: Reader, name: str) -> None:
        try:
            self.placings[name] = self._placing(reader)
        finally:  # So that one faulty point is one error.
            self._so_far.add(name)

    def is_coordinates(self, data: Any) -> bool:
        """Whether this is one point written as plain numbers, and not a list of points whose names are numbers."""
        is_numeric = isinstance(data, list) and all(isinstance(x, str) and re.fullmatch(NUMBER, x) for x in data)
        return is_numeric and len(data) in (2, 3) and not set(data) <= set(self._names)

    def one(self, reader: Reader) -> str:
        """The name of a point. One that is written as plain numbers is named by them."""
        if isinstance(reader.data, list) and all(isinstance(x, str) and re.fullmatch(NUMBER, x) for x in reader.data):
            self.placings.setdefault(name := f"[{', '.join(reader.data)}]", self._coordinates(reader))
            return name
        if not isinstance(reader.data, str):
            raise reader.error(
                "Write one point here: its name, or plain numbers such as [2, 1]. "
                "A point that needs a formula goes under 'points'."
            )
        if reader.data in self._so_far:
            return reader.data
        if reader.data in self._names:
            raise reader.error(f"The point '{reader.data}' is not placed yet. Move it above this one.")
        raise reader.error(f"'{reader.data[:60]}' is not a point. {suggest(reader.data, self._names)}")

    def two(self, reader: Reader) -> tuple[str, str]:
        if not isinstance(reader.data, list) or len(reader.data) != 2:
            raise reader.error(f"'{reader.path[-1]}' needs two points. Write them as [A, B].")
        return self.one(reader / 0), self.one(reader / 1)

    def direction(self, owner: Reader, field: str, *, turned: bool = False) -> Placing:
        """A word, an angle, or the way from one point to another. `turned` adds the owner's `turn`."""
        written, reader = owner.data.get(field, "right"), owner / field
        turn = self.sizes.angle(owner / "turn") if turned and "turn" in owner.data else None
        ends = self.two(reader) if isinstance(written, list) else None
        named = None if ends else self._ways.get(written) if isinstance(written, str) else None
        if not (ends or named) and (text := scalar(reader)).replace(" ", "").isalpha() and text not in reader.scope:
            mend = f"Write [A, {text}] for the way from A to {text}." if text in self._names else ""
            raise reader.error(
                f"'{text[:60]}' is not a direction or an angle. {mend or suggest(text, [*self._ways, *reader.scope])}"
            )
        angle = None if ends or named else self.sizes.angle(reader)

        def way(points: Points, ruler: Ruler) -> complex:
            found = geometry.unit(points[ends[1]] - points[ends[0]]) if ends else named or RIGHT
            return found * heading(sum(ruler.number(each) for each in (angle, turn) if each))

        return way

    def _placing(self, reader: Reader) -> Placing:
        if isinstance(reader.data, list):
            return self._coordinates(reader)
        for field, read in (
            ("from", self._offset),
            ("between", self._between),
            ("meet", self._meeting),
            ("x_of", self._lined_up),
            ("y_of", self._lined_up),
        ):
            if isinstance(reader.data, dict) and field in reader.data:
                return read(reader)
        raise reader.error(f"This does not place a point. Write {_FORMS}.")

    def _coordinates(self, reader: Reader) -> Placing:
        if len(reader.data) != len(self._axes):
            mend = "[x, y, z]" if self.is_isometric else "[x, y], or add 'view: isometric' for [x, y, z]"
            raise reader.error(f"This point has {len(reader.data)} coordinate(s). Write {mend}.")
        steps = [(axis, self.sizes.distance(reader / index)) for index, axis in enumerate(self._axes)]
        return lambda _, ruler: sum(axis * ruler.distance(size) for axis, size in steps)

    def _offset(self, reader: Reader) -> Placing:
        offsets = [name for name in OFFSETS if name in self._ways]
        is_polar = not {"length", "angle", "turn"}.isdisjoint(reader.data)
        only_fields(reader, ["from", *offsets, "length", "angle", "turn"], ["length", "angle"] * is_polar)
        start = self.one(reader / "from")
        steps = [(self._ways[name], self.sizes.distance(reader / name)) for name in offsets if name in reader.data]
        arms = (
            [(self.direction(reader, "angle", turned=True), self.sizes.distance(reader / "length"))] if is_polar else []
        )

        def place(points: Points, ruler: Ruler) -> complex:
            moves = [*steps, *((way(points, ruler), length) for way, length in arms)]
            return points[start] + sum(way * ruler.distance(size) for way, size in moves)

        return place

    def _between(self, reader: Reader) -> Placing:
        only_fields(reader, ["between", "share"])
        start, end = self.two(reader / "between")
        share = self.sizes.share(reader / "share") if "share" in reader.data else None
        return lambda at, ruler: at[start] + (at[end] - at[start]) * (ruler.number(share) if share else 0.5)

    def _lined_up(self, reader: Reader) -> Placing:
        only_fields(reader, ["x_of", "y_of"], ["x_of", "y_of"])
        above, beside = self.one(reader / "x_of"), self.one(reader / "y_of")
        return lambda points, _: complex(points[above].real, points[beside].imag)

    def _locus(self, reader: Reader) -> _Locus:
        if isinstance(reader.data, list):
            start, end = self.two(reader) if len(reader.data) == 2 else ("", "")
            if start:
                return lambda points, _: (points[start], geometry.unit(points[end] - points[start]), None)
        elif isinstance(reader.data, dict) and not {"around", "radius"}.isdisjoint(reader.data):
            only_fields(reader, ["around", "radius"], ["around", "radius"])
            centre, radius = self.one(reader / "around"), self.sizes.distance(reader / "radius")
            return lambda points, ruler: (points[centre], 0j, abs(ruler.distance(radius)))
        elif isinstance(reader.data, dict):
            only_fields(reader, ["through", "angle", "turn", "around", "radius"], ["through", "angle"])
            point, way = self.one(reader / "through"), self.direction(reader, "angle", turned=True)
            return lambda points, ruler: (points[point], way(points, ruler), None)
        raise reader.error("Write a circle as {around: A, radius: r}, and a line as [A, B] or {through: A, angle: 0}.")

    def _meeting(self, reader: Reader) -> Placing:
        only_fields(reader, ["meet", "pick"])
        if not isinstance(written := reader.data["meet"], list) or len(written) != 2:
            raise (reader / "meet").error(
                "'meet' needs two circles or lines, as in [{around: A, radius: b}, {through: O, angle: 0}]."
            )
        loci = [self._locus(reader / "meet" / index) for index in (0, 1)]
        if any(isinstance(each, dict) and "around" in each for each in written):
            if self.is_isometric:
                raise reader.error("Circles cannot meet in an isometric view. Place this point by its coordinates.")
            if "pick" not in reader.data:
                raise reader.error("These meet at two points. Add 'pick: upper', or lower, left or right.")
        pick = _PICKS[word(reader / "pick", list(_PICKS))] if "pick" in reader.data else UP
        name, line = reader.path[-1], reader.line

        def place(points: Points, ruler: Ruler) -> complex:
            first, second = sorted((locus(points, ruler) for locus in loci), key=lambda each: each[2] is not None)
            if second[2] is None:
                found = geometry.lines_meet(*first[:2], *second[:2])
            elif first[2] is None:
                found = geometry.line_meets_circle(*first[:2], second[0], second[2])
            else:
                found = geometry.circles_meet(first[0], first[2], second[0], second[2])
            if not found:
                problem = f"The point '{name}' cannot be placed, because its circles or lines do not meet."
                raise NoMeetingError(problem, line, (first[0] + second[0]) / 2 + pick)
            return max(found, key=lambda point: geometry.dot(point, pick))

        return place
