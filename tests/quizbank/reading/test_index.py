import os
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import quizbank
from quizbank.reading.index import Index
from quizbank.reading.library import BUILT_IN
from quizbank.reading.summary import Summary

SOURCE = """format: 1
id: {id}
title: {title}
topics: [sums/double]
difficulty: 3
text: |
  Start from
  [[a]], on Maße Street.
given: {{a: 10 mm}}
solution: Add it to itself.
steps:
  x: {{formula: 2 * a, unit: mm}}
  y: {{formula: 3 * x, unit: mm, hidden: true}}
parts:
  x: {{ask: Double it., marks: 1.5}}
  colour: {{type: choice, ask: Which is a colour?, options: [{{text: Green, right: true}}, Steel], marks: 1}}
"""


class Bank:
    def __init__(self, folder):
        self.folder, self.parsed = folder, []

    def put(self, name, title="First"):
        path = self.folder / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(SOURCE.format(id=name, title=title), encoding="utf-8")
        return path

    def index(self):
        """As a new process sees it."""
        self.parsed.clear()
        return Index(self.folder, self._load, recheck_seconds=0)

    def _load(self, file):
        self.parsed.append(Path(file.path).stem)
        return quizbank.load(file.path)


def titles(index):
    return {each.id: each.title for each in index.summaries()}


@pytest.fixture
def bank(tmp_path):
    made = Bank(tmp_path / "bank")
    for name in ("sums/a", "sums/b", "waves/deep/c"):
        made.put(name)
    made.index().write()
    return made


def test_the_built_in_index_is_up_to_date():
    assert BUILT_IN.outdated() == [], "A built-in question was added, edited or removed. Run: torquiz index"


def test_a_copy_with_new_times_and_line_endings_is_listed_without_parsing(bank, tmp_path):
    copy = Bank(Path(shutil.copytree(bank.folder, tmp_path / "clone", copy_function=shutil.copyfile)))
    for path in (path for path in copy.folder.rglob("*") if path.is_file()):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    first, *others = copy.index().summaries()
    wording = "Start from [[a]], on Maße Street. Double it. Which is a colour?"
    assert first == Summary("sums/a", "First", ("sums/double",), 3, Fraction(5, 2), ("number", "choice"), 2, wording)
    assert ([each.id for each in others], copy.parsed) == (["sums/b", "waves/deep/c"], [])
    assert copy.index().outdated() == []


def test_words_are_found_in_the_id_title_topics_text_and_parts(bank):
    first = bank.index().summaries()[0]
    assert all(map(first.has_words, ["SUMS/A", "firs", "sums/double", "MASSE from", "colour? double", ""]))
    assert not any(map(first.has_words, ["itself", "Green", "first second", "from[[a]]"]))


@pytest.mark.parametrize("running", [False, True], ids=["new process", "running process"])
def test_changes_are_listed_before_the_index_is_written(bank, running, caplog):
    index = bank.index()
    if running:
        index.summaries()
    before = {path: path.read_bytes() for path in bank.folder.rglob("index.jsonl")}
    os.utime(bank.put("sums/a", "Fresh"), (1, 1))  # The same size, and older.
    bank.put("heat/new")
    (bank.folder / "sums/b.yaml").unlink()
    for _ in range(2):
        assert titles(index) == {"heat/new": "First", "sums/a": "Fresh", "waves/deep/c": "First"}
    assert bank.parsed == ["new", "a"]
    assert "torquiz index" in caplog.text
    assert {path: path.read_bytes() for path in bank.folder.rglob("index.jsonl")} == before


def test_writing_touches_only_the_areas_that_changed(bank):
    bank.put("sums/a", "Edited")
    assert bank.index().outdated() == bank.index().write() == [bank.folder / "sums/index.jsonl"]
    assert bank.parsed == ["a"]
    (bank.folder / "waves/deep/c.yaml").unlink()
    assert bank.index().write() == [bank.folder / "waves/index.jsonl"]
    assert not (bank.folder / "waves/index.jsonl").exists()
    assert (titles(bank.index()), bank.parsed) == ({"sums/a": "Edited", "sums/b": "First"}, [])
    assert (bank.index().write(afresh=True), bank.parsed) == ([], ["a", "b"])


def test_an_index_that_a_merge_has_mangled_still_lists_rightly(bank):
    path = bank.folder / "sums/index.jsonl"
    theirs = path.read_bytes()
    bank.put("sums/a", "Ours")
    bank.index().write()
    path.write_bytes(b"<<<<<<<\n" + path.read_bytes() + b'=======\n[1]\n{"id": "sums/a"}\n\xff\n' + theirs)
    assert (titles(bank.index())["sums/a"], bank.parsed) == ("Ours", [])
    assert bank.index().write() == [path]


def test_an_index_in_another_format_is_not_used(bank, monkeypatch):
    monkeypatch.setattr("quizbank.reading.index.SUMMARY_FORMAT", 1000)
    assert (len(bank.index().summaries()), bank.parsed) == (3, ["a", "b", "c"])


def test_a_broken_file_is_named_and_the_rest_are_listed(bank, caplog):
    (bank.folder / "sums/a.yaml").write_text("format: 1\ntitle: [")
    assert list(titles(bank.index())) == ["sums/b", "waves/deep/c"]
    assert "a.yaml, line 2" in caplog.text
    with pytest.raises(quizbank.QuestionError, match=r"a\.yaml, line 2"):
        bank.index().write()
