"""A sketch in words, for a screen reader. It has the labels, and no number that they do not have."""

import cmath
import math
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from quizbank.drawing.geometry import middle_of
from quizbank.drawing.kit.piece import Piece, Stage
from quizbank.drawing.placement import Box

_WAYS = ("right", "down and right", "down", "down and left", "left", "up and left", "up", "up and right")
_ROWS, _COLUMNS = ("top", "", "bottom"), ("left", "", "right")


def _way(way: complex) -> str:
    """A slope is told from level and upright, but not how steep it is."""
    eighths = round(cmath.phase(way) / (math.pi / 4), 3)
    return _WAYS[(round(eighths) if eighths % 2 == 0 else 2 * math.floor(eighths / 2) + 1) % 8]


def _words(piece: Piece) -> str:
    return " ".join(map(str, piece.lines))


class _Places:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        self._frame = Box.around([point for piece in pieces for point in piece.points] or [0j])
        self._letters = {p.at: _words(p) for p in pieces if p.symbol.usual_label == "name" and p.lines}
        self._things = {p.at: p for p in reversed(pieces) if p.symbol.stage <= Stage.SUPPORT and not p.points[1:]}
        self._nouns = [piece.symbol.noun for piece in self._things.values()]
        self._labels = [_words(piece) for piece in self._things.values()]

    def region(self, point: complex) -> str:
        left, top, right, bottom = self._frame
        sides = ((point.imag - top, bottom - top, _ROWS), (point.real - left, right - left, _COLUMNS))
        words = (names[min(int(3 * far / whole), 2)] for far, whole, names in sides if whole > 1e-6)
        return "the " + (" ".join(filter(None, words)) or "middle")

    def are_lettered(self, points: Sequence[complex]) -> bool:
        return self._letters.keys() >= set(points)

    def name(self, point: complex, asker: Piece) -> str:
        thing = self._things.get(point)
        if point in self._letters and asker.symbol.usual_label != "name":
            return self._letters[point]
        stands_alone = asker.symbol.usual_label == "name" or (
            not asker.points[1:] and asker.symbol.stage <= Stage.SUPPORT
        )
        if thing is None or stands_alone:
            return self.region(point)
        if self._nouns.count(thing.symbol.noun) == 1:
            return f"the {thing.symbol.noun}"
        has_own_label = thing.lines and self._labels.count(_words(thing)) == 1
        if has_own_label and thing.symbol.noun in _words(thing).lower().split():
            return f"the {_words(thing)}"
        return f"the {thing.symbol.noun} {_words(thing) if has_own_label else 'at ' + self.region(point)}"


def _sentence(piece: Piece, places: _Places) -> str:
    names = [name for name, _ in groupby(places.name(point, piece) for point in piece.points)]
    noun, label = piece.symbol.noun, _words(piece)
    if piece.symbol.usual_label == "name":
        return f"{noun.capitalize()} {label} is at {names[0]}.".replace("  ", " ")
    if piece.symbol.name in ("text", "note"):
        return f"At {names[0]}: {label}."
    if piece.symbol.name in ("angle", "right_angle"):
        where = f"at {places.name(piece.points[len(piece.points) - 2], piece)}"
    elif piece.symbol.name in ("shape", "rectangle", "tank", "prism", "cutout") and not places.are_lettered(
        piece.points
    ):
        where = f"at {places.region(middle_of(piece.points))}"
    elif piece.symbol.name in ("shape", "prism"):
        where = f"with corners {', '.join(names)}"
    elif piece.symbol.name == "arc":
        start, centre, end = (places.name(point, piece) for point in piece.points)
        where = f"from {start} to {end}, centred on {centre}"
    elif len(names) == 1:
        where = f"at {names[0]}"
    else:
        between = list(dict.fromkeys(names[1:-1]))
        where = f"from {names[0]}{' through ' * bool(between)}{' and '.join(between)} to {names[-1]}"
    if sense := piece.words.get("sense") if piece.symbol.stage == Stage.LOAD else "":
        noun = f"{'clockwise' if (sense == 'clockwise') == (piece.sign > 0) else 'anticlockwise'} {noun}"
    if piece.symbol.stage == Stage.LOAD and "direction" in piece.ways:
        where += f", pointing {_way(piece.ways['direction'] * piece.sign)}"
    elif piece.symbol.stage == Stage.LOAD and piece.sign < 0 and not sense:
        where += ", reversed"
    manner = (piece.words.get(name, "") for name in ("style", "profile", "along"))
    noun = " ".join([*(each for each in manner if each not in ("", "none", "thin", "solid")), noun])
    labelled = f", labelled {label}" * (label.lower() not in ("", noun))
    return f"{'An' if noun[0] in 'aeio' else 'A'} {noun} {where}{labelled}."


def describe(pieces: Sequence[Piece], opening: str, *, to_scale: bool) -> str:
    """After an author's own `opening`, only what has a label needs telling."""
    places = _Places(pieces)
    told = [piece for piece in pieces if piece.sign and (piece.lines or not opening)]
    told.sort(key=lambda piece: piece.symbol.usual_label != "name")
    counts = Counter(_sentence(piece, places) for piece in told)
    sentences = [each + f" There are {count} of these." * (count > 1) for each, count in counts.items()]
    return " ".join([opening or "A sketch.", *sentences, *["It is not to scale."] * (not to_scale)])
