"""Cypher's values, as the PostgreSQL extension cypher_ops reads and writes them.

The adapters are in the modules psycopg, asyncpg, sqlalchemy and django.
"""

from ._graph import Node, Path, Relationship
from ._parser import loads
from ._printer import dumps
from ._temporal import Duration, Instant
from ._values import Cypher, Vector

__all__ = [
    "Cypher",
    "Duration",
    "Instant",
    "Node",
    "Path",
    "Relationship",
    "Vector",
    "dumps",
    "loads",
]
