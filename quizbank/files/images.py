"""Images that authors attach. They reach a page only inside `<img>`, where an SVG can run no script."""

import base64
import re
from pathlib import Path

from quizbank.errors import AuthorError

MAX_IMAGE_BYTES = 1_000_000

_SIGNATURES = {
    "png": rb"\x89PNG\r\n\x1a\n",
    "jpeg": rb"\xff\xd8\xff",
    "gif": rb"GIF8[79]a",
    "webp": rb"(?s:RIFF....WEBP)",
    # After any XML declaration, comments and doctype. Nothing backtracks, so a long file is read once.
    "svg+xml": rb"(?s:(\xef\xbb\xbf)?(?>\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(\[.*?\]\s*)?>)*+<svg[\s>])",
}


def data_uri(name: str, content: bytes) -> str:
    if len(content) > MAX_IMAGE_BYTES:
        raise AuthorError(f"The image '{name}' is larger than {MAX_IMAGE_BYTES // 1000} kB. Shrink it.")
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, content):
            if kind == "svg+xml" and b"http://www.w3.org/2000/svg" not in content:
                raise AuthorError(
                    f"Browsers would not show '{name}'. Add xmlns=\"http://www.w3.org/2000/svg\" to its <svg> tag."
                )
            return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    raise AuthorError(f"'{name}' is not a PNG, JPEG, GIF, WebP or SVG image. Save it as one.")


def read_beside(folder: Path, name: str) -> str:
    """An image in or below a question's folder."""
    try:
        path = (folder / name).resolve()
        if ":" not in name and path.is_relative_to(folder.resolve()) and path.is_file():
            with path.open("rb") as file:
                content = file.read(MAX_IMAGE_BYTES + 1)
        else:
            content = None
    except (OSError, ValueError):
        content = None
    if content is None:
        raise AuthorError(f"There is no image '{name}' beside this file. Put it in the same folder, or one below.")
    return data_uri(name, content)
