"""A long list, a page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from flask import request

ROWS_A_PAGE = 200

Row = TypeVar("Row")


@dataclass(frozen=True)
class Page(Generic[Row]):
    rows: Sequence[Row]
    number: int
    last: int
    total: int
    """The rows of all pages."""


def page_of(rows: Sequence[Row]) -> Page[Row]:
    """The one that the request's `page` names, or the nearest that there is."""
    last = max(-(-len(rows) // ROWS_A_PAGE), 1)
    number = min(max(request.values.get("page", 1, int), 1), last)
    return Page(rows[(number - 1) * ROWS_A_PAGE : number * ROWS_A_PAGE], number, last, len(rows))
