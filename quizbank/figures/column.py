"""`kind: column`: an upright column, straight, with its end conditions and its load."""

from collections.abc import Iterator
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure
from quizbank.definition.model import Model
from quizbank.drawing import supports, symbols
from quizbank.drawing.canvas import BLUE, CENTRE, Canvas, Drawing, Pen
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.buckling import first_mode
from quizbank.figures.shared.choices import Choice, read_choice
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import ratio
from quizbank.figures.shared.quantities import QuantitySketch, read_quantities
from quizbank.formulas.evaluate import Formula

_ENDS = {
    "fixed": "is held against sway and rotation",
    "pinned": "is held against sway and free to rotate",
    "free": "is free",
    "guided": "is free to sway and cannot rotate",
}
_UNITS = {"length": "m", "load": "kN", "eccentricity": "mm", "width": "mm"}
_HEIGHT, _PIER, _SWAY = 150, 54, 26
_BUCKLED = Pen(2.4, BLUE)


class _Schema(FigureSchema):
    base: str
    top: str
    length: str | None = None
    load: str | None = None
    eccentricity: str | None = None
    width: str | None = None
    braced: bool = False
    buckled: bool = False


def _draw_end(canvas: Canvas, end: complex, way: complex, kind: str, half: float) -> float:
    """Gives how far the support reaches beyond the end."""
    if kind == "guided":
        supports.guide(canvas, end, way)
        return 20
    if not kind:
        canvas.label("?", (end + RIGHT * (half + 4), RIGHT))
    elif kind == "pinned":
        canvas.circle(end + way * 3.5, 3.5)
        if way == DOWN:
            supports.pin(canvas, end + 7 * way, way)
        else:  # The top must be free to sink.
            supports.roller(canvas, end + way * 3.5 + 3.5, RIGHT)
        return 7
    elif kind == "fixed" and way == DOWN:
        symbols.wall(canvas, end, RIGHT * (half + 22), way)
    elif kind == "fixed":
        for side in (LEFT, RIGHT):
            symbols.wall(canvas, end + side * (half + 2) + UP * 12, DOWN * 12, side)
        canvas.rectangle(end - half, end + half + UP * 24)
        return 24
    return 0


def _draw_buckled(canvas: Canvas, base: str, top: str, braced: bool) -> list[str]:
    if not (mode := first_mode(base, top, braced)):
        return []
    sway, factor = mode
    canvas.line([complex(_SWAY * x, _HEIGHT * (1 - i / (len(sway) - 1))) for i, x in enumerate(sway)], _BUCKLED)
    multiple = f"{round(factor, 2):g} × length"
    lines = [as_label(line) for line in ("Buckled shape:", "effective length", f"= {multiple}")]
    canvas.label(lines, (complex(_SWAY + 14, _HEIGHT / 2), RIGHT), flush_left=True)
    return [f"Its buckled shape is drawn over it, and has an effective length of {multiple}."]


@dataclass(frozen=True)
class Column(QuantitySketch):
    base: Choice
    top: Choice
    braced: bool
    buckled: bool

    def formulas(self) -> Iterator[Formula]:
        yield from (self.base.formula, self.top.formula, *super().formulas())

    def draw(self, shown: Disclosure) -> Drawing:
        read = self.readings(shown)
        length, load, offset, width = map(read.label, _UNITS)
        base, top = self.base.word(shown), self.top.word(shown)
        canvas, half, foot = Canvas(), (_PIER if read.keys() & {"eccentricity", "width"} else 4), DOWN * _HEIGHT
        canvas.rectangle(complex(-half), foot + half)
        _draw_end(canvas, foot, DOWN, base, half)
        # Whether the load is inside the middle third decides the stress, so it is drawn to scale or said not to be.
        share = ratio(read["eccentricity"], read["width"], -1, 0, 1) if {"eccentricity", "width"} <= read.keys() else -1
        aside = 2 * half * (0.3 if share < 0 else share) * ("eccentricity" in read)
        tip = UP * _draw_end(canvas, 0j, UP, top, half) + aside
        if aside > half:
            canvas.rectangle(complex(half), aside + 6 + DOWN * 12)
        if self.braced:
            supports.roller(canvas, foot / 2 + half, RIGHT)
        if "load" in read:
            canvas.arrow(tip + UP * 40, tip)
            canvas.label(load, (tip + UP * 40, UP), (tip + UP * 26, RIGHT))
        if "eccentricity" in read:
            canvas.line([tip.imag * 1j + UP * 32, foot], CENTRE)
            if aside:
                symbols.dimension(canvas, tip + UP * 22 - aside, tip + UP * 22, Label(), UP)
            canvas.label(offset, (tip + UP * 22 - aside - 2 - 12 * (aside <= 20), LEFT))
            canvas.label("Not to scale" * (share in (-1, 1)), (foot + DOWN * 52 if width else foot + DOWN * 28, DOWN))
        if width:
            for side in (LEFT, RIGHT):
                canvas.line([foot + side * half + DOWN * 14, foot + side * half + DOWN * 32])
            symbols.dimension(canvas, foot - half + DOWN * 27, foot + half + DOWN * 27, width, DOWN)
        if length:
            for end in (0j, foot):
                canvas.line([end - half - 26, end - half - 46])
            symbols.dimension(canvas, complex(-half - 40), foot - half - 40, length, LEFT)
        sentences = [f"An upright column{length.between(' of length ')}{width.between(', ', ' wide')}."]
        sentences += [f"Its {end} {_ENDS[kind]}." for end, kind in (("base", base), ("top", top)) if kind]
        sentences += ["A brace at mid-height stops sway there."] * self.braced
        sentences += _draw_buckled(canvas, base, top, self.braced) if self.buckled and base and top else []
        if "load" in read:
            line = f"{offset.between('', ' ')}to one side of" if "eccentricity" in read else "along"
            sentences.append(f"A load{load.between(' of ')} pushes down on the top, {line} its axis.")
        return canvas.drawing(" ".join(sentences))


def read(reader: Reader, _: Model | None) -> Column:
    fields = reader.validate(_Schema)
    return Column(
        read_quantities(reader, fields, _UNITS),
        read_choice(reader / "base", fields.base, list(_ENDS)),
        read_choice(reader / "top", fields.top, list(_ENDS)),
        fields.braced,
        fields.buckled,
    )
