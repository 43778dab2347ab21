"""QTI 1.2 for Canvas. A question is a group, from which Canvas picks one item for each student."""

import re
from collections.abc import Sequence

from quizbank import numbers
from quizbank.definition.task import Reply, Task
from quizbank.exchange.outward import pairs
from quizbank.exchange.outward.items import Group, Item, Style, digits
from quizbank.exchange.outward.markup import Element, add, document, manifest, root
from quizbank.exchange.outward.tables import with_blanks
from quizbank.files import archives

FOLDER = "$IMS-CC-FILEBASE$/images/"

_TYPES = {
    "number": "numerical_question",
    "text": "short_answer_question",
    "matching": "matching_question",
    "ordering": "matching_question",
    "choice": "multiple_choice_question",
    "multi": "multiple_answers_question",
    "table": "fill_in_multiple_blanks_question",
}
_RESPONSE = "response1"
_PLAIN_NUMBERS = (
    "<p>Type plain numbers such as -0.125, with no unit. Give whole numbers in full. "
    "Round others to three significant figures, unless you are told otherwise.</p>"
)


def _material(parent: Element, html: str) -> None:
    add(parent, "material/mattext", html, texttype="text/html")


def _rule(processing: Element, *, score: bool = False, feedback: str = "") -> Element:
    """Returns the place for its condition."""
    rule = add(processing, "respcondition", continue_="No" if score else "Yes")
    condition = add(rule, "conditionvar")
    if score:
        add(rule, "setvar", "100", action="Set", varname="SCORE")
    if feedback:
        add(rule, "displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return condition


def _options(presentation: Element, processing: Element, task: Task, ident: str) -> dict[str, str]:
    response = add(
        presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple" if task.kind == "multi" else "Single"
    )
    choices, feedback = add(response, "render_choice", shuffle="Yes" if task.shuffle else "No"), {}
    labelled = {f"{ident}_{index}": reply for index, reply in enumerate(task.replies, 1)}
    for label, reply in labelled.items():
        _material(add(choices, "response_label", ident=label), reply.text)
        if reply.feedback:
            feedback[f"{label}_fb"] = reply.feedback
            add(_rule(processing, feedback=f"{label}_fb"), "varequal", label, respident=_RESPONSE)
    condition = _rule(processing, score=True)
    if task.kind == "multi":
        together = add(condition, "and")
        for label, reply in labelled.items():
            add(together, "varequal" if reply.is_key else "not/varequal", label, respident=_RESPONSE)
    else:
        add(condition, "varequal", next(label for label in labelled if labelled[label].is_key), respident=_RESPONSE)
    return feedback


def _matches(presentation: Element, processing: Element, task: Task, ident: str) -> dict[str, str]:
    for number, (text, match) in enumerate(task.pairs, 1):
        response = add(presentation, "response_lid", ident=f"response_{number}")
        _material(response, text)
        choices = add(response, "render_choice")
        for index, reply in enumerate(task.replies):
            label = add(choices, "response_label", ident=f"{ident}_{index}")
            add(label, "material/mattext", reply.text, texttype="text/plain")
        rule = add(processing, "respcondition", continue_="Yes")
        add(rule, "conditionvar/varequal", f"{ident}_{match}", respident=f"response_{number}")
        add(rule, "setvar", f"{100 / len(task.pairs):.4f}", action="Add", varname="SCORE")
    return {}


def _if_answered(reply: Reply) -> str:
    if reply.span:
        about = numbers.as_text(numbers.to_figures(float(sum(reply.span) / 2), 3))
        return f"<div>If you answered about {about}: {reply.feedback}</div>"
    phrase = reply.text.replace("&", "&amp;").replace("<", "&lt;")
    return f"<div>If you answered “{phrase}”: {reply.feedback}</div>" if phrase else f"<div>{reply.feedback}</div>"


def _typed(presentation: Element, processing: Element, task: Task) -> dict[str, str]:
    """Canvas takes every typed answer that is listed as right, so the wrong ones go in the feedback for being wrong."""
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    add(
        add(response, "render_fib", fibtype="Decimal" if task.kind == "number" else "String"),
        "response_label",
        ident="answer1",
    )
    right = [reply for reply in task.replies if reply.credit == 1 and not reply.is_any]
    praise = "correct_fb" if right[0].feedback else ""
    phrases = _rule(processing, score=True, feedback=praise) if task.kind == "text" else processing
    for reply in right:
        if reply.span:
            condition = _rule(processing, score=True, feedback=praise)
            add(condition, "vargte", digits(reply.span[0]), respident=_RESPONSE)
            add(condition, "varlte", digits(reply.span[1]), respident=_RESPONSE)
        else:
            add(phrases, "varequal", reply.text, respident=_RESPONSE)
    wrong = "".join(_if_answered(reply) for reply in task.replies if reply.feedback and reply not in right)
    if wrong:
        add(_rule(processing, feedback="general_incorrect_fb"), "other")
    return {"correct_fb": right[0].feedback, "general_incorrect_fb": wrong}


def _table(task: Task, *, answered_here: bool) -> str:
    if not task.cells:
        return ""
    blanks = (f"[cell{number}]" if answered_here else "…" for number in range(1, len(task.cells) + 1))
    return _PLAIN_NUMBERS * answered_here + with_blanks(task, blanks)


def _blanks(presentation: Element, processing: Element, task: Task, ident: str) -> dict[str, str]:
    for number, cell in enumerate(task.cells, 1):
        name = f"response_cell{number}"
        response = add(presentation, "response_lid", ident=name)
        add(response, "material/mattext", f"cell{number}")
        choices = add(response, "render_choice")
        for index, spelling in enumerate(cell.spellings):
            label = add(choices, "response_label", ident=f"{ident}_{number}_{index}")
            add(label, "material/mattext", spelling, texttype="text/plain")
        rule = add(processing, "respcondition", continue_="Yes")
        add(rule, "conditionvar/varequal", f"{ident}_{number}_0", respident=name)
        add(rule, "setvar", f"{100 / len(task.cells):.4f}", action="Add", varname="SCORE")
    return {}


def _item(section: Element, item: Item, position: int, ident: str, title: str) -> None:
    task = pairs.for_menus(item.tasks[position]) if item.tasks[position].pairs else item.tasks[position]
    element = add(section, "item", ident=ident, title=title)
    metadata = add(element, "itemmetadata/qtimetadata")
    for label, entry in (("question_type", _TYPES[task.kind]), ("points_possible", digits(task.marks))):
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
    # An earlier part can state something that this one needs.
    earlier = "".join(
        re.sub(r" ?Answer in [^<]*\.(?=</p>$)", "", each.ask) + _table(each, answered_here=False)
        for each in item.tasks[:position]
    )
    context = (
        f"<blockquote><p>Earlier steps, which you do not answer here:</p>{earlier}</blockquote>" if earlier else ""
    )
    presentation, processing = add(element, "presentation"), add(element, "resprocessing")
    _material(presentation, f"<div>{item.text}{context}{task.ask}{_table(task, answered_here=True)}</div>")
    add(processing, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    if item.solution:
        add(_rule(processing, feedback="general_fb"), "other")
    is_choice = task.kind in ("choice", "multi")
    listed = _options if is_choice else _blanks if task.cells else _matches if task.pairs else None
    feedback = listed(presentation, processing, task, ident) if listed else _typed(presentation, processing, task)
    for name, html in ({"general_fb": item.solution} | feedback).items():
        if html:
            _material(add(add(element, "itemfeedback", ident=name), "flow_mat"), html)


def _note_changes(group: Group) -> None:
    tasks = [task for item in group.items for task in item.tasks]
    if len(group.items[0].tasks) > 1:
        group.note("Canvas takes one answer to a question, so each part is a group of its own, drawn separately.")
    for task in tasks:
        if task.kind == "ordering":
            group.note(pairs.marked_by_place(task))
        earning = [reply for reply in task.replies if reply.credit > 0]
        if task.kind == "multi":
            group.note(f"In part '{task.name}', a wrong option takes away one right option's share, as Canvas marks.")
        elif any(r.credit < 1 or r.is_any for r in earning) or (task.kind == "choice" and len(earning) > 1):
            group.note(f"Part '{task.name}' loses its partial credit, which Canvas does not have.")
        if task.cells:
            group.note(
                f"Canvas compares the cells of part '{task.name}' as text, and gives no feedback on their mistakes. "
                "Each accepts a list of rounded numbers in place of its range, and students are told how to round."
            )
        if task.exact_case or task.wildcards:
            group.note(f"Part '{task.name}' is matched without regard to case, and without wildcards.")


def write(groups: Sequence[Group], style: Style) -> bytes:
    name = f"quiz_{groups[0].ident}_{len(groups)}"
    top = root("questestinterop", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    title = groups[0].question.title if len(groups) == 1 else "Torquiz questions"
    sections = add(add(top, "assessment", ident=name, title=title[:250]), "section", ident="root_section")
    for group in groups:
        _note_changes(group)
        for position, task in enumerate(tasks := group.items[0].tasks):
            title = group.question.title[:180] + (f", part {task.name[:40]}" if len(tasks) > 1 else "")
            section = add(sections, "section", ident=f"{group.ident}_{position}", title=title)
            selection = add(section, "selection_ordering/selection")
            add(selection, "selection_number", "1")
            add(selection, "selection_extension/points_per_item", digits(task.marks))
            for number, item in enumerate(group.items, 1):
                _item(section, item, position, f"{group.ident}_{position}_{number}", f"{title} (variant {number})")
    images = {f"images/{image}": content for image, content in style.images.items()}
    resources = [(name, "imsqti_xmlv1p2", [f"{name}/{name}.xml"], list[str]())]
    resources += [(f"image_{index}", "webcontent", [path], []) for index, path in enumerate(images)]
    files = {"imsmanifest.xml": manifest("IMS Content", "1.1.3", resources), f"{name}/{name}.xml": document(top)}
    return archives.write_zip(files | images)
