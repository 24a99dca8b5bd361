"""The demo prints what fixtures/tour.out has."""

import unittest

from cluster import MAIN
from demo_tour import assert_runs_demo


class DemoTest(unittest.TestCase):
    def test_tour(self):
        assert_runs_demo(self, MAIN)
