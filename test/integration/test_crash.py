"""After a crash in the middle of writes, committed values are there and the indexes are sound."""

import time

from cluster import Cluster, unique_name
from stored_data import StoredDataTest

WRITE_FOR_EVER = """
    DO $$ BEGIN LOOP
        INSERT INTO sample (v) SELECT v FROM original WHERE id <= 40;
        INSERT INTO large SELECT 3, v FROM large WHERE id = 2;
        UPDATE person SET props['age'] = (props['age'] + 1) % 90 WHERE props['age'] < 30;
        UPDATE progress SET rounds = rounds + 1;
        COMMIT;
    END LOOP; END $$
"""


class CrashTest(StoredDataTest):
    def test_crash_during_writes(self):
        cluster = Cluster(unique_name("crash"))
        cluster.start()
        self.addCleanup(cluster.stop)
        database = cluster.create_database()
        database.load("test/fixtures/schema.sql")
        database.query("""
            CREATE TABLE original AS TABLE sample;
            CREATE TABLE progress AS SELECT 0 AS rounds;
            CHECKPOINT
        """)

        with database.spawn(WRITE_FOR_EVER) as writer:
            try:
                while (committed := int(database.query("TABLE progress"))) < 10:
                    if writer.poll() is not None:
                        self.fail(writer.stdout.read())
                    time.sleep(0.02)
            finally:
                cluster.stop("immediate")
        cluster.start()
        self.assertIn("automatic recovery in progress", cluster.log.read_text())

        rounds = int(database.query("TABLE progress"))
        self.assertGreaterEqual(rounds, committed)
        copies = """
            SELECT count(*), min(copies), max(copies) FROM (
                SELECT count(*) AS copies FROM sample WHERE id > (SELECT max(id) FROM original)
                AND (v IS NULL OR v::text IN (SELECT v::text FROM original WHERE id <= 40))
                GROUP BY v::text) t
        """
        self.assertEqual(database.query(copies), f"40|{rounds}|{rounds}")
        large = "SELECT count(*), count(DISTINCT v::text) FROM large WHERE id >= 2"
        self.assertEqual(database.query(large), f"{rounds + 1}|1")
        self.assert_indexes_sound(database)
