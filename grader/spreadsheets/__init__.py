"""Reads CSV, TSV and XLSX files as people save them. The bytes decide which it is, never the file's name."""

from grader.spreadsheets import delimited, workbook
from grader.spreadsheets.table import MAX_BYTES, BadTable, Row, Table
from quizbank.files.archives import is_zip

__all__ = ["MAX_BYTES", "BadTable", "Row", "Table", "readings"]

_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an Excel 97–2003 workbook, or has a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a word processor's document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}


def readings(data: bytes) -> list[Table]:
    """The tables that a file may hold: a workbook's visible sheets, or text split at each separator that it has."""
    if len(data) > MAX_BYTES:
        raise BadTable(f"The file is larger than {MAX_BYTES // 10**6} MB. Delete the columns that are not needed.")
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise BadTable(f"The file is {kind}. Save the table as .xlsx or CSV, with no password.")
    tables = workbook.sheets(data) if is_zip(data) else delimited.splittings(data)
    if not any(table.rows or table.fault for table in tables):
        raise BadTable("The file is empty.")
    return tables
