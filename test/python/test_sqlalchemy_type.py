"""cypher_ops.sqlalchemy, over psycopg, psycopg2 and asyncpg."""

import asyncio
import datetime as dt
import unittest

import sqlalchemy as sa
from sqlalchemy import orm
from sqlalchemy.ext.asyncio import create_async_engine
from sqlalchemy.ext.mutable import MutableDict

import cypher_ops.asyncpg
import cypher_ops.psycopg
from cypher_ops import Duration
from cypher_ops.sqlalchemy import CYPHER, CYPHER_DURATION, CYPHER_POINT, CYPHER_TEMPORAL
from python.samples import (
    HOSTILE_KEY,
    LITERALS,
    NARROW,
    PEOPLE_COUNT,
    database_with_kinds,
    person,
    stored,
)


class Base(orm.DeclarativeBase):
    pass


class Person(Base):
    __tablename__ = "person"
    id = orm.mapped_column(sa.Integer, primary_key=True)
    props = orm.mapped_column(MutableDict.as_mutable(CYPHER()))


class Back(Base):
    __tablename__ = "back"
    id = orm.mapped_column(sa.Integer, primary_key=True, autoincrement=False)
    v = orm.mapped_column(CYPHER)


props = Person.props
sa.Index("by_props", props, postgresql_using="gin", postgresql_ops={"props": "cypher_property_ops"})
sa.Index("by_born", props["born"])
kinds = sa.table("kinds", sa.column("id"), sa.column("v", CYPHER))

INDEXED = (
    (props["name"] == "n42", [42]),
    (props["age"] == 42, [42]),
    (props["age"] == "43", [43]),
    (props["age"] == 43, []),
    (props["flag"] == True, [7]),  # noqa: E712
    (props["age"].in_([40, "43", 44, [40]]), [40, 43]),
    (props["age"].between(40, 45), [40, 41, 42, 45]),
    (sa.and_(props["age"] > 40, props["age"] < 45), [41, 42]),
    (props["born"] < dt.date(1980, 1, 3), [0, 1]),
    (props["home"]["city"] == "c21", [42, 43]),
    (props["name"].startswith("n299"), [299, *range(2990, 3000)]),
    (props["tags"].has("t5"), [5]),
    (props["tags"].contains(["t5", "all"]), [5]),
    (props.contains({"name": "n5"}), [5]),
    (props.has_key("flag"), [7, 8]),
    (props[HOSTILE_KEY] == 9, [9]),
)
UNINDEXED = (
    (props["tags"][0] == "t5", [5]),
    (props["home", "city"] == "c21", [42, 43]),
    (props["tags"].has(sa.func.lower("T5", type_=sa.Text)), [5]),
    (props["name"].startswith("%"), []),
    (props["name"].endswith("2999"), [2999]),
    (props["name"].contains("2999"), [2999]),
    (props["name"].matches("n1[01]"), [10, 11]),
    (props["name"].astext.ilike("N299_"), [*range(2990, 3000)]),
    (props["age"].in_([]), []),
    (props["flag"].not_in([True]), [8]),
    (props["flag"] != 1, [7]),
    (sa.and_(props["age"] == None, Person.id < 10), [4, 9]),  # noqa: E711
    (sa.and_(props["born"]["year"] == 1981, Person.id < 368), [366, 367]),
    (props["born"] + Duration(days=1) == dt.date(1980, 1, 2), [0]),
)


def round_trip(session):
    rows = session.execute(sa.select(kinds)).all()
    session.execute(sa.delete(Back))
    session.add_all(Back(id=i, v=v) for i, v in rows)
    session.commit()


def ids(condition):
    return sa.select(Person.id).where(condition)


class SqlalchemyTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = database_with_kinds()
        cls.engine = cls.make_engine("psycopg")
        Base.metadata.create_all(cls.engine)
        with cls.engine.begin() as connection:
            connection.execute(
                sa.insert(Person), [{"id": i, "props": person(i)} for i in range(PEOPLE_COUNT)]
            )
        cls.database.query("VACUUM ANALYZE person")

    @classmethod
    def make_engine(cls, driver):
        engine = sa.create_engine(f"postgresql+{driver}:///{cls.database.name}")
        cls.addClassCleanup(engine.dispose)
        return engine

    def setUp(self):
        self.session = orm.Session(self.engine)
        self.addCleanup(self.session.close)

    def check_driver(self, session):
        round_trip(session)
        self.assertEqual(stored(self.database, "back"), LITERALS)
        for condition, expected in INDEXED + UNINDEXED:
            self.assertEqual(sorted(session.scalars(ids(condition))), expected, str(condition))

    def test_psycopg(self):
        self.check_driver(self.session)

    def test_psycopg_with_register_cypher(self):
        engine = self.make_engine("psycopg")
        sa.event.listen(engine, "connect", lambda raw, _: cypher_ops.psycopg.register_cypher(raw))
        with orm.Session(engine) as session:
            self.check_driver(session)
            array = sa.literal(["42", [1.5]], sa.ARRAY(CYPHER, dimensions=1))
            self.assertEqual(session.scalar(sa.select(array)), ["42", [1.5]])

    def test_psycopg2(self):
        with orm.Session(self.make_engine("psycopg2")) as session:
            self.check_driver(session)

    def test_asyncpg_with_and_without_register_cypher(self):
        async def check(register):
            engine = create_async_engine(f"postgresql+asyncpg:///{self.database.name}")
            if register:
                sa.event.listen(
                    engine.sync_engine, "connect", lambda raw, _: raw.run_async(register)
                )
            try:
                async with engine.connect() as connection:
                    await connection.run_sync(lambda plain: self.check_driver(orm.Session(plain)))
            finally:
                await engine.dispose()

        for register in None, cypher_ops.asyncpg.register_cypher:
            with self.subTest(register):
                asyncio.run(check(register))

    def plan(self, statement):
        """The plan of the statement as it is sent, with its parameters."""
        connection = self.session.connection()

        def explain(_connection, _cursor, sql, parameters, *_):
            return f"EXPLAIN {sql}", parameters

        sa.event.listen(connection, "before_cursor_execute", explain, retval=True)
        try:
            return "\n".join(line for (line,) in connection.execute(statement).cursor)
        finally:
            sa.event.remove(connection, "before_cursor_execute", explain)

    def test_filters_use_the_indexes(self):
        for condition, _ in INDEXED:
            with self.subTest(str(condition)):
                self.assertRegex(self.plan(ids(condition)), "Index Scan (on|using) by_")

    def test_ordering(self):
        latest = sa.select(Person.id).order_by(props["born"].desc()).limit(2)
        self.assertEqual(self.session.scalars(latest).all(), [2999, 2998])
        self.assertIn("Index Scan Backward using by_born", self.plan(latest))
        ages = sa.select(props["age"]).where(Person.id < 5).order_by(props["age"])
        self.assertEqual(self.session.scalars(ages).all(), ["3", 0, 1, 2.0, None])

    def test_grouping_and_aggregates(self):
        city = props["home"]["city"]
        query = (
            sa.select(city, sa.func.max(props["born"]))
            .where(Person.id < 3)
            .group_by(city)
            .order_by(city)
        )
        self.assertEqual(
            self.session.execute(query).all(),
            [("c0", dt.date(1980, 1, 2)), ("c1", dt.date(1980, 1, 3))],
        )

    def test_updates(self):
        one = self.session.get(Person, 1)
        one.props["age"] = True
        self.session.flush()
        change = {props["home"]["zip"]: "01234", props["name"]: props["name"] + "!"}
        self.session.execute(sa.update(Person).where(Person.id == 1).values(change))
        self.session.expire_all()
        self.assertIs(one.props["age"], True)
        self.assertEqual((one.props["home"]["zip"], one.props["name"]), ("01234", "n1!"))

    def test_a_change_of_kind_alone_is_saved(self):
        row = Back(id=-1, v=[1])
        self.session.add(row)
        self.session.flush()
        row.v = [1.0]
        self.assertEqual(
            self.session.scalar(sa.select(sa.cast(Back.v, sa.Text)).where(Back.id == -1)), "[1.0]"
        )

    def test_literal_binds(self):
        query = sa.select(sa.literal({"a": HOSTILE_KEY}, CYPHER, literal_execute=True))
        self.assertEqual(self.session.scalar(query), {"a": HOSTILE_KEY})

    def test_reflection_and_narrow_types(self):
        self.assertIs(
            type(sa.Table("kinds", sa.MetaData(), autoload_with=self.engine).c.v.type), CYPHER
        )
        for kind in CYPHER_TEMPORAL, CYPHER_DURATION, CYPHER_POINT:
            name = kind.__name__.lower()
            rows = ", ".join(f"({i}, '{text}')" for i, text in enumerate(NARROW[name]))
            self.database.query(
                f"CREATE TABLE of_{name} (id int, v {name}); INSERT INTO of_{name} VALUES {rows}"
            )
            table = sa.Table(f"of_{name}", sa.MetaData(), autoload_with=self.engine)
            self.assertIs(type(table.c.v.type), kind)
            with self.engine.begin() as connection:
                read = connection.execute(sa.delete(table).returning(table)).mappings().all()
                connection.execute(sa.insert(table), read)
            self.assertEqual(stored(self.database, table.name), NARROW[name])
