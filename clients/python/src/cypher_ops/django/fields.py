"""CypherField, and its keys."""

import datetime as dt
import functools
import re
from typing import TYPE_CHECKING, Any

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.fields.mixins import CheckFieldDefaultMixin

from .. import _drivers
from .._parser import loads
from .._printer import dumps
from .._values import Cypher
from .forms import CypherFormField

if TYPE_CHECKING:
    _Field = models.Field[Any, Any]
else:
    _Field = models.Field


class CypherField(CheckFieldDefaultMixin, _Field):
    """A column of the type cypher.  Whatever is assigned to it, or looked up in it, is a value."""

    description = "A Cypher value"
    empty_strings_allowed = False
    _default_hint = ("dict", "{}")

    def db_type(self, connection: Any) -> str:
        return "cypher"

    def deconstruct(self) -> Any:
        name, path, args, kwargs = super().deconstruct()
        return name, path.replace(__name__, "cypher_ops.django"), args, kwargs

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> Any:
        if isinstance(value, str) and connection.connection not in _drivers.registered:
            return loads(value)
        return value

    def get_prep_value(self, value: Any) -> Any:
        # Wrapped, 1 and True stay two items of an IN list, and a list stays one.
        return Cypher(super().get_prep_value(value))

    def get_db_prep_value(self, value: Any, connection: Any, prepared: bool = False) -> Any:
        if hasattr(value, "as_sql"):
            return value
        return _drivers.dumped(value if prepared else self.get_prep_value(value))

    def get_placeholder(self, value: Any, compiler: Any, connection: Any) -> str:
        if not hasattr(value, "as_sql"):
            return "%s::cypher"
        # Text would be read as a literal, so that Value("42") would be stored as a number.
        source = (
            value
            if isinstance(value, models.Value | models.expressions.Col | models.Func)
            else None
        )
        field = getattr(source, "_output_field_or_none", None)
        is_text = isinstance(field, models.CharField | models.TextField)
        return "to_cypher((%s)::text)" if is_text else "%s"

    def get_transform(self, lookup_name: str) -> Any:
        return super().get_transform(lookup_name) or functools.partial(KeyTransform, lookup_name)

    def value_from_object(self, obj: models.Model) -> Any:
        value = super().value_from_object(obj)
        # Serializers write these themselves, as plain strings, unless they are hidden.
        return Cypher(value) if isinstance(value, dt.date | dt.time) else value

    def value_to_string(self, obj: models.Model) -> str:
        return dumps(self.value_from_object(obj))

    def to_python(self, value: Any) -> Any:
        """Reads what value_to_string writes into a fixture."""
        try:
            return loads(value) if isinstance(value, str) else value
        except ValueError as error:
            raise ValidationError(str(error), code="invalid") from None

    def clean(self, value: Any, model_instance: models.Model | None) -> Any:
        """Without to_python, since a string on a model is a string."""
        try:
            dumps(value)
        except (TypeError, ValueError) as error:
            raise ValidationError(str(error), code="invalid") from None
        self.validate(value, model_instance)
        self.run_validators(value)
        return value

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return super().formfield(*args, **{"form_class": CypherFormField, **kwargs})


class KeyTransform(models.Transform):
    """`props__name` or, with digits, `props__tags__0`."""

    output_field = CypherField()

    def __init__(self, key: str, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.key = int(key) if re.fullmatch(r"-?[0-9]+", key) else key

    def as_sql(self, compiler: Any, connection: Any, *_: Any, arrow: str = "->", **__: Any) -> Any:
        sql, params = compiler.compile(self.lhs)
        return f"({sql} {arrow} %s)", (*params, self.key)
