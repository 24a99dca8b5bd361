"""Every SQL example in the README and the docs prints what the page says."""

import difflib
import re
import tempfile
import unittest
from pathlib import Path

from doc_examples import filled_in, pages


class DocsTest(unittest.TestCase):
    def test_examples_print_what_the_pages_say(self):
        self.assertTrue(pages())
        for page in pages():
            with self.subTest(page.name):
                said = page.read_text(encoding="utf-8").splitlines(keepends=True)
                printed = filled_in(page).splitlines(keepends=True)
                difference = "".join(difflib.unified_diff(said, printed, "page", "printed"))
                if difference:
                    self.fail(f"\n{difference}")

    def test_links_lead_to_files(self):
        for page in pages():
            prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
            for target in re.findall(r"\]\(([^):#]+)[)#]", prose):
                with self.subTest(page.name, target=target):
                    self.assertTrue((page.parent / target).exists())

    def test_wrong_missing_and_surplus_output_is_noticed(self):
        def page(*outputs):
            scripts = ("\\echo one", "SELECT 1 / 0;", "SET work_mem = 64;")
            return "".join(
                f"```sql\n{script}\n```\n\n" + (f"```text\n{output}\n```\n\n" if output else "")
                for script, output in zip(scripts, outputs, strict=True)
            )

        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory, "page.md")
            path.write_text(page("two", "", "SET"))
            self.assertEqual(filled_in(path), page("one", "ERROR:  division by zero", ""))
