"""The npm package: its own tests, and the example of its page from each kind of installation."""

import json
import os
import shutil
import tempfile
import unittest
from pathlib import Path

from cluster import MAIN, TOP, run
from doc_examples import blocks

PACKAGE = TOP / "clients/node"
MANIFEST = json.loads((PACKAGE / "package.json").read_text())
PAGE = (TOP / "docs/node.md").read_text()


class NodeTest(unittest.TestCase):
    def test_with_node_postgres(self):
        database = MAIN.create_database()
        database.load("test/fixtures/sample.sql")
        report = database.run(TOP / "scripts/in-node", "node", "test/client.test.js").decode()
        self.assertRegex(report, r"pass [1-9]")

    def test_the_manifest_for_git_urls_agrees(self):
        top = json.loads((TOP / "package.json").read_text())
        for field in ("name", "version", "engines", "dependencies"):
            self.assertEqual(top[field], MANIFEST[field])

    def check_installation(self, source_in):
        """This takes what is committed, not the working tree."""
        work = Path(tempfile.mkdtemp(dir=os.environ["CLUSTERS_DIR"]))
        clone, application = work / "clone", work / "application"
        run("git", "clone", "--quiet", TOP.as_uri(), clone)
        tools = [f"{name}@{MANIFEST['devDependencies'][name]}" for name in ("pg", "@types/pg")]
        run("npm", "install", "--prefix", application, *tools, *source_in(clone))
        shutil.rmtree(clone)

        ((script, printed),) = blocks(PAGE, "js")
        example = application / "example.mjs"
        example.write_text(script)
        self.assertEqual(MAIN.create_database().run("node", example).decode(), printed)
        return example

    def test_installs_from_a_git_url(self):
        self.check_installation(lambda clone: [f"git+{clone.as_uri()}"])

    def test_installs_from_a_path(self):
        self.check_installation(lambda clone: ["--install-links", clone / "clients/node"])

    def test_installs_from_a_tarball_with_its_types(self):
        def packed(clone):
            name = run("npm", "pack", "--pack-destination", clone, clone / "clients/node")
            return [clone / name.decode().strip()]

        example = self.check_installation(packed)
        options = "--ignoreConfig --noEmit --strict --checkJs --module nodenext --types node"
        run(TOP / "scripts/in-node", "npx", "tsc", *options.split(), example)
