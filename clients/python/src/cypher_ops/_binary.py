"""The binary form of docs/format.md.  The server takes only a value's one encoding."""

import enum
import itertools
import math
import struct
import uuid
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from neo4j.spatial import Point, WGS84Point

from ._graph import Node, Path, Relationship, elements_of, number_of
from ._temporal import BILLION, SECONDS_PER_DAY, Duration, Instant, duration_parts
from ._tree import Branch, fold
from ._values import COORDINATE_TYPES, Vector, classify, coordinate_type, make_point, sorted_keys

_VERSION = b"\x01"
_NESTED = 4
_WIDTHS = "BHI"
_NANOS_PER_DAY = SECONDS_PER_DAY * BILLION


class _Kind(enum.IntEnum):
    MAP = 1
    NODE = 2
    RELATIONSHIP = 3
    LIST = 4
    PATH = 5
    POINT = 6
    DATETIME = 7
    LOCALDATETIME = 8
    DATE = 9
    TIME = 10
    LOCALTIME = 11
    DURATION = 12
    STRING = 13
    BOOLEAN = 14
    INTEGER = 15
    FLOAT = 16
    NULL = 17
    VECTOR = 18
    UUID = 19


def encode(value: Any) -> bytes:
    encoded: _Encoded = fold(value, _encode)
    return _VERSION + encoded.data


def decode(data: bytes | bytearray | memoryview) -> Any:
    if data[:1] != _VERSION:
        raise ValueError("this cypher-ops is too old for the server's binary format")
    return fold(memoryview(data)[1:], _decode)


class _Encoded(NamedTuple):
    data: bytes
    depth: int = 0


def _encode(given: Any) -> _Encoded | Branch:
    kind, value = classify(given)
    return _ENCODERS[kind](value)


def _tagged(kind: int, body: bytes = b"", form: int = 0, depth: int = 0) -> _Encoded:
    return _Encoded(bytes([kind << 3 | form]) + body, depth)


def _container(kind: int, values: list[_Encoded], keys: tuple[str, ...] = ()) -> _Encoded:
    items = [key.encode() for key in keys] + [value.data for value in values]
    ends = list(itertools.accumulate(map(len, items)))
    size = ends[-1] if ends else 0
    form = 0 if size < 1 << 8 else 1 if size < 1 << 16 else 2
    header = struct.pack(f"<{1 + len(ends)}{_WIDTHS[form]}", len(values), *ends)
    depth = 1 + max((value.depth for value in values), default=0)
    if depth > 1:
        header, form = struct.pack("<H", depth) + header, form | _NESTED
    return _tagged(kind, header + b"".join(items), form, depth)


def _map(entries: Mapping[str, Any]) -> Branch:
    keys = tuple(sorted_keys(entries))
    return Branch([entries[key] for key in keys], lambda done: _container(_Kind.MAP, done, keys))


def _entity(kind: int, ids: list[int], properties: Mapping[str, Any], trailer: bytes) -> Branch:
    start = struct.pack(f"<{len(ids)}q", *ids)
    return Branch(
        [dict(properties)],
        lambda done: _tagged(kind, start + done[0].data + trailer, depth=done[0].depth),
    )


def _integer(number: int) -> _Encoded:
    bits = (number if number >= 0 else ~number).bit_length()
    form = (bits // 8).bit_length()
    return _tagged(_Kind.INTEGER, number.to_bytes(1 << form, "little", signed=True), form)


def _instant(instant: Instant) -> _Encoded:
    kind = _Kind[instant.kind.upper()]
    if instant.nanoseconds is None:
        return _tagged(kind, struct.pack("<q", instant.days))
    offset = b"" if instant.offset is None else struct.pack("<i", instant.offset)
    if instant.days is None:
        return _tagged(kind, struct.pack("<q", instant.nanoseconds) + offset)
    utc = instant.days * _NANOS_PER_DAY + instant.nanoseconds - (instant.offset or 0) * BILLION
    return _tagged(
        kind, struct.pack("<qi", *divmod(utc, BILLION)) + offset + (instant.zone or "").encode()
    )


def _duration(duration: Any) -> _Encoded:
    months, days, nanoseconds = duration_parts(duration)
    return _tagged(
        _Kind.DURATION, struct.pack("<qqqi", months, days, *divmod(nanoseconds, BILLION))
    )


def _point(point: Point) -> _Encoded:
    x, *others = point
    # Text input wraps a longitude, but binary input takes only the result.
    if isinstance(point, WGS84Point) and abs(x) > 180:
        x = math.fmod(x, 360)
        x = (x - math.copysign(360, x) if abs(x) > 180 else x) or 0.0
    return _tagged(_Kind.POINT, struct.pack(f"<H{len(point)}d", point.srid, x, *others))


def _vector(vector: Vector) -> _Encoded:
    header = struct.pack("<BH", list(COORDINATE_TYPES).index(coordinate_type(vector)), len(vector))
    return _tagged(_Kind.VECTOR, header + vector.raw(byteorder="little"))


_ENCODERS: dict[str, Callable[[Any], _Encoded | Branch]] = {
    "null": lambda _: _tagged(_Kind.NULL),
    "boolean": lambda value: _tagged(_Kind.BOOLEAN, form=value),
    "integer": _integer,
    "float": lambda x: _tagged(_Kind.FLOAT, struct.pack("<d", math.nan if math.isnan(x) else x)),
    "string": lambda text: _tagged(_Kind.STRING, text.encode()),
    "list": lambda values: Branch(values, lambda done: _container(_Kind.LIST, done)),
    "map": _map,
    "instant": _instant,
    "duration": _duration,
    "point": _point,
    "vector": _vector,
    "uuid": lambda value: _tagged(_Kind.UUID, value.bytes),
    "node": lambda node: _entity(
        _Kind.NODE, [number_of(node)], node, fold(sorted_keys(node.labels), _encode).data
    ),
    "relationship": lambda one: _entity(
        _Kind.RELATIONSHIP, [number_of(one), *map(number_of, one.nodes)], one, one.type.encode()
    ),
    "path": lambda path: Branch(elements_of(path), lambda done: _container(_Kind.PATH, done)),
}


def _decode(value: memoryview) -> Any:
    return _DECODERS[value[0] >> 3](value)


def _text(data: memoryview) -> str:
    return str(data, "utf-8")


def _split(container: memoryview) -> tuple[list[memoryview], memoryview]:
    """A container's items, and the bytes that follow it."""
    tag = container[0]
    start, width = 3 if tag & _NESTED else 1, 1 << (tag & 3)
    count = int.from_bytes(container[start : start + width], "little")
    count *= 2 if tag >> 3 == _Kind.MAP else 1
    ends = (0, *struct.unpack_from(f"<{count}{_WIDTHS[tag & 3]}", container, start + width))
    data = container[start + (1 + count) * width :]
    return [data[a:b] for a, b in itertools.pairwise(ends)], data[ends[-1] :]


def _read_map(value: memoryview) -> Branch:
    items, _ = _split(value)
    count = len(items) // 2
    keys = map(_text, items[:count])
    return Branch(items[count:], lambda values: dict(zip(keys, values, strict=True)))


def _read_node(value: memoryview) -> Branch:
    (number,) = struct.unpack_from("<q", value, 1)
    properties = value[9:]
    return Branch([_split(properties)[1], properties], lambda parts: Node(number, *parts))


def _read_relationship(value: memoryview) -> Branch:
    number, start, end = struct.unpack_from("<3q", value, 1)
    properties = value[25:]
    name = _text(_split(properties)[1])
    return Branch([properties], lambda parts: Relationship(number, name, start, end, *parts))


def _read_datetime(value: memoryview) -> Any:
    seconds, nanos = struct.unpack_from("<qi", value, 1)
    offset = struct.unpack_from("<i", value, 13)[0] if len(value) > 13 else None
    days, time = divmod((seconds + (offset or 0)) * BILLION + nanos, _NANOS_PER_DAY)
    return Instant(days, time, offset, _text(value[17:]) or None).to_python()


def _read_duration(value: memoryview) -> Duration:
    months, days, seconds, nanos = struct.unpack_from("<qqqi", value, 1)
    return Duration(months=months, days=days, seconds=seconds, nanoseconds=nanos)


def _read_point(value: memoryview) -> Point:
    srid, *coordinates = struct.unpack_from(f"<H{len(value) // 8}d", value, 1)
    return make_point(srid, coordinates)


_DECODERS: dict[int, Callable[[memoryview], Any]] = {
    _Kind.MAP: _read_map,
    _Kind.NODE: _read_node,
    _Kind.RELATIONSHIP: _read_relationship,
    _Kind.LIST: lambda value: Branch(_split(value)[0], list),
    _Kind.PATH: lambda value: Branch(_split(value)[0], Path),
    _Kind.POINT: _read_point,
    _Kind.DATETIME: _read_datetime,
    _Kind.LOCALDATETIME: _read_datetime,
    _Kind.DATE: lambda value: Instant(*struct.unpack_from("<q", value, 1)).to_python(),
    _Kind.TIME: lambda value: Instant(None, *struct.unpack_from("<qi", value, 1)).to_python(),
    _Kind.LOCALTIME: lambda value: Instant(None, *struct.unpack_from("<q", value, 1)).to_python(),
    _Kind.DURATION: _read_duration,
    _Kind.STRING: lambda value: _text(value[1:]),
    _Kind.BOOLEAN: lambda value: bool(value[0] & 1),
    _Kind.INTEGER: lambda value: int.from_bytes(value[1:], "little", signed=True),
    _Kind.FLOAT: lambda value: struct.unpack_from("<d", value, 1)[0],
    _Kind.NULL: lambda _: None,
    _Kind.VECTOR: lambda value: Vector(
        bytes(value[4:]), list(COORDINATE_TYPES.values())[value[1]], byteorder="little"
    ),
    _Kind.UUID: lambda value: uuid.UUID(bytes=bytes(value[1:])),
}
