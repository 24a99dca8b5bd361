"""Values as Cypher text."""

import decimal
import json
import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from neo4j.spatial import Point
from neo4j.vector import Vector

from ._graph import elements_of, number_of
from ._temporal import duration_text
from ._tree import Branch, fold
from ._values import classify, coordinate_type, sorted_keys

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_NEEDS_ESCAPE = re.compile(r"[\x00-\x1f]|\\u")
_string: Callable[[str], str] = json.JSONEncoder(ensure_ascii=False).encode


def dumps(value: Any) -> str:
    """The text that the type cypher reads as this value."""
    text: str = fold(value, _visit)
    return text


def _visit(given: Any) -> str | Branch:
    kind, value = classify(given)
    return _PRINTERS[kind](value)


def _float(number: float) -> str:
    if not math.isfinite(number):
        return json.dumps(number)
    if number == 0 or 1e-3 <= abs(number) < 1e7:
        return repr(number)
    digits, exponent = f"{decimal.Decimal(repr(number)).normalize(decimal.Context()):E}".split("E")
    return f"{digits}{'' if '.' in digits else '.0'}E{int(exponent)}"


def _key(key: str) -> str:
    if _NAME.fullmatch(key):
        return key
    return _string(key) if _NEEDS_ESCAPE.search(key) else f"`{key.replace('`', '``')}`"


def _map(entries: Mapping[str, Any]) -> Branch:
    keys = sorted_keys(entries)

    def combine(texts: list[str]) -> str:
        pairs = (f"{_key(key)}: {text}" for key, text in zip(keys, texts, strict=True))
        return f"{{{', '.join(pairs)}}}"

    return Branch([entries[key] for key in keys], combine)


def _call(name: str, *arguments: Any) -> Branch:
    return Branch(arguments, lambda texts: f"{name}({', '.join(texts)})")


def _point(point: Point) -> Branch:
    return _call("point", {"srid": point.srid, **dict(zip("xyz", point, strict=False))})


def _vector(vector: Vector) -> Branch:
    rest = f"{len(vector)}, {coordinate_type(vector)}"
    return Branch([vector.to_native()], lambda texts: f"vector({texts[0]}, {rest})")


_PRINTERS: dict[str, Callable[[Any], str | Branch]] = {
    "null": lambda _: "null",
    "boolean": lambda value: "true" if value else "false",
    "integer": str,
    "float": _float,
    "string": _string,
    "list": lambda values: Branch(values, lambda texts: f"[{', '.join(texts)}]"),
    "map": _map,
    "instant": lambda instant: _call(instant.kind, str(instant)),
    "duration": lambda duration: _call("duration", duration_text(duration)),
    "point": _point,
    "vector": _vector,
    "uuid": lambda value: _call("uuid", str(value)),
    "node": lambda node: _call("node", number_of(node), sorted_keys(node.labels), dict(node)),
    "relationship": lambda one: _call(
        "relationship", number_of(one), one.type, *map(number_of, one.nodes), dict(one)
    ),
    "path": lambda path: _call("path", elements_of(path)),
}
