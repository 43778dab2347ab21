"""The values that a calculated question draws from. They stay pure numbers, as its formulas take them."""

import itertools
import re
from decimal import Decimal

import numpy as np

from quizbank.errors import AuthorError
from quizbank.exchange.inward.draft import Draft, written
from quizbank.formulas import grammar
from quizbank.formulas.evaluate import Formula
from quizbank.numbers import Array

MAX_ROWS = 2000


class Dataset:
    """Rows of values that are drawn together, and all that is worked out from them."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._taken: set[str] = set()
        self._listed: list[str] = []
        self._columns: dict[str, Array] = {}
        self._size = 1
        self._usable = np.ones(1, bool)

    def new_name(self, wanted: str) -> str:
        stem = re.sub("[^A-Za-z0-9]+", "_", wanted).strip("_")[:30]
        stem = stem if stem[:1].isalpha() and stem.lower() not in grammar.RESERVED else f"v{stem}"
        if len(self._taken) > 200:
            raise AuthorError("It has more than 200 variables and formulas.")
        names = itertools.chain([stem], (f"{stem}{count}" for count in itertools.count(2)))
        self._taken.add(name := next(each for each in names if each not in self._taken))
        return name

    def add_rows(self, columns: dict[str, list[Decimal]]) -> None:
        if len(next(iter(columns.values()))) > MAX_ROWS:
            self._draft.note(f"Only the first {MAX_ROWS} sets of values are kept.")
        for name, values in columns.items():
            self._listed.append(name)
            self._columns[name] = np.array(values[:MAX_ROWS], float)
            self._size = len(self._columns[name])
        self._usable = np.ones(self._size, bool)

    def add_range(self, name: str, low: Decimal, high: Decimal, places: Decimal) -> None:
        """For a variable with no values listed. Call it after `add_rows`."""
        self._draft.note(f"The file lists no values for '{name}', so it is drawn evenly from its range.")
        step = Decimal(1).scaleb(-int(min(max(places, Decimal(0)), Decimal(10))))
        low, high = (end.to_integral_value() * step for end in sorted((low / step, high / step)))
        while (high - low) / step >= 10**9:
            step *= 10
            high = low + ((high - low) / step).to_integral_value("ROUND_FLOOR") * step
        self._draft.given[name] = {"from": written(low), "to": written(high), "step": written(step)}

    def values(self, formula: str) -> Array | None:
        """In each row; None if it depends on a range."""
        program = Formula(grammar.parse(formula))
        if not self._columns.keys() >= set(program.names):
            return None
        return np.broadcast_to(program(self._columns), self._size)

    def drop(self, rows: Array, why: str) -> None:
        if count := int((rows & self._usable).sum()):
            self._usable &= ~rows
            if not self._usable.any():
                raise AuthorError(f"In every one of its sets of values, {why}.")
            self._draft.note(f"{count} of its {self._size} sets of values were left out, since {why}.")

    def _define(self, wanted: str, formula: str) -> str:
        name = self.new_name(wanted)
        if (values := self.values(formula)) is not None:
            self._columns[name] = values
        return name

    def step(self, wanted: str, formula: str) -> str:
        name = self._define(wanted, formula)
        self._draft.steps[name] = formula
        return name

    def printed(self, formula: str, figures: int = 12) -> str:
        """The name of a value that the text shows."""
        if formula in self._taken:
            return formula
        fields = {"formula": formula, "sigfigs": str(figures)}
        name = next((name for name, given in self._draft.given.items() if given == fields), None)
        if name is None:
            self._draft.given[name := self._define("shown", formula)] = fields
        return name

    def covers_all(self, rows: Array) -> bool:
        return bool(rows[self._usable].all())

    def drop_unworkable(self) -> None:
        for name in (*self._draft.given, *self._draft.steps):
            if (values := self.values(name)) is not None:
                self.drop(~np.isfinite(values), "a formula divides by zero or has no real value")

    def finish(self) -> None:
        """Writes the rows into the draft."""
        self.drop_unworkable()
        listed = zip(*(self._columns[name][self._usable] for name in self._listed), strict=True)
        rows = [dict(zip(self._listed, map(written, row), strict=True)) for row in dict.fromkeys(listed)]
        if len(self._listed) == 1:
            self._draft.given = {
                self._listed[0]: {"choose": [row[self._listed[0]] for row in rows]}
            } | self._draft.given
        elif rows:
            self._draft.given = {self.new_name("dataset"): {"rows": rows}} | self._draft.given
