"""Makes the tables node and relationship of what is staged, inside the load's transaction."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import psycopg
from psycopg import sql

from .._parser import loads
from .model import LoadError, shown_id
from .staging import Staging


@dataclass(frozen=True)
class _Table:
    name: str
    columns: dict[str, str]
    # What picks its rows from the staged ones.
    condition: str
    constraints: tuple[str, ...]
    indexes: dict[str, str]


_PROPERTY_INDEX = "USING gin (props cypher_property_ops)"
_NODE = _Table(
    "node",
    {"id": "bigint", "labels": "cypher", "props": "cypher"},
    "type IS NULL",
    ("PRIMARY KEY (id)",),
    {"labels": "USING gin (labels)", "props": _PROPERTY_INDEX},
)
_RELATIONSHIP = _Table(
    "relationship",
    {"id": "bigint", "type": "text", "start_id": "bigint", "end_id": "bigint", "props": "cypher"},
    "type IS NOT NULL",
    (
        "PRIMARY KEY (id)",
        "FOREIGN KEY (start_id) REFERENCES {node}",
        "FOREIGN KEY (end_id) REFERENCES {node}",
    ),
    {"start_id": "(start_id, type)", "end_id": "(end_id, type)", "props": _PROPERTY_INDEX},
)
_TABLES = _NODE, _RELATIONSHIP

# A key that is an integer in an id space keeps it as its id, unless another entity has it too.
# The others are numbered in their order, from above the highest.  \x1f is KEY_SEPARATOR.
_NUMBERING = r"""
WITH wishes AS (
  SELECT key,
         coalesce(id, substring(key FROM '^[^\x1f]*\x1f(0|-?[1-9][0-9]{{0,17}})$')::int8) AS wish
  FROM (SELECT DISTINCT id, key FROM pg_temp.staged WHERE {condition}) known
), granted AS (
  SELECT key, CASE WHEN count(*) OVER (PARTITION BY wish) = 1 THEN wish END AS id,
         coalesce(max(wish) OVER (), -1) AS highest
  FROM wishes
)
SELECT key, id IS NULL AS is_new,
       coalesce(id, highest + row_number() OVER (PARTITION BY id ORDER BY key COLLATE "C")) AS id
FROM granted WHERE key IS NOT NULL
"""
_HOME_OF_EXTENSION = """
SELECT extnamespace::regnamespace::text, extversion FROM pg_extension WHERE extname = 'cypher_ops'
"""


@dataclass
class Counts:
    nodes: int
    unlabelled: int
    by_label: Counter[str]
    by_type: Counter[str]


class Tables:
    """Creates the extension, the schema and the tables, or checks that those there are empty.

    The text of its statements is all this module's own; only the schema's name is the user's.
    """

    def __init__(self, connection: psycopg.Connection[Any], schema: str | None) -> None:
        self._connection = connection
        self._created: list[_Table] = []
        self.renumbered = 0
        self.schema: str = self._value(
            "SELECT coalesce(%s, current_schema(), 'public')", schema or None
        )
        if not self._value("SELECT true FROM pg_namespace WHERE nspname = %s::name", self.schema):
            self._run("CREATE SCHEMA {schema}")
        self._use_extension()
        for table in _TABLES:
            self._claim(table)

    def _run(self, statement: str) -> psycopg.Cursor[Any]:
        """{node}, {relationship} and {schema} stand for those names."""
        names = {table.name: sql.Identifier(self.schema, table.name) for table in _TABLES}
        query = sql.SQL(statement).format(schema=sql.Identifier(self.schema), **names)
        return self._connection.execute(query)

    def _value(self, query: str, *parameters: Any) -> Any:
        cursor = self._connection.execute(query, parameters) if parameters else self._run(query)
        return (cursor.fetchone() or [None])[0]

    def _use_extension(self) -> None:
        self._run("CREATE EXTENSION IF NOT EXISTS cypher_ops")
        home, version = self._run(_HOME_OF_EXTENSION).fetchall()[0]
        if version == "1.0":
            raise LoadError(
                "this database has cypher_ops 1.0: run ALTER EXTENSION cypher_ops UPDATE"
            )
        self._value("SELECT set_config('search_path', %s, true)", home)
        self._run("SET LOCAL standard_conforming_strings = on; SET LOCAL jit = off")

    def _claim(self, table: _Table) -> None:
        name = f"{self.schema}.{table.name}"
        if not self._value(
            "SELECT to_regclass(quote_ident(%s) || '.' || %s)", self.schema, table.name
        ):
            columns = ", ".join(f"{name} {kind} NOT NULL" for name, kind in table.columns.items())
            self._run(f"CREATE TABLE {{{table.name}}} ({columns})")
            self._created.append(table)
            return
        self._run(f"LOCK TABLE {{{table.name}}} IN EXCLUSIVE MODE")
        if self._value(f"SELECT true FROM {{{table.name}}} LIMIT 1"):
            raise LoadError(
                f"the table {name} already holds rows: empty it, or pick another --schema"
            )
        described = self._run(f"TABLE {{{table.name}}} LIMIT 0").description or ()
        types = {column.name: column.type_code for column in described}
        for column, kind in table.columns.items():
            if types.get(column) != self._value("SELECT %s::regtype::oid", kind):
                raise LoadError(
                    f"the table {name} has no column {column} of type {kind}: pick another --schema"
                )

    def fill(self, staging: Staging) -> None:
        self._run("ANALYZE pg_temp.staged (id, key, type, start_id, start_key, end_id, end_key)")
        for table in _TABLES:
            rows = self._numbered(table, staging.has_keys)
            if table is _RELATIONSHIP:
                self._check_ends(rows, staging)
            self._insert(table, rows, staging)

    def _numbered(self, table: _Table, has_keys: bool) -> str:
        """A subquery of the table's staged rows, with an id for each key."""
        ids = {"id": table.name}
        if table is _RELATIONSHIP:
            ids |= {"start_id": "node", "end_id": "node"}
        highest = f"SELECT max(id) FROM pg_temp.staged WHERE {table.condition}"
        columns, joins = {column: f"s.{column}" for column in table.columns}, ""
        if has_keys:
            keys = f"pg_temp.{table.name}_keys"
            numbering = _NUMBERING.replace("{condition}", table.condition)
            self._run(f"CREATE TEMP TABLE {keys} ON COMMIT DROP AS {numbering}; ANALYZE {keys}")
            self.renumbered += self._value(f"SELECT count(*) FROM {keys} WHERE is_new")
            highest = f"SELECT greatest(({highest}), max(id)) FROM {keys}"
            for column, owner in ids.items():
                key = column.replace("id", "key")
                joins += f" LEFT JOIN pg_temp.{owner}_keys {key}s ON {key}s.key = s.{key}"
                columns[column] = f"coalesce(s.{column}, {key}s.id)"
        if table is _RELATIONSHIP:
            columns["id"] = f"coalesce({columns['id']}, coalesce(({highest}), -1) + 1 + serial)"
        selected = ", ".join(f"{value} AS {column}" for column, value in columns.items())
        return (
            f"(SELECT source, line, s.key, start_key, end_key, {selected}"
            f" FROM pg_temp.staged s{joins} WHERE {table.condition}) r"
        )

    def _check_ends(self, rows: str, staging: Staging) -> None:
        missing = [
            f"SELECT source, line, '{end}', {end}_id, {end}_key FROM {rows}"
            f" WHERE NOT EXISTS (SELECT FROM {{node}} n WHERE n.id = r.{end}_id)"
            for end in ("start", "end")
        ]
        if first := self._run(f"{' UNION ALL '.join(missing)} ORDER BY 1, 2 LIMIT 1").fetchone():
            source, line, end, number, key = first
            cause = f"the relationship's {end}, node {shown_id(key or number)}, is missing"
            raise LoadError(cause, staging.sources[source], line)

    def _insert(self, table: _Table, rows: str, staging: Staging) -> None:
        columns = ", ".join(table.columns)
        insert = f"INSERT INTO {{{table.name}}} ({columns}) SELECT"
        if not self._value(f"SELECT count(*) > count(DISTINCT id) FROM {rows}"):
            self._run(f"{insert} {columns} FROM {rows}")
            return

        # A query's rows repeat an entity.  Two different ones with an id can't both be kept.
        self._run(f"{insert} DISTINCT ON (id) {columns} FROM {rows} ORDER BY id, source, line")
        differs = " OR ".join(
            f"r.{column} {'#<>#' if kind == 'cypher' else '<>'} t.{column}"
            for column, kind in table.columns.items()
        )
        conflict = self._run(
            f"SELECT source, line, id, key FROM {rows} JOIN {{{table.name}}} t USING (id)"
            f" WHERE {differs} ORDER BY source, line LIMIT 1"
        ).fetchone()
        if conflict:
            source, line, number, key = conflict
            cause = (
                f"another {table.name} before this one also has the id {shown_id(key or number)}"
            )
            raise LoadError(cause, staging.sources[source], line)

    def finish(self, with_indexes: bool) -> None:
        for table in _TABLES:
            if table in self._created:
                additions = ", ".join(f"ADD {constraint}" for constraint in table.constraints)
                self._run(f"ALTER TABLE {{{table.name}}} {additions}")
            for column, definition in table.indexes.items() if with_indexes else ():
                name = f"{table.name}_{column}_idx"
                self._run(f"CREATE INDEX IF NOT EXISTS {name} ON {{{table.name}}} {definition}")
            self._run(f"ANALYZE {{{table.name}}}")

    def counts(self) -> Counts:
        by_type = Counter(
            dict(self._run("SELECT type, count(*) FROM {relationship} GROUP BY 1").fetchall())
        )
        counts = Counts(0, 0, Counter(), by_type)
        for text, count in self._run("SELECT labels, count(*) FROM {node} GROUP BY 1"):
            labels = loads(text)
            counts.nodes += count
            counts.unlabelled += 0 if labels else count
            counts.by_label.update(dict.fromkeys(labels, count))
        return counts
