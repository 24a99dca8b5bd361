"""Reads what psql prints of Apache AGE's values, aligned or not."""

import re
from collections.abc import Iterator

from .json_stream import Piece, decode_at
from .source import Source

_STRING = r'"[^"\\]*(?:\\.[^"\\]*)*"'
_ANNOTATION = re.compile(rf"({_STRING})|::(?:vertex|edge|path|numeric)\b")
_NEXT_VALUE = re.compile(rf"{_STRING}|([\[{{])")
_DECORATION = re.compile(r"-\[ RECORD \d+ \]")


def is_age_output(head: str) -> bool:
    return bool(re.search(r"\}::(?:vertex|edge)", re.sub(_STRING, "", head)))


def pieces(source: Source) -> Iterator[Piece]:
    """The maps and lists of each line.  Headings, rules and the count of rows have none."""
    for number, line in enumerate(source.lines(), 1):
        text = "" if _DECORATION.match(line) else _ANNOTATION.sub(r"\1", line)
        position = 0
        while match := _NEXT_VALUE.search(text, position):
            position = match.end()
            if not match[1]:
                continue
            try:
                value, position = decode_at(text, match.start())
            except (ValueError, RecursionError) as error:
                cause = getattr(error, "msg", str(error)).removesuffix(" at").lower()
                raise source.error(f"a value is cut off or invalid: {cause}", number) from None
            if text.startswith(":", position):
                raise source.error("the type after a value is cut off or unknown", number)
            yield number, value
