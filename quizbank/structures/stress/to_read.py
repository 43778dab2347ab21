"""`diagram: mohr`: Mohr's circle in a question, to be read or as an option."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import ToScale, TrueValues
from quizbank.drawing.graphs.traced import TracedDrawing
from quizbank.drawing.labels import Label, maths
from quizbank.errors import AuthorError
from quizbank.fields.reader import Reader
from quizbank.fields.schema import AS_LIST
from quizbank.figures.shared.fields import FigureSchema
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import Unit
from quizbank.structures.shared.models import model_to_draw
from quizbank.structures.shared.to_read import Told, refuse_hide, told
from quizbank.structures.stress import mohr
from quizbank.structures.stress.model import StressModel
from quizbank.structures.stress.solver import CONSTANTS

_SIZE_OF_AN_OPTION = 0.68
_FLATTENED = 0.25


class _Schema(FigureSchema):
    diagram: Literal["mohr"]
    of: Literal["stress", "strain"] | None = None
    show: Annotated[list[Literal["faces", "principal", "centre", "radius"]], AS_LIST] = Field([])


@dataclass(frozen=True)
class _PlainCircle(mohr.Circle):
    """The circle in the plane alone, without the angles and the results that a solution adds."""

    show: frozenset[str] = frozenset()
    scale_wanted: float = 0

    @property
    def _outer(self) -> list[float]:
        return []

    @property
    def scale(self) -> float:
        return self.scale_wanted or super().scale

    def _turns(self) -> Iterator[tuple[Label, Label, str]]:
        yield from ()

    def _equated(self, name: str, result: str, sign: int = 1) -> Label:
        return self._label(result, sign).between(maths(symbol(name)) + " = ")

    def _key(self) -> list[Label]:
        lines = []
        for letter, normal, shear, sign in list(self._points())[: 2 * ("faces" in self.show)]:
            first, second = self._equated(self.normal, normal), self._equated(self.shear, shear, sign)
            lines += [maths(letter) + ": " + first + ", " + second] * bool(first and second)
        if "principal" in self.show:
            lines += [self._equated(f"{self.normal}_{end}", f"{self.normal}_{end}") for end in "12"]
        lines += [next(self._construction())] if "centre" in self.show else []
        lines += [self._radius()] if "radius" in self.show else []
        return [line for line in lines if line]

    def marked(self) -> dict[str, complex]:
        """With positive shear downward, as it is drawn."""
        points = {
            letter: complex(self._own(normal), sign * self._own(shear) * self._halving)
            for letter, normal, shear, sign in self._points()
        }
        ends = {f"{self.normal}_{end}": complex(self._own(f"{self.normal}_{end}")) for end in "12"}
        return {**points, **{str(maths(symbol(name))): at for name, at in ends.items()}}


@dataclass(frozen=True, eq=False)
class MohrDiagram(ToScale):
    model: StressModel
    of: str
    show: frozenset[str]
    is_symbolic: bool

    def formulas(self) -> Iterator[Formula]:
        return self.model.formulas()

    def readable(self) -> Iterator[Formula]:
        if self.show and not self.is_symbolic:
            unseen = (
                *CONSTANTS,
                "alpha",
                "heating",
                "sigma_z",
                "tau_yz",
                "tau_zx",
                "epsilon_z",
                "gamma_yz",
                "gamma_zx",
            )
            yield from (formula for name, formula in self.model.fields.items() if name not in unseen)
            yield from (reading for _, reading in self.model.gauges.values())

    def _circle(self, values: TrueValues, scale: float = 0) -> tuple[_PlainCircle, Told]:
        if reason := next((reason for rows, reason in values.variant.workings.solved.faults if rows.any()), None):
            raise AuthorError(f"This circle cannot be drawn. {reason}")
        known = told(values, writes=bool(self.show))
        results = mohr.results_of(self.model, known)
        return _PlainCircle(known, results, list(self.model.planes), *mohr.KINDS[self.of], self.show, scale), known

    def numbers_written(self, values: TrueValues) -> list[tuple[float, Unit]]:
        circle, known = self._circle(values)
        circle.drawing()
        return known.written

    def _scale(self, values: TrueValues) -> float:
        """Options with numbers on them have one scale, unless that would shrink one of them to a dot."""
        own = self._circle(values)[0].scale
        peers = ((peer.figure.sketch, peer) for peer in values.peers if self.show and values.figure.peers)
        scales = [each._circle(peer)[0].scale for each, peer in peers if isinstance(each, MohrDiagram)] or [own]
        shared = min(scales) if min(scales) >= _FLATTENED * max(scales) else own
        return shared * (_SIZE_OF_AN_OPTION if values.figure.is_option else 1)

    def drawn(self, values: TrueValues) -> TracedDrawing:
        circle, known = self._circle(values, self._scale(values))
        drawing, marked = circle.drawing(), circle.marked()
        largest = max(map(abs, marked.values())) or 1

        def share(value: float) -> str:
            return f"{5 * round(20 * value / largest)}%".replace("-", "−")

        places = "; ".join(f"{name} is at ({share(at.real)}, {share(at.imag)})" for name, at in marked.items())
        described = drawing.described(f"{drawing.description} As shares of the largest {self.of}: {places}.")
        traces = [(name, [np.array([at * circle.scale])]) for name, at in marked.items()]
        return TracedDrawing.of(described, traces, [self.of, *known.labels])


def read(reader: Reader, model: Model | None) -> MohrDiagram:
    fields = reader.validate(_Schema)
    model = model_to_draw(reader, model, StressModel)
    refuse_hide(reader, fields)
    of = fields.of or ("stress" if model.from_stresses or not model.from_strains else "strain")
    if f"model.{mohr.KINDS[of][1]}_x" not in model.results:
        raise (reader / "of").error(f"This model has no {of}, since it has no elastic constants. Give it E and nu.")
    return MohrDiagram(model, of, frozenset(fields.show), fields.labels == "symbols")
