"""Each race reads all the FLOAT32 vectors, of 1,536 random coordinates, for the exact ten nearest.
Both sides store them out of line. This topic runs on PostgreSQL 18, with pgvector 0.8.1.
"""

import random

from race import Race, Topic, tables

DIMENSION = 1536

# Each vector is a window on one long run of noise, which is far quicker to make than its own.
SOURCE = f"""
CREATE VIEW source AS
WITH run AS MATERIALIZED (
    SELECT array_agg((hashint4(i) / 2 ^ 31)::real ORDER BY i) AS noise
    FROM generate_series(1, {{count}} + {DIMENSION}) i)
SELECT id, noise[id : id + {DIMENSION - 1}] AS coordinates
FROM run, generate_series(1, {{count}}) id
"""
AS_CYPHER = f"cypher.vector(coordinates, {DIMENSION}, 'FLOAT32')"


def top_ten(table: str, key: str) -> str:
    return f"SELECT id FROM {table} ORDER BY {key} LIMIT 10"


def races() -> list[Race]:
    noise = random.Random(1)
    coordinates = [round(noise.uniform(-1, 1), 6) for _ in range(DIMENSION)]
    query = f"'vector({coordinates}, {DIMENSION}, FLOAT32)'"

    def race(work: str, table: str, key: str, operator: str, at_most: float | None = 1.2) -> Race:
        theirs = top_ten("as_pgvector", f"v {operator} '{coordinates}'")
        peer = f"pgvector `{operator}`"
        return Race(
            work, top_ten(table, key), peer, theirs, at_most, same_answer=True, needs=("vector",)
        )

    def by_distance(metric: str, operator: str) -> Race:
        key = f"cypher.vector_distance(v, {query}, '{metric}')"
        return race(f"`vector_distance`, `{metric}`", "as_column", key, operator)

    def by_similarity(name: str, other: str) -> str:
        return f"cypher.vector_similarity_{name}(v, {other}) DESC"

    return [
        by_distance("EUCLIDEAN", "<->"),
        by_distance("COSINE", "<=>"),
        by_distance("DOT", "<#>"),
        by_distance("MANHATTAN", "<+>"),
        race("`similarity.euclidean`", "as_column", by_similarity("euclidean", query), "<->"),
        race("`similarity.cosine`", "as_column", by_similarity("cosine", query), "<=>"),
        race(
            "`similarity.cosine`, with a list",
            "as_column",
            by_similarity("cosine", f"'{coordinates}'"),
            "<=>",
            at_most=None,
        ),
        race(
            "`COSINE`, of a map's property",
            "as_property",
            f"cypher.vector_distance(props -> 'embedding', {query}, 'COSINE')",
            "<=>",
        ),
    ]


def topic(rows: int) -> Topic:
    count = rows // 10
    columns = {
        "as_pgvector": f"coordinates::vector({DIMENSION}) AS v",
        "as_column": f"{AS_CYPHER} AS v",
        "as_property": f"cypher.map('name', 'doc ' || id, 'embedding', {AS_CYPHER}) AS props",
    }
    queries = {name: f"SELECT id, {column} FROM source" for name, column in columns.items()}
    return Topic(
        f"The nearest of {count:,} vectors",
        races(),
        {"source": SOURCE.format(count=count), **tables(**queries)},
        cluster_script="with-pgvector",
        kilobytes_per_row=2,
    )
