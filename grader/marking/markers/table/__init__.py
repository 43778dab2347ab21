"""Marks a table, vector or matrix: each cell as a number, and the whole by its cells."""

from grader.marking.markers.table.marker import TableMarker

MARKER = TableMarker()
