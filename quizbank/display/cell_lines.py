"""Which cells of a table get a line in the worked solution. A teacher works one of a kind, and says "likewise"."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.grid import Grid
from quizbank.formulas.tree import Apply, Node, item_picked

_MOST_NAMED = 3


def _pattern(tree: Node) -> object:
    """The operations of a formula, whatever they work on."""
    return (tree.op, *map(_pattern, tree.args)) if isinstance(tree, Apply) else None


def cell_lines(grid: Grid, unworked: Sequence[AskedNumber]) -> Iterator[tuple[str, AskedNumber]]:
    """The sentence and the cell of each line."""
    labels = {asked.name: grid.label(place) for place, asked in grid.asked.items()}
    alike: dict[object, list[AskedNumber]] = defaultdict(list)
    for asked in (asked for asked in unworked if not item_picked(asked.answer.tree)):
        alike[_pattern(asked.answer.tree), asked.unit.text].append(asked)
    for first, *others in alike.values():
        say = f"**{labels[first.name]}.**"
        if len(others) > _MOST_NAMED:
            say += f" The {len(others)} other cells of this kind are found in the same way."
        elif others:
            say += f" Likewise for {'; '.join(labels[asked.name] for asked in others)}."
        yield say, first
