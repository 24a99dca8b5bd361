"""Inlined Cypher text in another encoding, among another role's overloads, and through a dump."""

import unittest

from cluster import MAIN, PSQL, unique_name

INDEXED = """
    CREATE TABLE item (
        p cypher,
        skus cypher GENERATED ALWAYS AS (cypher.eval('[l IN n.lines | l.sku]', cypher.map('n', p)))
            STORED
    );
    INSERT INTO item
    SELECT cypher.map('größe', i, 'on', (date '2000-01-01' + i)::text,
                      'lines', cypher.list(cypher.map('sku', i)))
    FROM generate_series(1, 3000) i;
    CREATE INDEX by_size ON item ((p -> 'größe'));
    CREATE INDEX by_day ON item (cypher.eval('date(n.on)', cypher.map('n', p)));
    CREATE INDEX with_sku ON item (skus)
    WHERE cypher.test('any(l IN n.lines WHERE l.sku = 9)', cypher.map('n', p));
"""
SERVED = {
    "n.größe = 7": ("[7]", "by_size"),
    'date(n.on) = date("2000-01-09")': ("[8]", "by_day"),
    "any(l IN n.lines WHERE l.sku = 9)": ("[9]", "with_sku"),
}

OVERLOADS = """
    CREATE FUNCTION cypher.size(cypher.cypher) RETURNS cypher.cypher
    LANGUAGE plpgsql IMMUTABLE AS $$BEGIN RAISE 'overload'; END$$;
    CREATE FUNCTION cypher.xor(boolean, boolean) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE AS $$BEGIN RAISE 'overload'; END$$;
"""


class InliningTest(unittest.TestCase):
    def assert_served(self, database):
        database.query("ANALYZE item")
        for predicate, (answer, index) in SERVED.items():
            query = f"SELECT skus FROM item WHERE cypher.test('{predicate}', cypher.map('n', p))"
            rows, plan = database.query(f"{query}; EXPLAIN {query};").split("\n", 1)
            self.assertEqual(rows, answer, predicate)
            self.assertIn(index, plan, predicate)

    def test_latin1_and_a_restored_dump(self):
        original = MAIN.create_database("ENCODING LATIN1 LOCALE 'C'")
        original.query(INDEXED)
        self.assert_served(original)

        euro_key = r"SELECT count(*) FROM item WHERE cypher.test('n[$k] IS NULL', %s)"
        self.assertEqual(
            original.query(euro_key % r"""cypher.map('n', p, 'k', '"\u20AC"'::cypher)"""), "3000"
        )

        restored = MAIN.create_database(extension=False)
        restored.run(*PSQL, stdin=original.run("pg_dump"))
        self.assert_served(restored)

    def test_a_schema_that_existed_serves_other_roles_with_the_extensions_own_functions(self):
        owner, other = unique_name("role"), unique_name("role")
        MAIN.database().query(f"CREATE ROLE {owner} LOGIN; CREATE ROLE {other} LOGIN")
        database = MAIN.create_database(f"OWNER {owner}", extension=False)
        database.using(PGUSER=owner).query(
            "CREATE SCHEMA cypher; CREATE EXTENSION cypher_ops SCHEMA cypher;" + OVERLOADS
        )
        query = """
            SELECT cypher.test('size(v) = 2 XOR v = [1]', cypher.map('v', v))
            FROM (VALUES ('[1, 2]'::cypher.cypher), ('[]')) t (v)
        """
        self.assertEqual(database.using(PGUSER=other).query(query), "t\nf")
