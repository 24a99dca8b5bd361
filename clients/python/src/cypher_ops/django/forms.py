"""Edits a value as Cypher text."""

from typing import Any

from django import forms

from .._parser import loads
from .._printer import dumps


class _Typed(str):
    """What the user typed, to be shown again as it is."""

    __slots__ = ()


class CypherFormField(forms.Field):
    widget = forms.Textarea
    # An empty map, list or string is a value.
    empty_values = [None]  # noqa: RUF012

    def to_python(self, value: Any) -> Any:
        if self.disabled:
            return value
        if value is None or not value.strip():
            return None
        try:
            return loads(value)
        except ValueError as error:
            raise forms.ValidationError(f"Enter a Cypher value: {error}.", code="invalid") from None

    def bound_data(self, data: Any, initial: Any) -> Any:
        return initial if self.disabled else _Typed(data or "")

    def prepare_value(self, value: Any) -> Any:
        return value if value is None or isinstance(value, _Typed) else dumps(value)

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            return not self.disabled and dumps(initial) != dumps(self.to_python(data))
        except (forms.ValidationError, ValueError):
            return True
