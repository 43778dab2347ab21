"""YAML to plain data that remembers its lines.

Every scalar stays text, so `1.50` keeps its zero and `No` stays a word. No tag builds an object, and size,
depth and aliases are capped while reading.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from quizbank.errors import QuestionError

MAX_CHARACTERS = 200_000
MAX_DEPTH = 20
MAX_VALUES = 20_000

Path = tuple[str | int, ...]

_NULLS = {"", "~", "null", "Null", "NULL"}
_LATEX_ESCAPE = re.compile(r"(?<!\\)\\(?:[abefrtv]|n(?:u|e|eq|abla)\b)[a-z]*")
_QUOTE_IT = "Put text in 'single quotes' if it starts with [ or { or holds ': ' or ' #'."


@dataclass
class Document:
    file: str
    data: Any = None
    lines: dict[Path, int] = field(default_factory=dict)

    def line(self, path: Path) -> int:
        """The line of a value, or of the nearest thing around it."""
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path, 1)


class _Builder:
    def __init__(self, text: str, document: Document) -> None:
        self._text = text
        self._document = document
        self._events: Iterator[Any] = YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def build(self) -> None:
        starts = (event for event in self._events if isinstance(event, events.DocumentStartEvent))
        if next(starts, None):
            self._document.data = self._value(next(self._events), ())
        for second in starts:
            if self._value(next(self._events), ("",)) is not None:
                raise self._error(second, "A second document starts here. Keep one question in each file.")

    def _error(self, event: Any, problem: str) -> QuestionError:
        return QuestionError(problem, self._document.file, event.start_mark.line + 1)

    def _value(self, event: Any, path: Path) -> Any:
        self._document.lines.setdefault(path, event.start_mark.line + 1)
        if len(path) > MAX_DEPTH:
            raise self._error(event, f"This nests more than {MAX_DEPTH} deep. Check the brackets and indentation.")
        before = self._count
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, f"'*{event.anchor}' names no anchor. If it is text, put it in 'quotes'.")
            value, size = self._anchors[event.anchor]
            self._count += size
        else:
            value = self._content(event, path)
            self._count += 1 + (len(value) // 100 if isinstance(value, str) else 0)
            if event.anchor:
                self._anchors[event.anchor] = value, self._count - before
        if self._count > MAX_VALUES:
            raise self._error(event, f"The file holds more than {MAX_VALUES} values, counting aliases. Use fewer.")
        return value

    def _content(self, event: Any, path: Path) -> Any:
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", str(event.tag)):
            raise self._error(event, "A value that starts with '!' is a YAML tag. If it is text, put it in 'quotes'.")
        if isinstance(event, events.ScalarEvent):
            return self._scalar(event, path)
        if isinstance(event, events.SequenceStartEvent):
            return [self._value(item, (*path, index)) for index, item in enumerate(self._until_end())]
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key in self._until_end():
            if not isinstance(key, events.ScalarEvent):
                raise self._error(key, f"A field's name is expected here. {_QUOTE_IT}")
            if key.value in mapping:
                raise self._error(key, f"'{key.value}' appears twice. Remove or rename one.")
            self._document.lines[*path, key.value] = key.start_mark.line + 1
            value = self._value(next(self._events), (*path, key.value))
            if key.value == "<<" and isinstance(value, dict):
                merged |= value
            else:
                mapping[key.value] = value
        return merged | mapping

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            yield event

    def _scalar(self, event: Any, path: Path) -> str | None:
        if event.style in ("|", ">"):
            self._document.lines[path] = event.start_mark.line + 2
        if event.style == '"':
            written = self._text[event.start_mark.index : event.end_mark.index]
            if escape := _LATEX_ESCAPE.search(written):
                problem = f"In double quotes, YAML turns the start of {escape[0]} into a control character."
                raise self._error(event, f"{problem} Use 'single quotes'.")
        if re.search("[\x00-\x08\ud800-\udfff]", event.value):
            raise self._error(event, "This holds a character that is not text. Remove it.")
        return None if not event.style and event.value in _NULLS else str(event.value)


def _explain(error: MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    """The line at fault, and the likely mend."""
    context, problem = error.context or "", error.problem or ""
    unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = (error.context_mark if unclosed else None) or error.problem_mark or error.context_mark
    line = min(mark.line + 1, len(lines))
    if "escape" in problem:
        return error.problem_mark.line + 1, "Use 'single quotes' around text that holds a backslash."
    if "\\t" in problem or lines[line - 1].startswith("\t"):
        return line, "Indent with spaces, not tabs."
    if "quoted" in context:
        return line, "Close the quotation mark that opens here."
    if "simple key" in context:
        return line, "Write 'name: value', or indent this line further if it continues the one above."
    if unclosed:
        return (
            line,
            "Close the bracket that opens here, and put 'quotes' around text in it that holds [ ] { } or a comma.",
        )
    return line, f"Check the indentation. {_QUOTE_IT}"


def read_document(text: str, file: str) -> Document:
    if len(text) > MAX_CHARACTERS:
        raise QuestionError(f"The file is longer than {MAX_CHARACTERS} characters. Shorten it.", file, 1)
    # The YAML scanner looks far ahead through open brackets before it reports the first.
    if runaway := re.search(rf"(?:[\[{{]\s*){{{2 * MAX_DEPTH}}}", text):
        line = text.count("\n", 0, runaway.start()) + 1
        raise QuestionError(f"This nests more than {MAX_DEPTH} deep. Check the brackets.", file, line)
    if pasted := re.search(r"^[ -]*(?:\w+:)?[\xa0\u2007\u202f\u3000]", text, re.MULTILINE):
        line = text.count("\n", 0, pasted.start()) + 1
        raise QuestionError("This line has a no-break space where YAML needs a plain one. Retype it.", file, line)
    if fence := re.search(r"^```", text, re.MULTILINE):
        line = text.count("\n", 0, fence.start()) + 1
        raise QuestionError("This is a Markdown fence around the question. Remove the ``` lines.", file, line)
    document = Document(file)
    try:
        _Builder(text, document).build()
    except MarkedYAMLError as error:
        line, mend = _explain(error, text.split("\n"))
        raise QuestionError(f"This is not valid YAML ({error.problem}). {mend}", file, line) from None
    except QuestionError:
        raise
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise QuestionError("This holds a character or directive that YAML forbids. Remove it.", file, line) from None
    return document
