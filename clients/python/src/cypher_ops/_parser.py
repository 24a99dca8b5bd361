"""Reads what the extension's types print, and JSON."""

import functools
import math
import re
import uuid
from collections.abc import Callable, Iterator
from typing import Any

from ._graph import Node, Path, Relationship
from ._temporal import INSTANT_KINDS, Instant, parse_duration, parse_temporal
from ._tree import Branch, fold
from ._values import COORDINATE_TYPES, make_point, make_vector

_QUOTED = r""" "[^"\\]*(?:\\.[^"\\]*)*" | '[^'\\]*(?:\\.[^'\\]*)*' """
_KEY = re.compile(rf"\s* (?: (\w+) | ((?:`[^`]*`)+) | ({_QUOTED}) ) \s* :", re.VERBOSE | re.DOTALL)
_VALUE = re.compile(
    rf"""\s* (?: (?P<string> {_QUOTED} )
               | (?P<float> -?\d+ (?: \.\d+ (?:[eE][-+]?\d+)? | [eE][-+]?\d+ ) )
               | (?P<integer> -?\d+ )
               | (?P<call> \w+ ) \s* \(
               | (?P<word> -?\w+ )
               | (?P<list> \[ )
               | (?P<map> \{{ ) )""",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
_PUNCTUATION = re.compile(r"\s*([,\]})]?)")
_ESCAPE = re.compile(r"((?:\\u[0-9a-fA-F]{4})+)|\\(.)", re.DOTALL)
_ESCAPED = dict(zip("bfnrt\"'\\/", "\b\f\n\r\t\"'\\/", strict=True))
_WORDS = {
    "null": None,
    "true": True,
    "false": False,
    "nan": math.nan,
    "infinity": math.inf,
    "-infinity": -math.inf,
}


def loads(text: str | bytes) -> Any:
    """The value whose output form, or JSON, this is."""
    return _Parser(text if isinstance(text, str) else str(text, "utf-8")).parse()


def loads_narrow(text: str) -> Any:
    """Reads the output of a narrow type, in which a temporal is bare."""
    if text.endswith(")"):
        return loads(text)
    value = parse_temporal(text)
    return value.to_python() if isinstance(value, Instant) else value


def _unescape(escape: re.Match[str]) -> str:
    if escape[1]:
        return bytes.fromhex(escape[1].replace("\\u", "")).decode("utf-16-be")
    return _ESCAPED.get(escape[2], escape[0])


def _string(quoted: str) -> str:
    return _ESCAPE.sub(_unescape, quoted[1:-1]) if "\\" in quoted else quoted[1:-1]


def _instant(kind: str, text: str) -> Any:
    instant = Instant.parse(text)
    if instant.kind != kind:
        raise ValueError(f"{text!r} is a {instant.kind}")
    return instant.to_python()


def _point(fields: dict[str, Any]) -> Any:
    return make_point(fields["srid"], [fields[axis] for axis in "xyz" if axis in fields])


def _vector(coordinates: list[Any], dimension: int, type_name: str) -> Any:
    if len(coordinates) != dimension:
        raise ValueError(f"there are {len(coordinates)} coordinates, not {dimension}")
    return make_vector(coordinates, type_name)


_CONSTRUCTORS: dict[str, Callable[..., Any]] = {
    **{kind: functools.partial(_instant, kind) for kind in INSTANT_KINDS},
    "duration": parse_duration,
    "point": _point,
    "vector": _vector,
    "uuid": uuid.UUID,
    "node": Node,
    "relationship": Relationship,
    "path": Path,
}


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

    def parse(self) -> Any:
        value = fold("", self.value)
        if self.text[self.position :].strip():
            raise self.expected("the end of the text")
        return value

    def expected(self, what: str) -> ValueError:
        return ValueError(f"expected {what} at position {self.position + 1} of Cypher text")

    def value(self, inside: str) -> Any:
        """Reads a scalar, or opens a container.  `inside` names the call around it, if any."""
        match = _VALUE.match(self.text, self.position)
        if not match:
            raise self.expected("a value")
        kind = match.lastgroup or ""
        token = match[kind]
        if kind == "word":
            if inside == "vector" and token in COORDINATE_TYPES:
                kind, token = "string", f'"{token}"'
            elif token.lower() not in _WORDS:
                raise self.expected("a value")
        elif kind == "call" and token.lower() not in _CONSTRUCTORS:
            raise self.expected("a value")
        self.position = match.end()

        if kind == "string":
            return _string(token)
        if kind == "integer":
            return int(token)
        if kind == "float":
            return float(token)
        if kind == "word":
            return _WORDS[token.lower()]
        if kind == "list":
            return Branch(self.items("]"), list)
        if kind == "map":
            keys: list[str] = []
            return Branch(self.entries(keys), lambda values: dict(zip(keys, values, strict=True)))
        name = token.lower()
        return Branch(self.items(")", name), functools.partial(self.construct, name))

    def accept(self, punctuation: str) -> bool:
        match = _PUNCTUATION.match(self.text, self.position)
        if not match or match[1] != punctuation:
            return False
        self.position = match.end()
        return True

    def items(self, closing: str, inside: str = "") -> Iterator[str]:
        """Yields each time that the text is at the start of an item."""
        if self.accept(closing):
            return
        yield inside
        while self.accept(","):
            yield inside
        if not self.accept(closing):
            raise self.expected(f'"," or "{closing}"')

    def entries(self, keys: list[str]) -> Iterator[str]:
        for inside in self.items("}"):
            match = _KEY.match(self.text, self.position)
            if not match:
                raise self.expected("a key")
            name, backticked, quoted = match.groups()
            keys.append(
                name or (_string(quoted) if quoted else backticked[1:-1].replace("``", "`"))
            )
            self.position = match.end()
            yield inside

    def construct(self, name: str, arguments: list[Any]) -> Any:
        try:
            return _CONSTRUCTORS[name](*arguments)
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError) as error:
            where = f"before position {self.position + 1} of Cypher text"
            raise ValueError(f"invalid {name} {where}: {error}") from None
