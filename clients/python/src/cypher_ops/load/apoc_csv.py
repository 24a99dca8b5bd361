"""Reads the CSV of apoc.export.csv.all, with or without useTypes."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from .._values import INTEGERS
from . import literals
from .csv_rows import Header, Row
from .json_stream import decode_at
from .model import Entity, Options, read_id, shown
from .source import Source
from .spool import spooled

_OWN_COLUMN = re.compile(r"(_id|_labels|_start|_end|_type)(:\w+)?", re.IGNORECASE)
# As Java prints them, so that 01234 and 1.50 are strings.
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,18}")
_FLOAT = re.compile(
    r"-?(?:(?:0|[1-9]\d*)\.(?:0|\d*[1-9])(?:E[-+]?\d{1,3})?|Infinity)|NaN", re.ASCII
)


def is_marker(heading: str) -> bool:
    return heading.partition(":")[0].lower() in ("_id", "_start")


def is_apoc_header(header: Header) -> bool:
    own = {match[1].lower() for name in header.names if (match := _OWN_COLUMN.fullmatch(name))}
    return own >= {"_id", "_labels"} or own >= {"_start", "_end", "_type"}


def _scalar_kind(text: str) -> str:
    if text.lower() in ("true", "false"):
        return "boolean"
    is_number = int(text) in INTEGERS if _INTEGER.fullmatch(text) else _FLOAT.fullmatch(text)
    return "number" if is_number else "string"


def _number(value: Any) -> Any:
    is_integer = str(value).strip().lstrip("-").isdigit()
    return literals.to_integer(value) if is_integer else literals.to_float(value)


def _structured(text: str) -> Any:
    """The list or the point map that this text is the JSON of, or else the text."""
    if text[0] in "[{":
        try:
            value, end = decode_at(text)
        except (ValueError, RecursionError):
            return text
        if end == len(text) and (type(value) is list or literals.is_point_map(value)):
            return value
    return text


class ApocReader:
    def __init__(self, source: Source, header: Header, options: Options) -> None:
        self._source = source
        self._options = options
        self._own: dict[str, int] = {}
        # By index, since nodes and relationships each have their own column for a name.
        self._names: dict[int, str] = {}
        self._kinds: dict[int, str] = {}
        self._has_types = False
        for index, heading in enumerate(header.names):
            name, _, suffix = heading.rpartition(":")
            kind = suffix.removesuffix("[]").lower()
            # APOC 5 calls a float "int" too.
            kind = "number" if kind == "int" else literals.SYNONYMS.get(kind, kind)
            if own := _OWN_COLUMN.fullmatch(heading):
                self._own[own[1].lower()] = index
                self._has_types |= bool(own[2])
            elif name and (kind in literals.CONVERTERS or kind in ("number", "list")):
                self._names[index], self._kinds[index] = name, kind
                self._has_types = True
            else:
                self._names[index] = heading

    def entities(self, rows: Iterable[Row]) -> Iterator[Entity]:
        numbered = ((row.line, row.fields) for row in rows)
        for line, fields in spooled(self._guessing_kinds(numbered)):
            try:
                yield self._entity(line, fields)
            except ValueError as error:
                raise self._source.error(str(error), line) from None

    def _guessing_kinds(
        self, rows: Iterable[tuple[int, list[str]]]
    ) -> Iterator[tuple[int, list[str]]]:
        """An untyped column is of booleans, or of numbers, if all its values are.

        With useTypes only of booleans, as APOC then marks numbers but not those.
        """
        kinds = self._kinds
        untyped = [index for index in self._names if index not in kinds]
        unfilled = {index for index, kind in kinds.items() if kind == "number"}
        for row in rows:
            fields = row[1]
            unfilled = {index for index in unfilled if not fields[index]}
            for index in untyped:
                if fields[index] and kinds.get(index) != "string":
                    kind = _scalar_kind(fields[index])
                    fits = kinds.get(index, kind) == kind and (
                        kind == "boolean" or not self._has_types
                    )
                    kinds[index] = kind if fits else "string"
            yield row
        self._note(
            "These have no type in the header, and were read as the numbers or booleans that all"
            " their values look like: {}. --type NAME=string keeps one as text.",
            [i for i in untyped if kinds.get(i, "string") != "string"],
        )
        self._note(
            "These have no values, as APOC 5.26 leaves numbers out with useTypes: {}."
            " Export without it, or as JSON.",
            unfilled,
        )

    def _note(self, text: str, columns: Iterable[int]) -> None:
        if names := {self._names[index] for index in columns} - self._options.types.keys():
            self._source.notes.append(text.format(", ".join(map(shown, sorted(names)))))

    def _entity(self, line: int, fields: list[str]) -> Entity:
        own = {name: fields[index].strip() for name, index in self._own.items()}
        entity = Entity(line, None, {}, has_point_maps=True)
        if own.get("_start") or own.get("_end") or own.get("_type"):
            entity.type = own.get("_type")
            if not (entity.type and own.get("_start") and own.get("_end")):
                raise ValueError("a relationship needs _start, _end and _type")
            entity.start, entity.end = read_id(own["_start"]), read_id(own["_end"])
            entity.id = read_id(own["_id"]) if own.get("_id") else None
        else:
            entity.id = read_id(own.get("_id"))
            entity.labels = [label for label in own.get("_labels", "").split(":") if label]

        for index, name in self._names.items():
            if not fields[index]:
                continue
            if not name or name in entity.properties:
                raise ValueError(f"column {index + 1} has a value, but no name of its own")
            try:
                entity.properties[name] = self._value(index, fields[index])
            except ValueError as error:
                raise ValueError(f"property {shown(name)}: {error}") from None
        return entity

    def _value(self, index: int, text: str) -> Any:
        if asked := self._options.types.get(self._names[index]):
            return text if asked == "string" else _structured(text)
        kind = self._kinds.get(index, "string")
        # APOC marks no list or point in the header.
        value = _structured(text)
        if kind == "number":
            return literals.each(_number, value)
        return (
            value if kind in ("string", "list") else literals.each(literals.CONVERTERS[kind], value)
        )
