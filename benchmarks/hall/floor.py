"""The floor: a bare Flask route that makes one durable insert, on the same server and settings as Torquiz."""

import os
import sqlite3
import threading
from pathlib import Path

import click
from flask import Flask, request

from grader.cli.serving import claim_address
from grader.store.database import WAIT_SECONDS, prepare_sqlite
from grader.web import server


def _connect() -> sqlite3.Connection:
    connection = sqlite3.connect(
        Path(os.environ["FLOOR_DATA"]) / "floor.sqlite3", WAIT_SECONDS, check_same_thread=False
    )
    prepare_sqlite(connection, None)
    return connection


def load_app() -> Flask:
    server.prepare_worker()
    # Its threads queue as ours do. Left to SQLite's own sleeping, the floor would be lower and flatter us.
    app, connection, writer = Flask(__name__), _connect(), threading.Lock()

    @app.get("/healthz")
    def health() -> str:
        return "ok"

    @app.post("/save")
    def save() -> dict[str, bool]:
        body = request.get_data()
        with writer:
            connection.execute("INSERT INTO saves VALUES (?)", [body])
        return {"saved": True}

    return app


@click.command()
@click.argument("_command")
@click.option("--data", required=True)
@click.option("--port", type=int)
@click.option("--workers", type=int)
def main(_command: str, data: str, port: int, workers: int) -> None:
    os.environ["FLOOR_DATA"] = data
    connection = _connect()
    connection.execute("CREATE TABLE IF NOT EXISTS saves (body)")
    connection.close()
    host, port = claim_address("127.0.0.1", port)
    print(f"The floor is at http://{host}:{port}", flush=True)
    server.run("benchmarks.hall.floor:load_app", host, port, workers)


if __name__ == "__main__":
    main()
