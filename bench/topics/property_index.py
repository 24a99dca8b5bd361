"""One GIN index of the class `cypher_property_ops` serves all ten properties of each map. The peers
are a plain column with its own index, and `jsonb` with `jsonb_ops` or, where it is installed, with
jsquery's `jsonb_path_value_ops`. A search is timed as 200 statements with different constants,
each planned anew, and finds up to a few dozen rows.
"""

from race import Race, Topic, count, tables, undone

STATEMENTS = 200

COLUMNS = """
SELECT i::bigint AS id, 18 + n % 90 AS age, (n % 10000000 / 100.0)::float8 AS score,
       n % 3 = 0 AS active, ('person ' || i) COLLATE "C" AS name, 'city ' || n % 1000 AS city,
       'https://example.com/people/' || md5(i::text) AS url,
       date '1940-01-01' + (n % 25000)::int AS born,
       timestamptz '2015-01-01 00:00Z' + n % 300000000 * interval '1 second' AS seen,
       ARRAY['red ' || n % 7, 'green ' || n % 11, 'club ' || i / 10] AS tags
FROM generate_series(1, {rows}) i, LATERAL (SELECT abs(hashint4extended(i, 0) / 2)) t (n)
"""
KEYS = ("id", "age", "score", "active", "name", "city", "url", "born", "seen", "tags")
PROPERTIES = ", ".join(f"'{key}', {key}" for key in KEYS)

# What is asked of a map, of columns, and with jsquery, which has no prefixes.
SEARCHES = {
    "equality": ("p -> 'id' = {0}", "id = {0}", "id = {0}"),
    "equality, through `cypher.test`": (
        "cypher.test('n.id = {0}', cypher.map('n', p))",
        "id = {0}",
        None,
    ),
    "range": (
        "p -> 'id' >= {0} AND p -> 'id' < {1}",
        "id >= {0} AND id < {1}",
        "id ($ >= {0} AND $ < {1})",
    ),
    "prefix": ("p -> 'name' ^@ 'person {0}'", "name ^@ 'person {0}'", None),
    "membership": (
        """'"club {0}"' <@ (p -> 'tags')""",
        "tags @> ARRAY['club {0}']",
        'tags.# = "club {0}"',
    ),
}

INDEXES = {
    "by_properties": "maps USING gin (p cypher_property_ops)",
    "by_jsonb_ops": "documents USING gin (p jsonb_ops)",
    "by_jsquery": "documents USING gin (p jsonb_path_value_ops)",
}


def searches(rows: int, index: str, table: str, condition: str) -> str:
    numbers = (rows // 20 + i * (rows // 20) // STATEMENTS for i in range(STATEMENTS))
    statements = (count(table, condition.format(number, number + 10)) for number in numbers)
    # Naming the index has it made.
    return f"/* {index} */ " + ";\n".join(statements)


def search_races(rows: int) -> list[Race]:
    races = []
    for work, (of_map, of_columns, of_jsquery) in SEARCHES.items():
        ours = searches(rows, "by_properties", "maps", of_map)
        theirs = searches(rows, "by_columns", "columns", of_columns)
        races.append(Race(work, ours, "a column", theirs, 2.0, same_answer=True))
        if of_jsquery:
            theirs = searches(rows, "by_jsquery", "documents", f"p @@ '{of_jsquery}'::jsquery")
            races.append(Race(work, ours, "jsquery", theirs, same_answer=True, needs=("jsquery",)))
    return races


def build(index: str) -> str:
    return undone(f"CREATE INDEX ON {INDEXES[index]}")


def size(index: str) -> str:
    return f"SELECT pg_relation_size('{index}') / 1e6"


def index_races() -> list[Race]:
    ours = "by_properties"
    return [
        Race("build the index", build(ours), "jsonb_ops", build("by_jsonb_ops"), 1.0),
        Race("build the index", build(ours), "jsquery", build("by_jsquery"), needs=("jsquery",)),
        Race("its size", size(ours), "jsonb_ops", size("by_jsonb_ops"), 1.25, unit="MB"),
        Race("its size", size(ours), "jsquery", size("by_jsquery"), unit="MB", needs=("jsquery",)),
    ]


def topic(rows: int) -> Topic:
    return Topic(
        f"One index on {rows:,} maps",
        search_races(rows) + index_races(),
        {
            **tables(
                columns=COLUMNS.format(rows=rows),
                maps=f"SELECT cypher.map({PROPERTIES}) AS p FROM columns",
                documents=f"SELECT jsonb_build_object({PROPERTIES}) AS p FROM columns",
            ),
            "by_columns": """CREATE INDEX ON columns (id); CREATE INDEX ON columns (name);
                             CREATE INDEX ON columns USING gin (tags)""",
            **{name: f"CREATE INDEX {name} ON {index}" for name, index in INDEXES.items()},
        },
    )
