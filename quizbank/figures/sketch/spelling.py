"""Which of a sketch's fields hold formulas, for tools that rewrite a file without reading it as a question."""

from quizbank.fields.document import Path
from quizbank.figures.sketch.items import DIRECTIONS, DISTANCES
from quizbank.figures.sketch.points import OFFSETS

_OF_POINTS = {*OFFSETS, "length", "angle", "turn", "share", "radius"}
_OF_ITEMS = {*DISTANCES, *DIRECTIONS, "turn", "rake", "value", "when"}


def place_in_sketch(path: Path) -> Path:
    """The rest of a path that leads into one of the fields that only a sketch has. Empty for any other."""
    rest = path[path.index("figure") + 1 :] if "figure" in path else ()
    match rest := rest[1:] if rest and isinstance(rest[0], int) else rest:
        case ("points", str(), *_) | ("draw" | "draw_as" | "view" | "description", *_):
            return rest
    return ()


def holds_formula(place: Path) -> bool:
    """A point's name is no formula, though it may be spelt as a given is."""
    match place:
        case ("points", _, int()) | ("draw_as", _) | ("draw", _, "width", int()):
            return True
        case ("points", _, *_, field):
            return field in _OF_POINTS
        case ("draw", _, field):
            return field in _OF_ITEMS
    return False
