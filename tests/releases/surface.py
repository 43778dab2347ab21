"""Describes the commands and the Python API as they now are, in the form in which a release's are recorded."""

import hashlib
import inspect

import click

import grader
import quizbank
from grader.cli import main
from grader.store import schema


def _option(parameter):
    described = parameter.to_info_dict()
    kind, default = described["type"], described["default"]
    return {
        "flags": [*parameter.opts, *parameter.secondary_opts] if isinstance(parameter, click.Option) else [],
        "required": parameter.required,
        "default": default if isinstance(default, str | int | None) else str(default),
        "values": 0 if described.get("is_flag") else parameter.nargs,
        "repeats": parameter.multiple,
        "variable": parameter.envvar,
        "choices": list(kind.get("choices", [])),
        "range": [kind.get("min"), kind.get("max")],
    }


def commands():
    """By name, with `torquiz` itself under the empty one."""
    context = click.Context(main, **main.context_settings)
    found = {"": main} | {name: main.get_command(context, name) for name in main.list_commands(context)}
    described = {}
    for name, command in found.items():
        parameters = [_option(each) for each in command.get_params(click.Context(command, context))]
        described[name] = {
            "arguments": [each for each in parameters if not each["flags"]],
            "options": [each for each in parameters if each["flags"]],
        }
    return described


def specimens(questions):
    """One of each thing that the API hands out, from a folder of recorded questions."""
    question = quizbank.load(questions / "every-part.yaml")
    variant = question.draw(1)
    try:
        quizbank.parse("format: 1")
    except quizbank.QuestionError as raised:
        error = raised
    keys = {"number": "s", "choice": "safe", "multi": "lower", "expression": "formula", "text": "name"}
    return {
        "quizbank": quizbank,
        "grader": grader,
        "quizbank.Question": question,
        "quizbank.Variant": variant,
        "quizbank.QuestionError": error,
        "grader.Mark": grader.mark(variant, {})["s"],
        **{f"{kind} key": variant.keys[part] for kind, part in keys.items()},
    }


def signature(member):
    """None for what is not a function. The API describes no class's constructor."""
    if not callable(member) or inspect.isclass(member):
        return None
    return [
        {
            "name": each.name,
            "kind": each.kind.name,
            "default": None if each.default is each.empty else repr(each.default),
        }
        for each in inspect.signature(member).parameters.values()
    ]


def migration_hashes():
    """Read as text, since git may change line endings."""
    files = sorted((schema.MIGRATIONS / "versions").glob("*.py"))
    return {file.name: hashlib.sha256(file.read_text(encoding="utf-8").encode()).hexdigest() for file in files}
