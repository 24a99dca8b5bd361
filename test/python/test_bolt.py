"""cypher-ops load from a real Neo4j, which this starts on the loopback."""

import os
import pty
import re
import socket
import subprocess
import sys
import tempfile
from unittest import mock

import neo4j

from cluster import TOP, environment, run
from python.loading import LoaderTestCase
from python.samples import LITERALS
from servers import free_port

SERVER = TOP / "test/python/neo4j_server"
PASSWORD = "pass/word of the test"
# Those that a Neo4j 5 property can hold, and that its parser reads as ours does.
STORABLE = [
    text
    for text in LITERALS
    if not text.startswith(("[", "{", "vector", "uuid", "node", "relationship", "path"))
    and not any(odd in text for odd in ("Mars", "+05:00[Europe", "\\u0041", "PT2562", "+05:53:28"))
]
LISTS = ["[]", '["2020-01-01", "P1D"]', "[1.0, NaN]", "[true]"]
LISTS += [f"[{text}, {text}]" for text in STORABLE if text.endswith(")")]


def class_path():
    """Has Maven fetch the jars into its own repository."""
    listing = TOP / "build/neo4j.classpath"
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    run("mvn", "--quiet", "--batch-mode", "-f", SERVER, goal, f"-Dmdep.outputFile={listing}")
    return listing.read_text()


class BoltTest(LoaderTestCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        directory = tempfile.TemporaryDirectory()
        cls.addClassCleanup(directory.cleanup)
        port = free_port()
        java = [
            "java",
            "-Xmx1g",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            class_path(),
        ]
        server = subprocess.Popen(
            [*java, SERVER / "Server.java", directory.name, str(port)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        cls.addClassCleanup(server.communicate)
        if "ready\n" not in server.stdout:
            raise RuntimeError("Neo4j did not start")
        cls.address = f"127.0.0.1:{port}"
        cls.url = f"bolt://{cls.address}"

        with neo4j.GraphDatabase.driver(cls.url, auth=("neo4j", "neo4j")) as driver:
            change = "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new"
            driver.execute_query(change, new=PASSWORD, database_="system")
        with neo4j.GraphDatabase.driver(cls.url, auth=("neo4j", PASSWORD)) as driver:
            # Neo4j reads no offset with seconds, but finds it from the zone.
            values = re.sub(r"[-+]\d\d:\d\d:\d\d\[", "[", ", ".join(STORABLE + LISTS))
            driver.execute_query(f"UNWIND [{values}] AS v CREATE (:Value {{v: v}})")
            driver.execute_query(
                "CREATE (a:B:`A a` {bytes: $bytes})-[:`R r` {at: date('2020-01-01')}]->(),"
                " (a)-[:SELF]->(a)",
                bytes=b"\x01\xff",
            )

    def setUp(self):
        super().setUp()
        others = {
            name: value for name, value in os.environ.items() if not name.startswith("NEO4J_")
        }
        patch = mock.patch.dict(os.environ, others | {"NEO4J_PASSWORD": PASSWORD}, clear=True)
        patch.start()
        self.addCleanup(patch.stop)

    def test_every_value_arrives_with_its_type(self):
        status, printed = self.command(self.url)
        self.assertEqual(status, 0, printed)
        query = f"""SELECT props -> 'v' FROM {self.schema}.node WHERE labels ? '"Value"'"""
        self.assertCountEqual(
            [text for (text,) in self.connection.execute(query)], STORABLE + LISTS
        )

        joined = f"""
            SELECT a.labels, a.props, r.type, r.props, b.labels FROM {self.schema}.relationship r
            JOIN {self.schema}.node a ON a.id = start_id
            JOIN {self.schema}.node b ON b.id = end_id
            ORDER BY type"""
        self.assertEqual(
            self.database.query(joined),
            '["A a", "B"]|{bytes: [1, -1]}|R r|{at: date("2020-01-01")}|[]\n'
            '["A a", "B"]|{bytes: [1, -1]}|SELF|{}|["A a", "B"]',
        )

    def test_routing_with_a_user_and_a_database_in_the_url(self):
        os.environ["NEO4J_USERNAME"] = "nobody"
        self.assertIn("2 relationships", self.command(f"neo4j://neo4j@{self.address}/neo4j")[1])

    def test_the_password_from_a_prompt(self):
        del os.environ["NEO4J_PASSWORD"]
        ours, theirs = pty.openpty()
        with (
            os.fdopen(ours, "wb", buffering=0) as keyboard,
            os.fdopen(theirs, "rb") as stdin,
            subprocess.Popen(
                [sys.executable, "-m", "cypher_ops", "load", self.url, "--schema", "prompted"],
                env=environment(self.database.env),
                stdin=stdin,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                # With no terminal of its own, it prompts on these.
                start_new_session=True,
            ) as loader,
        ):
            self.assertEqual(loader.stderr.read(17), b"Password of neo4j")
            keyboard.write(f"{PASSWORD}\n".encode())
            self.assertIn(b"2 relationships", loader.communicate()[0])

    def test_refusals(self):
        self.assert_refused(f"{self.url}/other: .*other", f"{self.url}/other")
        self.assert_refused("a password in a URL", f"bolt://neo4j:secret@{self.address}")
        with socket.socket() as deaf:
            deaf.bind(("127.0.0.1", 0))
            self.assert_refused("bolt://.*connect", f"bolt://127.0.0.1:{deaf.getsockname()[1]}")
        os.environ["NEO4J_PASSWORD"] = "wrong"
        self.assert_refused(f"{self.url}: Neo4j refused the user or the password", self.url)
