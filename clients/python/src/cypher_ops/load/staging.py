"""Streams entities through COPY into a temporary table, which remembers where each came from."""

import functools
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

import psycopg
from msgspec.json import encode

from .model import Entity, Id, LoadError

# An entity has an id or a key; a relationship with neither has a serial number.
_CREATE = """
CREATE TEMP TABLE staged (
  source int, line int8, id int8, key text, props cypher, labels cypher,
  type text, start_id int8, start_key text, end_id int8, end_key text, serial int8
) ON COMMIT DROP
"""
_NULL = b"\\N"
_NODE = b"%d\t%d\t%b\t%b\t%b" + b"\t\\N" * 6 + b"\n"
_RELATIONSHIP = b"%d\t%d\t%b\t%b\t\\N\t%b\t%b\t%b\t%b\n"
_ESCAPES = str.maketrans({"\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r"})
_WRITE_BYTES = 1 << 16
# The server names a refused row by its place in the COPY, so each COPY's lines are remembered.
_ROWS_PER_COPY = 100_000


class Staging:
    def __init__(self, connection: psycopg.Connection[Any]) -> None:
        self._connection = connection
        self._is_utf8 = connection.info.parameter_status("server_encoding") in ("UTF8", "SQL_ASCII")
        self._serial = 0
        self.sources: list[str] = []
        self.count = 0
        self.has_keys = False
        connection.execute(_CREATE)

    def add(self, source: str, entities: Iterable[Entity]) -> None:
        self.sources.append(source)
        remaining = iter(entities)
        while True:
            lines: list[int] = []
            try:
                with self._connection.cursor().copy("COPY pg_temp.staged FROM STDIN") as copy:
                    for block in self._blocks(remaining, lines):
                        copy.write(block)
            except psycopg.Error as error:
                row = re.search(r"COPY staged\D+(\d+)", error.diag.context or "")
                if not row or not 0 < int(row[1]) <= len(lines):
                    raise
                raise LoadError(server_message(error), source, lines[int(row[1]) - 1]) from None
            self.count += len(lines)
            if len(lines) < _ROWS_PER_COPY:
                return

    def _blocks(self, entities: Iterator[Entity], lines: list[int]) -> Iterator[bytes]:
        block = bytearray()
        source = len(self.sources) - 1
        for entity in entities:
            try:
                block += self._row(source, entity)
            except UnicodeError:
                cause = "the text is not valid UTF-8: name its encoding, as in --encoding cp1252"
                raise LoadError(cause, self.sources[source], entity.line) from None
            except RecursionError:
                cause = "a value is nested too deeply"
                raise LoadError(cause, self.sources[source], entity.line) from None
            lines.append(entity.line)
            if len(block) >= _WRITE_BYTES:
                yield bytes(block)
                block.clear()
            if len(lines) == _ROWS_PER_COPY:
                break
        yield bytes(block)

    def _row(self, source: int, entity: Entity) -> bytes:
        text = encode(entity.properties)
        properties = text.replace(b"\\", b"\\\\") if self._is_utf8 else _ascii_field(text)
        start = source, entity.line, self._id(entity.id), properties
        if entity.type is None:
            return _NODE % (*start, _labels(*entity.labels or ()))
        serial = _NULL
        if entity.id is None:
            serial = b"%d" % self._serial
            self._serial += 1
        ends = self._id(entity.start), self._id(entity.end)
        return _RELATIONSHIP % (*start, _text(entity.type), *ends, serial)

    def _id(self, given: Id | None) -> bytes:
        """The two columns of an id and a key."""
        if isinstance(given, int):
            return b"%d\t\\N" % given
        if given is None:
            return b"\\N\t\\N"
        self.has_keys = True
        return b"\\N\t" + _text(given)


@functools.lru_cache(maxsize=1024)
def _text(text: str) -> bytes:
    return text.translate(_ESCAPES).encode()


def _ascii_field(literal: bytes) -> bytes:
    """A cypher value holds any character in any database, but its text then needs escapes."""
    escaped = re.sub(
        rb"[\x80-\xff]+", lambda run: json.dumps(run[0].decode())[1:-1].encode(), literal
    )
    return escaped.replace(b"\\", b"\\\\")


@functools.lru_cache(maxsize=1024)
def _labels(*labels: str) -> bytes:
    return _ascii_field(encode(sorted(set(labels))))


def server_message(error: psycopg.Error) -> str:
    parts = error.diag.message_primary, error.diag.message_detail, error.diag.message_hint
    return ". ".join(part.rstrip(".") for part in parts if part) or str(error).strip()
