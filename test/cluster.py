"""Clusters and databases for tests that run under scripts/with-cluster."""

import itertools
import os
import subprocess
from collections.abc import Mapping
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
PSQL = ("psql", "-X", "-q", "-v", "ON_ERROR_STOP=1")

Argument = str | Path
Environment = Mapping[str, str]

_serial = itertools.count(1)


class CommandError(Exception):
    """A command failed; the message has what it printed."""


def unique_name(prefix: str) -> str:
    return f"{prefix}_{os.getpid()}_{next(_serial)}"


def environment(changes: Environment) -> dict[str, str]:
    """This process's environment with the changes, less what would alter a session or a build."""
    unwanted = ("PGOPTIONS", "PGTZ", "PGDATESTYLE", "MAKEFLAGS", "MAKELEVEL", "LANGUAGE")
    kept = {name: value for name, value in os.environ.items() if name not in unwanted}
    return {**kept, "PGCLIENTENCODING": "UTF8", "LC_ALL": "C.UTF-8", **changes}


def run(*command: Argument, stdin: bytes = b"", env: Environment | None = None) -> bytes:
    """Returns the command's standard output."""
    result = subprocess.run(
        command, input=stdin, env=environment(env or {}), capture_output=True, check=False
    )
    if result.returncode != 0:
        printed = (result.stdout[-2000:] + result.stderr).decode(errors="replace")
        raise CommandError(f"{command[0]} exited with {result.returncode}:\n{printed}")
    return result.stdout


class Database:
    """A database as one role sees it, with any environment variables of libpq's."""

    def __init__(self, env: Environment) -> None:
        self.env = env
        self.name = env["PGDATABASE"]

    def using(self, **variables: str) -> "Database":
        return Database({**self.env, **variables})

    def run(self, *command: Argument, stdin: bytes = b"") -> bytes:
        return run(*command, stdin=stdin, env=self.env)

    def query(self, script: str) -> str:
        """Returns a script's rows, unaligned.  Errors name their SQLSTATE."""
        output = self.run(*PSQL, "-At", "-v", "VERBOSITY=verbose", stdin=script.encode())
        return output.decode().removesuffix("\n")

    def load(self, path: str, stdin: bytes = b"") -> None:
        self.run(*PSQL, "-f", TOP / path, stdin=stdin)

    def spawn(self, *commands: str) -> "subprocess.Popen[str]":
        """Starts psql on these commands, and does not wait for it."""
        return subprocess.Popen(
            [*PSQL, "-At", "-v", "VERBOSITY=verbose", *(f"--command={c}" for c in commands)],
            env=environment(self.env),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )


class Cluster:
    """A cluster in CLUSTERS_DIR, of the server in bindir or else on PATH."""

    def __init__(self, name: str, bindir: Path | None = None) -> None:
        self.name = name
        self.directory = Path(os.environ["CLUSTERS_DIR"], name)
        self.log = self.directory.with_suffix(".log")
        self.env = {"PGHOST": str(self.directory)}
        if bindir:
            self.env["PATH"] = f"{bindir}{os.pathsep}{os.environ['PATH']}"

    def start(self) -> None:
        run(TOP / "scripts/start-cluster", self.name, env=self.env)

    def stop(self, mode: str = "fast") -> None:
        self.run_as_owner("pg_ctl", "stop", "-D", self.directory, "-m", mode)

    def run_as_owner(self, *command: Argument) -> None:
        run(TOP / "scripts/as-server-user", *command, env=self.env)

    def database(self, name: str = "postgres") -> Database:
        return Database({**self.env, "PGDATABASE": name})

    def create_database(self, options: str = "", *, extension: bool = True) -> Database:
        database = self.database(unique_name("test"))
        self.database().query(f"CREATE DATABASE {database.name} TEMPLATE template0 {options}")
        if extension:
            database.query("CREATE EXTENSION cypher_ops")
        return database


MAIN = Cluster("main")
