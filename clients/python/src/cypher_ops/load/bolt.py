"""Reads a running Neo4j."""

import getpass
import logging
import math
import os
import sys
from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote, urlsplit

import neo4j
from neo4j.exceptions import AuthError, DriverError, Neo4jError

from .._values import signed_bytes
from . import literals
from .model import Entity, LoadError
from .source import progress_bar

SCHEMES = tuple(f"{name}{tls}://" for name in ("bolt", "neo4j") for tls in ("", "+s", "+ssc"))

# The driver would lose some of a temporal: an offset's seconds, a year past 9999, Z against
# Z[UTC].  So each comes as a map, which no property is, that holds its text.
_PROPERTIES = r"""
[key IN keys(e) | [key, head([value IN [e[key]] |
  CASE WHEN none(first IN ([] + value)[..1] WHERE coalesce(
         toStringOrNull(first) <> first
         AND toStringOrNull(first) =~ 'P.*|[-+0-9]*T?[0-9]{2}:.*|[-+]?[0-9]+-[0-9]{2}-[0-9]{2}',
         false)) THEN value
       WHEN toStringOrNull(value) IS NULL THEN [element IN value | {text: toString(element)}]
       ELSE {text: toString(value)} END])]]
"""
_NODES = f"MATCH (e) RETURN id(e), {_PROPERTIES}, labels(e)"
_RELATIONSHIPS = f"MATCH (a)-[e]->(b) RETURN id(e), {_PROPERTIES}, null, type(e), id(a), id(b)"
_COUNTS = ("MATCH (e) RETURN count(e)", "MATCH ()-[e]->() RETURN count(e)")


def check_url(url: str) -> None:
    """Called before anything prints the URL."""
    if ":" in url.partition("://")[2].rpartition("@")[0]:
        raise LoadError("a password in a URL is visible to others: put it in NEO4J_PASSWORD")


def read(url: str) -> Iterator[Entity]:
    """The graph at bolt://[USER@]HOST[:PORT][/DATABASE]."""
    # It warns that id() is deprecated, but every release has it.
    logging.getLogger("neo4j").addHandler(logging.NullHandler())
    try:
        database = unquote(urlsplit(url).path.strip("/")) or os.environ.get("NEO4J_DATABASE")
        with (
            _connect(url) as driver,
            driver.session(database=database, default_access_mode=neo4j.READ_ACCESS) as session,
            session.begin_transaction() as transaction,
        ):
            total = sum(transaction.run(query).single(strict=True)[0] for query in _COUNTS)
            with progress_bar(url, total, " entities") as bar:
                for query in _NODES, _RELATIONSHIPS:
                    for number, pairs, *rest in transaction.run(query):
                        yield Entity(0, number, {key: _value(value) for key, value in pairs}, *rest)
                        bar.update()
    except AuthError:
        raise LoadError(
            "Neo4j refused the user or the password: set NEO4J_USERNAME and NEO4J_PASSWORD", url
        ) from None
    except (Neo4jError, DriverError, ValueError, OSError) as error:
        cause = error.message if isinstance(error, Neo4jError) else str(error)
        raise LoadError((cause or type(error).__name__).partition("\n")[0], url) from None


def _connect(url: str) -> neo4j.Driver:
    parts = urlsplit(url)
    address = parts._replace(netloc=parts.netloc.rpartition("@")[2], path="").geturl()
    # NEO4J_AUTH is the user/password of Neo4j's container image.
    user, _, password = os.environ.get("NEO4J_AUTH", "").partition("/")
    user = (
        unquote(parts.username or "")
        or os.environ.get("NEO4J_USERNAME")
        or (user if password else "neo4j")
    )
    password = os.environ.get("NEO4J_PASSWORD") or password

    def connect(password: str) -> neo4j.Driver:
        auth = (user, password) if password else None
        driver = neo4j.GraphDatabase.driver(address, auth=auth, telemetry_disabled=True)
        try:
            driver.verify_connectivity()
        except BaseException:
            driver.close()
            raise
        return driver

    try:
        return connect(password)
    except AuthError:
        if password or not sys.stdin.isatty():
            raise
    try:
        return connect(getpass.getpass(f"Password of {user} at {address}: "))
    except EOFError:
        raise LoadError("no password was given", url) from None


def _value(value: Any) -> Any:
    if type(value) in (str, int, bool) or (type(value) is float and math.isfinite(value)):
        return value
    if type(value) is list:
        return [_value(element) for element in value]
    if type(value) is dict:
        return literals.to_apparent(value["text"])
    if isinstance(value, bytes | bytearray):
        return signed_bytes(bytes(value))
    try:
        return None if value is None else literals.exact(value)
    except TypeError as error:
        raise ValueError(str(error)) from None
