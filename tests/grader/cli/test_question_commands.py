import pytest
from click.testing import CliRunner

import quizbank
from grader.cli import main
from quizbank.reading.library import built_in_files
from tests.support.making import DATA, HEADER

SHAFT = str(DATA / "hollow-drive-shaft.yaml")
FIXED = HEADER + "text: It carries [[T]].\ngiven: {T: 2.246 kN*m}\nparts: {x: {answer: 2 * T, unit: kN*m, marks: 2}}\n"


def torquiz(*arguments):
    """An exception that would be a traceback fails the test."""
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    return result.exit_code, result.output


@pytest.fixture
def fixed(tmp_path):
    (tmp_path / "fixed.yaml").write_text(FIXED)
    return tmp_path / "fixed.yaml"


@pytest.mark.parametrize("command", ["check", "show", "mark"])
def test_each_command_has_help(command):
    code, output = torquiz(command, "--help")
    assert (code, output[:6]) == (0, "Usage:")


def test_check_passes_sound_files_and_built_in_ids():
    code, output = torquiz("check", SHAFT)
    assert (code, output.splitlines()[-1]) == (0, "1 question, 0 errors, 0 warnings")
    assert torquiz("check", "torsion/twist-formula")[0] == 0


def test_check_takes_the_built_in_bank_by_default(monkeypatch):
    one = {"torsion/twist-formula": built_in_files()["torsion/twist-formula"]}
    monkeypatch.setattr("quizbank.reading.library.built_in_files", lambda: one)
    assert "ok      torsion/twist-formula" in torquiz("check")[1]


def test_a_warning_fails_only_when_strict(fixed):
    code, output = torquiz("check", fixed)
    assert code == 0
    assert f"warning {fixed}, line 5: Few variants" in output
    assert torquiz("check", fixed, "--strict")[0] == 1


def test_check_reports_every_file_of_a_folder_and_exits_1(fixed):
    fixed.with_name("broken.yml").write_text(FIXED.replace("2 * T", "2 * t"))
    fixed.with_name("twin.yaml").write_text(FIXED)
    fixed.with_name("zero.yaml").write_text(FIXED.replace("2 * T", "T / 0").replace("test/", "other/"))
    code, output = torquiz("check", fixed.parent)
    assert code == 1
    assert "broken.yml, line 6: Unknown name 't'. Did you mean 'T'?" in output
    assert "has the id 'test/question' too" in output
    assert "The variant: T = 2.246 kN*m." in output
    assert "4 questions, 3 errors" in output


def test_check_refuses_an_empty_folder(tmp_path):
    code, output = torquiz("check", tmp_path)
    assert (code, "holds no .yaml files" in output) == (1, True)


def test_show_prints_a_variant_with_its_solution_or_without(fixed):
    code, output = torquiz("show", fixed)
    assert code == 0
    assert "It carries 2.246 kN·m." in output
    assert "[x] 4.492 kN·m" in output
    assert "4.492" not in torquiz("show", fixed, "--no-solution")[1]
    assert "    D. " in torquiz("show", fixed, "--as-choice", "x")[1]


def test_a_seed_names_the_same_variant_everywhere():
    assert torquiz("show", SHAFT, "--seed", 7) == torquiz("show", SHAFT, "--seed", 7) != torquiz("show", SHAFT)
    key = quizbank.load(SHAFT).draw(7).keys["tau"]
    code, output = torquiz("mark", SHAFT, "--seed", 7, f"tau=τ={key.text}", f"T={key.text}", "theta=")
    assert code == 0
    assert [line.split(",")[0] for line in output.splitlines() if line[0] != " "] == [
        "T: invalid",
        "tau: right",
        "theta: blank",
        "Total: 2 of 5",
    ]


def test_mark_shows_the_reading_and_the_diagnosis(fixed):
    assert "x: right, 2 of 2, read as 4,492 kN·m" in torquiz("mark", fixed, "--decimal-mark", ",", "x=4,492")[1]
    assert "[slip:power-of-ten]" in torquiz("mark", fixed, "x=4,492")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "nowhere.yaml"], "no such file"),
        (["show", "torsion/twist-formla"], "Did you mean 'torsion/twist-formula'?"),
        (["show", SHAFT, "--seed", "x"], "not a valid integer"),
        (["show", SHAFT, "--as-choice", "y"], "not a number part"),
        (["mark", SHAFT, "28.1"], "is not PART=ANSWER"),
        (["mark", SHAFT, "Tau=1"], "Did you mean 'tau'?"),
        (["mark", DATA, "x=1"], "Cannot read it"),
    ],
)
def test_a_failure_is_a_message_and_a_nonzero_exit(arguments, message):
    code, output = torquiz(*arguments)
    assert code != 0
    assert message in output
