"""Statistics and point indexes in a restored dump and over postgres_fdw, and ANALYZE's memory."""

import json
import unittest

from cluster import MAIN, PSQL

PLACES = """
    CREATE TABLE place AS
    SELECT i AS id, cypher.map('kind', i % 5, 'name', 'n' || i,
        'at', cypher.point(cypher.map('longitude', i % 360 - 180, 'latitude', i % 91))) AS p
    FROM generate_series(1, 3000) i;
    CREATE INDEX by_place ON place USING gist ((p -> 'at'));
    CREATE VIEW near_pole AS
    SELECT id FROM place WHERE p['at'] <-> 'point({longitude: 0, latitude: 90})' < 200000;
    ANALYZE place;
"""
PEAK_KB = r"SELECT substring(pg_read_file('/proc/self/status') FROM 'VmHWM:\s*(\d+)');"


def estimate(database, query):
    return json.loads(database.query(f"EXPLAIN (FORMAT JSON) {query}"))[0]["Plan"]["Plan Rows"]


class StatisticsTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.source = MAIN.create_database()
        cls.source.query(PLACES)

    def restored(self, *options):
        target = MAIN.create_database(extension=False)
        target.run(*PSQL, stdin=self.source.run("pg_dump", *options))
        return target

    def test_a_restored_dump(self):
        target = self.restored()
        target.query("ANALYZE")
        self.assertEqual(estimate(target, "SELECT FROM place WHERE p['kind'] = 1"), 600)
        self.assertIn("by_place", target.query("EXPLAIN TABLE near_pole"))
        # Latitudes 89 and 90.
        self.assertEqual(target.query("SELECT count(*) FROM near_pole"), "64")

    def test_dumped_statistics_give_rough_estimates_until_the_next_analyze(self):
        if int(self.source.query("SHOW server_version_num")) < 180000:
            self.skipTest("pg_dump carries statistics from PostgreSQL 18")
        target = self.restored("--statistics")
        rows = estimate(target, "SELECT FROM place WHERE p['kind'] = 1")
        self.assertTrue(300 < rows < 1200, rows)
        self.assertEqual(estimate(target, "SELECT DISTINCT p['kind'] FROM place"), 5)

    def test_a_foreign_table(self):
        near = MAIN.create_database()
        near.query(f"""
            CREATE EXTENSION postgres_fdw;
            CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw
                OPTIONS (host '{MAIN.directory}', dbname '{self.source.name}',
                         extensions 'cypher_ops');
            CREATE USER MAPPING FOR CURRENT_USER SERVER far;
            IMPORT FOREIGN SCHEMA public LIMIT TO (place) FROM SERVER far INTO public;
            ANALYZE place;
        """)
        self.assertEqual(estimate(near, "SELECT FROM place WHERE p['kind'] = 1"), 600)
        centre = "'point({longitude: 179.5, latitude: 85})'"
        corner = "'point({longitude: -170, latitude: 90})'"
        for condition in (
            f"p['at'] <-> {centre} < 900000",
            f"cypher.point_distance(p['at'], {centre}) < 900000",
            f"cypher.point_withinBBox(p['at'], {centre}::cypher, {corner}::cypher)",
        ):
            with self.subTest(condition):
                query = f"SELECT id FROM place WHERE {condition} ORDER BY id"
                self.assertNotIn("Filter:", near.query(f"EXPLAIN {query}"))
                self.assertEqual(near.query(query), self.source.query(query))
                self.assertNotEqual(near.query(query), "")

    def test_a_million_different_keys_take_little_memory(self):
        self.source.query("""
            CREATE UNLOGGED TABLE scattered AS
            SELECT cypher.map_agg(i::text, 1) AS p FROM generate_series(1, 1000000) i
            GROUP BY i / 200
        """)
        self.addCleanup(self.source.query, "DROP TABLE scattered")
        before, after = self.source.query(f"{PEAK_KB} ANALYZE scattered; {PEAK_KB}").split()
        # To track them all would take 250 MB.
        self.assertLess(int(after) - int(before), 60_000)
