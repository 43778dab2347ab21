"""A type of part is one module, one marker and one template. Here is a whole one, taken through the service."""

from dataclasses import dataclass, replace
from typing import ClassVar

import pytest
from jinja2 import ChoiceLoader, DictLoader
from sqlalchemy import select

from grader.marking.marker import is_right
from grader.marking.markers import MARKERS
from grader.marking.markers.shared.marker import Marker
from grader.marking.marks import FULL, NONE, Mark, Unreadable
from grader.store.tables import CourseQuestion
from grader.web import background
from quizbank.audit.run import audit
from quizbank.definition.key import Key
from quizbank.definition.part import Part
from quizbank.definition.task import Reply, Task
from quizbank.exchange import exporting
from quizbank.fields.schema import Filled
from quizbank.parts import PART_TYPES
from quizbank.parts.shared.fields import PartSchema, PartType, common_fields
from tests.support.making import question


class ColourSchema(PartSchema):
    colour: Filled


@dataclass(frozen=True)
class ColourKey(Key):
    value: str

    @property
    def text(self):
        return self.value


@dataclass(frozen=True, kw_only=True)
class ColourPart(Part):
    type: ClassVar[str] = "colour"
    colour: str

    def key(self, variant):
        return ColourKey(self.colour)

    def with_key(self, text, question):
        return replace(self, colour=text)

    def exported(self, variant, exporter):
        return Task("text", [Reply(FULL, text=self.colour)])


def read(reader, context):
    fields = reader.validate(ColourSchema)
    return ColourPart(**common_fields(reader, fields), colour=fields.colour)


TYPE = PartType(schema=ColourSchema, read=read, label="Colour", answered_with="A colour", menu_place=99)


@dataclass(frozen=True)
class Colour:
    read_as: str


class ColourMarker(Marker):
    def read(self, text, part, decimal_mark):
        if not text.startswith("#"):
            raise Unreadable("Pick a colour.")
        return Colour(text.lower())

    def mark(self, answer, part, key, script):
        right = answer.read_as == key.value
        return Mark("right" if right else "wrong", FULL if right else NONE, answer.read_as)


TEMPLATE = """
{% macro on_screen(part, id, asked) %}<label>{{ asked }} <input type="color" name="part-x"></label>{% endmacro %}
{% macro on_paper(shown) %}Paint here.{% endmacro %}
{% macro in_editor(ui, path, name, part) %}{{ ui.box(path + ["colour"], "Its colour", part.colour) }}{% endmacro %}
"""
SKY = "parts:\n  x: {type: colour, ask: Which is the sky?, colour: '#0000ff'}"


@pytest.fixture(autouse=True)
def _installed(monkeypatch):
    monkeypatch.setitem(PART_TYPES, "colour", TYPE)
    monkeypatch.setitem(MARKERS, "colour", ColourMarker())


@pytest.fixture
def teacher(app, as_, world, monkeypatch):
    with_colour = ChoiceLoader([DictLoader({"parts/colour.html": TEMPLATE}), app.jinja_env.loader])
    monkeypatch.setattr(app.jinja_env, "loader", with_colour)
    return as_(world.instructor)


def test_it_is_audited_and_exported():
    assert audit(question(SKY), is_right).findings == []
    assert b"<text>#0000ff</text>" in exporting.export([question(SKY)], "moodle", 1).content


def test_it_is_listed_edited_and_printed(world, teacher):
    exam, course = world.exam(SKY), f"/courses/{world.course.id}"
    assert "1 question" in teacher.get(f"{course}/bank", type="colour").text
    assert "Its colour" in teacher.get(f"{course}/questions/{world.db.scalar(select(CourseQuestion.id))}").text
    papers = teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=1).path
    background.catch_up(world.database)
    assert "Paint here." in teacher.get(f"{papers}/1").text
    assert "#0000ff" in teacher.get(f"{papers}/1/keys").text


def test_it_is_answered_counted_and_regraded(world, as_, teacher):
    homework = world.assignment(SKY)
    for _ in range(3):
        student = as_(member := world.student())
        (sheet,) = world.start(homework, member).sheets
        assert student.question(sheet).soup.select("input[type=color]")
        assert student.check(sheet, x="blue").verdicts == ["invalid"]
        assert student.check(sheet, x="#87CEEB").verdicts == ["wrong"]
        student.finish(sheet.attempt)
    assert "#87ceeb" in teacher.get(f"/assignments/{homework.id}/insight").text
    (item,) = homework.items
    fix = {"kind": "key", "target": "part:x", "text": "#87ceeb", "reason": "It is paler."}
    preview = teacher.post(f"/assignments/{homework.id}/regrade/{item.id}/{item.versions[0]}", fix).path
    background.catch_up(world.database)
    teacher.post(f"{preview}/apply", preview=1)
    background.catch_up(world.database)
    assert [attempt.score for attempt in world.attempts()] == [1, 1, 1]
