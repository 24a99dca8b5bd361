"""Checks that the database of fixtures/schema.sql has come through something whole."""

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

AMCHECK = """
    CREATE EXTENSION IF NOT EXISTS amcheck;
    SELECT count(bt_index_parent_check(c.oid, heapallindexed => true, rootdescend => true))
    FROM pg_class c JOIN pg_am am ON am.oid = c.relam
    WHERE am.amname = 'btree' AND c.relnamespace = 'public'::regnamespace
"""


def contents(database: Database) -> dict[str, bytes]:
    """The rows in binary form, which no setting or encoding can blur."""
    return {
        query: database.run(*PSQL, "-c", "BEGIN", "-c", f"COPY ({query}) TO STDOUT (FORMAT binary)")
        for query in CONTENTS
    }


class StoredDataTest(unittest.TestCase):
    def assert_whole(self, database: Database, expected: dict[str, bytes]) -> None:
        for query, rows in contents(database).items():
            self.assertTrue(rows == expected[query], f"other rows for: {query}")
        self.assert_indexes_sound(database)

    def assert_indexes_sound(self, database: Database) -> None:
        self.assertEqual(database.query(AMCHECK), "9")
        by_scan = "SET enable_indexscan = off; SET enable_bitmapscan = off;"
        for index, lookup in LOOKUPS.items():
            query = f"SELECT count(*) FROM {lookup};"
            # Otherwise the B-tree could stand in for the hash index.
            setup = "BEGIN; SET enable_seqscan = off;"
            setup += "DROP INDEX sample_btree;" if index == "sample_hash" else ""
            self.assertIn(index, database.query(f"{setup} EXPLAIN {query}"))
            found = database.query(f"{setup} {query}")
            self.assertEqual(found, database.query(f"{by_scan} {query}"), index)
            self.assertNotEqual(found, "0", index)
