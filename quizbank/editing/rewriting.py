"""Applies a change to the text of a file.

Only the entry that changes, such as one step, goes through ruamel's round-trip mode, so every other line stays byte
for byte. The result is read back, and is refused unless it says exactly what was meant.
"""

import io
import json
import textwrap
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode
from ruamel.yaml.resolver import VersionedResolver

from quizbank.editing.changes import Change, Raise, Remove
from quizbank.errors import AuthorError, QuestionError
from quizbank.fields.document import MAX_CHARACTERS, read_document
from quizbank.reading.schema import QuestionSchema


class _AllText(VersionedResolver):
    """As in the reader, `1.50` and `true` are text, so they are written back as they were typed."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)
        is_typed = str(tag).rpartition(":")[2] in ("bool", "int", "float", "timestamp", "value")
        return self.DEFAULT_SCALAR_TAG if is_typed else tag


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _AllText
    yaml.preserve_quotes = True
    yaml.width = MAX_CHARACTERS
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def dump(tree: Any) -> str:
    written = io.StringIO()
    _yaml().dump(tree, written)
    return written.getvalue()


def fields_of(source: str) -> dict[str, Any]:
    """As plain data in which nothing is shared. Raises QuestionError if it is not YAML, or is past the limits."""
    data = read_document(source, "").data
    if data is not None and not isinstance(data, dict):
        raise QuestionError("This is not a question. Start it with 'format: 2', an 'id' and a 'title'.", "", 1)
    return dict(json.loads(json.dumps(data or {})))


@dataclass(frozen=True)
class _Entry:
    """Lines of a block mapping: its comment starts at `top`, and its name is on `start`."""

    top: int
    start: int
    end: int
    value: Any


def _entries(mapping: Any, lines: list[str], end: int) -> dict[str, _Entry]:
    def is_remark(line: str) -> bool:
        return line.lstrip().startswith("#") and line.index("#") <= mapping.value[0][0].start_mark.column

    entries = {}
    starts = [key.start_mark.line for key, _ in mapping.value]
    for (key, value), start, stop in zip(mapping.value, starts, [*starts[1:], end], strict=True):
        while not lines[stop - 1].strip() or is_remark(lines[stop - 1]):
            stop -= 1
        top = start
        while top and is_remark(lines[top - 1]):
            top -= 1
        entries[key.value] = _Entry(top, start, stop, value)
    return entries


def _is_block(node: Any) -> bool:
    return isinstance(node, MappingNode) and not node.flow_style


def _place_for(key: object, entries: dict[str, _Entry], depth: int) -> int:
    """A new section goes where the format lists it, and anything else last."""
    order = list(QuestionSchema.model_fields)
    earlier = order[: order.index(str(key))] if depth == 0 and key in order else []
    return max(entry.end for entry in [entries[name] for name in earlier if name in entries] or entries.values())


def _through_ruamel(text: str, change: Change, depth: int = 0) -> str:
    tree = _yaml().load(text) or CommentedMap()
    change.apply(tree, depth)
    return dump(tree) if tree else ""


def _entry_rewritten(source: str, change: Change) -> str:
    lines = [f"{line}\n" for line in source.removesuffix("\n").split("\n")]
    holder, depth = _yaml().compose(source), 0
    if not _is_block(holder):
        return _through_ruamel(source, change)
    entries = _entries(holder, lines, len(lines))
    section = entries.get(str(change.path[0]))
    if len(change.path) > 1 and section and _is_block(section.value):
        holder, depth = section.value, 1
        entries = _entries(holder, lines, section.end)
    key, is_whole = str(change.path[depth]), len(change.path) == depth + 1
    place = _place_for(key, entries, depth)
    entry = entries.get(key, _Entry(place, place, place, None))
    if is_whole and isinstance(change, Raise):
        above = list(entries.values())[list(entries).index(key) - 1]
        swapped = lines[entry.top : entry.end] + lines[above.end : entry.top] + lines[above.top : above.end]
        lines[above.top : entry.end] = swapped
    elif is_whole and isinstance(change, Remove):
        del lines[entry.start : entry.end]
    else:
        margin = " " * holder.value[0][0].start_mark.column
        text = "".join(line.removeprefix(margin) for line in lines[entry.start : entry.end])
        lines[entry.start : entry.end] = [textwrap.indent(_through_ruamel(text, change, depth), margin)]
    return "".join(lines)


def _meaning(data: Any) -> Any:
    """In order, and without the empty fields, which count as absent."""
    if isinstance(data, dict):
        return [(key, meant) for key, value in data.items() if (meant := _meaning(value)) is not None] or None
    return [_meaning(item) for item in data] or None if isinstance(data, list) else data


def rewritten(source: str, change: Change) -> str:
    """Raises AuthorError if the change cannot be made alone, and QuestionError if the source cannot be read."""
    wanted = fields_of(source)  # The limits on size and aliases are met before ruamel builds anything.
    change.apply(wanted)
    # An entry with an alias in it cannot be read without the rest of the file.
    for rewrite in (_entry_rewritten, _through_ruamel):
        try:
            result = rewrite(source, change)
            if dict(_meaning(fields_of(result)) or ()) == dict(_meaning(wanted) or ()):
                return result
        except QuestionError as error:
            if len(result) > MAX_CHARACTERS or "not text" in error.problem:
                raise AuthorError(error.problem) from None
        except (YAMLError, LookupError, TypeError, ValueError):
            continue
    raise AuthorError("The form cannot change this alone, as when an alias shares it. Change it in the YAML.")
