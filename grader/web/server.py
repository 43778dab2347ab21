"""Runs the app on granian."""

import logging
import multiprocessing
import os
import sys
import threading
import time
from pathlib import Path

from flask import Flask
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

import quizbank
from grader.web.application import create_app

THREADS = 8


def _leave_with_parent() -> None:
    """A worker that outlived a killed server would hold its port, and keep the next from starting."""
    parent = os.getppid()
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)


def load_app() -> Flask:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    if multiprocessing.parent_process():
        threading.Thread(target=_leave_with_parent, daemon=True).start()
    return create_app()


def run(data: Path, host: str, port: int, workers: int | None, greeting: str) -> None:
    os.environ["TORQUIZ_DATA"] = str(data.resolve())
    quizbank.bank()  # Once, before the workers fork, so that they share it.
    server = Granian(
        "grader.web.server:load_app",
        factory=True,
        address=host,
        port=port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        workers=1 if sys.platform == "win32" else workers or min(os.cpu_count() or 1, 4),
        blocking_threads=THREADS,
        backlog=8192,
        backpressure=8192,  # This counts open connections, and every student's browser keeps some.
        respawn_failed_workers=True,
        respawn_interval=0.5,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    )
    print(greeting, flush=True)
    server.serve()
