"""The figures of a part's options, which may have fields in common and share their scales."""

from dataclasses import replace

from quizbank.definition.figure import Figure
from quizbank.definition.model import Model
from quizbank.disclosure.to_scale import is_to_scale
from quizbank.fields.document import Document, Path
from quizbank.fields.reader import Reader
from quizbank.reading.figures import NONE, read_figures

MAX_OPTIONS_TO_SCALE = 10
_COMMON = "option_figure"


def _with_common_fields(part: Reader, option: Reader) -> Reader:
    """An option whose `figure` is the part's `option_figure`, with its own fields in place of those."""
    common, own = part / _COMMON, option.data.get("figure") if isinstance(option.data, dict) else NONE
    if not isinstance(common.data, dict):
        raise common.error(f"'{_COMMON}' must be one figure. Write it as {{kind: …}}.")
    if own == NONE:
        return option
    if not isinstance(own, dict | None):
        raise (option / "figure").error(f"Beside '{_COMMON}', give only the fields that differ, as {{curves: …}}.")
    own = own or {}
    lines: dict[Path, int] = {(): option.line, ("figure",): (option / "figure" if own else common).line}
    for source, fields in ((common, common.data.keys() - own.keys()), (option / "figure", own.keys())):
        depth = len(source.path)
        inside = (path for path in part.document.lines if len(path) > depth and path[:depth] == source.path)
        lines |= {("figure", *path[depth:]): part.document.lines[path] for path in inside if path[depth] in fields}
    return replace(option, document=Document(part.document.file, {"figure": common.data | own}, lines), path=())


def read_option_figures(options: Reader, model: Model | None) -> list[tuple[Figure, ...]]:
    """For each of a list of options or statements. The part's own fields have been validated."""
    part, found = replace(options, path=options.path[:-1]), []
    for index, fields in enumerate(options.data):
        option = options / index
        owner = option if part.data.get(_COMMON) is None else _with_common_fields(part, option)
        mistake = fields.get("mistake") or "" if isinstance(fields, dict) else ""
        figures = read_figures(owner, model, is_option=True)
        found.append(tuple(replace(figure, mistake=mistake, is_option=True) for figure in figures))
    if sum(any(map(is_to_scale, figures)) for figures in found) > MAX_OPTIONS_TO_SCALE:
        raise options.error(f"At most {MAX_OPTIONS_TO_SCALE} options can be plots. Use fewer.")
    if part.data.get("scales") == "own":
        return found

    def peers(at: int, figure: Figure) -> tuple[Figure, ...]:
        beside = (figures[at] for figures in found if figures[at:])
        return tuple(other for other in beside if type(other.sketch) is type(figure.sketch) and is_to_scale(other))

    return [tuple(replace(each, peers=peers(at, each)) for at, each in enumerate(figures)) for figures in found]
