"""Reads which cells an instructor means in a regrade, as in `row 2, column 1: F / A`."""

import math
import re

import numpy as np

from quizbank.definition.calculation import Calculation
from quizbank.definition.grid import Grid, Place
from quizbank.errors import AuthorError
from quizbank.parts.shared.rekeying import shape_given
from quizbank.parts.table.schema import cells_of
from quizbank.prose.plurals import counted

_WHERE = re.compile(r"(?i)\s*((?:(?:row|column|entry) ?[0-9]{1,3}[ ,]*){1,2}):(.*)", re.DOTALL)


def chosen_cells(text: str, grid: Grid) -> tuple[list[Place], str]:
    """The asked cells that the start of the text names, or else all of them; and the rest of the text."""
    if not (named := _WHERE.fullmatch(text)):
        return list(grid.asked), text
    places = list(grid.asked)
    for word, digits in re.findall(r"([a-z]+) ?([0-9]+)", named[1].lower()):
        if word == "entry" and 1 not in grid.shape:
            raise AuthorError("Name the cell by its row and column, as in row 2, column 1: …")
        places = [at for at in places if {"row": at[0], "column": at[1], "entry": sum(at)}[word] == int(digits) - 1]
    if not places:
        raise AuthorError(
            f"No cell is asked for in {named[1].strip()}. The table has {counted(grid.shape[0], 'row')} "
            f"and {counted(grid.shape[1], 'column')}, not counting its headings."
        )
    return places, named[2].strip()


def formulas_for(places: list[Place], text: str, grid: Grid, question: Calculation) -> list[str]:
    """They are written one by one, or as one list or matrix."""
    found = [cell for row in text.split(";") for cell in cells_of(row)]
    if len(found) == 1 and (shape := shape_given(found[0], question)) and math.prod(shape) == len(places):
        is_whole = 1 in (len(shape), *shape) or shape == grid.shape
        found = [f"at({text}, {', '.join(str(i + 1) for i in at)})" for at in np.ndindex(shape)] if is_whole else found
    if len(found) != len(places):
        raise AuthorError(
            f"That is {counted(len(found), 'key')} for {counted(len(places), 'cell')}. Give one for each, row by row, "
            "with ; between them. To correct one cell, start with its place, as in row 2, column 1: F / A."
        )
    return found
