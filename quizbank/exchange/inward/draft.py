"""A question on its way in, and its YAML."""

import io
import re
import textwrap
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from hashlib import sha256
from pathlib import PurePosixPath
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.representer import SafeRepresenter

from quizbank.errors import AuthorError
from quizbank.exchange.inward.safe_xml import CONTROLS, clean_svg, text_of
from quizbank.files.images import data_uri
from quizbank.parts.shared.fields import MAX_MARKS

Fields = dict[str, Any]

_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def slug(text: str, fallback: str = "question") -> str:
    """A name for a file on any system, and for a piece of an id."""
    latin = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", unicodedata.normalize("NFC", re.sub("['’]", "", latin)))
    name = "-".join(words)[:50].strip("-") or fallback
    return f"{name}-{fallback}" if _DEVICES.fullmatch(name) else name


def one_line(text: str, longest: int = 200) -> str:
    text = " ".join(CONTROLS.sub("", text).split())
    return text if len(text) <= longest else text[: longest - 1].rstrip() + "…"


def number(text: str, what: str = "a number") -> Decimal:
    """As other systems write one, with either decimal mark."""
    tidy = re.sub(r"\*10\^", "e", "".join(text.split()).replace("−", "-"))
    tidy = tidy.replace(",", "" if "." in tidy else ".")
    try:
        value = Decimal(tidy)
    except InvalidOperation:
        value = Decimal("nan")
    if not value.is_finite() or abs(value.adjusted()) > 300:
        raise AuthorError(f"'{one_line(text, 40)}' is not {what}.")
    return value


def written(value: Decimal | float) -> str:
    return f"{float(value) + 0.0:.15g}"


def share(percent: str) -> Fraction:
    """33.33333% is a third."""
    exact = Fraction(number(percent, "a percentage")) / 100
    near = exact.limit_denominator(20)
    return near if abs(near - exact) < Fraction(1, 20_000) else round(exact, 6)


@dataclass
class Draft:
    title: str
    topics: list[str] = field(default_factory=list)
    text: str = ""
    solution: str = ""
    given: Fields = field(default_factory=dict)
    steps: Fields = field(default_factory=dict)
    parts: dict[str, Fields] = field(default_factory=dict)
    examples: list[Fields] = field(default_factory=list)
    images: dict[str, bytes] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    """How it differs from its source."""
    format: str = "2"
    lacks_image: bool = False
    goes_below_absolute_zero: bool = False

    def note(self, change: str) -> None:
        if (change := one_line(change, 400)) not in self.notes:
            self.notes.append(change)

    def attach(self, name: str, image: bytes) -> str:
        """The image's new name, which its content fixes so that no two can clash. Raises AuthorError."""
        kind = data_uri(name, image).partition(";")[0].removeprefix("data:image/")
        if kind == "svg+xml":
            image = clean_svg(text_of(image))
            self.note("Its SVG was cleaned of anything but drawing, such as scripts and links.")
        suffix = {"svg+xml": "svg", "jpeg": "jpg"}.get(kind, kind)
        own = f"{slug(PurePosixPath(name).stem, 'image')[:30]}-{sha256(image).hexdigest()[:8]}.{suffix}"
        self.images[own] = image
        return own

    def add_parts(self, parts: list[Fields], marks: Decimal, stem: str = "part") -> None:
        """The parts share the marks evenly, to four places."""
        if not parts:
            raise AuthorError("It has nothing to answer.")
        if marks > MAX_MARKS:
            raise AuthorError(f"It is worth more than {MAX_MARKS} marks.")
        if marks <= 0:
            self.note("It was worth no marks, and is now worth 1.")
            marks = Decimal(1)
        each = round(marks / len(parts), 4)
        for index, part in enumerate(parts, 1):
            own = each if index < len(parts) else marks - each * (len(parts) - 1)
            self.parts["answer" if len(parts) == 1 else f"{stem}{index}"] = worth(part, own)

    def yaml(self, question_id: str) -> str:
        sections: Fields = {"format": self.format, "id": question_id, "title": self.title, "topics": self.topics[:20]}
        sections |= {name: getattr(self, name) for name in ("text", "given", "steps", "parts", "solution", "examples")}
        writer = YAML(typ="safe", pure=True)
        writer.Representer, writer.width, writer.default_flow_style = _Readable, 10_000, False
        writer.indent(mapping=2, sequence=4, offset=2)
        out = io.StringIO()
        for note in self.notes:
            out.write(textwrap.fill(note, 118, initial_indent="# Import: ", subsequent_indent="#   ") + "\n")
        for name, section in sections.items():
            if section:
                out.write("\n" * (name in ("given", "steps", "parts", "solution", "examples")))
                writer.dump({name: section}, out)
        return out.getvalue()


def worth(part: Fields, marks: Decimal) -> Fields:
    first = {name: part[name] for name in ("type", "ask") if name in part}
    return first | ({} if marks == 1 else {"marks": written(marks)}) | part


@dataclass(frozen=True)
class Entry:
    """One question of a file, not yet read. `fill` raises AuthorError with the reason that it cannot be kept."""

    name: str
    fill: Callable[[Draft], None]
    topic: str = ""


def refused(name: str, reason: str) -> Entry:
    def fill(_: Draft) -> None:
        raise AuthorError(reason)

    return Entry(name, fill)


def _is_short(values: Any) -> bool:
    return all(isinstance(value, str) and re.fullmatch(r"[\w.+/ -]{1,40}", value) for value in values)


class _Readable(SafeRepresenter):
    """Fields in order, prose in blocks, short values on one line, and numbers without quotes."""

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def words(self, text: str) -> Any:
        if re.fullmatch(r"-?[0-9][0-9.e+-]*", text):
            return self.represent_scalar(self.serializer.resolver.resolve(ScalarNode, text, (True, False)), text)
        return self.represent_scalar("tag:yaml.org,2002:str", text, style="|" if "\n" in text else None)

    def fields(self, data: Fields) -> Any:
        flow = len(data) > 1 and _is_short(data.values())
        return self.represent_mapping("tag:yaml.org,2002:map", list(data.items()), flow_style=flow)

    def items(self, data: list[Any]) -> Any:
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=_is_short(data))


_Readable.add_representer(str, _Readable.words)
_Readable.add_representer(dict, _Readable.fields)
_Readable.add_representer(list, _Readable.items)
