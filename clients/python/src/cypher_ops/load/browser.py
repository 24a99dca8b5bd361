"""Mends the JSON of Neo4j Browser, which escapes a string's quotes but not its backslashes."""

import itertools
import re
from collections.abc import Iterator

from .source import Source

_LAYOUT = re.compile(r'\s*\[\s*\n  \{\s*\n    "')
_IDENTITY = re.compile(r'\n +"identity": ')
_BACKSLASH = re.compile(r'\\(?!")')
_MEMBER = re.compile(r'( +)"')


def is_browser_json(head: str) -> bool:
    """By its layout too, since a program that lays it out again writes true JSON."""
    return bool(_LAYOUT.match(head) and _IDENTITY.search(head))


def mended(source: Source) -> Iterator[str]:
    """The file's lines, with each backslash that stands for itself doubled."""
    indent = ""
    has_backslashes = False
    lines = itertools.chain(source.lines(), [""])
    for line, following in itertools.pairwise(lines):
        if member := _MEMBER.match(line):
            indent = member[1]
        if "\\" not in line:
            yield line
            continue
        text = _BACKSLASH.sub(r"\\\\", line)
        # \" is a quote, unless the layout goes on after it: then the string ends in a backslash.
        ending = line.rstrip()
        if (ending.endswith('\\",') and following.startswith(f'{indent}"')) or (
            ending.endswith('\\"')
            and following.rstrip().rstrip(",") in (f"{indent[2:]}}}", f"{indent[2:]}]")
        ):
            text = '\\\\"'.join(text.rsplit('\\"', 1))
        has_backslashes |= text != line
        yield text
    if has_backslashes:
        source.notes.append(
            "Backslashes were kept as they stand, as Neo4j Browser does not escape them."
            " If another program wrote this file, load it with --json-escapes."
        )
