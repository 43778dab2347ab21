"""The fields of a plot."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from quizbank.fields.schema import Name, Schema, pattern, shorthand
from quizbank.figures.shared.axes import AxisSchema, Formulas, RangeSchema, rejoined
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.wording import Words

MAX_POINTS, MAX_CURVES, MAX_AREAS, MAX_NOTES, MAX_CORNERS, MAX_CONDITIONS = 24, 16, 8, 12, 100, 10

PointName = Annotated[str, pattern(r"[^\W_][\w'′]{0,11}", "a point's name. Use up to 12 letters or digits, as A or 2s")]
Style = Literal["solid", "dashed", "dotted", "dash-dot", "thin", "dots"]
Along = Literal["straight", "smooth", "power", "exponential", "steps"]


def _as_text(value: Any) -> Any:
    """A list in YAML, as the formula that it looks like."""
    is_flat = isinstance(value, list) and value and all(isinstance(item, str) for item in value)
    return f"[{', '.join(value)}]" if is_flat else value


ListOrFormula = Annotated[str, BeforeValidator(_as_text)]


class PointSchema(Schema):
    at: Any = None
    label: Words | None = None
    mark: Literal["dot", "open", "none"] = "dot"
    guides: bool = False
    p: str | None = None
    T: str | None = None
    dryness: str | None = None
    s: str | None = None
    h: str | None = None
    v: str | None = None
    isentropic_from: str | None = None


class OverSchema(RangeSchema):
    name: Name
    unit: str = ""


class CurveSchema(RangeSchema):
    formula: str | None = None
    x: ListOrFormula | None = None
    y: ListOrFormula | None = None
    over: OverSchema | None = None
    through: list[Any] = Field([], max_length=MAX_CORNERS)
    along: Annotated[list[Along], BeforeValidator(rejoined)] = Field([], max_length=MAX_CORNERS)
    label: Words = ""
    style: Style | None = None
    arrows: bool = False


class AreaSchema(RangeSchema):
    under: str | None = None
    between: Formulas = Field([])
    where: Formulas = Field([], max_length=MAX_CONDITIONS)
    inside: list[Any] = Field([], max_length=MAX_CORNERS)
    along: Annotated[list[Along], BeforeValidator(rejoined)] = Field([], max_length=MAX_CORNERS)
    label: Words = ""


class NoteSchema(Schema):
    text: Words
    at: Any


_AT = BeforeValidator(lambda value: {"at": value} if isinstance(value, list | str) else value)


class PlotSchema(FigureSchema):
    title: Words = ""
    steam: Literal["T-s", "h-s", "p-h", "p-v", "T-v"] | None = None
    x: AxisSchema | None = None
    y: AxisSchema | None = None
    grid: bool = True
    same_scale: bool = False
    points: dict[PointName, Annotated[PointSchema, _AT]] = Field({}, max_length=MAX_POINTS)
    curves: list[Annotated[CurveSchema, shorthand("formula")]] = Field([], max_length=MAX_CURVES)
    areas: list[AreaSchema] = Field([], max_length=MAX_AREAS)
    notes: list[NoteSchema] = Field([], max_length=MAX_NOTES)
