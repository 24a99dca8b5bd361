"""cypher-ops load: each format, also as people save it, gives the same graph."""

import codecs
import gzip
import json
import lzma

from python.exports import (
    ADMIN_NODES,
    ADMIN_RELATIONSHIPS,
    APOC_LINES,
    APOC_TABLE,
    GRAPH,
    TYPED,
    UNTYPED,
    as_csv,
)
from python.loading import LoaderTestCase

INFER = "--infer-temporals"
SAVED = {
    "UTF-8 with a mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "UTF-16 with CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "blank lines around": lambda text: f"\n \n{text}\n\n\n",
    "no last line end": str.rstrip,
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
}


def node(number, **properties):
    return json.dumps({"type": "node", "id": number, "properties": properties}) + "\n"


class FormatsTest(LoaderTestCase):
    def test_typed_formats_need_no_option(self):
        for name, files in TYPED.items():
            with self.subTest(name):
                self.assertEqual(self.load(*files), GRAPH)
                self.assertNotIn("--type", self.summary)

    def test_untyped_formats_keep_strings_and_name_the_flags(self):
        flags = "--type born=date --type seen=datetime --type took=duration"
        for name, files in UNTYPED.items():
            with self.subTest(name):
                self.assertIn('born: "1971-03-09"', self.load(*files))
                offered = " ".join(
                    line.strip() for line in self.summary.split("\n") if "  --type" in line
                )
                self.assertEqual(offered.replace(" --type home=point", ""), flags)
                self.assertEqual(self.load(*files, options=offered), GRAPH)

    def test_files_as_people_save_them(self):
        for name, files in (UNTYPED | TYPED).items():
            for form, save in SAVED.items():
                with self.subTest(name, form=form):
                    self.assertEqual(
                        self.load(*map(save, files), options=f"{INFER} --no-indexes"), GRAPH
                    )

    def test_csv_with_other_delimiters_and_its_columns_reversed(self):
        for tables in [APOC_TABLE], [ADMIN_NODES, ADMIN_RELATIONSHIPS]:
            for delimiter, quote_all in (";", False), ("\t", False), (",", True):
                with self.subTest(tables[0][0][0], delimiter=delimiter):
                    files = [
                        as_csv([row[::-1] for row in t], delimiter, quote_all=quote_all)
                        for t in tables
                    ]
                    self.assertEqual(self.load(*files), GRAPH)

    def test_csv_as_typed_and_as_spreadsheets_save_it(self):
        for text in (
            'sep=;\n:ID;a;b:boolean\n1;"x\ny";TRUE\n;;\n',
            'People\r\r:ID,a,b:boolean\r1,"x\ny",true\r',
            ':ID, a, b:boolean, c\n1, "x\ny", true, \n',
            '_ID,_LABELS,a,b,\n1,,"x\ny",TRUE,\n',
        ):
            with self.subTest(text):
                graph = self.load(text, options="--type b=boolean")
                self.assertEqual(graph, r'node(1, [], {a: "x\ny", b: true})')

    def test_any_order_several_files_and_repeats(self):
        self.assertEqual(self.load("\n".join(reversed(APOC_LINES)), options=INFER), GRAPH)
        self.assertEqual(self.load(*reversed(APOC_LINES), *APOC_LINES, options=INFER), GRAPH)
        header, first, *others = ADMIN_NODES
        files = ADMIN_RELATIONSHIPS, [header], others, [first], ADMIN_NODES
        self.assertEqual(self.load(*map(as_csv, files)), GRAPH)

    def test_json_that_was_laid_out_again(self):
        (document,) = UNTYPED["APOC's document"]
        self.assertEqual(
            self.load(json.dumps(json.loads(document), indent=2, sort_keys=True), options=INFER),
            GRAPH,
        )
        rows = [{"n": {"identity": 1, "labels": [], "properties": {"a": "x\ny"}}}]
        self.assertIn(r'"x\ny"', self.load(json.dumps(rows)))
        self.assertIn(r'"x\ny"', self.load(json.dumps(rows, indent=2), options="--json-escapes"))
        self.assertIn(r'"x\\ny"', self.load(json.dumps(rows, indent=2)))
        self.assertIn("--json-escapes", self.summary)

    def test_a_document_and_an_entity_longer_than_the_parsers_window(self):
        nodes = [node(i, text="é" * (3_000_000 if i == 7 else 100)) for i in range(5000)]
        for text in "".join(nodes), '{"nodes":[' + ",".join(map(str.strip, nodes)) + "]}":
            self.assertEqual(self.command(*self.save(text))[0], 0)
            query = f"SELECT count(*), sum(length(props ->> 'text')) FROM {self.schema}.node"
            self.assertEqual(self.connection.execute(query).fetchone(), (5000, 3_499_900))

    def test_apache_age_as_psql_prints_it(self):
        a = '{"id": 1, "label": "A", "properties": {"at": {"x": 1, "y": 2, "srid": 7203},'
        a += ' "s": "}::vertex | {"}}::vertex'
        b = '{"id": 2, "label": "", "properties": {"n": [1.50::numeric, NaN]}}::vertex'
        r = '{"id": 3, "label": "R", "end_id": 2, "start_id": 1, "properties": {}}::edge'
        self.assertEqual(
            self.load(f' s | p\n---+---\n "{{" | [{a}, {r}, {b}]::path\n 1 | {a}\n(2 rows)\n'),
            'node(1, ["A"], {at: {srid: 7203, x: 1, y: 2}, s: "}::vertex | {"})\n'
            "node(2, [], {n: [1.5, NaN]})\n"
            'relationship(3, "R", 1, 2, {})',
        )

    def test_ids_that_are_no_integers_and_id_spaces(self):
        graph = self.load(
            "from:START_ID(Person),:END_ID(Film),:TYPE\n1,1,MADE\nann,2,SAW\nann,2,SAW\n",
            "key:ID(Person){label:Person}\nann\n1\n",
            "key:ID(Film){id-type:long}\n1\n2\n",
        )
        self.assertEqual(
            graph,
            "node(2, [], {key: 2})\nnode(3, [], {key: 1})\n"
            'node(4, ["Person"], {key: "1"})\nnode(5, ["Person"], {key: "ann"})\n'
            'relationship(0, "MADE", 4, 3, {})\n'
            'relationship(1, "SAW", 5, 2, {})\nrelationship(2, "SAW", 5, 2, {})',
        )
        self.assertIn("3 ids were replaced", self.summary)
        link = '{"type":"relationship","id":"r","label":"R","start":{"id":"07"},"end":{"id":"7"}}'
        self.assertEqual(
            self.load(node("7") + node("07") + node(2**63) + link),
            'node(7, [], {})\nnode(8, [], {})\nnode(9, [], {})\nrelationship(0, "R", 8, 7, {})',
        )

    def test_the_values_of_neo4j_admin(self):
        for heading, field, value in (
            ("v", "42", '"42"'),
            ("v", '""', '""'),
            ("v", '"a\r\nb"', r'"a\r\nb"'),
            ("v:Int", " 42 ", "42"),
            ("v:double[]", "1;NaN;-Infinity", "[1.0, NaN, -Infinity]"),
            ("v:date[]", "2015-W30-2;20150721", '[date("2015-07-21"), date("2015-07-21")]'),
            ("v:date", '"{year: 2015, month: 7, day: 21}"', 'date("2015-07-21")'),
            ("v:time{timezone:+02:00}", "12:00", 'time("12:00+02:00")'),
            (
                "v:datetime{timezone:Asia/Tokyo}",
                "2020-01-01T00:00Z",
                'datetime("2020-01-01T00:00Z")',
            ),
            ("v:datetime", "2020-01-01 12:00", 'datetime("2020-01-01T12:00Z")'),
            (
                "v:point{crs:WGS-84}",
                "\"{x:1, y:2, crs:'cartesian'}\"",
                "point({srid: 7203, x: 1.0, y: 2.0})",
            ),
            ('"v:vector{coordinateType:byte,dimensions:2}"', "1;2", "vector([1, 2], 2, INTEGER8)"),
            ("v:boolean", "yes", "false"),
        ):
            with self.subTest(heading, field=field):
                self.assertEqual(
                    self.load(f":ID,{heading}\n1,{field}\n"), f"node(1, [], {{v: {value}}})"
                )
        self.assertIn('"yes" in "v" became false', self.summary)

    def test_apoc_csv_without_types_and_a_name_that_stands_twice(self):
        text = "_id,_labels,a,b,c,_start,_end,_type,a\n1,,1,1,1,,,,\n2,,2.5,x,2,,,,\n,,,,,1,2,R,y\n"
        self.assertEqual(
            self.load(text, options="--type c=string"),
            'node(1, [], {a: 1, b: "1", c: "1"})\nnode(2, [], {a: 2.5, b: "x", c: "2"})\n'
            'relationship(0, "R", 1, 2, {a: "y"})',
        )
        self.assertIn('look like: "a".', self.summary)

    def test_apoc_csv_with_the_types_that_apoc_5_writes(self):
        text = "_id:id,_labels:label,a:int,b,c,d:int\n1,,1.5,true,42,\n2,,2,,,\n"
        self.assertEqual(
            self.load(text), 'node(1, [], {a: 1.5, b: true, c: "42"})\nnode(2, [], {a: 2})'
        )
        self.assertIn('leaves numbers out with useTypes: "d".', self.summary)

    def test_only_a_property_whose_values_all_look_like_temporals_is_inferred(self):
        first = node(
            1, a=["2020-01-01"], b="2020-01-01", c="2020-01-01", d="2020", e="12:00", f="P"
        )
        second = node(2, a=[], b="soon", c="2021-02-30", e="PT1H", g=None)
        self.assertEqual(
            self.load(first, second, options=INFER),
            'node(1, [], {a: [date("2020-01-01")], b: "2020-01-01", c: "2020-01-01", d: "2020",'
            ' e: localtime("12:00"), f: "P"})\n'
            'node(2, [], {a: [], b: "soon", c: "2021-02-30", e: duration("PT1H")})',
        )

    def test_type_converts_lists_and_numbers_too(self):
        text = node(1, a=["1", 2], b=1, c=7, d="True", e={"x": 1, "y": 2})
        types = "a=int", "b=float", "c=string", "d=boolean", "e=point", "z=date"
        options = " ".join(f"--type {one}" for one in types)
        self.assertEqual(
            self.load(text, options=options),
            'node(1, [], {a: [1, 2], b: 1.0, c: "7", d: true,'
            " e: point({srid: 7203, x: 1.0, y: 2.0})})",
        )
        self.assertIn('No property is called "z"', self.summary)

    def test_a_last_csv_field_that_may_be_cut_off_is_pointed_out(self):
        self.assertEqual(self.load(":ID,:LABEL\n1,Pers"), 'node(1, ["Pers"], {})')
        self.assertIn("check that it is not cut off", self.summary)

    def test_another_encoding(self):
        self.assertIn(
            "Åsa €", self.load(":ID,a\n1,Åsa €\n".encode("cp1252"), options="--encoding cp1252")
        )
