"""One small graph, written as each tool exports it."""

import csv
import io
import json

NOTE = 'Åsa said "no, thanks",\nand left 大阪'
PATH = "C:\\new\\table\\"
GRAPH = r"""
node(10, ["Author", "Person"], {active: true, age: 52, born: date("1971-03-09"), height: 2.0, home: point({srid: 4326, x: 18.1, y: 59.3}), note: "Åsa said \"no, thanks\",\nand left 大阪", tags: ["x,y", "z"]})
node(11, ["Person"], {account: 9007199254740993, active: false, folder: "C:\\new\\table\\", seen: datetime("2022-07-08T09:10:11.250+02:00[Europe/Oslo]"), zip: "00417"})
node(12, [], {})
relationship(0, "WROTE_TO", 10, 11, {took: duration("P1Y1DT1H"), weight: 0.25})
relationship(1, "OWNS", 11, 12, {})
""".strip()  # noqa: E501

_NODES = {
    10: (
        ["Person", "Author"],
        {
            "active": True,
            "age": 52,
            "born": "1971-03-09",
            "height": 2.0,
            "note": NOTE,
            "tags": ["x,y", "z"],
        },
    ),
    11: (
        ["Person"],
        {
            "account": 9007199254740993,
            "active": False,
            "folder": PATH,
            "seen": "2022-07-08T09:10:11.250+02:00[Europe/Oslo]",
            "zip": "00417",
        },
    ),
    12: ([], {}),
}
_RELATIONSHIPS = {
    0: ("WROTE_TO", 10, 11, {"took": "P1Y1DT1H", "weight": 0.25}),
    1: ("OWNS", 11, 12, {}),
}
_APOC_POINT = {"crs": "wgs-84", "latitude": 59.3, "longitude": 18.1, "height": None}
_WKT = "SRID=4326;POINT (18.1 59.3)"

Json = dict[str, object]


def _node(number: int, home: object) -> tuple[list[str], Json]:
    labels, properties = _NODES[number]
    return labels, {**properties, **({"home": home} if number == 10 else {})}


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _apoc_node(number: int) -> Json:
    labels, properties = _node(number, _APOC_POINT)
    node = {"type": "node", "id": str(number), "labels": labels, "properties": properties}
    return {key: value for key, value in node.items() if value}


def _apoc_relationship(number: int) -> Json:
    name, start, end, properties = _RELATIONSHIPS[number]
    one: Json = {"type": "relationship", "id": str(number), "label": name}
    for key, node in ("start", start), ("end", end):
        one[key] = {k: v for k, v in _apoc_node(node).items() if k != "type"}
    return one | ({"properties": properties} if properties else {})


def _element_id(kind: int, number: int) -> str:
    return f"{kind}:6e1d2c3b-aaaa-4bbb-8ccc-0123456789ab:{number}"


def _browser() -> str:
    def node(number: int) -> Json:
        labels, properties = _node(number, {"srid": 4326, "x": 18.1, "y": 59.3, "z": None})
        return {
            "identity": number,
            "labels": labels,
            "properties": properties,
            "elementId": _element_id(4, number),
        }

    rows = [
        {
            "a": node(a),
            "r": {"identity": i, "start": a, "end": b, "type": name, "properties": props},
            "b": node(b),
        }
        for i, (name, a, b, props) in _RELATIONSHIPS.items()
    ]
    text = json.dumps(rows, ensure_ascii=False, indent=2)
    return text.replace(_json(NOTE), '"' + NOTE.replace('"', '\\"') + '"').replace(
        _json(PATH), f'"{PATH}"'
    )


def _typed(key: str, value: object) -> Json:
    if isinstance(value, list):
        return {"$type": "List", "_value": [_typed(key, element) for element in value]}
    by_key = {"born": "Date", "seen": "ZonedDateTime", "took": "Duration", "home": "Point"}
    by_class = {bool: "Boolean", int: "Integer", float: "Float", str: "String"}
    name = by_key.get(key, by_class[type(value)])
    return {"$type": name, "_value": value if name == "Boolean" else str(value)}


def _query_api(*, typed: bool) -> str:
    def entity(kind: str, properties: Json, **members: object) -> Json:
        if not typed:
            words = {name: name.title().replace("_", "") for name in members}
            return {w[0].lower() + w[1:]: members[name] for name, w in words.items()} | {
                "properties": properties
            }
        members["properties"] = {key: _typed(key, value) for key, value in properties.items()}
        return {"$type": kind, "_value": {f"_{name}": value for name, value in members.items()}}

    def node(number: int) -> Json:
        labels, properties = _node(number, _WKT)
        return entity("Node", properties, element_id=_element_id(4, number), labels=labels)

    rows = []
    for i, (name, a, b, props) in _RELATIONSHIPS.items():
        ends = {
            "start_node_element_id": _element_id(4, a),
            "end_node_element_id": _element_id(4, b),
        }
        path = [
            node(a),
            entity("Relationship", dict(props), element_id=_element_id(5, i), type=name, **ends),
            node(b),
        ]
        rows.append([{"$type": "Path", "_value": path} if typed else path])
    return _json({"data": {"fields": ["p"], "values": rows}, "bookmarks": []})


def as_csv(rows: list[list[str]], delimiter: str = ",", *, quote_all: bool = False) -> str:
    text = io.StringIO()
    quoting = csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL
    csv.writer(text, delimiter=delimiter, lineterminator="\n", quoting=quoting).writerows(rows)  # type: ignore[arg-type]
    return text.getvalue()


def _table(header: str, *rows: dict[str, str]) -> list[list[str]]:
    """Each row has its fields under the names in the header, less their types."""
    headings = header.split()
    names = [heading.lstrip(":").partition(":")[0] for heading in headings]
    return [headings, *([row.get(name, "") for name in names] for row in rows)]


_FIRST = {"active": "true", "age": "52", "born": "1971-03-09", "note": NOTE}
_SECOND = {"account": "9007199254740993", "active": "false", "folder": PATH, "zip": "00417"}
ADMIN_NODES = _table(
    ":ID active:boolean age:int born:date height:double home:point{crs:WGS-84} note tags:string[]"
    " account:long folder:string seen:datetime{timezone:Europe/Oslo} zip junk:IGNORE :LABEL",
    _FIRST
    | {
        "ID": "10",
        "LABEL": "Person;Author",
        "height": "2",
        "home": "{x:18.1, y:59.3}",
        "tags": "x,y;z",
    },
    _SECOND | {"ID": "11", "LABEL": "Person", "seen": "2022-07-08T09:10:11.25", "junk": "?"},
    {"ID": "12"},
)
ADMIN_RELATIONSHIPS = _table(
    ":START_ID :END_ID :TYPE took:duration weight:float",
    {"START_ID": "10", "END_ID": "11", "TYPE": "WROTE_TO", "took": "P1Y1DT1H", "weight": "0.25"},
    {"START_ID": "11", "END_ID": "12", "TYPE": "OWNS"},
)
APOC_TABLE = _table(
    "_id:id _labels:label account:long active:boolean age:long born:date folder height:double"
    " home:point note seen:datetime tags zip _start:id _end:id _type:label"
    " took:duration weight:double",
    _FIRST
    | {
        "_id": "10",
        "_labels": ":Author:Person",
        "height": "2.0",
        "home": _json(_APOC_POINT),
        "tags": '["x,y","z"]',
    },
    _SECOND
    | {"_id": "11", "_labels": ":Person", "seen": "2022-07-08T09:10:11.250+02:00[Europe/Oslo]"},
    {"_id": "12"},
    {"_start": "10", "_end": "11", "_type": "WROTE_TO", "took": "P1Y1DT1H", "weight": "0.25"},
    {"_start": "11", "_end": "12", "_type": "OWNS"},
)

_nodes = [_apoc_node(number) for number in _NODES]
_relationships = [_apoc_relationship(number) for number in _RELATIONSHIPS]
APOC_LINES = [f"{_json(entity)}\n" for entity in _nodes + _relationships]

# Each format's files.  Those of TYPED say which strings are temporals.
UNTYPED = {
    "APOC's lines": ["".join(APOC_LINES)],
    "APOC's array": [_json(_nodes + _relationships)],
    "APOC's document": [_json({"nodes": _nodes, "rels": _relationships})],
    "APOC's ids as keys": [
        _json({"nodes": {n["id"]: n for n in _nodes}, "rels": {r["id"]: r for r in _relationships}})
    ],
    "APOC's query": [
        "\n".join(
            _json(
                {
                    "p": {"length": 1, "rels": [one], "nodes": _nodes[i : i + 2]},
                    "type": "x",
                    "end": None,
                }
            )
            for i, one in enumerate(_relationships)
        )
    ],
    "APOC's CSV": [
        as_csv(
            [[name.partition(":")[0] for name in APOC_TABLE[0]], *APOC_TABLE[1:]], quote_all=True
        )
    ],
    "Browser's JSON": [_browser()],
    "the Query API's plain JSON": [_query_api(typed=False)],
}
TYPED = {
    "APOC's CSV with types": [as_csv(APOC_TABLE, quote_all=True)],
    "neo4j-admin's CSV": [as_csv(ADMIN_NODES), as_csv(ADMIN_RELATIONSHIPS)],
    "the Query API's typed JSON": [_query_api(typed=True)],
}
