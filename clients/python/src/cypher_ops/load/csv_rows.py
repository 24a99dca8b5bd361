"""Splits CSV into rows, and finds its header and its delimiter."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from .source import Source

DELIMITERS = ",;\t|"
# A title, or Excel's "sep=;", may stand above the header.
_MOST_ROWS_ABOVE_HEADER = 5

# It bounds the memory that a quote which is never closed can take.
_LONGEST_FIELD = 32_000_000
csv.field_size_limit(_LONGEST_FIELD)


class Header(NamedTuple):
    names: list[str]
    delimiter: str
    source: str
    line: int
    # Whether a space follows each delimiter, as in CSV that was typed.
    is_spaced: bool


class Row(NamedTuple):
    line: int
    fields: list[str]
    text: str

    def quoted_empty_fields(self, delimiter: str) -> set[int]:
        """The fields that are written "", unless every field is quoted, which says nothing."""
        if '""' not in self.text:
            return set()
        separator = re.escape(delimiter)
        field = rf'{separator}("[^"]*(?:""[^"]*)*"|[^{separator}]*)'
        written = re.findall(field, delimiter + self.text.rstrip("\r\n"))
        if all(text.startswith('"') for text in written):
            return set()
        return {index for index, text in enumerate(written) if text == '""'}


def find_header(source: Source, is_marker: Callable[[str], bool]) -> Header | None:
    """The first row with a column of ids, under the delimiter that splits it into most columns."""
    headers = []
    for delimiter in DELIMITERS:
        reader = csv.reader(
            io.StringIO(source.head.replace("\0", "")), delimiter=delimiter, skipinitialspace=True
        )
        filled = (row for row in reader if any(map(str.strip, row)))
        for row in itertools.islice(filled, _MOST_ROWS_ABOVE_HEADER + 1):
            names = [name.strip() for name in row]
            if any(map(is_marker, names)):
                text = source.head.split("\n", reader.line_num)[reader.line_num - 1]
                is_spaced = text.count(f"{delimiter} ") >= max(len(names) - 1, 1)
                headers.append(Header(names, delimiter, source.name, reader.line_num, is_spaced))
                break
    return max(headers, key=lambda header: (-header.line, len(header.names)), default=None)


def rows(source: Source, header: Header, first_line: int) -> Iterator[Row]:
    """The rows that hold something, from that line on, each as wide as the header."""
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for line in itertools.islice(source.lines(), first_line - 1, None):
            taken.append(line)
            yield line

    width, line = len(header.names), first_line
    try:
        for fields in csv.reader(
            lines(), delimiter=header.delimiter, skipinitialspace=header.is_spaced, strict=True
        ):
            row = Row(line, fields, "".join(taken))
            line += len(taken)
            taken.clear()
            # Files that were joined repeat their header.
            if not any(map(str.strip, fields)) or fields == header.names:
                continue
            if len(fields) < width or any(fields[width:]):
                cause = f"the row has {len(fields)} fields, and the header has {width}"
                if header.source != source.name:
                    cause += f" (that of {header.source}, as this file has none with ids)"
                elif not row.text.endswith("\n") and len(fields) < width:
                    cause = f"the file is cut off: {cause}"
                raise source.error(cause, row.line)
            if not row.text.endswith(("\n", '"')):
                source.notes.append("The last line has no line end: check that it is not cut off.")
            yield row
    except csv.Error as error:
        cause = f"invalid CSV: {error}"
        if "end of data" in cause:
            cause = "the file is cut off, or a quote is not closed"
        elif "field limit" in cause:
            cause = f"a quote is not closed, or a field has over {_LONGEST_FIELD:,} characters"
        raise source.error(cause, line) from None
