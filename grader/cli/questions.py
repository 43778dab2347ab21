"""Commands for authors: check and mark."""

import os
from pathlib import Path

import click

import quizbank
from grader.cli.question_options import as_choice_option, reporting_question_errors, seed_option
from grader.marking import marker
from quizbank.audit.run import MAX_VARIANTS, VARIANTS, audit
from quizbank.errors import suggest
from quizbank.prose import markdown
from quizbank.prose.plurals import counted
from quizbank.reading import library

_COLOURS = {"error": "red", "warning": "yellow", "ok": "green"}


def _say(level: str, text: str) -> None:
    click.echo(f"{click.style(f'{level:<7}', fg=_COLOURS[level])} {text}")


def questions_in(target: str) -> list[str]:
    if os.path.isdir(target):  # noqa: PTH112 - unlike Path.is_dir, this never raises
        found = sorted(str(path) for path in Path(target).rglob("*") if path.suffix.lower() in library.SUFFIXES)
        if not found:
            raise click.ClickException(f"{target} holds no .yaml files.")
        return found
    return [name for name in library.built_in_files() if name.startswith(target.rstrip("/") + "/")] or [target]


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option(
    "--variants", type=click.IntRange(1, MAX_VARIANTS), default=VARIANTS, show_default=True, help="How many to try."
)
@click.option("--strict", is_flag=True, help="Exit 1 on a warning too.")
def check(paths: tuple[str, ...], variants: int, strict: bool) -> None:
    """Audit questions: files, folders or built-in ids. By default, the built-in bank."""
    names = list(dict.fromkeys(name for path in paths for name in questions_in(path)) or library.built_in_files())
    errors = warnings = 0
    files_by_id: dict[str, str] = {}
    for name in names:
        try:
            question = quizbank.load(name)
            if files_by_id.setdefault(question.id, question.file) != question.file:
                raise question.error(
                    f"{files_by_id[question.id]} has the id '{question.id}' too. Change one.", question.line
                )
        except quizbank.QuestionError as first:
            for error in (first, *first.others):
                _say("error", str(error))
                errors += 1
            continue
        report = audit(question, marker.is_right, variants)
        for finding in report.findings:
            _say(finding.level, f"{question.file}, line {finding.line}: {finding}")
        if not report.errors:
            _say("ok", f"{question.id} ({'all ' * report.complete}{counted(report.fit, 'variant')})")
        errors += len(report.errors)
        warnings += len(report.warnings)
    click.echo(f"{counted(len(names), 'question')}, {counted(errors, 'error')}, {counted(warnings, 'warning')}")
    if errors or (strict and warnings):
        raise SystemExit(1)


@click.command()
@click.argument("question")
@click.argument("answers", metavar="PART=ANSWER...", nargs=-1, required=True)
@seed_option
@as_choice_option
@click.option("--scheme", type=click.Choice(marker.SCHEMES), default="standard", show_default=True)
@click.option("--decimal-mark", type=click.Choice([".", ","]), default=".", help="Settles 1,200. A point by default.")
def mark(
    question: str, answers: tuple[str, ...], seed: int, as_choice: tuple[str, ...], scheme: str, decimal_mark: str
) -> None:
    """Mark answers to a variant of QUESTION."""
    with reporting_question_errors():
        variant = quizbank.load(question).draw(seed, as_choice=as_choice)
    responses = {}
    for answer in answers:
        name, equals, responses[name] = answer.partition("=")
        if not equals:
            raise click.UsageError(f"'{answer}' is not PART=ANSWER. Quote an answer with spaces: 'T=1.2 kN m'.")
        if name not in variant.parts:
            raise click.UsageError(f"'{name}' is not a part of this question. {suggest(name, variant.parts)}")
    marks = marker.mark(variant, responses, scheme, decimal_mark=decimal_mark)
    earned = {name: result.fraction * variant.parts[name].marks for name, result in marks.items()}
    for name, result in marks.items():
        reading = f", read as {result.read_as}" if result.read_as else ""
        click.echo(
            f"{name}: {result.verdict}, {float(earned[name]):.3g} of {float(variant.parts[name].marks):g}{reading}"
        )
        if result.feedback:
            feedback = result.feedback if result.verdict == "invalid" else markdown.to_plain(result.feedback)
            click.echo(f"    {feedback}" + (f" [{', '.join(result.mistakes)}]" if result.mistakes else ""))
    click.echo(f"Total: {float(sum(earned.values())):.4g} of {float(variant.question.marks):g}")
