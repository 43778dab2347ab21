"""The `torquiz` command. A command's module is imported only when that command runs."""

import gc
import importlib
import sys
from collections.abc import Iterator, Mapping
from typing import Any, cast

import click

# name: (its module and function, the first sentence of its help). A test keeps each sentence true to the function's.
COMMANDS = {
    "backup": ("backup:backup", "Copy everything, images and keys included, to FILE."),
    "check": ("questions:check", "Audit questions: files, folders or built-in ids."),
    "demo": ("serving:demo", "Run the service with a sample course of invented students."),
    "export": (
        "exchange:export",
        "Write variants of each QUESTION (a file, a folder or a built-in id) for an LMS to draw from.",
    ),
    "import": (
        "exchange:import_",
        "Write one .yaml for each question of FILE: Moodle XML, GIFT, Aiken, or Canvas QTI 1.2, bare or zipped.",
    ),
    "index": ("index:index", "Bring the index of the built-in bank up to date."),
    "mark": ("questions:mark", "Mark answers to a variant of QUESTION."),
    "reset-link": ("serving:reset_link", "Print a one-time link with which LOGIN can choose a new password."),
    "restore": ("backup:restore", "Bring back the backup FILE."),
    "roster": (
        "roster:roster",
        "Print a class list (CSV, TSV or XLSX) as it would be read: CSV with the columns id,name,email.",
    ),
    "serve": ("serving:serve", "Run the service."),
    "show": ("show:show", "Print a variant of QUESTION, a file or built-in id, with its worked solution."),
    "upgrade": ("upgrade:upgrade", "Upgrade question files, or folders of them, to format 2."),
}


class _ImportedOnUse(Mapping[str, click.Command]):
    def __getitem__(self, name: str) -> click.Command:
        module, function = COMMANDS[name][0].split(":")
        return cast(click.Command, getattr(importlib.import_module(f"{__name__}.{module}"), function))

    def __iter__(self) -> Iterator[str]:
        return iter(COMMANDS)

    def __len__(self) -> int:
        return len(COMMANDS)


class _Torquiz(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        # Imports make objects that last. By default, searching them for garbage takes a quarter of a short command.
        gc.set_threshold(200_000)
        return super().invoke(ctx)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        outlines = [click.Command(name, help=sentence) for name, (_, sentence) in COMMANDS.items()]
        click.Group(commands=outlines).format_commands(ctx, formatter)


@click.group(cls=_Torquiz, commands=_ImportedOnUse(), context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="torquiz")
def main() -> None:
    """Exam practice and auto-grading for engineering courses."""
    # A Windows pipe defaults to a code page without Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
