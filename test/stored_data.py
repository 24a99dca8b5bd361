"""Checks that a database of fixtures/schema.sql and additions.sql has come through whole."""

import unittest

from cluster import PSQL, Database

# An array's binary form has its element type's object id, which differs between databases.
EVENT = "start, length, place, notes[1], notes[2], notes[3]"
CONTENTS = (
    "SELECT * FROM sample ORDER BY id",
    "SELECT id FROM sample ORDER BY v, id",
    "SELECT * FROM large ORDER BY id",
    "SELECT * FROM person ORDER BY props",
    f"SELECT {EVENT} FROM event ORDER BY start",
    "SELECT tableoid::regclass::text, count(*) FROM by_hash GROUP BY 1 ORDER BY 1",
    "SELECT tableoid::regclass::text, count(*) FROM by_range GROUP BY 1 ORDER BY 1",
    "SELECT * FROM report",
    "SELECT * FROM tally",
    "INSERT INTO member VALUES (1, '{age: 18}'), (2, '{age: \"old\"}') RETURNING is_adult",
    "INSERT INTO reading VALUES ('1'), ('2.0'), ('\"x\"'), ('3') RETURNING word",
    "SELECT * FROM sampled_reading ORDER BY id",
    f"INSERT INTO event (start) VALUES ('2000-01-01') RETURNING {EVENT}",
)

# An index, and a query that it serves.  amcheck reads B-trees only.
LOOKUPS = {
    "sample_btree": "sample WHERE v > 250",
    "sample_hash": "sample a WHERE EXISTS (SELECT FROM sample b WHERE b.v #=# a.v OFFSET 0)",
    "person_gin": "person WHERE props @> '{age: 25}'",
    "person_age": "person WHERE props -> 'age' = 25 AND props -> 'name' ^@ 'name'",
    "member_senior": "member WHERE cypher.test('n.age > 80', cypher.map('n', props))",
    "member_tags": "member WHERE 't3'::text <@ props['tags']",
    "member_text": "member WHERE props || ' suffix' = '{age: 1, tags: [\"t1\"]} suffix'",
    "reading_other": "reading WHERE v IS DISTINCT FROM 2 AND v > 0",
}

ADDED_CONTENTS = (
    "SELECT * FROM shop ORDER BY id",
    "SELECT * FROM shop_report ORDER BY id",
    "INSERT INTO shop VALUES (0, '{lines: [{sku: 1, count: 9}]}') RETURNING skus, is_big",
    "SELECT tableoid::regclass::text, count(*) FROM by_text GROUP BY 1 ORDER BY 1",
)
ADDED_LOOKUPS = {
    "shop_props": "shop WHERE props -> 'name' ^@ 'shop 19'",
    "shop_at": "shop WHERE props['at'] <-> 'point({x: 5, y: 5})' < 3",
    "shop_opened": "shop WHERE cypher.test('date(opened) < date(\"2000-02-01\")', props)",
    "shop_slug": "shop WHERE cypher.apoc_text_slug(props['name']) = 'shop-7'::text",
    "shop_bulk": "shop WHERE cypher.test("
    "'any(l IN n.lines WHERE l.count * 2 > 17)', cypher.map('n', props))",
}

AMCHECK = """
    CREATE EXTENSION IF NOT EXISTS amcheck;
    SELECT count(bt_index_parent_check(c.oid, heapallindexed => true, rootdescend => true))
    FROM pg_class c JOIN pg_am am ON am.oid = c.relam
    WHERE am.amname = 'btree' AND c.relnamespace = 'public'::regnamespace
"""


def has_additions(database: Database) -> bool:
    return database.query("SELECT to_regclass('public.shop') IS NOT NULL") == "t"


def contents(database: Database) -> dict[str, bytes]:
    """The rows in binary form, which no setting or encoding can blur."""
    queries = CONTENTS + (ADDED_CONTENTS if has_additions(database) else ())
    return {
        query: database.run(*PSQL, "-c", "BEGIN", "-c", f"COPY ({query}) TO STDOUT (FORMAT binary)")
        for query in queries
    }


class StoredDataTest(unittest.TestCase):
    def assert_whole(self, database: Database, expected: dict[str, bytes]) -> None:
        found = contents(database)
        self.assertEqual(found.keys(), expected.keys())
        for query, rows in found.items():
            self.assertTrue(rows == expected[query], f"other rows for: {query}")
        self.assert_indexes_sound(database)

    def assert_indexes_sound(self, database: Database) -> None:
        added = has_additions(database)
        self.assertEqual(database.query(AMCHECK), "12" if added else "9")
        by_scan = "SET enable_indexscan = off; SET enable_bitmapscan = off;"
        for index, lookup in (LOOKUPS | (ADDED_LOOKUPS if added else {})).items():
            query = f"SELECT count(*) FROM {lookup};"
            # Otherwise the B-tree could stand in for the hash index.
            setup = "BEGIN; SET enable_seqscan = off;"
            setup += "DROP INDEX sample_btree;" if index == "sample_hash" else ""
            self.assertIn(index, database.query(f"{setup} EXPLAIN {query}"))
            found = database.query(f"{setup} {query}")
            self.assertEqual(found, database.query(f"{by_scan} {query}"), index)
            self.assertNotEqual(found, "0", index)
