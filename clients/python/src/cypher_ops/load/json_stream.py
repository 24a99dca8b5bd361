"""Reads JSON lines, or a JSON document of any length, in pieces that fit in memory."""

import json
import math
import re
from collections.abc import Callable, Iterator
from typing import Any

import msgspec

from .literals import to_float
from .source import Source

# A value up to this long is parsed at once; a longer one is entered.
_WINDOW = 1 << 18
# Also a byte order mark, which stands in the middle of files that were joined.
_BLANKS = re.compile(r"[ \t\r\n\ufeff]*")
# The members of a node or a relationship that can be long, and that are needed whole.
_KEPT_WHOLE = {"properties", "_properties", "labels", "_labels", "start", "end", "errors"}
_LONGEST_WORD = len("-Infinity")


def _float(text: str) -> Any:
    number = float(text)
    return number if math.isfinite(number) else to_float(text)


# Not strict, so that a line end may stand in a string.
decode_at = json.JSONDecoder(strict=False, parse_constant=_float, parse_float=_float).raw_decode

Piece = tuple[int, Any]


class JsonStream:
    """Yields values with their lines.

    An array or object that is too long, or that spans lines, comes as its members instead, unless
    `is_unit` says that it is one thing.
    """

    def __init__(
        self, source: Source, chunks: Iterator[str], is_unit: Callable[[Any], bool]
    ) -> None:
        self._source = source
        self._chunks = chunks
        self._is_unit = is_unit
        self._text = ""
        self._position = 0
        self._at_end = False
        # Whether the last piece was a whole value of the file, rather than a member of one.
        self.is_at_top = True
        # The line on which the position `_counted` is.
        self._line = 1
        self._counted = 0

    def pieces(self) -> Iterator[Piece]:
        try:
            while self._peek():
                self.is_at_top = True
                yield from self._whole_lines()
                if self._peek():
                    yield from self._value()
        except RecursionError:
            raise self._error("the JSON is nested too deeply") from None

    def _whole_lines(self) -> Iterator[Piece]:
        """The fast way through JSON lines, up to the first line that is no plain value."""
        text, decode, line = self._text, msgspec.json.decode, self._current_line()
        position = self._position
        while 0 <= (end := text.find("\n", position)) - position <= _WINDOW:
            try:
                value = decode(text[position:end])
            except (ValueError, RecursionError):
                break
            yield line, value
            position = end + 1
            line += 1
        self._position = self._counted = position
        self._line = line

    def _value(self) -> Iterator[Piece]:
        first = self._peek()
        line = self._current_line()
        if first not in ("[", "{"):
            yield line, self._decode()
            return
        try:
            value, end = decode_at(self._text, self._position)
        except ValueError:
            pass  # If it is broken rather than long, entering it finds where.
        else:
            if self._text.find("\n", self._position, end) < 0 or self._is_unit(value):
                self._position = end
                yield line, value
                return

        if first == "[":
            for _ in self._items("]"):
                yield from self._value()
            return
        kept = {}
        for _ in self._items("}"):
            if self._peek() != '"':
                raise self._expected("a name in double quotes")
            key = self._decode()
            if self._peek() != ":":
                raise self._expected('":"')
            self._position += 1
            if key in _KEPT_WHOLE or self._peek() not in ("[", "{"):
                kept[key] = self._decode()
            else:
                yield from self._value()
        yield line, kept

    def _items(self, closing: str) -> Iterator[None]:
        """Takes the opening bracket, and yields each time that the text is at an item."""
        self.is_at_top = False
        self._position += 1
        if self._peek() != closing:
            yield
            while self._peek() == ",":
                self._position += 1
                yield
        if self._peek() != closing:
            raise self._expected(f'"," or "{closing}"')
        self._position += 1

    def _decode(self) -> Any:
        """One whole value, however long."""
        self._peek()
        while True:
            try:
                value, self._position = decode_at(self._text, self._position)
            except json.JSONDecodeError as error:
                is_short = error.msg.startswith("Unterminated") or (
                    error.pos >= len(self._text.rstrip()) - _LONGEST_WORD
                )
                if is_short and not self._at_end:
                    self._fill(2 * (len(self._text) - self._position))
                    continue
                self._position = error.pos
                cause = f"invalid JSON: {error.msg.removesuffix(' at').lower()}"
                raise self._error(
                    f"the file is cut off, or has {cause}" if is_short else cause
                ) from None
            except ValueError as error:
                raise self._error(str(error)) from None
            return value

    def _peek(self) -> str:
        """Skips blanks, and returns the next character, or at the end ""."""
        while True:
            blanks = _BLANKS.match(self._text, self._position)
            assert blanks
            self._position = blanks.end()
            if self._at_end or len(self._text) - self._position >= _WINDOW:
                return self._text[self._position : self._position + 1]
            self._fill(4 * _WINDOW)

    def _fill(self, wanted: int) -> None:
        self._current_line()
        parts = [self._text[self._position :]]
        length = len(parts[0])
        while length < wanted and not self._at_end:
            parts.append(next(self._chunks, ""))
            length += len(parts[-1])
            self._at_end = not parts[-1]
        self._text, self._position, self._counted = "".join(parts), 0, 0

    def _current_line(self) -> int:
        self._line += self._text.count("\n", self._counted, self._position)
        self._counted = self._position
        return self._line

    def _expected(self, what: str) -> Exception:
        if not self._peek():
            return self._error("the file is cut off: its JSON does not end")
        found = self._text[self._position : self._position + 20].partition("\n")[0]
        return self._error(f"invalid JSON: expected {what}, but found {found!r}")

    def _error(self, cause: str) -> Exception:
        line = self._current_line()
        if self._at_end and not self._text[self._position :].strip():
            # The last line with text on it.
            before = self._text[: self._position]
            line -= before.count("\n", len(before.rstrip()))
        return self._source.error(cause, line)
