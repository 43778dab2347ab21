"""A program written against a release's Python API, or its `app:app`, keeps working."""

import importlib
import runpy
from pathlib import Path
from unittest.mock import patch

import flask
import pytest

import quizbank
from tests.releases import surface
from tests.releases.using import Browser, torquiz

APP = Path(__file__).parents[2] / "app.py"


def _breaks(then, now):
    """Why a call that fitted the old parameters might not fit the new, or might mean something else."""
    places = {each["name"]: place for place, each in enumerate(now)}
    for place, old in enumerate(then):
        if old["kind"].startswith("VAR_"):
            if not any(each["kind"] == old["kind"] for each in now):
                yield f"{old['name']} is gone"
        elif old["name"] not in places:
            yield f"{old['name']} is gone"
        else:
            new = now[places[old["name"]]]
            if new["kind"] not in (old["kind"], "POSITIONAL_OR_KEYWORD"):
                yield f"{old['name']} is passed in another way"
            if old["kind"].startswith("POSITIONAL") and places[old["name"]] != place:
                yield f"{old['name']} has moved"
            if old["default"] not in (None, new["default"]):
                yield f"{old['name']} has another default"
    for new in now:
        if (
            new["default"] is None
            and not new["kind"].startswith("VAR_")
            and all(o["name"] != new["name"] for o in then)
        ):
            yield f"{new['name']} is newly required"


def test_public_names_keep_their_members_and_arguments(release):
    specimens, faults = surface.specimens(release.folder / "questions"), []
    for owner, members in release["api"]["names"].items():
        for name, then in members.items():
            now = surface.signature(getattr(specimens[owner], name))
            if (then is None) != (now is None):
                faults.append(f"{owner}.{name} has become, or is no longer, a function")
            elif then is not None:
                faults += [f"{owner}.{name}: {fault}" for fault in _breaks(then, now)]
    assert faults == []


def test_public_names_are_exported_and_are_the_classes_handed_out(release):
    names, specimens = release["api"]["names"], surface.specimens(release.folder / "questions")
    for package in ("quizbank", "grader"):
        module = importlib.import_module(package)
        assert set(names[package]) - set(module.__all__) == set()
        for name in (name for name in names[package] if f"{package}.{name}" in names):
            assert isinstance(specimens[f"{package}.{name}"], getattr(module, name))
    assert issubclass(quizbank.QuestionError, ValueError)


def test_every_built_in_id_loads(release):
    """An id may become another name for a question that has moved."""
    ids = release["api"]["built_in_ids"]
    assert len({quizbank.load(each).id for each in ids}) == len(ids)


@pytest.fixture
def wsgi_app(empty_database, environment, tmp_path, monkeypatch):
    """Imports `app:app`, with these variables set, and returns a browser for it."""
    monkeypatch.chdir(tmp_path)

    def load(**variables):
        for name, value in {"TORQUIZ_DATA": str(tmp_path / "data"), **environment, **variables}.items():
            monkeypatch.setenv(name, value)
        with patch("threading.Thread.start"):  # Background work would outlive the test.
            return Browser(runpy.run_path(str(APP), run_name="app")["app"])

    return load


def test_app_app_serves_the_data_that_the_environment_names(release, wsgi_app, old_file, environment, tmp_path):
    assert torquiz("restore", old_file, "--data", tmp_path / "data", environment=environment).exit_code == 0
    assert release["pages"]["lti_keys"][0] in wsgi_app().get("/lti/keys").json["keys"]


@pytest.mark.sqlite_only
def test_the_other_variables_keep_their_meaning(release, wsgi_app):
    assert release["api"]["variables"] == ["DATABASE_URL", "TORQUIZ_DATA", "TORQUIZ_PROXIES", "TORQUIZ_URL"]
    browser = wsgi_app(TORQUIZ_URL="https://quiz.invalid", TORQUIZ_PROXIES="1")
    with browser.http as http:
        response = http.get("/healthz", headers={"X-Forwarded-For": "192.0.2.1, 192.0.2.2"})
        assert flask.request.remote_addr == "192.0.2.2"
    assert "Strict-Transport-Security" in response.headers
    assert "DATABASE_URL" in torquiz("reset-link", "ada", environment={"DATABASE_URL": "nonsense"}).output
