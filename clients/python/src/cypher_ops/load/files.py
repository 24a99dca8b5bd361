"""Tells a file's format by its content, and reads it."""

import re
from collections.abc import Iterator

from . import admin_csv, age, apoc_csv, browser, csv_rows
from .json_entities import entities_in, is_entity
from .json_stream import JsonStream
from .model import Entity, Options
from .source import Source, open_source

_JSON = re.compile(r'\s*(?:\{\s*(?:["}]|\Z)|\[\s*(?:[\[\]{]|\Z))')
# A row of nodes and relationships as Cypher draws them: (:Person {…}), [:KNOWS].
_DRAWN = re.compile(r'(?m)(?:^|,) ?"?(?:\((?::[^\s()]+ ?)?[{)]|\[:[^\s\]]+ ?[{\]])')
_WITH_IDS = "Export with APOC, save Browser's result as JSON, or load from bolt://"


class FileReader:
    def __init__(self, options: Options, notes: list[str]) -> None:
        self._options = options
        self._notes = notes
        # neo4j-admin's header may be a file of its own, before the files of its rows.
        self._header: csv_rows.Header | None = None

    def read(self, path: str) -> Iterator[Entity]:
        with open_source(path, self._options.encoding) as source:
            yield from self._entities(source)
            self._notes += [f"{source.name}: {note}" for note in source.notes]

    def _entities(self, source: Source) -> Iterator[Entity]:
        head = source.head
        earlier_header, self._header = self._header, None
        if not head.strip():
            raise source.error("the file is empty", 1)

        if not _JSON.match(head):
            header = csv_rows.find_header(
                source, lambda name: admin_csv.is_marker(name) or apoc_csv.is_marker(name)
            )
            if header and apoc_csv.is_apoc_header(header):
                rows = csv_rows.rows(source, header, header.line + 1)
                return apoc_csv.ApocReader(source, header, self._options).entities(rows)
            if header and any(map(admin_csv.is_marker, header.names)):
                return self._admin_entities(source, header, header.line + 1)
        if age.is_age_output(head):
            return entities_in(source, age.pieces(source))
        if _JSON.match(head):
            needs_mending = browser.is_browser_json(head) and not self._options.json_escapes
            chunks = browser.mended(source) if needs_mending else source.chunks()
            stream = JsonStream(source, chunks, is_entity)
            return entities_in(source, stream.pieces(), lambda: stream.is_at_top)

        drawn = _DRAWN.search(head)
        if earlier_header and not (drawn and head.count("\n", 0, drawn.start()) == 1):
            source.notes.append(f"It has no header, so that of {earlier_header.source} was used.")
            return self._admin_entities(source, earlier_header, 1)
        if drawn:
            raise source.error(
                "Browser's CSV and cypher-shell's output have no ids, so no graph can be rebuilt"
                f" from them. {_WITH_IDS}",
                head.count("\n", 0, drawn.start()) + 1,
            )
        raise source.error(
            "this is not JSON, not Apache AGE's output, and not CSV with ids in its header (:ID,"
            " :START_ID or _id). If the header is a file of its own, name that file first",
            1,
        )

    def _admin_entities(
        self, source: Source, header: csv_rows.Header, first_line: int
    ) -> Iterator[Entity]:
        self._header = header
        reader = admin_csv.AdminReader(source, header, self._options)
        return reader.entities(csv_rows.rows(source, header, first_line))
