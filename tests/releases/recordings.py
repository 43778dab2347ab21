"""The recorded releases. Each is a folder here, written by `recorder`."""

import gzip
import json
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

HERE = Path(__file__).parent
DATABASE_FILE = "torquiz.sqlite3"


@dataclass(frozen=True)
class Release:
    folder: Path

    def __getitem__(self, name):
        return json.loads((self.folder / f"{name}.json").read_text(encoding="utf-8"))

    @property
    def moment(self):
        """When the database was left."""
        return datetime.fromisoformat(self["term"]["moment"])

    def unpack(self, name, file):
        """`name` is `database` or `backup`."""
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(gzip.decompress((self.folder / f"{name}.sqlite3.gz").read_bytes()))
        return file


RELEASES = [Release(file.parent) for file in sorted(HERE.glob("*/term.json"))]
