"""The function reference lists the functions that there are."""

import unittest

from cluster import TOP, run


class FunctionReferenceTest(unittest.TestCase):
    def test_tables_are_current(self):
        self.assertEqual(run(TOP / "scripts/function-reference", "--check"), b"")
