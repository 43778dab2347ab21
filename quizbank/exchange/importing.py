"""Another system's file, as Torquiz questions."""

import itertools
import posixpath
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from quizbank.audit.run import Judge, audit
from quizbank.errors import AuthorError, QuestionError
from quizbank.exchange.inward import aiken
from quizbank.exchange.inward.canvas import read_canvas
from quizbank.exchange.inward.draft import Draft, Entry, Fields, one_line, refused, slug
from quizbank.exchange.inward.gift import read_gift
from quizbank.exchange.inward.moodle import read_moodle
from quizbank.exchange.inward.prose import Finder, without_markers
from quizbank.exchange.inward.safe_xml import parse_xml, text_of
from quizbank.files import archives
from quizbank.files.images import data_uri
from quizbank.prose.markdown import images_in
from quizbank.question import Question
from quizbank.reading import library
from quizbank.variants import generator

MAX_BYTES = 20_000_000
MAX_QUESTIONS = 5000
FORMATS = "Moodle XML, GIFT, Aiken or Canvas QTI 1.2"

_DRAWS = 20_000  # Enough to meet each of a source's sets of values.
_XML = re.compile(r"\s*<(\?xml|!DOCTYPE|!--|(\w+:)?(quiz|questestinterop|assessmentItem|manifest)\b)")
_MOODLE_QUESTION = re.compile(r"<question\s+type\s*=")
_QTI_2 = "This is QTI 2 or 3, and only QTI 1.2 can be imported. Export it as QTI 1.2 or Moodle XML."


@dataclass(frozen=True)
class Imported:
    """A question that loads."""

    name: str
    """As its source calls it."""
    draft: Draft

    def stems(self) -> Iterator[str]:
        """Names for its file, best first."""
        yield (stem := slug(self.name))
        yield from (f"{stem}-{count}" for count in itertools.count(2))

    def source(self, stem: str) -> str:
        return self.draft.yaml(f"imported/{stem}")

    @property
    def images(self) -> dict[str, bytes]:
        """Those that it shows. Some belong to text that was left out."""
        draft = self.draft
        source = repr((draft.text, draft.solution, draft.parts))
        return {name: image for name, image in self.draft.images.items() if f"({name})" in source}

    @property
    def data_uris(self) -> dict[str, str]:
        return {name: data_uri(name, image) for name, image in self.images.items()}


@dataclass(frozen=True)
class LeftOut:
    name: str
    reason: str


def _in_text(text: str, beside: Finder) -> Iterator[Entry]:
    text = without_markers(text)
    if _XML.match(text):
        root = parse_xml(text)
        if root.tag == "quiz":
            return read_moodle(root, beside)
        if root.tag == "questestinterop":
            return read_canvas(root, beside)
        raise AuthorError(_QTI_2 if "assessment" in str(root.tag) else f"This XML is not {FORMATS}.")
    if len(aiken.KEY.findall(text)) > len(re.findall(r"\{\s*(?:[=~#}]|(?:T|F|TRUE|FALSE)\s*[#}])", text)):
        return aiken.read_aiken(text)
    if "{" in text and not text.lstrip().startswith(("{\\rtf", "%PDF", '{"', "format:")):
        return read_gift(text, beside)
    raise AuthorError(f"This is not {FORMATS}. Export the questions in one of those formats.")


def _in_archive(files: Mapping[str, bytes], folder: str, address: str) -> bytes | None:
    """Canvas writes `$IMS-CC-FILEBASE$/a.png` for a file that it keeps in a folder of its own choosing."""
    path = posixpath.normpath(re.sub(r"^\$[\w-]+\$/?", "", address.replace("\\", "/")).lstrip("/"))
    for name in (posixpath.normpath(posixpath.join(folder, path)), path):
        if name in files:
            return files[name]
    return next((image for name, image in files.items() if name.endswith(f"/{path}")), None)


def _in_zip(files: Mapping[str, bytes]) -> Iterator[Entry]:
    # A Canvas course export holds each quiz twice: in full as NAME.xml.qti, and cut down in the folder NAME.
    in_full = {posixpath.basename(name).removesuffix(".xml.qti") for name, data in files.items() if b"<item" in data}
    for name, data in files.items():
        folder, suffix = posixpath.dirname(name), posixpath.splitext(name)[1].lower()
        if suffix not in (".xml", ".qti", ".txt", ".gift") or (folder in in_full and name.endswith("_qti.xml")):
            continue
        try:
            text = text_of(data)
            if suffix in (".txt", ".gift") or "questestinterop" in text[:2000] or _MOODLE_QUESTION.search(text):
                yield from _in_text(text, partial(_in_archive, files, folder))
            elif re.search("<(assessmentItem|qti-assessment-item)", text[:2000]):
                raise AuthorError(_QTI_2)
        except AuthorError as error:
            yield refused(name, str(error))


def entries_in(data: bytes) -> list[Entry]:
    """The questions of a file, whose format is known by its content. Raises AuthorError if it cannot be read at all."""
    if len(data) > MAX_BYTES:
        raise AuthorError(f"This file is larger than {MAX_BYTES // 10**6} MB. Export the questions in smaller lots.")
    found = _in_zip(archives.read_zip(data)) if archives.is_zip(data) else _in_text(text_of(data), lambda _: None)
    entries = list(itertools.islice(found, MAX_QUESTIONS + 1))
    if len(entries) > MAX_QUESTIONS:
        raise AuthorError(f"This file holds more than {MAX_QUESTIONS:,} questions. Export them in smaller lots.")
    if not entries:
        raise AuthorError(f"This file holds no questions in {FORMATS}.")
    return entries


def _shows_image_in_feedback(parts: Mapping[str, Fields]) -> bool:
    listed = [each for part in parts.values() for each in (part, *part.get("options", ()), *part.get("also", ()))]
    return any(images_in(each.get("say", "")) for each in listed if isinstance(each, dict))


def _goes_below_absolute_zero(question: Question) -> bool:
    temperatures = [asked.answer for asked in question.numbers if asked.unit.is_temperature]
    if not temperatures:
        return False
    workings = generator.workings_of(question, generator.candidates(question, "", 0, _DRAWS), _DRAWS)
    return any((workings.of(answer) < 0).any() for answer in temperatures)


def _in_format_1(imported: Imported, refusal: QuestionError) -> Question:
    """Format 2 refuses what an author would seldom mean, such as a key of `x[[1]]`. Another system's author did."""
    imported.draft.format = "1"
    imported.draft.note(f"It is in format 1, since format 2 refuses it. {refusal.problem}")
    try:
        question = library.parse(imported.source("question"), imported.name, imported.data_uris)
    except QuestionError:
        raise refusal from None
    if any(asked.unit.as_temperature().is_temperature for asked in question.numbers):
        raise refusal
    return question


def _read(entry: Entry, name: str, *, below_absolute_zero: bool = False) -> tuple[Imported, Question]:
    draft = Draft(name, [entry.topic] if entry.topic else [], goes_below_absolute_zero=below_absolute_zero)
    entry.fill(draft)
    if _shows_image_in_feedback(draft.parts):
        draft.note("An image in the feedback on an answer is shown only by its description.")
    imported = Imported(name, draft)
    try:
        return imported, library.parse(imported.source("question"), name, imported.data_uris)
    except QuestionError as refusal:
        return imported, _in_format_1(imported, refusal)


def convert(entry: Entry, judge: Judge | None) -> Imported | LeftOut:
    """With no judge, the audit is left to the caller."""
    name = one_line(entry.name) or "Untitled question"
    try:
        imported, question = _read(entry, name)
        if _goes_below_absolute_zero(question):
            imported, question = _read(entry, name, below_absolute_zero=True)
    except QuestionError as error:
        return LeftOut(name, f"It does not fit the question format. {error.problem}")
    except AuthorError as error:
        return LeftOut(name, str(error))
    except RecursionError:
        return LeftOut(name, "Its text nests too deeply to be read.")
    if judge and (errors := audit(question, judge).errors):
        return LeftOut(name, f"It fails the audit. {errors[0]}")
    return imported
