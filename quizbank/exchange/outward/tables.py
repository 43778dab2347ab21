"""A part's table as HTML, with a place for a blank in each cell that is asked for."""

import html
from collections.abc import Callable, Iterable
from dataclasses import replace

from quizbank.definition.task import Task
from quizbank.display.grid import ShownCell, ShownGrid
from quizbank.display.passage import Passage

_BLANK = "\0"  # No question's text can hold it.


def framed(task: Task, grid: ShownGrid, write: Callable[[Passage], str]) -> Task:
    """With the table around its blanks, and an equal share of its marks in each."""

    def cell(shown: ShownCell) -> str:
        inside = write(shown.value) or "–" if shown.slot is None else _BLANK
        return f"<td>{inside}{' ' * bool(shown.unit)}{html.escape(shown.unit)}</td>"

    headings = [grid.corner] * grid.has_row_headings + list(grid.columns)
    head = "".join(f'<th scope="col">{write(heading)}</th>' for heading in headings)
    rows = (
        f'<th scope="row">{write(row.heading)}</th>' * grid.has_row_headings + "".join(map(cell, row.cells))
        for row in grid.rows
    )
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    table = f"<table>{f'<thead><tr>{head}</tr></thead>' * bool(grid.columns)}<tbody>{body}</tbody></table>"
    cells = tuple(replace(each, name=task.name, marks=task.marks / len(task.cells)) for each in task.cells)
    return replace(task, cells=cells, frame=tuple(table.split(_BLANK)))


def with_blanks(task: Task, blanks: Iterable[str], escape: Callable[[str], str] = str) -> str:
    """`escape` keeps the table's own text from being taken for a blank."""
    return "".join(escape(piece) + blank for piece, blank in zip(task.frame, [*blanks, ""], strict=True))
