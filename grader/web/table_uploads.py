"""A table that is uploaded, previewed, then used. The page carries it between steps; the server keeps nothing."""

import zlib
from base64 import b64decode, b64encode

from flask import request

from grader.spreadsheets import MAX_BYTES, BadTable

MAX_REQUEST_BYTES = MAX_BYTES * 3 // 2  # Room for base 64.


def received() -> bytes:
    """The file just chosen, or else the one that the last page carried."""
    if file := request.files.get("file"):
        return file.stream.read(MAX_BYTES + 1)
    try:
        data = zlib.decompressobj().decompress(b64decode(request.form.get("carried", "")), MAX_BYTES + 1)
    except (ValueError, zlib.error):
        data = b""
    if not data:
        raise BadTable("Choose a file first.")
    return data


def carried(data: bytes) -> str:
    """The value of the hidden field `carried`."""
    return b64encode(zlib.compress(data, 1)).decode()


def csv_address(content: bytes) -> str:
    """For a link that downloads a file held in the page itself, so that it is exactly what the page describes."""
    return f"data:text/csv;base64,{b64encode(content).decode()}"
