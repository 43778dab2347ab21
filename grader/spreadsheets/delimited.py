"""Text with commas, semicolons, tabs or bars between its cells."""

import csv
import io
import re
from dataclasses import replace

from grader.spreadsheets.table import MAX_CELLS, MAX_ROWS, TOO_BIG, BadTable, Row, Table
from quizbank.files.decoding import decode, is_code_page

_SEPARATORS = ",;\t|"
_MAX_LINES = 1_100_000  # A spreadsheet may save all of its empty rows.
_ASSUMED = "The file is not Unicode, so it was read as Western European text. Check the names that have accents."
# What Japanese, Central European or old Mac text turns into when it is read as Western European.
_MISREAD = re.compile(r"ƒ|\w[‚„†‡ˆ‰‹›˜•¹³£¿][^\W\d]|[a-z][ŽŠŒŸ]")


def _unknown_encoding(line: int) -> BadTable:
    return BadTable(
        f"Line {line} is in an encoding that cannot be told from the file. Save it as “CSV UTF-8” or .xlsx."
    )


def _text_of(data: bytes) -> str:
    try:
        text = decode(data).rstrip("\x1a")
    except UnicodeDecodeError as error:
        raise _unknown_encoding(len(data[: error.start + 1].splitlines())) from None
    if is_code_page(data) and (garbled := _MISREAD.search(text)):
        raise _unknown_encoding(text.count("\n", 0, garbled.start()) + 1)
    if "\x00" in text:
        raise BadTable("The file is not a table of text. Save it as “CSV UTF-8” or .xlsx.")
    if re.match(r"\s*<(!doctype|html|table|\?xml|meta|style)", text, re.IGNORECASE):
        raise BadTable("The file is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.")
    if text.count("\n") > _MAX_LINES:
        raise BadTable(TOO_BIG)
    return text


def _split(text: str, separator: str, *, strict: bool = True) -> Table:
    rows: list[Row] = []
    number = size = 0
    unclosed = "Row {} opens a quotation mark that is not closed. Close it, or remove it."
    try:
        for number, cells in enumerate(
            csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict), 1
        ):
            whole = "".join(cells)
            # Where quotation marks are misused, a cell of several lines has swallowed the rows below it.
            if not strict and "\n" in whole:
                return Table(rows, fault=unclosed.format(number))
            if whole.strip():
                rows.append(Row(number, cells))
                size += len(cells)
                if len(rows) > MAX_ROWS or size > MAX_CELLS:
                    return Table(rows[:-1], fault=TOO_BIG)
    except csv.Error:
        if strict:
            return _split(text, separator, strict=False)
        return Table(rows, fault=f"Row {number + 1} has a very long cell, or a quotation mark that is not closed.")
    return Table(rows)


def splittings(data: bytes) -> list[Table]:
    text = _text_of(data)
    if declared := re.match(r'"?sep=([,;\t|])"?[,;\t]*\n', text, re.IGNORECASE):  # Excel hides this line.
        text, separators = text[declared.end() :], [declared[1]]
    else:
        separators = [each for each in _SEPARATORS if each == "," or each in text]
    notes = (_ASSUMED,) if is_code_page(data) else ()
    return [replace(_split(text, separator), notes=notes) for separator in separators]
