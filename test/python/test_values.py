"""loads, dumps and the binary form: the classes that they give, and what they refuse."""

import copy
import datetime as dt
import decimal
import enum
import pickle
import unittest
import uuid
from zoneinfo import ZoneInfo

import neo4j.graph
import neo4j.time
import pytz
from neo4j.spatial import CartesianPoint, WGS84Point
from neo4j.vector import Vector

from cypher_ops import Cypher, Instant, Node, Path, Relationship, _binary, dumps, loads
from python.samples import LITERALS

STOCKHOLM = ZoneInfo("Europe/Stockholm")


class ValuesTest(unittest.TestCase):
    def test_text_reads_and_prints_back(self):
        # The server prints a FLOAT32, and the least float, with other digits than Python.
        for text in LITERALS:
            if "FLOAT32" not in text and text != "4.9E-324":
                with self.subTest(text[:80]):
                    self.assertEqual(dumps(loads(text)), text)

    def test_values_survive_copying_and_pickling(self):
        for text in LITERALS:
            with self.subTest(text[:80]):
                value = Cypher(loads(text))
                self.assertEqual(dumps(copy.deepcopy(value)), dumps(value))
                self.assertEqual(dumps(pickle.loads(pickle.dumps(value))), dumps(value))

    def test_classes(self):
        for text, expected in {
            "1": 1,
            "1.0": 1.0,
            '"1"': "1",
            'date("1984-10-11")': dt.date(1984, 10, 11),
            'localtime("12:31:14.500")': dt.time(12, 31, 14, 500_000),
            'localtime("12:31:14.000000005")': neo4j.time.Time(12, 31, 14, 5),
            'datetime("2020-06-01T12:00+02:00[Europe/Stockholm]")': dt.datetime(
                2020, 6, 1, 12, tzinfo=STOCKHOLM
            ),
            'datetime("2020-06-01T12:00:00.000000005+02:00")': neo4j.time.DateTime(
                2020, 6, 1, 10, 0, 0, 5, pytz.utc
            ),
            'date("0000-12-31")': Instant(-719163),
            'duration("P1Y2DT3.5S")': neo4j.time.Duration(months=12, days=2, milliseconds=3500),
            "point({srid: 4326, x: 12.5, y: 55.6})": WGS84Point((12.5, 55.6)),
            "point({srid: 9157, x: 1.0, y: 2.0, z: 3.0})": CartesianPoint((1, 2, 3)),
            "vector([1, 2], 2, INTEGER8)": Vector([1, 2], "i8"),
            'uuid("00000000-0000-0000-0000-00000000000a")': uuid.UUID(int=10),
        }.items():
            with self.subTest(text):
                self.assertIsInstance(loads(text), type(expected))
                self.assertEqual(loads(text), expected)

    def test_a_named_zone_has_its_rules(self):
        value = loads('datetime("2020-03-28T12:00+01:00[Europe/Stockholm]")')
        later = dumps(value + dt.timedelta(days=1))
        self.assertEqual(later, 'datetime("2020-03-29T12:00+02:00[Europe/Stockholm]")')

    def test_graph_values_are_the_drivers(self):
        path = loads(
            'path([node(1, ["A"], {a: 1}), relationship(7, "R", 2, 1, {}), node(2, [], {})])'
        )
        self.assertIsInstance(path, neo4j.graph.Path)
        (step,) = path
        self.assertEqual((step.type, step.end_node["a"], step.end_node.labels), ("R", 1, {"A"}))
        self.assertEqual(path, Path([Node(1), Relationship(7, "R", 2, 1), Node(2)]))
        self.assertNotEqual(Node(7), step)

    def test_other_python_values(self):
        class Color(str, enum.Enum):
            RED = "red"

        for value, text in (
            ((1, None), "[1, null]"),
            ({Color.RED: Color.RED}, '{red: "red"}'),
            ([decimal.Decimal("2"), decimal.Decimal("2.0")], "[2, 2.0]"),
            (b"\x01\xff", "[1, -1]"),
            (dt.timedelta(days=1, seconds=5), 'duration("P1DT5S")'),
            (neo4j.time.Date(1984, 10, 11), 'date("1984-10-11")'),
            (
                neo4j.time.DateTime(2020, 1, 1, tzinfo=STOCKHOLM),
                'datetime("2020-01-01T00:00+01:00[Europe/Stockholm]")',
            ),
            ([Cypher(Cypher("42")), Cypher(None)], '["42", null]'),
        ):
            with self.subTest(text):
                self.assertEqual(dumps(value), text)

    def test_json_is_read(self):
        self.assertEqual(
            loads(b' {"a\\/": ["\\ud83d\\ude00", 1e2, null]} '), {"a/": ["😀", 100.0, None]}
        )

    def test_nesting_as_deep_as_the_servers(self):
        text = "[" * 1000 + "]" * 1000
        self.assertEqual(dumps(_binary.decode(_binary.encode(loads(text)))), text)

    def test_what_is_no_value_is_refused(self):
        loop = []
        loop.append(loop)
        for write in dumps, _binary.encode:
            for value in {1, 2}, {1: 2}, object():
                self.assertRaises(TypeError, write, value)
            for value in 2**63, loop, dt.time(1, tzinfo=STOCKHOLM), CartesianPoint((1,)):
                self.assertRaises(ValueError, write, value)

    def test_bad_text_is_refused_with_its_position(self):
        bad = ["", "Anne", "[1,", "[1 2]", "{a 1}", '"a', "1 1", "f(1)", "date(1)", "node()"]
        for text in *bad, 'date("12:00")', 'date("2021-02-30")', "point({x: 1})", "path([1])":
            with self.subTest(text), self.assertRaisesRegex(ValueError, r"position \d"):
                loads(text)
