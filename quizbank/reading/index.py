"""Lists a folder of questions without parsing them, from the file of summaries in each of its areas.

A line of an index names its question's file by a hash of the content, since a clone or a wheel keeps no times. A file
that matches no line is parsed, so an index that is out of date, damaged or missing is only slower.
"""

import json
import logging
import os
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from quizbank.errors import QuestionError
from quizbank.files.decoding import decode
from quizbank.question import Question
from quizbank.reading.summary import SUMMARY_FORMAT, Summary

INDEX_NAME = "index.jsonl"
_SUFFIX = ".yaml"

log = logging.getLogger(__name__)


class File(NamedTuple):
    """It is no longer equal to itself once it has been edited."""

    path: str
    modified: int
    size: int


def fingerprint(content: bytes) -> str:
    """Git may change the ends of lines on Windows. No fingerprint outlives its format of summary."""
    return sha256(b"%d\n%b" % (SUMMARY_FORMAT, content.replace(b"\r\n", b"\n"))).hexdigest()[:16]


def index_line(summary: Summary, content: bytes) -> str:
    return json.dumps({"id": summary.id, "file": fingerprint(content), **summary.to_json()}, ensure_ascii=False) + "\n"


def _files_in(folder: str, prefix: str = "") -> Iterator[tuple[str, File]]:
    with os.scandir(folder) as listing:
        entries = sorted(listing, key=lambda entry: entry.name)
    for entry in entries:
        with suppress(FileNotFoundError):  # It was removed just now, or is a link to nothing.
            if entry.is_dir(follow_symlinks=False):
                yield from _files_in(entry.path, f"{prefix}{entry.name}/")
            elif entry.name.endswith(_SUFFIX):
                status = entry.stat()
                yield prefix + entry.name.removesuffix(_SUFFIX), File(entry.path, status.st_mtime_ns, status.st_size)


def _content(file: File) -> bytes:
    try:
        with open(file.path, "rb", buffering=0) as opened:  # noqa: PTH123 - a Path would double the cost
            return opened.read()
    except OSError as error:
        raise QuestionError(f"Cannot read it: {error.strerror}.", file.path) from None


class Index:
    """A question's id is its path below the folder. Only `write` writes, so the folder may be read-only."""

    def __init__(self, folder: Path, load: Callable[[File], Question], recheck_seconds: float = 2) -> None:
        self.folder = folder
        self._load = load
        self._recheck_seconds = recheck_seconds
        self._guard = threading.RLock()
        self._next_check = float("-inf")
        self._files: dict[str, File] = {}
        self._summaries: dict[File, Summary | None] = {}
        """None for a file that is broken."""

    def files(self) -> Mapping[str, File]:
        """By id. The folder is looked at again every few seconds, so a running server follows an author's edits."""
        with self._guard:
            if time.monotonic() >= self._next_check:
                self._files = dict(_files_in(str(self.folder)))
                self._next_check = time.monotonic() + self._recheck_seconds
            return self._files

    def summaries(self) -> list[Summary]:
        """In the order of `files`. A broken file is logged and left out, so that the others can still be used."""
        with self._guard:
            files = self.files()
            if new := {name: file for name, file in files.items() if file not in self._summaries}:
                known = self._summaries | self._summarise(new)
                self._summaries = {file: known[file] for file in files.values()}
            return [summary for file in files.values() if (summary := self._summaries[file])]

    def has_other_text(self, question_id: str, source: str) -> bool:
        """Whether there is such a question, and its file no longer reads as `source` does."""
        file = self.files().get(question_id)
        return file is not None and decode(_content(file)).splitlines() != source.splitlines()

    def outdated(self) -> list[Path]:
        """The index files that `write` would change."""
        return list(self._changes(self._indexed()))

    def write(self, *, afresh: bool = False) -> list[Path]:
        """Returns the index files that changed. `afresh` parses even the questions that have not."""
        changes = self._changes({} if afresh else self._indexed())
        for path, content in changes.items():
            if content:
                path.write_bytes(content)
            else:
                path.unlink()
        return list(changes)

    def _index_files(self) -> Sequence[Path]:
        return [*self.folder.glob(INDEX_NAME), *self.folder.glob(f"*/{INDEX_NAME}")]

    def _indexed(self) -> dict[tuple[str, str], Summary]:
        """By id and fingerprint."""
        found = {}
        for path in self._index_files():
            for line in path.read_bytes().splitlines():
                with suppress(ValueError, LookupError, TypeError, AttributeError):  # Such as what a merge left behind.
                    kept = json.loads(line)
                    key = kept["id"], kept.pop("file")
                    found[key] = Summary.from_json(kept)
        return found

    def _parsed(self, name: str, file: File) -> Summary:
        return replace(Summary.of(self._load(file)), id=name)

    def _summarise(self, files: Mapping[str, File]) -> dict[File, Summary | None]:
        indexed, parsed = self._indexed(), 0
        found: dict[File, Summary | None] = dict.fromkeys(files.values())
        for name, file in files.items():
            try:
                summary = indexed.get((name, fingerprint(_content(file))))
                found[file] = summary or self._parsed(name, file)
                parsed += summary is None
            except QuestionError as error:
                log.error("This question is left out of the bank until it is mended. %s", error)
        if parsed:
            log.warning("The bank's index is behind by %d of its questions, which is slow. Run: torquiz index", parsed)
        return found

    def _changes(self, indexed: Mapping[tuple[str, str], Summary]) -> dict[Path, bytes]:
        present = {path: path.read_bytes().replace(b"\r\n", b"\n") for path in self._index_files()}
        wanted: dict[Path, list[str]] = {path: [] for path in present}
        for name, file in _files_in(str(self.folder)):
            content, area = _content(file), name.partition("/")[0] if "/" in name else ""
            summary = indexed.get((name, fingerprint(content))) or self._parsed(name, file)
            wanted.setdefault(self.folder / area / INDEX_NAME, []).append(index_line(summary, content))
        contents = {path: "".join(lines).encode() for path, lines in sorted(wanted.items())}
        return {path: content for path, content in contents.items() if content != present.get(path)}
