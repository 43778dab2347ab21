"""A table as one blank for each cell. An LMS marks each blank alone, so the order and the multiple must be fixed."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from quizbank import numbers
from quizbank.definition.task import Exporter, Reply, Task
from quizbank.numbers import exact, tidy
from quizbank.parts.shared.fields import FULL
from quizbank.parts.table.key import TableKey
from quizbank.variants.number_keys import NumberKey

_USUAL_FIGURES, _MOST_FIGURES = 3, 6
_STEPS_EACH_WAY = 12


def _spellings(key: NumberKey) -> tuple[str, ...]:
    """The right answers as text: the key, and its neighbours in range at the rounding that is asked for."""
    asked = key.asked
    if asked.decimals is not None:
        rounded = numbers.to_places(key.value, asked.decimals)
    else:
        rounded = numbers.to_figures(key.value, asked.sigfigs or _USUAL_FIGURES, keep_zeros=bool(key.value))
    step = Decimal(1).scaleb(int(rounded.as_tuple().exponent))
    near = [numbers.to_figures(key.value, figures) for figures in range(1, _MOST_FIGURES + 1)]
    near += [rounded + count * step for count in range(-_STEPS_EACH_WAY, _STEPS_EACH_WAY + 1)]
    right = [key.shown, *(number for number in near if key.accepts(float(number)))]
    right += [] if key.value.is_integer() else [rounded]
    right += [-number for number in right if asked.ignore_sign]
    return tuple(dict.fromkeys(f"{form:f}" for number in right for form in (number + 0, (number + 0).normalize())))


def _blank(key: NumberKey, others: Sequence[Reply] = ()) -> Task:
    ranges = sorted(key.ranges, key=lambda ends: not ends[0] <= key.value <= ends[1])
    right = [Reply(FULL, span=(exact(low), exact(high))) for low, high in ranges]
    return Task("number", [*right, *others], spellings=_spellings(key))


def _divided(key: NumberKey, divisor: float) -> NumberKey:
    low, high = sorted(tidy(end / divisor) for end in (key.low, key.high))
    return replace(key, value=tidy(key.value / divisor), low=low, high=high, ranges=((low, high),))


def table_task(name: str, alone: Sequence[Task], key: TableKey, lines: Sequence[range], exporter: Exporter) -> Task:
    """`alone` holds each cell as a number part would export it, for the feedback on its mistakes."""
    is_vector, instruction = 1 in key.grid.shape, ""
    mistakes = ([reply for reply in task.replies if reply.credit < 1] for task in alone)
    blanks = list(map(_blank, key.cells, mistakes))
    if key.any_order:
        exporter.note(f"Part '{name}' now asks for its answers in ascending order, since each blank has one key.")
        instruction = f"Give {'them' if is_vector else 'the rows'} in ascending order"
        instruction += "." if is_vector else " of the first column, and then of the next."
        ascending = sorted(lines, key=lambda line: [key.cells[slot].value for slot in line])
        blanks = [blanks[slot] for line in ascending for slot in line]
    if key.any_scale:
        exporter.note(f"Part '{name}' now asks for one multiple, since each blank has one key.")
        instruction = f"Scale {'it' if is_vector else 'each column'} so that its first entry other than zero is 1."
        for line in lines:
            first = next(key.cells[slot].value for slot in line if key.cells[slot].value)
            for slot in line:
                blanks[slot] = _blank(_divided(key.cells[slot], first))
    return Task("table", [], cells=tuple(blanks), instruction=instruction)
