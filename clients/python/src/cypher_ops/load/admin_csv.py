"""Reads the CSV that `neo4j-admin database import` takes."""

import functools
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from .._values import make_vector
from . import literals
from .csv_rows import Header, Row
from .model import KEY_SEPARATOR, Entity, Id, LoadError, Options, read_id, shown
from .source import Source

_COLUMN = re.compile(
    r"(?P<name>.*?):\s*(?P<type>\w+)(?P<array>\[\])?"
    r"(?P<before>\{.*\})?(?:\((?P<space>.*)\))?(?P<after>\{.*\})?"
)
_ID_ROLES = ("id", "start_id", "end_id")
_ROLES = (*_ID_ROLES, "type", "label", "ignore")
_BITS = {"byte": 8, "short": 16, "int": 32}
_COORDINATE_TYPES = {
    "byte": "INTEGER8",
    "short": "INTEGER16",
    "int": "INTEGER32",
    "long": "INTEGER64",
    "float": "FLOAT32",
    "double": "FLOAT64",
}


@dataclass
class _Column:
    index: int
    name: str
    type: str
    is_array: bool
    space: str
    options: dict[str, Any]


def _column(index: int, heading: str) -> _Column:
    match = _COLUMN.fullmatch(heading)
    if not match:
        return _Column(index, heading, "string", False, "", {})
    options = literals.read_fields(match["before"] or match["after"] or "{}")
    return _Column(
        index,
        match["name"].strip(),
        match["type"].lower(),
        bool(match["array"]),
        match["space"] or "",
        {key.lower(): str(value) for key, value in options.items()},
    )


def is_marker(heading: str) -> bool:
    match = _COLUMN.fullmatch(heading)
    return bool(match and match["type"].lower() in _ID_ROLES)


class AdminReader:
    def __init__(self, source: Source, header: Header, options: Options) -> None:
        self._source = source
        self._header = header
        self._options = options
        self._odd_booleans: dict[str, str] = {}
        try:
            columns = [_column(index, heading) for index, heading in enumerate(header.names)]
            self._roles = {role: [c for c in columns if c.type == role] for role in _ROLES}
            self._properties = [
                (column, self._converter(column))
                for column in columns
                if column.type not in _ROLES or (column.type == "id" and column.name)
            ]
            self._check_roles()
        except ValueError as error:
            raise LoadError(str(error), header.source, header.line) from None

    def _check_roles(self) -> None:
        roles = self._roles
        if roles["start_id"] or roles["end_id"]:
            for role in "start_id", "end_id", "type":
                if not roles[role]:
                    raise ValueError(f"a file of relationships needs a column :{role.upper()}")
        names = [column.name for column, _ in self._properties if column.name]
        if twice := {name for name in names if names.count(name) > 1}:
            raise ValueError(f"the header has the property {shown(min(twice))} twice")

    def _converter(self, column: _Column) -> Callable[[str], Any]:
        kind, options = column.type, column.options
        if kind == "id":
            kind = options.get("id-type", "string").lower()
        delimiter = self._options.array_delimiter
        convert: Callable[[str], Any]
        if column.name in self._options.types:
            convert = str
        elif kind == "boolean":
            convert = functools.partial(self._boolean, column.name)
        elif kind in _BITS:
            convert = functools.partial(literals.to_integer, bits=_BITS[kind])
        elif kind == "point":
            convert = functools.partial(literals.to_point, crs=options.get("crs"))
        elif kind in literals.TEMPORAL_KINDS:
            convert = functools.partial(literals.to_temporal, kind, zone=options.get("timezone"))
        elif kind == "vector" and options.get("coordinatetype") in _COORDINATE_TYPES:
            name = _COORDINATE_TYPES[options["coordinatetype"]]
            return lambda text: literals.exact(make_vector(text.split(delimiter), name))
        elif (kind := literals.SYNONYMS.get(kind, kind)) in literals.CONVERTERS:
            convert = literals.CONVERTERS[kind]
        else:
            raise ValueError(f"the column {shown(column.name)} has the unknown type {shown(kind)}")
        if column.is_array:
            return lambda text: [convert(element) for element in text.split(delimiter)]
        return convert

    def _boolean(self, name: str, text: str) -> bool:
        word = text.strip()
        if word != "true" and word.lower() != "false":
            self._odd_booleans.setdefault(name, word)
        return word == "true"

    def entities(self, rows: Iterable[Row]) -> Iterator[Entity]:
        for row in rows:
            try:
                yield self._entity(row)
            except ValueError as error:
                raise self._source.error(str(error), row.line) from None
        self._source.notes += [
            f"{shown(word)} in {shown(name)} became false: for neo4j-admin, only true is true."
            " With --type NAME=boolean, TRUE is true too, and any other word is refused."
            for name, word in self._odd_booleans.items()
        ]

    def _entity(self, row: Row) -> Entity:
        roles, fields = self._roles, row.fields
        entity = Entity(
            row.line, self._id(roles["id"], fields) if roles["id"] else None, self._values(row)
        )
        if roles["type"] and roles["start_id"]:
            entity.type = fields[roles["type"][0].index].strip()
            if not entity.type:
                raise ValueError("a relationship needs a type")
            entity.start = self._id(roles["start_id"], fields)
            entity.end = self._id(roles["end_id"], fields)
        else:
            labels = [column.options.get("label", "") for column in roles["id"]]
            for column in roles["label"]:
                labels += fields[column.index].split(self._options.array_delimiter)
            entity.labels = [label.strip() for label in labels if label.strip()]
        return entity

    @staticmethod
    def _id(columns: list[_Column], fields: list[str]) -> Id:
        """Several columns make up a composite id."""
        parts = [fields[column.index].strip() for column in columns]
        return read_id(KEY_SEPARATOR.join(parts) if all(parts) else "", columns[0].space)

    def _is_string(self, column: _Column) -> bool:
        """Only a string can be blank; any other blank field is an absent property."""
        kind = self._options.types.get(column.name, column.type)
        return kind == "string" and not column.is_array and bool(column.name)

    def _values(self, row: Row) -> dict[str, Any]:
        properties = {}
        empty_strings = row.quoted_empty_fields(self._header.delimiter)
        for column, convert in self._properties:
            text = row.fields[column.index]
            if not text.strip() and not (
                self._is_string(column) and (text or column.index in empty_strings)
            ):
                continue
            if not column.name:
                raise ValueError(f"column {column.index + 1} has a value but no name")
            try:
                properties[column.name] = convert(text)
            except (ValueError, OverflowError) as error:
                raise ValueError(f"property {shown(column.name)}: {error}") from None
        return properties
