"""Makes a topic's data and runs its races, on the cluster that the PG* variables name."""

import contextlib
import os
import re
import subprocess
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from race import Entrant, Race, Topic

PSQL = ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"]
SETTINGS = """
SET jit = off;
SET max_parallel_workers_per_gather = 0;
SET max_parallel_maintenance_workers = 0;
SET synchronize_seqscans = off;
SET work_mem = '{memory}';
SET maintenance_work_mem = '{memory}';
"""
# An entrant that has run for this long in all sits out the remaining rounds.
ENOUGH_MS = 4000
END_OF_OUTPUT = "-- end of output --"


@dataclass(frozen=True)
class Result:
    race: Race
    ours: float
    theirs: float

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs


def psql(script: str) -> str:
    return subprocess.run(PSQL, input=script, text=True, check=True, stdout=subprocess.PIPE).stdout


class Session:
    """One backend, with the benchmark's settings."""

    def __init__(self, client: "subprocess.Popen[str]", memory: str) -> None:
        self.client = client
        self.run(SETTINGS.format(memory=memory) + "\\timing on\n")

    def run(self, sql: str) -> tuple[float, list[str]]:
        """The milliseconds that the statements take, and the rows that they return."""
        assert self.client.stdin and self.client.stdout
        print(f"{sql};\n\\echo {END_OF_OUTPUT}", file=self.client.stdin, flush=True)
        elapsed = 0.0
        rows: list[str] = []
        for line in self.client.stdout:
            if line.startswith(END_OF_OUTPUT):
                return elapsed, rows
            if timing := re.match(r"Time: ([\d.]+) ms", line):
                elapsed += float(timing[1])
            else:
                rows.append(line)
        raise RuntimeError(f"psql failed on {sql[:1000]}")


@contextlib.contextmanager
def session(memory: str) -> Iterator[Session]:
    with subprocess.Popen(PSQL, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as client:
        yield Session(client, memory)


def restart_with_room(rows: int) -> None:
    """Makes shared_buffers hold a topic's tables, which take up to 1 kB for each row."""
    psql(f"ALTER SYSTEM SET shared_buffers = '{min(max(rows // 700, 128), 8192)}MB'")
    data = psql("SHOW data_directory").strip()
    as_server_user = Path(__file__).parent.parent / "scripts" / "as-server-user"
    subprocess.run(
        [as_server_user, "pg_ctl", "restart", "--silent", "-D", data, "-l", f"{data}.log"],
        check=True,
    )


def available_extensions() -> set[str]:
    return set(psql("SELECT name FROM pg_available_extensions").split())


def entrants(races: Iterable[Race]) -> list[Entrant]:
    return list(dict.fromkeys(entrant for race in races for entrant in (race.ours, race.theirs)))


def needed_data(topic: Topic, races: Sequence[Race]) -> list[str]:
    """The SQL that makes what these races read, in the topic's order."""
    queries = [entrant for entrant in entrants(races) if isinstance(entrant, str)]
    words = {*topic.always, *re.findall(r"\w+", " ".join(queries))}
    needed: list[str] = []
    for name, sql in reversed(list(topic.data.items())):
        if name in words:
            needed.insert(0, sql)
            words.update(re.findall(r"\w+", sql))
    return needed


@contextlib.contextmanager
def database(name: str, topic: Topic, races: Sequence[Race], memory: str) -> Iterator[None]:
    """Points PGDATABASE at a new database that holds the data of these races."""
    home = os.environ.get("PGDATABASE", "postgres")
    psql(f"CREATE DATABASE bench_{name}")
    os.environ["PGDATABASE"] = f"bench_{name}"
    try:
        with session(memory) as backend:
            for extension in sorted({"cypher_ops"}.union(*(race.needs for race in races))):
                backend.run(f"CREATE EXTENSION {extension}")
            for sql in needed_data(topic, races):
                backend.run(sql)
            backend.run("VACUUM (FREEZE, ANALYZE); CHECKPOINT")
        yield
    finally:
        os.environ["PGDATABASE"] = home
        psql(f"DROP DATABASE bench_{name} WITH (FORCE)")


def run_races(races: Sequence[Race], rounds: int, memory: str) -> list[Result]:
    """Each round runs every timed entrant in turn, and an entrant's best round counts."""
    timed = entrants(race for race in races if race.unit == "ms")
    figures: dict[Entrant, list[float]] = {entrant: [] for entrant in entrants(races)}
    answers: dict[Entrant, list[str]] = {}

    with session(memory) as backend:

        def run(entrant: Entrant) -> float:
            if not isinstance(entrant, str):
                return entrant()
            elapsed, answers[entrant] = backend.run(entrant)
            return elapsed if entrant in timed else float(answers[entrant][-1])

        for entrant in timed * rounds + [entrant for entrant in figures if entrant not in timed]:
            if sum(figures[entrant]) < ENOUGH_MS:
                figures[entrant].append(run(entrant))

    for race in races:
        if race.same_answer and answers[race.ours] != answers[race.theirs]:
            raise RuntimeError(f"{race.work}: cypher and {race.peer} give different answers")
    return [Result(race, min(figures[race.ours]), min(figures[race.theirs])) for race in races]


def peak_memory(query: str, memory: str) -> float:
    """The most private memory, in MB, that Linux reports for a fresh backend as it runs a query."""
    peak = 0
    with subprocess.Popen(PSQL, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as client:
        assert client.stdin and client.stdout
        print("SELECT pg_backend_pid();", file=client.stdin, flush=True)
        status = Path(f"/proc/{int(client.stdout.readline())}/status")
        print(SETTINGS.format(memory=memory), f"\\o /dev/null\n{query};", file=client.stdin)
        client.stdin.close()
        while client.poll() is None:
            with contextlib.suppress(OSError):
                peak = max([peak, *map(int, re.findall(r"RssAnon:\s*(\d+)", status.read_text()))])
            time.sleep(0.01)
    if client.returncode != 0:
        raise RuntimeError(f"psql failed on {query}")
    return peak / 1024


def peak_memories(races: Sequence[Race], memory: str) -> list[Result]:
    """The peaks of the races that time SQL on both sides."""
    return [
        Result(race, peak_memory(race.ours, memory), peak_memory(race.theirs, memory))
        for race in races
        if race.unit == "ms" and isinstance(race.ours, str) and isinstance(race.theirs, str)
    ]
