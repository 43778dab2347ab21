"""The sheets of an XLSX workbook, as the text that they show."""

import io
import re
import warnings
import zipfile
from contextlib import closing
from typing import Any

from grader.courses.spreadsheets.table import MAX_CELLS, MAX_ROWS, TOO_BIG, BadTable, Row, Table

MAX_UNPACKED_BYTES = 20_000_000
MAX_PARTS = 500
_LAST_ROW = 1_048_576

# They are about styles and drawings that openpyxl would lose on saving.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


def _unpacked(data: bytes) -> io.BytesIO:
    """The archive without compression, so that openpyxl cannot be made to inflate more than the limit."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(file := io.BytesIO(), "w") as plain:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise BadTable(f"The workbook unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB. Save the one sheet as CSV.")
        usual = all(part.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts)
        if not usual or not any(part.filename.startswith("xl/") for part in parts):
            raise BadTable("The file is a zip archive or a document, not an Excel workbook. Save it as .xlsx or CSV.")
        for part in parts:
            with archive.open(part) as packed:
                plain.writestr(part.filename, packed.read(part.file_size))  # The size that it declares may be a lie.
    return file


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
        with closing(openpyxl.load_workbook(_unpacked(data), read_only=True, data_only=True, keep_links=False)) as book:
            return _tables(book)
    except BadTable:
        raise
    except Exception:  # openpyxl has no error of its own: a damaged file raises whatever its parsers do.
        raise BadTable(
            "The workbook is damaged. Open it in a spreadsheet, and save it again as .xlsx or CSV."
        ) from None
