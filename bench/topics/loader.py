"""`cypher-ops load --no-indexes` on an APOC export of nodes with seven properties, beside
`examples/load_apoc.sql`. Both make the primary and foreign keys. Memory is the loader's own peak.
"""

import functools
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measure import PSQL, psql
from race import Race, Topic

TOP = Path(__file__).resolve().parents[2]
IN_VENV = TOP / "scripts" / "in-venv"


def nodes(count: int) -> Iterator[str]:
    for i in range(count):
        properties = {
            "name": f"person {i}",
            "age": i % 100,
            "score": i % 1000 / 8,
            "active": i % 2 == 0,
            "city": f"city {i % 1000}",
            "born": f"{1930 + i % 80}-{1 + i % 12:02}-{1 + i % 28:02}",
            "tags": [f"t{i % 7}", f"t{i % 11}"],
        }
        node = {"type": "node", "id": str(i), "labels": ["Person"], "properties": properties}
        yield json.dumps(node, separators=(",", ":"))


class Exports:
    """The files are written when a race first needs them, and go when the benchmark ends."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.directory = tempfile.TemporaryDirectory()

    def write(self, name: str, start: str, separator: str, end: str) -> Path:
        path = Path(self.directory.name, name)
        if not path.exists():
            with path.open("w") as file:
                file.writelines(
                    (separator if i else start) + node for i, node in enumerate(nodes(self.count))
                )
                file.write(end)
        return path

    def lines(self) -> Path:
        return self.write("lines", "", "\n", "\n")

    def document(self) -> Path:
        return self.write("document", '{"nodes":[', ",", '],"rels":[]}')


def run(command: list[str | Path], export: Path) -> tuple[float, float]:
    """The milliseconds and the peak megabytes of a load from standard input."""
    psql("SET client_min_messages = warning; DROP TABLE IF EXISTS relationship, node; CHECKPOINT")
    quiet = os.environ | {"PGOPTIONS": "-c client_min_messages=warning"}
    with export.open("rb") as file:
        start = time.perf_counter()
        with subprocess.Popen(command, stdin=file, stdout=subprocess.DEVNULL, env=quiet) as process:
            _, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - start
    if status != 0:
        raise RuntimeError(f"{command[0]} failed")
    return elapsed * 1000, usage.ru_maxrss / 1024


@functools.cache
def loader() -> list[str | Path]:
    # The first use installs the packages, which must not be timed.
    subprocess.run([IN_VENV, "true"], check=True)
    return [IN_VENV, "python", "-m", "cypher_ops", "load", "--no-indexes", "-"]


def topic(rows: int) -> Topic:
    exports = Exports(rows)
    recipe: list[str | Path] = [*PSQL, "-f", TOP / "examples" / "load_apoc.sql"]
    return Topic(
        f"Loading {rows:,} nodes",
        [
            Race(
                "load JSON lines",
                lambda: run(loader(), exports.lines())[0],
                "`load_apoc.sql`",
                lambda: run(recipe, exports.lines())[0],
                3.0,
            ),
            Race(
                "memory for JSON lines",
                lambda: run(loader(), exports.lines())[1],
                "the limit",
                "SELECT 300",
                1.0,
                "MB",
            ),
            Race(
                "memory for one JSON document",
                lambda: run(loader(), exports.document())[1],
                "the limit",
                "SELECT 300",
                1.0,
                "MB",
            ),
        ],
    )
