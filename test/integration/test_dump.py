"""Data, indexes and views come whole through pg_dump, whatever either session's settings."""

from cluster import MAIN, PSQL
from stored_data import StoredDataTest, contents

DUMPING = "-c search_path= -c TimeZone=Asia/Kathmandu -c DateStyle=German -c extra_float_digits=-15"
RESTORING = "-c search_path= -c TimeZone=America/St_Johns -c IntervalStyle=sql_standard"


class DumpTest(StoredDataTest):
    @classmethod
    def setUpClass(cls):
        source = MAIN.create_database()
        source.load("test/fixtures/schema.sql")
        source.load("test/fixtures/additions.sql")
        cls.expected = contents(source)
        cls.source = source.using(PGOPTIONS=DUMPING)

    def round_trip(self, dump_options, *restore):
        dump = self.source.run("pg_dump", *dump_options)
        target = MAIN.create_database(extension=False)
        target.using(PGOPTIONS=RESTORING).run(*restore, "-d", target.name, stdin=dump)
        self.assert_whole(target, self.expected)

    def test_archive(self):
        self.round_trip(["--format=custom"], "pg_restore", "--exit-on-error")

    def test_script_of_inserts_with_lossy_float_settings(self):
        options = ["--rows-per-insert=100", "--extra-float-digits=-15"]
        self.round_trip(options, *PSQL)
