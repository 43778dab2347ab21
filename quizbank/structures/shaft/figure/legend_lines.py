"""The lines beneath a shaft figure, for what the drawing has no room for or cannot show."""

from collections.abc import Sequence

from quizbank.drawing.labels import Label, as_label, station
from quizbank.drawing.legend import entry
from quizbank.structures.shaft.figure.view import ShaftView
from quizbank.structures.shared.layout import Layout


def key_lines(view: ShaftView, layout: Layout, gears: Sequence[str], *, captions: bool) -> list[Label]:
    """`gears` are those whose sizes are not in the drawing, and `captions` adds those of the segments."""
    lines: list[Label] = []
    for name, segment in view.segments.items() if captions else ():
        lines += entry(station(name), segment.caption)
        lines += entry("Torque along " + station(name), segment.load_caption)
    for gear in gears:
        lines += entry("Gear " + station(gear), view.gears[gear])
    lines += [as_label(f"Gear {m[0]} meshes with gear {m[1]}.") for m in view.meshes if m not in layout.meshes]
    lines += [as_label(f"The points marked {letter} turn as one.") for letter in layout.repeated_stations()]
    return lines
