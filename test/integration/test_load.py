"""The recipes in examples/ load their files, also as Windows programs save them."""

import codecs
import csv
import io
import unittest

from cluster import MAIN, TOP, CommandError

NODES = r"""
0|["Person"]|{age: 42, born: "1984-10-11", height: 1.0, home: "C:\\new\\table", name: "Zoë \"Z\" Müller"}
1|["Person", "Admin"]|{account: 9007199254740993, age: 25, name: "Cecil", tags: ["a,b", "two\nlines"]}
2|[]|{}
0|KNOWS|0|1|{since: 1993}
1|OWNS|1|2|{}
"""  # noqa: E501

PEOPLE = r"""
{born: datetime("2001-02-03T04:05+01:00[Europe/Stockholm]"), name: "Cecil", score: 9007199254740993, tags: []}
{home: "\\\\server\\eskil", name: "Eskil", score: 42}
{born: date("1984-10-11"), home: "C:\\new\\table", name: "Zoë \"Z\" Müller", score: 1.0, tags: ["a,b", "two\nlines"]}
"""  # noqa: E501


def load(recipe, data):
    database = MAIN.create_database(extension=False)
    database.load(f"examples/{recipe}", stdin=data)
    return database


class LoadTest(unittest.TestCase):
    maxDiff = None

    def assert_loads(self, recipe, sample, query, expected):
        data = (TOP / "examples" / sample).read_bytes()
        for form, saved in {
            "as it is": data,
            "BOM and CRLF": codecs.BOM_UTF8 + data.replace(b"\n", b"\r\n"),
            "no last line end": data.rstrip(),
        }.items():
            with self.subTest(form):
                self.assertEqual(load(recipe, saved).query(query), expected.strip())

    def test_apoc_export(self):
        query = "TABLE node ORDER BY id; TABLE relationship ORDER BY id"
        self.assert_loads("load_apoc.sql", "graph.jsonl", query, NODES)

    def test_csv(self):
        query = "TABLE person ORDER BY props -> 'name'"
        self.assert_loads("load_csv.sql", "people.csv", query, PEOPLE)

    def test_csv_with_every_field_quoted_and_an_empty_row(self):
        rows = csv.reader((TOP / "examples/people.csv").read_text(encoding="utf-8").splitlines())
        saved = io.StringIO()
        csv.writer(saved, quoting=csv.QUOTE_ALL).writerows(rows)
        database = load("load_csv.sql", saved.getvalue().encode() + b",,,,\r\n")
        self.assertEqual(database.query("TABLE person ORDER BY props -> 'name'"), PEOPLE.strip())

    def test_broken_json_is_refused_with_its_line(self):
        with self.assertRaisesRegex(CommandError, "COPY export, line 2"):
            load("load_apoc.sql", b'{"type":"node","id":"0"}\n{"type":"node",\n')

    def test_json_that_is_no_export_is_refused(self):
        with self.assertRaisesRegex(CommandError, "not-null constraint"):
            load("load_apoc.sql", b'{"nodes":[],"rels":[]}\n')
