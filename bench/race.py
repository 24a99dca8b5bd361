"""What a module of topics/ is made of.

Each module has a function `topic(rows: int) -> Topic`, and a docstring that introduces its table in
docs/performance.md.  A topic scales its data by `rows`, which is 1,000,000 by default.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

# SQL, or a function that returns the figure itself.  The PG* variables name the topic's database.
Entrant = str | Callable[[], float]


@dataclass(frozen=True)
class Race:
    """One piece of work, done by cypher and by a peer."""

    work: str
    ours: Entrant
    peer: str
    theirs: Entrant
    # The ratio that the project holds itself to, if any.
    at_most: float | None = None
    # With "ms", SQL is timed, and may be several statements.  With any other unit it is run once
    # and returns the figure.
    unit: str = "ms"
    # Whether both sides must return the same rows, which shows that they do the same work.
    same_answer: bool = False
    # Extensions without which the race is left out.
    needs: tuple[str, ...] = ()
    # Whether the README's chart shows it.
    headline: bool = False


@dataclass(frozen=True)
class Topic:
    """Races that share a database, which has cypher_ops installed."""

    title: str
    races: Sequence[Race]
    # A name, and the SQL that makes it.  It is made, in this order, only if the name is a word in
    # the SQL of a chosen race or of something else that is made.  VACUUM ANALYZE follows.
    data: Mapping[str, str] = field(default_factory=dict)
    # Names in `data` that are made whichever races are chosen, as functions may need.
    always: Sequence[str] = ()
    # The headings of the first four columns.
    headings: tuple[str, str, str, str] = ("work", "cypher", "peer", "peer takes")
    # A file of scripts/ that starts a cluster with what the races need, should this one lack it.
    cluster_script: str | None = None
    # The most that its tables take, for each of `rows`.
    kilobytes_per_row: int = 1


def tables(**queries: str) -> dict[str, str]:
    """Entries of Topic.data for tables that hold what these queries return."""
    return {name: f"CREATE UNLOGGED TABLE {name} AS {query}" for name, query in queries.items()}


def count(table: str, condition: str) -> str:
    return f"SELECT count(*) FROM {table} WHERE {condition}"


def sort(table: str, key: str) -> str:
    # The OFFSET makes the sort return every row, and discards them.
    return f"SELECT {key} FROM {table} ORDER BY {key} OFFSET 1000000000"


def undone(statement: str) -> str:
    """A statement that changes the database, in a form that can be run again."""
    return f"BEGIN; {statement}; ROLLBACK"
