"""The column types for SQLAlchemy.  Importing this module makes reflection find them."""

import functools
import weakref
from collections.abc import Callable
from typing import Any

from sqlalchemy import Boolean, Connection, Engine, Integer, Text, and_, event, func, true
from sqlalchemy.dialects.postgresql.base import ischema_names
from sqlalchemy.engine import Dialect
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql import operators
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.expression import (
    BindParameter,
    ClauseElement,
    ColumnElement,
    FunctionElement,
    cast,
    literal,
)
from sqlalchemy.types import TypeEngine, UserDefinedType

from . import _drivers
from ._parser import loads, loads_narrow
from ._printer import dumps

__all__ = ["CYPHER", "CYPHER_DURATION", "CYPHER_POINT", "CYPHER_TEMPORAL"]

# The engines whose connections have been through register_cypher.
_decoding: "weakref.WeakSet[Dialect]" = weakref.WeakSet()


@event.listens_for(Engine, "before_cursor_execute")
def _note_registration(connection: Connection, *_: Any) -> None:
    if connection.connection.driver_connection in _drivers.registered:
        _decoding.add(connection.dialect)
    else:
        _decoding.discard(connection.dialect)


def _is_expression(operand: Any) -> bool:
    return isinstance(operand, ClauseElement) or hasattr(operand, "__clause_element__")


def _text(operand: Any) -> Any:
    return operand if _is_expression(operand) else literal(operand, Text)


class CYPHER(UserDefinedType[Any]):
    """Any Cypher value.  Whatever is compared with it, or assigned to it, is a value too."""

    cache_ok = True
    hashable = False
    _name = "cypher"

    class Comparator(UserDefinedType.Comparator[Any]):
        def operate(self, op: Any, *other: Any, **kwargs: Any) -> ColumnElement[Any]:
            if op is operators.getitem:
                path = other[0] if isinstance(other[0], tuple) else other
                return functools.reduce(_Subscript, map(_key, path), self.expr)
            return super().operate(op, *other, **kwargs)

        def _test(self, symbol: str, operand: Any) -> ColumnElement[bool]:
            return self.expr.op(symbol, return_type=Boolean, is_comparison=True)(operand)

        def startswith(self, other: Any, *_: Any, **__: Any) -> ColumnElement[bool]:
            return self._test("^@", _text(other))

        def endswith(self, other: Any, *_: Any, **__: Any) -> ColumnElement[bool]:
            return self._test("@^", _text(other))

        def matches(self, pattern: Any) -> ColumnElement[bool]:
            """Cypher's =~, a match of the whole string."""
            return self._test("=~", _text(pattern))

        def contains(self, other: Any, **_: Any) -> ColumnElement[bool]:
            """Has a dict's properties, or all of a list's elements, or a substring."""
            if isinstance(other, list):
                return and_(true(), *map(self.has, other))
            return (
                self._test("@>", other)
                if isinstance(other, dict)
                else self._test("@@", _text(other))
            )

        def has(self, element: Any) -> ColumnElement[bool]:
            """Cypher's `element IN self`."""
            if _is_expression(element):
                # Only this way round takes a text column.
                test: ColumnElement[bool] = element.bool_op("<@")(self.expr)
                return test
            return self._test("?", element)

        def has_key(self, key: str) -> ColumnElement[bool]:
            return self.expr[key].is_not(None)

        @property
        def astext(self) -> ColumnElement[str]:
            """A string's bare text, for LIKE and the other operators of text."""
            if isinstance(self.expr, _Subscript):
                return _SubscriptAsText(*self.expr.clauses)
            return func.cypher.as_text(self.expr, type_=Text)

    comparator_factory = Comparator

    def get_col_spec(self, **_: Any) -> str:
        return self._name

    def coerce_compared_value(self, op: Any, value: Any) -> TypeEngine[Any]:
        return CYPHER()

    def compare_values(self, x: Any, y: Any) -> bool:
        """Python takes 1, 1.0 and True for the same, which would lose an update."""
        try:
            return dumps(x) == dumps(y)
        except TypeError:
            return x is y

    def bind_expression(self, bindvalue: BindParameter[Any]) -> ColumnElement[Any]:
        # The list of an IN gets its type from the left side, and an empty one can't be cast.
        return bindvalue if bindvalue.expanding else cast(bindvalue, self)

    def bind_processor(self, dialect: Dialect) -> Callable[[Any], str | None]:
        return _drivers.dumped

    def literal_processor(self, dialect: Dialect) -> Callable[[Any], str]:
        quote = Text().dialect_impl(dialect).literal_processor(dialect)
        assert quote
        return lambda value: quote(dumps(value))

    def result_processor(self, dialect: Dialect, coltype: object) -> Callable[[Any], Any]:
        read = loads_narrow if self._name in _drivers.NARROW_TYPES else loads
        return lambda raw: read(raw) if isinstance(raw, str) and dialect not in _decoding else raw


class CYPHER_TEMPORAL(CYPHER):
    """A date, a time or a datetime."""

    cache_ok = True
    _name = "cypher_temporal"


class CYPHER_DURATION(CYPHER):
    """A duration."""

    cache_ok = True
    _name = "cypher_duration"


class CYPHER_POINT(CYPHER):
    """A point."""

    cache_ok = True
    _name = "cypher_point"


for _type in CYPHER, CYPHER_TEMPORAL, CYPHER_DURATION, CYPHER_POINT:
    ischema_names[_type().get_col_spec()] = _type


def _key(key: Any) -> Any:
    """A constant stays one in the SQL, or a generic plan could not match it to an index."""
    if _is_expression(key):
        return key
    if not isinstance(key, str | int):
        raise TypeError(f"a subscript must be a string or an integer, not {key!r}")
    return literal(key, Text if isinstance(key, str) else Integer, literal_execute=True)


class _Subscript(FunctionElement[Any]):
    inherit_cache = True
    type = CYPHER()


class _SubscriptAsText(FunctionElement[str]):
    inherit_cache = True
    type = Text()


@compiles(_Subscript)
@compiles(_SubscriptAsText)
def _compile_subscript(element: FunctionElement[Any], compiler: SQLCompiler, **options: Any) -> str:
    value, key = (
        compiler.process(part.self_group(against=operators.getitem), **options)
        for part in element.clauses
    )
    # Only brackets can be assigned to, and only the arrow reads a temporal's components.
    if getattr(compiler, "isupdate", False) and options.get("include_table") is False:
        return f"{value}[{key}]"
    return f"({value} {'->' if isinstance(element, _Subscript) else '->>'} {key})"
