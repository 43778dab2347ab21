"""An axis of a plot or a chart, as an author writes it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.graphs.frame import Ruler
from quizbank.drawing.graphs.scales import Scale, fitted
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.lettering import from_latex
from quizbank.errors import QuestionError
from quizbank.fields.reader import Reader
from quizbank.fields.schema import Name, Schema
from quizbank.figures.shared.wording import Wording, Words, read_wording
from quizbank.formulas.dimensions import Scope, cost_of
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Special, fits, item_of, shape_of
from quizbank.formulas.quantity import NUMBER, Quantity
from quizbank.formulas.tree import LIST, Apply, Constant, Node, substitute, variable, walk
from quizbank.formulas.tree import Name as Named
from quizbank.formulas.typeset import symbol
from quizbank.formulas.units import RATE, Unit
from quizbank.numbers import Array

MAX_COST = 20_000
"""Of a curve's formula at one of its points."""

_BARE = "none"
_LONGEST_NAME = 20
_FLATTENED = 0.1
"""Options keep their own scales if one of them would fill less than this share of a common one."""


def rejoined(value: Any) -> Any:
    """YAML cuts `[a, max(b, c)]` at every comma. One value stands for a list of one."""
    if isinstance(value, str):
        return [value]
    if not isinstance(value, list):
        return value
    items: list[Any] = []
    for item in value:
        if items and isinstance(item, str) and isinstance(items[-1], str) and _is_open(items[-1]):
            items[-1] += f", {item}"
        else:
            items.append(item)
    return items


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")")


Formulas = Annotated[list[str], BeforeValidator(rejoined)]


class RangeSchema(Schema):
    start: str | None = Field(None, alias="from")
    to: str | None = None


class AxisSchema(RangeSchema):
    name: Name | None = None
    label: Words | None = None
    unit: str = ""
    log: bool = False
    ticks: Formulas | None = Field(None, max_length=12)


@dataclass(frozen=True)
class Axis:
    name: str
    unit: Unit
    label: Wording | None
    """None if its name is its title."""
    low: Formula | None
    high: Formula | None
    log: bool
    marks: tuple[Formula, ...] | None
    """None if it has round numbers."""
    line: int

    @property
    def is_numbered(self) -> bool:
        return self.marks is None

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.low, self.high, *(self.marks or ())))

    def margins(self, coordinates: Iterable[Formula]) -> Iterator[Formula]:
        """From the low end to the high, and from each coordinate to each end."""
        floor = self.low or (Formula.fixed_at(self.unit.to_si(0)) if self.log else None)
        for each in filter(None, (self.high, *coordinates)):
            pairs = ((each, floor), (None if each is self.high else self.high, each))
            yield from (Formula(Apply("-", (upper.tree, lower.tree))) for upper, lower in pairs if upper and lower)

    def _ends(self, values: TrueValues) -> tuple[float | None, float | None]:
        low, high = (values.number(end, self.unit) if end else None for end in (self.low, self.high))
        error = values.variant.question.error
        if low is not None and high is not None and high - low <= 1e-9 * abs(high):
            raise error(f"This axis runs from {low:.4g} to {high:.4g}. Make 'to' larger than 'from'.", self.line)
        if self.log and any(end is not None and end <= 0 for end in (low, high)):
            raise error("A log axis cannot reach zero. Give it a 'from' and a 'to' above zero.", self.line)
        return low, high

    def scale_for(self, reached: Sequence[tuple["Axis", TrueValues, Array]], own: TrueValues) -> Scale:
        """`reached` holds the axis of each option, this one among them, with the values that it has to show."""
        ends, shown, mine = list[tuple[float | None, float | None]](), [], 0
        for axis, values, numbers in reached:
            if (axis.unit, axis.log, axis.is_numbered) == (self.unit, self.log, self.is_numbered):
                mine = len(ends) if values.figure.sketch is own.figure.sketch else mine
                ends.append(axis._ends(values))
                shown.append(np.append(numbers, [values.number(mark, self.unit) for mark in axis.marks or ()]))
        scales = [self._fitted(numbers, *pair) for numbers, pair in zip(shown, ends, strict=True)]
        # With no numbers to go by, the size of one option beside another could only be a hint or a trap.
        if len(scales) == 1 or self.marks == ():
            return scales[mine]
        lows, highs = ([end for end in column if end is not None] for column in zip(*ends, strict=True))
        shared = self._fitted(
            np.concatenate([*shown, lows, highs]),
            min(lows) if len(lows) == len(ends) else None,
            max(highs) if len(highs) == len(ends) else None,
        )
        filled = [shared.share(scale.high) - shared.share(scale.low) for scale in scales]
        is_flattened = any(share < _FLATTENED and np.any(each) for share, each in zip(filled, shown, strict=True))
        return scales[mine] if is_flattened else shared

    def _fitted(self, numbers: Array, low: float | None, high: float | None) -> Scale:
        return fitted(numbers, low, high, log=self.log, numbered=self.is_numbered, in_degrees=self.unit.text == "deg")

    def ruler(self, scale: Scale, values: TrueValues) -> Ruler:
        if self.label is not None:
            title = self.label.label(values)
        else:
            title = from_latex(symbol(self.name, values.variant.question.symbols)) if self.name else Label()
        if self.marks is None:
            unit = as_label(self.unit.shown)
            return Ruler(scale, title + unit.between(" (", ")") if title else unit)
        marks = [(values.number(at, self.unit), values.mark(at, self.unit, with_unit=True)) for at in self.marks]
        return Ruler(scale, title, marks)


def _in_unit(tree: Node, unit: Unit) -> Node | None:
    """For a bare number, or a list of them."""
    match tree:
        case Constant(quantity) if not quantity.unit.factors:
            return Constant(Quantity(quantity.number, unit))
        case Apply("neg", (Constant(quantity),)) if not quantity.unit.factors:
            return Constant(Quantity(-quantity.number, unit))
        case Apply(op, args) if op == LIST:
            items = [item for arg in args if (item := _in_unit(arg, unit))]
            return Apply(LIST, tuple(items)) if len(items) == len(args) else None
    return None


def bracketed(text: str) -> str:
    """Inside [ ] and { } YAML allows no brackets, so a quantity may be written `5 mm` as a given is."""
    number, _, unit = text.strip().partition(" ")
    if re.fullmatch(NUMBER, number) and re.fullmatch(r"[^\W\d][^\[\] ]*|[%°]\w?", unit):
        return f"{number} [{unit}]"
    return text


def knowing(reader: Reader, variables: Mapping[str, Unit]) -> Reader:
    """A variable hides any given or step of its name."""
    scope: Scope = {**reader.scope, **{name: unit.dimension for name, unit in variables.items()}}
    return reader.knowing(scope, {**reader.units, **variables})


def with_variables(reader: Reader, formula: Formula, variables: Mapping[str, Unit]) -> Formula:
    if cost_of(formula.tree, knowing(reader, variables).scope) > MAX_COST:
        raise reader.error(
            f"This takes more than {MAX_COST:,} operations at each point of the curve. "
            "Move what does not change along the curve into a step."
        )
    return Formula(substitute(formula.tree, {name: variable(name) for name in variables}), formula.line)


def read_coordinate(
    reader: Reader, text: str, unit: Unit, variables: Mapping[str, Unit] | None = None, *, may_be_list: bool = False
) -> Formula:
    """A value along an axis. A bare number is in the unit of that axis."""
    text, inner = bracketed(text), knowing(reader, variables or {})
    kind = inner.kind_of(text)
    shape = shape_of(kind) if may_be_list and len(shape_of(kind)) == 1 else ()
    if shape == shape_of(kind) and (tree := _in_unit(inner.tree(text), unit)):
        return Formula(tree, reader.line)
    if not fits(item := item_of(kind), unit.dimension):
        raise _mismatch(reader, text, item, unit)
    formula = inner.formula(text, unit, shape)
    _refuse_turns(inner, formula, unit)
    return with_variables(reader, formula, variables) if variables else formula


def _mismatch(reader: Reader, text: str, found: object, unit: Unit) -> QuestionError:
    has = f"is in {unit.text}" if unit.text else "has no 'unit'"
    mend = "Give a number." if isinstance(found, Special) else "Mend the formula, or the 'unit' of the axis."
    return reader.error(f"The dimensions disagree: '{text.strip()[:80]}' gives {found}, and its axis {has}. {mend}")


def _refuse_turns(reader: Reader, formula: Formula, unit: Unit) -> None:
    if unit.dimension != RATE or Named("pi") in walk(formula.tree):
        return
    units = [reader.units[name] for name in formula.names if name in reader.units]
    units += [node.quantity.unit for node in walk(formula.tree) if isinstance(node, Constant)]
    rates = [own for own in units if own.dimension == RATE]
    if rates and all(not np.isclose(own.to(unit), own.scale / unit.scale) for own in rates):
        mend = "Divide it by 2 * pi" if unit.turns else "Multiply it by 2 * pi"
        raise reader.error(
            f"This is in {rates[0].text} and its axis is in {unit.text}, so it would be drawn out by 2π. "
            f"{mend}, or change the 'unit' of the axis."
        )


def read_range(reader: Reader, fields: RangeSchema, unit: Unit) -> tuple[Formula | None, Formula | None]:
    low = read_coordinate(reader / "from", fields.start, unit) if fields.start else None
    return low, read_coordinate(reader / "to", fields.to, unit) if fields.to else None


def read_axis(reader: Reader, fields: AxisSchema) -> Axis:
    unit = (reader / "unit").unit(fields.unit)
    if len(fields.name or "") > _LONGEST_NAME:
        raise (reader / "name").error("This name is too long for an axis. Shorten it, and put the words under 'label'.")
    marks = None
    if fields.ticks is not None:
        texts = [] if fields.ticks == [_BARE] else fields.ticks
        marks = tuple(read_coordinate(reader / "ticks", text, unit) for text in texts)
    label = None if fields.label is None else read_wording(reader / "label", fields.label, one_line=True)
    return Axis(fields.name or "", unit, label, *read_range(reader, fields, unit), fields.log, marks, reader.line)
