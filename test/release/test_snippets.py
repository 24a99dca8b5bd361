"""The JDBC and pgx programs of docs/drivers.md print what the page says."""

import os
import shutil
import tempfile
import unittest
from pathlib import Path

from cluster import MAIN, TOP, Cluster, run, unique_name
from doc_examples import blocks
from servers import free_port

JDBC_DRIVER = "/usr/share/java/postgresql.jar"


class SnippetsTest(unittest.TestCase):
    def write_snippet(self, heading, language, name):
        """Returns the program's file, and what it should print."""
        section = (TOP / "docs/drivers.md").read_text().split(f"\n## {heading}\n")[1]
        path = Path(tempfile.mkdtemp(dir=os.environ["CLUSTERS_DIR"]), name)
        ((program, printed),) = blocks(section, language)
        path.write_text(program)
        return path, printed

    def test_jdbc(self):
        # The driver has no Unix sockets.
        cluster, port = Cluster(unique_name("tcp")), free_port()
        cluster.start()
        database = cluster.create_database()
        database.query("ALTER SYSTEM SET listen_addresses = '127.0.0.1'")
        cluster.stop()
        cluster.env["PGPORT"] = str(port)
        cluster.start()
        self.addCleanup(cluster.stop)

        source, printed = self.write_snippet("JDBC", "java", "Example.java")
        run("javac", "-Xlint:all", "-Werror", source)
        url = f"jdbc:postgresql://127.0.0.1:{port}/{database.name}?user=postgres"
        classes = f"{source.parent}:{JDBC_DRIVER}"
        self.assertEqual(run("java", "-cp", classes, "Example", url).decode(), printed)

    def test_pgx(self):
        source, printed = self.write_snippet("pgx", "go", "main.go")
        shutil.copytree(TOP / "test/release/pgx", source.parent, dirs_exist_ok=True)
        script = 'cd "$0" && go vet . && go run .'
        self.assertEqual(
            MAIN.create_database().run("sh", "-c", script, source.parent).decode(), printed
        )
