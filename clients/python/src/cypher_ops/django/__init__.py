"""The model field for Django, and the migration that installs the extension."""

from django.contrib.postgres.operations import CreateExtension

from .fields import CypherField
from .forms import CypherFormField
from .lookups import register_lookups

__all__ = ["CypherExtension", "CypherField", "CypherFormField"]

register_lookups()


class CypherExtension(CreateExtension):
    def __init__(self) -> None:
        super().__init__("cypher_ops")
