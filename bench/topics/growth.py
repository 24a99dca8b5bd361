"""Each piece of work at two sizes, one ten times the other. A ratio near 10 is linear, and one near
100 quadratic.
"""

from collections.abc import Callable

from race import Race, Topic, count, tables

# Leaves room for a logarithm, and for data that outgrows the processor's caches.
NEARLY_LINEAR = 20


def at_two_sizes(work: str, query: Callable[[int], str], size: int) -> Race:
    return Race(work, query(10 * size), f"{size:,}", query(size), NEARLY_LINEAR)


def evaluated(expression: str, variables: str) -> Callable[[int], str]:
    """The variables are SQL, in which n is the size."""
    return lambda size: (
        f"SELECT cypher.eval('{expression}', cypher.map({variables})) IS NULL "
        f"FROM (SELECT {size} AS n OFFSET 0) t"
    )


def for_each_row(condition: str) -> Callable[[int], str]:
    """In the condition, {list} is a subquery and {constant} a list of as many as there are rows."""
    return lambda size: count(
        f"generate_series(1, {size}) i",
        condition.format(
            list=f"(SELECT cypher.collect(2 * j) FROM generate_series(1, {size}) j)",
            constant=f"cypher.range(1, {2 * size}, 2)",
        ),
    )


def loop_races(size: int) -> list[Race]:
    numbers = "'l', cypher.range(1, n)"
    keyed = "(SELECT jsonb_object_agg({0} * j, j) FROM generate_series(1, n) j)"
    records = "[i IN l | {id: i, note: CASE WHEN i % 2 = 0 THEN i END}]"
    each_character = "[i IN range(0, size(s) - 1) | substring(s, i, 1)]"
    works = {
        "`[k IN keys(a) WHERE k IN keys(b)]`": evaluated(
            "[k IN keys(a) WHERE k IN keys(b)]", f"'a', {keyed.format(2)}, 'b', {keyed.format(3)}"
        ),
        "a sum of the list inside a loop over it": evaluated(
            "[x IN l | 1.0 * x / reduce(sum = 0, y IN l | sum + y)]", numbers
        ),
        "`IN` misses a list of maps with an optional field": evaluated(
            f"[x IN l WHERE {{id: -x, note: x}} IN {records}]", numbers
        ),
        "the same, for maps that hold a null too": evaluated(
            f"[x IN l WHERE {{id: -x, note: null}} IN {records}]", numbers
        ),
        "`reduce` that prepends to a list": evaluated("reduce(r = [], x IN l | [x] + r)", numbers),
        "`reduce` that prepends to a string": evaluated('reduce(r = "", x IN l | x + r)', numbers),
        "`reduce` that appends inside `CASE`": evaluated(
            "reduce(r = [], x IN l | CASE WHEN x / 2 IN r THEN r ELSE r + x / 2 END)", numbers
        ),
        "`reduce` that reads what it appended": evaluated(
            "reduce(r = [0], x IN l | r + (r[-1] + x))", numbers
        ),
        "`substring` at each position, ASCII": evaluated(each_character, "'s', repeat('a', n)"),
        "`substring` at each position, not ASCII": evaluated(each_character, "'s', repeat('ä', n)"),
    }
    return [at_two_sizes(work, query, size) for work, query in works.items()]


def row_races(size: int) -> list[Race]:
    works = {
        "`cypher.test('x IN $l', …)`, `l` from a subquery": for_each_row(
            "cypher.test('x IN $l', cypher.map('x', i, 'l', {list}))"
        ),
        "`x <@` a subquery": for_each_row("to_cypher(i) <@ {list}"),
        "`x <@` a function of a subquery": for_each_row("to_cypher(i) <@ cypher.tail({list})"),
        "`IN` a constant list, inside `any()`": for_each_row(
            "cypher.test('any(x IN r WHERE x IN $l)', "
            "cypher.map('r', cypher.list(i, -i), 'l', {constant}))"
        ),
        "`any()` over a constant list": for_each_row(
            "cypher.test('any(y IN $l WHERE y = x)', cypher.map('x', i, 'l', {constant}))"
        ),
    }
    return [at_two_sizes(work, query, size) for work, query in works.items()]


def other_races() -> list[Race]:
    def behind(width: int) -> str:
        return count("lines", f"v =~ '.*(?<=foo.{{0,{width}}})bar.*'")

    def read(zone: str) -> str:
        return f"SELECT count(replace(v, 'ZONE', '{zone}')::cypher) FROM stamps"

    return [
        at_two_sizes("the lookbehind `(?<=foo.{0,n})`", behind, 20),
        Race(
            "read a datetime whose zone the server lacks",
            read("Europe/Atlantis"),
            "a known zone",
            read("Europe/Brussels"),
            1.5,
        ),
    ]


def topic(rows: int) -> Topic:
    size = max(rows // 50, 10)
    return Topic(
        "Growth",
        loop_races(size) + row_races(size) + other_races(),
        tables(
            lines=f"""SELECT to_cypher(repeat(md5(i::text) || ' bar ', 30)) AS v
                      FROM generate_series(1, {max(size // 100, 1)}) i""",
            stamps=f"""SELECT 'datetime("2020-01-01T12:00+01:00[ZONE]")' AS v
                       FROM generate_series(1, {10 * size})""",
        ),
        headings=("work", "at 10 n", "n", "at n"),
    )
