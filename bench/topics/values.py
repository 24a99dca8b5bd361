"""A column of single values. `text` has the collation `"C"`. The mixed kinds are equal parts of
integers, floats, strings, lists and maps, and a few booleans.
"""

from race import Race, Topic, count, sort, tables, undone

SOURCE = """
CREATE VIEW source AS
SELECT i, number, md5(i::text) AS string,
       jsonb_build_object('name', 'person ' || i, 'age', i % 100, 'city', 'city ' || i % 1000,
                          'score', round(number % 10000 / 100.0, 2), 'active', i % 2 = 0) AS map
FROM generate_series(1, {rows}) i,
     LATERAL (SELECT abs(hashint4extended(i, 0) % 1000000000)) t (number)
"""

MIXED = """
CASE WHEN i % 101 = 0 THEN to_jsonb(i % 2 = 0)
     WHEN i % 5 = 0 THEN to_jsonb(number)
     WHEN i % 5 = 1 THEN to_jsonb(number + 0.25)
     WHEN i % 5 = 2 THEN to_jsonb(string)
     WHEN i % 5 = 3 THEN jsonb_build_array(number, i)
     ELSE jsonb_build_object('k', number) END
"""

COLUMNS = {
    "integer_bigint": "number",
    "integer_numeric": "number::numeric",
    "integer_jsonb": "to_jsonb(number)",
    "integer_cypher": "to_cypher(number)",
    "string_text": 'string COLLATE "C"',
    "string_cypher": "to_cypher(string)",
    "mixed_jsonb": MIXED,
    "mixed_cypher": f"({MIXED})::cypher",
    "map_text": "map::text",
    "map_jsonb": "map",
    "map_cypher": "map::cypher",
}


def on_tables(
    work: str, query: str, data: str, peer: str, at_most: float, unit: str = "ms"
) -> Race:
    ours, theirs = query.format(f"{data}_cypher"), query.format(f"{data}_{peer}")
    return Race(work, ours, peer, theirs, at_most, unit)


def in_list(length: int) -> str:
    return count("integer_cypher", f"v <@ '{list(range(0, 10**9, 10**9 // length))}'")


def timed_races() -> list[Race]:
    ordered = sort("{}", "v")
    index = undone("CREATE INDEX ON {} (v)")
    distinct = "SELECT count(*) FROM (SELECT DISTINCT v FROM {}) t"
    join = "SELECT count(*) FROM {0} a JOIN {0} b ON a.v = b.v"
    age_range = count("map_cypher", "21 < v -> 'age' AND v -> 'age' <= 30")
    return [
        on_tables("sort integers", ordered, "integer", "numeric", 1.0),
        on_tables("sort integers", ordered, "integer", "bigint", 2.5),
        on_tables("sort integers", ordered, "integer", "jsonb", 1 / 6),
        on_tables("sort 32-character strings", ordered, "string", "text", 1.15),
        on_tables("sort mixed kinds", ordered, "mixed", "jsonb", 1 / 5),
        on_tables("build a B-tree of integers", index, "integer", "jsonb", 1 / 5),
        on_tables("build a B-tree of mixed kinds", index, "mixed", "jsonb", 1 / 5),
        on_tables("filter `v < c`", count("{}", "v < 500000000"), "integer", "bigint", 1.4),
        on_tables("filter `v < c`", count("{}", "v < '8'::text"), "string", "text", 1.2),
        on_tables("DISTINCT", distinct, "integer", "bigint", 1.25),
        on_tables("hash join", join, "integer", "bigint", 1.4),
        on_tables("filter on a property", count("{}", "v -> 'age' < '50'"), "map", "jsonb", 0.8),
        Race(
            "`=~`",
            count("string_cypher", "v =~ '[0-9a-f]*ab[0-9]+c.*'"),
            "text ~",
            count("string_text", "v ~ '^[0-9a-f]*ab[0-9]+c.*$'"),
            0.5,
        ),
        Race(
            "parse a five-key map",
            "SELECT count(v::cypher) FROM map_text",
            "jsonb",
            "SELECT count(v::jsonb) FROM map_text",
            0.9,
        ),
        Race(
            "`cypher.test` with constant text",
            count("map_cypher", "cypher.test('21 < n.age <= 30', cypher.map('n', v))"),
            "operators",
            age_range,
            1.5,
        ),
        Race(
            "`cypher.test`, not inlined",
            count("map_cypher", "cypher.test((SELECT '21 < age <= 30'), v)"),
            "operators",
            age_range,
            1.5,
        ),
        Race("`x <@` a list of 10,000", in_list(10_000), "a list of 10", in_list(10), 2.0),
    ]


def size_races() -> list[Race]:
    size = "SELECT avg(pg_column_size(v)) FROM {}"
    length = "SELECT avg(length(v)) + 2 FROM string_text"
    return [
        Race("bytes of an integer", size.format("integer_cypher"), "10", "SELECT 10", 1.0, "B"),
        Race("bytes of a string", size.format("string_cypher"), "length + 2", length, 1.0, "B"),
        on_tables("bytes of a five-key map", size, "map", "jsonb", 0.75, "B"),
    ]


def topic(rows: int) -> Topic:
    queries = {name: f"SELECT {column} AS v FROM source" for name, column in COLUMNS.items()}
    return Topic(
        f"{rows:,} single values",
        timed_races() + size_races(),
        {"source": SOURCE.format(rows=rows), **tables(**queries)},
    )
