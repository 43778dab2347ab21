"""Cuts an answer into its cells. Only the table's shape settles where to cut, and never its key."""

import re
from collections.abc import Iterator
from itertools import accumulate

from grader.marking import slots
from grader.marking.marks import Unreadable
from quizbank.definition.grid import Grid
from quizbank.prose.plurals import counted

_LONGEST = 4000
_BRACKETED = re.compile(r"[\[({](?P<inside>.*)[\])}](?P<unit> ?[^\W\d_][^\[\]{};,\n]{0,30}|[ ]?[%°][CF]?)?", re.DOTALL)
_BETWEEN_ROWS = re.compile(r"[\])}][ ,;\r\n]*[\[({]")
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,][0-9.,/]*(?:[eE][-+]?[0-9]+)?")


def _encloses(inside: str) -> bool:
    """Whether brackets around this text are one pair, and not the two ends of `(1/2); (1/3)`."""
    depths = accumulate(1 if sign in "[({" else -1 for sign in re.findall(r"[][(){}]", inside))
    return min(depths, default=0) >= 0


def _layouts(body: str, boxes: int) -> Iterator[list[str]]:
    """The ways to cut a text into rows, the plainest first."""
    if "\n" not in body and len(slots.split(body)) == boxes:
        yield [body]
    if (inner := re.fullmatch(r"[\[({](.*)[\])}]", body.strip(), re.DOTALL)) and _BETWEEN_ROWS.search(inner[1]):
        yield _BETWEEN_ROWS.split(inner[1])
    yield [row for row in body.splitlines() if row.strip()]
    between = r";? *\r?\n" if "\n" in body else ";"
    yield [row for row in re.split(between, body) if row.strip()]


def _cuts(rows: list[str], decimal_mark: str) -> Iterator[list[list[str]]]:
    """The ways to cut these rows into cells, the plainest first."""
    yield [slots.split(row) for row in rows]
    if any(";" in row for row in rows):
        return
    yield [re.split(r"[|\t&]", row) for row in rows]
    # Where some commas have a space after them, the others are inside numbers.
    is_spaced = decimal_mark == "," or any(", " in row for row in rows)
    yield [row.split(", " if is_spaced else ",") for row in rows]
    spaced = [row.split() for row in rows]
    if all(_BARE_NUMBER.fullmatch(word) for row in spaced for word in row):
        yield spaced


def _fitted(rows: list[list[str]], grid: Grid) -> list[str] | None:
    """The asked cells, if these rows hold just those, or the whole table."""
    (height, width), cells, lengths = grid.shape, [cell for row in rows for cell in row], list(map(len, rows))
    is_list = len(rows) == 1 or set(lengths) == {1}
    asked = [sum(1 for place in grid.asked if place[0] == row) for row in range(height)]
    if len(cells) == len(grid.asked) and (is_list or lengths == [count for count in asked if count]):
        return cells
    if len(cells) == height * width and (is_list or lengths == [width] * height):
        return [cells[row * width + column] for row, column in grid.asked]
    return None


def entries(text: str, grid: Grid, decimal_mark: str) -> list[str]:
    """A page sends `1;2;3;4`. A person or a program may also write `1, 2; 3, 4`, `[1 2; 3 4]` or `[[1, 2], [3, 4]]`."""
    if len(text) > _LONGEST:
        raise Unreadable(f"This is longer than {_LONGEST} characters. Type only the answers.")
    body, unit = text.strip("\r\n"), ""
    if (outer := _BRACKETED.fullmatch(body.strip())) and _encloses(outer["inside"]):
        body, unit = outer["inside"].strip("\r\n"), outer["unit"] or ""
    for rows in _layouts(body, len(grid.asked)):
        for cut in _cuts(rows, decimal_mark):
            if (cells := _fitted(cut, grid)) is not None:
                return [f"{cell.strip()} {unit.strip()}".strip() if cell.strip() else "" for cell in cells]
    in_rows = "" if 1 in grid.shape else f", in {counted(grid.shape[0], 'row')}"
    raise Unreadable(f"This needs {len(grid.asked)} numbers{in_rows}. Give them in order, with ; between them.")
