"""ANALYZE of the maps above, beside the same data in columns. It samples 30,000 rows, so the small
table shows the work on the sample alone. A wide row also has a text of the stated size, which puts
its map out of line.
"""

from race import Race, Topic, tables
from topics.maps import COLUMNS, PROPERTIES

SAMPLE_ROWS = 30_000
FILTER = "EXPLAIN SELECT FROM {table} WHERE {age} > 100 AND {city} = {value}"

# A text is cut from one of these: hexadecimal digits, which the server can't compress, or words.
DIGITS = "SELECT string_agg(md5(i::text), '') FROM generate_series(1, 4000) i"
WORDS = "SELECT string_agg('word' || abs(hashint4(i)) % 300, ' ') FROM generate_series(1, 4000) i"
TEXTS = {
    "5 kB": (DIGITS, 5_000),
    "20 kB": (DIGITS, 20_000),
    "10 kB, compressed": (WORDS, 10_000),
}


def wide_races(rows: int) -> list[Race]:
    return [
        Race(
            f"ANALYZE {rows:,} wide maps: {text}",
            f"ANALYZE wide_maps_{i}",
            "columns",
            f"ANALYZE wide_rows_{i}",
            2.0,
        )
        for i, text in enumerate(TEXTS)
    ]


def wide_table(name: str, query: str, column: str, storage: str) -> str:
    return f"""CREATE UNLOGGED TABLE {name} AS {query} WITH NO DATA;
               ALTER TABLE {name} ALTER {column} SET STORAGE {storage};
               INSERT INTO {name} {query}"""


def wide_tables(rows: int) -> dict[str, str]:
    data = {}
    for i, (source, size) in enumerate(TEXTS.values()):
        # Digits would be stored alike by default, but only after a slow try at compressing them.
        storage = "EXTERNAL" if source == DIGITS else "EXTENDED"
        body = f"substr(({source}), 1 + id::int % 1000, {size})"
        columns, maps = f"wide_rows_{i}", f"wide_maps_{i}"
        of_columns = f"SELECT *, {body} AS body FROM few_rows WHERE id <= {rows}"
        of_maps = f"SELECT cypher.map({PROPERTIES}, 'body', body) AS p FROM {columns}"
        data[columns] = wide_table(columns, of_columns, "body", storage)
        data[maps] = wide_table(maps, of_maps, "p", storage)
    return data


def planned(table: str, age: str, city: str, value: str) -> str:
    query = FILTER.format(table=table, age=age, city=city, value=value)
    return f"DO $$ BEGIN FOR i IN 1 .. 1000 LOOP EXECUTE $q${query}$q$; END LOOP; END $$"


def topic(rows: int) -> Topic:
    sample = min(rows, SAMPLE_ROWS)
    wide = min(rows * 3 // 100, SAMPLE_ROWS)
    return Topic(
        "Statistics",
        [
            Race(f"ANALYZE {rows:,} maps", "ANALYZE all_maps", "columns", "ANALYZE all_rows", 2.0),
            Race(
                f"ANALYZE {sample:,} maps, all sampled",
                "ANALYZE few_maps",
                "columns",
                "ANALYZE few_rows",
                2.0,
            ),
            *wide_races(wide),
            Race(
                "explain a filter on two properties, 1,000 times",
                planned("few_maps", "p -> 'age'", "p -> 'city'", "'\"city 7\"'"),
                "columns",
                planned("few_rows", "age", "city", "'city 7'"),
            ),
        ],
        tables(
            all_rows=COLUMNS.format(rows=rows),
            all_maps=f"SELECT cypher.map({PROPERTIES}) AS p FROM all_rows",
            few_rows=COLUMNS.format(rows=sample),
            few_maps=f"SELECT cypher.map({PROPERTIES}) AS p FROM few_rows",
        )
        | wide_tables(wide),
        kilobytes_per_row=2,
    )
