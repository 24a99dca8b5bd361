"""Which Python object stands for which kind of value."""

import array
import datetime as dt
import decimal
import math
import uuid
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import neo4j.graph
import neo4j.time
import neo4j.vector
from neo4j.spatial import CartesianPoint, Point, WGS84Point

from ._temporal import NATIVE_INSTANTS, Instant

# Cypher's names of the coordinate types and the driver's, in the order of their stored numbers.
COORDINATE_TYPES: dict[str, Any] = {
    "INTEGER8": "i8",
    "INTEGER16": "i16",
    "INTEGER32": "i32",
    "INTEGER64": "i64",
    "FLOAT32": "f32",
    "FLOAT64": "f64",
}
INTEGERS = range(-(2**63), 2**63)

_POINT_SHAPES = {
    4326: (WGS84Point, 2),
    4979: (WGS84Point, 3),
    7203: (CartesianPoint, 2),
    9157: (CartesianPoint, 3),
}


class Cypher:
    """Marks a parameter as one value, so that "42" stays a string and [] a list.

    Cypher(None) is None, as Cypher's null is SQL's NULL.
    """

    __slots__ = ("value",)
    value: Any

    def __new__(cls, value: Any) -> "Cypher":
        if value is None or isinstance(value, Cypher):
            return value  # type: ignore[return-value]
        marked = super().__new__(cls)
        marked.value = value
        return marked

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.value,)

    def __repr__(self) -> str:
        return f"Cypher({self.value!r})"


class Vector(neo4j.vector.Vector):
    """The Neo4j driver's vector, which has no equality of its own."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, neo4j.vector.Vector):
            return NotImplemented
        return (self.dtype, self.to_native()) == (other.dtype, other.to_native())

    def __hash__(self) -> int:
        return hash(tuple(self.to_native()))


def _integer(value: Any) -> int:
    number = int(value)
    if number not in INTEGERS:
        raise ValueError(f"{number} does not fit in Cypher's 64 bits")
    return number


def _decimal(value: decimal.Decimal) -> tuple[str, Any]:
    """As the server casts a numeric."""
    exponent = value.as_tuple().exponent
    if isinstance(exponent, int) and exponent >= 0:
        return "integer", _integer(value)
    return "float", float(value)


def _point(value: Point) -> tuple[str, Any]:
    if getattr(value, "srid", None) not in _POINT_SHAPES or not all(map(math.isfinite, value)):
        raise ValueError(f"{value!r} is not a point of Cypher's")
    return "point", value


def _as(kind: str, convert: Callable[[Any], Any] = lambda value: value) -> Callable[[Any], Any]:
    return lambda value: (kind, convert(value))


def signed_bytes(data: bytes) -> list[int]:
    """Neo4j's byte arrays are lists of these, and so is a bytea."""
    return array.array("b", bytes(data)).tolist()


# A subclass comes before its base: points and durations are tuples, and entities are mappings.
_KINDS: list[tuple[Any, Callable[[Any], tuple[str, Any]]]] = [
    (str, _as("string", str.__str__)),
    (bool, _as("boolean")),
    (int, _as("integer", _integer)),
    (float, _as("float", float)),
    (dict, _as("map")),
    (list, _as("list")),
    (type(None), _as("null")),
    (Cypher, lambda marked: classify(marked.value)),
    (Instant, _as("instant")),
    (NATIVE_INSTANTS, _as("instant", Instant.of)),
    ((neo4j.time.Duration, dt.timedelta), _as("duration")),
    (Point, _point),
    (neo4j.vector.Vector, _as("vector")),
    (uuid.UUID, _as("uuid")),
    (neo4j.graph.Node, _as("node")),
    (neo4j.graph.Relationship, _as("relationship")),
    (neo4j.graph.Path, _as("path")),
    (decimal.Decimal, _decimal),
    ((bytes, bytearray, memoryview), _as("list", signed_bytes)),
    (Mapping, _as("map")),
    (tuple, _as("list")),
]


def classify(value: Any) -> tuple[str, Any]:
    """The value's kind, and the value in the one form that the writers take for that kind."""
    for classes, convert in _KINDS:
        if isinstance(value, classes):
            return convert(value)
    raise TypeError(f"Cypher has no value for an object of type {type(value).__name__}")


def sorted_keys(keyed: Iterable[Any]) -> list[str]:
    keys = list(keyed)
    for key in keys:
        if not isinstance(key, str):
            raise TypeError(f"a key or a label must be a string, not {key!r}")
    return sorted(map(str.__str__, keys))


def make_point(srid: int, coordinates: Iterable[float]) -> Point:
    point_class, dimensions = _POINT_SHAPES.get(srid, (Point, -1))
    point = point_class(coordinates)
    if len(point) != dimensions:
        raise ValueError(f"SRID {srid} has no points of {len(point)} coordinates")
    return point


def coordinate_type(vector: neo4j.vector.Vector) -> str:
    return next(name for name, code in COORDINATE_TYPES.items() if code == vector.dtype.value)


def _single(coordinate: Any) -> float:
    """The single nearest to the digits, even if their double is halfway between two singles."""
    double = float(coordinate)
    chosen = array.array("f", [double])[0]
    other = 2 * double - chosen
    if chosen == double or not math.isfinite(other) or array.array("f", [other])[0] != other:
        return double
    digits = decimal.Decimal(repr(double))
    return min(chosen, other, key=lambda single: abs(decimal.Decimal(single) - digits))


def make_vector(coordinates: Iterable[Any], type_name: str) -> Vector:
    number: Any = {"FLOAT32": _single, "FLOAT64": float}.get(type_name, int)
    return Vector([number(x) for x in coordinates], COORDINATE_TYPES[type_name])
