"""Through the pages, with no JavaScript: homework, practice, printing, statistics and regrading."""

import json
from fractions import Fraction

import pytest

import quizbank
from grader.courses.attempts import sitting
from grader.courses.insight import analysis, scripts
from grader.courses.practice import drills, mocks
from grader.web import background
from grader.web.sheets import blank_view
from quizbank.editing import amending
from quizbank.editing.edits import Edit, apply
from quizbank.reading.summary import Summary
from tests.support.asking import (
    MATCHING,
    METALS,
    MULTI_POOL,
    ORDERING,
    POOL,
    SIZES,
    UNITS,
    as_mcq,
    letters,
    matched,
    ordered,
)
from tests.support.making import question
from tests.support.regrading import correct, form_for, preview, publish_again, regrade, scores, sit

SWAPPED = UNITS | {"Power": "joule", "Energy": "watt"}


@pytest.fixture
def teacher(as_, world):
    return as_(world.instructor)


def check(student, sheet, choices):
    """Chooses in each menu by the words on the page."""
    page, values = student.question(sheet), []
    for menu in page.soup.select("select"):
        wanted = choices.get(page.soup.select_one(f'label[for="{menu["id"]}"] span').text, "nothing")
        values.append(next((each["value"] for each in menu("option") if each.text.endswith(wanted)), ""))
    return student.post(page.path, {"slot-x": values, "was-x": page.value("was-x")}, action="check")


def chosen(page):
    rows = (row for row in page.soup.select(".option") if row.select_one("[selected]"))
    return {row.span.text: row.select_one("[selected]").text.split()[-1] for row in rows}


def test_a_matching_as_homework(world, as_):
    student = as_(member := world.student())
    (sheet,) = world.start(world.assignment(MATCHING), member).sheets
    assert "Answer at least one part" in check(student, sheet, {}).text
    page = check(student, sheet, {"Force": "tesla", "Power": "watt"})
    assert (page.verdicts, chosen(page)) == (["partial"], {"Force": "tesla", "Power": "watt"})
    assert "1 of the 4 pairs is right. Think of an apple." in page.text
    assert "2 tries left" in check(student, sheet, {"Force": "tesla", "Power": "watt"}).text
    page = check(student, sheet, UNITS)
    assert (page.verdicts, chosen(page)) == (["right"], UNITS)
    assert "Force → newton" in page.soup.select_one(".key").text


def test_an_ordering_as_homework(world, as_):
    student = as_(member := world.student())
    (sheet,) = world.start(world.assignment(ORDERING), member).sheets
    places = dict(zip(SIZES, ["1st", "2nd", "3rd", "4th", "5th"], strict=True))
    assert "More than one is 2nd." in check(student, sheet, places | {"kilo": "2nd"}).text
    assert "Moving 1 of the 5" in check(student, sheet, places | {"kilo": "4th", "mega": "3rd"}).text
    assert check(student, sheet, places).verdicts == ["right"]


@pytest.mark.parametrize(
    ("body", "rekeyed"),
    [
        (MATCHING, MATCHING.replace("watt", "J").replace("joule", "watt").replace("J}", "joule}")),
        (ORDERING, ORDERING.replace("milli, centi", "centi, milli")),
        (POOL, POOL.replace("Iron, truth: true", "Iron, truth: false")),
    ],
    ids=["matching", "ordering", "pool"],
)
def test_the_page_is_the_same_whatever_the_key(app, body, rekeyed):
    """Two questions that are dealt to read alike, but have different keys, give the same HTML."""
    seen = next(each for each in map(question(body).draw, range(50)) if body != POOL or "Iron" in letters(each))
    other = amending.aligned(seen.question, question(rekeyed)).restore(seen.state())
    page = app.jinja_env.get_template("macros/question.html").module.question
    assert seen.keys["x"].text != other.keys["x"].text
    assert page(blank_view(seen)) == page(blank_view(other))


def test_a_mock_sets_them_as_mcqs_and_practice_does_not(world, as_, monkeypatch):
    bank = {}
    for name, body in {"a": MATCHING, "b": ORDERING, "c": POOL}.items():
        bank[name] = quizbank.parse(question(body).source.replace("test/question", name))
    monkeypatch.setattr(quizbank, "load", bank.get)
    for module in (drills, mocks):
        monkeypatch.setattr(module, "pool", lambda db, user: list(map(Summary.of, bank.values())))
    student = as_(member := world.student())
    (sheet,) = drills.start(world.db, member.user, like="a").sheets
    assert check(student, sheet, UNITS).verdicts == ["right"]
    mock = mocks.start_mock(world.db, member.user, [], 5)
    assert {world.variant(sheet).question.id for sheet in mock.sheets} == set(bank)
    for sheet in mock.sheets:
        assert "if wrong" in student.get(f"/attempts/{mock.id}/sheets/{sheet.position}").text
        sitting.save_form(world.db, sheet, {"x": "B" if world.variant(sheet).keys["x"].text == "A" else "A"})
    student.finish(mock)
    sitting.settle(world.db, mock)
    assert scores(world)[-1] == Fraction(-8, 3)


def test_a_further_attempt_at_a_pool_has_other_statements_and_takes_answers(world, as_):
    homework, student = world.assignment(POOL, attempts=2), as_(member := world.student())
    hands = []
    for number in (1, 2):
        (sheet,) = world.start(homework, member, number).sheets
        hands.append(offered := letters(world.variant(sheet)))
        page = student.check(sheet, x=offered[min(offered.keys() - METALS if number == 1 else offered.keys() & METALS)])
        assert page.soup.select(".key")
        student.finish(sheet.attempt)
        sitting.settle(world.db, world.fresh(sheet.attempt))
    assert hands[0].keys() != hands[1].keys()
    assert scores(world) == [0, 1]


def test_papers_and_their_keys(world, teacher):
    exam = world.exam(MATCHING, ORDERING, as_mcq(MATCHING), shuffled=False)
    papers = teacher.post(f"/assignments/{exam.id}/print", each="unnamed", section="", count=1).path
    background.catch_up(world.database)
    printed = teacher.get(f"{papers}/1").soup.select(".printed")
    label = [{entry.span.text: entry.b.text for entry in each.select(".labelled")} for each in printed]
    pairs = [", ".join(sorted(f"{label[at][one]}-{label[at][other]}" for one, other in UNITS.items())) for at in (0, 2)]
    options = {option.div.text: option.b.text for option in printed[2].select(".choices li")}
    keys = [key.text for key in teacher.get(f"{papers}/1/keys").soup.select("td b")]
    assert keys == [pairs[0], ", ".join(map(label[1].get, SIZES)), options[pairs[1]]]
    assert [len(each.select(".box")) for each in printed] == [4, 5, 0]


def report_on(world, exam):
    return analysis.analyse(world.fresh(world.db), exam, scripts.sitting(world.db, exam, "first")).questions[0].parts[0]


def test_a_matching_is_counted_by_its_words_and_regraded(world, teacher):
    exam = world.exam(MATCHING, scheme="standard")
    for pairs in (UNITS, SWAPPED, SWAPPED, SWAPPED | {"Force": "tesla"}, SWAPPED):
        sit(world, exam, lambda variant, pairs=pairs: {"x": matched(variant, pairs)})
    report = report_on(world, exam)
    assert [(each.label, each.students) for each in report.unexplained] == [("Power → joule; Energy → watt", 3)]
    counted = {each.text: (each.students, each.right) for each in report.options}
    assert (counted["Force → newton"], counted["Power → joule"]) == ((4, True), (4, False))
    assert "Its key is P-1, Q-2, R-3, S-4." in teacher.get(form_for(exam)).text
    assert regrade(world, teacher, exam, "key", "R-4, S-3") == [0.5, 1, 1, 0.75, 1]
    correct(world, exam, "accept", part="x", text="P-5")
    assert scores(world) == [0.5, 1, 1, 1, 1]
    correct(world, exam, "accept", part="x", text="Q-5, R-3, S-4")
    assert scores(world) == [0.75, 1, 1, 1, 1]


def test_an_ordering_is_counted_by_its_words_and_marked_by_a_new_version(world, teacher):
    exam, other = world.exam(ORDERING, scheme="standard"), ["centi", "milli", *SIZES[2:]]
    for words in (SIZES, other, other, other):
        sit(world, exam, lambda variant, words=words: {"x": ordered(variant, words)})
    assert [(each.label, each.students) for each in report_on(world, exam).unexplained] == [(" → ".join(other), 3)]
    publish_again(world, "milli, centi", "centi, milli")
    assert regrade(world, teacher, exam, "version") == [Fraction(2, 3), 1, 1, 1]
    correct(world, exam, "accept", part="x", text="P, Q, R, S, T")
    assert scores(world) == [1, 1, 1, 1]


def test_a_corrected_combination_gives_the_marks_to_those_who_were_not_offered_it(world, teacher):
    exam, offered = world.exam(as_mcq(MATCHING.replace("spare: [tesla]", "")), scheme="gate"), []

    def by_the_old_key(variant):
        offered.append(matched(variant, SWAPPED) in letters(variant))
        return {"x": letters(variant)[matched(variant, UNITS)]}

    while len(set(offered)) < 2:  # One student in three is offered it.
        assert len(offered) < 40
        sit(world, exam, by_the_old_key)
    assert {each.text for each in report_on(world, exam).options} == {f"{a} → {b}" for a, b in UNITS.items()}
    correct(world, exam, "key", target="part:x", formula="R-4, S-3")
    assert scores(world) == [Fraction(-1, 3) if each else 1 for each in offered]
    sit(world, exam, lambda variant: {"x": letters(variant)[matched(variant, SWAPPED)]})
    assert scores(world)[-1] == 1


def sit_with(world, exam, hand, answer):
    """As a student who was dealt these statements, by their places in the file."""
    attempt = world.start(exam, world.student())
    (sheet,) = attempt.sheets
    sheet.drawn = json.dumps(json.loads(sheet.drawn) | {"option_order": {"x": hand}})
    world.db.commit()
    sitting.save_form(world.db, sheet, {"x": answer})
    sitting.finish(world.db, attempt)
    sitting.settle(world.db, attempt)


def test_a_pool_is_counted_and_regraded(world, teacher):
    exam = world.exam(POOL, scheme="standard")
    with_iron, with_tin = [3, 0, 4, 5], [1, 3, 4, 6]
    for hand, answer in ((with_iron, "A"), (with_iron, "D"), (with_tin, "A"), (with_tin, "D"), (with_tin, "C")):
        sit_with(world, exam, hand, answer)
    counted = {each.text: (each.students, each.dealt) for each in report_on(world, exam).options}
    assert (counted["Tin"], counted["Oak"], counted["Zinc"]) == ((1, 3), (1, 5), (0, 0))
    assert "1 of 3" in teacher.get(f"/assignments/{exam.id}/insight").text
    assert scores(world) == [0, 0, 1, 0, 0]
    correct(world, exam, "accept", part="x", text="E")
    assert scores(world) == [0, 0, 1, 0, 1]
    publish_again(world, "Zirconia, truth: false", "Zirconium, truth: true")
    assert regrade(world, teacher, exam, "version") == [0, 0, 1, 1, 1]
    assert "no right one gets its marks" in preview(world, teacher, exam, "key", "A is false").text
    assert regrade(world, teacher, exam, "key", "A is false") == [1, 1, 1, 1, 1]
    later = letters(world.variant(world.start(exam, world.student()).sheets[0]))
    assert len(later.keys() & {"Tin", "Zinc", "Zirconia"}) == 1


def test_a_doubtful_statement_may_be_picked_or_left(world):
    exam = world.exam(MULTI_POOL, scheme="gate")
    for answer in ("A;B", "A", "A;B;C", "A;C", "B", "A;B;D"):
        sit_with(world, exam, [0, 1, 3, 4], answer)
    correct(world, exam, "accept", part="x", text="B OR D")
    assert scores(world) == [1, 1, 1, 1, 0, 0]


def test_switching_between_choice_and_multi_in_the_editor_keeps_the_pool():
    source, refused = apply(question(POOL).source, [Edit(action="kind", path=("parts", 0), value="multi")])
    part = quizbank.parse(source).parts["x"]
    assert (refused, part.type, len(part.options)) == ({}, "multi", 7)
