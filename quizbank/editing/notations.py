"""How a form's box writes a value that is not plain text: a list on one line, one item a line, or a table."""

import csv
import io
from typing import Any

from quizbank.errors import AuthorError
from quizbank.reading.schema import as_formula


def _cells(line: str) -> list[str]:
    """Pasted from a spreadsheet, they are parted by tabs."""
    try:
        cells = next(csv.reader([line], skipinitialspace=True, delimiter="\t" if "\t" in line else ","), [])
    except csv.Error:
        raise AuthorError("This cannot be read as a list. Put a comma between one value and the next.") from None
    return [cell.strip() for cell in cells]


def _line(cells: list[Any]) -> str:
    def quoted(cell: str) -> str:
        written = io.StringIO()
        csv.writer(written, lineterminator="").writerow([cell])
        return written.getvalue()

    return ", ".join(quoted(cell) if cell else "" for cell in cells)


def _read_rows(text: str) -> list[dict[str, str]]:
    names, *rows = [_cells(line) for line in text.splitlines() if line.strip()] or [[]]
    if len(set(names)) < len(names) or "" in names or (names and not rows):
        raise AuthorError("Give each column a name of its own on the first line, and put the rows below it.")
    for number, row in enumerate(rows, 2):
        if len(row) != len(names):
            raise AuthorError(f"Line {number} needs one value for each of: {', '.join(names)}. It has {len(row)}.")
    return [dict(zip(names, row, strict=True)) for row in rows]


def read(notation: str, text: str) -> Any:
    match notation:
        case "list":
            return [cell for cell in _cells(text.replace("\n", " ")) if cell]
        case "lines":
            return [line.strip() for line in text.splitlines() if line.strip()]
        case "rows":
            return _read_rows(text)
        case "cells":
            return [_cells(line) for line in text.splitlines() if line.strip()]
    text = text.strip().replace("\t", " ")  # YAML would write a tab as \t, which the reader takes for lost LaTeX.
    return f"{text}\n" if "\n" in text else text


def _is_simple(items: Any) -> bool:
    return all(item is None or (isinstance(item, str) and "\n" not in item and "\t" not in item) for item in items)


def write(notation: str, value: Any) -> str | None:
    """None if the value has a shape that the box would not keep."""
    if value is None or (isinstance(value, str) and notation not in ("list", "lines", "rows", "cells")):
        return (value or "").strip()
    items = [value] if isinstance(value, str) else value
    if not isinstance(items, list):
        return None
    if not notation:
        return formula if isinstance(formula := as_formula(items), str) else None
    if notation in ("list", "lines") and _is_simple(items):
        return _line(items) if notation == "list" else "\n".join(item or "" for item in items)
    if notation == "cells" and all(isinstance(row, list) and _is_simple(row) for row in items):
        return "\n".join(map(_line, items))
    if notation == "rows" and all(isinstance(row, dict) and _is_simple(row.values()) for row in items):
        names = list(dict.fromkeys(name for row in items for name in row))
        return "\n".join(map(_line, [names, *([row.get(name) for name in names] for row in items)]))
    return None
