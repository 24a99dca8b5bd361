"""Vectors, UUIDs and the casts to arrays survive a dump, and work on a shard."""

import unittest

from cluster import MAIN

SCHEMA = """
CREATE TABLE doc AS
SELECT i AS id, cypher.map('key', cypher.uuid(i, -i), 'tags', ARRAY['t' || i % 3],
                           'embedding', cypher.vector(ARRAY[i / 7.0, 1], 2, 'FLOAT32')) AS props
FROM generate_series(1, 50) i;
CREATE UNIQUE INDEX ON doc (((props -> 'key')::uuid));
CREATE INDEX ON doc (cypher.vector_norm(props -> 'embedding', 'EUCLIDEAN'));
CREATE INDEX ON doc USING gin (((props -> 'tags')::text[]));
CREATE INDEX ON doc USING gin (props);
CREATE VIEW near AS SELECT id FROM doc WHERE {near};
"""
NEAR = """cypher.vector_distance(props -> 'embedding', 'vector([1, 1], 2, INT8)', 'MANHATTAN') < 0.2
          AND ((props -> 'embedding')::real[])[1] <= 1"""
CONTENTS = "SELECT md5(string_agg(cypher_internal.cypher_send(props), '' ORDER BY id)) FROM doc"


class VectorTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = MAIN.create_database()
        cls.database.query(SCHEMA.format(near=NEAR))

    def test_dump_and_restore(self):
        restored = MAIN.create_database(extension=False)
        restored.run("psql", "-Xq", "-v", "ON_ERROR_STOP=1", stdin=self.database.run("pg_dump"))
        self.assertEqual(restored.query(CONTENTS), self.database.query(CONTENTS))
        self.assertEqual(restored.query("SELECT id FROM near ORDER BY id").split(), ["6", "7"])

    def test_shard(self):
        front = MAIN.create_database()
        front.query(f"""
            CREATE EXTENSION postgres_fdw;
            CREATE SERVER shard FOREIGN DATA WRAPPER postgres_fdw OPTIONS (
                host '{MAIN.directory}', dbname '{self.database.name}', extensions 'cypher_ops');
            CREATE USER MAPPING FOR CURRENT_USER SERVER shard;
            IMPORT FOREIGN SCHEMA public LIMIT TO (doc) FROM SERVER shard INTO public""")
        for condition, ids in [
            (NEAR, ["6", "7"]),
            ("props -> 'key' = cypher.uuid(9, -9)", ["9"]),
            ("props -> 'embedding' = cypher.vector(ARRAY[2, 1], 2, 'FLOAT32')", ["14"]),
        ]:
            with self.subTest(condition):
                query = f"SELECT id FROM doc WHERE {condition} ORDER BY id"
                self.assertEqual(front.query(query).split(), ids)
                self.assertNotIn("Filter", front.query(f"EXPLAIN {query}"))
