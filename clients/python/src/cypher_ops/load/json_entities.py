"""Finds the nodes and relationships in JSON, by their shapes, in whatever rows, lists or paths."""

import base64
import functools
import re
import uuid
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from .._values import make_vector, signed_bytes
from . import literals
from .json_stream import Piece
from .model import Entity, read_id, shown
from .source import Source

Shape = Callable[[int, dict[str, Any]], Entity]

_ID_KEYS = ("id", "identity", "elementId")
_ENDS = (("start", "end"), ("startNode", "endNode"), ("startNodeElementId", "endNodeElementId"))
_ENTITY_KEYS = {"type", "labels", "label", "properties", *_ID_KEYS, *(k for e in _ENDS for k in e)}


def entities_in(
    source: Source, pieces: Iterable[Piece], is_at_top: Callable[[], bool] = lambda: False
) -> Iterator[Entity]:
    is_empty = True
    # A query's row may hold no entity, but where each line is one, any other line is a mistake.
    has_bare_entities, stray_line = False, 0
    for line, value in pieces:
        try:
            if type(value) is dict and (shape := shape_of(value)):
                is_empty = False
                has_bare_entities = has_bare_entities or is_at_top()
                yield shape(line, value)
                continue
            _refuse_failed_query(value)
            found = list(_search(line, value))
        except (ValueError, RecursionError) as error:
            raise source.error(str(error), line) from None
        if found:
            is_empty = False
        elif not stray_line and is_at_top():
            stray_line = line
        yield from found
    if has_bare_entities and stray_line:
        raise source.error("this is no node or relationship, as the other lines are", stray_line)
    if is_empty:
        raise source.error(
            "no node or relationship with an id is in this file: export whole nodes and"
            " relationships, not their properties",
            1,
        )


def is_entity(value: Any) -> bool:
    return type(value) is dict and shape_of(value) is not None


def _refuse_failed_query(value: Any) -> None:
    """The Query API can report a failure after it has sent part of the rows."""
    errors = value.get("errors") if type(value) is dict else None
    if type(errors) is list and errors and type(errors[0]) is dict and "code" in errors[0]:
        raise ValueError(f"the query that wrote this file failed: {shown(errors[0])}")


def _search(line: int, value: Any) -> Iterator[Entity]:
    if type(value) is dict:
        if shape := shape_of(value):
            yield shape(line, value)
            return
        value = list(value.values())
    if type(value) is list:
        for element in value:
            if type(element) in (dict, list):
                yield from _search(line, element)


def shape_of(value: dict[str, Any]) -> Shape | None:
    kind = value.get("type")
    if kind == "node" and "id" in value and "start" not in value:
        return _node
    if "_element_id" in value:
        return _typed
    if kind is None and "id" in value and "properties" in value and type(value.get("label")) is str:
        return _age
    if type(kind) is str and any(start in value or end in value for start, end in _ENDS):
        if kind == "relationship" or "properties" in value or _has_id(value):
            return _relationship
    elif value.keys() <= _ENTITY_KEYS:
        if kind == "relationship":
            return _relationship
        if kind == "node" or (kind is None and "labels" in value and _has_id(value)):
            return _node
        if type(kind) is str and _has_id(value) and ("labels" in value or "properties" in value):
            return _unknown
    return None


def _has_id(value: dict[str, Any]) -> bool:
    return any(key in value for key in _ID_KEYS)


def _id(value: Any) -> Any:
    """An entity's id.  APOC repeats the whole node for the end of a relationship."""
    if type(value) is dict:
        for key in _ID_KEYS:
            if key in value:
                return read_id(value[key])
        value = None
    return read_id(value)


def _properties(given: Any) -> dict[str, Any]:
    if type(given) is dict:
        return given
    if given is None:
        return {}
    raise ValueError(f"the properties must be a map, not {shown(given)}")


def _labels(given: Any) -> list[str]:
    if given is None:
        return []
    if type(given) is list:
        for label in given:
            if type(label) is not str:
                break
        else:
            return given
    raise ValueError(f"the labels must be a list of strings, not {shown(given)}")


def _type(given: Any) -> str:
    if type(given) is str and given:
        return given
    raise ValueError(f"a relationship needs a type, and has {shown(given)}")


def _node(line: int, node: dict[str, Any]) -> Entity:
    properties, labels = _properties(node.get("properties")), _labels(node.get("labels"))
    return Entity(
        line,
        read_id(node["id"]) if "id" in node else _id(node),
        properties,
        labels,
        has_point_maps=True,
    )


def _relationship(line: int, one: dict[str, Any]) -> Entity:
    start, end = next((ends for ends in _ENDS if ends[0] in one or ends[1] in one), _ENDS[0])
    if one.get(start) is None or one.get(end) is None:
        raise ValueError("a relationship needs a start and an end")
    is_apoc = one["type"] == "relationship" and "identity" not in one and "elementId" not in one
    return Entity(
        line,
        _id(one) if _has_id(one) else None,
        _properties(one.get("properties")),
        type=_type(one.get("label") if is_apoc else one["type"]),
        start=_id(one[start]),
        end=_id(one[end]),
        has_point_maps=True,
    )


def _unknown(line: int, value: dict[str, Any]) -> Entity:
    raise ValueError(f'the type must be "node" or "relationship", not {shown(value["type"])}')


def _age(line: int, value: dict[str, Any]) -> Entity:
    entity = Entity(line, read_id(value["id"]), _properties(value["properties"]))
    if "start_id" in value or "end_id" in value:
        entity.type = _type(value["label"])
        entity.start, entity.end = read_id(value.get("start_id")), read_id(value.get("end_id"))
    else:
        entity.labels = [value["label"]] if value["label"] else []
    return entity


def _typed(line: int, value: dict[str, Any]) -> Entity:
    """The Query API's typed JSON."""
    entity = Entity(line, read_id(value["_element_id"]), {})
    for key, typed in _properties(value.get("_properties")).items():
        try:
            entity.properties[key] = _typed_value(typed)
        except ValueError as error:
            raise ValueError(f"property {shown(key)}: {error}") from None
    if "_type" in value:
        entity.type = _type(value["_type"])
        entity.start = read_id(value.get("_start_node_element_id"))
        entity.end = read_id(value.get("_end_node_element_id"))
    else:
        entity.labels = _labels(value.get("_labels"))
    return entity


def _typed_value(typed: Any) -> Any:
    try:
        return _TYPED_VALUES[typed["$type"]](typed["_value"])
    except (KeyError, TypeError, AttributeError, OverflowError):
        raise ValueError(f"{shown(typed)} is no typed value that a property can have") from None


_TYPED_VALUES: dict[str, Callable[[Any], Any]] = {
    "Null": lambda _: None,
    "Boolean": literals.to_boolean,
    "Integer": literals.to_integer,
    "Float": literals.to_float,
    "String": literals.to_string,
    "Base64": lambda text: signed_bytes(base64.b64decode(text, validate=True)),
    "List": lambda values: [_typed_value(value) for value in values],
    "Map": lambda entries: {key: _typed_value(value) for key, value in entries.items()},
    "Point": literals.to_point,
    "Vector": lambda vector: literals.exact(
        make_vector(
            vector["coordinates"], re.sub(r"^INT(?=\d)", "INTEGER", vector["coordinatesType"])
        )
    ),
    "UUID": lambda text: literals.exact(uuid.UUID(text)),
    **{
        name: functools.partial(literals.to_temporal, kind)
        for name, kind in {
            "Date": "date",
            "Time": "time",
            "LocalTime": "localtime",
            "DateTime": "datetime",
            "ZonedDateTime": "datetime",
            "OffsetDateTime": "datetime",
            "LocalDateTime": "localdatetime",
            "Duration": "duration",
        }.items()
    },
}
