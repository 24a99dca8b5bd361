"""The package installs in each way that the manual gives, and then needs no checkout."""

import shutil
import sys
import sysconfig
import tempfile
import unittest
from pathlib import Path

from cluster import MAIN, TOP, CommandError, run
from python.exports import APOC_LINES

# Without the PYTHONPATH that leads to the checkout.
ALONE = {"PYTHONPATH": ""}
CHECK = """
import importlib.resources, sys, cypher_ops
assert cypher_ops.__file__.startswith(sys.prefix), cypher_ops.__file__
assert (importlib.resources.files(cypher_ops) / "py.typed").is_file()
assert not {"psycopg", "asyncpg", "sqlalchemy", "django"} & sys.modules.keys()
print(cypher_ops.dumps(cypher_ops.loads("[1.0]")))
"""


class PackageTest(unittest.TestCase):
    def setUp(self):
        directory = tempfile.TemporaryDirectory()
        self.addCleanup(directory.cleanup)
        self.directory = Path(directory.name)
        self.checkout = self.directory / "checkout"
        self.package = self.checkout / "clients/python"
        shutil.copytree(
            TOP / "clients/python", self.package, ignore=shutil.ignore_patterns("__pycache__")
        )
        self.venv = self.directory / "venv"
        self.python = self.venv / "bin/python"
        run(sys.executable, "-m", "venv", "--without-pip", self.venv)

    def install(self, requirement, *options):
        """Installs at the versions that the tests pin, and removes the checkout."""
        pip = [sys.executable, "-m", "pip", "--python", self.python, "install", "--no-compile"]
        run(*pip, "-c", TOP / "scripts/requirements.txt", *options, requirement, env=ALONE)
        shutil.rmtree(self.checkout)
        self.assertEqual(run(self.python, "-I", "-c", CHECK), b"[1.0]\n")

    def install_beside_the_tests_packages(self, requirement):
        (packages,) = self.venv.glob("lib/*/site-packages")
        (packages / "tests.pth").write_text(sysconfig.get_path("purelib"))
        self.install(requirement, "--no-build-isolation", "--no-index")

    def load(self):
        database = MAIN.create_database(extension=False).using(**ALONE)
        database.run(self.venv / "bin/cypher-ops", "load", "-", stdin="".join(APOC_LINES).encode())
        return database.query("SELECT count(*) FROM node")

    def test_from_a_wheel_with_only_what_it_requires(self):
        run(
            sys.executable,
            "-m",
            "pip",
            "wheel",
            "--no-deps",
            "--no-build-isolation",
            "-w",
            self.directory,
            self.package,
        )
        (wheel,) = self.directory.glob("cypher_ops-*-py3-none-any.whl")
        self.install(wheel)
        with self.assertRaisesRegex(CommandError, r"1:\ncypher-ops: .* pip install .psycopg"):
            self.load()
        run(
            sys.executable,
            "-m",
            "pip",
            "--python",
            self.python,
            "install",
            "--no-compile",
            "-c",
            TOP / "scripts/requirements.txt",
            f"{wheel}[load]",
            env=ALONE,
        )
        self.assertEqual(self.load(), "3")

    def test_from_a_path(self):
        self.install_beside_the_tests_packages(f"{self.package}[psycopg,asyncpg,sqlalchemy,django]")
        self.assertEqual(self.load(), "3")
        run(self.python, "-I", "-c", "from cypher_ops import psycopg, asyncpg, sqlalchemy, django")

    def test_from_a_git_url(self):
        git = [
            "git",
            "-C",
            self.checkout,
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.com",
        ]
        for command in ["init"], ["add", "."], ["commit", "--no-verify", "-m", "All"]:
            run(*git, *command)
        url = f"git+file://localhost{self.checkout}#subdirectory=clients/python"
        self.install_beside_the_tests_packages(f"cypher-ops[psycopg] @ {url}")
        self.assertEqual(self.load(), "3")
