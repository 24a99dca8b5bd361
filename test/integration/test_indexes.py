"""Random predicates over mixed data find the same rows with each kind of index as with none."""

import re
import unittest

from cluster import MAIN, Cluster, unique_name
from random_predicates import FORMS, NATIVES, Generator, Question, quoted

ROWS = 200

ORDERED = {"comparison", "commuted", "range", "prefix", "regex", "text", "ARRAY[]", "prefixes"}
EQUAL = {"equivalence", "IN", "list", "array", "native array"}
NATIVE = {"native column", "native in list"}
LISTS = {"element", "elements", "loop over the row", "loop over an operand"}
ANY_PROPERTY = set(FORMS) - NATIVE - {"native range"}

# The forms for which each copy's indexes must have found rows.
SERVED = {
    "with_properties": ANY_PROPERTY,
    "with_pending": ANY_PROPERTY,
    "with_policy": ANY_PROPERTY,
    "in_parts": ANY_PROPERTY,
    "with_gin": EQUAL | LISTS | {"flag", "pattern", "any key", "part", "regex"},
    "with_btree": EQUAL | ORDERED | NATIVE | {"flag", "native range"},
    "with_hash": EQUAL | NATIVE | {"part", "regex"},
}

# None of these but the last calls a function of ours before its table is planned.
FIRST_QUERIES = {
    "SELECT * FROM has_rare": "with_properties_p_idx",
    "SELECT * FROM with_btree WHERE v = ANY ('{1, 2}'::int[])": "with_btree_v_id_idx",
    "SELECT * FROM with_properties WHERE p['flag']::boolean": "with_properties_p_idx",
    "SELECT * FROM with_properties WHERE p -> 'a' > 2": "with_properties_p_idx",
}


def as_row(question: Question, style: int) -> str:
    """The operands go in as constants, as parameters, or as the columns of an outer row."""

    def filled(operands, text=question.predicate):
        return re.sub(r"@(\d+)@", lambda found: operands[int(found[1])], text)

    literals = question.operands
    source, operands, arguments = "#table#", literals, ""
    if literals and style == 1:
        operands = [f"${i + 1}::{text.rpartition('::')[2]}" for i, text in enumerate(literals)]
        arguments = f"({', '.join(literals)})"
    elif literals and style == 2:
        operands = [f"o.c{i}" for i in range(len(literals))]
        columns = ", ".join(f"{text} AS c{i}" for i, text in enumerate(literals))
        source = f"(SELECT {columns} OFFSET 0) o, #table#"
    query = f"SELECT ARRAY(SELECT id FROM {source} WHERE {filled(operands)} ORDER BY id + 0)"
    tests = filled(literals, ", ".join(question.tests))
    columns = (question.form, filled(literals), tests, query, arguments)
    return f"({', '.join(map(quoted, columns))})"


def prepared_database(cluster, seed, count):
    generator = Generator(seed)
    natives = ", ".join(f"{name} {sql_type}" for name, (sql_type, _) in NATIVES.items())
    rows = ", ".join(f"({i + 1}, {', '.join(generator.row())})" for i in range(ROWS))
    questions = ", ".join(as_row(generator.next_question(), i % 3) for i in range(count))
    database = cluster.create_database()
    database.query(f"""
        CREATE TABLE plain (id int, v cypher, p cypher, {natives});
        INSERT INTO plain VALUES {rows};
        CREATE TABLE question (form text, predicate text, tests text, query text, arguments text);
        INSERT INTO question VALUES {questions};
    """)
    database.load("test/fixtures/indexed_copies.sql")
    return database


class IndexTest(unittest.TestCase):
    def served_forms(self, database):
        """Checks every answer, and returns the forms for which each copy's indexes found rows."""
        role = unique_name("role")
        output = database.query(f"""
            CREATE ROLE {role};
            SET ROLE {role};
            CREATE TEMP TABLE answer AS SELECT * FROM ask('{{{",".join(SERVED)}}}');
            SELECT query FROM answer WHERE is_right IS NOT TRUE LIMIT 5;
            \\echo ---
            SELECT DISTINCT copy, form FROM answer WHERE used_index AND has_rows;
        """)
        wrong, served = output.split("---\n")
        if wrong:
            self.fail(wrong)
        pairs = [line.split("|") for line in served.split("\n")]
        return {copy: {form for table, form in pairs if table == copy} for copy in SERVED}

    def assert_first_queries_find_indexes(self, database):
        for query, index in FIRST_QUERIES.items():
            plan = database.query(f"SET enable_seqscan = off; EXPLAIN {query}")
            self.assertIn(index, plan, query)

    def test_each_index_finds_the_same_rows(self):
        database = prepared_database(MAIN, seed=11, count=2000)
        for copy, forms in self.served_forms(database).items():
            self.assertEqual(SERVED[copy] - forms, set(), copy)
        self.assert_first_queries_find_indexes(database)

    def test_beside_pg_stat_statements(self):
        cluster = Cluster(unique_name("preloaded"))
        cluster.start()
        cluster.database().query("ALTER SYSTEM SET shared_preload_libraries = pg_stat_statements")
        cluster.stop()
        cluster.start()
        self.addCleanup(cluster.stop)

        database = prepared_database(cluster, seed=12, count=200)
        database.query("CREATE EXTENSION pg_stat_statements")
        for copy, forms in self.served_forms(database).items():
            self.assertNotEqual(forms, set(), copy)
        self.assert_first_queries_find_indexes(database)
        self.assertEqual(database.query("SELECT count(*) > 0 FROM pg_stat_statements"), "t")
