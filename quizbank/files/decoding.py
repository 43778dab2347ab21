"""Bytes to text, for files as editors and spreadsheets really save them."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows-1252 decodes almost any bytes. These are no Western text: a word of another script, or damaged UTF-8.
_NOT_WESTERN = re.compile(rb"[\xa1-\xfe]{4}|[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")


def _declared_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without its mark: the Latin letters leave every second byte empty.
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) // 4 + min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else None


def decode(data: bytes) -> str:
    """Follow the byte-order mark, else try UTF-8, else Windows-1252. Lines end in a plain newline.

    Raises UnicodeDecodeError for bytes that are none of these.
    """
    encoding = _declared_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding or _NOT_WESTERN.search(data):
            raise
        text = data.decode("cp1252")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def is_code_page(data: bytes) -> bool:
    """Whether `decode` has to assume the encoding, since the bytes are not Unicode."""
    return not _declared_encoding(data) and data.decode("utf-8", "ignore").encode() != data


def encode_like(text: str, original: bytes) -> bytes:
    """With the encoding, byte-order mark and line ending of the file that `decode` read."""
    encoding = _declared_encoding(original) or ("cp1252" if is_code_page(original) else "utf-8")
    ending = re.search(r"\r\n?|\n", original.decode(encoding))
    return text.replace("\n", ending[0] if ending else "\n").encode(encoding)
