"""Records a release: what it stores, shows and offers. A recording is never changed afterwards.

At the release's commit, with NAME its short hash:

    mkdir tests/releases/NAME && cp -r tests/releases/LAST/questions tests/releases/NAME
    python -m tests.releases.recorder tests/releases/NAME

First add what is new in the release: question files to that folder, stored things to `term`, requests to `tour`,
and names and commands to `offers`. It stops if a table is empty, or if a route or a flag goes unused.
"""

import gzip
import json
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import grader
from tests.releases.recorder import offers, term, tour
from tests.releases.recordings import Release


def _laid_out(value, indent=""):
    """JSON with each short thing on one line."""
    line, deeper = json.dumps(value, ensure_ascii=False), indent + " "
    if len(line) <= 200 or not isinstance(value, dict | list):
        return line
    if isinstance(value, dict):
        lines, ends = [f"{json.dumps(name)}: {_laid_out(each, deeper)}" for name, each in value.items()], "{}"
    else:
        lines, ends = [_laid_out(each, deeper) for each in value], "[]"
    return ends[0] + "\n" + ",\n".join(deeper + each for each in lines) + "\n" + indent + ends[1]


def record(folder, scratch):
    def write(name, value):
        (folder / f"{name}.json").write_text(_laid_out(value) + "\n", encoding="utf-8")

    # The service's background threads end only with their process.
    with ProcessPoolExecutor(1) as process:
        facts, requests = process.submit(_live_the_term, folder / "questions", scratch).result()
    for name in ("database", "backup"):
        (folder / f"{name}.sqlite3.gz").write_bytes(gzip.compress((scratch / name).read_bytes(), mtime=0))
    write("term", facts | {"demo_settings": offers.demo_settings(scratch / "demo")})
    release = Release(folder)
    write("pages", tour.pages(release, scratch / "pages"))
    write("urls", tour.answers(release, requests, scratch / "tour"))
    write("questions", offers.questions(folder / "questions"))
    write("api", offers.api(folder / "questions"))
    write("commands", offers.commands(release, scratch / "commands"))


def _live_the_term(questions, scratch):
    lived = term.Term(questions, scratch / "data")
    lived.live()
    requests = list(tour.requests(lived))
    return lived.leave(scratch / "database", scratch / "backup"), requests


if __name__ == "__main__":
    target = Path(sys.argv[1]).resolve()
    if (target / "term.json").exists():
        sys.exit(f"{target} is recorded already.")
    for variable in offers.VARIABLES:
        os.environ.pop(variable, None)
    print(f"Recording the Torquiz in {Path(grader.__file__).parents[1]}")
    with tempfile.TemporaryDirectory() as temporary:
        record(target, Path(temporary))
