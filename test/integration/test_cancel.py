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
            'all(i IN l WHERE all(j IN l WHERE all(k IN l WHERE i + j + k > 0)))',
            cypher.map('l', cypher.range(1, 10000)))""")

    def assert_cancelled_in_time(self, template, value):
        # A timeout that is noticed late is an error too, so a sequence shows when it was noticed.
        # The value is a constant of the plan, since fetching it would notice first.
        work = template.format(f"coalesce(v, {value})")
        with self.database.spawn(
            "\\set ON_ERROR_STOP off",
            "CREATE TEMP TABLE t (v cypher); CREATE TEMP SEQUENCE finished",
            f"PREPARE work AS SELECT nextval('finished') FROM t WHERE {work} IS NOT NULL",
            "EXECUTE work; INSERT INTO t VALUES (NULL)",
            "SET statement_timeout = 50",
            "EXECUTE work",
            "RESET statement_timeout",
            "SELECT is_called FROM finished",
        ) as session:
            printed, _ = session.communicate(timeout=GIVE_UP_SECONDS)
        self.assertRegex(printed, r"(?s)^ERROR:  57014: .*\nf\n$")

    def test_letter_case_of_a_long_string(self):
        for template in ("cypher.toUpper({})", "cypher.toLower({})"):
            self.assert_cancelled_in_time(template, "to_cypher(repeat('éÉ', 30000000))")

    def test_long_list_as_jsonb(self):
        self.assert_cancelled_in_time("{}::jsonb", "cypher.range(1, 10000000)")

    def test_distances_between_long_strings(self):
        for name in ("distance", "jaroWinklerDistance"):
            self.assert_cancelled(
                f"cypher.apoc_text_{name}(repeat('a', 3000000), repeat('b', 3000000))"
            )

    def test_long_lists_as_sets(self):
        self.assert_cancelled_in_time(
            "cypher.apoc_coll_frequencies({})", "cypher.range(1, 3000000)"
        )
