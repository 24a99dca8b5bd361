"""The command line."""

import argparse
import codecs
import importlib.metadata
import io
import sys
from collections.abc import Sequence

from .literals import CONVERTERS, SYNONYMS
from .model import LoadError, Options

_DESCRIPTION = """
Loads a graph into the tables node and relationship, in one transaction. It reads APOC's JSON and
CSV, neo4j-admin's CSV, Neo4j Browser's JSON, the Query API's JSON, Apache AGE's output and a
running Neo4j, and tells them apart by their content.
"""
_EPILOG = """
The PG* variables name the database, as for psql. Neo4j's password comes from NEO4J_PASSWORD or a
prompt, and its user from the URL or NEO4J_USERNAME.
"""


def _property_type(argument: str) -> tuple[str, str]:
    key, _, name = argument.rpartition("=")
    kind = SYNONYMS.get(name.lower(), name.lower())
    if not key or kind not in CONVERTERS:
        raise argparse.ArgumentTypeError(
            f"write PROPERTY=TYPE, with one of {', '.join(CONVERTERS)}"
        )
    return key, kind


def _encoding(name: str) -> str:
    try:
        "".encode(name)
        return codecs.lookup(name).name
    except LookupError:
        raise argparse.ArgumentTypeError(f"there is no encoding {name}") from None


def _delimiter(text: str) -> str:
    if not text:
        raise argparse.ArgumentTypeError("it can't be empty")
    return text


def _version() -> str:
    try:
        return importlib.metadata.version("cypher-ops")
    except importlib.metadata.PackageNotFoundError:
        return "(not installed)"


def _parsers() -> tuple[argparse.ArgumentParser, argparse.ArgumentParser]:
    parser = argparse.ArgumentParser(prog="cypher-ops")
    parser.add_argument("--version", action="version", version=f"%(prog)s {_version()}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    load = commands.add_parser(
        "load", help="load a graph", description=_DESCRIPTION, epilog=_EPILOG
    )
    add = load.add_argument
    add(
        "sources",
        nargs="+",
        metavar="SOURCE",
        help="a file, - for standard input, or bolt://[USER@]HOST[:PORT][/DATABASE] or neo4j://...",
    )
    add("--dsn", default="", help="a connection string or URL of PostgreSQL's")
    add("--schema", metavar="NAME", help="where the tables go; created if need be")
    add(
        "--type",
        action="append",
        default=[],
        type=_property_type,
        metavar="PROPERTY=TYPE",
        help=f"converts a property's values to one of {', '.join(CONVERTERS)}",
    )
    add(
        "--infer-temporals",
        action="store_true",
        help="converts each property whose values all look like temporals",
    )
    add("--encoding", type=_encoding, help="of files that are not UTF-8 or UTF-16")
    add(
        "--array-delimiter",
        type=_delimiter,
        default=";",
        metavar="TEXT",
        help="in neo4j-admin's CSV (default: %(default)s)",
    )
    add(
        "--json-escapes", action="store_true", help="reads backslashes in Browser's JSON as escapes"
    )
    add("--no-indexes", action="store_true", help="builds only the primary and foreign keys")
    return parser, load


def main(arguments: Sequence[str] | None = None) -> int:
    given = list(sys.argv[1:] if arguments is None else arguments)
    parser, load_parser = _parsers()
    # Only a parser without subcommands lets options stand between the sources.
    is_load = given[:1] == ["load"]
    args = load_parser.parse_intermixed_args(given[1:]) if is_load else parser.parse_args(given)
    try:
        from .run import load
    except ImportError as error:
        cause = str(error).partition("\n")[0]
        print(
            f'cypher-ops: {cause}. The loader needs: pip install "psycopg[binary]"', file=sys.stderr
        )
        return 1

    try:
        summary = load(
            args.sources,
            Options(dict(args.type), args.encoding, args.array_delimiter, args.json_escapes),
            dsn=args.dsn,
            schema=args.schema,
            infer_temporals=args.infer_temporals,
            with_indexes=not args.no_indexes,
        )
    except (LoadError, OSError) as error:
        print(f"cypher-ops: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("cypher-ops: interrupted.", file=sys.stderr)
        return 130
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    print(summary)
    return 0
