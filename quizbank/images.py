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
    "svg+xml": rb"(\xef\xbb\xbf)?\s*<(?s:.{0,1000}<)?svg[\s>]",
}


def data_uri(name: str, content: bytes) -> str:
    if len(content) > MAX_IMAGE_BYTES:
        raise AuthorError(f"The image '{name}' is larger than {MAX_IMAGE_BYTES // 1000} kB. Shrink it.")
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, content):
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
