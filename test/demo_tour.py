"""The demo, as a check that an installation works."""

import unittest

from cluster import PSQL, TOP, Cluster


def assert_runs_demo(test: unittest.TestCase, cluster: Cluster) -> None:
    database = cluster.create_database(extension=False)
    database.load("demo/people.sql")
    printed = database.run(*PSQL, "--echo-all", "-f", TOP / "demo/tour.sql").decode()
    test.maxDiff = None
    test.assertEqual(printed, (TOP / "test/fixtures/tour.out").read_text(encoding="utf-8"))
