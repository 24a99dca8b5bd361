"""Work that would go on for long can be cancelled, and the session carries on."""

import unittest

from cluster import MAIN

# Only so that a failure ends: an answer comes a thousand times sooner.
GIVE_UP_SECONDS = 120


class CancelTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.database = MAIN.create_database()

    def assert_cancelled(self, expression):
        # A timeout is a cancel request, here sent once the library is loaded and at work.
        with self.database.spawn(
            "\\set ON_ERROR_STOP off",
            'SELECT cypher.test(\'"a" =~ "a"\')',
            "BEGIN; SET LOCAL statement_timeout = 50",
            f"SELECT {expression}",
            "ROLLBACK",
            "SELECT cypher.eval('6 * 7')",
        ) as session:
            try:
                printed, _ = session.communicate(timeout=GIVE_UP_SECONDS)
            finally:
                session.kill()
        self.assertRegex(printed, r"(?s)^t\nERROR:  57014: .*\n42\n$")

    def test_runaway_regex(self):
        # The work allowed grows with the subject: on a short one, that limit could come first.
        self.assert_cancelled("to_cypher(repeat('a', 1000000) || '!b') =~ '(a|aa)+\\1b'")

    def test_long_reduce(self):
        self.assert_cancelled("""cypher.eval(
            'reduce(a = 0, i IN l | reduce(b = a, j IN l | reduce(c = b, k IN l | c + 1)))',
            cypher.map('l', cypher.range(1, 10000)))""")

    def test_long_predicate(self):
        self.assert_cancelled("""cypher.test(
            'all(i IN l WHERE all(j IN l WHERE all(k IN l WHERE true)))',
            cypher.map('l', cypher.range(1, 10000)))""")
