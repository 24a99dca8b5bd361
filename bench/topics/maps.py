"""Each map has nine properties: two integers, a float, two short strings, a URL, a date, a datetime
and a list of three strings. The peers hold the same in plain columns and in `jsonb`.
"""

from race import Race, Topic, count, sort, tables

COLUMNS = """
SELECT i::bigint AS id, 18 + n % 90 AS age, (n % 10000 / 100.0)::float8 AS score,
       'person ' || i AS name, ('city ' || n % 1000) COLLATE "C" AS city,
       'https://example.com/people/' || md5(i::text) AS url,
       date '1940-01-01' + (n % 25000)::int AS born,
       timestamptz '2015-01-01 00:00Z' + n % 300000000 * interval '1 second' AS seen,
       ARRAY['red ' || n % 7, 'green ' || n % 11, 'blue ' || n % 13] AS tags
FROM generate_series(1, {rows}) i, LATERAL (SELECT abs(hashint4extended(i, 0) / 2)) t (n)
"""
PROPERTIES = ", ".join(
    f"'{key}', {key}"
    for key in ("id", "age", "score", "name", "city", "url", "born", "seen", "tags")
)


def beside_both(
    work: str, ours: str, columns: str, jsonb: str, at_most: float, headline: bool = True
) -> list[Race]:
    return [
        Race(work, ours, "columns", columns, at_most, same_answer=True, headline=headline),
        Race(work, ours, "jsonb", jsonb, same_answer=True, headline=headline),
    ]


def grouped(table: str, key: str, total: str) -> str:
    return f"SELECT count(*), sum(s) FROM (SELECT {total} AS s FROM {table} GROUP BY {key}) t"


def computed(table: str, expression: str) -> str:
    return f"SELECT count({expression}) FROM {table}"


def reading_races() -> list[Race]:
    return [
        *beside_both(
            "filter on one property",
            count("as_cypher", "p -> 'age' > 60"),
            count("as_columns", "age > 60"),
            count("as_jsonb", "p -> 'age' > '60'"),
            1.4,
        ),
        *beside_both(
            "filter on three",
            count("as_cypher", "p -> 'age' > 30 AND p -> 'score' < 80 AND p -> 'city' ^@ 'city 1'"),
            count("as_columns", "age > 30 AND score < 80 AND city ^@ 'city 1'"),
            count(
                "as_jsonb", "p -> 'age' > '30' AND p -> 'score' < '80' AND p ->> 'city' ^@ 'city 1'"
            ),
            1.6,
        ),
        *beside_both(
            "group by one property, sum another",
            grouped("as_cypher", "p -> 'city'", "cypher.sum(p -> 'age')::bigint"),
            grouped("as_columns", "city", "sum(age)"),
            grouped("as_jsonb", "p -> 'city'", "sum((p -> 'age')::bigint)"),
            1.6,
        ),
        Race(
            "`cypher.eval('n.age + 1', …)`",
            computed("as_cypher", "cypher.eval('n.age + 1', cypher.map('n', p))"),
            "operators",
            computed("as_cypher", "(p -> 'age') + 1"),
            1.2,
        ),
        Race(
            "`any()` with STARTS WITH over a list",
            count(
                "as_cypher",
                """cypher.test('any(t IN n.tags WHERE t STARTS WITH "blue 1")',
                               cypher.map('n', p))""",
            ),
            "jsonpath",
            count("as_jsonb", """p @? '$.tags[*] ? (@ starts with "blue 1")'"""),
            0.6,
            same_answer=True,
            headline=True,
        ),
    ]


def writing_races() -> list[Race]:
    return [
        Race(
            "set one key",
            computed("as_cypher", "cypher.merge(p, '{age: 30}'::cypher)"),
            "jsonb",
            computed("as_jsonb", "jsonb_set(p, '{age}', '30')"),
            0.4,
            headline=True,
        ),
        Race(
            "print a map",
            computed("as_cypher", "p::text"),
            "jsonb",
            computed("as_jsonb", "p::text"),
            0.7,
            headline=True,
        ),
        Race(
            "make a map of a row",
            computed("as_columns t", "to_cypher(t)"),
            "`to_jsonb`",
            computed("as_columns t", "to_jsonb(t)"),
        ),
        Race(
            "cast a map to jsonb",
            computed("as_cypher", "p::jsonb"),
            "jsonb printed and parsed",
            computed("as_jsonb", "p::text::jsonb"),
            0.6,
        ),
    ]


def single_value_races() -> list[Race]:
    return [
        Race(
            "sort 90 distinct integers",
            sort("cypher_values", "age"),
            "bigint",
            sort("native_values", "age"),
            2.0,
        ),
        Race(
            "sort 90 distinct integers",
            sort("cypher_values", "age"),
            "numeric",
            sort("numeric_values", "age"),
            1.0,
        ),
        Race(
            "sort 90 distinct integers",
            sort("cypher_values", "age"),
            "bigint, in a tuple",
            "SELECT age, born FROM native_values ORDER BY age OFFSET 1000000000",
        ),
        Race("sort dates", sort("cypher_values", "born"), "date", sort("native_values", "born"), 2),
        Race(
            "sort by an integer property",
            sort("as_cypher", "p -> 'age'"),
            "a column",
            sort("as_columns", "age"),
        ),
        Race(
            "sort by a date property",
            sort("as_cypher", "p -> 'born'"),
            "a column",
            sort("as_columns", "born"),
        ),
        Race(
            "add a month to a datetime",
            computed("cypher_values", "seen + cypher.duration('P1M')"),
            "timestamptz",
            computed("native_values", "seen + interval '1 month'"),
            1.2,
        ),
        Race(
            "add a month to a datetime property",
            computed("as_cypher", "(p -> 'seen') + cypher.duration('P1M')"),
            "a column",
            computed("as_columns", "seen + interval '1 month'"),
            1.2,
        ),
    ]


def topic(rows: int) -> Topic:
    maps = rows * 3 // 10
    return Topic(
        f"{maps:,} maps",
        reading_races() + writing_races() + single_value_races(),
        tables(
            as_columns=COLUMNS.format(rows=maps),
            as_cypher=f"SELECT cypher.map({PROPERTIES}) AS p FROM as_columns",
            as_jsonb=f"SELECT jsonb_build_object({PROPERTIES}) AS p FROM as_columns",
            native_values="SELECT age, born, seen FROM as_columns",
            numeric_values="SELECT age::numeric, born, seen FROM as_columns",
            cypher_values="""SELECT to_cypher(age) AS age, to_cypher(born) AS born,
                                    to_cypher(seen) AS seen FROM as_columns""",
        ),
    )
