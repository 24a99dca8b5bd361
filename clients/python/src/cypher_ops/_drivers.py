"""What the adapters of drivers and ORMs share."""

import weakref
from collections.abc import Sequence
from typing import Any

from ._printer import dumps

NARROW_TYPES = ("cypher_temporal", "cypher_duration", "cypher_point")

# The extension's base types, in whichever schema it is.  Those of cypher_internal are among them,
# since the server gives them to some parameters, as in `now() + $1`.
TYPES_QUERY = """
SELECT t.typname::text, n.nspname::text, t.oid::int8, t.typarray::int8
FROM pg_catalog.pg_extension e
JOIN pg_catalog.pg_depend d ON (d.refclassid, d.refobjid) = (e.tableoid, e.oid)
JOIN pg_catalog.pg_type t ON (d.classid, d.objid) = (t.tableoid, t.oid)
JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
WHERE e.extname = 'cypher_ops' AND t.typtype = 'b' AND t.typarray <> 0
"""

# The drivers' connections that return values, where others return text.  An ORM has to know,
# because a string looks the same either way.
registered: "weakref.WeakSet[Any]" = weakref.WeakSet()


def require_extension(types: Sequence[Any]) -> None:
    if not types:
        raise LookupError("this database has no type cypher: run CREATE EXTENSION cypher_ops")


class Dumped(str):
    """A value's text, as an ORM sends it: not to be taken for a string."""

    __slots__ = ()


def dumped(value: Any) -> Dumped | None:
    return None if value is None else Dumped(dumps(value))
