"""`kind: beam_section`: a beam's cross-section with its sizes. The neutral axis is left for the student to find."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from quizbank.definition.disclosure import Disclosure, Reading
from quizbank.definition.model import Model
from quizbank.drawing import symbols
from quizbank.drawing.canvas import BODY, HIDDEN, Canvas, Drawing, Pen
from quizbank.drawing.labels import as_label
from quizbank.drawing.placement import DOWN, LEFT, RIGHT, UP
from quizbank.fields.reader import Reader
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.measures import measure, ratio, thickness
from quizbank.figures.shared.proportions import share_of
from quizbank.formulas.evaluate import Formula
from quizbank.sections.fields import SectionFormulas, SectionSchema, read_section

_SIZE = 104
_NAMES = {
    "rectangle": "a rectangle",
    "circle": "a solid circle",
    "tube": "a round tube",
    "triangle": "a triangle on its base",
    "box": "a rectangular box",
    "I": "an I",
    "unequal_I": "an I with unequal flanges",
    "channel": "a channel with its web upright",
    "T": "a T with its flange on top",
    "inverted_T": "a T with its flange below",
    "trough": "a channel that opens upward",
}
_SIZE_NAMES = {
    "flange": "flange thickness",
    "web": "web thickness",
    "bottom_width": "bottom flange width",
    "bottom_flange": "bottom flange thickness",
    "outer": "outer diameter",
    "inner": "inner diameter",
}


class _Schema(FigureSchema, SectionSchema):
    pass


def _mirrored(right_half: list[complex]) -> list[complex]:
    return [*right_half, *(-point.conjugate() for point in reversed(right_half))]


def draw_outline(
    canvas: Canvas,
    top: complex,
    shape: str,
    h: float,
    halves: tuple[float, float],
    flanges: tuple[float, float],
    w: float,
) -> None:
    """A straight-sided shape, `h` deep with a web `w` thick. Each pair is the upper and then the lower."""
    (b, b2), (t, t2) = halves, flanges
    above = [complex(b), complex(b, t), complex(w / 2, t)]
    below = [complex(w / 2, h - t2), complex(b2, h - t2), complex(b2, h)]
    corners = [complex(b), complex(b, h)]
    hollow = [complex(b - w, t), complex(b - w, h - t)]
    notch = [complex(w - b, t), complex(w - b, h - t)]
    outline = {
        "triangle": _mirrored([0j, complex(b, h)]),
        "I": _mirrored(above + below),
        "unequal_I": _mirrored(above + below),
        "T": _mirrored([*above, complex(w / 2, h)]),
        "inverted_T": _mirrored([complex(w / 2), *below]),
        "trough": _mirrored([hollow[1], complex(b - w), *corners]),
        "channel": [complex(-b), *above[:2], *notch, *below[1:], complex(-b, h)],
    }.get(shape, _mirrored(corners))
    canvas.shape([top + point for point in outline], BODY, solid=False)
    if shape == "box":  # Traced the other way round, it leaves a hole in the fill.
        canvas.shape([top + point for point in reversed(_mirrored(hollow))], BODY, solid=False)


@dataclass(frozen=True)
class SectionView:
    shape: str
    sizes: Mapping[str, Reading]
    fibres: Mapping[str, Reading]
    """Those whose depths the student is told."""

    @property
    def words(self) -> str:
        sizes = (f", {_SIZE_NAMES.get(name, name)} {size.label}" for name, size in self.sizes.items() if size.label)
        fibres = (f", {name} {depth.label} below the top" for name, depth in self.fibres.items())
        return _NAMES[self.shape] + "".join((*sizes, *fibres))

    def _mark_fibres(self, canvas: Canvas, top: complex, half_width: float, height: float, whole: Reading) -> None:
        for name, depth in self.fibres.items():
            level = top + DOWN * height * ratio(depth, whole, 0.3, 0, 1)
            canvas.line([level - half_width - 8, level + half_width], HIDDEN)
            canvas.label([as_label(f"{name},"), depth.label + " down"], (level - half_width - 8, LEFT), leader=True)

    def paint(self, canvas: Canvas, top: complex) -> None:
        """Hangs the section, with the labels above it, from the point `top`."""
        if self.shape in ("circle", "tube"):
            self._round(canvas, top + DOWN * (_SIZE / 2 - 6))
        else:
            self._straight_sided(canvas, top + DOWN * 40)

    def _round(self, canvas: Canvas, centre: complex) -> None:
        outer, inner = self.sizes.get("outer") or self.sizes["diameter"], self.sizes.get("inner")
        radius = _SIZE / 2 - 12
        bore = radius * share_of(inner, outer)
        canvas.circle(centre, radius, Pen(fill=BODY.fill, opacity=BODY.opacity), hole=bore)
        for size, half, way in ((outer, radius, RIGHT), (inner, bore, LEFT)):
            if size and half:
                canvas.circle(centre, half)
            if size and half and size.label:
                ends = [centre + way * (radius + 14) + side * half for side in (UP, DOWN)]
                for end in ends:
                    canvas.line([complex(centre.real, end.imag) + 4 * way, end + 4 * way])
                symbols.dimension(canvas, ends[0], ends[1], "Ø" + size.label, way)
        self._mark_fibres(canvas, centre + UP * radius, radius, 2 * radius, outer)

    def _straight_sided(self, canvas: Canvas, top: complex) -> None:
        sizes, shape = self.sizes, self.shape
        aspect = ratio(sizes["width"], sizes["depth"], 0.65, 0.3, 3)
        lower = ratio(sizes["bottom_width"], sizes["width"], 1.3, 0.4, 2.5) if shape == "unequal_I" else 1
        h = _SIZE / max(1, aspect * max(1, lower) / 1.3)
        b, b2 = h * aspect / 2, h * aspect * lower / 2
        t, t2 = (
            h * ratio(sizes[name], sizes["depth"], 0.13, 0.06, 0.4) if name in sizes else 0
            for name in ("flange", "bottom_flange" if shape == "unequal_I" else "flange")
        )
        w = max(5, 2 * b * ratio(sizes["web"], sizes["width"], 0.14, 0, 0.4)) if "web" in sizes else 0
        draw_outline(canvas, top, shape, h, (b, b2), (t, t2), w)

        on_its_base = shape in ("triangle", "inverted_T", "trough")
        level, way = (top + DOWN * h, DOWN) if on_its_base else (top, UP)
        measure(canvas, level - b, level + b, way, sizes["width"])
        measure(canvas, top + max(b, b2), top + complex(max(b, b2), h), RIGHT, sizes["depth"])
        if shape == "unequal_I":
            measure(canvas, top + complex(-b2, h), top + complex(b2, h), DOWN, sizes["bottom_width"])
            measure(canvas, top + complex(-b2, h - t2), top + complex(-b2, h), LEFT, sizes["bottom_flange"])
        if w:
            edge = top + complex(-b, h - t if on_its_base else 0)
            measure(canvas, edge, edge + DOWN * t, LEFT, sizes["flange"])
            face = top + complex(
                -b if shape in ("box", "channel", "trough") else -w / 2, h * (0.6 - 0.25 * on_its_base)
            )
            thickness(canvas, face, face + w, sizes["web"])
        self._mark_fibres(canvas, top, b, h, sizes["depth"])


def view_of(section: SectionFormulas, shown: Disclosure, fibres: Mapping[str, Formula]) -> SectionView:
    sizes = {name: shown.read(size, "mm") for name, size in section.sizes.items()}
    depths = {name.replace("_", " "): shown.read(depth, "mm") for name, depth in fibres.items()}
    return SectionView(section.shape, sizes, {name: d for name, d in depths.items() if d.label and not d.unknown})


@dataclass(frozen=True)
class SectionSketch:
    section: SectionFormulas

    def formulas(self) -> Iterable[Formula]:
        return self.section.sizes.values()

    def draw(self, shown: Disclosure) -> Drawing:
        canvas, view = Canvas(), view_of(self.section, shown, {})
        view.paint(canvas, 0j)
        return canvas.drawing(f"A cross-section: {view.words}.")


def read(reader: Reader, _: Model | None) -> SectionSketch:
    return SectionSketch(read_section(reader, reader.validate(_Schema)))
