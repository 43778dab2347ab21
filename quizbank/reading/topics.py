"""Topics, and the short page of theory that each built-in one has."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from quizbank.reading.library import BUILT_IN


@dataclass(frozen=True)
class Page:
    title: str
    text: str
    """Markdown."""


@cache
def theory() -> Mapping[str, Page]:
    """By topic. A page's first line is its title."""
    pages = {}
    for path in sorted(BUILT_IN.folder.glob("*/theory/*.md")):
        heading, _, text = path.read_text(encoding="utf-8").partition("\n")
        pages[f"{path.parents[1].name}/{path.stem}"] = Page(heading.lstrip("# "), text.strip())
    return pages


def title(topic: str) -> str:
    return theory()[topic].title if topic in theory() else topic.rpartition("/")[2].replace("-", " ").capitalize()


def by_area(topics: Iterable[str]) -> dict[str, list[str]]:
    """Distinct topics under the first piece of their path, in the order of their titles."""
    areas: dict[str, list[str]] = {}
    for topic in sorted(set(topics), key=title):
        areas.setdefault(topic.partition("/")[0], []).append(topic)
    return dict(sorted(areas.items()))
