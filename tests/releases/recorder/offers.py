"""What the release offers to programs: its Python API, its commands and its question format."""

import shlex
from contextlib import chdir
from unittest.mock import patch

import grader
import quizbank
from tests.releases import surface
from tests.releases.recorder.term import CLASS_LIST, GIFT, SHAFT
from tests.releases.recordings import DATABASE_FILE
from tests.releases.using import decimals_in, keys_of, lay_out, marks_for, query, run_command, torquiz

VARIABLES = ["DATABASE_URL", "TORQUIZ_DATA", "TORQUIZ_PROXIES", "TORQUIZ_URL"]

# Those that docs/api.md describes. Any other attribute is internal.
_MEMBERS = {
    "quizbank": " ".join(quizbank.__all__),
    "grader": " ".join(grader.__all__),
    "quizbank.Question": "id title topics difficulty marks draw variant restore",
    "quizbank.Variant": "keys describe state",
    "quizbank.QuestionError": "file line problem others",
    "grader.Mark": "verdict fraction read_as mistake mistakes feedback",
    "number key": "value text low high unit ranges written range_written",
    **{f"{kind} key": "value text" for kind in ("choice", "multi", "expression", "text")},
}

_FILE = "questions/hollow-drive-shaft.yaml"
_RUNS = [
    "--version",
    f"check questions/lever.yaml {SHAFT} --variants 20",
    "check warned.yaml --variants 20",
    "check warned.yaml --variants 20 --strict",
    "check broken.yaml",
    f"show {_FILE}",
    f"show {_FILE} --seed 7 --solution",
    f"show {_FILE} --seed 7 --no-solution --as-choice tau",
    f"mark {_FILE} 'T=1.2 kN m' tau=28.1",
    f"mark {_FILE} T=1,200 tau=A theta=B --seed 7 --scheme gate --decimal-mark , --as-choice tau --as-choice theta",
    "import metals.gift --to imported",
    f"export {SHAFT} questions/lever.yaml --format moodle --out moodle.xml --variants 2",
    "export questions/lever.yaml --format qti12 --out qti12.zip",
    "export questions/lever.yaml --format qti21 --out qti21.zip --variants 1",
    "roster class.csv",
    "backup new.backup --data data",
    "backup old.backup --data data",
    "backup old.backup --data data --force",
    "restore old.backup",
    "restore old.backup --data data",
    "restore old.backup --data data --force",
    "reset-link ada --data data",
]
_ONE_VARIANT = "format: 1\nid: own/fixed\ntitle: Fixed\nparts:\n  x: {ask: How much?, answer: '60 [MPa]', unit: MPa}\n"
_INPUTS = {"class.csv": CLASS_LIST, "metals.gift": GIFT, "broken.yaml": "format: 1\n", "warned.yaml": _ONE_VARIANT}


def api(folder):
    specimens = surface.specimens(folder)
    return {
        "names": {
            owner: {name: surface.signature(getattr(specimens[owner], name)) for name in names.split()}
            for owner, names in _MEMBERS.items()
        },
        "built_in_ids": [question.id for question in quizbank.bank()],
        "variables": VARIABLES,
        "migrations": surface.migration_hashes(),
    }


def _run(release, line, folder):
    arguments = shlex.split(line)
    inputs = {name: text for name, text in _INPUTS.items() if name in arguments}
    lay_out(release, folder)
    with chdir(folder):
        result, made = run_command(arguments, inputs)
    run = {"arguments": arguments, "inputs": inputs, "exit_code": result.exit_code, "makes": made}
    if arguments[0] == "roster":
        return run | {"output": result.stdout}
    if arguments[0] == "mark":
        return run | {"prints": [line.split(",")[0] for line in result.stdout.splitlines() if line[0] != " "]}
    return run | {"prints": sorted(set(decimals_in(result.stdout))) if arguments[0] == "show" else []}


def commands(release, scratch):
    described = surface.commands()
    runs = [_run(release, line, scratch / str(number)) for number, line in enumerate(_RUNS)]
    for name in described.keys() - {"", "serve", "demo"}:  # The tests start those two as processes.
        used = {word for run in runs if run["arguments"][0] == name for word in run["arguments"]}
        flags = {flag for option in described[name]["options"] for flag in option["flags"]} - {"-h", "--help"}
        assert {name, *flags} <= used, f"No run uses { ({name, *flags} - used) } of {name}."
    return {"commands": described, "runs": runs}


def demo_settings(data):
    """What marks a database as a demo's. Its course is too large to keep."""
    with patch("granian.server.common.AbstractServer.serve"), patch.dict("os.environ"):
        assert torquiz("demo", "--data", data, "--port", 0).exit_code == 0
    return dict(query(data / DATABASE_FILE, "SELECT name, value FROM settings WHERE name = 'sample'"))


def _answer_sets(variant):
    """Right; close; doubled, which follows through; a slip of units; unreadable; and blank."""
    keys = variant.keys

    def scaled(factor, otherwise):
        return {n: f"{k.value * factor:.5g}" if hasattr(k, "ranges") else otherwise for n, k in keys.items()}

    yield {name: key.text for name, key in keys.items()}, {}
    yield {name: text.replace(".", ",") for name, text in scaled(1.03, "A").items()}, {"decimal_mark": ","}
    yield scaled(2, "axial"), {"carried": 0.5}
    yield scaled(1000, "C"), {"scheme": "gate"}
    yield {next(iter(keys)): "1..2"}, {}


def _draw(question, seed, as_choice):
    variant = question.draw(seed, as_choice=as_choice)
    marked = [{"responses": r, "options": o, "marks": marks_for(variant, r, o)} for r, o in _answer_sets(variant)]
    drawn = {"described": variant.describe(), "state": variant.state(), "keys": keys_of(variant)}
    return {"seed": seed, "as_choice": as_choice, **drawn, "marked": marked}


def questions(folder):
    recorded = {}
    for file in sorted(folder.glob("*.yaml")):
        question = quizbank.load(file)
        numbers = [name for name, key in question.draw(1).keys.items() if hasattr(key, "ranges")]
        recorded[file.name] = {
            "about": [question.id, question.title, list(question.topics), question.difficulty, str(question.marks)],
            "draws": [_draw(question, 1, []), _draw(question, "ME001", []), _draw(question, 7, numbers[:1])],
        }
    return recorded
