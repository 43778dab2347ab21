"""Which field a fault belongs to."""

from collections.abc import Mapping, Sequence

from ruamel.yaml.scalarstring import walk_tree

from quizbank.editing.rewriting import dump, fields_of
from quizbank.errors import QuestionError
from quizbank.fields.document import Document, Path, read_document
from quizbank.reading.library import parse


def path_at(document: Document, line: int) -> Path:
    """The outermost value that starts on a line, or on the nearest line above. Entries are counted, not named."""
    above = [path for path, start in document.lines.items() if path and start <= line]
    path = min(above, key=lambda path: (-document.lines[path], len(path)), default=())
    place: list[str | int] = []
    data = document.data
    for key in path:
        if isinstance(data, dict) and key not in data:
            break
        place.append(list(data).index(key) if holds_entries(tuple(place)) and isinstance(data, dict) else key)
        data = data[key]
    return tuple(place)


def holds_entries(path: Path) -> bool:
    """Whether the keys here are the author's own names. A form knows those by position, which a new name keeps."""
    sections = (("given",), ("steps",), ("parts",), ("mistakes",), ("notation",))
    return path in sections or (len(path), path[2:]) == (3, ("replace",))


def paths_of_errors(source: str, images: Mapping[str, str], errors: Sequence[QuestionError]) -> list[Path]:
    """A line such as `{from: 1, to: x}` holds several fields, so the file is read again with one field a line."""
    try:
        fields = fields_of(source)
    except QuestionError:
        return [() for _ in errors]
    walk_tree(fields)  # Text keeps its lines, since an error can be counted down from its first.
    spread = dump(fields)
    try:
        parse(spread, "", images)
    except QuestionError as first:
        again = (first, *first.others)
        if [each.problem for each in again] == [each.problem for each in errors]:
            source, errors = spread, again
    document = read_document(source, "")
    return [path_at(document, error.line) for error in errors]
