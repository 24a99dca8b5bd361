"""ANALYZE of the maps above, beside the same data in columns. It samples 30,000 rows, so the small
table shows the work on the sample alone.
"""

from race import Race, Topic, tables
from topics.maps import COLUMNS, PROPERTIES

SAMPLE_ROWS = 30_000
FILTER = "EXPLAIN SELECT FROM {table} WHERE {age} > 100 AND {city} = {value}"


def planned(table: str, age: str, city: str, value: str) -> str:
    query = FILTER.format(table=table, age=age, city=city, value=value)
    return f"DO $$ BEGIN FOR i IN 1 .. 1000 LOOP EXECUTE $q${query}$q$; END LOOP; END $$"


def topic(rows: int) -> Topic:
    sample = min(rows, SAMPLE_ROWS)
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
        ),
    )
