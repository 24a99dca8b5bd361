"""The maps above with a long text added, which puts them out of line. The 19 kB maps have the
default storage, in one table with a text that compresses and in one with a text that doesn't.
"""

from race import Race, Topic, count
from topics.maps import COLUMNS, PROPERTIES, computed

DIGITS = "(SELECT string_agg(md5(id || ' ' || j), '') FROM generate_series(1, {size} / 32) j)"
WORDS = """(SELECT left(string_agg('word ' || hashint8(id * 10000 + j) % 300, ' '), {size})
            FROM generate_series(1, {size} / 8) j)"""


def wide_table(name: str, rows: int, text: str, storage: str = "EXTENDED") -> dict[str, str]:
    return {
        name: f"""CREATE UNLOGGED TABLE {name} (p cypher);
                  ALTER TABLE {name} ALTER p SET STORAGE {storage};
                  INSERT INTO {name} SELECT cypher.map({PROPERTIES}, 'body', {text})
                  FROM ({COLUMNS.format(rows=max(rows, 10))}) t"""
    }


def three_against_one(work: str, table: str) -> Race:
    three = "p -> 'age' > 0 AND p -> 'score' >= 0 AND p -> 'city' ^@ 'city'"
    one = "p -> 'age' > 0"
    return Race(work, count(table, three), "one of them", count(table, one), 1.25, same_answer=True)


def topic(rows: int) -> Topic:
    return Topic(
        "Wide maps",
        [
            three_against_one("three properties of a 19 kB map", "plain"),
            three_against_one("three properties of a 19 kB map, compressed", "compressed"),
            Race(
                "one small property of a 200 kB map, stored EXTERNAL",
                computed("external", "p -> 'score'"),
                "its large one",
                computed("external", "p -> 'body'"),
                0.25,
                same_answer=True,
            ),
        ],
        wide_table("plain", rows // 200, DIGITS.format(size=19_000))
        | wide_table("compressed", rows // 500, WORDS.format(size=19_000))
        | wide_table("external", rows // 1000, "repeat(md5(id::text), 6250)", "EXTERNAL"),
    )
