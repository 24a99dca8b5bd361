"""pgvector indexes a property through the cast to real[], and its own type makes a vector."""

import shutil
import unittest

from cluster import PSQL, TOP, run

KEY = "(props -> 'embedding')::real[]::vector(1536)"

# Odd rows hold a list and even rows a vector; row 0 has no embedding.
SCRIPT = f"""
CREATE EXTENSION cypher_ops;
CREATE EXTENSION vector;
CREATE TABLE plain AS
SELECT id, array_agg((hashint4(id * 1536 + i) / 2 ^ 31)::real ORDER BY i) AS coordinates
FROM generate_series(1, 200) id, generate_series(1, 1536) i GROUP BY id;
CREATE TABLE doc AS
SELECT id, cypher.map('embedding', CASE id % 2 WHEN 1 THEN to_cypher(coordinates)
                                   ELSE cypher.vector(coordinates, 1536, 'FLOAT32') END) AS props
FROM plain UNION ALL SELECT 0, '{{}}';
CREATE INDEX nearest ON doc USING hnsw (({KEY}) vector_l2_ops);
SELECT coordinates::vector AS odd FROM plain WHERE id = 7 \\gset
SELECT coordinates::vector AS even FROM plain WHERE id = 8 \\gset

SET enable_seqscan = off;
SET hnsw.ef_search = 400;
\\echo #plan
EXPLAIN (COSTS OFF) SELECT id FROM doc ORDER BY {KEY} <-> :'odd' LIMIT 1;
\\echo #found
SELECT id FROM doc ORDER BY {KEY} <-> :'odd' LIMIT 1;
SELECT id FROM doc ORDER BY {KEY} <-> :'even' LIMIT 1;
\\echo #unchanged
SELECT count(*) FROM doc JOIN plain USING (id) WHERE {KEY} = coordinates::vector;
\\echo #converted
SELECT count(*) FROM plain
WHERE cypher.vector(coordinates::vector, 1536, 'FLOAT32')
    = cypher.vector(coordinates, 1536, 'FLOAT32');
\\echo #agreeing
SELECT count(*) FROM plain, cypher.vector(coordinates, 1536, 'FLOAT32') a,
                     cypher.vector(:'odd', 1536, 'FLOAT32') b
WHERE abs(cypher.vector_distance(a, b, 'COSINE')::float8 - (coordinates::vector <=> :'odd')) < 1e-5
  AND abs(cypher.vector_distance(a, b, 'DOT')::float8 - (coordinates::vector <#> :'odd')) < 1e-3;
"""


@unittest.skipUnless(shutil.which("micromamba"), "it takes micromamba to fetch pgvector")
class PgvectorTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        output = run(TOP / "scripts/with-pgvector", *PSQL, "-At", stdin=SCRIPT.encode()).decode()
        parts = [part.partition("\n") for part in f"\n{output}".split("\n#")[1:]]
        cls.printed = {name: text.strip() for name, _, text in parts}

    def test_index_finds_lists_and_vectors(self):
        self.assertIn("Index Scan using nearest", self.printed["plan"])
        self.assertEqual(self.printed["found"].split(), ["7", "8"])

    def test_coordinates_pass_both_ways_unchanged(self):
        self.assertEqual(self.printed["unchanged"], "200")
        self.assertEqual(self.printed["converted"], "200")

    def test_distances_agree(self):
        self.assertEqual(self.printed["agreeing"], "200")
