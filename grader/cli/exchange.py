"""Commands that move questions from and to other systems: import and export."""

from pathlib import Path

import click

import quizbank
from grader.cli.questions import questions_in
from grader.marking import marker
from quizbank.errors import AuthorError
from quizbank.exchange import exporting, importing
from quizbank.exchange.importing import Imported, LeftOut
from quizbank.prose.plurals import counted


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and not path.is_symlink() and path.read_bytes() == content


def _write_new(path: Path, content: bytes) -> None:
    if not _holds(path, content):
        with path.open("xb") as file:
            file.write(content)


def _save(question: Imported, folder: Path, used: set[str]) -> list[str]:
    """Says where it went, and then what to know of it. A file that is there already is never changed."""
    remarks = []
    for stem in (stem for stem in question.stems() if stem not in used):
        path, content = folder / f"{stem}.yaml", question.source(stem).encode()
        if _holds(path, content):
            remarks.append("The same file was there already.")
            break
        if not path.exists() and not path.is_symlink():
            break
        remarks = remarks or [f"Another {path.name} was there already, and is unchanged."]
    used.add(stem)
    folder.mkdir(parents=True, exist_ok=True)
    for name, image in question.images.items():
        _write_new(folder / name, image)
    _write_new(path, content)
    return [path.name, *remarks, *question.draft.notes]


@click.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--to",
    "folder",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The folder to write in.",
)
def import_(file: Path, folder: Path) -> None:
    """Write one .yaml for each question of FILE: Moodle XML, GIFT, Aiken, or Canvas QTI 1.2, bare or zipped."""
    used: set[str] = set()
    try:
        with file.open("rb") as opened:
            entries = importing.entries_in(opened.read(importing.MAX_BYTES + 1))
        for entry in entries:
            question = importing.convert(entry, marker.is_right)
            if isinstance(question, LeftOut):
                click.echo(f"{click.style('skipped ', fg='red')} {question.name}: {question.reason}")
                continue
            name, *notes = _save(question, folder, used)
            click.echo(f"{click.style('imported', fg='green')} {question.name} -> {name}")
            for note in notes:
                click.echo(f"         note: {note}")
    except AuthorError as error:
        raise click.ClickException(f"{file}: {error}") from None
    except OSError as error:
        raise click.ClickException(f"{error.filename or folder}: {error.strerror}.") from None
    click.echo(f"{counted(len(entries), 'question')}: {len(used)} imported, {len(entries) - len(used)} skipped")
    if not used:
        raise SystemExit(1)


@click.command()
@click.argument("questions", metavar="QUESTION...", nargs=-1, required=True)
@click.option(
    "--format",
    "format_",
    required=True,
    type=click.Choice(list(exporting.FORMATS)),
    help="Moodle XML, QTI 1.2 for Canvas, or QTI 2.1.",
)
@click.option(
    "--variants",
    type=click.IntRange(1, exporting.MAX_VARIANTS),
    default=10,
    show_default=True,
    help="How many of each question.",
)
@click.option(
    "--out",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write: XML for Moodle, a zip for QTI.",
)
def export(questions: tuple[str, ...], format_: str, variants: int, out: Path) -> None:
    """Write variants of each QUESTION (a file, a folder or a built-in id) for an LMS to draw from."""
    names = dict.fromkeys(name for target in questions for name in questions_in(target))
    try:
        exporting.check_size(len(names), variants)
        exported = exporting.export(map(quizbank.load, names), format_, variants)
        existed = out.exists()
        out.write_bytes(exported.content)
    except (AuthorError, quizbank.QuestionError) as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(f"Cannot write {out}: {error.strerror}.") from None
    for name, note in exported.notes:
        click.echo(f"note: {name}: {note}")
    written = f"{counted(exported.variants, 'variant')} of {counted(len(names), 'question')}"
    click.echo(f"{'Replaced' if existed else 'Wrote'} {out}: {written}.")
    click.echo(exporting.FORMATS[format_].next_step)
