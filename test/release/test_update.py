"""A database of each earlier release comes whole through today's library, update and restore."""

import os
import re
import shutil
import tempfile
from pathlib import Path

from cluster import PSQL, TOP, run
from servers import Server
from stored_data import StoredDataTest, contents

RELEASES = [
    line.split() for line in (TOP / "sql/releases").read_text().splitlines() if line[0] != "#"
]
VERSION = "SELECT extversion FROM pg_extension WHERE extname = 'cypher_ops'"

# Where the extension is installed, and by whom.
INSTALLATIONS = (
    "CREATE EXTENSION cypher_ops",
    'SET ROLE owner; CREATE SCHEMA "Graph"; CREATE EXTENSION cypher_ops SCHEMA "Graph"',
    "SET ROLE owner; CREATE SCHEMA cypher; CREATE EXTENSION cypher_ops SCHEMA cypher",
)


def install_release(commit, server):
    source = Path(tempfile.mkdtemp(dir=os.environ["CLUSTERS_DIR"]))
    run("tar", "-x", "-C", source, stdin=run("git", "-C", TOP, "archive", commit))
    run("make", "-C", source, f"-j{os.cpu_count()}", f"PG_CONFIG={server.pg_config}", "install")


def install_current_build(server):
    for directory, pattern in (
        ("pkglibdir", "cypher_ops.*"),
        ("sharedir", "extension/cypher_ops*"),
    ):
        ours = Path(run("pg_config", f"--{directory}").decode().strip())
        for path in ours.glob(pattern):
            shutil.copy(path, server.directory(directory) / path.relative_to(ours))


def definitions(database):
    """What pg_upgrade would replay, which is each member with its comment and its privileges."""
    dump = database.run("pg_dump", "--binary-upgrade", "--schema-only").decode()
    dump = re.sub(
        r"(?m)^(SELECT pg_catalog\.binary_upgrade_set_next|\\(un)?restrict).*\n", "", dump
    )
    # The members of a family come in no fixed order.
    entries = re.split(r"(?m)^--\n(?=-- )", dump)
    return sorted(sorted(line.rstrip(" ,;") for line in entry.split("\n")) for entry in entries)


class UpdateTest(StoredDataTest):
    maxDiff = 5000

    def test_script_is_current(self):
        run(TOP / "scripts/derive-upgrade", "--check")

    def test_from_each_release(self):
        for version, commit in RELEASES:
            with self.subTest(version):
                self.check_update(version, commit)

    def check_update(self, version, commit):
        server = Server()
        install_release(commit, server)
        cluster = server.start_cluster()
        self.addCleanup(cluster.stop)
        cluster.database().query("CREATE ROLE owner")

        def installed(script):
            database = cluster.create_database("OWNER owner", extension=False)
            database.query(script)
            return database

        database = cluster.create_database()
        database.load("test/fixtures/schema.sql")
        expected = contents(database)
        dumps = [database.run("pg_dump")]
        empty = {script: installed(script) for script in INSTALLATIONS}

        # Each query is a new session, which loads the new library under the old catalog.
        install_current_build(server)
        self.assertEqual(database.query(VERSION), version)
        self.assert_whole(database, expected)

        database.query("ALTER EXTENSION cypher_ops UPDATE")
        self.assertNotEqual(database.query(VERSION), version)
        self.assert_whole(database, expected)

        dumps.append(database.run("pg_dump"))
        for dump in dumps:
            restored = cluster.create_database(extension=False)
            restored.run(*PSQL, stdin=dump)
            self.assert_whole(restored, expected)

        database.load("test/fixtures/additions.sql")
        self.assert_indexes_sound(database)

        for script, updated in empty.items():
            role = "SET ROLE owner;" if "ROLE" in script else ""
            updated.query(f"{role} ALTER EXTENSION cypher_ops UPDATE")
            self.assert_same_entries(definitions(updated), definitions(installed(script)))

    def assert_same_entries(self, updated, fresh):
        self.assertGreater(len(fresh), 1000)
        if updated != fresh:
            self.assertEqual(
                [entry for entry in updated if entry not in fresh],
                [entry for entry in fresh if entry not in updated],
            )
        self.assertEqual(len(updated), len(fresh))
