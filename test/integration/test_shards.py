"""examples/shards.sql on two more clusters: the shards do the work, with one table's answers."""

import re
import unittest

from cluster import MAIN, PSQL, TOP, Cluster, unique_name

SHARD_SETUP = """
    CREATE EXTENSION cypher_ops;
    CREATE TABLE item (key cypher, props cypher);
    CREATE INDEX ON item (key);
"""


class ShardsTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.shards = []
        variables = ["-v", "dbname=postgres"]
        for number in range(2):
            shard = Cluster(unique_name("shard"))
            shard.start()
            cls.addClassCleanup(shard.stop)
            shard.database().query(SHARD_SETUP)
            cls.shards.append(shard.database())
            variables += ["-v", f"host{number}={shard.directory}"]

        cls.database = MAIN.create_database()
        cls.database.run(*PSQL, *variables, "-f", TOP / "examples/shards.sql")
        cls.database.load("test/fixtures/sample.sql")
        cls.database.query("""
            CREATE TABLE single AS
            SELECT v AS key, cypher.map('id', id, 'age', id % 90 + copy) AS props
            FROM sample, generate_series(0, 2) copy;
            INSERT INTO item TABLE single;
        """)
        for shard in cls.shards:
            shard.query("VACUUM ANALYZE")

    def check(self, query, pushed_down, shards=2):
        """The query has {} for the table, and each shard that it reads is sent pushed_down."""
        plan = self.database.query(f"EXPLAIN (VERBOSE, COSTS OFF) {query.format('item')}")
        sent = re.findall(r"Remote SQL: (.*)", plan)
        self.assertEqual(len(sent), shards, plan)
        for statement in sent:
            self.assertRegex(statement, pushed_down)
        self.assertNotIn("Filter:", plan)
        self.assert_same_answer(query)

    def assert_same_answer(self, query):
        rows = self.database.query(query.format("item")).split("\n")
        expected = self.database.query(query.format("single")).split("\n")
        self.assertNotEqual(expected, [""])
        if "ORDER BY" not in query:
            rows, expected = sorted(rows), sorted(expected)
        self.assertEqual(rows, expected)

    def test_rows_spread_over_the_shards_unchanged(self):
        for shard in self.shards:
            self.assertEqual(shard.query("SELECT count(*) > 4000 FROM item"), "t")
        self.check("SELECT * FROM {}", "FROM public.item$")

    def test_filters(self):
        for condition in (
            "key < 10",
            "key <> '[null]'",
            "key >= 'name 4'::text",
            "key > date '1980-01-01' OR key IS NULL",
            "props['age'] >= 80.5",
            "props @> '{{age: 25}}'",
            "props -> 'age' >= 80.5",
            "key IS DISTINCT FROM '[null]'",
            "key IS NOT DISTINCT FROM 'NaN'::float8",
            "CASE key WHEN '1' THEN true WHEN 2.5 THEN true END",
            "key ^@ 'name 1'",
            "key =~ 'name \\d5'",
            "key <@ '[1, 2, 3, 4, 5, \"Anne\", null]'",
            "cypher.test('21 < n.age <= 30', cypher.map('n', props))",
            "cypher.test('21 < age <= 30', props)",
        ):
            with self.subTest(condition):
                self.check("SELECT * FROM {} WHERE " + condition, "WHERE")

    def test_filters_that_postgres_fdw_keeps(self):
        for condition in (
            "props ->> 'age' = '25'",
            "cypher.test('age < date().year', props)",
        ):
            with self.subTest(condition):
                query = "SELECT * FROM {} WHERE " + condition
                self.assertIn("Filter:", self.database.query("EXPLAIN " + query.format("item")))
                self.assert_same_answer(query)

    def test_sort(self):
        # Equivalent keys, such as 1 and 1.0, may come in either order.
        query = "SELECT dense_rank() OVER (ORDER BY key), key #=# 'NaN' FROM {} ORDER BY key"
        self.check(query, "ORDER BY key")

    def test_aggregates(self):
        query = "SELECT count(*), max(props['id']), cypher.sum(props['age'])"
        self.check(query + " FROM {} GROUP BY key", r"cypher\.sum.* GROUP BY")

    def test_a_look_up_reads_one_shard(self):
        for key in ("1", "1.0", "'\"Anne\"'", "'date(\"1984-10-11\")'"):
            with self.subTest(key):
                self.check("SELECT * FROM {} WHERE key = " + key, "WHERE", shards=1)
