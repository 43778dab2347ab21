"""The command that brings question files up to the newest format."""

import os
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path

import click

import quizbank
from grader.cli.questions import questions_in
from grader.marking import marker
from quizbank.errors import suggest
from quizbank.files.decoding import encode_like
from quizbank.prose.plurals import counted
from quizbank.reading.schema import FORMAT
from quizbank.upgrading import upgrade as upgrading
from quizbank.upgrading.degrees import Degrees, Meaning, Subject

_LOOKS = {"temperature": "It looks like a temperature.", "unclear": "It could be either.", "difference": ""}
_COLOURS = {"changed": "yellow", "decide": "yellow", "error": "red"}


def _say(label: str, lines: Iterable[str]) -> None:
    for line in lines:
        click.echo(f"  {click.style(f'{label:<7}', fg=_COLOURS.get(label))} {line}")


def _has_a_terminal() -> bool:
    return sys.stdin.isatty()


def _asked(subject: Subject) -> str:
    return f"Line {subject.line}: {subject.described}. {_LOOKS[subject.likely]}"


def _decided(question: quizbank.Question, meanings: dict[str, Meaning], keep: bool) -> upgrading.Upgrade:
    """One answer can settle another, as the meaning of a given does that of a constant beside it."""
    while (keep or _has_a_terminal()) and (
        undecided := [each for each in Degrees(question, meanings).subjects if each.meaning is None]
    ):
        subject = min(undecided, key=lambda each: "@" in each.name)
        prompt = f"  {_asked(subject)}\n  Is it a temperature (t) or a difference (d)?"
        is_temperature = not keep and click.prompt(prompt, type=click.Choice(["t", "d"]), show_choices=False) == "t"
        meanings = meanings | {subject.name: "temperature" if is_temperature else "difference"}
    return upgrading.upgrade(question, meanings, marker.is_right)


def _write(path: Path, source: str) -> None:
    """The old file stays whole until the new one is."""
    path = path.resolve()
    if not os.access(path, os.W_OK):
        raise PermissionError(0, "It is read-only")
    beside = path.with_name(f"{path.name}.upgrading")
    try:
        beside.write_bytes(encode_like(source, path.read_bytes()))
        shutil.copymode(path, beside)
        beside.replace(path)
    finally:
        beside.unlink(missing_ok=True)


def _report(question: quizbank.Question, result: upgrading.Upgrade, *, with_lines: bool) -> None:
    mend = "Add --temperature {0} or --difference {0}."
    _say("decide", (f"{_asked(each)} {mend.format(each.name)}" for each in result.undecided))
    _say("note", result.notes)
    _say("changed", result.changes)
    _say("error", result.errors)
    if with_lines and result.source:
        click.echo("\n".join(upgrading.changed_lines(question.source, result.source, question.file)))


def _loaded(paths: Iterable[str]) -> tuple[list[quizbank.Question], int]:
    """With how many could not be read."""
    files = {
        Path(name).resolve(): name for path in paths for name in (questions_in(path) if Path(path).is_dir() else [path])
    }
    questions = []
    for name in files.values():
        try:
            questions.append(quizbank.load(Path(name)))
        except quizbank.QuestionError as error:
            click.echo(name)
            _say("error", [f"It must load before it can be upgraded. {error}"])
    return questions, len(files) - len(questions)


def _meanings(questions: list[quizbank.Question], temperatures: set[str], differences: set[str]) -> dict[str, Meaning]:
    for name in temperatures & differences:
        raise click.UsageError(f"'{name}' cannot be both a temperature and a difference.")
    if questions and (named := temperatures | differences):
        known = sorted({each.name for question in questions for each in Degrees(question, {}).subjects})
        for name in named.difference(known):
            raise click.UsageError(
                f"Nothing called '{name}' is in degC, degF or K. {suggest(name, known) if known else ''}"
            )
    meanings: dict[str, Meaning] = dict.fromkeys(temperatures, "temperature")
    return meanings | dict.fromkeys(differences, "difference")


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(exists=True))
@click.option("--dry-run", is_flag=True, help="Show the lines that would change, and write nothing.")
@click.option("--temperature", metavar="NAME", multiple=True, help="This given or step is a temperature.")
@click.option("--difference", metavar="NAME", multiple=True, help="This one is a difference of temperatures.")
@click.option("--keep-differences", is_flag=True, help="All that are not named are differences, as in format 1.")
@click.option("--force", is_flag=True, help="Write a file even if it then has an error to mend.")
def upgrade(
    paths: tuple[str, ...],
    dry_run: bool,
    temperature: tuple[str, ...],
    difference: tuple[str, ...],
    keep_differences: bool,
    force: bool,
) -> None:
    """Upgrade question files, or folders of them, to format 2. Comments and layout are kept."""
    questions, left = _loaded(paths)
    old = [question for question in questions if question.format < FORMAT]
    meanings, done, broken = _meanings(old, set(temperature), set(difference)), 0, 0
    for question in old:
        click.echo(question.file)
        try:
            result = _decided(question, meanings, keep_differences)
            _report(question, result, with_lines=dry_run)
            is_ready = bool(result.source) and (force or not result.errors)
            if is_ready and not dry_run:
                _write(Path(question.file), result.source)
        except (quizbank.QuestionError, OSError) as error:
            _say("error", [f"Cannot write it: {error.strerror}." if isinstance(error, OSError) else error.problem])
            left += 1
            continue
        if result.errors and not force:
            _say("note", ["It is left as it was. Mend it first, or add --force and mend it afterwards."])
        done, left, broken = done + is_ready, left + (not is_ready), broken + (is_ready and bool(result.errors))
    counts = f"{counted(done, 'file')} {'would be ' * dry_run}upgraded, {left} not upgraded"
    click.echo(f"{counts}, {len(questions) - len(old)} already in format {FORMAT}")
    if left or broken:
        raise SystemExit(1)
