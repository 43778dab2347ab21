"""Question files with their images, as people upload and download them: loose, or in a zip."""

import base64
import posixpath
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from quizbank.errors import AuthorError, QuestionError
from quizbank.fields.document import MAX_CHARACTERS, read_document
from quizbank.files import archives
from quizbank.files.decoding import decode
from quizbank.files.images import data_uri
from quizbank.prose.markdown import images_in
from quizbank.reading.library import SUFFIXES

MAX_QUESTION_FILES = 500

QuestionFile = tuple[str, str, Mapping[str, str]]
"""Its name, its text, and its images as in `Question.images`."""


@dataclass
class Bundle:
    """The files of one upload."""

    texts: dict[str, str] = field(default_factory=dict)
    images: dict[str, str] = field(default_factory=dict)
    refused: list[tuple[str, str]] = field(default_factory=list)
    """Each name with the reason."""

    def add(self, name: str, content: bytes) -> None:
        if name in self.texts or name in self.images:
            raise AuthorError("Another file in this upload has the same name. Rename one.")
        if not name.lower().endswith((*SUFFIXES, ".yaml.txt", ".yml.txt")):
            if not name.lower().endswith((".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg")):
                raise AuthorError("This is not a question's .yaml file or an image.")
            self.images[name] = data_uri(posixpath.basename(name), content)
            return
        try:
            text = decode(content[: 4 * MAX_CHARACTERS + 8])
        except UnicodeDecodeError:
            raise AuthorError("This is not text in a known encoding. Save it as UTF-8.") from None
        if not text.strip() or "\x00" in text:
            raise AuthorError("This file is empty, or is not text.")
        if len(text) > MAX_CHARACTERS:
            raise AuthorError(f"The file is longer than {MAX_CHARACTERS:,} characters. Shorten it.")
        self.texts[name] = text

    def images_for(self, name: str) -> dict[str, str]:
        """The path in this upload of each image that a question's text names, in its folder or one below."""
        found = {}
        for wanted in image_names(self.texts[name]):
            try:
                path = posixpath.join(posixpath.dirname(name), archives.safe_name(wanted))
            except AuthorError:
                continue
            # A browser drops the folders of loose files.
            if match := next((each for each in (path, posixpath.basename(path)) if each in self.images), None):
                found[wanted] = match
        return found


def _texts_in(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif data:
        for inner in data.values() if isinstance(data, dict) else data:
            yield from _texts_in(inner)


def image_names(source: str) -> list[str]:
    """Those that a draft uses, even a broken one."""
    if "![" not in source:
        return []
    try:
        texts = list(_texts_in(read_document(source, "").data))
    except QuestionError:
        texts = [line.strip() for line in source.splitlines()]
    return list(dict.fromkeys(name for text in texts for name, _ in images_in(text)))


def unpack(uploads: Iterable[tuple[str, bytes]]) -> Bundle:
    """Raises AuthorError if the whole is too large. A single file at fault is listed, and the rest go on."""
    bundle, count, size = Bundle(), 0, 0
    for upload, data in uploads:
        try:
            name = archives.safe_name(upload)
            zipped = name.lower().endswith(".zip")
            files = (
                {f"{name}/{path}": each for path, each in archives.read_zip(data).items()} if zipped else {name: data}
            )
            if not files:
                raise AuthorError("This zip is empty.")
        except AuthorError as error:
            files = {}
            bundle.refused.append((upload[: archives.MAX_NAME], str(error)))
        count, size = count + max(len(files), 1), size + sum(map(len, files.values()))
        if count > archives.MAX_FILES or size > archives.MAX_EXPANDED_BYTES:
            most = f"{archives.MAX_FILES:,} files, of {archives.MAX_EXPANDED_BYTES // 10**6} MB in all"
            raise AuthorError(f"An upload can hold {most}. Send fewer at a time.")
        for path, content in files.items():
            try:
                bundle.add(path, content)
            except AuthorError as error:
                bundle.refused.append((path, str(error)))
    if len(bundle.texts) > MAX_QUESTION_FILES:
        raise AuthorError(f"An upload can hold {MAX_QUESTION_FILES} questions. Send fewer at a time.")
    return bundle


def pack(questions: Iterable[QuestionFile]) -> bytes:
    """A zip with each question as NAME.yaml. One with images has a folder of its own, so that none clash."""
    files: dict[str, bytes] = {}
    size = 0
    for name, source, images in questions:
        folder = f"{name}/" if images else ""
        added = {f"{folder}{name}.yaml": source.encode()}
        for image, uri in images.items():
            added[folder + archives.safe_name(image)] = base64.b64decode(uri.partition(",")[2])
        files |= added
        if (size := size + sum(map(len, added.values()))) > archives.MAX_EXPANDED_BYTES:
            raise AuthorError(
                f"These come to more than {archives.MAX_EXPANDED_BYTES // 10**6} MB. Tick fewer at a time."
            )
    return archives.write_zip(files)
