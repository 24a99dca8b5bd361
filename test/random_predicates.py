"""Seeded rows and predicates for test_indexes.  The pools are small, so that ties are common.

A row has v, which is any value; p, whose properties can be read without an error; and natives.
"""

import json
import random
from dataclasses import dataclass, field

LONG = "https://example.com/a/path/that/is/as/long/as/a/"
WALK = '[node(1, [], {}), relationship(1, "T", 1, 2, {}), node(2, [], {})]'

NUMBERS = ["0", "-0.0", "1", "1.0", "2", "-1", "-1.5", "2.5", "0.1", "256", "1984", "4.9E-324"]
NUMBERS += ["NaN", "Infinity", "-Infinity", f"{2**53}.0", f"{2**63}.0"]
NUMBERS += [str(large) for large in (2**53, 2**53 + 1, -(2**53) - 1, 2**63 - 1, -(2**63))]
UUID = "550e8400-e29b-41d4-a716-446655440000"
TEXTS = ["", "a", "ab", "abc", "b", "San Fe", "San Felipe", "SAN FELIX", "50%_\\ off", "é", "😀"]
TEXTS += [LONG[:-1], LONG, LONG + "a", LONG + "ab", LONG + "b", LONG[:-1] + "é", UUID]
STRINGS = [json.dumps(text, ensure_ascii=False) for text in TEXTS]
COMPOSITES = """date("1984-10-11"); date("1984-12-31"); date("1985-01-01"); date("-0001-01-01");
    localdatetime("1984-10-11T12:00"); localdatetime("1984-10-11T12:00:00.000000001");
    datetime("1984-10-11T12:00Z"); datetime("1984-10-11T12:00Z[UTC]");
    datetime("1984-10-11T13:00+01:00"); datetime("1985-01-01T00:30+18:00");
    datetime("1984-12-31T23:30-18:00"); time("12:00Z"); time("13:00+01:00"); time("00:00+18:00");
    localtime("00:00"); localtime("23:59:59.999999999"); duration("P1D"); duration("PT24H");
    point({x: 0, y: 0}); point({x: -0.0, y: 0}); point({x: 1, y: 1})"""
TEMPORALS = [literal.strip() for literal in COMPOSITES.split(";")]
DATED = [literal for literal in TEMPORALS if "date" in literal]
OTHERS = ["true", "false", f'uuid("{UUID}")', "vector([1, 2], 2, INTEGER8)"]
OTHERS += ["vector([0.0], 1, FLOAT32)", "vector([-0.0], 1, FLOAT32)", "node(1, [], {})"]
OTHERS += ['node(1, ["A"], {a: 1})', 'relationship(1, "T", 1, 2, {a: 2})', WALK, f"path({WALK})"]
OTHERS += ["[]", "{}", "[null]", "[1, 2]", "[2, 1]", "[1.0, 2]", "{a: 1}", "{a: 1.0}", "{a: null}"]
OTHERS += [f"[{', '.join([form] * 13)}]" for form in (WALK, f"path({WALK})")]
PATTERNS = ["San Fe.*", "San Fel?i.*", "(?i)san fel.*", ".*Feli(pe|x)", "ab?c?", "a|b", "a*b", ".*"]
PATTERNS += [LONG + "a.*", r"\Q50%_\\E.*", "(San) (Fe){1,2}.*", "(?iu).*É", "(?=a)ab.*", "^a.*$"]
PARTS = ["Fel", "an Fe", "lipe", "%_\\", "", "long/as/a/a", "é"]

NATIVES = {
    "n_int": ("bigint", ["0", "1", "2", "-1", "9007199254740993", "9223372036854775807"]),
    "n_real": ("float8", ["-0", "1", "2.5", "0.1", "NaN", "Infinity", "9007199254740992"]),
    "n_exact": ("numeric", ["1", "1.00", "0.1", "0.10000000000000000001", "NaN", "256"]),
    "n_price": ("numeric(8, 2)", ["1", "0.1", "2.5", "-1.5"]),
    "n_text": ("varchar", TEXTS),
    "n_uuid": ("uuid", [UUID]),
    "n_date": ("date", ["1984-10-11", "1985-01-01"]),
    "n_moment": ("timestamptz", ["1984-10-11T12:00Z"]),
    "n_span": ("interval", ["1 day", "24 hours"]),
}
RELATIONS = ["=", "=", "=", "<>", "<", "<=", ">", ">="]


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


@dataclass
class Question:
    """A predicate in which @0@ and so on stand for the operands, which are typed SQL literals."""

    form: str
    predicate: str = ""
    tests: list[str] = field(default_factory=list)
    operands: list[str] = field(default_factory=list)


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.question = Question("")

    def scalar(self) -> str:
        return self.pick(self.pick([NUMBERS, NUMBERS, STRINGS, STRINGS, TEMPORALS, OTHERS]))

    def list_of(self, most: int = 3) -> str:
        count = self.random.randint(0, most)
        elements = [self.scalar() if self.random.random() < 0.9 else "null" for _ in range(count)]
        return f"[{', '.join(elements)}]"

    def map_of(self, **values: str) -> str:
        kept = [f"{key}: {value}" for key, value in values.items() if self.random.random() < 0.85]
        return f"{{{', '.join(kept)}}}"

    def keyed(self, **values: str) -> str:
        shape = self.pick(["{}", "{}", "node(1, [], {})", 'relationship(1, "T", 1, 2, {})'])
        return shape.replace("{}", self.map_of(**values))

    def row(self) -> list[str]:
        """The text of v, p and the natives."""
        maps = [self.map_of(a=self.scalar(), l=self.list_of()) for _ in range(self.pick([0, 1, 3]))]
        p = self.keyed(
            a=self.scalar(),
            b=self.scalar(),
            s=self.pick([*STRINGS, "1", '["San Felipe"]']),
            flag=self.pick(["true", "false", "null"]),
            l=self.list_of(4),
            m=self.keyed(a=self.scalar()),
            ms=f"[{', '.join(maps)}]",
            d=self.pick([*DATED, "{year: 1984, MONTH: 10}"]),
        )
        v = self.pick([self.scalar(), self.scalar(), self.list_of(), self.keyed(a=self.scalar())])
        values = [v, p, *(self.pick(pool) for _, pool in NATIVES.values())]
        return [quoted(value) if self.random.random() < 0.97 else "NULL" for value in values]

    def operand(self, text: str, sql_type: str = "cypher") -> str:
        literal = quoted(text) if self.random.random() < 0.98 else "NULL"
        self.question.operands.append(f"{literal}::{sql_type}")
        return f"@{len(self.question.operands) - 1}@"

    def array(self, pool: list[str], sql_type: str) -> str:
        values = self.random.choices(pool, k=self.pick([0, 1, 3, 70]))
        return self.operand(
            "{" + ",".join(json.dumps(v, ensure_ascii=False) for v in values) + "}", sql_type + "[]"
        )

    def sql_test(self, form: str) -> str:
        x = self.pick(["v", "p -> 'a'", "p['a']", "p['b']", "p -> 'm' -> 'a'", "p['l'][0]"])
        items = self.pick(["p -> 'l'", "p['l']"])
        text = self.pick(["v", "p -> 's'", "p['s']", "p['a']"])
        schema = self.pick(["public", "public", "cypher_neo4j"])
        native = self.pick(list(NATIVES))
        quantifier = self.pick(["ANY", "ANY", "ALL"])
        low, high = sorted(self.random.sample(self.pick([NUMBERS, STRINGS, DATED]), 2))

        def relation() -> str:
            return f"OPERATOR({schema}.{self.pick(RELATIONS)})"

        def value() -> str:
            return self.operand(self.scalar())

        forms = {
            "comparison": lambda: f"({x}) {relation()} {value()}",
            "commuted": lambda: f"{value()} {relation()} ({x})",
            "equivalence": lambda: f"{x} #=# {value()}",
            "range": lambda: f"{x} >= {self.operand(low)} AND {x} < {self.operand(high)}",
            "any key": lambda: f"p -> {self.operand(self.pick('abz'), 'text')} = {value()}",
            "component": lambda: (
                self.pick(["p['d']['year']", "p['d']['MONTH']", "v -> 'year'"])
                + f" {self.pick(RELATIONS)} {self.operand(self.pick(['1984', '1985', '10']))}"
            ),
            "IN": lambda: f"{x} IN ({value()}, {value()}, {value()})",
            "list": lambda: f"{x} <@ {self.operand(self.list_of(self.pick([3, 100])))}",
            "array": lambda: f"{x} = ANY ({self.array(NUMBERS + STRINGS + OTHERS, 'cypher')})",
            "native array": lambda: f"{x} = ANY ({self.array(*NATIVES[native][::-1])})",
            "element": lambda: f"{value()} <@ ({items})",
            "elements": lambda: (
                f"{items} ? {self.pick(['ANY', 'ALL'])} ({self.array(NUMBERS, 'cypher')})"
            ),
            "pattern": lambda: (
                self.pick(["p", "p['m']", "v"])
                + f" @> {self.operand(self.map_of(a=self.scalar()))}"
            ),
            "exists": lambda: f"{x} IS NOT NULL",
            "flag": lambda: self.pick(["{}", "NOT {}", "{} IS TRUE"]).format("(p -> 'flag')::bool"),
            "prefix": lambda: f"{text} ^@ {self.operand(self.pick(TEXTS), 'text')}",
            "part": lambda: (
                f"{text} {self.pick(['@@', '@^'])} " + self.operand(self.pick(PARTS), "text")
            ),
            "regex": lambda: f"{text} =~ {self.operand(self.pick(PATTERNS), 'text')}",
            "array of bounds": lambda: (
                f"({x}) {relation()} {quantifier} ({self.array(NUMBERS + STRINGS, 'cypher')})"
            ),
            "ARRAY[]": lambda: f"({x}) {relation()} {quantifier} (ARRAY[{value()}, {value()}])",
            "prefixes": lambda: f"{text} ^@ {quantifier} ({self.array(TEXTS, 'text')})",
            "regexes": lambda: f"{text} =~ {quantifier} ({self.array(PATTERNS, 'text')})",
            "native column": lambda: f"{native} = {value()}",
            "native range": lambda: (
                f"{self.pick(['n_int', 'n_real', 'n_exact', 'n_price'])} {relation()} "
                + self.operand(self.pick(NUMBERS))
                if self.random.random() < 0.6
                else f"{native} {relation()} {self.operand(self.pick(DATED + STRINGS))}"
            ),
            "native in list": lambda: f"{native} <@ {self.operand(self.list_of(30))}",
        }
        return forms[form]()

    def text_test(self, form: str) -> str:
        x = self.pick(["n.a", "n.b", "n.m.a", "n['a']"])
        relation = self.pick(RELATIONS)
        some = self.pick(["any", "any", "single", "all", "NOT none", "none", "NOT any"])
        texts = {
            "text": [
                f"{x} {relation} $a",
                f"$a <= {x} < $b",
                f"{x} IN $list OR n.flag",
                f"n.flag AND NOT ({x} IS NULL OR {x} <> $a)",
                "n.s STARTS WITH $a OR n.s =~ 'San Fe.*'",
                "n.s CONTAINS 'Feli' AND size(n.s) > 3",
            ],
            "guarded": [
                f"v IS :: MAP AND v.a {relation} $a",
                f"$a IS :: INTEGER AND $a <> 0 AND {x} = 2 / $a",
                f"$a IS :: MAP AND {x} = $a.a",
                f"$a IN [{{a: 1}}, {{}}] AND {x} = coalesce($a.a, 2)",
                f"$a IN [1, -1, 2] AND {x} {relation} abs(2 / $a)",
                f"$a IS :: LIST<ANY> AND {x} IN $a",
                "v IS :: LIST<ANY> AND $a IN v",
            ],
            "loop over the row": [
                f"{some}(x IN n.l WHERE x {relation} $a)",
                f"{some}(x IN n.l WHERE x IN $list)",
                f"{some}(x IN n.l WHERE $a < x <= $b)",
                f"{some}(x IN n.l WHERE x > $a) AND {some}(x IN n.l WHERE x < $b)",
                f"{some}(x IN n.l WHERE x STARTS WITH 'San' OR x = [$a, 2][0])",
                f"{some}(x IN n.ms WHERE x.a {relation} $a)",
                f"{some}(x IN n.ms WHERE $a IN x.l OR any(a IN x.l WHERE a = $b AND x.a <> $a))",
            ],
            "loop over an operand": [
                f"{some}(x IN $list WHERE x IN n.l)",
                f"n IS NOT NULL AND {some}(x IN $list WHERE x IN n.l)",
                f"{some}(x IN [$a, $b] WHERE x IN n.l)",
                f"{some}(x IN $list WHERE {x} {relation} x)",
                f"{some}(a IN $list WHERE {x} = [a, $a][1])",
            ],
        }
        text = self.pick(texts[form])
        variables = ["'n', p", "'v', v"]
        for name, literal in (("a", self.scalar()), ("b", self.scalar()), ("list", self.list_of())):
            if f"${name}" in text:
                variables.append(f"'{name}', {self.operand(literal)}")
        dialect = self.pick(["default", "default", "neo4j"])
        return f"cypher.test({quoted(text)}, cypher.map({', '.join(variables)}), '{dialect}')"

    def test(self, form: str) -> str:
        if form == "column as variables":
            text = self.pick(["any(x IN l WHERE x = {})", "flag AND m.a < {}", "a IN [{}, 1]"])
            if self.random.random() < 0.3:
                return f"cypher.eval('a', p) <= {self.operand(self.scalar())}"
            return f"cypher.test({quoted(text.format(self.scalar()))}, p)"
        return self.text_test(form) if form in TEXT_FORMS else self.sql_test(form)

    def next_question(self) -> Question:
        form = self.pick([*FORMS, *["combined"] * 8])
        self.question = Question(form)
        shape, forms = "{}", [form]
        if form == "combined":
            shape = self.pick(["{} AND {}", "{} OR {}", "{} AND ({} OR {})", "{} OR {} AND {}"])
            forms = self.random.choices(FORMS, k=shape.count("{}"))
        self.question.tests = [f"({self.test(part)})" for part in forms]
        self.question.predicate = shape.format(*self.question.tests)
        return self.question


TEXT_FORMS = ["text", "guarded", "loop over the row", "loop over an operand"]
FORMS = [*TEXT_FORMS, *TEXT_FORMS, "column as variables", "comparison", "comparison", "commuted"]
FORMS += ["equivalence", "range", "any key", "component", "IN", "list", "array", "native array"]
FORMS += ["element", "elements", "pattern", "exists", "flag", "prefix", "part", "regex"]
FORMS += ["array of bounds", "ARRAY[]", "prefixes", "regexes"]
FORMS += ["native column", "native range", "native in list"]
