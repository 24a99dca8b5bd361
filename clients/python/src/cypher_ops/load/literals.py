"""Converts a file's values to Cypher's types.  A refusal is a ValueError.

A temporal or a point is passed on as text for the server to check, with all that came from the
file encoded as JSON.
"""

import functools
import math
import re
from collections.abc import Callable
from typing import Any

from msgspec import Raw
from msgspec.json import encode

from .._printer import dumps
from .._temporal import INSTANT_KINDS
from .._values import INTEGERS
from .model import shown
from .spelling import WKT, apparent_kind

_INTEGER = re.compile(r"\s*[-+]?\d+\s*", re.ASCII)
_FLOAT = re.compile(r"\s*[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|(NaN|Infinity))\s*", re.ASCII)
_FIELD = re.compile(
    r"""\s*(["'`]?)([-\w]+)\1\s*:\s*(?:"([^"]*)"|'([^']*)'|([^,"']*?))\s*(?:,|\Z)"""
)
_HAS_ZONE = re.compile(r"Z|[-+\[]")
_AXES = ({"x", "y"}, {"longitude", "latitude"})
_POINT_KEYS = {"crs", "srid", "x", "y", "z", "longitude", "latitude", "height"}
TEMPORAL_KINDS = (*INSTANT_KINDS, "duration")


def _call(name: str, argument: Any) -> Raw:
    return Raw(b"%b(%b)" % (name.encode(), encode(argument)))


def _refusal(value: Any, kind: str) -> ValueError:
    return ValueError(f"{shown(value)} is no {kind}")


def _already(value: Any, kind: str) -> Raw:
    if isinstance(value, Raw) and bytes(value).startswith(f"{kind}(".encode()):
        return value
    raise _refusal(value, kind)


def exact(value: Any) -> Raw:
    """Any value that `dumps` takes."""
    return Raw(dumps(value).encode())


def to_string(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int | float):
        return dumps(value)
    raise _refusal(value, "string")


def to_integer(value: Any, bits: int = 64) -> int:
    is_whole = type(value) is int or (type(value) is float and value.is_integer())
    if not is_whole and not (isinstance(value, str) and _INTEGER.fullmatch(value)):
        raise _refusal(value, "integer")
    number = int(value)
    if number not in INTEGERS or number >> (bits - 1) not in (0, -1):
        raise _refusal(value, f"integer of {bits} bits")
    return number


def to_float(value: Any) -> float | Raw:
    if isinstance(value, Raw) and _FLOAT.fullmatch(bytes(value).decode()):
        return value
    match = _FLOAT.fullmatch(str(value)) if type(value) in (str, int, float) else None
    if not match:
        raise _refusal(value, "float")
    number = float(match[0])
    if math.isfinite(number):
        return number
    if not match[1]:
        raise _refusal(value, "float of 64 bits")
    return exact(number)


def to_boolean(value: Any) -> bool:
    word = str(value).strip().lower()
    if word not in ("true", "false"):
        raise _refusal(value, "boolean")
    return word == "true"


def read_fields(text: str) -> dict[str, Any]:
    """A flat map of neo4j-admin's, in which a string needs no quotes: {x: 1, crs: WGS-84}."""
    if not (text.startswith("{") and text.endswith("}")):
        raise _refusal(text, "map")
    body, position = text[1:-1].strip(), 0
    fields: dict[str, Any] = {}
    while position < len(body):
        match = _FIELD.match(body, position)
        if not match:
            raise _refusal(text, "map")
        _, key, double_quoted, single_quoted, bare = match.groups()
        if bare is None:
            fields[key] = double_quoted or single_quoted or ""
        elif _INTEGER.fullmatch(bare):
            fields[key] = int(bare)
        elif bare != "null":
            fields[key] = to_float(bare) if _FLOAT.fullmatch(bare) else bare
        position = match.end()
    return fields


def to_temporal(kind: str, value: Any, zone: str | None = None) -> Raw:
    """Takes ISO 8601 or a map of fields.  `zone` is for a value that has none."""
    if not isinstance(value, str):
        return _already(value, kind)
    text = value.strip()
    if kind not in ("time", "datetime"):
        zone = None
    if text.startswith("{"):
        return _call(kind, ({"timezone": zone} if zone else {}) | read_fields(text))
    if kind.endswith("datetime"):
        # A spreadsheet writes a space.
        text = text.replace(" ", "T", 1)
    if zone:
        date, _, time = text.partition("T") if kind == "datetime" else ("", "", text)
        if not _HAS_ZONE.search(time):
            time = (time or "00:00") + (zone if zone[0] in "+-" or zone == "Z" else f"[{zone}]")
            text = f"{date}T{time}" if date else time
    return _call(kind, text)


def is_point_map(value: Any) -> bool:
    return (
        type(value) is dict
        and ("crs" in value) != ("srid" in value)
        and value.keys() <= _POINT_KEYS
        and any(all(type(value.get(axis)) in (int, float) for axis in axes) for axes in _AXES)
    )


def to_point(value: Any, crs: str | None = None) -> Raw:
    """Takes a map, its text, or well-known text.  `crs` is for a value that names none."""
    fields = value
    if isinstance(value, str):
        text = value.strip()
        if match := WKT.fullmatch(text):
            axes = zip("xyz", match.groups()[1:], strict=True)
            fields = {"srid": int(match[1])} | {axis: to_float(x) for axis, x in axes if x}
        elif text.startswith(("{", "point(")):
            fields = read_fields(text.removeprefix("point(").removesuffix(")"))
    if not isinstance(fields, dict):
        return _already(value, "point")
    # The z of a point in two dimensions is null, which would make the whole point null.
    fields = {key.lower(): part for key, part in fields.items() if part is not None}
    if crs and "srid" not in fields:
        fields.setdefault("crs", crs)
    return _call("point", fields)


def to_apparent(value: Any) -> Raw:
    if isinstance(value, Raw):
        return value
    kind = apparent_kind(value) if isinstance(value, str) else None
    if not kind:
        raise _refusal(value, "temporal")
    return to_point(value) if kind == "point" else _call(kind, value)


# The types of --type.
CONVERTERS: dict[str, Callable[[Any], Any]] = {
    "string": to_string,
    "boolean": to_boolean,
    "integer": to_integer,
    "float": to_float,
    **{kind: functools.partial(to_temporal, kind) for kind in TEMPORAL_KINDS},
    "temporal": to_apparent,
    "point": to_point,
}
# Their other names, as in typed headers.
SYNONYMS = {
    **dict.fromkeys(("int", "long", "short", "byte"), "integer"),
    "double": "float",
    "char": "string",
}


def each(convert: Callable[[Any], Any], value: Any) -> Any:
    """Converts a value, or a list's elements."""
    if type(value) is list:
        return [None if element is None else convert(element) for element in value]
    return convert(value)
