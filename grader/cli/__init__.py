"""The `torquiz` command."""

import sys

import click

from quizbank.discovery import modules_offering


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="torquiz")
def main() -> None:
    """Exam practice and auto-grading for engineering courses."""
    # A Windows pipe defaults to a code page without Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")


for module in modules_offering("COMMANDS", "grader.cli").values():
    for command in module.COMMANDS:
        main.add_command(command)
