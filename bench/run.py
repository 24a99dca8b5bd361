#!/usr/bin/env python3
"""Times cypher beside PostgreSQL's own types, on the cluster that the PG* variables name."""

import argparse
import contextlib
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

PSQL = ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"]
SETTINGS = """
SET jit = off;
SET max_parallel_workers_per_gather = 0;
SET max_parallel_maintenance_workers = 0;
SET synchronize_seqscans = off;
SET work_mem = '{memory}';
SET maintenance_work_mem = '{memory}';
"""


@dataclass(frozen=True)
class Comparison:
    """One piece of work, done by cypher and by a peer."""

    work: str
    ours: str
    peer: str
    theirs: str
    target: float


def on_tables(work: str, query: str, data: str, peer: str, target: float) -> Comparison:
    return Comparison(
        work, query.format(f"{data}_cypher"), peer, query.format(f"{data}_{peer}"), target
    )


def count(table: str, condition: str) -> str:
    return f"SELECT count(*) FROM {table} WHERE {condition}"


def in_list(length: int) -> str:
    return count("integer_cypher", f"v <@ '{list(range(0, 10**9, 10**9 // length))}'")


def timed_comparisons() -> list[Comparison]:
    # The OFFSET makes the sort return every row, and discards them.
    sort = "SELECT v FROM {} ORDER BY v OFFSET 1000000000"
    index = "BEGIN \\; CREATE INDEX ON {} (v) \\; ROLLBACK"
    distinct = "SELECT count(*) FROM (SELECT DISTINCT v FROM {}) t"
    join = "SELECT count(*) FROM {0} a JOIN {0} b ON a.v = b.v"
    return [
        on_tables("sort integers", sort, "integer", "numeric", 1.0),
        on_tables("sort integers", sort, "integer", "bigint", 2.5),
        on_tables("sort integers", sort, "integer", "jsonb", 1 / 6),
        on_tables("sort 32-character strings", sort, "string", "text", 1.15),
        on_tables("sort mixed kinds", sort, "mixed", "jsonb", 1 / 5),
        on_tables("build a B-tree of integers", index, "integer", "jsonb", 1 / 5),
        on_tables("build a B-tree of mixed kinds", index, "mixed", "jsonb", 1 / 5),
        on_tables("filter `v < c`", count("{}", "v < 500000000"), "integer", "bigint", 1.4),
        on_tables("filter `v < c`", count("{}", "v < '8'::text"), "string", "text", 1.2),
        on_tables("DISTINCT", distinct, "integer", "bigint", 1.25),
        on_tables("hash join", join, "integer", "bigint", 1.4),
        on_tables("filter on a property", count("{}", "v -> 'age' < '50'"), "map", "jsonb", 0.8),
        Comparison(
            "`=~`",
            count("string_cypher", "v =~ '[0-9a-f]*ab[0-9]+c.*'"),
            "text ~",
            count("string_text", "v ~ '^[0-9a-f]*ab[0-9]+c.*$'"),
            0.5,
        ),
        Comparison(
            "parse a five-key map",
            "SELECT count(v::cypher) FROM map_text",
            "jsonb",
            "SELECT count(v::jsonb) FROM map_text",
            0.9,
        ),
        Comparison(
            "`cypher.test` with constant text",
            count("map_cypher", "cypher.test('21 < n.age <= 30', cypher.map('n', v))"),
            "operators",
            count("map_cypher", "21 < v -> 'age' AND v -> 'age' <= 30"),
            1.5,
        ),
        Comparison(
            "`cypher.test`, not inlined",
            count("map_cypher", "cypher.test('21 < age <= 30', v)"),
            "operators",
            count("map_cypher", "21 < v -> 'age' AND v -> 'age' <= 30"),
            1.5,
        ),
        Comparison("`x <@` a list of 10,000", in_list(10_000), "a list of 10", in_list(10), 2.0),
    ]


def size_comparisons() -> list[Comparison]:
    size = "SELECT avg(pg_column_size(v)) FROM {}"
    length = "SELECT avg(length(v)) + 2 FROM string_text"
    return [
        Comparison("bytes of an integer", size.format("integer_cypher"), "10", "SELECT 10", 1.0),
        Comparison("bytes of a string", size.format("string_cypher"), "length + 2", length, 1.0),
        on_tables("bytes of a five-key map", size, "map", "jsonb", 0.75),
    ]


def psql(script: str, *options: str) -> str:
    command = [*PSQL, *options]
    done = subprocess.run(command, input=script, text=True, check=True, stdout=subprocess.PIPE)
    return done.stdout


def restart_with_room(rows: int) -> None:
    """Makes shared_buffers hold the tables, which take about 1 kB for each row."""
    psql(f"ALTER SYSTEM SET shared_buffers = '{min(max(rows // 700, 128), 8192)}MB'")
    data = psql("SHOW data_directory").strip()
    as_server_user = Path(__file__).parent.parent / "scripts" / "as-server-user"
    subprocess.run(
        [as_server_user, "pg_ctl", "restart", "--silent", "-D", data, "-l", f"{data}.log"],
        check=True,
    )


def load_tables(queries: list[str], rows: int) -> None:
    psql((Path(__file__).parent / "data.sql").read_text(), "-v", f"rows={rows}")
    for table in psql("SELECT viewname FROM pg_views WHERE schemaname = 'recipe'").split():
        if any(table in query for query in queries):
            psql(f"CREATE UNLOGGED TABLE {table} AS TABLE recipe.{table}")
    psql("VACUUM (FREEZE, ANALYZE)")


def peak_memory(query: str, memory: str) -> float:
    """The most private memory, in MB, that Linux reports for a fresh backend as it runs a query."""
    peak = 0
    with subprocess.Popen(PSQL, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as client:
        assert client.stdin and client.stdout
        print("SELECT pg_backend_pid();", file=client.stdin, flush=True)
        status = Path(f"/proc/{int(client.stdout.readline())}/status")
        print(SETTINGS.format(memory=memory), f"{query};", file=client.stdin)
        client.stdin.close()
        while client.poll() is None:
            with contextlib.suppress(OSError):
                peak = max([peak, *map(int, re.findall(r"RssAnon:\s*(\d+)", status.read_text()))])
            time.sleep(0.01)
    if client.returncode != 0:
        raise RuntimeError(f"psql failed on {query}")
    return peak / 1024


def best_times(queries: list[str], rounds: int, memory: str) -> dict[str, float]:
    """The fastest run of each query, in milliseconds.  Each round runs all of them in turn."""
    script = SETTINGS.format(memory=memory) + "\\timing on\n"
    script += "".join(f"{query};\n" for query in queries) * rounds
    times = [float(ms) for ms in re.findall(r"^Time: ([\d.]+) ms", psql(script), re.MULTILINE)]
    if len(times) != rounds * len(queries):
        raise RuntimeError("psql did not time each query once")
    return {query: min(times[i :: len(queries)]) for i, query in enumerate(queries)}


def queries_of(comparisons: list[Comparison]) -> list[str]:
    return list(dict.fromkeys(query for row in comparisons for query in (row.ours, row.theirs)))


def print_rows(comparisons: list[Comparison], figures: dict[str, float], unit: str) -> None:
    for row in comparisons:
        ours, theirs = figures[row.ours], figures[row.theirs]
        verdict = "" if ours / theirs <= row.target else " (missed)"
        print(
            f"| {row.work} | {ours:.0f} {unit} | {row.peer} | {theirs:.0f} {unit} "
            f"| {ours / theirs:.2f} | {row.target:.2f}{verdict} |"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--work-mem", default="1GB")
    parser.add_argument("--only", default="", help="a regex on 'WORK PEER'")
    parser.add_argument("--memory", action="store_true", help="also measure peak memory")
    args = parser.parse_args()

    def chosen(comparisons: list[Comparison]) -> list[Comparison]:
        return [row for row in comparisons if re.search(args.only, f"{row.work} {row.peer}")]

    restart_with_room(args.rows)
    timed, sized = chosen(timed_comparisons()), chosen(size_comparisons())
    load_tables(queries_of(timed + sized), args.rows)
    times = best_times(queries_of(timed), args.rounds, args.work_mem)
    sizes = {query: float(psql(query)) for query in queries_of(sized)}

    version = psql("SHOW server_version").split()[0]
    print(f"PostgreSQL {version}, {args.rows:,} rows, work_mem {args.work_mem}, ", end="")
    print(f"best of {args.rounds}\n")
    print("| work | cypher | peer | peer takes | ratio | at most |")
    print("|---|--:|---|--:|--:|--:|")
    print_rows(timed, times, "ms")
    print_rows(sized, sizes, "B")
    if args.memory:
        peaks = {query: peak_memory(query, args.work_mem) for query in queries_of(timed)}
        print("\n| work | cypher's peak | peer | peer's peak |\n|---|--:|---|--:|")
        for row in timed:
            ours, theirs = peaks[row.ours], peaks[row.theirs]
            print(f"| {row.work} | {ours:.0f} MB | {row.peer} | {theirs:.0f} MB |")


if __name__ == "__main__":
    main()
