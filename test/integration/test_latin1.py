"""A LATIN1 database holds any string, and its dump restores."""

from cluster import MAIN, PSQL, CommandError
from stored_data import StoredDataTest, contents

GIVEN_COLUMNS = {
    "member": "id, props",
    "reading": "v, day",
    "sample": "id, v",
    "large": "id, v",
    "person": "props",
    "event": "start",
    "by_hash": "v",
    "by_range": "v",
}


class Latin1Test(StoredDataTest):
    @classmethod
    def setUpClass(cls):
        cls.database = MAIN.create_database("ENCODING LATIN1")

    def test_characters_of_the_encoding_work_as_themselves(self):
        answers = self.database.query("""
            SELECT v, cypher.as_text(v), cypher.size(v), cypher.toUpper(v), v = 'café'::text,
                   v @^ 'é', v =~ 'caf[é]', cypher.map('é', 1) -> 'é', cypher.eval('"é" + "ü"')
            FROM (SELECT '"caf\\u00e9"'::cypher) t (v)
        """)
        self.assertEqual(answers, '"café"|café|4|"CAFÉ"|t|t|t|1|"éü"')

    def test_other_characters_print_as_escapes(self):
        printed = self.database.query(r"""SELECT cypher.toUpper('ÿ'), '"\u20AC"'::cypher""")
        self.assertEqual(printed.lower(), r'"\u0178"|"\u20ac"')

    def test_other_characters_cannot_become_text(self):
        with self.assertRaisesRegex(CommandError, "22P05"):
            self.database.query(r"""SELECT cypher.as_text('"\u20AC"'::cypher)""")

    def test_any_value_goes_in_and_comes_out_of_a_dump(self):
        utf8 = MAIN.create_database()
        utf8.load("test/fixtures/schema.sql")
        expected = contents(utf8)

        # The values can't pass through SQL text, so they are copied in binary.
        latin1 = MAIN.create_database("ENCODING LATIN1", extension=False)
        latin1.run(*PSQL, stdin=utf8.run("pg_dump", "--section=pre-data"))
        for table, columns in GIVEN_COLUMNS.items():
            dump = f"COPY (SELECT {columns} FROM {table}) TO STDOUT (FORMAT binary)"
            load = f"COPY {table} ({columns}) FROM STDIN (FORMAT binary)"
            latin1.run(*PSQL, "-c", load, stdin=utf8.run(*PSQL, "-c", dump))
        latin1.run(*PSQL, stdin=utf8.run("pg_dump", "--section=post-data"))
        latin1.query("REFRESH MATERIALIZED VIEW tally")

        dump = latin1.run("pg_dump", "--encoding=LATIN1")
        for encoding in ("LATIN1", "UTF8"):
            with self.subTest(encoding):
                restored = MAIN.create_database(f"ENCODING {encoding}", extension=False)
                restored.run(*PSQL, stdin=dump)
                self.assert_whole(restored, expected)
