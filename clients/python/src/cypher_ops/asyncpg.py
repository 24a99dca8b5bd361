"""The adapter for asyncpg."""

from typing import Any

import asyncpg

from . import _binary, _drivers
from ._parser import loads, loads_narrow

__all__ = ["register_cypher"]


async def register_cypher(connection: "asyncpg.Connection[Any]") -> None:
    """Makes the connection read and write the four types and their arrays.

    For a pool, pass this as `init`.
    """
    types = await connection.fetch(_drivers.TYPES_QUERY)
    _drivers.require_extension(types)
    for name, schema, *_ in types:
        await connection.set_type_codec(
            name,
            schema=schema,
            encoder=_encode if name == "cypher" else _encode_narrow,
            decoder=_binary.decode,
            # asyncpg's COPY takes no other.
            format="binary",
        )
    # What a pool lends is a proxy, which can't be weakly referenced.
    _drivers.registered.add(getattr(connection, "_con", connection))


def _encode(value: Any) -> bytes:
    return _binary.encode(loads(value) if isinstance(value, _drivers.Dumped) else value)


def _encode_narrow(value: Any) -> bytes:
    """These types hold no strings, so a string is their text."""
    return _binary.encode(loads_narrow(value) if isinstance(value, str) else value)
