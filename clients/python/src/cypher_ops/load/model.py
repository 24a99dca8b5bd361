"""What the readers yield, and how they refuse."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

import msgspec

from .._values import INTEGERS

# An id that is no integer, or that belongs to an id space, is a key: the space, this, and the id.
KEY_SEPARATOR = "\x1f"
Id = int | str

_SHORT_INTEGER = re.compile(r"[1-9][0-9]{0,17}").fullmatch
_INTEGER_ID = re.compile(r"(?:\d+:[-0-9a-f]{36}:)?(0|-?[1-9]\d{0,18})", re.ASCII)


class Entity(msgspec.Struct, gc=False):
    """A node, or with a type a relationship.

    A property that JSON has no form for is a msgspec.Raw, which holds its Cypher text.
    """

    line: int
    id: Id | None
    properties: dict[str, Any]
    labels: list[str] | None = None
    type: str | None = None
    start: Id | None = None
    end: Id | None = None
    # Whether the format writes a point as a map.
    has_point_maps: bool = False


@dataclass
class Options:
    """What the command line says about reading."""

    types: dict[str, str] = field(default_factory=dict)
    encoding: str | None = None
    array_delimiter: str = ";"
    json_escapes: bool = False


class LoadError(Exception):
    """A refusal, as the user reads it."""

    def __init__(self, cause: str, source: str = "", line: int = 0) -> None:
        place = f"{source}, line {line}" if line else source
        super().__init__(f"{place}: {cause}" if place else cause)


def shown(value: Any) -> str:
    """A value from a file, fit for a message."""
    if isinstance(value, msgspec.Raw):
        text = bytes(value).decode()
    else:
        text = json.dumps(value, ensure_ascii=False, default=shown)
    return text if len(text) <= 80 else f"{text[:77]}..."


def read_id(given: Any, space: str = "") -> Id:
    """An integer for 17, "17" and the element id "4:<uuid>:17"; a key for other text."""
    if type(given) is str and not space and _SHORT_INTEGER(given):
        return int(given)
    if type(given) is int:
        given = str(given)
    if type(given) is not str or not given:
        raise ValueError("an id is missing" if given in (None, "") else f"{shown(given)} is no id")
    if not space and (match := _INTEGER_ID.fullmatch(given)):
        number = int(match[1])
        if number in INTEGERS:
            return number
    return f"{space}{KEY_SEPARATOR}{given}"


def shown_id(given: Id | None) -> str:
    if not isinstance(given, str):
        return str(given)
    space, _, text = given.partition(KEY_SEPARATOR)
    return shown(text) + (f" of the id space {shown(space)}" if space else "")
