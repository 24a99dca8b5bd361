"""Runs the loader, in this process, into a schema of its own for each load."""

import contextlib
import io
import tempfile
import unittest
from pathlib import Path

import psycopg

from cluster import MAIN, Database, unique_name
from cypher_ops.load.command import main


class LoaderTestCase(unittest.TestCase):
    maxDiff = None
    database: Database
    connection: psycopg.Connection[tuple[str]]

    @classmethod
    def setUpClass(cls) -> None:
        cls.database = MAIN.create_database()
        cls.connection = psycopg.connect(dbname=cls.database.name, autocommit=True)
        cls.addClassCleanup(cls.connection.close)

    def setUp(self) -> None:
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.directory = Path(directory.name)

    def save(self, *contents: str | bytes) -> list[str]:
        """The files are called 1, 2 and so on, so that their names tell nothing."""
        paths = [self.directory / str(number + 1) for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return list(map(str, paths))

    def command(self, *arguments: str) -> tuple[int, str]:
        """Returns the exit status and all that was printed."""
        self.schema = unique_name("graph")
        options = ["--dsn", f"dbname={self.database.name}", "--schema", self.schema]
        output = io.StringIO()
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            status = main(["load", *options, *arguments])
        return status, output.getvalue().replace(f"{self.directory}/", "file ")

    def load(self, *contents: str | bytes, options: str = "") -> str:
        """Returns the graph, and keeps what was printed in self.summary."""
        status, self.summary = self.command(*self.save(*contents), *options.split())
        self.assertEqual(status, 0, self.summary)
        return self.graph()

    def graph(self) -> str:
        queries = (
            f"SELECT cypher.node(id, labels, props) FROM {self.schema}.node ORDER BY id",
            "SELECT cypher.relationship(id, type, start_id, end_id, props)"
            f" FROM {self.schema}.relationship ORDER BY id",
        )
        return "\n".join(text for query in queries for (text,) in self.connection.execute(query))

    def assert_refused(self, message: str, *arguments: str) -> None:
        """The message is a regex.  The load's schema must be gone."""
        status, printed = self.command(*arguments)
        self.assertEqual(status, 1, printed)
        self.assertRegex(printed, f"^cypher-ops: {message}")
        found = self.connection.execute("SELECT to_regnamespace(%s)", [self.schema]).fetchone()
        self.assertEqual(found, (None,))
