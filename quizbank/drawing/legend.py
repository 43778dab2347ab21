"""Lines of text for a caption, or for the key beneath a figure."""

from collections.abc import Iterator, Sequence

from quizbank.drawing.labels import Label, station

_WIDEST = 370


def entry(heading: Label, items: Sequence[Label]) -> Iterator[Label]:
    """A heading and its items, on as many lines as they need."""
    if not items:
        return
    line = heading + ": " + items[0]
    for item in items[1:]:
        if (line + ", " + item).width > _WIDEST:
            yield line + ","
            line = item
        else:
            line += ", " + item
    yield line


def end_values(first: Label, second: Label, stations: str, prefix: str = "") -> list[Label]:
    """One label for a uniform value, or one for each station."""
    if first == second:
        return [first.between(prefix)]
    ends = zip((first, second), stations, strict=True)
    return [prefix + label + " at " + station(letter) for label, letter in ends if label] or [Label()]
