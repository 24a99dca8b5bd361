"""cypher_ops.psycopg."""

import asyncio
import datetime as dt
import itertools
import unittest

import psycopg
from psycopg.rows import dict_row

from cluster import MAIN
from cypher_ops import Cypher, dumps, loads
from cypher_ops.psycopg import register_cypher
from python.samples import LITERALS, NARROW, database_with_kinds, stored


class PsycopgAdapterTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = database_with_kinds()

    def setUp(self):
        self.connection = self.connect(self.database)
        self.connection.execute("DROP TABLE IF EXISTS back; CREATE TABLE back (LIKE kinds)")

    def connect(self, database, **options):
        connection = psycopg.connect(dbname=database.name, autocommit=True, **options)
        self.addCleanup(connection.close)
        register_cypher(connection)
        return connection

    def value(self, query, *parameters, **options):
        return self.connection.execute(query, parameters, **options).fetchone()[0]

    def test_every_kind_round_trips(self):
        for binary, placeholder in itertools.product((False, True), ("%s", "%t", "%b")):
            with self.subTest(binary=binary, placeholder=placeholder):
                rows = self.connection.execute("TABLE kinds", binary=binary).fetchall()
                self.connection.execute("TRUNCATE back")
                insert = f"INSERT INTO back VALUES (%s, {placeholder})"
                self.connection.cursor().executemany(insert, [(i, Cypher(v)) for i, v in rows])
                self.assertEqual(stored(self.database, "back"), LITERALS)

    def test_narrow_types_round_trip(self):
        for (name, texts), binary in itertools.product(NARROW.items(), (False, True)):
            for text in texts:
                with self.subTest(text, binary=binary):
                    value = self.value(f"SELECT %s::{name}", text, binary=binary)
                    self.assertEqual(
                        self.value(f"SELECT %s::{name}::cypher::text", Cypher(value)), text
                    )

    def test_arrays(self):
        for binary in False, True:
            values = self.value("SELECT array_agg(v ORDER BY id) FROM kinds", binary=binary)
            query = f"SELECT v::text FROM unnest({'%b' if binary else '%t'}) v"
            rows = self.connection.execute(query, [[*map(Cypher, values), None]]).fetchall()
            self.assertEqual([text for (text,) in rows], [*LITERALS, None])
            dates = self.value("SELECT '{1984-10-11,NULL}'::cypher_temporal[]", binary=binary)
            self.assertEqual(dates, [dt.date(1984, 10, 11), None])

    def test_copy(self):
        cursor = self.connection.cursor()
        for form in "text", "binary":
            with self.subTest(form):
                with cursor.copy(f"COPY kinds TO STDOUT (FORMAT {form})") as copy:
                    copy.set_types(["int4", "cypher"])
                    rows = list(copy.rows())
                cursor.execute("TRUNCATE back")
                with cursor.copy(f"COPY back FROM STDIN (FORMAT {form})") as copy:
                    copy.set_types(["int4", "cypher"])
                    for row in rows:
                        copy.write_row(row)
                self.assertEqual(stored(self.database, "back"), LITERALS)

    def test_parameters(self):
        props = {"code": "42", "tags": [], "born": dt.date(1984, 10, 11)}
        self.connection.execute("INSERT INTO back VALUES (1, %s)", [props])
        for condition, parameter, expected in (
            ("v -> 'code' = %s", Cypher("42"), True),
            ("v -> 'code' = %s", 42, False),
            ("v -> 'tags' = %s", Cypher([]), True),
            ("v -> 'born' < %s", dt.date(2000, 1, 1), True),
            ("v -> 'code' <@ %s", Cypher([1, "42"]), True),
            ("v -> 'code' = ANY (%s)", [Cypher(1), Cypher("42")], True),
            ("v -> 'code' ^@ %s", "4", True),
            ("v @> %s", {"code": "42"}, True),
            (
                "cypher.test('n.code = $code', cypher.merge(%s, cypher.map('n', v)))",
                {"code": "42"},
                True,
            ),
            ("v = %s", Cypher(None), None),
            ("id = ANY (%s)", [1, 2], True),
        ):
            with self.subTest(condition):
                self.assertIs(self.value(f"SELECT {condition} FROM back", parameter), expected)

    def test_a_longitude_wraps_in_either_format(self):
        point = loads("point({srid: 4326, x: 190.0, y: 0.0})")
        self.assertEqual([self.value(f"SELECT %{form}", point).x for form in "tb"], [-170, -170])

    def test_async_connection(self):
        async def ask():
            async with await psycopg.AsyncConnection.connect(
                dbname=self.database.name
            ) as connection:
                await register_cypher(connection)
                return await (await connection.execute("SELECT %s", [{"a": [1.0]}])).fetchone()

        self.assertEqual(dumps(asyncio.run(ask())), "[{a: [1.0]}]")

    def test_latin1_dict_rows_and_the_extension_off_the_search_path(self):
        database = MAIN.create_database("ENCODING 'LATIN1' LOCALE 'C'", extension=False)
        database.query("CREATE SCHEMA elsewhere; CREATE EXTENSION cypher_ops SCHEMA elsewhere")
        connection = self.connect(database, row_factory=dict_row, client_encoding="LATIN1")
        value = {"Zoë 東京": "Zoë 😀"}
        self.assertEqual(connection.execute("SELECT %s AS v", [value]).fetchone(), {"v": value})

    def test_registering_opens_no_transaction_and_needs_the_extension(self):
        with psycopg.connect(dbname=self.database.name) as connection:
            register_cypher(connection)
            self.assertEqual(connection.info.transaction_status, psycopg.pq.TransactionStatus.IDLE)
        with self.assertRaisesRegex(LookupError, "CREATE EXTENSION"):
            self.connect(MAIN.create_database(extension=False))
