"""Sending a file that the browser should save."""

import io
import re

from flask import Response, send_file


def download(content: bytes, name: str, kind: str) -> Response:
    """`name` may hold a user's text."""
    safe = re.sub(r'[\x00-\x1f\x7f"*/:<>?\\|]+', " ", name).strip()[-150:]
    response = send_file(io.BytesIO(content), kind, as_attachment=True, download_name=safe)
    response.headers["Cache-Control"] = "no-store"
    return response
