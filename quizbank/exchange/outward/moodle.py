"""Moodle XML. A question is a category of variants, and one with several parts is a cloze."""

import base64
import html
import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from string import ascii_uppercase

from quizbank.definition.task import Reply, Task
from quizbank.exchange.outward import pairs
from quizbank.exchange.outward.items import Group, Item, Style, digits
from quizbank.exchange.outward.markup import Element, add, document, images_in, root
from quizbank.exchange.outward.tables import with_blanks

FOLDER = "@@PLUGINFILE@@/"

# Moodle refuses a file with any other grade.
_GRADES = sorted(
    {Fraction(a, b) for b in (1, 3, 4, 6, 10) for a in range(b + 1)} | {Fraction(1, b) for b in (7, 8, 9, 20)}
)
_TYPES = {"number": "numerical", "text": "shortanswer", "choice": "multichoice", "multi": "multichoice"}
_TYPES |= {"matching": "matching", "ordering": "ordering"}


def _passage(parent: Element, tag: str, text: str, style: Style, **attributes: str) -> Element:
    element = add(parent, tag, format="html", **attributes)
    add(element, "text", text)
    for name in images_in(text, style.images):
        add(element, "file", base64.b64encode(style.images[name]).decode(), name=name, path="/", encoding="base64")
    return element


def _grade(credit: Fraction, group: Group) -> str:
    nearest = min(_GRADES, key=lambda grade: abs(grade - abs(credit))) * (-1 if credit < 0 else 1)
    if nearest != credit:
        group.note(f"A credit of {float(credit):.1%} is now {float(nearest):.1%}, the nearest that Moodle has.")
    return digits(round(nearest * 100, 5))


def _value(reply: Reply, task: Task) -> tuple[str, str]:
    """As Moodle matches it, and the tolerance."""
    if reply.span:
        low, high = reply.span
        return digits((low + high) / 2), digits((high - low) / 2)
    literal = task.kind == "text" and not task.wildcards
    return (reply.text.replace("*", r"\*") if literal else reply.text) or "*", "0"


def _matching(question: Element, task: Task, style: Style) -> None:
    add(question, "shuffleanswers", "true" if task.shuffle else "false")
    spares = sorted(set(range(len(task.replies))).difference(match for _, match in task.pairs))
    for text, match in (*task.pairs, *(("", spare) for spare in spares)):
        add(_passage(question, "subquestion", text, style), "answer/text", task.replies[match].text)


def _ordering(question: Element, task: Task, style: Style, group: Group) -> None:
    group.note(
        f"Part '{task.name}' needs Moodle 4.4, or the Ordering plugin. "
        "Moodle's credit is the share of the items that are in order, which is more than Torquiz gives."
    )
    add(question, "layouttype", "VERTICAL")
    add(question, "selecttype", "ALL")
    add(question, "selectcount", str(len(task.pairs)))
    add(question, "gradingtype", "LONGEST_ORDERED_SUBSET")
    add(question, "showgrading", "SHOW")
    add(question, "numberingstyle", "none")
    for place, at in enumerate(pairs.in_order(task), 1):
        _passage(question, "answer", task.pairs[at][0], style, fraction=str(place))


def _single(question: Element, task: Task, style: Style, group: Group) -> None:
    if task.kind == "matching":
        _matching(question, task, style)
        return
    if task.kind == "ordering":
        _ordering(question, task, style, group)
        return
    if task.kind in ("choice", "multi"):
        add(question, "single", "true" if task.kind == "choice" else "false")
        add(question, "shuffleanswers", "true" if task.shuffle else "false")
        add(question, "answernumbering", "ABCD")
    elif task.kind == "text":
        add(question, "usecase", str(int(task.exact_case)))
    for reply in task.replies:
        value, tolerance = _value(reply, task)
        answer = _passage(question, "answer", value, style, fraction=_grade(reply.credit, group))
        _passage(answer, "feedback", reply.feedback, style)
        if task.kind in ("number", "text"):
            answer.set("format", "moodle_auto_format")
        if task.kind == "number":
            add(answer, "tolerance", tolerance)
    if task.kind == "number":
        units = add(question, "units") if task.units else question
        for name, multiplier in task.units:
            unit = add(units, "unit")
            add(unit, "multiplier", digits(multiplier))
            add(unit, "unit_name", name)
        add(question, "unitgradingtype", "0")
        add(question, "showunits", "0" if task.units else "3")


def _in_gap(text: str) -> str:
    """Moodle decodes entities once inside a gap, which is the one escape that works for every sign."""
    text = html.escape(text.replace(r"\}", r"\rbrace ").replace("\n", " "), quote=False)
    return re.sub(r"[{}~#]|^[=%]|\\$", lambda sign: f"&#{ord(sign[0])};", text)


def _gap(task: Task, weight: int, group: Group, around: str = "<p>{}</p>") -> str:
    if task.cells:
        return with_blanks(
            task, (_gap(cell, weight // len(task.cells), group, "{}") for cell in task.cells), _outside_gap
        )
    kind = {"number": "NUMERICAL", "text": "SHORTANSWER", "choice": "MULTICHOICE_V", "multi": "MULTIRESPONSE"}[
        task.kind
    ]
    listed, replies = "", task.replies
    if any("<img" in reply.text or "<table" in reply.text for reply in replies):  # A gap has no files of its own.
        lettered = list(zip(ascii_uppercase, replies, strict=False))
        listed = "".join(f"<div><p>{letter}.</p>{reply.text}</div>" for letter, reply in lettered)
        replies = [replace(reply, text=letter) for letter, reply in lettered]
    elif task.shuffle:
        kind += "S" if task.kind == "choice" else "_S"
    alternatives = []
    for reply in replies:
        value, tolerance = _value(reply, task)
        percent = round(reply.credit * 100)
        if percent != reply.credit * 100 and task.kind != "multi":
            group.note("Credits in a cloze question are rounded to whole percentages.")
        answer = f"{value}:{tolerance}" if reply.span else _in_gap(value)
        alternatives.append(f"%{percent}%{answer}" + (f"#{_in_gap(reply.feedback)}" if reply.feedback else ""))
    return _outside_gap(listed) + around.format(f"{{{weight}:{kind}{'_C' * task.exact_case}:{'~'.join(alternatives)}}}")


def _outside_gap(text: str) -> str:
    return re.sub(r"\{(?=[0-9]*:|#)", "&#123;", text)


def _cloze(item: Item, group: Group) -> tuple[str, Fraction]:
    scale = math.lcm(*(gap.marks.denominator for task in item.tasks for gap in task.cells or [task]))
    if scale > 1:
        group.note(f"Its marks are multiplied by {scale}, since a gap's weight is a whole number.")
    gaps = (_outside_gap(task.ask) + _gap(task, int(task.marks * scale), group) for task in item.tasks)
    return _outside_gap(item.text) + "".join(gaps), group.question.marks * scale


def _in_moodles_terms(item: Item, group: Group) -> Item:
    if len(item.tasks) == 1:
        return replace(item, tasks=[pairs.for_menus(item.tasks[0])]) if item.tasks[0].pairs else item
    for task in item.tasks:
        if task.kind == "ordering":
            group.note(pairs.marked_by_place(task))
        elif task.pairs:
            group.note(f"Part '{task.name}' is a choice for each pair, since a cloze question cannot hold a matching.")
    return replace(item, tasks=[each for task in item.tasks for each in pairs.as_choices(task)])


def write(groups: Sequence[Group], style: Style) -> bytes:
    quiz, titles = root("quiz"), Counter(group.question.title for group in groups)
    for group in groups:
        title = group.question.title[:150]
        title += f" ({group.question.id[-80:]})" if titles[group.question.title] > 1 else ""
        category = html.escape(title, quote=False).replace("/", "//")
        add(add(quiz, "question", type="category"), "category/text", f"$course$/top/Torquiz/{category} ".strip())
        for number, item in enumerate((_in_moodles_terms(each, group) for each in group.items), 1):
            task, several = item.tasks[0], len(item.tasks) > 1 or bool(item.tasks[0].cells)
            text, marks = _cloze(item, group) if several else (item.text + task.ask, task.marks)
            question = add(quiz, "question", type="cloze" if several else _TYPES[task.kind])
            add(question, "name/text", f"{title} (variant {number})")
            _passage(question, "questiontext", text, style)
            _passage(question, "generalfeedback", item.solution, style)
            add(question, "defaultgrade", digits(marks))
            if not several:
                _single(question, task, style, group)
    return document(quiz)
