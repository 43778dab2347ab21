"""A script written against a release's commands keeps working."""

import json
import os
import re
import subprocess
import sys
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

import pytest

from tests.releases import surface
from tests.releases.recordings import RELEASES
from tests.releases.using import add_settings, lay_out, query, run_command

ROOT = Path(__file__).parents[2]
RUNS = [
    pytest.param(release, run, id=f"{release.folder.name}-{' '.join(run['arguments'])}")
    for release in RELEASES
    for run in release["commands"]["runs"]
]


def _takes_all_that_it_took(now, then):
    (low, high), (old_low, old_high) = now["range"], then["range"]
    return (
        set(now["flags"]) >= set(then["flags"])
        and now["required"] <= then["required"]
        and now["repeats"] >= then["repeats"]
        and now["values"] in (then["values"], -1)
        and (then["required"] or now["default"] == then["default"])
        and then["variable"] in (None, now["variable"])
        and (not now["choices"] or set() < set(then["choices"]) <= set(now["choices"]))
        and (low is None or (old_low is not None and low <= old_low))
        and (high is None or (old_high is not None and high >= old_high))
    )


def test_commands_keep_their_arguments_flags_defaults_and_choices(release):
    commands = surface.commands()
    for name, then in release["commands"]["commands"].items():
        now, count = commands[name], len(then["arguments"])
        for old, new in zip(then["arguments"], now["arguments"][:count], strict=True):
            assert _takes_all_that_it_took(new, old), (name, old)
        for old in then["options"]:
            assert any(_takes_all_that_it_took(new, old) for new in now["options"]), (name, old)
        flags = {flag for old in then["options"] for flag in old["flags"]}
        added = now["arguments"][count:] + [new for new in now["options"] if flags.isdisjoint(new["flags"])]
        assert [new for new in added if new["required"]] == [], name


@pytest.mark.parametrize(("recorded", "run"), RUNS)
def test_a_command_line_does_what_it_did(recorded, run, tmp_path, monkeypatch):
    lay_out(recorded, tmp_path)
    monkeypatch.chdir(tmp_path)
    result, made = run_command(run["arguments"], run["inputs"])
    assert result.exit_code == run["exit_code"], result.output
    assert set(run["makes"]) - set(made) == set()
    assert [text for text in run.get("prints", []) if text not in result.stdout.replace("−", "-")] == []
    assert result.stdout == run.get("output", result.stdout)


def _health(server, log):
    fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
    give_up = time.monotonic() + 600
    while server.poll() is None and time.monotonic() < give_up:
        if address := re.search(r"http://127\.0\.0\.1:\d+(?=\s)", log.read_text(encoding="utf-8")):
            with suppress(OSError), fetch(f"{address[0]}/healthz", timeout=60) as response:
                return response.status
        time.sleep(0.05)
    return None


@pytest.mark.slow
@pytest.mark.parametrize("command", ["serve", "demo"])
def test_the_server_starts_on_the_releases_data_folder(release, command, old_file, tmp_path):
    # Its background work would otherwise call the recorded LMS.
    for name in ("lti_outbox", "lti_launches", "lti_links", "lti_seats", "lti_contexts", "lti_platforms"):
        query(old_file, f"DELETE FROM {name}")
    settings = release["term"]["demo_settings"] if command == "demo" else {}
    add_settings(old_file, settings)
    flags = ["--data", old_file.parent, "--host", "127.0.0.1", "--port", "0", "--workers", "1"]
    program = [sys.executable, "-c", "from grader.cli import main; main()", command, *flags]
    log, variables = tmp_path / "log", {**os.environ, "PYTHONPATH": str(ROOT)}
    with log.open("w") as output, subprocess.Popen(program, stdout=output, stderr=output, env=variables) as server:
        try:
            status = _health(server, log)
        finally:
            server.terminate()
    printed = log.read_text(encoding="utf-8")
    assert status == 200, printed
    assert [password for _, _, password in json.loads(settings.get("sample", "[]")) if password not in printed] == []
