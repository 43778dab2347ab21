"""The examples of figures that the editor offers. Each is a complete question in `quizbank/figures/gallery/`."""

from functools import cache
from importlib.resources import files


@cache
def sources() -> dict[str, str]:
    """The text of each, by its file's name."""
    found = sorted(files("quizbank.figures").joinpath("gallery").iterdir(), key=lambda file: file.name)
    return {f.name.removesuffix(".yaml"): f.read_text(encoding="utf-8") for f in found if f.name.endswith(".yaml")}
