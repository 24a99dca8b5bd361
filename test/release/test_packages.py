"""Installed from a clone, the source archive or the Debian package, it runs with the source gone.

These take what is committed, not the working tree.
"""

import os
import shutil
import tempfile
import unittest
from pathlib import Path

from cluster import TOP, run
from demo_tour import assert_runs_demo
from servers import Server


def make(directory, *arguments, env=None):
    return run("make", "-C", directory, f"-j{os.cpu_count()}", *arguments, env=env).decode()


class PackagesTest(unittest.TestCase):
    def setUp(self):
        self.server = Server()
        self.on_server = f"PG_CONFIG={self.server.pg_config}"
        self.work = Path(tempfile.mkdtemp(dir=os.environ["CLUSTERS_DIR"]))
        self.clone = self.work / "clone"
        run("git", "clone", "--quiet", TOP.as_uri(), self.clone)

    def start_cluster(self):
        cluster = self.server.start_cluster()
        self.addCleanup(cluster.stop)
        return cluster

    def assert_runs_without_source(self):
        shutil.rmtree(self.work)
        assert_runs_demo(self, self.start_cluster())

    def test_clone_with_the_usual_targets(self):
        make(self.clone, self.on_server)
        self.assertNotIn(" -c ", make(self.clone, self.on_server))
        after_header_change = make(self.clone, self.on_server, "-n", "-W", "src/regex/regex.h")
        self.assertIn("-o src/regex/", after_header_change)
        self.assertNotIn("-o src/value/", after_header_change)

        make(self.clone, self.on_server, "install")
        self.assertIn("cypher_ops.so", self.server.extension_files())
        make(self.clone, self.on_server, "uninstall")
        self.assertEqual(self.server.extension_files(), [])
        make(self.clone, self.on_server, "install")
        make(self.clone, self.on_server, "installcheck", env=self.start_cluster().env)

        make(self.clone, self.on_server, "clean")
        self.assertEqual(run("git", "-C", self.clone, "status", "--short", "--ignored"), b"")
        self.assert_runs_without_source()

    def test_source_archive_with_a_vpath_build(self):
        make(self.clone, "dist")
        (archive,) = self.clone.glob("dist/*.tar.gz")
        run("tar", "-xf", archive, "-C", self.work)
        shutil.rmtree(self.clone)
        (source,) = self.work.iterdir()
        files = sorted(source.rglob("*"))

        (self.work / "build").mkdir()
        make(self.work / "build", "-f", source / "Makefile", self.on_server, "install")
        self.assertEqual(sorted(source.rglob("*")), files)
        self.assert_runs_without_source()

    def test_debian_package(self):
        make(self.clone, "deb", self.on_server)
        (package,) = self.clone.glob("dist/*.deb")
        depends = run("dpkg-deb", "--field", package, "Depends").decode()
        self.assertRegex(depends, r"^postgresql-\d+, .*libicu.*libpcre2")

        # The server's copy has Debian's layout only if the server is Debian's.
        unpacked = self.work / "unpacked"
        run("dpkg-deb", "--extract", package, unpacked)
        for pattern, directory in (
            ("usr/lib/postgresql/*/lib", "pkglibdir"),
            ("usr/share/postgresql/*", "sharedir"),
        ):
            (packaged,) = unpacked.glob(pattern)
            shutil.copytree(packaged, self.server.directory(directory), dirs_exist_ok=True)
        self.assert_runs_without_source()
