"""Gives properties the types that the user asks for, and notices strings that look like others."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from msgspec import Raw

from .literals import CONVERTERS, each, is_point_map, to_point
from .model import Entity, LoadError, shown
from .spelling import PATTERNS, apparent_kind

_SCALARS = {str, int, float, bool}
# Past this many names, which only generated keys reach, no new one is watched.
_MOST_WATCHED = 100_000


class Typer:
    def __init__(self, types: Mapping[str, str]) -> None:
        self._types = types
        self.unused = set(types)
        # The kinds that a property's strings spell, while all its values spell one.
        self._apparent: dict[str, set[str]] = {}
        # For each of those, the test for its latest value's kind.
        self._spelled_alike: dict[str, Callable[[str], object]] = {}
        self._plain: set[str] = set()

    def apparent_types(self) -> dict[str, str]:
        """For each property whose values all look like temporals or points, the type that fits."""
        return {
            key: min(kinds) if len(kinds) == 1 else "temporal"
            for key, kinds in sorted(self._apparent.items())
            if kinds
        }

    def typed(self, source: str, entities: Iterable[Entity]) -> Iterator[Entity]:
        plain, spelled_alike = self._plain, self._spelled_alike
        for entity in entities:
            properties = entity.properties
            has_null = False
            for key, value in properties.items():
                # Nearly every value takes one of these two short cuts.
                if key in plain:
                    if type(value[0] if type(value) is list and value else value) in _SCALARS:
                        continue
                elif key in spelled_alike and type(value) is str and spelled_alike[key](value):
                    continue
                if value is None:
                    has_null = True
                    continue
                try:
                    properties[key] = self._value(key, value, entity.has_point_maps)
                except UnicodeError:
                    pass  # It fails again when it is written, with a better message.
                except ValueError as error:
                    raise LoadError(
                        f"property {shown(key)}: {error}", source, entity.line
                    ) from None
            if has_null:
                entity.properties = {k: v for k, v in properties.items() if v is not None}
            yield entity

    def _value(self, key: str, value: Any, has_point_maps: bool) -> Any:
        if key in self._types:
            self.unused.discard(key)
            return each(CONVERTERS[self._types[key]], value)
        elements = value if type(value) is list else (value,)
        if (
            has_point_maps
            and elements
            and type(elements[0]) is dict
            and all(map(is_point_map, elements))
        ):
            return each(to_point, value)
        if key not in self._plain:
            self._watch(key, elements)
        return value

    def _watch(self, key: str, elements: Iterable[Any]) -> None:
        kinds = self._apparent.get(key)
        if kinds is None:
            if len(self._plain) + len(self._apparent) >= _MOST_WATCHED:
                return
            kinds = self._apparent[key] = set()
        for element in elements:
            if type(element) is str and (kind := apparent_kind(element)):
                kinds.add(kind)
                self._spelled_alike[key] = PATTERNS[kind].fullmatch
            elif type(element) is not Raw:
                del self._apparent[key]
                self._plain.add(key)
                return
