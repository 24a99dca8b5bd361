"""The adapter for psycopg 3."""

import json
import re
from collections.abc import Coroutine, Sequence
from typing import Any, overload

import neo4j.graph
import neo4j.spatial
import neo4j.time
import neo4j.vector
from psycopg import AsyncConnection, Connection
from psycopg.abc import AdaptContext, Buffer
from psycopg.adapt import Dumper, Loader
from psycopg.pq import Format
from psycopg.rows import tuple_row
from psycopg.types import TypeInfo

from . import _binary, _drivers
from ._parser import loads, loads_narrow
from ._printer import dumps
from ._temporal import Instant
from ._values import Cypher

__all__ = ["register_cypher"]

# Parameters of these classes need no Cypher(), as psycopg has no other use for them.
_VALUE_CLASSES = (
    Cypher,
    dict,
    Instant,
    neo4j.time.Date,
    neo4j.time.Time,
    neo4j.time.DateTime,
    neo4j.time.Duration,
    neo4j.spatial.Point,
    neo4j.vector.Vector,
    neo4j.graph.Node,
    neo4j.graph.Relationship,
    neo4j.graph.Path,
)


@overload
def register_cypher(connection: Connection[Any]) -> None: ...
@overload
def register_cypher(connection: AsyncConnection[Any]) -> Coroutine[Any, Any, None]: ...
def register_cypher(
    connection: Connection[Any] | AsyncConnection[Any],
) -> Coroutine[Any, Any, None] | None:
    """Makes the connection's new cursors read and write the four types and their arrays.

    Await the result for an AsyncConnection.
    """
    if isinstance(connection, AsyncConnection):
        return _register_async(connection)
    with connection.transaction(), connection.cursor(row_factory=tuple_row) as cursor:
        _register(connection, cursor.execute(_drivers.TYPES_QUERY).fetchall())
    return None


async def _register_async(connection: AsyncConnection[Any]) -> None:
    async with connection.transaction(), connection.cursor(row_factory=tuple_row) as cursor:
        await cursor.execute(_drivers.TYPES_QUERY)
        _register(connection, await cursor.fetchall())


def _register(connection: AdaptContext, types: Sequence[tuple[Any, ...]]) -> None:
    _drivers.require_extension(types)
    adapters = connection.adapters
    for name, _, oid, array_oid in types:
        if name != "cypher" and name not in _drivers.NARROW_TYPES:
            continue
        TypeInfo(name, oid, array_oid).register(connection)
        adapters.register_loader(oid, _TextLoader if name == "cypher" else _NarrowTextLoader)
        adapters.register_loader(oid, _BinaryLoader)
        # The later one serves %s.
        for base in _BinaryDumper, _TextDumper:
            dumper = type(base.__name__, (base,), {"oid": oid})
            for value_class in _VALUE_CLASSES if name == "cypher" else (None,):
                adapters.register_dumper(value_class, dumper)
    _drivers.registered.add(connection)


def _encoding(adapter: Dumper | Loader) -> str:
    encoding = adapter.connection.info.encoding if adapter.connection else "utf-8"
    # psycopg's name for SQL_ASCII, under which the server converts nothing.
    return "utf-8" if encoding == "ascii" else encoding


class _TextDumper(Dumper):
    def __init__(self, cls: type, context: AdaptContext | None = None) -> None:
        super().__init__(cls, context)
        self.is_utf8 = _encoding(self) == "utf-8"

    def dump(self, obj: Any) -> bytes:
        text = dumps(obj)
        if not self.is_utf8:
            # Only strings and quoted keys have such characters, and both take JSON's escapes.
            text = re.sub(r"[^\x00-\x7f]+", lambda run: json.dumps(run[0])[1:-1], text)
        return text.encode()


class _BinaryDumper(Dumper):
    format = Format.BINARY

    def dump(self, obj: Any) -> bytes:
        return _binary.encode(obj)


class _TextLoader(Loader):
    def __init__(self, oid: int, context: AdaptContext | None = None) -> None:
        super().__init__(oid, context)
        self.encoding = _encoding(self)

    def load(self, data: Buffer) -> Any:
        return loads(str(data, self.encoding))


class _NarrowTextLoader(Loader):
    def load(self, data: Buffer) -> Any:
        return loads_narrow(str(data, "ascii"))


class _BinaryLoader(Loader):
    format = Format.BINARY

    def load(self, data: Buffer) -> Any:
        return _binary.decode(bytes(data))
