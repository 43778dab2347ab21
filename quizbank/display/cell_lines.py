"""What the worked solution says of a table's cells. A teacher works one of a kind, and says "likewise"."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from quizbank.definition.asked_number import AskedNumber
from quizbank.definition.grid import Grid, unit_of_all
from quizbank.display.equations import Equation, Writer
from quizbank.formulas.evaluate import Formula
from quizbank.formulas.tree import LIST, Apply, Constant, Name, Node, item_picked, walk

_MOST_NAMED = 3
_MOST_COLUMNS, _LONGEST_FORMULA = 4, 5

Line = tuple[str, str, tuple[Equation, ...]]
"""A name, a sentence and the equations."""


def _pattern(tree: Node) -> object:
    """The operations of a formula, whatever they work on."""
    return (tree.op, *map(_pattern, tree.args)) if isinstance(tree, Apply) else None


def _as_one_matrix(grid: Grid) -> Formula | None:
    """A small matrix of short formulas reads best whole."""
    (height, width), cells = grid.shape, list(grid.asked.values())
    trees = [cell.answer.tree for cell in cells]
    is_small = width <= _MOST_COLUMNS and all(len(list(walk(tree))) <= _LONGEST_FORMULA for tree in trees)
    is_plain = len(cells) == height * width and not grid.has_headings and unit_of_all(cells) is not None
    if 1 in grid.shape or not is_small or not is_plain or any(map(item_picked, trees)):
        return None
    zero = Formula.fixed_at(0).tree
    is_zero = [isinstance(tree, Constant) and not Formula(tree)({}) for tree in trees]
    trees = [zero if drops_unit else tree for tree, drops_unit in zip(trees, is_zero, strict=True)]
    return Formula(Apply(LIST, tuple(Apply(LIST, tuple(trees[at : at + width])) for at in range(0, len(trees), width))))


def cell_lines(grid: Grid, ask: str, unworked: Sequence[AskedNumber], writer: Writer) -> Iterator[Line]:
    """`unworked` holds the cells that are not steps."""
    if unworked and (matrix := _as_one_matrix(grid)):
        sides = writer.lines(None, matrix, unworked[0].unit)[-1].sides
        yield unworked[0].name, ask, (Equation((sides[0], sides[-1])),)
        return
    places = {asked.name: place for place, asked in grid.asked.items()}
    alike: dict[object, list[AskedNumber]] = defaultdict(list)
    for asked in unworked:
        picked = item_picked(asked.answer.tree)
        alike[picked[0] if picked else (_pattern(asked.answer.tree), asked.unit.text)].append(asked)
    for first, *others in alike.values():
        if not (picked := item_picked(first.answer.tree)):
            say = f"**{grid.label(places[first.name])}.**"
            if len(others) > _MOST_NAMED:
                say += f" The {len(others)} other cells of this kind are found in the same way."
            elif others:
                say += f" Likewise for {'; '.join(grid.label(places[asked.name]) for asked in others)}."
            yield first.name, say, writer.lines(None, first.answer, first.unit)
        elif not isinstance(picked[0], Name):
            columns = {places[asked.name][1] for asked in (first, *others)}
            say = f"**{grid.column_name(min(columns))}.**" if len(columns) == 1 and grid.column_headings else ask
            yield first.name, say, writer.lines(None, Formula(picked[0]), first.unit)
