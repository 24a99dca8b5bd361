"""A file as text, however it was compressed, encoded and line-ended."""

import bz2
import codecs
import contextlib
import gzip
import io
import lzma
import os
import re
import sys
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from tqdm import tqdm

from .model import LoadError

_HEAD_BYTES = 1 << 18
_DECOMPRESSORS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh91AY": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
# UTF-32's little-endian mark starts with UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DAMAGE = (EOFError, zlib.error, lzma.LZMAError, OSError, UnicodeError)


class _Peeked(io.RawIOBase):
    """A stream whose start can be looked at, even if it is a pipe."""

    def __init__(self, stream: Any, on_read: Callable[[int], Any] = lambda _: None) -> None:
        self._stream = stream
        self._on_read = on_read
        self.head = b""
        self._error: Exception | None = None
        try:
            while len(self.head) < _HEAD_BYTES and (more := stream.read1(_HEAD_BYTES)):
                self.head += more
        except _DAMAGE as error:
            # It is reported where the reader gets to it, with the line.
            if not self.head:
                raise
            self._error = error
        self._unread = io.BytesIO(self.head)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count = self._unread.readinto(buffer)
        if not count and self._error:
            raise self._error
        count = count or self._stream.readinto1(buffer)
        self._on_read(count)
        return count


class Source:
    """An open file.  `head` is its first 256 kB or so, by which its format is told.

    Bytes that the encoding refuses become lone surrogates, which fail once their line is known.
    """

    def __init__(self, name: str, stream: _Peeked, encoding: str | None) -> None:
        self.name = name
        self.notes: list[str] = []
        encoding = _encoding(stream.head, encoding)
        head = stream.head.decode(encoding, "replace")
        self.head = head.replace("\r\n", "\n").replace("\r", "\n")
        # Where all line ends are alike, those inside values were converted with the rest.
        self._all_crlf = 0 < head.count("\r\n") == head.count("\n")
        # As old Mac programs end their lines.
        newline = None if re.match(r"[^\r\n]*\r(?!\n)", head) else "\n"
        self._text = io.TextIOWrapper(
            io.BufferedReader(stream, 1 << 16), encoding, "surrogateescape", newline
        )
        self._lines_read = 0

    def error(self, cause: str, line: int) -> LoadError:
        return LoadError(cause, self.name, line)

    def lines(self) -> Iterator[str]:
        with self._reading():
            for line in self._text:
                self._lines_read += 1
                yield f"{line[:-2]}\n" if self._all_crlf and line.endswith("\r\n") else line

    def chunks(self) -> Iterator[str]:
        with self._reading():
            while chunk := self._text.read(1 << 16):
                self._lines_read += chunk.count("\n")
                yield chunk

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise self.error(_damage(error), self._lines_read + 1) from None


def _damage(error: Exception) -> str:
    return f"the file is cut off or damaged: {error}"


def _encoding(head: bytes, stated: str | None) -> str:
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    if stated:
        return stated
    # Every format starts with an ASCII character, whose other byte in UTF-16 is zero.
    return "utf-16-be" if head[:1] == b"\0" else "utf-16-le" if head[1:2] == b"\0" else "utf-8"


def progress_bar(name: str, total: int | None, unit: str) -> "tqdm[Any]":
    """Shown only on a terminal."""
    return tqdm(desc=name, total=total, unit=unit, unit_scale=True, disable=None)


@contextlib.contextmanager
def open_source(path: str, encoding: str | None) -> Iterator[Source]:
    """Opens a file, or for "-" standard input."""
    name = "standard input" if path == "-" else path
    with contextlib.ExitStack() as stack:
        try:
            file = sys.stdin.buffer if path == "-" else stack.enter_context(Path(path).open("rb"))
            size = os.fstat(file.fileno()).st_size or None
        except OSError as error:
            raise LoadError(error.strerror or str(error), name) from None
        try:
            stream = _Peeked(file, stack.enter_context(progress_bar(name, size, "B")).update)
            for magic, decompress in _DECOMPRESSORS.items():
                if stream.head.startswith(magic):
                    stream = _Peeked(decompress(io.BufferedReader(stream)))
        except _DAMAGE as error:
            raise LoadError(_damage(error), name, 1) from None
        if stream.head.startswith(b"PK\x03\x04"):
            raise LoadError(
                "this is a zip archive or a workbook: unpack it, or save it as CSV", name, 1
            )
        yield Source(name, stream, encoding)
