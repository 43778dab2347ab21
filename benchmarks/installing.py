"""A copy of Torquiz as pip would leave it, compiled, for benchmarks that start processes."""

import compileall
import os
import shutil
import subprocess
import sys
from pathlib import Path

from benchmarks.serving import ROOT


def install(site: Path) -> Path:
    for package in ("quizbank", "grader", "migrations"):
        shutil.copytree(ROOT / package, site / package, ignore=shutil.ignore_patterns("__pycache__"))
    compileall.compile_dir(site, quiet=1)
    return site


def python_in(site: Path, *arguments: str) -> str:
    """Runs Python on that copy, and gives what it printed. A warning, such as of an outdated index, is an error."""
    # numpy's idle threads would add CPU time that nobody waits for, and so flatter a ratio to it.
    environment = {**os.environ, "PYTHONPATH": str(site), "OPENBLAS_NUM_THREADS": "1"}
    environment.pop("DATABASE_URL", None)
    command = [sys.executable, *arguments]
    done = subprocess.run(command, cwd=site, env=environment, capture_output=True, encoding="utf-8", check=False)
    if done.returncode or done.stderr:
        raise RuntimeError(done.stderr)
    return done.stdout
