"""Tables as files, and uploading them."""

import csv
import io
from base64 import b64decode

import openpyxl


def workbook(*rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()


def attached(content, name="class.csv"):
    return io.BytesIO(content.encode() if isinstance(content, str) else content), name


def downloaded(page):
    return b64decode(page.soup.select_one("a[download]")["href"].partition(",")[2])


def records(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
