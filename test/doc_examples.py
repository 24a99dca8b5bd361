"""Runs the SQL examples of Markdown pages, and writes what they print into the pages.

An example is a ```sql block.  A ```text block straight after it holds what "psql -X -q" prints,
errors included; without one, the example prints nothing.  A page runs top to bottom in one session,
from the top of the source tree, in a fresh database that has the extension.  README.md creates the
extension itself.
"""

import argparse
import re
import subprocess
import textwrap
from pathlib import Path

from cluster import MAIN, TOP, environment

EXAMPLE = re.compile(
    r"""^(?P<example> (?P<indent>[ ]*) ```sql\n (?P<sql>.*?) ^(?P=indent)```$ )
        (?: (?P<gap>\n+) (?P=indent) ```text\n (?P<printed>.*?) ^(?P=indent)```$ )?""",
    re.MULTILINE | re.DOTALL | re.VERBOSE,
)
SEPARATOR = "-- the next example starts here --"


def pages() -> list[Path]:
    return sorted([*TOP.glob("README.md"), *TOP.glob("docs/*.md")])


def blocks(text: str, language: str) -> list[tuple[str, str]]:
    """The examples in another language than SQL, each with what it prints."""
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$(?:\n\n```text\n(.*?)^```$)?", text)


def trim(text: str) -> str:
    return "\n".join(line.rstrip() for line in text.split("\n")).strip("\n")


def run_examples(scripts: list[str], *, extension: bool) -> list[str]:
    """Returns what each script prints."""
    database = MAIN.create_database(extension=extension)
    session = subprocess.run(
        ["psql", "-X", "-q"],
        input=f"\\echo '{SEPARATOR}'\n".join(scripts),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        env=environment(database.env),
        cwd=TOP,
        check=False,
    )
    outputs = session.stdout.split(f"{SEPARATOR}\n")
    if session.returncode != 0 or len(outputs) != len(scripts):
        raise RuntimeError(f"psql stopped in:\n{scripts[len(outputs) - 1]}\n{outputs[-1]}")
    return [trim(output) for output in outputs]


def with_output(example: re.Match[str], output: str) -> str:
    indent = example["indent"]
    if trim(example["printed"] or "") == textwrap.indent(output, indent):
        return example[0]
    if not output:
        return example["example"]
    block = textwrap.indent(f"```text\n{output}\n```", indent)
    return example["example"] + (example["gap"] or "\n\n") + block


def filled_in(page: Path) -> str:
    """Returns the page's text, with what each example really prints."""
    text = page.read_text(encoding="utf-8")
    scripts = [textwrap.dedent(example["sql"]) for example in EXAMPLE.finditer(text)]
    if not scripts:
        return text
    outputs = iter(run_examples(scripts, extension=page.name != "README.md"))
    return EXAMPLE.sub(lambda example: with_output(example, next(outputs)), text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", type=Path, help="default: README.md and docs/*.md")
    for page in parser.parse_args().pages or pages():
        text = filled_in(page)
        if text != page.read_text(encoding="utf-8"):
            page.write_text(text, encoding="utf-8")
            print(f"{page} changed: read it before you commit it")


if __name__ == "__main__":
    main()
