"""The named values of a chart: from a list and its names, or one by one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from quizbank.disclosure.to_scale import TrueValues
from quizbank.drawing.labels import Label, as_label
from quizbank.drawing.lettering import wrapped
from quizbank.fields.reader import Reader
from quizbank.figures.shared.axes import read_coordinate, rejoined
from quizbank.figures.shared.fields import FigureSchema
from quizbank.figures.shared.wording import Wording, Words, read_wording
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.kinds import Special, item_of, shape_of
from quizbank.formulas.units import Unit
from quizbank.numbers import Array

MAX_NAMES = 12
_LONGEST_NAME = 40


class ChartSchema(FigureSchema):
    title: Words = ""
    names: Any = None
    values: Any = None


@dataclass(frozen=True)
class Series:
    formulas: tuple[Formula, ...]
    """One list, or one formula for each name."""
    count: int
    hide: frozenset[str]

    @property
    def shown(self) -> list[Formula]:
        return [formula for formula in self.formulas if self.hide.isdisjoint(formula.names)]

    def numbers(self, values: TrueValues, unit: Unit) -> Array:
        return np.concatenate([values.numbers(formula, unit) for formula in self.formulas])

    @property
    def hidden(self) -> list[bool]:
        """For each value, whether it uses a name that is under `hide`."""
        each = [not self.hide.isdisjoint(formula.names) for formula in self.formulas]
        return each * (self.count // len(each))


@dataclass(frozen=True)
class Names:
    """As written in the file, or else the items of a list."""

    written: tuple[Wording, ...] = ()
    listed: Formula | None = None
    unit: Unit | None = None

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, [self.listed])

    def lines(self, values: TrueValues, widest: float) -> list[list[Label]]:
        if self.listed is None:
            return [name.lines(values, widest) for name in self.written]
        if self.unit:
            texts = [f"{number:.6g}{self.unit.suffix}" for number in values.numbers(self.listed, self.unit)]
        else:
            texts = [str(word)[:_LONGEST_NAME] for word in values.items(self.listed)]
        return [wrapped([as_label(word) for word in text.split() or ["–"]], widest) for text in texts]


def read_series(reader: Reader, unit: Unit, hide: Sequence[str]) -> Series:
    written = reader.data
    if isinstance(written, str):
        formula = read_coordinate(reader, written, unit, may_be_list=True)
        if not (shape := shape_of(reader.kind_of(written))):
            raise reader.error(
                f"'{written[:60]}' is one value. Give a list, or values by name, as {{Rent: a, Food: b}}."
            )
        series = Series((formula,), shape[0], frozenset(hide))
    else:
        entries = written.items() if isinstance(written, dict) else enumerate(rejoined(written) or ())
        formulas = []
        for key, text in entries:
            if not isinstance(text, str):
                raise (reader / key).error("This must be one value. Put a formula in 'quotes' if it holds a comma.")
            formulas.append(read_coordinate(reader / key, text, unit))
        series = Series(tuple(formulas), len(formulas), frozenset(hide))
    if not 0 < series.count <= MAX_NAMES:
        raise reader.error(f"There are {series.count} values here. Give from 1 to {MAX_NAMES}.")
    return series


def _wordings(reader: Reader, texts: Sequence[Any]) -> tuple[Wording, ...]:
    if not all(isinstance(text, str) and 0 < len(text.strip()) <= _LONGEST_NAME for text in texts):
        raise reader.error(f"Each name must be some words, of up to {_LONGEST_NAME} characters. Mend them.")
    return tuple(read_wording(reader, text) for text in texts)


def read_names(reader: Reader, fields: ChartSchema, sources: Sequence[Reader], series: Sequence[Series]) -> Names:
    """`sources` are where the series are written."""
    place, keyed = reader / "names", [source for source in sources if isinstance(source.data, dict)]
    if keyed and fields.names is not None:
        raise place.error("These values have names of their own. Remove 'names'.")
    for source in (source for source in keyed if list(source.data) != list(keyed[0].data)):
        raise source.error("Every series needs the same names, in the same order. Mend this one.")
    if keyed or isinstance(fields.names, list):
        names = Names(_wordings(keyed[0], list(keyed[0].data)) if keyed else _wordings(place, fields.names))
        count = len(names.written)
    elif isinstance(fields.names, str) and len(shape := shape_of(kind := place.kind_of(fields.names))) == 1:
        formula, count = place.formula(fields.names, None), shape[0]
        own = next((place.units[name] for name in formula.names if name in place.units), place.unit(""))
        if item_of(kind) not in (Special.WORD, own.dimension):
            raise place.error("These names are neither words nor a list with a unit. Make them a given or a step.")
        names = Names((), formula, None if item_of(kind) is Special.WORD else own)
    else:
        raise place.error("These values need 'names'. Write them as [Jan, Feb, Mar], or name a list of words.")
    for source, each in zip(sources, series, strict=True):
        if each.count != count:
            raise source.error(f"There are {each.count} values here, and {count} names. Give each value one name.")
    return names
