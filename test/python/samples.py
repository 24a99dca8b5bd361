"""Values of every kind, and rows to filter, for the tests of the adapters."""

import datetime as dt
from typing import Any

from cluster import MAIN, Database

# In output form, so that the server prints each as it stands here.
LITERALS = r"""
true
false
0
-128
128
32768
-2147483649
9007199254740993
-9223372036854775808
9223372036854775807
1
1.0
-0.0
0.1
1.0E7
1.0E-4
1.7976931348623157E308
4.9E-324
NaN
Infinity
-Infinity
""
"42"
"false"
"null"
"[]"
"date(\"1984-10-11\")"
"it's 100% \"so\" \\u0041 \\ \n\t\u0000 Zoë 東京 😀 %s :x $1"
[]
[null]
[1, 1.0, "1", true, [[]], {}]
{}
{``: 1, `1`: 2, `a b`: null, `a``b`: [], "line\nend": {x: 1}, null: 4, `ü`: 3}
date("1984-10-11")
date("0001-01-01")
date("0000-02-29")
date("-0044-03-15")
date("+999999999-12-31")
localtime("00:00")
localtime("12:31:14.500")
localtime("12:31:14.000000001")
time("12:31Z")
time("12:31:14.645876123-00:30")
time("12:31+05:53:28")
localdatetime("1969-12-31T23:59:59.999999")
localdatetime("1969-12-31T23:59:59.999999999")
localdatetime("+10000-01-01T00:00")
datetime("1984-10-11T12:31Z")
datetime("1984-10-11T12:31Z[UTC]")
datetime("1984-10-11T12:31:00.000000001Z")
datetime("1984-10-11T12:31:00.000000001Z[UTC]")
datetime("1984-10-11T12:31-18:00")
datetime("2020-10-25T02:30+02:00[Europe/Stockholm]")
datetime("2020-10-25T02:30+01:00[Europe/Stockholm]")
datetime("2020-10-25T02:30:00.123456789+01:00[Europe/Stockholm]")
datetime("2100-07-01T12:00:00.123456789+02:00[Europe/Stockholm]")
datetime("1850-01-01T00:00:00.000000001-04:56:02[America/New_York]")
datetime("2020-01-01T00:00+05:00[Europe/Stockholm]")
datetime("2020-01-01T00:00+01:00[Mars/Olympus]")
datetime("0001-01-01T00:00+09:18:59[Asia/Tokyo]")
datetime("-999999999-01-01T00:00+01:00")
duration("PT0S")
duration("P1D")
duration("PT24H")
duration("P1Y2M3DT4H5M6.000000007S")
duration("P-1Y-1M1DT-1H-0.5S")
duration("PT-0.000000001S")
duration("PT2562047788015215H30M7S")
point({srid: 4326, x: 12.5, y: 55.6})
point({srid: 4979, x: -180.0, y: 90.0, z: 1.0E10})
point({srid: 7203, x: 1.0, y: -0.0})
point({srid: 9157, x: 1.0, y: 2.0, z: 3.0})
vector([-128, 127], 2, INTEGER8)
vector([300], 1, INTEGER16)
vector([70000], 1, INTEGER32)
vector([9007199254740993], 1, INTEGER64)
vector([0.1, 7.038531E-26, 3.4028235E38], 3, FLOAT32)
vector([0.1], 1, FLOAT64)
uuid("550e8400-e29b-41d4-a716-446655440000")
node(0, [], {})
node(-7, ["A", "b c"], {born: date("1984-10-11"), tags: [["x"]]})
relationship(7, "KNOWS \"well\"", 1, 2, {since: 1993})
path([node(1, [], {})])
path([node(1, ["A"], {a: 1}), relationship(7, "R", 2, 1, {}), node(2, [], {b: [2]})])
[node(1, [], {}), {d: duration("P1D"), p: point({srid: 7203, x: 1.0, y: 2.0})}]
""".strip().split("\n")
# The three widths of a container's offsets.
LITERALS += [f'["{"x" * length}"]' for length in (254, 255, 65534, 65535)]

NARROW = {
    "cypher_temporal": [text for text in LITERALS if text.startswith(("date", "time", "local"))],
    "cypher_duration": [text for text in LITERALS if text.startswith("duration")],
    "cypher_point": [text for text in LITERALS if text.startswith("point")],
}

PEOPLE_COUNT = 3000
FIRST_BIRTHDAY = dt.date(1980, 1, 1)
HOSTILE_KEY = 'it\'s "50%" \\ %s :x $1'


def person(i: int) -> dict[str, Any]:
    """Most ages are integers; some are floats, strings or absent."""
    props = {
        "name": f"n{i}",
        "age": [i, i, float(i), str(i), None][i % 5],
        "born": FIRST_BIRTHDAY + dt.timedelta(days=i),
        "home": {"city": f"c{i // 2}"},
        "tags": [f"t{i}", "all"],
        "flag": {7: True, 8: 1}.get(i),
        HOSTILE_KEY: i if i == 9 else None,
    }
    return {key: value for key, value in props.items() if value is not None}


def database_with_kinds() -> Database:
    """Has the table kinds (id, v), with a row for each of LITERALS."""
    database = MAIN.create_database()
    rows = ", ".join(f"({i}, $v${text}$v$)" for i, text in enumerate(LITERALS))
    database.query(
        f"CREATE TABLE kinds (id int PRIMARY KEY, v cypher); INSERT INTO kinds VALUES {rows}"
    )
    return database


def stored(database: Database, table: str, column: str = "v") -> list[str]:
    """What the server prints of a column, with no adapter in between."""
    return database.query(f"SELECT {column}::cypher FROM {table} ORDER BY id").split("\n")
