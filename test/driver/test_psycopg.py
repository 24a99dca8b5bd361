"""The types through psycopg 3: parameters, prepared statements, JSON and the binary format."""

import datetime
import unittest

import psycopg
from psycopg.types.json import Jsonb

from cluster import MAIN


class PsycopgTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = MAIN.create_database()
        cls.database.load("test/fixtures/schema.sql")

    def setUp(self):
        self.connection = psycopg.connect(dbname=self.database.name)
        self.addCleanup(self.connection.close)

    def value(self, query, *parameters, **options):
        return self.connection.execute(query, parameters, **options).fetchone()[0]

    def test_python_values_are_native_operands(self):
        utc = datetime.timezone.utc
        for parameter, literal in (
            (True, "true"),
            (21, "21.0"),
            (2**53 + 1, "9007199254740993"),
            (0.1, "0.1"),
            (datetime.date(1984, 10, 11), 'date("1984-10-11")'),
            (datetime.datetime(1984, 10, 11, 12, tzinfo=utc), 'datetime("1984-10-11T12:00Z")'),
            (datetime.timedelta(days=1, seconds=5), 'duration("P1DT5S")'),
        ):
            with self.subTest(literal):
                self.assertIs(self.value("SELECT %s::cypher = %s", literal, parameter), True)

    def test_a_str_is_a_literal_unless_cast_to_text(self):
        self.assertIs(self.value("""SELECT '[1]'::cypher = %s""", "[1.0]"), True)
        self.assertIs(self.value("""SELECT '"it''s"'::cypher = %s::text""", "it's"), True)
        with self.assertRaises(psycopg.errors.InvalidTextRepresentation):
            self.value("""SELECT '"Anne"'::cypher = %s""", "Anne")

    def test_none_is_null(self):
        self.assertIsNone(self.value("SELECT '1'::cypher = %s", None))

    def test_json_in_and_out(self):
        document = {"name": "Zoë\\", "whole": 1, "float": 1.0, "list": [None, True, 2**53 + 1]}
        result = self.value("SELECT %s::cypher::jsonb", Jsonb(document))
        self.assertEqual(result, document)
        self.assertEqual((type(result["whole"]), type(result["float"])), (int, float))
        row = self.value("""SELECT to_json(t) FROM (SELECT '[date("1984-10-11")]'::cypher v) t""")
        self.assertEqual(row, {"v": ["1984-10-11"]})

    def test_variables_of_an_expression(self):
        query = "SELECT cypher.eval('21 < $age <= 30', %s::cypher)::jsonb"
        self.assertIs(self.value(query, Jsonb({"age": 25})), True)

    def test_prepared_statement_with_a_generic_plan_uses_the_index(self):
        self.connection.execute("SET plan_cache_mode = force_generic_plan")
        query = "SELECT count(*) FROM sample WHERE v = %s"
        # 1 is there as 1 twice, as 1.0, and as 7 / 7.0; NaN equals nothing.
        for literal, count in {"1": 4, '"Anne"': 1, "NaN": 0, "[null]": 0, "499": 1}.items():
            self.assertEqual(self.value(query, literal, prepare=True), count, literal)
        self.assertEqual(self.value("SELECT sum(generic_plans) FROM pg_prepared_statements"), 5)
        name = self.value("SELECT name FROM pg_prepared_statements")
        self.assertIn("Index Cond", str(self.value(f"EXPLAIN (FORMAT json) EXECUTE {name}('1')")))

    def test_binary_results_go_back_in_as_the_same_values(self):
        for table, column in (
            ("sample", "v"),
            ("large", "v"),
            ("event", "start"),
            ("event", "length"),
            ("event", "place"),
        ):
            with self.subTest(column), self.connection.transaction(force_rollback=True):
                query = f"SELECT {column} FROM {table}"
                rows = self.connection.execute(query, binary=True).fetchall()
                self.assertIsInstance(rows[-1][0], bytes)

                self.connection.execute(f"CREATE TABLE received AS {query} LIMIT 0")
                with self.connection.cursor().copy("COPY received FROM STDIN BINARY") as copy:
                    for row in rows:
                        copy.write_row(row)
                received = self.connection.execute("TABLE received").fetchall()
                self.assertEqual(received, self.connection.execute(query).fetchall())

    def test_a_malformed_binary_parameter_is_refused(self):
        server = self.connection.pgconn
        data = self.value("""SELECT '["Anne", {age: 25}]'::cypher""", binary=True)
        whole = server.exec_params(b"SELECT $1::cypher", [data], param_formats=[1])
        self.assertEqual(whole.get_value(0, 0), b'["Anne", {age: 25}]')
        spoilt = data.replace(b"Anne", b"An\xffe")
        refused = server.exec_params(b"SELECT $1::cypher", [spoilt], param_formats=[1])
        self.assertEqual(refused.error_field(psycopg.pq.DiagnosticField.SQLSTATE), b"22P03")
