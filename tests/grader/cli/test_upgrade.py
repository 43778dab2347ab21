"""`torquiz upgrade`."""

import pytest
from click.testing import CliRunner

from grader.cli import main, upgrade
from tests.support.upgrading import GAS

NEW = GAS.replace("format: 1", "format: 2")
OUT_BY_TWO_PI = "format: 1\nid: w\ntitle: W\ngiven: {w: 9 rad/s}\nsteps: {f: {formula: w, unit: Hz}}\nparts: {f: {}}\n"


@pytest.fixture
def gas(tmp_path):
    (path := tmp_path / "gas.yaml").write_text(GAS)
    return path


def run(*arguments, typed=None):
    return CliRunner().invoke(main, ["upgrade", *map(str, arguments)], input=typed, catch_exceptions=False)


def test_with_nobody_to_ask_it_names_the_option_and_writes_nothing(gas):
    result = run(gas)
    assert (result.exit_code, gas.read_text()) == (1, GAS)
    assert "Add --temperature T or --difference T." in result.output


def test_at_a_terminal_it_asks(gas, monkeypatch):
    monkeypatch.setattr(upgrade, "_has_a_terminal", lambda: True)
    result = run(gas, typed="t\n")
    assert (result.exit_code, gas.read_text()) == (0, NEW)
    assert "was 69.71 kg, and is now 12.21 kg" in result.output


def test_a_dry_run_shows_the_lines(gas):
    result = run(gas, "--dry-run", "--keep-differences")
    assert (result.exit_code, gas.read_text()) == (0, GAS)
    assert "\n+  T: 58 delta_degC   # in the tank\n" in result.output


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_line_endings_stay(gas, encoding):
    gas.write_bytes(f"{GAS}# 58 °C\n".replace("\n", "\r\n").encode(encoding))
    assert run(gas, "--temperature", "T").exit_code == 0
    assert gas.read_bytes() == f"{NEW}# 58 °C\n".replace("\n", "\r\n").encode(encoding)


def test_in_a_folder_one_file_does_not_hold_up_the_rest(gas, tmp_path):
    for name, text in {"broken": "title: [", "new": NEW, "turns": OUT_BY_TWO_PI}.items():
        (tmp_path / f"{name}.yaml").write_text(text)
    result = run(tmp_path, "--temperature", "T")
    assert (result.exit_code, gas.read_text(), (tmp_path / "turns.yaml").read_text()) == (1, NEW, OUT_BY_TWO_PI)
    assert result.output.endswith("1 file upgraded, 2 not upgraded, 1 already in format 2\n")
    assert run(tmp_path / "turns.yaml", "--force").exit_code == 1
    assert (tmp_path / "turns.yaml").read_text().startswith("format: 2")


def test_a_misspelt_name_is_refused_before_anything_is_written(gas):
    result = run(gas, "--temperature", "t", "--keep-differences")
    assert (result.exit_code, gas.read_text()) == (2, GAS)
    assert "Did you mean 'T'?" in result.output
