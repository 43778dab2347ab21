"""The formula inside solve, integrate or derivative, as a function of its variable, with a limit on what it costs."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from quizbank.formulas import packing
from quizbank.formulas.faults import Checked, fault
from quizbank.numbers import Array

MAX_OPERATIONS = 5_000_000
"""For one variant of one call, with the calls inside it. Each has its own count, so batching changes nothing."""

TOO_COSTLY = fault(f"solve, integrate or derivative needs more than {MAX_OPERATIONS:,} operations. Simplify it.")

_ROWS_AT_ONCE = 1024
_NUMBERS_AT_ONCE = 250_000
_WORTH_MERGING = 50

# An inner call finds these among the values: the counts of operations, and which count each of its rows adds to.
_SPENT, _PAYER = "$ spent", "$ payer"


def slot_of(variable: str) -> str:
    """Where a variable is kept among the values, apart from any step of its name."""
    return f"${variable}"


@dataclass(frozen=True)
class Recipe:
    """What is known of a body before it has values."""

    program: Callable[[Mapping[str, Array]], Checked]
    slot: str
    needs: tuple[str, ...]
    operations: int
    longest_list: int
    by_hand: tuple[str, ...]
    """What it uses if a hand calculation supplies it, such as π."""

    def run(self, method: Callable[..., Checked], values: Mapping[str, Array], places: Sequence[Array]) -> Checked:
        """Calls `method(body, *places)` on a flat run of rows at a time. `places` are the ends, or the one point."""
        nested = _SPENT in values
        names = (*self.needs, *(name for name in self.by_hand if name in values), *[_PAYER] * nested)
        known = {name: values[name] for name in names}
        batch = np.broadcast_shapes(*(each.shape for each in (*places, *known.values())))
        fixed = {name: each.reshape(()) for name, each in known.items() if each.size == 1 and name != _PAYER}
        varying = {name: np.broadcast_to(each, batch).ravel() for name, each in known.items() if name not in fixed}
        places = [np.broadcast_to(place, batch).ravel() for place in places]
        rows = origins = np.arange(math.prod(batch))
        if not nested and len(rows) > _WORTH_MERGING:
            rows, origins = _distinct([*places, *varying.values()])
        spent = values[_SPENT] if nested else np.zeros(math.prod(batch))
        varying.setdefault(_PAYER, np.arange(len(spent)))
        items = max((self.longest_list, *(math.prod(packing.shape_of(each)) for each in known.values())))

        value, faults = np.empty(len(rows)), np.empty(len(rows), np.uint8)
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            piece = slice(start, start + _ROWS_AT_ONCE)
            own = rows[piece]
            body = Body(self, fixed | {_SPENT: spent}, {name: each[own] for name, each in varying.items()}, items)
            value[piece], faults[piece] = method(body, *(place[own] for place in places))
        faults[spent[varying[_PAYER][rows]] > MAX_OPERATIONS] = TOO_COSTLY
        return Checked(value[origins].reshape(batch), faults[origins].reshape(batch))


def _distinct(columns: Sequence[Array]) -> tuple[Array, Array]:
    """One of each different row, and which of those each row is. Most hand calculations repeat another's values."""
    raw = np.hstack([np.ascontiguousarray(column).view(np.uint8).reshape(len(column), -1) for column in columns])
    _, rows, origins = np.unique(raw.view(f"V{raw.shape[1]}").ravel(), return_index=True, return_inverse=True)
    return rows, origins


@dataclass(frozen=True)
class Body:
    recipe: Recipe
    fixed: Mapping[str, Array]
    varying: Mapping[str, Array]
    items: int

    def __call__(self, x: Array, rows: Array) -> Checked:
        """Each column of `x` holds values to try for the matching entry of `rows`. A fault gives nan."""
        spent, payers = self.fixed[_SPENT], self.varying[_PAYER][rows]
        np.add.at(spent, payers, float(len(x) * self.recipe.operations * self.items))
        value, faults = np.full(x.shape, np.nan), np.full(x.shape, TOO_COSTLY)
        solvent = np.flatnonzero(spent[payers] <= MAX_OPERATIONS)
        at_once = max(1, _NUMBERS_AT_ONCE // (len(x) * self.items))
        for start in range(0, len(solvent), at_once):
            columns = solvent[start : start + at_once] if len(solvent) < len(rows) else slice(start, start + at_once)
            known = {name: each[rows[columns]] for name, each in self.varying.items()}
            found = self.recipe.program({**self.fixed, **known, self.recipe.slot: x[:, columns]})
            value[:, columns], faults[:, columns] = found
        value[faults > 0] = np.nan
        return Checked(value, faults)
