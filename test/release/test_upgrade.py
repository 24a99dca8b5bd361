"""Data and indexes written by PostgreSQL 15 work in 18 after pg_upgrade, with no reindexing."""

from cluster import TOP, run
from servers import Server
from stored_data import StoredDataTest, contents


def server_with_extension(major):
    # 18.6 can't take a catalog written by a later minor release of 15, such as Debian's 15.20.
    pg_config = run(TOP / "scripts/find-server", major, "--pinned").decode().strip()
    server = Server(pg_config)
    run(TOP / "scripts/build", "install", f"DESTDIR={server.root}", env={"PG_CONFIG": pg_config})
    return server


class UpgradeTest(StoredDataTest):
    def test_from_15_to_18(self):
        old_server, new_server = server_with_extension("15"), server_with_extension("18")
        old = old_server.start_cluster()
        database = old.create_database()
        database.load("test/fixtures/schema.sql")
        database.load("test/fixtures/additions.sql")
        expected = contents(database)
        old.stop()

        new = new_server.start_cluster()
        new.stop()
        new.run_as_owner(
            "pg_upgrade",
            "--username=postgres",
            "--no-sync",
            f"--old-bindir={old_server.bindir}",
            f"--old-datadir={old.directory}",
            f"--new-datadir={new.directory}",
        )
        new.start()
        self.addCleanup(new.stop)

        upgraded = new.database(database.name)
        self.assertRegex(upgraded.query("SHOW server_version"), r"^18\b")
        self.assert_whole(upgraded, expected)
        belongs = "satisfies_hash_partition('by_hash'::regclass, 2, 0, v)"
        self.assertEqual(upgraded.query(f"SELECT bool_and({belongs}) FROM by_hash_0"), "t")
