"""cypher-ops load: what it makes and prints, and that a refusal leaves nothing behind."""

import fcntl
import gzip
import json
import os
import pty
import signal
import struct
import subprocess
import sys
import termios
import time

from cluster import MAIN, environment, unique_name
from python.exports import APOC_LINES, TYPED, UNTYPED
from python.loading import LoaderTestCase

COMMAND = (sys.executable, "-m", "cypher_ops", "load")
LINES = "".join(APOC_LINES)
NODE = '{"type":"node","id":"%s","properties":{"a":%s}}\n'


class CommandTest(LoaderTestCase):
    def test_standard_input_into_a_new_database(self):
        database = MAIN.create_database("ENCODING 'LATIN1' LOCALE 'C'", extension=False)
        printed = database.run(
            *COMMAND, "-", "--infer-temporals", stdin=gzip.compress(LINES.encode())
        )
        self.assertEqual(
            printed.decode().split("\n\n")[0],
            "3 nodes in public.node\n  Person      2\n  Author      1\n  (no label)  1\n"
            "2 relationships in public.relationship\n  OWNS      1\n  WROTE_TO  1",
        )
        self.assertEqual(
            database.query(r"""SELECT id FROM node WHERE props['note'] @^ '"\u962a"'::cypher"""),
            "10",
        )
        self.assertEqual(
            database.query("SELECT labels FROM node WHERE id = 10"), '["Author", "Person"]'
        )
        self.assertEqual(
            database.query("SELECT reltuples FROM pg_class WHERE relname = 'node'"), "3"
        )

    def test_an_ordinary_role_loads_into_its_own_database(self):
        role = unique_name("owner")
        self.database.query(f"CREATE ROLE {role} LOGIN")
        database = MAIN.create_database(f"OWNER {role}", extension=False)
        status, printed = self.command(
            *self.save(LINES), "--dsn", f"dbname={database.name} user={role}"
        )
        self.assertEqual(status, 0, printed)

    def test_the_indexes_serve_a_match(self):
        self.load(LINES)
        for table, condition, index in (
            ("node", "id = 10", "pkey"),
            ("node", """labels ? '"Person"'""", "labels_idx"),
            ("node", "props -> 'age' > 50", "props_idx"),
            ("relationship", "start_id = 10", "start_id_idx"),
            ("relationship", "end_id = 10", "end_id_idx"),
            ("relationship", "props -> 'weight' = 0.25", "props_idx"),
        ):
            query = f"EXPLAIN SELECT * FROM {self.schema}.{table} WHERE {condition}"
            self.assertIn(
                f"{table}_{index}", self.database.query(f"SET enable_seqscan = off; {query}")
            )

    def test_a_terminal_gets_a_progress_bar(self):
        ours, theirs = pty.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 200, 0, 0))
        with os.fdopen(ours, "rb", buffering=0) as terminal, os.fdopen(theirs, "wb") as stderr:
            command = [*COMMAND, *self.save(LINES), "--schema", "with_bar"]
            subprocess.run(
                command,
                env=environment(self.database.env),
                stdout=subprocess.DEVNULL,
                stderr=stderr,
                check=True,
            )
            self.assertIn(b"100%|", terminal.read(10_000))

    def test_names_stay_names(self):
        name = "x\"'); DROP TABLE y; --\t\\N {node} %s\n\\."
        node = {"type": "node", "id": name, "labels": [name], "properties": {name: name}}
        link = {"type": "relationship", "id": name, "label": name, "start": node, "end": node}
        status, printed = self.command(*self.save(json.dumps([node, link])), "--schema", name)
        self.assertEqual(status, 0, printed)
        schema = name.replace('"', '""')
        query = f'SELECT type, labels ->> 0, n.props ->> type FROM "{schema}".node n'
        query += f', "{schema}".relationship'
        self.assertEqual(self.connection.execute(query).fetchall(), [(name, name, name)])

    def test_empty_tables_are_used_and_others_are_left_alone(self):
        self.load(LINES)
        schema, graph = self.schema, self.graph()
        again = *self.save(LINES), "--schema", schema
        self.assert_refused(f"the table {schema}.node already holds rows", *again)
        self.connection.execute(f"TRUNCATE {schema}.node CASCADE")
        self.assertEqual(self.command(*again)[0], 0)
        self.schema = schema
        self.assertEqual(self.graph(), graph)
        self.connection.execute(
            "CREATE SCHEMA other; CREATE TABLE other.node (id bigint, labels jsonb)"
        )
        self.assert_refused(
            "the table other.node has no column labels of type cypher", *again, "--schema", "other"
        )

    def test_a_refusal_takes_back_the_extension_too(self):
        database = MAIN.create_database(extension=False)
        self.assert_refused(
            "file 1, line 1", *self.save(APOC_LINES[-1]), "--dsn", f"dbname={database.name}"
        )
        self.assertEqual(database.query("SELECT to_regtype('cypher'), to_regclass('node')"), "|")

    def test_ctrl_c_loads_nothing(self):
        command = [*COMMAND, "-", "--schema", "interrupted"]
        copying = (
            "SELECT FROM pg_stat_activity WHERE datname = current_database() AND query ^@ 'COPY'"
        )
        pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
        with subprocess.Popen(command, env=environment(self.database.env), **pipes) as loader:
            while loader.poll() is None and not self.connection.execute(copying).rowcount:
                time.sleep(0.05)
            time.sleep(0.2)
            loader.send_signal(signal.SIGINT)
            self.assertEqual(
                (loader.wait(60), loader.stderr.read()), (130, b"cypher-ops: interrupted.\n")
            )
        self.assertEqual(self.database.query("SELECT to_regnamespace('interrupted')"), "")

    def test_every_format_cut_off(self):
        for name, (text, *_) in (UNTYPED | TYPED).items():
            for cut in text.index("thanks"), text.index("00417") - 1:
                with self.subTest(name, cut=cut):
                    self.assert_refused(r"file 1, line \d+: .*cut off", *self.save(text[:cut]))

    def test_refusals_name_the_file_the_line_and_the_cause(self):
        good = NODE % (1, 1)
        for content, line, cause in (
            ("", 1, "the file is empty"),
            ("\ufeff\r\n", 1, "the file is empty"),
            (gzip.compress(LINES.encode())[:-20], r"\d", "the file is cut off"),
            (f"[\n{good},\n{good}\n", 4, "the file is cut off"),
            (f"{good}\n{good}oops\n{good}", 4, "invalid JSON"),
            (good + '{"name":"x"}\n', 2, "this is no node or relationship"),
            (good + '{"type":"node"}\n', 2, "an id is missing"),
            (good + '{"type":"node","id":1.5}\n', 2, "1.5 is no id"),
            (good + '{"type":"node","id":2,"labels":"A"}\n', 2, "the labels must be a list"),
            (good + NODE % (2, "[" * 5000 + "]" * 5000), 2, ".*nested too deeply"),
            (good + NODE % (2, 2**64 + 1), 2, ".*18446744073709551617"),
            (good + NODE % (2, "1e999"), 2, '"1e999" is no float of 64 bits'),
            (good + NODE % (2, '{"crs":"wgs-84","latitude":91,"longitude":0}'), 2, "latitude must"),
            (good + NODE % (1, 2), 2, "another node before this one also has the id 1"),
            (
                "".join(APOC_LINES[:2] + APOC_LINES[3:]),
                4,
                "the relationship's end, node 12, is missing",
            ),
            ('{"n.name":"Ann"}\n', 1, "no node or relationship with an id"),
            ('{"data":{},"errors":[{"code":"Neo.X"}]}', 1, "the query that wrote this file failed"),
            (
                '{"id": 1, "label": "", "properties": {}}::vertex\n{"id": 2, "la',
                2,
                "a value is cut off",
            ),
            ('a,r\n"(:A {b: 1})",[:R]\n', 2, "Browser's CSV and cypher-shell's output have no ids"),
            ("name,age\nAnn,3\n", 1, "this is not JSON"),
            (b"\x00\x01\xff" * 50, 1, "this is not JSON"),
            (':ID,a,n:int\n1,"x\ny",1\n2,,1.5\n', 4, 'property "n": "1.5" is no integer'),
            (":ID,n:byte\n1,128\n", 2, '.*"128" is no integer of 8 bits'),
            (":ID,d:date\n1,2020-01-01\n2,2021-02-30\n", 3, ".*(day|2021-02-30)"),
            (':ID,d:date\n1,"2020-01-01""), x: ("""\n', 2, ""),
            (":ID,n:money\n1,1\n", 1, '.*unknown type "money"'),
            (":ID,a,a\n1,1,1\n", 1, 'the header has the property "a" twice'),
            (":ID,a\n1,x,y\n", 2, "the row has 3 fields, and the header has 2"),
            (":ID,a\n,x\n", 2, "an id is missing"),
            (":ID,a\n1,x\n2,Åsa\n".encode("cp1252"), 3, ".*--encoding"),
            (":START_ID,:END_ID\n1,1\n", 1, ".*needs a column :TYPE"),
            (
                ":START_ID(A),:END_ID,:TYPE\nx,1,R\n",
                2,
                '.*start, node "x" of the id space "A", is missing',
            ),
        ):
            with self.subTest(content[:80]):
                self.assert_refused(f"file 1, line {line}: {cause}", *self.save(content))

    def test_other_refusals(self):
        files = self.save(NODE % (1, '"2020-01-01"'), NODE % (2, 3), ":ID,a\n")
        self.assert_refused(
            'file 2, line 1: property "a": 3 is no date', *files, "--type", "a=date"
        )
        self.assert_refused("file 3: it is empty", files[2])
        self.assert_refused("file 4: No such file", f"{self.directory}/4")
        self.assert_refused('.*"nowhere" does not exist', files[0], "--dsn", "dbname=nowhere")

    def test_a_late_refusal_of_the_servers_has_its_line(self):
        rows = "".join(f"{i},\n" for i in range(100_010))
        self.assert_refused(
            "file 1, line 100012: ", *self.save(f":ID,d:date\n{rows}-1,never\n-2,\n")
        )
