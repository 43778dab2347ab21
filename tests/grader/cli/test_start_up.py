import subprocess
import sys

import pytest
from click.testing import CliRunner

import quizbank
from grader.cli import COMMANDS, main
from quizbank.reading.index import Index
from tests.support.making import HEADER


def modules_after(*arguments):
    script = "import sys; from grader.cli import main; main(sys.argv[1:], standalone_mode=False); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True, encoding="utf-8")
    return set(done.stdout.splitlines()[-1].split())


def test_help_loads_no_command():
    assert not {name for name in modules_after("--help") if name.startswith(("grader.cli.", "numpy", "pydantic"))}


def test_show_loads_only_what_it_needs():
    loaded = modules_after("show", "torsion/hollow-drive-shaft")
    assert "grader.cli.show" in loaded
    assert not loaded & {"pint", "flask", "sqlalchemy", "lxml", "quizbank.exchange", "quizbank.structures.beam"}


@pytest.mark.parametrize("name", COMMANDS)
def test_the_list_of_commands_says_what_each_command_says(name):
    command = main.commands[name]
    assert (command.name, command.get_short_help_str(200)) == (name, COMMANDS[name][1])
    assert f"\n  {name} " in CliRunner().invoke(main, ["--help"]).output


def test_an_unknown_command_is_refused():
    result = CliRunner().invoke(main, ["shwo"])
    assert (result.exit_code, "No such command 'shwo'" in result.output) == (2, True)


def test_index_says_what_it_wrote_and_names_a_broken_file(tmp_path, monkeypatch):
    def run():
        result = CliRunner().invoke(main, ["index"], catch_exceptions=False)
        return result.exit_code, result.output.strip()

    monkeypatch.setattr("grader.cli.index.BUILT_IN", Index(tmp_path, lambda file: quizbank.load(file.path)))
    (file := tmp_path / "test" / "question.yaml").parent.mkdir()
    file.write_text(HEADER + "parts: {x: {answer: '1'}}")
    assert run() == (0, f"Updated {tmp_path / 'test' / 'index.jsonl'}")
    assert run() == (0, "The index is up to date.")
    file.write_text(HEADER + "parts: {x: {answer: nonsense}}")
    code, output = run()
    assert (code, output.partition(": Unknown")[0]) == (1, f"Error: {file}, line 4")
