"""The look-ups whose SQL differs from a plain column's, as that of exact, in and gt doesn't."""

from typing import Any

from django.db import models
from django.db.models import lookups

from .._printer import dumps
from .fields import CypherField, KeyTransform

Sql = tuple[str, tuple[Any, ...]]


class _Operator(models.Lookup):  # type: ignore[type-arg]
    """An operator whose right side is text or an expression."""

    prepare_rhs = False
    symbol: str

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        left, left_params = self.process_lhs(compiler, connection)
        right, right_params = self.process_rhs(compiler, connection)
        return f"{left} {self.symbol} {right}", (*left_params, *right_params)

    def for_each(self, compiler: Any, connection: Any, test: str, joint: str, items: Any) -> Sql:
        """Joins by AND or OR a test with {} for the left side and %s for each item."""
        left, params = self.process_lhs(compiler, connection)
        sql = f" {joint} ".join([test.format(left)] * len(items)) or str(joint == "AND")
        return f"({sql})", tuple(param for item in items for param in (*params, item))


class StartsWith(_Operator):
    lookup_name = "startswith"
    symbol = "^@"


class EndsWith(_Operator):
    lookup_name = "endswith"
    symbol = "@^"


class Matches(_Operator):
    """Cypher's =~, a match of the whole string."""

    lookup_name = "matches"
    symbol = "=~"


class Contains(_Operator):
    """Has a dict's properties, or all of a list's elements, or a substring."""

    lookup_name = "contains"
    symbol = "@@"

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if isinstance(self.rhs, dict):
            return self.for_each(compiler, connection, "{} @> %s::cypher", "AND", [dumps(self.rhs)])
        if isinstance(self.rhs, list):
            elements = [None if item is None else dumps(item) for item in self.rhs]
            return self.for_each(compiler, connection, "{} ? %s::cypher", "AND", elements)
        if self.rhs_is_direct_value() and not isinstance(self.rhs, str):
            raise TypeError("contains takes a dict, a list of elements or a substring")
        return super().as_sql(compiler, connection)


class HasKeys(_Operator):
    lookup_name = "has_keys"
    joint = "AND"

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        keys = [self.rhs] if isinstance(self.rhs, str) else list(self.rhs)
        return self.for_each(compiler, connection, "({} -> %s) IS NOT NULL", self.joint, keys)


class HasKey(HasKeys):
    lookup_name = "has_key"


class HasAnyKeys(HasKeys):
    lookup_name = "has_any_keys"
    joint = "OR"


class _AsText(models.Transform):
    output_field = models.TextField()
    function = "cypher.as_text"

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        if isinstance(self.lhs, KeyTransform):
            return self.lhs.as_sql(compiler, connection, arrow="->>")
        return super().as_sql(compiler, connection, *args, **kwargs)


def _on_text(lookup: Any) -> Any:
    """Django's own look-up, on a string's bare text rather than its quoted form."""

    def __init__(self: Any, lhs: Any, rhs: Any) -> None:
        lookup.__init__(self, _AsText(lhs), rhs)

    return type(lookup.__name__, (lookup,), {"__init__": __init__, "__module__": __name__})


IExact = _on_text(lookups.IExact)
IContains = _on_text(lookups.IContains)
IStartsWith = _on_text(lookups.IStartsWith)
IEndsWith = _on_text(lookups.IEndsWith)
Regex = _on_text(lookups.Regex)
IRegex = _on_text(lookups.IRegex)


def register_lookups() -> None:
    operators = StartsWith, EndsWith, Matches, Contains, HasKey, HasKeys, HasAnyKeys
    for lookup in *operators, IExact, IContains, IStartsWith, IEndsWith, Regex, IRegex:
        CypherField.register_lookup(lookup)
