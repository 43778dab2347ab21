"""Zip files, read and written in memory. Nothing in one ever reaches the disk."""

import io
import re
import stat
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Mapping

from quizbank.errors import AuthorError

MAX_ZIP_BYTES = 20_000_000
MAX_EXPANDED_BYTES = 50_000_000
MAX_FILES = 2000
MAX_NAME = 250

_DIRECTORY_RECORD = b"PK\x01\x02"
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, NotImplementedError, OverflowError, ValueError)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def safe_name(name: str) -> str:
    """A relative path with forward slashes, which stays inside its folder."""
    path = unicodedata.normalize("NFC", name).replace("\\", "/")
    pieces = [piece for piece in path.split("/") if piece not in ("", ".")]
    if re.match(r"/|[A-Za-z]:", path) or ".." in pieces:
        raise AuthorError(f"The path {name[:80]!r} leaves its folder. Keep every file in the folder or one below it.")
    if not pieces or len(path) > MAX_NAME or re.search(r"[\x00-\x1f\x7f]", path):
        raise AuthorError(f"{name[:80]!r} cannot be a file's name. Use up to {MAX_NAME} ordinary characters.")
    return "/".join(pieces)


def _check_member(name: str, member: zipfile.ZipInfo) -> None:
    if member.flag_bits & 1:
        raise AuthorError("This zip has a password. Zip the files again without one.")
    if stat.S_ISLNK(member.external_attr >> 16):
        raise AuthorError(f"'{name}' is a link to another file. Zip the file itself.")
    # The other methods expand a whole block at once, however large it turns out to be.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise AuthorError(f"'{name}' is compressed in an unusual way. Zip it again with the standard method, Deflate.")


def _read_members(archive: zipfile.ZipFile) -> dict[str, bytes]:
    members = [member for member in archive.infolist() if not member.filename.endswith(("/", "\\"))]
    if sum(member.file_size for member in members) > MAX_EXPANDED_BYTES:
        raise AuthorError(f"This zip expands to more than {MAX_EXPANDED_BYTES // 10**6} MB. Split it.")
    files: dict[str, bytes] = {}
    for member in members:
        if _CLUTTER.search(name := safe_name(member.filename)):
            continue
        if name in files:
            raise AuthorError(f"This zip holds '{name}' twice. Remove one.")
        if len(files) == MAX_FILES:
            raise AuthorError(f"This zip holds more than {MAX_FILES} files. Split it.")
        _check_member(name, member)
        with archive.open(member) as file:
            files[name] = file.read(member.file_size + 1)  # With no size, a member that lies would expand in full.
    return files


def read_zip(data: bytes) -> dict[str, bytes]:
    """Each file by its path, without folders and the clutter that macOS and Windows add. Raises AuthorError."""
    if len(data) > MAX_ZIP_BYTES:
        raise AuthorError(f"This zip is larger than {MAX_ZIP_BYTES // 10**6} MB. Split it.")
    if data.count(_DIRECTORY_RECORD) > 5 * MAX_FILES:  # Before zipfile builds an object for each.
        raise AuthorError(f"This zip holds more than {MAX_FILES} files. Split it.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _read_members(archive)
    except AuthorError:
        raise
    except _DAMAGE:
        raise AuthorError("This is not a zip file, or it is damaged. Zip the files again.") from None


def write_zip(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(safe_name(name), content)
    return packed.getvalue()
