"""Every link, anchor and repository path in the README and the manual leads somewhere, and its questions work."""

import re
from pathlib import Path

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit

ROOT = Path(__file__).parents[1]
INDEX = ROOT / "docs" / "README.md"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]

FENCED = re.compile(r"^ *```.*?^ *```$", re.DOTALL | re.MULTILINE)
# A path is read up to any placeholder, so `tests/<kind>` stands for `tests/`.
REPOSITORY_PATH = re.compile(r"(?<![\w/.-])(?:\.ci|benchmarks|docs|grader|migrations|quizbank|tests)/[\w./-]*")

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def without_fenced_code(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)$", without_fenced_code(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each relative link or image."""
    prose = re.sub(r"`[^`]*`", "", without_fenced_code(page))
    for target in re.findall(r"\]\((?![a-z]+:)([^)\s]+)\)", prose):
        path, _, anchor = target.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def broken_links(page):
    return [(file, at) for file, at in links(page) if not file.exists() or (at and at not in anchors(file))]


def missing_paths(page):
    paths = (path.rstrip(".") for path in REPOSITORY_PATH.findall(page.read_text(encoding="utf-8")))
    return [path for path in paths if not (ROOT / path).exists()]


@each_page
def test_links_and_anchors_exist(page):
    assert broken_links(page) == []


@each_page
def test_repository_paths_exist(page):
    assert missing_paths(page) == []


@each_page
def test_whole_questions_pass_the_audit(page):
    for source in re.findall(
        r"^```yaml\n(format: .*?)^```$", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    ):
        assert audit(quizbank.parse(source), is_right, 20).errors == []


def test_the_index_lists_every_page():
    assert set(PAGES) - {file for file, _ in links(INDEX)} == {ROOT / "README.md", INDEX}


def test_faults_in_a_page_are_found(tmp_path):
    page = tmp_path.resolve() / "page.md"
    page.write_text(
        "# The `key`\n[good](#the-key) [bad](#lock) [gone](gone.md) [web](https://example.org) `[code](no.md)`\n"
        "Run `pytest tests/test_docs.py tests/gone.py`, and see tests/<kind>.\n",
        encoding="utf-8",
    )
    assert broken_links(page) == [(page, "lock"), (page.with_name("gone.md"), "")]
    assert missing_paths(page) == ["tests/gone.py"]
