"""Cartesian points that are spread evenly, in a GiST index, beside PostgreSQL's own `point`."""

from race import Race, Topic, undone

SIDE = 1000


def searches(query: str) -> str:
    """A query from each of 1,000 places."""
    return f"SELECT sum(({query})) FROM places o"


def topic(rows: int) -> Topic:
    points = rows * 3 // 10
    x, y = (f"abs(hashint4extended(i, {seed}) % 1000000000) * {SIDE} / 1e9" for seed in (1, 2))
    return Topic(
        f"{points:,} points",
        [
            Race(
                "build the index",
                undone("CREATE INDEX ON spots USING gist (v)"),
                "point",
                undone("CREATE INDEX ON spots USING gist (native)"),
            ),
            Race(
                "1,000 searches within a distance",
                searches("SELECT count(id) FROM spots WHERE v <-> o.v <= 5"),
                "point",
                searches("SELECT count(id) FROM spots WHERE native <@ circle(o.native, 5)"),
                same_answer=True,
            ),
            Race(
                "1,000 searches for the tenth nearest",
                searches("SELECT id FROM spots ORDER BY v <-> o.v OFFSET 9 LIMIT 1"),
                "point",
                searches("SELECT id FROM spots ORDER BY native <-> o.native OFFSET 9 LIMIT 1"),
                same_answer=True,
            ),
        ],
        {
            "spots": f"""CREATE UNLOGGED TABLE spots AS
                SELECT i AS id, point({x}, {y}) AS native, point({x}, {y})::cypher_point AS v
                FROM generate_series(1, {points}) i;
                CREATE INDEX ON spots USING gist (v); CREATE INDEX ON spots USING gist (native)""",
            "places": "CREATE UNLOGGED TABLE places AS SELECT * FROM spots WHERE id <= 1000",
        },
    )
