"""`kind: sketch`: named points placed by formulas, and the symbols of the kit drawn at them."""

from typing import Any, Literal

from pydantic import Field

from quizbank.definition.model import Model
from quizbank.errors import Errors
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Label, Name
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.sketch.captions import read_text
from quizbank.figures.sketch.figure import DataSketch
from quizbank.figures.sketch.items import Item, read_item
from quizbank.figures.sketch.points import PointReader
from quizbank.figures.sketch.sizes import SizeReader

MOST_NAMED_POINTS = 80
MOST_ITEMS = 80
MOST_POINTS_DRAWN = 400
LONGEST_DESCRIPTION = 1000
_TRIALS, _TRIALS_WITH_MEETINGS = 8, 100


class _Schema(FigureSchema):
    points: dict[Label, Any] = Field({}, max_length=MOST_NAMED_POINTS)
    draw: list[Any] = Field(min_length=1, max_length=MOST_ITEMS)
    view: Literal["flat", "isometric"] = "flat"
    size: float = Field(1, ge=0.3, le=2)
    to_scale: bool = False
    draw_as: dict[Name, str] = Field({}, max_length=40)
    description: str = Field("", max_length=LONGEST_DESCRIPTION)


def read(reader: Reader, _: Model | None) -> DataSketch:
    fields, errors = reader.validate(_Schema), Errors()
    sizes = SizeReader()
    points = PointReader(sizes, list(fields.points), is_isometric=fields.view == "isometric")
    for name in fields.points:
        with errors.noting():
            points.define(reader / "points" / name, name)
    items: list[Item] = []
    for index in range(len(fields.draw)):
        with errors.noting():
            items += read_item(reader / "draw" / index, points)
    errors.raise_any()
    if len(items) > 2 * MOST_ITEMS or sum(len(item.points) for item in items) > MOST_POINTS_DRAWN:
        raise (reader / "draw").error(
            f"A sketch can draw {2 * MOST_ITEMS} symbols on {MOST_POINTS_DRAWN} points in all. Split it in two."
        )
    stand_ins = {name: sizes.stand_in(reader / "draw_as" / name, name, fields.draw_as) for name in fields.draw_as}
    description = read_text(reader / "description", fields.description)
    can_fail = any(isinstance(point, dict) and "meet" in point for point in fields.points.values())
    trials = _TRIALS_WITH_MEETINGS if can_fail else _TRIALS
    return DataSketch(
        points.placings, items, sizes.all, stand_ins, description, fields.size, fields.to_scale, reader.line, trials
    )
