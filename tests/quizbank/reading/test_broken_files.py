import random
import re

import pytest

import quizbank
from grader.marking.marker import is_right
from quizbank.audit.run import audit
from quizbank.display.terminal import as_text
from tests.support.making import DATA, HEADER

SHAFT = (DATA / "hollow-drive-shaft.yaml").read_text(encoding="utf-8")
BAR = (DATA / "twist-formula.yaml").read_text(encoding="utf-8")


def refusal(text):
    with pytest.raises(quizbank.QuestionError) as caught:
        quizbank.parse(text, "broken.yaml")
    assert str(caught.value).startswith(f"broken.yaml, line {caught.value.line}: ")
    return caught.value


@pytest.mark.parametrize(
    ("sound", "broken", "mend"),
    [
        ("format: 1", "format: 3", "Write 'format: 2'"),
        ("id: torsion/hollow-drive-shaft", "id: ../up", "is not a path"),
        ("difficulty: 2", "difficulty: 7", "less than or equal to 3"),
        ("difficulty: 2", "dificulty: 2", "Did you mean 'difficulty'?"),
        ("difficulty: 2", "title: Again", "appears twice"),
        ("difficulty: 2", "difficulty: !!python/object:os.system x", "YAML tag"),
        ("difficulty: 2", "difficulty: *nowhere", "names no anchor"),
        ("[[d]] inside", "[[bore]] inside", "Unknown name 'bore'"),
        ("[[d]] inside", "[[tau]] inside", "is a step"),
        ("$G = [[G]]$", r"$\frac{G$", "does not typeset"),
        ("$G = [[G]]$", r"$\tua$", "not a known command"),
        ("$G = [[G]]$", "![A shaft](missing.png)", "No image called"),
        ("step: 0.25", "step: 0", "greater than zero"),
        ("step: 0.25", "step: 0.3", "never reach 3"),
        ("step: 0.25", "step: 1e-12", "too many values"),
        ("from: 1, to: 3", "from: 3, to: 1", "Swap"),
        ("from: 1, to: 3", "from: nan, to: 3", "not a number"),
        ("unit: kW}", "unit: kw}", "Did you mean 'kW'?"),
        ("unit: kW}", "unit: kW", "Close the bracket"),
        ("[300, 500, 750, 1000, 1500, 3000]", "[]", "at least 1"),
        ("G: 80 GPa", "G: .nan", "not a finite number"),
        ("G: 80 GPa", "G: 8,0 GPa", "Write a number and its unit"),
        ("G: 80 GPa", "pi: 80 GPa", "Choose another name"),
        ("  G: 80 GPa", "\tG: 80 GPa", "spaces, not tabs"),
        ("<= 120 [MPa]", "<= 120", "120 [MPa]"),
        ("0.5 * D <= d <= 0.8 * D", "D - d", "comparison"),
        ("kind: shaft", "kind: shaf", "Did you mean 'shaft'?"),
        ("AB: {length", "ab: {length", "pair of stations"),
        ("torques: {B: T}", "torques: {B: P}", "dimensions disagree"),
        ("formula: P / (2 * pi * N)", "formula: P / (2 * pi * n)", "Did you mean 'N'?"),
        ("formula: P / (2 * pi * N)", "formula: P * N", "Mend the formula or the 'unit'"),
        ("formula: P / (2 * pi * N)", "formula: tau * J / D", "go in a circle"),
        ("formula: P / (2 * pi * N)", "formula: model.torque.AB", "go in a circle"),
        ("unit: N*m", "unit: Nm", "Did you mean 'N*m'?"),
        ("model.stress.AB", "model.stress.BC", "Did you mean 'model.stress.AB'?"),
        ("say: The torque is the same all along the tube.", r'say: "$\tau$"', "single quotes"),
        ("say: The torque is the same all along the tube.", "say: Note: the same", "single quotes"),
        ("answer: T}", "answer: T, tolerance: 2 kg}", "a unit like N*m"),
        ("answer: T}", "answer: T, tolerance: -1%}", "negative"),
        ("answer: T}", "answer: T, tolerance: 1%, accept: 1 to 2}", "Keep one"),
        ("answer: T}", "answer: T, decimals: 1, sigfigs: 2}", "Keep one"),
        ("answer: T}", "answer: T, accept: about 5}", "43 to 45"),
        ("answer: T}", "answer: T, marks: 0}", "above 0"),
        ("answer: T}", "answer: T, type: numeric}", "Did you mean 'number'?"),
        ("Find the torque.", "Find the torque, please", "comma"),
        ("{T: P / N}", "{torque: P / N}", "is not a step"),
        ("{T: P / N}", "{T: tau * J / D}", "go in a circle"),
        ("{P: 150 kW,", "{P: 150 kg,", "The value of 'P'"),
        ("{T: 954.93", "{U: 954.93", "is not a part"),
    ],
)
def test_a_broken_file_gives_its_line_and_the_mend(sound, broken, mend):
    error = refusal(SHAFT.replace(sound, broken, 1))
    assert mend in error.problem
    assert error.line == SHAFT.count("\n", 0, SHAFT.index(sound)) + 1


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "mend"),
    [
        ("", "Start it with 'format: 2'"),
        ("- a list", "Start it with 'format: 2'"),
        (HEADER, "'parts' is missing"),
        ("format: 1\nid: a\nparts: {x: '1'}", "'title' is missing"),
        (SHAFT + "---\n" + BAR, "one question in each file"),
        (SHAFT + "\x00", "Remove it"),
        (SHAFT + "#" * 200_000, "longer than 200000"),
        (HEADER + "text: " + "[" * 5000, "nests more than 20"),
        (HEADER + "text:\n" + "- " * 5000, "nests more than 20"),
        (HEADER + ALIAS_BOMB, "counting aliases"),
        (HEADER + "text: &self [*self]", "names no anchor"),
        (BAR.replace("    type: choice\n", ""), "Add 'type: choice'"),
        (BAR.replace("[T, L, G, d]", "[T, L, G]"), "Unknown name 'd'"),
    ],
    ids=lambda text: text[-20:].encode("unicode_escape").decode(),
)
def test_files_that_are_not_questions_or_are_past_a_limit(text, mend):
    assert mend in refusal(text).problem


def test_the_longest_chain_of_steps_needs_no_deep_stack():
    steps = "".join(f"  s{n}: s{n + 1}{' + 1' * 50}\n" for n in range(99))
    chain = quizbank.parse(f"{HEADER}steps:\n{steps}  s99: '0'\nparts: {{x: {{answer: s0, tolerance: 1%}}}}")
    assert chain.draw(1).keys["x"].value == 4950


ODD_VALUES = [
    "",
    "[]",
    "{}",
    "[[1]]",
    "{a: b}",
    "0",
    "-1",
    "1e308",
    "1e-300",
    "nan",
    "true",
    "~",
    "x",
    "T",
    "é",
    "'0 m'",
]


def mutated(text, chance):
    lines = text.splitlines(keepends=True)
    spots = [match.span() for match in re.finditer(r"[\w.]+|(?<=: ).+|[^\w\s]", text)]
    (start, end), (other, other_end) = chance.choice(spots), chance.choice(spots)
    line = chance.randrange(len(lines))
    return chance.choice(
        [
            text[:start] + chance.choice(ODD_VALUES) + text[end:],
            text[:start] + text[other:other_end] + text[end:],
            re.sub(r"(?<=: ).+", chance.choice(ODD_VALUES), lines[line]).join(
                ["".join(lines[:line]), "".join(lines[line + 1 :])]
            ),
            "".join([*lines[:line], *lines[line + 1 :]]),
            "".join([*lines[:line], chance.choice(["  ", "- ", lines[line]]), *lines[line:]]),
            text[:start],
        ]
    )


def survives(text):
    try:
        question = quizbank.parse(text, "mutant.yaml")
        if not audit(question, is_right, 20).errors:
            as_text(question.draw(1))
    except quizbank.QuestionError as error:
        assert error.file == "mutant.yaml"
        assert 1 <= error.line <= text.count("\n") + 1


@pytest.mark.parametrize("seed", range(10))
def test_a_file_changed_at_random_loads_or_is_refused_in_words(seed):
    chance = random.Random(seed)
    for _ in range(10):
        survives(mutated(chance.choice([SHAFT, BAR]), chance))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_file_reads_the_same_however_an_editor_saved_it(tmp_path, encoding, newline):
    path = tmp_path / "bar.yaml"
    path.write_bytes(BAR.replace("\n", newline).encode(encoding))
    assert quizbank.load(path).source == BAR


@pytest.mark.parametrize("content", [b"\x89PNG\r\n\x1a\n\x81\x8d", b"PK\x03\x04\x14\x00", b"\xff\xfe\x00"])
def test_a_file_that_is_not_text_is_refused(tmp_path, content):
    (tmp_path / "a.yaml").write_bytes(content)
    with pytest.raises(quizbank.QuestionError, match=r"a\.yaml, line \d"):
        quizbank.load(tmp_path / "a.yaml")


@pytest.mark.parametrize(
    "title",
    ["Кручение".encode("cp1251"), "扭转角".encode("gbk"), "비틀림".encode("cp949"), "Torsión".encode() + b"\xe9"],
)
def test_another_code_page_is_refused_and_not_misread(tmp_path, title):
    (tmp_path / "a.yaml").write_bytes(b"format: 1\nid: a\ntitle: " + title + b"\nparts: {x: '1'}")
    with pytest.raises(quizbank.QuestionError, match=r"line 3: .* Save it as UTF-8"):
        quizbank.load(tmp_path / "a.yaml")


def test_western_accents_and_signs_survive_windows_1252(tmp_path):
    title = "Torção, Größe, „Maß“, ±45°, 80 N/mm², 3×½"
    (tmp_path / "a.yaml").write_bytes(f"format: 1\nid: a\ntitle: {title}\nparts: {{x: '1'}}".encode("cp1252"))
    assert quizbank.load(tmp_path / "a.yaml").title == title
