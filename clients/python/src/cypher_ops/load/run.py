"""One load, from its sources to its summary."""

import shlex
import sys
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import psycopg

from . import bolt
from .files import FileReader
from .model import Entity, LoadError, Options, shown
from .properties import Typer
from .spool import spooled
from .staging import Staging, server_message
from .tables import Counts, Tables


def load(
    sources: Sequence[str],
    options: Options,
    *,
    dsn: str,
    schema: str | None,
    infer_temporals: bool,
    with_indexes: bool,
) -> str:
    """Returns the summary.  Nothing is committed if this raises."""
    for source in filter(_is_url, sources):
        bolt.check_url(source)
    notes: list[str] = []
    typer = Typer(options.types)
    streams = _streams(sources, FileReader(options, notes), typer)
    try:
        with psycopg.connect(
            dsn, client_encoding="UTF8", fallback_application_name="cypher-ops"
        ) as connection:
            tables = Tables(connection, schema)
            staging = Staging(connection)
            if infer_temporals:
                # One late value can show that a property is a string after all.
                kept = [(name, spooled(entities)) for name, entities in streams]
                inferring = Typer(typer.apparent_types())
                streams = [(name, inferring.typed(name, entities)) for name, entities in kept]
            for name, entities in streams:
                staging.add(name, entities)
            if not staging.count:
                raise LoadError(
                    "it is empty: there is no node or relationship", staging.sources[-1]
                )

            _announce("Filling the tables")
            tables.fill(staging)
            _announce("Building the indexes")
            tables.finish(with_indexes)
            counts = tables.counts()
    except psycopg.Error as error:
        raise LoadError(server_message(error)) from None

    if tables.renumbered:
        notes.append(
            f"{tables.renumbered:,} ids were replaced, as they were no integers or not unique."
        )
    notes += [
        f"No property is called {shown(key)}, which --type names." for key in sorted(typer.unused)
    ]
    notes += _apparent_types(typer.apparent_types(), infer_temporals)
    return "\n\n".join([_counts(counts, tables.schema), *notes])


def _is_url(source: str) -> bool:
    return source.startswith(bolt.SCHEMES)


def _streams(
    sources: Sequence[str], files: FileReader, typer: Typer
) -> list[tuple[str, Iterator[Entity]]]:
    """Each source's name and entities.  None is opened until it is read."""
    streams = []
    for source in sources:
        name = "standard input" if source == "-" else source
        entities = bolt.read(source) if _is_url(source) else files.read(source)
        streams.append((name, typer.typed(name, entities)))
    return streams


def _announce(step: str) -> None:
    if sys.stderr.isatty():
        print(f"{step}...", file=sys.stderr)


def _name(name: str) -> str:
    """A name from a file must not steer the terminal."""
    return name if name.isprintable() and name else ascii(name)


def _counts(counts: Counts, schema: str) -> str:
    def section(title: str, total: int, by_name: Counter[str], *last: tuple[str, int]) -> list[str]:
        ordered = sorted(by_name.items(), key=lambda item: (-item[1], item[0]))
        rows = [*((_name(name), count) for name, count in ordered), *last]
        width = max((len(name) for name, _ in rows), default=0)
        return [
            f"{total:,} {title}{'' if total == 1 else 's'} in {schema}.{title}",
            *(f"  {name:<{width}}  {count:>{len(f'{total:,}')},}" for name, count in rows),
        ]

    unlabelled = [("(no label)", counts.unlabelled)] if counts.unlabelled else []
    nodes = section("node", counts.nodes, counts.by_label, *unlabelled)
    return "\n".join(nodes + section("relationship", counts.by_type.total(), counts.by_type))


def _apparent_types(types: Mapping[str, str], were_inferred: bool) -> list[str]:
    if not types:
        return []
    heading = (
        "These properties were converted, as if by:"
        if were_inferred
        else "These properties stay strings, though all their values look like another type.\n"
        "To convert them, load with --infer-temporals, or with:"
    )
    flags = (f"  --type {shlex.quote(f'{_name(key)}={kind}')}" for key, kind in types.items())
    return ["\n".join([heading, *flags])]
