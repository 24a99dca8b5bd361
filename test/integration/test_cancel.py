"""Work that would go on for long can be cancelled, and the session carries on."""

import unittest

from cluster import MAIN

# Only so that a failure ends: an answer comes a thousand times sooner.
GIVE_UP_SECONDS = 120


class CancelTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = MAIN.create_database().using(PGOPTIONS="-c statement_timeout=50")

    def assert_cancelled(self, expression):
        # A timeout is a cancel request that is sure to arrive while the expression is at work.
        script = f"""
            DO $$ BEGIN
                PERFORM {expression};
            EXCEPTION WHEN query_canceled THEN
                RAISE NOTICE 'cancelled';
            END $$
        """
        with self.database.spawn(script) as session:
            try:
                printed, _ = session.communicate(timeout=GIVE_UP_SECONDS)
            finally:
                session.kill()
        self.assertIn("cancelled", printed)
        self.assertEqual(session.returncode, 0, printed)

    def test_runaway_regex(self):
        self.assert_cancelled("to_cypher(repeat('a', 60) || '!b') =~ '(a|aa)+\\1b'")

    def test_long_reduce(self):
        self.assert_cancelled("""cypher.eval(
            'reduce(a = 0, i IN l | reduce(b = a, j IN l | reduce(c = b, k IN l | c + 1)))',
            cypher.map('l', cypher.range(1, 10000)))""")

    def test_long_predicate(self):
        self.assert_cancelled("""cypher.test(
            'all(i IN l WHERE all(j IN l WHERE all(k IN l WHERE true)))',
            cypher.map('l', cypher.range(1, 10000)))""")
