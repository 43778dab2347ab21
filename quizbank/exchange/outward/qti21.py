"""QTI 2.1. A variant is an item, and a question is a section of the test, from which one item is selected."""

import re
from collections.abc import Sequence
from fractions import Fraction

from lxml import etree

from quizbank.definition.task import Reply, Task
from quizbank.errors import AuthorError
from quizbank.exchange.inward.safe_xml import CONTROLS
from quizbank.exchange.outward import pairs
from quizbank.exchange.outward.items import Group, Item, Style, digits
from quizbank.exchange.outward.markup import Element, add, document, images_in, manifest, root
from quizbank.exchange.outward.tables import with_blanks
from quizbank.files import archives
from quizbank.prose import mathml

FOLDER = "images/"

_QTI = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_MATHML = "http://www.w3.org/1998/Math/MathML"
_BASE_TYPES = {"number": "float", "text": "string", "choice": "identifier", "multi": "identifier"}


def as_mathml(latex: str, displayed: bool) -> str:
    try:
        markup = mathml.to_mathml(latex, block=displayed)
    except AuthorError:
        return "<code>" + latex.replace("&", "&amp;").replace("<", "&lt;") + "</code>"
    # MathML 2, which the schema has, wants a unit on every length.
    return markup.replace("<math", f'<math xmlns="{_MATHML}"', 1).replace('space="0"', 'space="0em"')


def _put(parent: Element, html: str) -> None:
    """Adds HTML that this package wrote, less what QTI's subset of XHTML lacks."""
    html = re.sub(r"(<img [^<>]*[^/])>", r"\1/>", CONTROLS.sub("", html))
    block = etree.fromstring(f'<div xmlns="{_QTI}">{html}</div>')
    for element in block.iter(f"{{{_QTI}}}ol", f"{{{_QTI}}}a"):
        for name in ("start", "title"):
            element.attrib.pop(name, "")
    for table in block.iter(f"{{{_QTI}}}table"):
        if len(table) == 1:
            table[0].tag = f"{{{_QTI}}}tbody"
    parent.append(block)


def _label(task: int, reply: int) -> str:
    return f"P{task}_{reply}"


def _entry(task: int, at: int) -> str:
    return f"E{task}_{at + 1}"


def _declare_pairs(item: Element, task: Task, index: int) -> None:
    cardinality, base = ("ordered", "identifier") if task.kind == "ordering" else ("multiple", "directedPair")
    response = add(item, "responseDeclaration", identifier=f"RESPONSE{index}", cardinality=cardinality, baseType=base)
    correct = add(response, "correctResponse")
    if task.kind == "ordering":
        for at in pairs.in_order(task):
            add(correct, "value", _entry(index, at))
        return
    mapping = add(response, "mapping", lowerBound="0", upperBound=digits(task.marks), defaultValue="0")
    for at, (_, match) in enumerate(task.pairs):
        add(correct, "value", pair := f"{_entry(index, at)} {_label(index, match + 1)}")
        add(mapping, "mapEntry", mapKey=pair, mappedValue=digits(task.marks / len(task.pairs)))


def _ask_pairs(body: Element, task: Task, index: int) -> None:
    """They are shuffled already, and an ordering that was shuffled again might come out in order."""
    named = {"responseIdentifier": f"RESPONSE{index}", "shuffle": "false"}
    if task.kind == "ordering":
        items = add(body, "orderInteraction", **named)
        for at, (text, _) in enumerate(task.pairs):
            _put(add(items, "simpleChoice", identifier=_entry(index, at)), text)
        return
    count = str(len(task.pairs))
    interaction = add(body, "matchInteraction", **named, maxAssociations=count)
    left, right = add(interaction, "simpleMatchSet"), add(interaction, "simpleMatchSet")
    for at, (text, _) in enumerate(task.pairs):
        _put(add(left, "simpleAssociableChoice", identifier=_entry(index, at), matchMax="1"), text)
    for at, reply in enumerate(task.replies, 1):
        _put(add(right, "simpleAssociableChoice", identifier=_label(index, at), matchMax=count), reply.text)


def _declare(item: Element, task: Task, index: int) -> None:
    if task.pairs:
        _declare_pairs(item, task, index)
        return
    cardinality = "multiple" if task.kind == "multi" else "single"
    response = add(
        item,
        "responseDeclaration",
        identifier=f"RESPONSE{index}",
        cardinality=cardinality,
        baseType=_BASE_TYPES[task.kind],
    )
    correct, labelled = add(response, "correctResponse"), list(enumerate(task.replies, 1))
    if task.kind == "multi":
        mapping = add(response, "mapping", lowerBound="0", upperBound=digits(task.marks), defaultValue="0")
        for at, reply in labelled:
            add(mapping, "mapEntry", mapKey=_label(index, at), mappedValue=digits(reply.credit * task.marks))
            if reply.is_key:
                add(correct, "value", _label(index, at))
        return
    at, key = max(labelled, key=lambda pair: (pair[1].is_key, pair[1].credit))
    typed = digits(sum(key.span) / 2) if key.span else key.text
    add(correct, "value", _label(index, at) if task.kind == "choice" else typed)


def _interaction(body: Element, task: Task, index: int) -> None:
    if task.ask:
        _put(body, task.ask)
    if task.cells:
        blank = '<textEntryInteraction responseIdentifier="RESPONSE{}" expectedLength="10"/>'
        _put(body, with_blanks(task, map(blank.format, range(index, index + len(task.cells)))))
        return
    response = f"RESPONSE{index}"
    if task.pairs:
        _ask_pairs(body, task, index)
        return
    if task.kind in ("number", "text"):
        add(body, "p/textEntryInteraction", responseIdentifier=response, expectedLength="15")
        return
    shuffle, most = str(task.shuffle).lower(), "0" if task.kind == "multi" else "1"
    choices = add(body, "choiceInteraction", responseIdentifier=response, shuffle=shuffle, maxChoices=most)
    for at, reply in enumerate(task.replies, 1):
        _put(add(choices, "simpleChoice", identifier=_label(index, at)), reply.text)


def _test(branch: Element, task: Task, index: int, at: int, reply: Reply) -> None:
    """Whether the response is this reply."""

    def compare(parent: Element, operator: str, value: str, **attributes: str) -> None:
        test = add(parent, operator, **attributes)
        variable = add(test, "variable", identifier=f"RESPONSE{index}")
        add(test, "baseValue", value, baseType=_BASE_TYPES[task.kind])
        if operator == "member":
            test.append(variable)

    if task.kind in ("choice", "multi"):
        compare(branch, "match" if task.kind == "choice" else "member", _label(index, at))
    elif reply.span:
        both = add(branch, "and")
        compare(both, "gte", digits(reply.span[0]))
        compare(both, "lte", digits(reply.span[1]))
    elif reply.text:
        compare(branch, "stringMatch", reply.text, caseSensitive=str(task.exact_case).lower())
    else:
        add(branch, "not/isNull/variable", identifier=f"RESPONSE{index}")


def _add_to(parent: Element, outcome: str) -> Element:
    """Returns the place for what is added to the score, or to the feedback that is shown."""
    total = add(add(parent, "setOutcomeValue", identifier=outcome), "sum" if outcome == "SCORE" else "multiple")
    add(total, "variable", identifier=outcome)
    return total


def _process(processing: Element, task: Task, index: int) -> None:
    if task.kind == "ordering":
        in_order = add(processing, "responseCondition/responseIf")
        same = add(in_order, "match")
        add(same, "variable", identifier=f"RESPONSE{index}")
        add(same, "correct", identifier=f"RESPONSE{index}")
        add(_add_to(in_order, "SCORE"), "baseValue", digits(task.marks), baseType="float")
    if task.kind in ("multi", "matching"):
        answered = add(processing, "responseCondition/responseIf")
        add(answered, "not/isNull/variable", identifier=f"RESPONSE{index}")
        add(_add_to(answered, "SCORE"), "mapResponse", identifier=f"RESPONSE{index}")
    condition = None
    for at, reply in enumerate([] if task.pairs else task.replies, 1):
        if task.kind == "multi" and not reply.feedback:
            continue
        if condition is None or task.kind == "multi":
            branch = add(condition := add(processing, "responseCondition"), "responseIf")
        else:
            branch = add(condition, "responseElseIf")
        _test(branch, task, index, at, reply)
        if task.kind != "multi":
            add(_add_to(branch, "SCORE"), "baseValue", digits(reply.credit * task.marks), baseType="float")
        if reply.feedback:
            add(_add_to(branch, "FEEDBACK"), "baseValue", _label(index, at), baseType="identifier")


def _item(item: Item, ident: str, title: str) -> bytes:
    top = root("assessmentItem", _QTI, identifier=ident, title=title, adaptive="false", timeDependent="false")
    tasks = list(enumerate((each for task in item.tasks for each in task.cells or [task]), 1))
    for index, task in tasks:
        _declare(top, task, index)
    marks = digits(sum((task.marks for task in item.tasks), Fraction(0)))
    for name, value in (("SCORE", "0"), ("MAXSCORE", marks)):
        add(
            add(top, "outcomeDeclaration", identifier=name, cardinality="single", baseType="float"),
            "defaultValue/value",
            value,
        )
    add(top, "outcomeDeclaration", identifier="FEEDBACK", cardinality="multiple", baseType="identifier")
    body, processing = add(top, "itemBody"), add(top, "responseProcessing")
    _put(body, item.text)
    add(add(processing, "setOutcomeValue", identifier="SCORE"), "baseValue", "0", baseType="float")
    add(
        add(processing, "setOutcomeValue", identifier="FEEDBACK"),
        "multiple/baseValue",
        "SOLUTION",
        baseType="identifier",
    )
    feedback: dict[str, str] = {}
    first = 1
    for task in item.tasks:
        _interaction(body, task, first)
        first += len(task.cells) or 1
    for index, task in tasks:
        _process(processing, task, index)
        feedback |= {_label(index, at): reply.feedback for at, reply in enumerate(task.replies, 1)}
    for name, html in (feedback | {"SOLUTION": item.solution}).items():
        if html:
            _put(add(top, "modalFeedback", outcomeIdentifier="FEEDBACK", identifier=name, showHide="show"), html)
    return document(top, indent=False)


def write(groups: Sequence[Group], style: Style) -> bytes:
    name = f"test_{groups[0].ident}_{len(groups)}"
    title = groups[0].question.title if len(groups) == 1 else "Torquiz questions"
    test = root("assessmentTest", _QTI, identifier=name, title=title)
    add(test, "outcomeDeclaration", identifier="SCORE", cardinality="single", baseType="float")
    part = add(test, "testPart", identifier="part", navigationMode="nonlinear", submissionMode="individual")
    add(
        add(test, "outcomeProcessing/setOutcomeValue", identifier="SCORE"),
        "sum/testVariables",
        variableIdentifier="SCORE",
    )
    files, resources = {}, []
    for group in groups:
        if any(task.wildcards for task in group.items[0].tasks):
            group.note("Its wildcards are now plain stars, since this format has none.")
        for task in (task for task in group.items[0].tasks if task.kind == "ordering"):
            group.note(f"Part '{task.name}' earns all of its marks or none.")
        section = add(part, "assessmentSection", identifier=group.ident, title=group.question.title, visible="false")
        add(section, "selection", select="1")
        for number, item in enumerate(group.items, 1):
            ident = f"{group.ident}_{number}"
            add(section, "assessmentItemRef", identifier=ident, href=f"{ident}.xml")
            files[f"{ident}.xml"] = content = _item(item, ident, f"{group.question.title} (variant {number})")
            images = {FOLDER + image: style.images[image] for image in images_in(content.decode(), style.images)}
            files |= images
            resources.append((ident, "imsqti_item_xmlv2p1", [f"{ident}.xml", *images], list[str]()))
    resources.insert(0, (name, "imsqti_test_xmlv2p1", ["test.xml"], [resource[0] for resource in resources]))
    listing = manifest("QTIv2.1 Package", "1.0.0", resources)
    return archives.write_zip({"imsmanifest.xml": listing, "test.xml": document(test), **files})
