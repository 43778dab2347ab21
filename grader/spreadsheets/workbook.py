"""The sheets of an XLSX workbook, as the text that they show."""

import io
import re
import warnings
from contextlib import closing
from typing import Any

from grader.spreadsheets.table import MAX_CELLS, MAX_ROWS, TOO_BIG, BadTable, Row, Table
from quizbank.files import archives

MAX_UNPACKED_BYTES = 20_000_000
_LAST_ROW = 1_048_576

# They are about styles and drawings that openpyxl would lose on saving.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


def _repacked(data: bytes) -> io.BytesIO:
    """openpyxl would inflate a part in full whatever size it declares, so it gets only what has been measured."""
    parts = archives.read_zip(data)
    if sum(map(len, parts.values())) > MAX_UNPACKED_BYTES:
        raise BadTable(f"The workbook unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB. Save the one sheet as CSV.")
    if not any(name.startswith("xl/") for name in parts):
        raise BadTable("The file is a zip archive or a document, not an Excel workbook. Save it as .xlsx or CSV.")
    return io.BytesIO(archives.write_zip(parts))


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is int:
        if abs(value) >= 10**15:  # Excel keeps fifteen digits, so such an ID is already damaged.
            return f"{value:.14E}"
        if re.fullmatch("0{2,30}", cell.number_format or ""):
            return str(value).zfill(len(cell.number_format))
    return "" if value is None else str(value)


def _tables(book: Any) -> list[Table]:
    tables, size = [], 0
    for sheet in (each for each in book.worksheets if each.sheet_state == "visible"):
        sheet.reset_dimensions()  # Some programs declare the wrong size.
        rows = []
        for number, cells in enumerate(sheet.iter_rows(), 1):
            size += len(cells) or 1
            if size > MAX_CELLS or number > _LAST_ROW:
                raise BadTable(TOO_BIG)
            if cells and "".join(texts := [_shown(cell) for cell in cells]).strip():
                rows.append(Row(number, texts))
                if len(rows) > MAX_ROWS:
                    raise BadTable(TOO_BIG)
        tables.append(Table(rows, sheet.title))
    return tables


def sheets(data: bytes) -> list[Table]:
    import openpyxl  # Slow to load, and most runs never need it.

    try:
        with closing(openpyxl.load_workbook(_repacked(data), read_only=True, data_only=True, keep_links=False)) as book:
            return _tables(book)
    except BadTable:
        raise
    except Exception:  # openpyxl has no error of its own: a damaged file raises whatever its parsers do.
        raise BadTable(
            "The workbook is damaged or too large. Open it, and save the one sheet as .xlsx or CSV."
        ) from None
