"""Which fields of a plot or a chart hold formulas, for tools that rewrite a file without reading it as a question."""

from quizbank.fields.document import Path

_OWN = {"x", "y", "curves", "areas", "notes", "names", "values", "series", "title", "steam", "diagram", "show"}
_OF_POINTS = {"p", "T", "s", "h", "v", "dryness"}
_OF_SHAPES = {"formula", "x", "y", "from", "to", "under", "between", "where"}


def place_in_plot(path: Path) -> Path:
    """The rest of a path that leads into one of the fields that only plots and charts have. Empty for any other."""
    start = next((at for at, piece in enumerate(path) if piece in ("figure", "option_figure")), len(path))
    rest = path[start + 1 :]
    match rest := rest[1:] if rest and isinstance(rest[0], int) else rest:
        case ("points", str(), field, *_) if field in _OF_POINTS or field == "at":
            return rest
        case (field, *_) if field in _OWN:
            return rest
    return ()


def holds_formula(place: Path) -> bool:
    """The name of an axis counts, so that it is renamed with its uses. That of a point does not."""
    match place:
        case ("x" | "y", field, *_) | ("curves", _, "over", field):
            return field in ("name", "from", "to", "ticks")
        case ("curves" | "areas", _, "through" | "inside", _, _) | ("points" | "notes", _, "at", _) | ("curves", _):
            return True
        case ("curves" | "areas", _, field, *_):
            return field in _OF_SHAPES
        case ("points", _, field):
            return field in _OF_POINTS
        case ("names",) | ("values" | "series", *_):
            return True
    return False
