"""Just enough of a browser: one kept-alive connection and a cookie.

A full HTTP client costs more for each request than the route being measured, and would share the same two cores.
"""

import asyncio
import gzip
import re
from collections.abc import Sequence
from dataclasses import dataclass

_TIMEOUT = 30


class _Unanswered(OSError):
    pass


@dataclass(frozen=True)
class Reply:
    status: int
    head: str
    body: bytes

    def header(self, name: str) -> str:
        found = re.search(rf"\r\n{name}: ([^\r]*)", self.head, re.IGNORECASE)
        return found[1] if found else ""

    @property
    def text(self) -> str:
        return (gzip.decompress(self.body) if self.header("content-encoding") else self.body).decode()


class Browser:
    """With several ports it moves to the next when one fails, as a load balancer would."""

    def __init__(self, ports: Sequence[int]) -> None:
        self.ports = list(ports)
        self._connection: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self.cookie = ""

    async def send(self, path: str, body: bytes | None = None, headers: str = "") -> Reply:
        """Raises OSError if no whole reply comes."""
        try:
            async with asyncio.timeout(_TIMEOUT):
                if self._connection:
                    try:
                        return await self._exchange(path, body, headers)
                    except _Unanswered:  # The server may close an idle connection. A browser then tries a new one.
                        self.close()
                return await self._exchange(path, body, headers)
        except (OSError, EOFError) as error:
            self.close()
            self.ports.append(self.ports.pop(0))
            raise OSError(type(error).__name__) from None

    async def _exchange(self, path: str, body: bytes | None, headers: str) -> Reply:
        reader, writer = self._connection = self._connection or await asyncio.open_connection(
            "127.0.0.1", self.ports[0]
        )
        method = "GET" if body is None else "POST"
        usual = f"Host: 127.0.0.1\r\nAccept-Encoding: gzip\r\nCookie: {self.cookie}\r\n"
        head = f"{method} {path} HTTP/1.1\r\n{usual}{headers}Content-Length: {len(body or b'')}\r\n\r\n"
        writer.write(head.encode() + (body or b""))
        try:
            received = (await reader.readuntil(b"\r\n\r\n")).decode("latin-1")
        except (asyncio.IncompleteReadError, ConnectionError):
            raise _Unanswered from None
        length = re.search(r"content-length: (\d+)", received, re.IGNORECASE)
        reply = Reply(int(received[9:12]), received, await reader.readexactly(int(length[1]) if length else 0))
        if "set-cookie" in received:
            self.cookie = reply.header("set-cookie").partition(";")[0]
        return reply

    def close(self) -> None:
        if self._connection:
            self._connection[1].close()
        self._connection = None
