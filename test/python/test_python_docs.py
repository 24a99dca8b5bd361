"""The Python of docs/python.md runs, and it and the loader print what the pages say."""

import shlex
import sys
import unittest

from cluster import MAIN, TOP
from doc_examples import blocks

# What a Django project would have in its settings, and have done by migrating.
DJANGO = """
import os, django, django.conf, django.db
database = {"ENGINE": "django.db.backends.postgresql", "NAME": os.environ["PGDATABASE"]}
django.conf.settings.configure(DATABASES={"default": database}, INSTALLED_APPS=["python"])
django.setup()
__name__ = "python.models"
"""
MIGRATE = "with django.db.connection.schema_editor() as editor: editor.create_model(Person)\n"


def load(script, database):
    """Runs the script's last line, and returns what it prints."""
    _, *arguments = shlex.split(script.splitlines()[-1], comments=True)
    arguments = [TOP / word if "/" in word else word for word in arguments]
    return database.run(sys.executable, "-m", "cypher_ops", *arguments).decode()


class PythonDocsTest(unittest.TestCase):
    def test_each_section_of_the_python_page(self):
        sections = (TOP / "docs/python.md").read_text(encoding="utf-8").split("\n## ")
        examples = [found for section in sections if (found := blocks(section, "python"))]
        self.assertGreaterEqual(len(examples), 5)
        for found in examples:
            code, printed = map(list, zip(*found, strict=True))
            if "cypher_ops.django" in code[0]:
                code = [DJANGO, code[0], MIGRATE, *code[1:]]
            with self.subTest(found[0][0][:80]):
                database = MAIN.create_database().using(PYTHONPATH=":".join(sys.path))
                self.assertEqual(
                    database.run(sys.executable, "-c", "".join(code)).decode(), "".join(printed)
                )

    def test_the_load_of_the_page_on_migrating(self):
        page = (TOP / "docs/migrating.md").read_text(encoding="utf-8")
        ((script, printed),) = [found for found in blocks(page, "sh") if found[1]]
        self.assertEqual(load(script, MAIN.create_database(extension=False)), printed)

    def test_the_load_and_the_query_of_the_readme(self):
        page = (TOP / "README.md").read_text(encoding="utf-8")
        (script,) = [script for script, _ in blocks(page, "sh") if "cypher-ops load" in script]
        ((code, printed),) = blocks(page, "python")
        database = MAIN.create_database(extension=False)
        load(script, database)
        self.assertEqual(database.run(sys.executable, "-c", code).decode(), printed)
