"""Regular expressions that search, and dates and numbers written and read by patterns."""

from race import Race, Topic, tables

LINES = """
SELECT i, t AS plain, to_cypher(t) AS v, at, to_cypher(at) AS instant,
       to_char(at, 'DD/MM/YYYY HH24:MI') AS stamp,
       to_cypher(to_char(at, 'DD/MM/YYYY HH24:MI')) AS text
FROM generate_series(1, {rows}) i,
     LATERAL (SELECT 'user' || i || '@example.org wrote ' || md5(i::text),
                     timestamp '2020-01-01' + i * interval '17 minutes') s (t, at)
"""


def race(work: str, ours: str, peer: str, theirs: str) -> Race:
    query = "SELECT count({}) FROM lines"
    return Race(work, query.format(ours), peer, query.format(theirs))


def topic(rows: int) -> Topic:
    races = [
        race(
            "replace with groups",
            r"cypher.string_regexReplace(v, '(\w+)@(\w+)', '$2:$1')",
            "`regexp_replace`",
            r"regexp_replace(plain, '(\w+)@(\w+)', '\2:\1', 'g')",
        ),
        race(
            "`format` a datetime",
            "cypher.format(instant, 'EEE dd MMM yyyy HH:mm')",
            "`to_char`",
            "to_char(at, 'Dy DD Mon YYYY HH24:MI')",
        ),
        race(
            "read one by a pattern",
            "cypher.datetime(text, 'dd/MM/yyyy HH:mm')",
            "`to_timestamp`",
            "to_timestamp(stamp, 'DD/MM/YYYY HH24:MI')",
        ),
        race(
            "`apoc.date.format`",
            "cypher.apoc_date_format(i, 'h', 'EEE dd MMM yyyy HH:mm')",
            "`to_char`",
            "to_char(at, 'Dy DD Mon YYYY HH24:MI')",
        ),
        race(
            "`apoc.number.format`",
            "cypher.apoc_number_format(i * 0.37::float8, '#,##0.00')",
            "`to_char`",
            "to_char(i * 0.37::float8, 'FM999,999,990.00')",
        ),
    ]
    return Topic("Patterns", races, tables(lines=LINES.format(rows=rows // 10)))
