"""Runs the app on granian."""

import ctypes
import gc
import logging
import multiprocessing
import os
import platform
import sys
import threading
import time

from flask import Flask
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from grader.web.admission import THREADS
from grader.web.application import create_app

_M_ARENA_MAX = -8


def _leave_with_parent() -> None:
    """A worker that outlived a killed server would hold its port, and keep the next from starting."""
    parent = os.getppid()
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)


def prepare_worker() -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    # Leave sys.setswitchinterval alone. A shorter one speeds saves a little, but under overload the waiting
    # threads then wake so often that the worker does nothing else.
    if platform.libc_ver()[0] == "glibc":
        # By default each thread gets a heap of its own, and keeps in it the 19 MiB of every password that it hashed.
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
    gc.set_threshold(20_000, 20, 20)  # By default it collects many times in every request.
    if multiprocessing.parent_process():
        threading.Thread(target=_leave_with_parent, daemon=True).start()


def load_app() -> Flask:
    prepare_worker()
    return create_app()


def run(factory: str, host: str, port: int, workers: int | None) -> None:
    """`factory` names the function that makes the app, as `module:function`."""
    gc.freeze()  # Collecting would touch, and so copy, the memory that the workers share.
    server = Granian(
        factory,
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
    server.serve()
