"""cypher_ops.asyncpg."""

import datetime as dt
import unittest

import asyncpg

from cypher_ops import Cypher, Duration
from cypher_ops.asyncpg import register_cypher
from python.samples import LITERALS, NARROW, database_with_kinds, stored


class AsyncpgAdapterTest(unittest.IsolatedAsyncioTestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = database_with_kinds()

    async def asyncSetUp(self):
        self.connection = await asyncpg.connect(database=self.database.name)
        self.addAsyncCleanup(self.connection.close)
        await register_cypher(self.connection)
        await self.connection.execute("DROP TABLE IF EXISTS back; CREATE TABLE back (LIKE kinds)")

    async def test_every_kind_round_trips_unmarked(self):
        rows = await self.connection.fetch("TABLE kinds")
        await self.connection.executemany("INSERT INTO back VALUES ($1, $2)", rows)
        self.assertEqual(stored(self.database, "back"), LITERALS)

    async def test_copy(self):
        rows = await self.connection.fetch("TABLE kinds")
        await self.connection.copy_records_to_table("back", records=rows)
        self.assertEqual(stored(self.database, "back"), LITERALS)

    async def test_arrays(self):
        values = await self.connection.fetchval("SELECT array_agg(v ORDER BY id) FROM kinds")
        query = "SELECT v::text FROM unnest($1::cypher[]) v"
        rows = await self.connection.fetch(query, [*map(Cypher, values), None])
        self.assertEqual([text for (text,) in rows], [*LITERALS, None])

    async def test_narrow_types_round_trip(self):
        for name, texts in NARROW.items():
            values = await self.connection.fetchval(f"SELECT $1::text[]::{name}[]", texts)
            query = f"SELECT $1::{name}[]::cypher[]::text[]"
            self.assertEqual(await self.connection.fetchval(query, [*map(Cypher, values)]), texts)

    async def test_parameters(self):
        props = {"code": "42", "tags": [], "born": dt.date(1984, 10, 11)}
        await self.connection.execute("INSERT INTO back VALUES (1, $1)", props)
        for expression, parameter, expected in (
            ("v -> 'code' = $1", "42", True),
            ("v -> 'code' = $1", 42, False),
            ("v -> 'tags' = $1", [], True),
            ("v -> 'born' < $1", dt.date(2000, 1, 1), True),
            ("v -> 'code' <@ $1", [1, "42"], True),
            ("v -> 'code' ^@ $1", "4", True),
            ("v @> $1", {"code": "42"}, True),
            ("v = $1", Cypher(None), None),
            ("cypher.date('1984-10-11') + $1", Duration(months=1), dt.date(1984, 11, 11)),
            ("$1::cypher_temporal", "1984-10-11", dt.date(1984, 10, 11)),
        ):
            with self.subTest(expression):
                query = f"SELECT {expression} FROM back"
                self.assertEqual(await self.connection.fetchval(query, parameter), expected)

    async def test_pool(self):
        options = {"database": self.database.name, "min_size": 1}
        async with asyncpg.create_pool(init=register_cypher, **options) as pool:
            self.assertEqual(await pool.fetchval("SELECT $1::cypher", "42"), "42")
        async with asyncpg.create_pool(**options) as pool, pool.acquire() as connection:
            await register_cypher(connection)
            self.assertIs(await connection.fetchval("SELECT 'false'::cypher"), False)
