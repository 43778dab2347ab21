"""A table as a part of a question."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar, Self, cast

import numpy as np

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.calculation import Calculation
from quizbank.definition.grid import Grid, Place, unit_of_all
from quizbank.definition.part import Drawn, Part
from quizbank.definition.task import Exporter, Task
from quizbank.definition.workings import Objection, Workings
from quizbank.fields.document import Path
from quizbank.formulas.evaluate import Formula
from quizbank.parts.number import NumberPart
from quizbank.parts.table import exporting, rekeying
from quizbank.parts.table.key import TableKey, in_one_table


@dataclass(frozen=True, kw_only=True)
class TablePart(Part):
    type: ClassVar[str] = "table"

    grid: Grid = field()
    any_order: bool = False
    any_scale: bool = False
    partial_credit: bool = True
    say: str = ""

    @cached_property
    def cells(self) -> tuple[NumberPart, ...]:
        """Those that are asked for. A cell's index here is its slot in an answer."""
        return cast(tuple[NumberPart, ...], tuple(self.grid.asked.values()))

    @cached_property
    def lines(self) -> list[range]:
        """The slots that change places together, or that are multiplied together."""
        height, width = self.grid.shape
        size = height * width
        if 1 in (height, width):
            return [range(size)] if self.any_scale else [range(slot, slot + 1) for slot in range(size)]
        if self.any_scale:
            return [range(column, size, width) for column in range(width)]
        return [range(start, start + width) for start in range(0, size, width)]

    @property
    def numbers(self) -> tuple[AskedNumber, ...]:
        return self.cells

    def key(self, variant: Drawn) -> TableKey:
        keys = in_one_table([cell.key(variant) for cell in self.cells], variant.workings)
        return TableKey(keys, self.grid, self.any_order, self.any_scale)

    def formulas(self) -> Iterator[Formula]:
        yield from super().formulas()
        yield from (cell.formula for cell in self.grid.filled)

    def prose(self) -> Iterator[tuple[Path, str]]:
        yield ("say",), self.say

    def faults(self, workings: Workings) -> Iterator[Objection]:
        mend = "Add a 'require' that rules such draws out."
        for cell in self.grid.filled:
            if cell.unit:
                problem = f"A cell that part '{self.name}' shows is not finite. {mend}"
                yield Objection(~np.isfinite(workings.of(cell.formula)), problem, cell.formula.line)
        for line in self.lines if self.any_scale else ():
            is_zero = np.all([workings.of(self.cells[slot].answer) == 0 for slot in line], axis=0)
            yield Objection(
                is_zero, f"A vector of part '{self.name}' is zero, so it has no direction. {mend}", self.line
            )

    def instruction(self, notation: Mapping[str, str]) -> str:
        is_vector, sentences = 1 in self.grid.shape, []
        if self.any_order:
            sentences.append("Give them in any order." if is_vector else "Give the rows in any order.")
        if self.any_scale:
            sentences.append(f"Any multiple{'' if is_vector else ' of a column'} is right, other than zero.")
        return " ".join(filter(None, [*sentences, self._rounding(notation)]))

    def _rounding(self, notation: Mapping[str, str]) -> str:
        """What the cells ask for, said once for all that ask the same."""
        asking: dict[str, list[Place]] = defaultdict(list)
        for place, cell in zip(self.grid.asked, self.cells, strict=True):
            asking[cell.instruction(notation)].append(place)
        if len(asking) == 1:
            return next(iter(asking))
        return " ".join(f"{self._named(places)}: {words}" for words, places in asking.items() if words)

    def _named(self, places: list[Place]) -> str:
        names = [self.grid.label(place) for place in places]
        for axis, name in ((0, self.grid.row_name), (1, self.grid.column_name)):
            lines = dict.fromkeys(place[axis] for place in places)
            if len(lines) < len(names) and places == [place for place in self.grid.asked if place[axis] in lines]:
                names = list(map(name, lines))
        listed = "; ".join(names)
        return f"C{listed[1:]}" if listed.startswith("column ") else listed

    @property
    def unit_shown(self) -> str:
        return (unit_of_all(self.cells) or "") if self.grid.units_go == "once" else ""

    def _with_cells(self, changed: Mapping[Place, Part]) -> Self:
        cells = tuple(
            tuple(
                changed[row, column].numbers[0] if (row, column) in changed else cell
                for column, cell in enumerate(line)
            )
            for row, line in enumerate(self.grid.cells)
        )
        return replace(self, grid=replace(self.grid, cells=cells))

    @property
    def _by_place(self) -> dict[Place, NumberPart]:
        return dict(zip(self.grid.asked, self.cells, strict=True))

    def with_key(self, text: str, question: Calculation) -> Self:
        places, rest = rekeying.chosen_cells(text, self.grid)
        formulas, cells = (
            zip(places, rekeying.formulas_for(places, rest, self.grid, question), strict=True),
            self._by_place,
        )
        return self._with_cells({place: cells[place].with_key(formula, question) for place, formula in formulas})

    def also_accepting(self, text: str, question: Calculation) -> Sequence[Part]:
        places, rest = rekeying.chosen_cells(text, self.grid)
        cells = self._by_place
        return [self._with_cells({place: cells[place].also_accepting(rest, question)[0] for place in places})]

    def after_a_step_changes(self, follows: Callable[[Formula], bool]) -> Self:
        cells = self._by_place.items()
        return self._with_cells({at: cell.after_a_step_changes(follows) for at, cell in cells if follows(cell.answer)})

    def exported(self, variant: Drawn, exporter: Exporter) -> Task:
        cells = [cell.exported(variant, exporter) for cell in self.cells]
        if not self.partial_credit or self.any_scale:
            exporter.note(f"Each cell of part '{self.name}' now earns its own share of the marks.")
        task = exporting.table_task(self.name, cells, self.key(variant), self.lines, exporter)
        return replace(
            task, instruction=f"{task.instruction} {self._rounding(variant.workings.question.symbols)}".strip()
        )
